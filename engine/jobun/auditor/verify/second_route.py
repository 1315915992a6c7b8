"""A record's formulas, worked with sympy's numbers and functions in units that pint converts and proves.

Nothing here comes from the compiled program. Each number carries a bound on what double precision may have lost on the
way to it, so that an honest cancellation passes and a change in the tenth digit does not.
"""

import math
import operator
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import cache, lru_cache
from typing import Any, NamedTuple

import pint
import sympy

from jobun.expr.tree import Expr
from jobun.quantities.registry import learn, unit_table
from jobun.quantities.units import QuantityError

_BITS = 100
_ROUNDING = 4e-15  # of one operation in double precision, with room for a C library's last bits
_LARGEST_POWER = 100  # of a quantity that has a dimension


class Unworkable(Exception):
    """The formula has no value, or its units do not fit."""


class Unknown(Unworkable):
    """It reads something that the record does not hold."""


class Figure(NamedTuple):
    value: Any  # a sympy number, in N and mm
    size: float  # the same as a float
    noise: float
    dimension: Any  # pint's; None for the number 0, which fits any

    def fits(self, other: "Figure") -> bool:
        return self.dimension is None or other.dimension is None or self.dimension == other.dimension

    def matches(self, other: "Figure") -> bool:
        return bool(abs(self.size - other.size) <= self.noise + other.noise + _ROUNDING * abs(self.size))


Worked = Figure | str | bool | None  # None: a truth too close to call
PURE = pint.util.UnitsContainer()


@cache
def _registry() -> Any:
    return pint.UnitRegistry(non_int_type=Fraction)


@lru_cache(maxsize=1024)
def _unit(text: str) -> tuple[Any, Any]:
    """The factor to N and mm, and the dimension. pint sees only the spellings of the unit table."""
    try:
        quantity = _registry().Quantity(Fraction(1), unit_table().parse(text, learn).pint if text else "")
        powers = quantity.dimensionality
        mass, length, time = (powers.get(f"[{base}]", 0) for base in ("mass", "length", "time"))
        wanted = {"newton": mass, "millimeter": length - mass, "second": time + 2 * mass}
        base = _registry().Unit("kelvin") ** powers.get("[temperature]", 0)
        for name, power in wanted.items():
            base *= _registry().Unit(name) ** power
        factor = Fraction(quantity.to(base).magnitude)
    except (QuantityError, pint.PintError, ArithmeticError, ValueError) as error:
        raise Unworkable(f"its unit is not usable: {error}".rstrip(".")) from None
    return sympy.Rational(factor.numerator, factor.denominator), _rounded(powers)


def _rounded(powers: Any) -> Any:
    return pint.util.UnitsContainer({base: near for base, power in powers.items() if (near := round(float(power), 6))})


@lru_cache(maxsize=4096)
def _product(left: Any, right: Any, power: float) -> Any:
    return _rounded(left * right**power)


def _figure(value: Any, noise: float, dimension: Any) -> Figure:
    if not value.is_Number:
        value = value.evalf(30)
    if not value.is_Number or not math.isfinite(size := float(value)):
        raise Unworkable("it has no finite value")
    # Always a Float of bounded size: sympy would work whole numbers exactly, however long that took.
    value = value if value.is_Float and size else sympy.Float(value if size else 0, precision=_BITS)
    return Figure(value, size, noise + _ROUNDING * abs(size), dimension)


@lru_cache(maxsize=65536)
def quantity(magnitude: float, unit: str = "") -> Figure:
    factor, dimension = _unit(unit)
    value = sympy.Float(magnitude, precision=_BITS)
    return Figure(value, float(magnitude), 0.0, dimension) if factor == 1 else _figure(value * factor, 0.0, dimension)


def in_unit(figure: Figure, unit: str) -> float:
    return float(figure.value / _unit(unit)[0])


_ARITHMETIC = {"add": operator.add, "sub": operator.sub, "mul": operator.mul, "div": operator.truediv}
_OF_PURE = ("exp", "log", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in (*_OF_PURE, "sqrt", "atan2", "sign", "floor", "ceiling")},
    "abs": sympy.Abs,
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "cbrt": lambda x: sympy.sign(x) * sympy.cbrt(sympy.Abs(x)),
}
_KEPT_POWER = {"sqrt": 1 / 2, "cbrt": 1 / 3, "abs": 1.0, "sign": 0.0, "atan2": 0.0}
_ORDER = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}


def _common(figures: Sequence[Figure]) -> Any:
    dimensions = {figure.dimension for figure in figures} - {None}
    if len(dimensions) > 1:
        raise Unworkable("it joins quantities of different dimensions")
    return next(iter(dimensions), None)


def _require_pure(figures: Sequence[Figure]) -> None:
    if any(figure.dimension for figure in figures):
        raise Unworkable("it has a dimension where a pure number is needed")


def _arithmetic(op: str, a: Figure, b: Figure) -> Figure:
    if op in ("add", "sub"):
        return _figure(_ARITHMETIC[op](a.value, b.value), a.noise + b.noise, _common((a, b)))
    unsettled = a.dimension is None or b.dimension is None
    dimension = None if unsettled else _product(a.dimension, b.dimension, 1 if op == "mul" else -1)
    if op == "mul":
        return _figure(a.value * b.value, a.noise * abs(b.size) + b.noise * (abs(a.size) + a.noise), dimension)
    if not b.size:
        raise Unworkable("it divides by zero")
    return _figure(a.value / b.value, (a.noise + b.noise * abs(a.size / b.size)) / abs(b.size), dimension)


def _applied(function: Callable[..., Any], args: Sequence[Figure], dimension: Any) -> Figure:
    """The noise of the result is found by moving each argument by its own."""
    values = [arg.value for arg in args]
    try:
        result, noise = _figure(function(*values), 0.0, dimension), 0.0
    except Unworkable:
        if not 0 < abs(args[0].size) <= args[0].noise:
            raise
        return _applied(function, [quantity(0.0)._replace(noise=args[0].noise), *args[1:]], dimension)
    for at, arg in enumerate(args):
        shifts = [0.0]
        for move in (arg.noise, -arg.noise) if 0 < arg.noise < math.inf else ():
            try:
                moved = _figure(function(*values[:at], arg.value + move, *values[at + 1 :]), 0.0, None)
            except Unworkable:
                continue
            shifts.append(abs(moved.size - result.size))
        noise += max(shifts)
    return result._replace(noise=result.noise + noise)


def _power(base: Figure, exponent: Figure) -> Figure:
    _require_pure([exponent])
    if base.dimension and abs(exponent.size) > _LARGEST_POWER:
        raise Unworkable("it has no finite value")
    dimension = base.dimension and _product(PURE, base.dimension, exponent.size)
    return _applied(operator.pow, (base, exponent), dimension if exponent.size else PURE)


def _call(function: str, args: list[Figure]) -> Figure:
    dimension = _common(args)
    if function == "sum" and args:
        return _figure(sympy.Add(*(arg.value for arg in args)), sum(arg.noise for arg in args), dimension)
    if function in ("min", "max") and args:
        chosen = (min if function == "min" else max)(args, key=lambda arg: arg.size)
        noise = max(arg.noise for arg in args if arg.matches(chosen))
        return chosen._replace(noise=noise, dimension=dimension)
    if function not in _FUNCTIONS or len(args) != 1 + (function == "atan2"):
        raise Unknown(f"{function} is not a function of {len(args)} values")
    if function not in _KEPT_POWER:
        _require_pure(args)
    kept = _KEPT_POWER.get(function, 0.0)
    return _applied(_FUNCTIONS[function], args, dimension and _product(PURE, dimension, kept) if kept else PURE)


def compared(sign: str, left: Worked, right: Worked) -> bool | None:
    if left is None or right is None:
        return None
    if not (isinstance(left, Figure) and isinstance(right, Figure)):
        if sign not in ("==", "!=") or type(left) is not type(right):
            raise Unworkable("it compares things of different kinds")
        return (left == right) == (sign == "==")
    _common((left, right))
    noise = left.noise + right.noise
    return None if noise and abs(left.size - right.size) <= noise else bool(_ORDER[sign](left.size, right.size))


def _settled(truths: list[bool | None], deciding: bool) -> bool | None:
    return deciding if deciding in truths else None if None in truths else not deciding


class Route:
    """`read` gives the value of a name or raises Unknown; `given` says whether the case gave it, if that is known."""

    def __init__(self, read: Callable[[str], Worked], given: Callable[[str], bool | None]) -> None:
        self.read = read
        self.given = given

    def figure(self, tree: Expr) -> Figure:
        if not isinstance(found := self.work(tree), Figure):
            raise Unworkable("it has a choice or a condition where a number is needed")
        return found

    def truth(self, tree: Expr) -> bool | None:
        if isinstance(found := self.work(tree), Figure | str):
            raise Unworkable("it has a value where a condition is needed")
        return found

    def work(self, tree: Expr) -> Worked:
        op, args = tree.op, tree.args
        if op == "name":
            return self.read(tree.text)
        if op == "num":
            return quantity(tree.value) if tree.value else quantity(0.0)._replace(dimension=None)
        if op in _ARITHMETIC:
            return _arithmetic(op, self.figure(args[0]), self.figure(args[1]))
        if op == "pow":
            return _power(self.figure(args[0]), self.figure(args[1]))
        if op == "neg":
            inner = self.figure(args[0])
            return inner._replace(value=-inner.value, size=-inner.size)
        if op == "unit":
            return quantity(self.figure(args[0]).size if args else 1.0, tree.text)
        if op == "pi":
            return _figure(sympy.pi, 0.0, PURE)
        if op in ("str", "bool"):
            return tree.text if op == "str" else tree.text == "true"
        if op == "call" and tree.text == "which_max" and args:
            return max(args, key=lambda arg: self.figure(arg).size).text.rpartition(".")[0]
        if op == "call":
            return _call(tree.text, [self.figure(arg) for arg in args])
        return self._condition(tree)

    def _condition(self, tree: Expr) -> bool | None:
        op, args = tree.op, tree.args
        if op == "given" and len(args) == 1:
            return self.given(args[0].text)
        if op == "not":
            return None if (inner := self.truth(args[0])) is None else not inner
        if op == "in":
            among = _settled([compared("==", self.work(args[0]), self.work(arg)) for arg in args[1:]], True)
            return None if among is None else among == (tree.text == "in")
        if op == "cmp" and len(args) == 2:
            return compared(tree.text, self.work(args[0]), self.work(args[1]))
        if op == "cmp":
            op, args = "and", tuple(Expr("cmp", args[at : at + 2], sign) for at, sign in enumerate(tree.text.split()))
        if op not in ("and", "or"):
            raise Unknown("its lists are not written out")
        truths, fault = [], None
        for arg in args:
            try:
                truths.append(self.truth(arg))
            except Unworkable as found:
                fault = found
        settled = _settled(truths, op == "or")
        if fault and settled is (op != "or"):  # a part that settles it wins over one that has no value
            raise fault
        return settled
