import json
import math
from pathlib import Path
from xml.etree import ElementTree

import pytest

from jobun.auditor.explain import explain
from jobun.auditor.explain.outline import outline
from jobun.auditor.explain.views import as_text
from support import strut

EXAMPLES = Path(__file__).parents[2] / "examples"
TWO_LOADS = strut.CASE + "loads:\n  light: {floors.1.P: 100 kN}\n  heavy: {}\n"


def test_the_tree_gives_clause_branch_place_and_numbers(on_case):
    status, out, _ = on_case("explain", strut.CASE, "Phi", "--depth", "2")
    lines, figures = out.splitlines(), strut.worked()
    assert status == 0
    assert lines[:2] == [f"Phi = {figures['Phi']:.4g}  Auxiliary value", "│ [strut:4]  clauses.yaml:13"]
    assert lines[2].endswith(f"= {figures['Phi']:.4g}") and "0.34 ×" in lines[2]
    assert lines[3:5] == ["├─ alpha = 0.34  Imperfection", "│  │ [strut:Table 1, row 2]  clauses.yaml:11"]
    assert "│  ├─ curve = b  Curve  [input]  case.yaml:10" in lines
    assert f"   └─ N_cr = {figures['N_cr'] / 1000:.0f} kN  Critical load" in lines
    assert "Shown to depth 2, without 4 of 12 values. Explain a value further down, or set --depth." in lines


def test_each_value_is_opened_once_and_a_search_loops(outcome_of):
    tree = explain(outcome_of(), 0, "8")["tree"]
    opened = [row["key"] for row in tree if row["shown"] == "here"]
    assert sorted(opened) == ["@8", "E", "I_x", "I_y", "L", "N", "N_cr", "floors.1.P", "floors.2.P", "gap", "lean", "w"]
    assert [row["key"] for row in tree if row["shown"] == "loop"] == ["w"]


def test_dependents_reach_the_checks(outcome_of):
    tree = explain(outcome_of(), 0, "alpha", dependents=True)["tree"]
    assert [row["key"] for row in tree] == ["alpha", "Phi", "chi", "N_b", "@7"]


def test_effects_are_the_exponents_of_a_power_law(outcome_of):
    ranked = explain(outcome_of(), 0, "lam")["influence"]["inputs"]
    assert ranked[0]["key"] == "L"
    assert {row["key"]: row["effect"] for row in ranked} == {
        "L": 1,
        "A": 0.5,
        "f_y": 0.5,
        "E": -0.5,
        "I_y": -0.5,
        "I_x": 0,
    }


def test_effects_pass_through_a_root_search(outcome_of):
    effects = {row["key"]: row["effect"] for row in explain(outcome_of(), 0, "w")["influence"]["inputs"]}
    w = strut.worked()["w"]
    assert math.isclose(effects["L"], 2 * (1 + w**2) / (1 + 3 * w**2), abs_tol=1e-4)


def test_a_tie_gives_an_effect_each_way(outcome_of):
    explanation = explain(outcome_of(strut.CASE.replace("13000", "4500")), 0, "N_cr")
    assert {"key": "I_x", "effect": 1, "up": 0, "down": 1} in explanation["influence"]["inputs"]
    assert "+0.000 if it rises, +1.000 if it falls" in as_text(explanation)


def test_a_jump_is_not_given_as_an_effect(outcome_of):
    explanation = explain(outcome_of(strut.CASE.replace("39 mm", "40 mm")), 0, "alpha")
    assert explanation["influence"]["inputs"] == [{"key": "t", "effect": 0, "up": None, "down": 0}]
    assert "another case applies if it rises" in as_text(explanation)


def test_close_boundaries_are_listed_nearest_first(outcome_of):
    near = explain(outcome_of(strut.CASE.replace("355", "455")), 0, "N_b")["boundaries"]
    assert [(entry["condition"], entry["kind"]) for entry in near] == [
        ("f_y <= 460 * [MPa]", "validity"),
        ("t <= 40 * [mm]", "branch"),
    ]
    assert [entry["margin"] for entry in near] == pytest.approx([5 / 460, 1 / 40])
    assert explain(outcome_of(strut.CASE.replace("39 mm", "30 mm")), 0, "N_b")["boundaries"] == []


@pytest.mark.parametrize("name", ["7", "@7", "strut:7", "7.1", "Eq. (7.1)", "ratio"])
def test_a_check_is_found_by_any_of_its_names(name, outcome_of):
    explanation = explain(outcome_of(TWO_LOADS), None, name, rank=False)
    assert (explanation["root"], explanation["load"]) == ("@7", "heavy")
    assert explanation["nodes"]["@7"]["value"] == pytest.approx(strut.worked()["7"])


def test_a_value_that_no_check_needs_is_computed(on_case):
    status, out, _ = on_case("explain", TWO_LOADS, "r_x", "--load", "light", "--format", "json")
    explanation = json.loads(out)
    assert (status, explanation["load"]) == (0, "light")
    assert explanation["nodes"]["r_x"]["value"] == pytest.approx(math.sqrt(13000e4 / 10600))


def test_a_value_out_of_scope_is_followed_to_what_stopped_it(on_case):
    status, out, _ = on_case("explain", strut.CASE.replace("355", "500"), "7")
    assert status == 3
    assert out.startswith("The verdict on the case is out of scope.")
    assert out.splitlines()[3:5] == ["7 has no value, because it needs N_b:", "N_b: out of scope  Resistance"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["Ncr"], "Ncr is not a value or a check of strut/column. Did you mean N_cr?"),
        (["5"], "5 is not a value or a check of strut/column. That clause gives chi: name the symbol."),
        (["floors.P"], "floors.P does not name one value. Write it like floors.1.P."),
        (["floors.3.P"], "the case has no item that holds floors.3.P. Items count from 1."),
        (["N", "--load", "hevy"], "the case has no load hevy. Did you mean heavy?"),
    ],
)
def test_bad_requests_are_refused(arguments, message, on_case):
    assert on_case("explain", TWO_LOADS, *arguments) == (2, "", f"case.yaml: {message}\n")


def test_the_graph_is_svg_with_every_value(on_case):
    assert on_case("explain", strut.CASE, "lam", "-o", "graph.svg")[0] == 0
    text = "".join(ElementTree.parse("graph.svg").getroot().itertext())
    assert all(f"{key} =" in text.replace("\xa0", " ") for key in ("lam", "N_cr", "A", "E", "I_y", "L"))


def test_a_large_graph_is_cut_to_what_can_be_read():
    def children(key):
        return [f"{key}.{at}" for at in range(40)] if key.count(".") < 3 else []

    rows = outline("r", children, lambda parent, child: int(child.rpartition(".")[2]), None)
    assert len(rows) <= 300
    assert (rows[0]["hidden"], rows[1]["key"]) == (34, "r.34")
    assert len(outline("r", children, lambda *_: 0, 2)) == 1 + 40 + 1600


def test_a_frame_is_explained_in_japanese(command):
    status, out, _ = command("explain", EXAMPLES / "frames-p-delta.yaml", "storeys.1.beta", "--lang", "ja")
    assert status == 0
    assert out.startswith("storeys.1.beta = ") and "各入力値が storeys.1.beta に及ぼす影響" in out
