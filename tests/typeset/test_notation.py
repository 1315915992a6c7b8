import io

import pytest
from fontTools.ttLib import TTFont
from hypothesis import given
from hypothesis import strategies as st

from jobun.typeset.latex import latex
from jobun.typeset.mathml import mathml
from jobun.typeset.notation import distinct, notation
from jobun.typeset.plain import plain
from support import bracket_font
from support.printed import elements


@pytest.mark.parametrize(
    ("stem", "tex", "expected"),
    [
        ("lambda_c0", "", r"\lambda _{c0}"),
        ("lambda_bar", "", r"\overline{\lambda }"),
        ("N_b_Rd", "", "N_{b,Rd}"),
        ("M1", "", "M_{1}"),
        ("load_factor", "", r"\mathrm{load}\_\mathrm{factor}"),
        ("x", r"\bar\lambda_{c0}", r"\overline{\lambda }_{c0}"),
        ("x", r"{}_c\lambda_X", r"{}_{c}\lambda _{X}"),
        ("x", r"\hat{M}'_\mathrm{max}", r"\hat{M}_{\mathrm{max}}^{\prime }"),
        ("x", "R^0_f", "R_{f}^{0}"),
    ],
)
def test_notation(stem, tex, expected):
    assert latex(notation(stem, tex)) == expected


@pytest.mark.parametrize("tex", [r"\input{x}", "a_", "{a", "a}", "<b>", "{" * 500])
def test_unknown_tex_is_shown_as_text(tex):
    box = notation("x", tex)
    assert (box.kind, box.text) == ("text", tex)


@given(st.lists(st.sampled_from([*"{}_^'\\ ab1<&", r"\bar", r"\mathrm"]), max_size=12).map("".join))
def test_any_tex_gives_well_formed_mathml(tex):
    assert {element.tag[0] for element in elements(mathml(notation("x", tex)))[0].iter()} == {"m"}


def test_tags_and_item_numbers_are_subscripts():
    assert plain(notation("b_e", "", ["web", ""], [1, 2])) == "b_e,web(1,2)"
    assert plain(notation("M", index=[1])) != plain(notation("M_1"))


def test_symbols_that_would_print_alike_are_told_apart():
    boxes = {
        name: notation(name.rpartition(".")[2]) for name in ("A", "sec.A", "s.beams.M", "s.columns.M", "M1", "M_1")
    }
    printed = {name: plain(box) for name, box in distinct(boxes).items()}
    assert len(set(printed.values())) == len(boxes)
    assert [printed[name] for name in ("A", "sec.A", "s.beams.M")] == ["A", "A_sec", "M_beams"]


def test_the_bracket_font_is_what_its_script_draws():
    shipped, drawn = TTFont(bracket_font.PATH), TTFont(io.BytesIO(bracket_font.draw()))
    assert shipped.getBestCmap() == drawn.getBestCmap()
    for name in drawn.getGlyphOrder():
        assert shipped["glyf"][name] == drawn["glyf"][name]
    assert shipped["MATH"].table == drawn["MATH"].table
