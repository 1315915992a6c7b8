import json
import math
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from jobun.auditor.audit import audit
from jobun.library import Library
from jobun.model.case import parse_case
from support import strut

SHOWCASE = Path(__file__).parents[2] / "examples" / "stainless-audit.yaml"
TRUE = strut.worked()
FORCES = ("N", "N_cr", "N_b")


def claiming(claims, case=strut.CASE):
    return case + "claimed:\n" + "".join(f'  "{name}": {text}\n' for name, text in claims.items())


def written(figures, digits=4, names=None):
    return {name: f"{figures[name]:.{digits - 1}e}{' N' * (name in FORCES)}" for name in names or figures}


def to(digits):
    return lambda name, value: float(f"{value:.{digits - 1}e}")


@pytest.fixture(scope="module")
def audited(library):
    def run(claims, case=strut.CASE):
        parsed = parse_case(claiming(claims, case).encode(), "case.yaml")
        return {figure["name"]: figure for figure in audit(library.program_for(parsed), parsed)[0]["figures"]}

    return run


def standings(figures):
    return {name: figure["standing"] for name, figure in figures.items() if figure["standing"] != "agrees"}


def test_the_sources_own_calculation(command):
    status, out, _ = command("audit", SHOWCASE, "--format", "json")
    figures = json.loads(out)["figures"]
    found = {(each["load"], each["name"]): each for each in figures if each["standing"] != "agrees"}
    assert status == 1
    assert {key: each["standing"] for key, each in found.items()} == {
        ("ultimate", "3.5.3"): "first-error",
        ("ultimate", "kappa_N"): "first-error",
        ("ultimate", "lambda_by"): "inherited",
    }
    ratio = found["ultimate", "3.5.3"]
    assert ratio["value"] == pytest.approx(3500 / 7110 + 0.85 * 605 / 1190, abs=0.002)
    assert "3.5.3: 0.98" in SHOWCASE.read_text(encoding="utf-8").splitlines()[ratio["line"] - 1]
    cause = ratio["causes"][0]  # the source goes on to use 689 and 501 kN·m
    assert [value["key"] for value in cause["values"]] == ["M_1", "M_2"] and cause["explains"] == ["kappa_N"]
    assert all(value["low"] < used < value["high"] for value, used in zip(cause["values"], (689e6, 501e6), strict=True))


LENGTHS = st.integers(800, 14000)


@settings(max_examples=40)
@given(
    LENGTHS,
    st.sampled_from([3, 4, 5]),
    st.sets(st.sampled_from(list(TRUE)), min_size=1),
    st.sets(st.sampled_from(list(TRUE))),
)
def test_a_right_calculation_is_never_blamed(audited, length, digits, listed, carried_rounded):
    """Whichever of the listed figures were carried on as rounded, or if every value was."""
    case = strut.CASE.replace("4200 mm", f"{length} mm")
    for rounded in (listed & carried_rounded, TRUE):
        figures = strut.worked(
            lambda name, value, rounded=rounded: to(digits)(name, value) if name in rounded else value, L=length
        )
        assert standings(audited(written(figures, digits, sorted(listed)), case)) == {}


@settings(max_examples=40)
@given(LENGTHS, st.sampled_from([3, 4]), st.sampled_from(list(TRUE)), st.sampled_from([0.985, 1.015, 1.3]))
def test_one_slip_is_the_one_first_error(audited, length, digits, wrong, factor):
    assume(wrong != "Phi" or factor > 1)  # a smaller one may leave no square root
    figures = strut.worked(lambda name, value: to(digits)(name, value * (factor if name == wrong else 1)), L=length)
    found = audited(written(figures, digits), strut.CASE.replace("4200 mm", f"{length} mm"))
    assert [name for name, standing in standings(found).items() if standing == "first-error"] == [wrong]
    assert all(wrong in found[name]["inherits"] for name in standings(found) if name != wrong)


def test_a_slip_of_the_pen_hides_no_later_error(audited):
    figures = strut.worked(lambda name, value: value * 1.05 if name == "chi" else value)
    found = audited(written(figures | {"N_cr": TRUE["N_cr"] * 1.1}))
    assert standings(found) == {"N_cr": "first-error", "chi": "first-error", "N_b": "inherited", "7": "inherited"}
    assert found["7"]["inherits"] == ["chi"]


def test_a_coarse_figure_excuses_only_what_follows_from_it(audited):
    from_coarse = strut.worked(lambda name, value: 0.8 if name == "lam" else value)["chi"]
    between = (from_coarse + TRUE["chi"]) / 2
    for chi, standing in ((TRUE["chi"], "agrees"), (from_coarse, "agrees"), (between, "first-error")):
        found = audited({"lam": "0.8", "chi": f"{chi:.3f}"})
        assert found["chi"]["standing"] == standing
    assert found["lam"]["coarse"] == pytest.approx(0.05 / TRUE["lam"])


@pytest.mark.parametrize(
    ("name", "text", "agrees"),
    [
        ("N_cr", "5290 kN", True),  # 5287.3 kN
        ("N_cr", "5290.0 kN", False),
        ("N_cr", "5300 kN", False),
        ("N_cr", "5.3 MN", True),
        ("N_cr", "539 tf", True),
        ("N_cr", "５，２８７ ｋＮ", True),
        ("chi", "1", False),
        ("chi", "70 %", True),
        ("lean", "0", False),
        ("boost", "11/10", True),
        ("curve", "a", False),
        ("floors", "2", True),
    ],
)
def test_the_digits_written_set_the_allowance(name, text, agrees, audited):
    assert (audited({name: text})[name]["standing"] == "agrees") is agrees


def test_an_error_inside_a_search_is_not_blamed_on_its_unknown(tmp_path):
    changes = [("expr: w + w**3 - N / N_cr", "expr: w**3"), ("solve: gap == 0", "solve: w + gap == N / N_cr")]
    program = Library([strut.write_pack(tmp_path / "strut", *changes)]).program("strut/column")

    def found(claims):
        report = audit(program, parse_case(claiming(claims).encode(), "case.yaml"))[0]
        return [(figure["standing"], figure["inherits"]) for figure in report["figures"]]

    # N / N_cr is 0.379: the first pair balances with a wrong cube, and the second has a right cube and no balance.
    assert found({"w": "0.300", "gap": "0.0790"}) == [("inherited", ["gap"]), ("first-error", [])]
    assert found({"w": "0.300", "gap": "0.0270"}) == [("first-error", []), ("inherited", ["w"])]


def test_a_ratio_rounded_down_to_pass_is_a_finding(on_case):
    load = 1.003 / TRUE["7"] * 2000
    case = strut.CASE.replace("1200 kN, 0.8 MN", f"{load:.1f} kN")
    status, out, _ = on_case("audit", claiming({"7": "1.00"}, case))
    assert status == 1
    assert "agrees; passes as claimed, but the check fails" in out


CAUSES = {
    "a power of ten": ("N_cr", TRUE["N_cr"] * 10, "a factor of 10: a slip of the decimal point or of a unit."),
    "kgf": ("N_b", TRUE["N_b"] / 9.80665, "a factor of 9.81: N and kgf mixed up."),
    "a sign": ("w", -TRUE["w"], "the opposite sign."),
    "a case": ("chi", 0.8 / TRUE["lam"] ** 2, "case 3 of strut:5 (for lam > 2) taken for chi, in place of case 2."),
    "a row": (
        "N_b",
        strut.worked(alpha=0.49)["N_b"],
        'row 3 of strut:Table 1 (for curve == "b" and t > 40 * [mm]) taken for alpha, in place of row 2.',
    ),
    "a choice": ("chi", strut.worked(alpha=0.21)["chi"], "curve taken as a, not b."),
    "a cap": ("boost", 1 + TRUE["lam"] / 4, "1 + lam / 4 taken for boost, without the min."),
    "rounding up": ("N_cr", 5288e3, "rounding up instead of to the nearest digit."),
}


@pytest.mark.parametrize("cause", CAUSES)
def test_the_cause_is_suggested(cause, audited):
    name, value, text = CAUSES[cause]
    assert audited(written({name: value}))[name]["causes"][0]["text"].startswith(text)


def test_the_input_that_would_explain_a_figure_is_found(audited):
    causes = audited(written({"N_cr": strut.worked(L=4500)["N_cr"]}))["N_cr"]["causes"]
    (length,) = causes[0]["values"]
    assert length["key"] == "L" and length["low"] < 4.5 < length["high"] < 4.501


def test_a_value_taken_for_another_is_recognised(audited):
    cause = audited({"r_x": f"{math.sqrt(4500e4 / 10600):.1f} mm"})["r_x"]["causes"][0]
    assert (cause["values"][0]["key"], cause["same_as"]) == ("I_x", ["I_y"])


def test_a_check_that_does_not_apply_is_an_error(audited):
    assert audited({"9": "0.5"})["9"]["causes"][0]["text"] == "a check that does not apply here, as not tied."


def test_exit_statuses(on_case):
    assert on_case("audit", claiming(written(TRUE)))[0] == 0
    status, out, _ = on_case("audit", claiming({"N_b": "3000 kN"}, strut.CASE.replace("355", "500")))
    assert status == 3
    assert "out of scope; strut:6: Outside the clause's range of validity." in out


def test_an_error_shared_by_the_loads_is_inherited_in_each(on_case):
    figures = strut.worked(lambda name, value: value * 1.2 if name == "N_b" else value)
    half = f"{figures['7'] / 2:.3f}"
    loads = (
        f"loads:\n  a: {{claimed: {{ratio: {figures['7']:.3f}}}}}\n  b: {{floors: [1 MN], claimed: {{7.1: {half}}}}}\n"
    )
    out = on_case("audit", claiming(written(figures, names=["N_b"]), strut.CASE + loads), "--format", "json")[1]
    found = [(each["load"], each["standing"]) for each in json.loads(out)["figures"]]
    assert found == [(None, "first-error"), ("a", "inherited"), ("b", "inherited")]


LOADS = strut.CASE + "loads: {a: {}, b: {floors: [1 MN]}}\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (strut.CASE, " the case claims no figure. List them under `claimed:`, each as name: figure."),
        (claiming({"Chi": 1}), "13: Chi is not a value or a check of strut/column. Did you mean chi?"),
        (claiming({"N_b": 2900}), "13: the claim for N_b: 2900 has no unit. Write it with one, such as 2900 kN."),
        (claiming({"7": "OK"}), "13: the claim for 7: OK is not a number. Write one such as 2500 or 2.5e3."),
        (claiming({"7": "1e300"}), "13: the claim for 7: 1e300 is too large or too small. Check its power of ten."),
        (claiming({"floors": "1e9"}), "13: the claim for floors: 1e9 cannot count items. It must be from 0 to 1000."),
        (claiming({"7": 1, "strut:7": 1}), "14: strut:7 and 7 claim the same figure. Remove one."),
        (claiming({"floors.9.P": "1 kN"}), "13: the case has no item that holds floors.9.P. Items count from 1."),
        (
            claiming({"7": 1}, LOADS),
            "14: 7 differs between the loads a and b. Claim it inside the load that it is for.",
        ),
        (
            claiming({"r_x": "1 mm"}, strut.CASE.replace("I_x: 13000 cm^4", "N_cr: 5 MN")),
            "13: r_x cannot be computed without I_x. Add that to the case.",
        ),
    ],
    ids=range(10),
)
def test_a_claim_that_cannot_be_used_is_refused(text, message, on_case):
    assert on_case("audit", text) == (2, "", f"case.yaml:{message}\n")


@settings(max_examples=25)
@given(
    st.dictionaries(
        st.sampled_from(["lam", "Phi", "chi", "w", "gap", "alpha", "7", "8", "9", "ratio", "boost"]),
        st.sampled_from(["0", "1", "-1", "3", "1e99", "1e-99", "0.000", "2/3", "0.84", "0.123456789012345678"]),
        min_size=1,
    )
)
def test_any_figures_give_a_report(audited, claims):
    found = audited(claims)
    assert json.dumps(found, allow_nan=False) and list(found) == list(claims)


@pytest.mark.parametrize(("form", "lang", "words"), [("html", "ja", "誤りの起点"), ("md", "en", "FIRST ERROR")])
def test_the_sheet_keeps_the_users_text_as_text(form, lang, words, on_case):
    case = 'title: "<script>x</script>"\n' + claiming({"chi": "0.9", "N_b": "3725 kN", "9": "0.5", "curve": "b"})
    status, out, _ = on_case("audit", case, "--format", form, "--lang", lang)
    assert status == 1 and words in out and "<script>" not in out


def test_the_sheet_as_pdf(on_case):
    status, out, _ = on_case("audit", claiming({"chi": "0.9"}), "-o", "audit.pdf", "--lang", "ja")
    assert status == 1 and "誤りの起点 1 件" in out
    assert Path("audit.pdf").read_bytes().startswith(b"%PDF")
