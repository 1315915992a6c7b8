"""The sections pack against integration round the outline, on random sections of every form."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jobun
from jobun.base.errors import JobunError
from support.sections_reference import designation, properties

FORMS = {
    "H": "D B t_w t_f r",
    "BH": "D B t_w t_f",
    "unequal-I": "D B B_2 t_w t_f t_f2",
    "BB": "D B t_w t_f",
    "tube": "D B t r",
    "pipe": "D t",
    "T": "D B t_w t_f r",
    "BT": "D B t_w t_f",
    "C": "D B t_w t_f r r_toe",
    "PFC": "D B t_w t_f r",
    "L": "D B t r r_toe",
}
SIZES = st.fixed_dictionaries(
    {
        "D": st.integers(120, 900),
        "B": st.integers(70, 200),
        "B_2": st.integers(70, 400),
        "t_w": st.integers(4, 14),
        "t_f": st.integers(14, 35),
        "t_f2": st.integers(6, 50),
        "t": st.integers(6, 25),
        "r": st.integers(0, 18),
        "r_toe": st.integers(0, 5),
    }
)
# What the clauses approximate, by counting a rounding as an area at its centroid.
APPROXIMATE = {
    "T": {"Z_z": 0.01, "beta_y": 0.001},
    "C": dict.fromkeys(("I_z", "I_y", "r_z", "r_y", "W_z", "W_y", "W_zt", "W_zb", "W_yl", "W_yr"), 0.002)
    | {"Z_y": 0.01},
    "L": {"Z_z": 0.01, "Z_y": 0.01, "beta_y": 0.001},
}
APPROXIMATE["PFC"] = APPROXIMATE["C"]


def values(section, **inputs):
    result = jobun.check("sections/properties", section=section, **inputs)
    assert result.verdict == "no-check"
    return {name: entry["value"] for name, entry in result.record["results"][0]["values"].items()}


@pytest.mark.parametrize("form", FORMS)
@settings(max_examples=10, deadline=None)
@given(SIZES)
def test_properties_agree_with_the_outline(form, sizes):
    sizes = {name: sizes[name] for name in FORMS[form].split()}
    found = values(designation(form, **sizes))
    for name, expected in properties(form, steps=128, **sizes).items():
        tolerance = APPROXIMATE.get(form, {}).get(name, 1e-4)
        near_zero = tolerance * sizes["D"] / 10 if name in ("y_s", "z_s", "beta_y") else 0
        assert found[name] == pytest.approx(expected, rel=tolerance, abs=near_zero), name


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("Ｈ－４００×２００×８×１３", "H-400x200x8x13x13"),
        ("RHS-200*100*6", "□-200x100x6x12"),
        ("box-200x100x6", "□-200x100x6x12"),
        ("φ216.3x8.2", "P-216.3x8.2"),
        ("CT-200x200x8x13", "T-200x200x8x13x13"),
        ("[-200x80x7.5x11", "C-200x80x7.5x11x12x6"),
        ("BH-400x200x200x8x13x13", "BH-400x200x8x13"),
    ],
)
def test_two_ways_to_write_one_section(written, plain):
    first, second = values(written), values(plain)
    for name in ("A", "I_z", "I_y", "W_z", "W_y", "Z_z", "Z_y", "J"):
        assert first[name] == pytest.approx(second[name]), name


def test_turning_a_girder_over_reverses_its_monosymmetry():
    upright, inverted = values("BH-600x300x200x12x22x16"), values("BH-600x200x300x12x16x22")
    assert upright["beta_y"] > 0
    assert inverted["beta_y"] == pytest.approx(-upright["beta_y"])
    assert inverted["W_zt"] == pytest.approx(upright["W_zb"])


@pytest.mark.parametrize("section", ["H-400x400x13x22", "T-200x200x8x14", "C-200x80x7.5x12", "L-100x100x11"])
def test_the_radius_of_an_unlisted_size_is_asked_for(section):
    result = jobun.check("sections/properties", section=section)
    assert result.verdict == "out-of-scope"
    assert "A" not in result.record["results"][0]["values"]
    assert "add r" in str(result.record)


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        ("BH-400x400x13x210", "room for a web"),
        ("H-400x400x13x210", "room for a web"),
        ("BH-400x13x400x21", "thinner than the flange"),
        ("□-100x100x60", "room between them"),
        ("P-100x50", "leave a bore"),
        ("C-100x50x20x2.3", "lipped channel"),
        ("BT-10x100x6x12", "stem must reach"),
    ],
)
def test_impossible_geometry_is_refused(section, reason):
    with pytest.raises(JobunError, match=reason):
        values(section)
