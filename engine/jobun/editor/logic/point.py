"""Flat formulas at one point, in floats."""

import math
from collections.abc import Callable, Container
from typing import Any

from jobun.editor.logic.space import TRUE, Space
from jobun.expr.calculate import calculate
from jobun.expr.functions import COMPARISONS, finite
from jobun.expr.tree import Expr, Value, links

_NOISE = 1e-12  # numbers this close count as equal, so that rounding neither makes a fault nor hides one


class NoValue(ArithmeticError):
    pass


def residual(left: float, right: float) -> float:
    difference = finite(left - right)
    return 0.0 if abs(difference) <= _NOISE * max(abs(left), abs(right)) else difference


class Point:
    """`inputs` grows by `draw` as symbols are read. Those in `free` are taken from it too, not computed."""

    def __init__(
        self, space: Space, inputs: dict[str, Value], draw: Callable[[str], Value], free: Container[str] = ()
    ) -> None:
        self.space = space
        self.inputs = inputs
        self.draw = draw
        self.free = free
        self.read: dict[str, Value] = {}  # the inputs that were needed
        self._values: dict[str, Any] = {}

    def moved(self, symbol: str, value: Value) -> "Point":
        return Point(self.space, self.inputs | {symbol: value}, self.draw, self.free)

    def value(self, symbol: str) -> Any:
        if symbol not in self._values:
            self._values[symbol] = None  # which also ends a cycle
            value = self._computed(symbol)
            if isinstance(value, float):
                whole = self.space.symbols[symbol].kind in ("number", "broken") or finite(value).is_integer()
                if not whole or not all(COMPARISONS[sign](value, bound) for sign, bound in self.space.bounds(symbol)):
                    raise NoValue
            self._values[symbol] = value
        if self._values[symbol] is None:
            raise NoValue
        return self._values[symbol]

    def _input(self, symbol: str) -> Value:
        if symbol not in self.inputs:
            self.inputs[symbol] = self.draw(symbol)
        self.read[symbol] = self.inputs[symbol]
        return self.inputs[symbol]

    def _computed(self, symbol: str) -> Any:
        space = self.space
        default, branches = space.symbols[symbol].default, space.branches(symbol)
        if symbol in self.free or (symbol in space.asked and self._input(space.flag(symbol))):
            return self._input(symbol)
        if not branches:
            return default if symbol in space.asked and not space.nodes[symbol].branches else self._input(symbol)
        fitting = [branch for branch in branches if self.holds(branch.when or TRUE)]
        if not fitting and space.nodes[symbol].when:
            return self._input(symbol) if symbol in space.usual else default
        if not fitting or not fitting[0].terms or not all(self.holds(limit.that) for limit in fitting[0].valid):
            return None
        return self.evaluate(fitting[0].terms[0])

    def evaluate(self, tree: Expr) -> Any:
        """Raises ArithmeticError or ValueError where it has no value."""
        if self.space.is_condition(tree) and tree.op != "name":
            return self.holds(tree)
        return calculate(tree, lambda part: self.value(part.text) if part.op == "name" else part.value)

    def number(self, tree: Expr) -> float | None:
        try:
            return finite(float(self.evaluate(tree)))
        except (ArithmeticError, ValueError):
            return None

    def gap(self, comparison: Expr) -> float:
        """Its left side less its right; NaN if there is no value."""
        try:
            return residual(*map(self.evaluate, comparison.args))
        except (ArithmeticError, ValueError):
            return math.nan

    def holds(self, tree: Expr, truth: bool = True) -> bool:
        """Whether the condition has a value, and that is `truth`."""
        if tree.op == "not":
            return self.holds(tree.args[0], not truth)
        if tree.op in ("and", "or") or (tree.op == "cmp" and len(tree.args) > 2):
            parts = links(tree) if tree.op == "cmp" else tree.args
            return (all if (tree.op != "or") == truth else any)(self.holds(part, truth) for part in parts)
        try:
            if tree.op != "cmp":
                leaf = calculate(tree, lambda part: self.value(part.text) if part.op == "name" else part.value)
                return bool(leaf) == truth
            left, right = map(self.evaluate, tree.args)
            sides = (left, right) if isinstance(left, bool | str) else (residual(left, right), 0.0)
            return bool(COMPARISONS[tree.text](*sides)) == truth
        except (ArithmeticError, ValueError):
            return False
