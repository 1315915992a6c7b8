"""The unit in which a formula's result comes out, from the units of its operands."""

import math
from collections.abc import Callable
from typing import cast

from jobun.expr.calculate import calculate
from jobun.expr.tree import Expr
from jobun.quantities.units import PURE, Dimension

_ALIKE = ("add", "sub", "neg", "min", "max", "sum", "abs")  # their operands and their result share one unit
_COMPARING = ("atan2", "sign", "which_max")  # their operands share one unit, and their result has none
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}


def scale_of(tree: Expr, factor: Callable[[Expr], float]) -> float:
    """The factor to N and mm of the result of bare numbers, or 0 if they cannot be combined as they stand."""
    try:
        return _scale(tree, factor) or 1.0
    except (ArithmeticError, ValueError):
        return 0.0


def _scale(tree: Expr, factor: Callable[[Expr], float]) -> float:
    """0 stands for the number 0, which fits any unit."""
    op = tree.text if tree.op == "call" else tree.op
    if op in ("name", "unit"):
        return factor(tree)
    if not tree.args:
        return 0.0 if op == "num" and tree.value == 0 else 1.0
    scales = [_scale(arg, factor) for arg in tree.args]
    if op == "mul":
        return scales[0] * scales[1]
    if op == "div":
        return scales[0] / scales[1]
    if op in _ROOTS:
        return math.pow(scales[0], _ROOTS[op])
    if op == "pow" and not math.isclose(scales[0] or 1, 1):
        return math.pow(scales[0], _constant(tree.args[1]))
    common = max(scales) if op in _ALIKE or op in _COMPARING else 1.0
    if any(scale and not math.isclose(scale, common) for scale in scales):
        raise ValueError
    return common if op in _ALIKE else 1.0


def dimension_of(tree: Expr, leaf: Callable[[Expr], Dimension]) -> Dimension:
    """The dimension of a formula that the compiler has proved."""
    op = tree.text if tree.op == "call" else tree.op
    if op in ("name", "unit"):
        return leaf(tree)
    parts = [dimension_of(arg, leaf) for arg in tree.args]
    if all(part == PURE for part in parts):
        return PURE
    if op in _ALIKE:
        return next(part for part in parts if part != PURE)
    if op in ("mul", "div"):
        powers = [left + right if op == "mul" else left - right for left, right in zip(*parts, strict=True)]
    elif op == "pow" or op in _ROOTS:
        powers = [power * (_ROOTS.get(op) or _constant(tree.args[1])) for power in parts[0]]
    else:
        return PURE
    return cast(Dimension, tuple(round(power, 9) for power in powers))


def _constant(tree: Expr) -> float:
    def refuse(part: Expr) -> float:
        raise ValueError

    return float(calculate(tree, refuse))
