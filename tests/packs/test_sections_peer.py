"""The sections pack against sectionproperties, a finite-element solver that draws its own shapes."""

import pytest
from sectionproperties.analysis import Section
from sectionproperties.pre import library

import jobun

SHAPES = {
    "H-400x200x8x13x13": lambda: library.i_section(400, 200, 13, 8, 13, 8),
    "BH-600x300x200x9x16x12": lambda: library.mono_i_section(600, 300, 200, 16, 12, 9, 0, 1),
    "BB-400x300x9x12": lambda: library.box_girder_section(400, 300, 300, 12, 12, 9),
    "□-200x100x6": lambda: library.rectangular_hollow_section(200, 100, 6, 12, 8),
    "P-216.3x8.2": lambda: library.circular_hollow_section(216.3, 8.2, 128),
    "T-200x200x8x13x13": lambda: library.tee_section(200, 200, 13, 8, 13, 8),
    "BT-250x150x9x12": lambda: library.tee_section(250, 150, 12, 9, 0, 1),
    "C-200x80x7.5x11": lambda: library.tapered_flange_channel(200, 80, 11, 7.5, 12, 6, 5, 8),
    "PFC-250x90x6x9": lambda: library.channel_section(250, 90, 9, 6, 0, 1),
    "L-150x90x9x12x6": lambda: library.angle_section(150, 90, 9, 12, 6, 8),
    "L-150x90x6x0x0": lambda: library.angle_section(150, 90, 6, 0, 0, 1),
}


def meshed(designation, parts):
    geometry = SHAPES[designation]()
    section = Section(geometry.create_mesh(geometry.calculate_area() / parts))
    section.calculate_geometric_properties()
    return section


@pytest.mark.parametrize("designation", SHAPES)
def test_area_and_bending(designation):
    section = meshed(designation, 1)
    section.calculate_plastic_properties()
    if designation.startswith("L"):
        # The peer's first principal axis points the other way, so its sides are exchanged.
        second, (bottom, top, left, right), plastic = section.get_ip(), section.get_zp(), section.get_sp()
    else:
        second, (top, bottom, right, left), plastic = section.get_ic()[:2], section.get_z(), section.get_s()
    names = ("A", "I_z", "I_y", "W_zt", "W_zb", "W_yl", "W_yr", "Z_z", "Z_y")
    result = jobun.check("sections/properties", section=designation)
    for name, expected in zip(names, (section.get_area(), *second, top, bottom, left, right, *plastic), strict=True):
        assert result[name].magnitude == pytest.approx(expected, rel=0.005), name


@pytest.mark.parametrize(
    "designation", ["BH-600x300x200x9x16x12", "BB-400x300x9x12", "BT-250x150x9x12", "PFC-250x90x6x9", "L-150x90x6x0x0"]
)
def test_torsion_of_thin_plates(designation):
    """Thin-walled theory errs by about the ratio of thickness to width, here up to 4 %."""
    section = meshed(designation, 60)
    section.calculate_warping_properties()
    result = jobun.check("sections/properties", section=designation)
    assert result["J"].magnitude == pytest.approx(section.get_j(), rel=0.04)
    if designation.startswith("BB"):
        return
    assert result["I_w"].magnitude == pytest.approx(section.get_gamma(), rel=0.04)
    if designation.startswith("L"):
        centre, beta = [-x for x in section.get_sc_p()], section.get_beta_p()[1]
    else:
        centre = [s - c for s, c in zip(section.get_sc(), section.get_c(), strict=True)]
        beta = section.get_beta()[0]
    assert [result["z_s"].magnitude, result["y_s"].magnitude] == pytest.approx(centre, abs=1)
    assert result["beta_y"].magnitude == pytest.approx(beta / 2, abs=1)  # the peer's constant is twice ours
