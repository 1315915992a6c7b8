"""Eq. 4.8 against a Ritz eigenvalue solution: the signs of hp and beta_y, and which load each row of Table 4.3 is."""

import numpy as np
import pytest
from scipy.linalg import eigh

import jobun
from support.steel_reference import E, G, Section, as_inputs, elastic, turned

LENGTH = 8000
X = (np.arange(600) + 0.5) / 600
NEARER_END = np.minimum(X, 1 - X)
# For Mmax = 1: the moment along the span, the spread load times l^2, and the point loads times l by position
LOADS = {
    "end-moments": (np.ones_like(X), 0, {}),
    "midspan-point": (2 * NEARER_END, 0, {1 / 2: 4}),
    "third-points": (np.minimum(1, 3 * NEARER_END), 0, {1 / 3: 3, 2 / 3: 3}),
    "quarter-points": (np.minimum(1, 4 * NEARER_END), 0, {1 / 4: 4, 3 / 4: 4}),
    "uniform": (4 * X * (1 - X), 8, {}),
    "fixed-midspan-point": (4 * NEARER_END - 1, 0, {1 / 2: 8}),
    "fixed-uniform": (12 * X * (1 - X) - 2, 24, {}),
}
EQUAL, LARGER_TOP = Section("I", 500, 200, 10, 16), Section("I", 500, 260, 12, 24, 180, 16)


def eigenvalue(section, loading, height):
    """The critical Mmax. It leaves out the deflection before buckling, so Eq. 4.8 is 2 to 4 % higher for that alone."""
    moment, spread, points = LOADS[loading]
    torsion, warping, monosymmetry = section.torsion()
    waves = np.arange(1, 21)[:, None] * np.pi / LENGTH
    shape, slope = np.sin(waves * X * LENGTH), waves * np.cos(waves * X * LENGTH)
    curvature, zero = -(waves**2) * shape, np.zeros((20, 20))

    def integral(first, second, weight=1):
        return (first * weight) @ second.T * LENGTH / len(X)

    sideways = E * elastic(turned(section.rects()))[2] * integral(curvature, curvature)
    twisting = E * warping * integral(curvature, curvature) + G * torsion * integral(slope, slope)
    load = 2 * monosymmetry * integral(slope, slope, moment) + height * spread / LENGTH**2 * integral(shape, shape)
    for position, force in points.items():
        there = np.sin(waves * position * LENGTH)
        load += height * force / LENGTH * there @ there.T
    coupling = integral(curvature, shape, moment)
    geometric = np.block([[zero, coupling], [coupling.T, load]])
    return 1 / eigh(-geometric, np.block([[sideways, zero], [zero, twisting]]), eigvals_only=True).max()


def checked(section, loading, height, **more):
    case = {"section": section, "l": LENGTH, "loading": loading, "h_p": height, "M_dz": 1e6, "F": 235, "F_u": 235}
    return jobun.check("steel/beam", **as_inputs(case | more))


def overshoot(section, loading, height, **more):
    return checked(section, loading, height, **more)["M_E"].m_as("N*mm") / eigenvalue(section, loading, height)


@pytest.mark.parametrize("height", [-250, 0, 250])
@pytest.mark.parametrize("loading", list(LOADS)[1:])
def test_each_row_is_the_load_that_it_is_named_after(loading, height):
    assert 1 <= overshoot(EQUAL, loading, height) <= 1.08


@pytest.mark.parametrize("section", [LARGER_TOP, LARGER_TOP.flipped()])
@pytest.mark.parametrize("loading", list(LOADS)[:5])
def test_unequal_flanges_on_simple_supports(loading, section):
    assert 1 <= overshoot(section, loading, 0) <= 1.08


@pytest.mark.parametrize(("loading", "printed"), [("fixed-midspan-point", 2.767), ("fixed-uniform", 0.782)])
def test_fixed_ends_are_out_of_scope_where_the_printed_factor_is_unsafe(loading, printed):
    assert overshoot(LARGER_TOP, loading, 0, C_b3=printed) > 1.9
    assert checked(LARGER_TOP, loading, 0).verdict == "out-of-scope"
    assert overshoot(LARGER_TOP.flipped(), loading, 0) < 1
