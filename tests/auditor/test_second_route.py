import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobun.auditor.verify.formulas import beside, writes_out
from jobun.auditor.verify.second_route import Route, Unworkable, quantity
from jobun.expr.source import read_source


def worked(formula, **values):
    return Route(lambda name: quantity(*values[name]), lambda name: None).work(read_source(formula))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("2 * [kN] / (4 * [cm^2])", 5.0),
        ("1 * [kip] + 1 * [tf]", 4448.2216152605 + 9806.65),
        ("7850 * [kg/m^3] * (10 * [m/s^2])", 7.85e-5),
        ("sin(30 * [deg]) + log10(1000) + cbrt(-8) + sign(-2 * [mm])", 0.5),
        ("atan2(1 * [m], 1000 * [mm])", math.pi / 4),
        ("floor(2.5) * ceiling(2.5) + abs(-1) + 0**2 + exp(0) + (-2)**3", 0.0),
        ("max(0, 1 * [m], 3 * [ft]) + sum(1 * [mm], 2 * [mm])", 1003.0),
        ("(9 * [m^2])**0.5 + (8 * [mm^3])**(1 / 3)", 3002.0),
    ],
)
def test_formulas_come_out_in_newtons_and_millimetres(formula, expected):
    assert worked(formula).size == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize("formula", ["1 * [m] + 1 * [N]", "sin(1 * [m])", "1 / 0", "sqrt(-1)", "9**9**9", "log(0)"])
def test_what_has_no_value_is_unworkable(formula):
    with pytest.raises(Unworkable):
        worked(formula)


@given(st.floats(1e-9, 1), st.floats(2, 50))
def test_an_honest_cancellation_passes_but_a_changed_result_does_not(small, beta):
    found = worked("beta - sqrt(beta**2 - x)", beta=(beta,), x=(small,))
    honest = beta - math.sqrt(beta * beta - small)
    assert found.matches(quantity(honest))
    assert not found.matches(quantity(honest + 1e-12 * beta))


def test_a_comparison_is_exact_where_its_numbers_are():
    assert worked("t <= 40 * [mm]", t=(40.0, "mm")) is True
    assert worked("t < 40 * [mm]", t=(40.0, "mm")) is False
    assert worked("t < 40 * [mm]", t=(0.04, "m")) is None
    assert worked("1 / 0 > 1 or 2 > 1") is True


@pytest.mark.parametrize(
    ("expanded", "general", "expected"),
    [
        ("sum(s.1.h, s.2.h) / 2", "sum(s.h) / 2", True),
        ("s.1.h + 0", "sum(s.h) + next(s.V, 0)", True),
        ("3 * [mm] + c.2.I", "index() * [mm] + c.I[n]", True),
        ("max(s.1.h, s.2.h)", "min(s.h)", False),
        ("sum(s.1.h, s.2.P)", "sum(s.h)", False),
    ],
)
def test_a_written_out_formula_is_matched_with_its_general_form(expanded, general, expected):
    assert writes_out(read_source(expanded), read_source(general)) is expected


def test_a_name_takes_the_item_numbers_of_its_step():
    assert [beside(name, "s.2.c.3.@x") for name in ("E", "s.h", "s.c.P", "s.b.P")] == [
        "E",
        "s.2.h",
        "s.2.c.3.P",
        "s.2.b.P",
    ]
