"""What the three commands must say even though nobody asked."""

import json

import pytest

from support.printed import elements

COLUMN = "procedure: steel/column\ninputs: {section: H-400x400x13x21, F: 235 MPa, F_u: 235 MPa, l: 4 m%s}\n"
# The squash load is 21869 mm² × 235 N/mm² = 5139 kN.
LOADS = "loads:\n  light: {P_d: 1000 kN}\n  heavy: {P_d: 6000 kN}\n"
AREA = "claimed: {A_g: 218.7 cm2}\n"


def banners(page):
    found = (each for each in elements(page).iter("p") if "banner" in each.get("class", ""))
    return [(each.get("class").split()[1], "".join(each.itertext())) for each in found]


def test_an_audit_names_overrides_and_unused_inputs_in_every_form(on_case):
    case = COLUMN % ", P_d: 3000 kN, r: 175 mm, l_y: 4 m, l_z: 4 m" + AREA
    status, out, _ = on_case("audit", case)
    assert status == 0 and "not checked: r = 175 mm" in out and "Given but not used: l = 4 m" in out
    report = json.loads(on_case("audit", case, "--format", "json")[1])
    assert report["overrides"] == [{"key": "r", "text": "175 mm", "loads": None}]
    assert [entry["key"] for entry in report["unused"]] == ["l"]
    page = on_case("audit", case, "--format", "html")[1]
    assert {style for style, _ in banners(page)} == {"warn"}
    assert "overrides a clause" in page and 'data-symbol="P_d"' in page


def test_an_audit_of_a_failing_case_is_never_green(on_case):
    status, page, _ = on_case("audit", COLUMN % "" + LOADS + AREA, "--format", "html")
    assert status == 0 and [style for style, _ in banners(page)] == ["ng", "warn"]
    assert "NG (heavy): 3.5 Member in compression" in page and "NG (light)" not in page
    assert "Load: heavy" in page
    passing = on_case("audit", COLUMN % ", P_d: 1000 kN" + AREA, "--format", "html")[1]
    assert [style for style, _ in banners(passing)] == ["ok"]


@pytest.mark.parametrize(("load", "said"), [("heavy", "on this load is NG"), ("light", "on the case is NG")])
def test_explain_states_a_verdict_that_is_not_ok(on_case, load, said):
    out = on_case("explain", COLUMN % "" + LOADS, "A_g", "--load", load, "--depth", "0")[1]
    assert said in out and "NG (heavy): 3.5" in out


def test_verify_lists_the_loads_and_owns_that_one_may_be_missing(on_case, command, tmp_path):
    record = json.loads(on_case("check", COLUMN % "" + LOADS.replace("6000", "500"), "--format", "json")[1])
    del record["results"][1]
    (tmp_path / "record.json").write_text(json.dumps(record), encoding="utf-8")
    status, out, _ = command("verify", "record.json")
    assert status == 0 and "Loads in the record (1):\n  light: ok" in out
    assert "removed whole cannot be detected" in out.partition("Not checked:")[2]


def test_a_pipe_is_not_blamed_for_an_h_section_taken_about_the_wrong_axis(on_case):
    case = COLUMN % ", P_d: 3000 kN" + "claimed: {r: 17.5 cm}\n"
    causes = json.loads(on_case("audit", case, "--format", "json")[1])["figures"][0]["causes"]
    assert causes[0]["same_as"] == ["I_z"] and not any("pipe" in cause["text"] for cause in causes)


def test_a_suggested_name_has_a_value_in_the_case(on_case):
    case = COLUMN % ", P_d: 3000 kN"
    values = json.loads(on_case("check", case, "--format", "json")[1])["results"][0]["values"]
    errors = [on_case("audit", case + f"claimed: {{{name}: 1}}\n")[2] for name in ("Pcu", "lambda", "R_tt", "sigma_cu")]
    meant = [error.partition("Did you mean ")[2].rstrip("?\n") for error in errors]
    assert meant[0] == "P_cu" and set(meant) <= {*values, ""}
