"""Each format, read back by an independent reader, means what the formula means."""

import math

import pytest
import typst as compiler
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from jobun.expr.calculate import calculate
from jobun.expr.source import read_source
from jobun.expr.tree import Expr, name, number
from jobun.typeset.boxes import Box, row
from jobun.typeset.breaks import pieces, width
from jobun.typeset.latex import latex
from jobun.typeset.layout import layout, numeral
from jobun.typeset.mathml import mathml
from jobun.typeset.notation import notation
from jobun.typeset.plain import plain
from jobun.typeset.typst import typst
from support.printed import elements, evaluate, seen, seen_in_latex

VALUES = {"a": "1.5", "b": "-2.25", "c": "3.5e3", "d": "-4e-3"}
FUNCTIONS = ("sqrt", "cbrt", "abs", "sin", "log", "log10", "floor", "ceiling", "sign", "atan")


def grown(parts):
    return st.one_of(
        st.builds(lambda op, *args: Expr(op, args), st.sampled_from(["add", "sub", "mul", "div", "pow"]), parts, parts),
        st.builds(lambda arg: Expr("neg", (arg,)), parts),
        st.builds(lambda text, arg: Expr("call", (arg,), text), st.sampled_from(FUNCTIONS), parts),
        st.builds(lambda text, *args: Expr("call", args, text), st.sampled_from(["min", "sum", "atan2"]), parts, parts),
    )


LEAVES = st.sampled_from([*map(name, VALUES), *map(number, ["2", "3", "0.5", "2e1", "-2"]), Expr("pi")])
TREES = st.recursive(LEAVES, grown, max_leaves=9)


def text(formula, **options):
    return plain(layout(read_source(formula), notation, **options))


@settings(max_examples=300, deadline=None)
@given(TREES, st.sampled_from([3, 8, 100]))
def test_every_format_keeps_the_value_however_it_is_broken(tree, widest):
    try:
        expected = calculate(tree, lambda part: float(VALUES[part.text]))
    except (ArithmeticError, ValueError):
        expected = math.nan
    assume(abs(expected) < 1e12)
    box = row(*pieces(layout(tree, lambda key: numeral(VALUES[key]), numeric=True, listed=True), widest))
    for printed in (plain(box), seen(elements(mathml(box))), seen_in_latex(latex(box))):
        assert evaluate(printed) == pytest.approx(expected, rel=1e-6, abs=1e-9), printed


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a/(b·c)"),
        ("a / b * c", "(a/b)·c"),
        ("(a**b)**c", "(a^b)^c"),
        ("-a**2", "−a²"),
        ("(-a)**2", "(−a)²"),
        ("a * -b", "a·(−b)"),
        ("a * 2", "a × 2"),
        ("2.5e6**2", "(2.5×10⁶)²"),
        ("(460 * [N/mm^2])**2", "(460 N/mm²)²"),
        ("a / (3 * [mm])", "a/(3 mm)"),
        ("sin(22.5 * [deg])", "sin(22.5°)"),
        ("lambda_c**2", "λ_c²"),
        ("sum(h) * 2", "Σ(h) × 2"),
        ("0.2 < x <= 1.5 and not (y or z)", "0.2 < x ≤ 1.5 and not (y or z)"),
        ('shape not in ("I", "box")', "shape ∉ {I, box}"),
        ("given(l_y)", "l_y is given"),
    ],
)
def test_brackets_follow_precedence(formula, printed):
    assert text(formula) == printed


def test_the_trees_of_a_program_print_as_their_clauses_are_written():
    h, storeys = name("h"), name("storeys")
    over = Expr("over", (Expr("mul", (h, h)), storeys), "sum")
    following = Expr("next", (h, number("0"), storeys))
    item = Expr("item", (name("L"), Expr("index", (storeys,))))
    tree = Expr("add", (Expr("add", (over, following)), item))
    assert plain(layout(tree, notation)) == "Σ(h·h) + (next h, or else 0) + L[item no.]"


def test_choices_and_connectives_are_translated():
    assert text('s == "a" or x > 1', lang="ja", choice=lambda symbol, word: "長期") == "s = 長期 または x > 1"


def test_a_long_formula_breaks_at_operators_into_narrow_pieces():
    terms = " + ".join(f"x_{at} * y_{at}" for at in range(30))
    parts = pieces(layout(read_source(f"sqrt(({terms}) / ({terms}))"), notation), 20)
    assert max(map(width, parts)) <= 20
    assert all(plain(part).lstrip()[0] in "+·/" for part in parts[1:])


def test_text_is_never_markup():
    box = Box("text", '<b>$"#x"\\|')
    assert "<b>" not in mathml(box)
    assert not set(latex(box)) & set("<>$|")
    assert '"<b>$\\"#x\\"\\\\|"' in typst(box)


def test_typst_compiles_whatever_is_laid_out():
    formulas = [
        "abs(a / b) - floor(a / b) * ceiling(c) + cbrt(a) ** (1 / 3) + log10(-a) * atan2(a, b) + 2e-3 * [1/mm]",
        'given(a) and not s in ("x, y", "#z") or 1 != a <= b',
        "sqrt((a + b) / (c - d) ** 2) ** a_1 * max(a, b, L[index()]) * 30 * [deg] * 1.5 * [mm^0.5]",
    ]
    symbols = [notation("x", tex, ["a,b"], [1, 2]) for tex in (r"{}_c\bar\lambda'", r"\hat{M}^{0}", "b/t", '#"$', "幅")]
    boxes = [layout(read_source(formula), lambda _, box=box: box) for formula in formulas for box in symbols]
    parts = [typst(piece) for box in boxes for widest in (2, 100) for piece in pieces(box, widest)]
    fonts = compiler.Fonts(include_system_fonts=False)
    assert compiler.compile(" ".join(f"${part}$" for part in parts).encode(), font_paths=fonts).startswith(b"%PDF")
