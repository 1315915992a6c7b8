"""Formula trees as sympy expressions over exact rationals. They are built from the tree, never from text."""

import math
from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy as sp

from jobun.editor.logic.clock import timed
from jobun.editor.logic.linear import TooHard
from jobun.expr.functions import PURE_FUNCTIONS
from jobun.expr.tree import Expr

# sympy is given nothing that is known to keep it busy. The clock catches the rest.
_MOST_TERMS = 400
_MOST_POWER = 24
_MOST_BITS = 1000
_MOST_ROOTS = 4  # one within another
_LARGEST = 1e40

_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(sp, name) for name in (*PURE_FUNCTIONS, "atan2", "sign", "floor", "ceiling") if name != "log10"},
    "log10": lambda x: sp.log(x, 10),
    "sqrt": sp.sqrt,
    "cbrt": lambda x: sp.cbrt(x) if x.is_nonnegative else sp.Function("cbrt", real=True)(x),
    "abs": sp.Abs,
    "sum": sp.Add,
    # Opaque, because sympy's own are slow and refuse arguments that may not be real. `regions` splits them into cases.
    "min": lambda *args: sp.Function("min", real=True)(*_in_order(args)),
    "max": lambda *args: sp.Function("max", real=True)(*_in_order(args)),
}
_OPERATORS: dict[str, Callable[..., Any]] = {
    "add": lambda left, right: left + right,
    "sub": lambda left, right: left - right,
    "mul": lambda left, right: left * right,
    "div": lambda left, right: left / right,
    "neg": lambda operand: -operand,
}


def _in_order(args: tuple[Any, ...]) -> list[Any]:
    return sorted(map(normal, args), key=sp.default_sort_key)


def exact(value: float) -> Fraction:
    """The rational that was written: 0.1 is 1/10, and a bound of 1/150 is that fraction."""
    simple = Fraction(value).limit_denominator(10_000)
    return simple if float(simple) == value else Fraction(repr(value))


def to_sympy(tree: Expr, variable: Callable[[str], Any]) -> Any:
    """A number's formula without lists. Raises TooHard if it is too large, or has no real value."""
    if tree.op in ("num", "unit"):
        if tree.value and not 1 / _LARGEST < abs(tree.value) < _LARGEST:
            raise TooHard
        return sp.Rational(exact(tree.value))
    if tree.op == "name":
        return variable(tree.text)
    if tree.op == "pi":
        return sp.pi
    args = [to_sympy(arg, variable) for arg in tree.args]
    if tree.op in ("pow", "call") and _roots_within(args[0]) > _MOST_ROOTS:
        raise TooHard
    if tree.op == "pow":
        return sound(_power(*args))
    if tree.op == "call" and any(arg.is_number and not abs(arg) < 1e3 for arg in args) and tree.text in PURE_FUNCTIONS:
        return sp.Function(tree.text, real=True)(*args)
    return sound(_OPERATORS[tree.op](*args) if tree.op in _OPERATORS else _FUNCTIONS[tree.text](*args))


def _power(base: Any, exponent: Any) -> Any:
    if not exponent.is_Rational:
        return sp.Function("power", **{"positive" if base.is_positive else "real": True})(base, normal(exponent))
    bits = max((number.p.bit_length() + number.q.bit_length() for number in base.atoms(sp.Rational)), default=1)
    if abs(exponent) > _MOST_POWER or bits * abs(exponent) > _MOST_BITS or (base.is_negative and exponent.q > 1):
        raise TooHard
    if exponent.q > 1000:
        return sp.Function("power", **{"positive" if base.is_positive else "real": True})(base, exponent)
    return base**exponent


def _roots_within(expression: Any) -> int:
    is_root = bool(expression.is_Pow and not expression.exp.is_Integer)
    return is_root + max(map(_roots_within, expression.args), default=0)


def sound(expression: Any) -> Any:
    if expression.has(sp.zoo, sp.nan, sp.oo, -sp.oo, sp.I):
        raise TooHard
    return expression


def _size(expression: Any) -> tuple[int, int]:
    """Upper bounds of the number of terms above and below the line, once it is multiplied out."""
    sizes = [_size(arg) for arg in expression.args]
    above, below = 1, 1
    if expression.is_Add:
        below = math.prod(size[1] for size in sizes)
        above = sum(size[0] * below // size[1] for size in sizes)
    elif expression.is_Mul:
        above, below = math.prod(size[0] for size in sizes), math.prod(size[1] for size in sizes)
    elif expression.is_Pow and expression.exp.is_Rational:
        if (power := math.ceil(abs(expression.exp))) > _MOST_POWER:
            raise TooHard
        above, below = (math.comb(count + power - 1, power) for count in sizes[0][:: 1 if expression.exp > 0 else -1])
    if max(above, below) > _MOST_TERMS:
        raise TooHard
    return above, below


@lru_cache(maxsize=4096)
def fraction(expression: Any) -> tuple[Any, Any]:
    """The numerator, multiplied out, and the denominator. Squares come out of roots on the way."""
    _size(expression)
    if expression.is_polynomial():
        return sp.expand(expression), sp.S.One
    rooted = expression.replace(
        lambda part: part.is_Pow and not part.exp.is_Integer and part.base.is_Add,
        lambda part: (sp.factor(part.base) if sp.count_ops(part.base) < 40 else part.base) ** part.exp,
    )
    numerator, denominator = _over_one_line(sound(rooted))
    return sp.expand(numerator), denominator


def _over_one_line(expression: Any) -> tuple[Any, Any]:
    """sympy's own would also split a root into two, which is wrong where both parts are negative."""
    hidden = {
        part: sp.Dummy(**{"positive": True} if part.is_positive else {"real": True})
        for part in sorted(expression.atoms(sp.Pow, sp.Function), key=sp.default_sort_key)
        if not (part.is_Pow and (part.exp.is_Integer or part.base.is_Symbol))
    }
    shown = {dummy: part for part, dummy in hidden.items()}
    numerator, denominator = sp.together(expression.xreplace(hidden)).as_numer_denom()
    return numerator.xreplace(shown), denominator.xreplace(shown)


@timed
def normal(expression: Any) -> Any:
    """One form for most ways of writing the same thing."""
    numerator, denominator = fraction(expression)
    return sp.expand(numerator / denominator)


def is_zero(expression: Any) -> bool:
    """True only if that is proved, wherever the expression has a value."""
    for _ in range(2):  # multiplying out can square a root, which brings new denominators
        expression = fraction(expression)[0]
    if expression != 0 and sp.count_ops(expression) < 40:
        if expression.has(sp.sin, sp.cos, sp.tan):
            return bool(sp.trigsimp(expression) == 0)
        if expression.has(sp.log):
            return bool(sp.expand_log(expression, factor=True) == 0)
    return bool(expression == 0)


@lru_cache(maxsize=16384)
def signs(expression: Any) -> frozenset[int]:
    """The signs that it can have, given that it has a real value."""
    if expression.is_Mul:
        found = frozenset([1])
        for factor in expression.args:
            found = frozenset(one * other for one in found for other in signs(factor))
        return found
    if expression.is_Pow and expression.exp.is_Rational:
        found = signs(expression.base) - ({0} if expression.exp < 0 else set())
        if expression.exp.is_odd:
            return found
        return frozenset(map(abs, found))
    if expression.is_Add:
        parts = [signs(term) for term in expression.args]
        for side in (1, -1):
            if all(-side not in part for part in parts):
                return frozenset([side, 0] if all(0 in part for part in parts) else [side])
        return frozenset([-1, 0, 1])
    tests = {-1: expression.is_negative, 0: expression.is_zero, 1: expression.is_positive}
    return frozenset(sign for sign, possible in tests.items() if possible is not False)
