"""Faults that could hide each other or pass for a proof, and formulas that could keep sympy busy."""

import signal
from pathlib import Path

import pytest

from jobun.editor.logic import algebra, clock
from jobun.editor.logic.linear import TooHard
from support.editing import cases, column

WEB = (
    "h: {unit: inch, above: 0}, t: {unit: inch, above: 0}, F: {unit: ksi, above: 0}, "
    "E: {unit: ksi, above: 0, default: 29000 ksi}"
)
STOCKY, SLENDER, SQUARED = "h / t <= 1.1 * sqrt(E / F)", "h / t > 1.1 * sqrt(E / F)", "h**2 * F > 1.21 * E * t**2"
needs_clock = pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="there is no CPU clock to interrupt by")


def kinds(entries, clause=""):
    return sorted(entry["kind"] for entry in entries if clause in entry["message"])


def test_a_cycle_does_not_prove_a_gap_away(report):
    _, data = report("lint", column("p", ("I / L**2", "I / L**2 * chi"), ("s > 0.2", "s > 0.3")))
    assert kinds(data["findings"]) == ["cycle", "gap"]


def test_cases_that_overlap_are_not_proved_to_meet(report):
    _, data = report("lint", column("p", ("s <= 0.2", "s <= 0.3")))
    assert (kinds(data["findings"]), kinds(data["undecided"])) == (["overlap"], ["jump"])
    assert "jump" not in kinds(data["proved"])


def test_a_jump_is_found_where_only_impossible_values_overlap(report):
    _, data = report("lint", column("p", ("s > 0.2", "s**2 > 0.04"), ("expr: 1}", "expr: 0.9}")))
    assert kinds(data["findings"]) == ["jump"]


def test_a_witness_does_not_contradict_its_own_clauses(report):
    status, data = report("lint", column("p", ("s > 0.2", "A * f_y > 0.04 * N_cr"), ("  continuous: true\n", "")))
    assert (status, data["findings"]) == (0, [])


@pytest.mark.parametrize(
    ("edits", "found"),
    [
        ([("chi * A", "chi * I"), ("460 * MPa", "460")], ["dimension", "dimension"]),
        ([("s > 0.2", "s > 0.2 * mm"), ("1 / (Phi", "1 / (Phii")], ["dimension", "unknown"]),
    ],
)
def test_a_formula_and_its_condition_are_both_reported(report, edits, found):
    assert kinds(report("lint", column("p", *edits))[1]["findings"]) == found


def test_a_refused_record_is_said_to_be_unchecked(command):
    out = command("lint", column("p", ("continuous:", "continous:")))[1]
    assert "p/clauses.yaml:3: note: clause curve is not checked further until it can be read.\n" in out


def test_a_clause_in_a_file_that_is_not_yaml_is_not_called_missing(report):
    edits = ("[check]", '["6.46"]'), ("id: check", 'id: "6.46"'), ("defines: chi", "defines: [chi")
    (finding,) = report("lint", column("p", *edits))[1]["findings"]
    assert "not valid YAML" in finding["message"]


@pytest.mark.parametrize(("formula", "part"), [("9**9**9**9", "9**9**9"), ("s + 1 / 0", "1 / 0"), ("log(0)", "log(0)")])
def test_a_constant_without_a_value(command, formula, part):
    status, out, _ = command("lint", column("p", ("expr: 1}", f"expr: {formula}}}"), ("  continuous: true\n", "")))
    message = f"p/clauses.yaml:6: case 1 of clause curve: {part} is too large or has no real value. Correct it."
    assert (status, out.splitlines()[0]) == (1, message)


def test_a_condition_and_its_square_are_the_same(report):
    status, data = report("lint", cases("new", WEB, [STOCKY, SQUARED]))
    assert (status, data["undecided"]) == (0, [])
    assert report("diff", cases("old", WEB, [STOCKY, SLENDER]), "new")[0] == 0
    assert report("diff", "old", cases("near", WEB, [STOCKY, SQUARED.replace("1.21", "1.2101")]))[0] == 1


def test_a_side_that_may_be_negative_is_not_squared(report):
    _, data = report("lint", cases("p", "x: {}, z: {above: 0}", ["x <= sqrt(z)", "x**2 > z"]))
    assert kinds(data["findings"]) == ["overlap"]


def test_a_witness_keeps_defaults_and_is_round_in_its_own_units(report):
    (gap,) = report("lint", cases("p", WEB, [STOCKY.replace("<=", "<"), SLENDER]))[1]["findings"]
    assert "where h / t = 1.1 * sqrt(E / F)." in gap["message"]
    assert gap["inputs"]["E"] == "29000 ksi"
    assert sum(len(text) > 10 for text in gap["inputs"].values()) <= 1


def test_nested_roots_are_left_to_the_search(report):
    nested = "sqrt(1 + alpha * " * 12 + "s" + ")" * 12
    new = column("new", ("expr: 1}", f"expr: {nested}}}"))
    assert kinds(report("lint", new)[1]["findings"]) == ["jump"]
    assert report("diff", column("old"), new)[0] == 1


def endless(*_):
    while True:
        try:
            sum(range(1000))
        except Exception:
            continue


@needs_clock
def test_an_endless_step_is_given_up_and_not_tried_again(monkeypatch):
    monkeypatch.setattr(clock, "SECONDS", 0.02)
    calls, handler = [], signal.getsignal(signal.SIGVTALRM)
    step = clock.timed(lambda key: calls.append(key) or endless())
    for _ in range(2):
        with pytest.raises(TooHard):
            step(1)
    assert (calls, signal.getsignal(signal.SIGVTALRM)) == ([1], handler)
    assert signal.getitimer(signal.ITIMER_VIRTUAL) == (0, 0)


@needs_clock
def test_what_runs_out_of_time_is_not_decided(report, monkeypatch):
    monkeypatch.setattr(clock, "SECONDS", 0.2)
    monkeypatch.setitem(algebra._FUNCTIONS, "tanh", endless)
    status, data = report("lint", cases("p", "x: {above: 0}", ["tanh(x) <= 2"]))
    assert (status, kinds(data["undecided"]), kinds(data["proved"])) == (0, ["gap"], [])


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (("0.5 * (1", "0.55 * (1"), "0.5", "0.55"),
        (("0.34", "0.35"), "0.34", "0.35"),
        (("N_R <= 1", "N_R < 1"), "≤", "&lt;"),
        (("460 * MPa", "420 * MPa"), r"460\ \mathrm{MPa}", r"420\ \mathrm{MPa}"),
    ],
)
def test_the_table_shows_the_changed_part(command, edit, old, new):
    command("diff", column("old"), column("new", edit), "-o", "table.md")
    (row,) = (line for line in Path("table.md").read_text("utf-8").splitlines() if "Changed:" in line)
    assert [cell.rpartition("\u2003")[2].strip(" $`") for cell in row.split("|")[2:4]] == [old, new]
