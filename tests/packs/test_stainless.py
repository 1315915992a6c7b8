"""The stainless column against a separate derivation, and at the edges of what its source covers."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jobun
from jobun.base.errors import JobunError
from jobun.figures.marks import sketches
from jobun.library import Library
from jobun.model.case import Load
from jobun.run.result import judge
from support.stainless_reference import column

STAGES = ("long-term", "short-term", "ultimate")
COLUMN = {
    "section": "H-400x400x13x21",
    "grade": "SUS304N2A",
    "l": "6 m",
    "k_c": 1.2,
    "k_b": 0.55,
    "stage": "short-term",
    "N": "500 kN",
    "M_1": "300 kN*m",
    "M_2": "200 kN*m",
    "Q": "80 kN",
}


def check(**changes):
    return jobun.check("stainless/h-column", **(COLUMN | changes))


@settings(max_examples=100, deadline=None)
@given(
    sizes=st.tuples(st.integers(250, 600), st.integers(150, 450), st.integers(9, 25), st.integers(12, 40)),
    grade=st.sampled_from(["SUS304N2A", "SUS304A", "SUS316A", "SCS13AA-CF"]),
    length=st.integers(800, 12_000),
    k_c=st.sampled_from([0.7, 1.0, 1.2, 2.0]),
    k_b=st.sampled_from([0.55, 0.75, 1.0]),
    stage=st.sampled_from(STAGES),
    forces=st.tuples(st.integers(0, 2500), st.integers(0, 500), st.integers(-16, 16), st.integers(-600, 600)),
)
def test_random_columns_agree_with_the_derivation(sizes, grade, length, k_c, k_b, stage, forces):
    N, M_1, M_2, Q = forces[0] * 1e3, forces[1] * 1e6, forces[1] * 1e6 * forces[2] / 16, forces[3] * 1e3
    verdict, values, ratios = column(sizes, grade, length, k_c, k_b, stage, N, M_1, M_2, Q)
    result = check(
        section="BH-" + "x".join(map(str, sizes)),
        grade=grade,
        l=f"{length} mm",
        k_c=k_c,
        k_b=k_b,
        stage=stage,
        N=f"{N} N",
        M_1=f"{M_1} N*mm",
        M_2=f"{M_2} N*mm",
        Q=f"{Q} N",
    )
    (record,) = result.record["results"]
    assert result.verdict == verdict
    assert {name: record["values"][name]["value"] for name in values} == pytest.approx(values)
    made = {entry["clause"]: entry["ratio"] for entry in record["checks"] if entry.get("ratio") is not None}
    assert made == pytest.approx({f"stainless:{name}": ratio for name, ratio in ratios.items() if ratio is not None})


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize(
    "section",
    ["BH-400x400x300x13x21x21", "BB-400x400x16x16", "□-400x400x16", "P-400x16", "BT-400x400x13x21", "L-150x150x12"],
)
def test_no_check_is_made_on_another_shape(section, stage):
    result = check(section=section, stage=stage)
    assert result.verdict == "out-of-scope"
    assert all(entry.get("ratio") is None for entry in result.record["results"][0]["checks"])
    assert "equal flanges only" in str(result.record)


@pytest.mark.parametrize("stage", STAGES)
@pytest.mark.parametrize(
    ("name", "value"),
    [("N", "-1 kN"), ("M_1", "-300 kN*m"), ("M_2", "301 kN*m"), ("M_2", "-301 kN*m"), ("k_b", 0), ("l", "0 m")],
)
def test_forces_outside_the_sign_convention_are_refused(name, value, stage):
    with pytest.raises(JobunError, match=name):
        check(stage=stage, **{name: value})


@pytest.mark.parametrize("stage", STAGES)
def test_uniform_moment_is_beyond_the_source(stage):
    assert check(stage=stage).verdict == "ok"
    assert check(stage=stage, N="50 kN", M_2="-300 kN*m").verdict == "out-of-scope"


def test_shear_fails_in_either_direction():
    assert check(Q="900 kN").verdict == check(Q="-900 kN").verdict == "ng"


def test_shear_is_needed_only_at_the_allowable_stages():
    inputs = {name: value for name, value in COLUMN.items() if name != "Q"}
    assert jobun.check("stainless/h-column", **(inputs | {"stage": "ultimate"})).verdict == "ok"
    with pytest.raises(JobunError, match="Q"):
        jobun.check("stainless/h-column", **inputs)


def test_ultimate_sheet_traces_the_interaction_curve_with_the_design_point():
    inputs = {name: str(value) for name, value in COLUMN.items()} | {"section": "BH-400x400x13x21", "stage": "ultimate"}
    run = judge(Library([]).program("stainless/h-column"), Load("", inputs, {})).run
    (chart,) = (sketch for sketch in sketches(run, "en") if sketch.axes)
    curve, point = chart.shapes
    values = column((400, 400, 13, 21), "SUS304N2A", 6000, 1.2, 0.55, "ultimate", 0, 0, 0)[1]
    N_y, M_p = values["N_y"] / 1e3, values["M_p"] / 1e6
    assert [M for M, _ in curve.points] == pytest.approx(
        [M_p * min(1, (1 - N / N_y) / 0.85) for _, N in curve.points], abs=1e-6
    )
    assert (curve.points[0][1], curve.points[-1][1]) == pytest.approx((0, N_y))
    assert point.points == [[300, 500]]
