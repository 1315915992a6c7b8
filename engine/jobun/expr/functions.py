"""The mathematics that a formula may use."""

import math
import operator
from collections.abc import Callable
from typing import Any


def power(base: float, exponent: float) -> float:
    """A square is a product, which rounds alike everywhere. `math.pow` raises where `**` would go complex."""
    return finite(base * base) if exponent == 2 else math.pow(base, exponent)


OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "pow": power,
}

COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}

PURE_FUNCTIONS = ("exp", "log", "log10", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")


def finite(value: float) -> float:
    """Stop a NaN or an infinity before a comparison, `min` or `max` can hide it."""
    if not math.isfinite(value):
        raise OverflowError
    return value


FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in PURE_FUNCTIONS},
    "sqrt": math.sqrt,
    "cbrt": math.cbrt,
    "atan2": math.atan2,
    "abs": abs,
    "sign": lambda x: float((finite(x) > 0) - (x < 0)),
    "floor": lambda x: float(math.floor(x)),
    "ceiling": lambda x: float(math.ceil(x)),
    "min": lambda *values: min(map(finite, values)),
    "max": lambda *values: max(map(finite, values)),
    "sum": lambda *values: math.fsum(values),
}

# Least and greatest number of arguments, where that is not one.
ARITY = {
    "atan2": (2, 2),
    "min": (1, math.inf),
    "max": (1, math.inf),
    "sum": (1, math.inf),
    "index": (0, 0),
    "next": (2, 2),
    "previous": (2, 2),
}

CASE_FUNCTIONS = ("given", "count", "index", "next", "previous", "which_max")
