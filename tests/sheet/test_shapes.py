import pytest

from jobun.expr.source import source
from jobun.expr.tree import names_in
from jobun.sheet.shapes import Formulas


@pytest.mark.parametrize(
    ("formula", "names"),
    [
        ("s.1.h * s.12.c.3.P - s.1.h / 1.5 + x", ["s.1.h", "s.12.c.3.P", "x"]),
        ('s.2.kind == "a.1.b" and given(s.2.h)', ["s.2.kind", "s.2.h"]),
        ("max(s.1.h, 0.5 * [mm^1.0])", ["s.1.h"]),
    ],
)
def test_a_formula_built_from_its_shape_is_the_formula(formula, names):
    formulas = Formulas(())
    formulas.tree(formula.replace("s.1.", "s.7.").replace("s.2.", "s.9."))
    assert source(formulas.tree(formula)) == formula
    assert names_in(formulas.tree(formula)) == names


def test_items_share_a_shape_only_if_their_keys_repeat_alike():
    shapes = [Formulas(()).shape(text)[0] for text in ("s.1.h + s.2.h", "s.3.h + s.4.h", "s.1.h + s.1.h")]
    assert shapes[0] == shapes[1] != shapes[2]
