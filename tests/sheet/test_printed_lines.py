"""The printed line is true: what a sheet shows is read back and redone by support.printed."""

import math
import random
import re
from functools import cache

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from jobun import sheet as sheets
from jobun.model.case import Case, Load
from jobun.quantities.registry import unit_table
from jobun.run.examples import try_example
from jobun.run.record import run_case
from jobun.sheet import html
from jobun.sheet.document import text_of
from jobun.sheet.scope import Sheet
from jobun.sheet.steps import step_block
from support.printed import UNITS, check_line, check_sheet, evaluate
from support.sheets import BAR, checked, library, sheet

PACKS = [name for name in library().folders if name not in library().own]
LENGTHS = [("mm", ""), ("mm", ""), ("m", ""), ("mm", "cm"), ("in", "")]
FORCES = [("N", ""), ("N", ""), ("kip", ""), ("N", "tf")]


def new_branches(pack):
    """The records of those of the pack's examples that take a branch which none before them took."""
    seen = set()
    programs = cache(lambda procedure: library().program(f"{pack}/{procedure}"))
    for example in library().pack(pack).examples.values():
        tried = try_example(example, programs)
        if not tried.judged:
            continue
        run = tried.judged.run
        taken = {
            (branch.clause, branch.kind != "row" and branch.position)
            for branches in run.taken.values()
            for branch in branches.values()
        }
        taken.add((tried.judged.governing, tried.judged.verdict))
        if not taken <= seen:
            seen |= taken
            yield run_case(run.program, Case(run.program.name, (Load("", example.get("inputs", {}), {}),)))


@pytest.mark.parametrize("pack", PACKS)
def test_the_lines_of_every_clause_are_true(pack):
    redone = 0
    for at, outcome in enumerate(new_branches(pack)):
        page = sheets.render(outcome.record, "html", ("en", "ja")[at % 2], outcome.program.units).decode()
        assert "No printed digits" not in page and "表示できる桁数では" not in page
        assert set(re.findall('href="#([^"]*)"', page)) <= set(re.findall(' id="([^"]*)"', page))
        redone += check_sheet(page)
    assert redone > 100


@pytest.mark.parametrize(
    "line",
    ["§=§=2×3=7", "§=−2^(2)=4", "§=2.5×10^(3)^(2)=6.25×10^(6)", "0.2000>0.2", "§=2 m×3=6 mm", "§=1.002−1=0.002400"],
)
def test_the_reader_notices_a_false_line(line):
    with pytest.raises(AssertionError):
        check_line(line)


def random_formula(pick, kind, depth):
    """A formula of this dimension, in the clause language and in the notation of support.printed."""
    leaves = {"pure": ["u", "v", "2", "0.35"], "length": ["a", "b", "(40 * [mm])"], "force": ["P", "Q", "(2 * [kN])"]}
    shapes = [("({} + {})", kind, kind), ("({} - {})", kind, kind), ("({} * {})", "pure", kind), ("(-{})", kind)]
    shapes += [("({} / {})", kind, "pure"), ("min({}, {})", kind, kind), ("sqrt({} * {})", kind, kind)]
    shapes += {
        "pure": [
            ("({} / {})", "force", "force"),
            ("({} / {})", "length", "length"),
            ("({})**3", kind),
            ("sin(atan({}))", kind),
        ],
        "length": [("({} * {} / {})", kind, "force", "force"), ("(({})**2 / {})", kind, kind)],
        "force": [("({} * {} / {})", kind, "length", "length")],
    }[kind]
    if not depth or not pick.randrange(5):
        return pick.choice(leaves[kind])
    shape, *kinds = pick.choice(shapes)
    return shape.format(*[random_formula(pick, part, depth - 1) for part in kinds])


def one_step(step, symbols, values):
    """A record that holds one step."""
    entries = {
        name: {"title": {"en": name}, "kind": "number", "unit": unit, "display": display, "digits": digits}
        | {"tex": "", "stem": f"x_{name}", "tags": [], "within": []}
        for name, (unit, display, digits) in symbols.items()
    }
    step = {
        "kind": "formula",
        "symbol": "y",
        "clause": "p:1",
        "number": {"en": "1"},
        "marks": [],
        "uses": values,
    } | step
    result = {"name": "", "inputs": {}, "steps": [step]}
    result["values"] = {name: {"value": value} for name, value in {**values, "y": step["value"]}.items()}
    record = {"procedure": "p/q", "symbols": entries, "clauses": {"p:1": {}}, "results": [result]}
    return step_block(Sheet(record, "en", unit_table()).loads[0], step)


@settings(max_examples=400)
@given(st.integers(0, 2**32), st.sampled_from(["pure", "length", "force"]), st.floats(1e-3, 1e7))
def test_the_line_of_a_random_formula_is_true(seed, kind, near):
    pick = random.Random(seed)
    formula = random_formula(pick, kind, 3)
    units = {"pure": [("", "")], "length": LENGTHS, "force": FORCES}
    kinds = {"u": "pure", "v": "pure", "a": "length", "b": "length", "P": "force", "Q": "force", "y": kind}
    symbols = {name: (*pick.choice(units[of]), pick.randint(3, 6)) for name, of in kinds.items()}
    # Half the values lie near one another, so that differences cancel.
    values = {name: near * pick.uniform(*pick.choice([(-3, 3), (0.9999, 1.0001)])) for name in "uvabPQ"}
    in_base = {name: value * UNITS.get(symbols[name][0], 1) for name, value in values.items()}
    written = formula.replace("**", "^").replace("*", "×").replace("-", "−").replace("sqrt", "√")
    written = written.replace("atan", "arctan")
    try:
        value = evaluate(written.replace("[", "").replace("]", ""), in_base) / UNITS.get(symbols["y"][0], 1)
    except (ArithmeticError, ValueError):
        value = math.nan
    assume(
        abs(value) < 1e30 and any(sign in formula.replace("* [", "") for sign in "+*/,") and set(formula) & set(values)
    )
    block = one_step({"formula": formula, "value": value}, symbols, values)
    line = text_of(block.lines[0].content)
    # Only a division by what is left of 0 turns on more digits than a float has.
    hopeless = abs(value) > 1e13
    assert check_sheet(html.blocks([block])) or ("No printed digits" in line and hopeless), line


def main_line(formula, value, units, **values):
    symbols = {name: (unit, "", 4) for name, unit in zip(("y", *values), units, strict=True)}
    return text_of(one_step({"formula": formula, "value": value}, symbols, values).lines[0].content).split(" = ", 2)[2]


def test_bare_numbers_are_in_display_units_where_that_is_true():
    assert main_line("P + Q", 3.5e6, ["N", "N", "N"], P=2.5e6, Q=1e6) == "2500 + 1000 = 3500 kN"


def test_else_in_declared_units_with_the_result_in_both():
    assert main_line("A * F", 650e3, ["N", "mm^2", "N/mm^2"], A=2000.0, F=325.0) == "2000 × 325 = 650000 N = 650 kN"


def test_else_with_every_unit_written():
    assert main_line("a + b", 1200.0, ["mm", "m", "cm"], a=1.0, b=20.0) == "1 m + 20 cm = 1200 mm"


def test_a_cancellation_gets_the_digits_that_it_needs():
    assert main_line("a - b", 0.0012345678, [""] * 3, a=100.0012345678, b=100.0) == "100.001235 − 100 = 0.001235"


def test_numbers_that_do_not_give_the_result_are_never_printed():
    assert main_line("a + b", 4.0, [""] * 3, a=1.0, b=2.0).startswith("4\u2003No printed digits")


def test_a_division_by_what_is_left_of_zero_has_no_numbers():
    assert "No printed digits" in main_line("1 / (a + b - 0.3)", 1 / (0.1 + 0.2 - 0.3), [""] * 3, a=0.1, b=0.2)


@given(st.floats(0.199, 0.201) | st.floats(0.9999, 1.0001) | st.floats(1.4999, 1.5001))
@settings(max_examples=40)
def test_comparisons_near_a_limit_are_true(x):
    assert check_sheet(sheet(checked("odd/ratio", {"x": repr(x)}))) >= 2


@pytest.mark.parametrize("more", [{}, {"kind": "ribbed", "x": "0.7"}, {"P": "90 kip", "d": "2.2 in", "L": "40 ft"}])
def test_a_pack_in_mixed_units_prints_true_lines(more):
    assert check_sheet(sheet(checked("odd/bar", BAR | more))) >= 12
