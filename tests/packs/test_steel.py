"""The steel pack against a separate derivation, on random members, and against what must hold for any member."""

import re

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import jobun
from jobun.base.errors import JobunError
from support import steel_reference as reference
from support.steel_reference import Section, as_inputs

STEEL = {"F": "235 MPa", "F_u": "235 MPa"}
COLUMN = {"l": "6 m", "P_d": "1000 kN", **STEEL}
BEAM = {"l": "5 m", "M_dz": "250 kN*m", **STEEL}


@st.composite
def sections(draw, shapes):
    shape = draw(st.sampled_from(shapes))
    depth, width = draw(st.integers(300, 1500)), draw(st.integers(180, 600))
    web, flange = draw(st.integers(6, 30)), draw(st.integers(8, 50))
    if shape == "unequal":
        return Section("I", depth, width, web, flange, draw(st.integers(180, 600)), draw(st.integers(8, 50)))
    if shape == "rolled":
        return Section("I", depth, width, web, flange, fabrication="rolled")
    return Section(shape, depth, width, flange if shape == "angle" else web, flange)


@st.composite
def beams(draw):
    strength = draw(st.sampled_from([235, 315, 450]))
    case = {
        "section": draw(sections(["I", "rolled", "unequal", "box"])),
        "F": strength,
        "F_u": strength - draw(st.integers(0, 20)),
        "l": 100 * draw(st.integers(5, 200)),
        "M_dz": 1e7 * draw(st.integers(-200, 200)),
        "M_dy": 1e6 * draw(st.just(0) | st.integers(-100, 100)),
        "interaction": draw(st.sampled_from(["linear", "plastic"])),
        "curve": draw(st.sampled_from(["mean", "lower-bound"])),
        "restrained": draw(st.booleans()),
    }
    if draw(st.booleans()):
        height = draw(st.integers(-500, 500 if case["M_dz"] >= 0 else 0))
        loading = draw(st.sampled_from(list(reference.LOADINGS)))
        compressed_on_top = case["section"].flipped() if case["M_dz"] < 0 else case["section"]
        assume(not (loading.startswith("fixed") and compressed_on_top.torsion()[2] > 0))  # out of scope
        return case | {"loading": loading, "h_p": height}
    ratios = st.integers(-10, 10).map(lambda tenths: tenths / 10)
    return case | {"beta": draw(ratios), "beta_weak": draw(ratios), "equivalent": draw(st.booleans())}


def outcome(procedure, **inputs):
    return jobun.check(f"steel/{procedure}", **inputs).record["results"][0]


def values_of(result):
    return {name: entry["value"] for name, entry in result["values"].items()}


def ratios_of(result):
    return {check["clause"].removeprefix("steel:"): check["ratio"] for check in result["checks"]}


def assert_agrees(result, values, ratios, names):
    assert ratios_of(result) == pytest.approx(ratios, rel=1e-7)
    assert result["verdict"] == ("ok" if max(ratios.values()) <= 1 else "ng")
    assert {name: values_of(result)[name] for name in names} == pytest.approx({n: values[n] for n in names}, rel=1e-7)


@settings(max_examples=150, deadline=None)
@given(
    section=sections(["I", "rolled", "unequal", "box", "T", "channel", "angle"]),
    length=st.integers(300, 20_000),
    weak_length=st.integers(300, 20_000),
    support=st.sampled_from(list(reference.LENGTH_FACTORS)),
)
def test_columns_agree_with_the_derivation(section, length, weak_length, support):
    case = {"section": section, "L": length, "support": support, "l_y": weak_length, "F": 315, "F_u": 300, "P_d": 3e6}
    names = ["Q_c", "lambda_cz", "lambda_cy", "lambda_c", "P_cu"]
    assert_agrees(outcome("column", **as_inputs(case)), *reference.column(**case), names)


@settings(max_examples=300, deadline=None)
@given(beams())
def test_beams_agree_with_the_derivation(case):
    names = ["R_f", "R_w", "M_n", "lambda_b", "M_buz"]
    assert_agrees(outcome("beam", **as_inputs(case)), *reference.beam(**case), names)


@settings(max_examples=60, deadline=None)
@given(beams())
def test_properties_give_the_same_checks_as_the_designation(case):
    assume(case["M_dz"] >= 0)
    described = {name: value for name, value in case.items() if name != "section"} | reference.properties(
        case["section"]
    )
    expected = ratios_of(outcome("beam", **as_inputs(case)))
    assert ratios_of(outcome("beam", **as_inputs(described))) == pytest.approx(expected, rel=1e-6)


@settings(max_examples=60, deadline=None)
@given(beams())
def test_turning_the_beam_and_its_moment_over_changes_nothing(case):
    assume(case["M_dz"] != 0 and case.get("h_p", 0) <= 0)
    upright = case | {"restrained": False}
    inverted = upright | {"section": case["section"].flipped(), "M_dz": -case["M_dz"], "M_dy": -case["M_dy"]}
    expected = ratios_of(outcome("beam", **as_inputs(upright)))
    assert ratios_of(outcome("beam", **as_inputs(inverted))) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("section", ["H-400x400x13x21", "□-300x300x12", "T-150x300x12x20x13", "L-100x100x10x10x7"])
def test_a_stocky_section_with_fillets_loses_nothing(section):
    assert values_of(outcome("column", section=section, **COLUMN))["Q_c"] == 1


def test_a_square_tube_does_not_buckle_laterally():
    assert values_of(outcome("beam", section="□-350x350x16", **BEAM))["lambda_b"] == 0


def test_a_given_radius_replaces_the_weak_axis_but_not_the_strong_one():
    small, large = (values_of(outcome("column", section="BH-400x400x13x21", r=r, **COLUMN)) for r in ("50 mm", "1 m"))
    assert (small["axis"], large["axis"]) == ("y", "z")
    assert small["lambda_c"] == pytest.approx(6000 / 50 * (235 / 200_000) ** 0.5 / 3.14159265)


def test_a_beam_needs_only_the_properties_that_its_path_reads():
    result = outcome("beam", shape="I", fabrication="rolled", M_n="500 kN*m", M_E="2000 kN*m", M_dz="230 kN*m", **STEEL)
    assert ratios_of(result) == pytest.approx(
        {"4.11": 0.5, "4.12": 230 / (500 * reference.reduction(0.5, 0.15, 0.4, 0.957))}
    )


@pytest.mark.parametrize("section", ["T-200x400x13x21", "C-300x90x9x13x14x7", "L-100x100x10x10x7", "P-400x16"])
def test_beams_that_the_source_leaves_out_are_out_of_scope(section):
    result = outcome("beam", section=section, **BEAM)
    assert (result["verdict"], result["checks"]) == ("out-of-scope", [])


@pytest.mark.parametrize(
    ("procedure", "inputs", "missing"),
    [
        ("column", {"shape": "I", **COLUMN}, ["fabrication", "t", "A_g", "r", "Q_c"]),
        ("column", {"section": "BH-400x400x13x21", "L": "6 m", "P_d": "1 kN", **STEEL}, ["support"]),
        ("column", {"section": "BH-400x400x13x21", "P_d": "1 kN", **STEEL}, ["l", "L", "support"]),
        ("beam", {"section": "BH-500x200x10x16", "M_dz": "1 kN*m", **STEEL}, ["l"]),
        ("beam", {"section": "BH-500x200x10x16", "loading": "uniform", **BEAM}, ["h_p"]),
    ],
)
def test_missing_inputs_are_named(procedure, inputs, missing):
    with pytest.raises(JobunError) as refusal:
        outcome(procedure, **inputs)
    words = re.findall(r"\w+", str(refusal.value))
    assert set(missing) <= set(words)


@pytest.mark.parametrize("given", [{"L": "5 m"}, {"support": "fixed-fixed"}])
def test_a_beam_does_not_take_the_effective_length_of_a_column(given):
    with pytest.raises(JobunError, match="not an input of steel/beam"):
        outcome("beam", section="BH-500x200x10x16", **BEAM, **given)
