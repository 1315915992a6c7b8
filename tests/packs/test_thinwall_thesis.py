"""Figures of the thesis that take many sections to reproduce, and so are not worked examples."""

from statistics import mean, pstdev

import pytest

import jobun

# Table 2.2: FEM strengths in kN, for c = 10 to 100 mm.
FEM = {
    0.8: [25.8, 30.1, 33.6, 35.5, 35.0, 34.9, 35.4, 35.9, 36.3, 36.7],
    1.2: [49.1, 55.3, 62.7, 68.1, 71.2, 71.6, 71.3, 71.6, 72.3, 73.1],
    1.6: [79.6, 86.9, 96.7, 105.0, 112.3, 117.5, 119.9, 120.3, 120.1, 120.5],
    2.4: [157.6, 171.3, 185.5, 200.4, 214.6, 228.1, 240.8, 250.9, 257.4, 259.5],
}
# Table 2.3: mean and coefficient of variation of FEM over computed strength, in the order of COLUMNS.
COLUMNS = [(315, False), (315, True), (307, False), (307, True)]
STATISTICS = {
    0.8: [(1.052, 0.033), (1.002, 0.017), (1.068, 0.034), (1.017, 0.017)],
    1.2: [(1.001, 0.039), (0.953, 0.008), (1.018, 0.040), (0.969, 0.008)],
    1.6: [(0.990, 0.040), (0.945, 0.007), (1.008, 0.040), (0.961, 0.007)],
    2.4: [(1.032, 0.027), (0.991, 0.005), (1.052, 0.027), (1.011, 0.006)],
}


@pytest.mark.parametrize("t", FEM)
@pytest.mark.parametrize("column", range(4))
def test_statistics_of_table_2_3(t, column):
    F, restraint = COLUMNS[column]
    fixed = {"b": "100 mm", "t": f"{t} mm", "F": f"{F} MPa", "E": "205 GPa" if t == 2.4 else "200 GPa"}
    ratios = [
        jobun.check("thinwall/rectangle", c=f"{10 * n} mm", N=f"{fem} kN", restraint=restraint, **fixed).ratio
        for n, fem in enumerate(FEM[t], start=1)
    ]
    printed_mean, printed_variation = STATISTICS[t][column]
    # Half a unit of the printed figure, and of the FEM strengths that it was computed from.
    tolerance = 0.0005 + 0.05 / mean(FEM[t])
    assert mean(ratios) == pytest.approx(printed_mean, abs=tolerance)
    assert pstdev(ratios) / mean(ratios) == pytest.approx(printed_variation, abs=0.001)


def allowable_loads(aspect, restraint):
    """The stud of 5.4.2 with the area of a 100 x 100 x 0.8 tube: its axial force and its moment."""
    b = 200 / (1 + aspect)
    result = jobun.check(
        "thinwall/stud",
        b=f"{b} mm",
        c=f"{b * aspect} mm",
        t="0.8 mm",
        F="280 MPa",
        L="2730 mm",
        stage="long-term",
        restraint=restraint,
    )
    return (result["A_e"] * result["f_c"]).m_as("N"), (result["Z_e"] * result["f_b"]).m_as("N*mm")


@pytest.mark.parametrize(("restraint", "compression", "bending"), [(False, 1.10, 1.39), (True, 1.17, 1.46)])
def test_optima_of_the_trial_designs(restraint, compression, bending):
    square_force, square_moment = allowable_loads(1.0, restraint=False)
    sweep = {percent / 100: allowable_loads(percent / 100, restraint) for percent in range(10, 101)}
    best_aspect = max(sweep, key=lambda aspect: sweep[aspect][0])
    assert round(sweep[best_aspect][0] / square_force, 2) == compression
    assert 0.3 <= best_aspect <= 0.5
    assert round(max(moment for _, moment in sweep.values()) / square_moment, 2) == bending
