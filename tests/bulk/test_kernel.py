"""The kernel gives what `check` gives, for every built-in procedure."""

import math
import random
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jobun
from jobun.base.errors import JobunError
from jobun.bulk import load_check, threads
from jobun.bulk.cells import to_base
from jobun.library import Library
from jobun.model.case import Load
from jobun.quantities.numbers import read_quantity, split_number
from jobun.quantities.units import QuantityError
from jobun.run.result import judge
from support.batches import assert_agrees

pytestmark = pytest.mark.filterwarnings("error")
LIBRARY = Library()
WITH_SCALARS = [name for name in LIBRARY.procedures() if name != "frames/p-delta"]


@cache
def worked_examples(procedure):
    """They reach every branch, and stand on the boundaries between them. A zero default is written out."""
    pack, _, name = procedure.partition("/")
    program = LIBRARY.program(procedure)
    rows = [dict(one["inputs"]) for one in LIBRARY.pack(pack).examples.values() if one.get("procedure") == name]
    rows = [row for row in rows if all(isinstance(text, str) and key in program.accepted for key, text in row.items())]
    zeros = {key: "0" for row in rows for key in row if repr(program.nodes[key].symbol.default) == "0.0"}
    return [zeros | row for row in rows]


def scaled(text, factor):
    try:
        number = split_number(text)
    except QuantityError:
        return text
    return f"{round(number.numerator / number.denominator * factor, 5):.5g} {number.rest}".strip()


@pytest.mark.parametrize("procedure", WITH_SCALARS)
def test_worked_examples_as_one_table(procedure):
    rows = worked_examples(procedure)
    checker, _ = assert_agrees(LIBRARY.program(procedure), rows)
    assert len(rows) > 5
    assert checker.rows_alone <= len(rows) // 4


@pytest.mark.parametrize("procedure", WITH_SCALARS)
@settings(max_examples=2)
@given(seed=st.integers(0, 10**6))
def test_disturbed_examples(procedure, seed):
    """Values scaled, zeroed, reversed or taken from another example, and inputs left out."""
    program, examples, chance = LIBRARY.program(procedure), worked_examples(procedure), random.Random(seed)
    rows = []
    for _ in range(30):
        row, other = dict(chance.choice(examples)), chance.choice(examples)
        for key in chance.sample(sorted(row), min(len(row), chance.randint(1, 3))):
            factor = chance.choice([0, -1, 0.01, 30, *[chance.uniform(0.4, 2.5)] * 10])
            row[key] = other.get(key, row[key]) if chance.random() < 0.3 else scaled(row[key], factor)
            if chance.random() < 0.05 and program.nodes[key].symbol.default != 0:
                del row[key]
        rows.append(row)
    assert_agrees(program, rows)


COLUMN = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa"}


def neighbours(value, count=3):
    return [repr(value + step * math.ulp(value)) for step in range(-count, count + 1)]


def test_each_float_around_a_branch_and_around_failure():
    program = LIBRARY.program("steel/column")
    run = judge(program, Load("", COLUMN | {"l": "6 m", "P_d": "0"}, {})).run
    lengths = neighbours(6000 * run.value("lambda_c0") / run.value("lambda_c"))
    rows = [{"l": length, "P_d": "1000000"} for length in lengths]
    rows += [{"l": "6000", "P_d": force} for force in neighbours(run.value("P_cu"))]
    checker, results = assert_agrees(program, rows, COLUMN, {"l": "mm", "P_d": "N"})
    assert set(results["lambda_c"][:7] <= 0.2) == {True, False}
    assert results["verdict"][7:].to_list() == ["ok"] * 4 + ["ng"] * 3
    assert checker.rows_alone == 0


def test_a_long_decimal_at_failure_is_judged_as_check_judges_it():
    for length in range(3, 12):
        strength = jobun.check("steel/column", COLUMN, l=f"{length} m", P_d=0)["P_cu"].magnitude / 1000
        forces = neighbours(strength, 1)
        rows = jobun.batch("steel/column", {"P_d [kN]": [*map(float, forces)]}, COLUMN, l=f"{length} m")
        alone = [jobun.check("steel/column", COLUMN, l=f"{length} m", P_d=f"{force} kN").verdict for force in forces]
        assert rows["verdict"].to_list() == alone


@pytest.mark.parametrize("unit", ["m", "cm", "in", "ft", "kN", "tf", "kN*m", "cm^4", "GPa", "kPa", "%"])
@settings(max_examples=10)
@given(digits=st.lists(st.integers(-99_999, 99_999), min_size=20, max_size=20), decimals=st.integers(0, 5))
def test_decimals_convert_as_in_a_case_file(unit, digits, decimals):
    units = LIBRARY.program("steel/column").units
    parsed, texts = units.parse(unit), [f"{number}e-{decimals}" for number in digits]
    converted = to_base(np.array([float(text) for text in texts]), parsed)
    assert converted.tolist() == [read_quantity(f"{text} {unit}", parsed, units) for text in texts]


def test_a_long_column_of_decimals_converts_exactly_and_a_computed_one_within_a_float():
    metre = LIBRARY.program("steel/column").units.parse("m")
    millimetres = np.arange(1.0, 20_001)
    assert (to_base(millimetres / 1000, metre) == millimetres).all()
    computed = np.random.default_rng(0).uniform(1, 9, 20_000)
    assert to_base(computed, metre, -1) == pytest.approx(-1000 * computed, rel=3e-16)


def test_blocks_and_threads_keep_the_order(monkeypatch):
    monkeypatch.setattr(threads, "_WORTH_THREADS", 0)
    monkeypatch.setattr(load_check, "BLOCK", 7)
    monkeypatch.setattr(load_check, "_SEARCH_BLOCK", 7)
    for procedure in ("stainless/h-column", "thinwall/rectangle"):
        assert_agrees(LIBRARY.program(procedure), worked_examples(procedure)[:60])


def test_many_bad_rows_need_no_single_runs():
    rows = [{"N": f"{at}", "M_2": f"{-at / 2}"} for at in range(-50, 250)] + [{"M_2": f"{at}"} for at in range(50)]
    shared = {"section": "H-400x400x13x21", "grade": "SUS304A", "l": "4 m", "k_c": "1", "k_b": "1"}
    shared |= {"stage": "short-term", "M_1": "100 kN*m", "Q": "0"}
    checker, results = assert_agrees(LIBRARY.program("stainless/h-column"), rows, shared, {"N": "kN", "M_2": "kN*m"})
    # 50 in tension, 49 with |M_2| > M_1 and 50 without N; 100 with M_2/M_1 below -0.5.
    assert dict(results["verdict"].value_counts().rows()) == {"error": 149, "out-of-scope": 100, "ok": 101}
    assert checker.rows_alone == 0


def test_a_frame_with_a_column_for_one_storey():
    program = LIBRARY.program("frames/p-delta")
    shared = program.example["inputs"]
    checker, results = assert_agrees(program, [{"storeys.1.P": "500 kN"}, {"storeys.1.P": "5000 kN"}], shared)
    assert results["ratio"][0] < results["ratio"][1]
    assert checker.rows_alone == 2
    assert_agrees(program, [{"psi_0": "1/150"}, {"psi_0": "1/300"}], {k: v for k, v in shared.items() if k != "psi_0"})
    with pytest.raises(JobunError, match="storeys is not one value"):
        jobun.batch("frames/p-delta", {"storeys": [1]})
