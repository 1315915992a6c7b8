import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jobun.expr.calculate import calculate
from jobun.expr.parse import FormulaError, parse
from jobun.expr.source import read_source, source
from jobun.expr.tree import Expr, name, negated, number, rewrite

VALUES = {"a": 1.5, "b": -2.0, "c": 0.25}
leaves = st.sampled_from([*map(name, VALUES), *map(number, ("2", "0.5", "3e2"))])
numbers = st.recursive(
    leaves,
    lambda inner: st.one_of(
        st.builds(lambda op, *args: Expr(op, args), st.sampled_from(["add", "sub", "mul", "div", "pow"]), inner, inner),
        st.builds(lambda arg: Expr("neg", (arg,)), inner),
        st.builds(lambda *args: Expr("call", args, "max"), inner, inner),
    ),
    max_leaves=10,
)
signs = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
conditions = st.recursive(
    st.builds(lambda one, two, *args: Expr("cmp", args, f"{one} {two}"), signs, signs, leaves, leaves, leaves),
    lambda inner: st.one_of(
        st.builds(lambda op, *args: Expr(op, args), st.sampled_from(["and", "or"]), inner, inner),
        st.builds(lambda arg: Expr("not", (arg,)), inner),
    ),
    max_leaves=5,
)


def value_of(tree):
    return calculate(tree, lambda leaf: VALUES[leaf.text])


@given(numbers | conditions)
def test_text_gives_back_the_tree(tree):
    assert rewrite(read_source(source(tree)), lambda part: part._replace(span=(0, 0))) == tree


@given(numbers | conditions)
def test_text_means_what_python_means_by_it(tree):
    try:
        value = value_of(tree)
    except (ArithmeticError, ValueError):
        return
    floats = rewrite(tree, lambda part: part._replace(text=repr(part.value)) if part.op == "num" else part)
    assert value == pytest.approx(eval(source(floats), dict(VALUES)), rel=1e-9)


@given(conditions)
def test_negation(condition):
    assert value_of(negated(condition)) is not value_of(condition)


@pytest.mark.parametrize(
    ("text", "value"),
    [("-a**2", -2.25), ("2**3**2", 512), ("2^-1", 0.5), ("Max(a, Abs(b)) * Rational(1, 4)", 0.5), ("ln(pi)", math.log(math.pi)),
     ("(a > 1) & ~(b > 0)", True), ("And(Eq(c, 0.25), Or(false, a < b))", False), ("a not in (1, 2)", True)],
)  # fmt: skip
def test_sympy_spellings(text, value):
    assert value_of(read_source(text)) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 a", "a stands where an operator"),
        ("a = 1", "Write == to compare"),
        ("(a + b", "the formula ends where \\) is needed"),
        ("Piecewise((1, a > 0), (2, True))", "write cases"),
        ("lambda x: x", "x stands where an operator"),
        ("a if b else c", "if stands where"),
        ("(" * 60 + "a" + ")" * 60, "nests deeper"),
        ("+".join("a" * 200), "nests deeper"),
        ("a+" * 2000 + "a", "longer than the limit"),
        ("1e999", "too large"),
    ],
)
def test_refusals(text, cause):
    with pytest.raises(FormulaError, match=cause):
        parse(text)
