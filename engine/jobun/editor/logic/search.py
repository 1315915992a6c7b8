"""Points of a region: exactly where it is linear, and else by a seeded search that bisects onto its boundaries."""

import itertools
import math
import random
from collections.abc import Container, Iterator
from fractions import Fraction
from typing import Any

from jobun.editor.logic.algebra import exact
from jobun.editor.logic.constraints import rows_of
from jobun.editor.logic.linear import solution
from jobun.editor.logic.point import Point
from jobun.editor.logic.regions import Logic, Region
from jobun.editor.logic.space import Space, constant
from jobun.expr.functions import COMPARISONS
from jobun.expr.tree import Expr, Value, name

_STARTS = 60
_EVALUATIONS = 6000
_SCALES = (1e-6, 1e-3, 0.03, 0.2, 0.5, 0.8, 1.25, 2, 5, 30, 1e3, 1e6)


def _usual(space: Space, symbol: str) -> float:
    """Where to start looking: the default, or a size that goes with its dimension."""
    declared = space.symbols[symbol]
    if isinstance(declared.default, float) and declared.default:
        return declared.default
    force, length = declared.unit.dimension[:2]
    power = round(6 * force + 2 * length - math.log10(declared.unit.factor))
    return float(10 ** max(-30, min(power, 30))) * declared.unit.factor


def exact_point(logic: Logic, region: Region) -> dict[str, Value] | None:
    """A point of the region in exact rationals, with every symbol free, if the region is linear."""
    space, constraints = logic.space, logic.constraints(region.tests)
    rows = []
    for constraint in constraints:
        own = [row for row in rows_of(constraint) if all(term.is_Symbol for term, _ in row.terms)]
        if not own:
            return None
        rows += own

    def usual(variable: Any) -> Fraction:
        return exact(_usual(space, variable.name))

    found = solution(rows, usual)
    if found is None or not all(test.constraint for test in region.tests):
        return None
    values: dict[str, Value] = {
        symbol: next(value for value in space.options(symbol) if value in allowed)
        for symbol, allowed in region.choices.items()
    }
    for symbol in (symbol for test in region.tests for symbol in test.names):
        variable = space.variable(symbol)
        value = found.get(variable, usual(variable))
        if (variable.is_integer and value.denominator > 1) or abs(value) > 1e300:
            return None
        values[symbol] = float(value)
    point = Point(space, values, values.__getitem__, values)
    # Multiplying out may have hidden a division by zero.
    return None if any(math.isnan(point.gap(test.tree)) for test in region.tests) else values


def _crosses(point: Point, comparison: Expr) -> bool:
    """Whether its sides change places close by, so that they are exactly equal somewhere."""
    numbers = [(symbol, value) for symbol, value in point.read.items() if isinstance(value, float)]
    return any(
        math.prod(point.moved(symbol, value * (1 + step)).gap(comparison) for step in (1e-7, -1e-7)) < 0
        for symbol, value in numbers
    )


class Search:
    """Draws inputs, then moves one at a time until all of the region's conditions hold. `free` symbols are inputs."""

    def __init__(self, space: Space, region: Region, free: Container[str] = ()) -> None:
        self.space = space
        self.region = region
        self.free = free
        self.random = random.Random(0)
        self.spread = 0.0
        self.left = _EVALUATIONS
        self.goals = [
            *(
                Expr("in", (name(symbol), *(constant(one) for one in space.options(symbol) if one in allowed)), "in")
                for symbol, allowed in region.choices.items()
            ),
            *(test.tree for test in region.tests),
        ]
        self._misses = [0] * len(self.goals)
        self._met: set[int] = set()

    @property
    def found_a_limit(self) -> bool:
        """Whether some comparison had a value often, and was never true: a sign that no input makes it so."""
        return any(count >= 100 and at not in self._met for at, count in enumerate(self._misses))

    def points(self) -> Iterator[Point]:
        for start in range(_STARTS):
            self.spread = min(start / 8, 2) * (3 if start % 3 == 2 else 1)  # in powers of ten
            point = Point(self.space, {}, self._draw, self.free)
            for _ in range(2 * len(self.goals) + 2):
                if not (failing := self._failing(point)):
                    if self._accepted(point):
                        yield point
                    break
                if self.left <= 0:
                    return
                point = self._improved(point, failing[0])

    def _accepted(self, point: Point) -> bool:
        """Whether no requirement would refuse these inputs, and no goal is met by a mere near miss."""
        near = [goal for goal in self.goals if goal.op == "cmp" and point.gap(goal) == 0]
        if not all(point.number(goal.args[0]) == point.number(goal.args[1]) or _crosses(point, goal) for goal in near):
            return False
        return all(point.holds(requirement) for requirement in self.space.required(point.read))

    def _draw(self, symbol: str) -> Value:
        if not self.space.is_number(name(symbol)):
            allowed = self.region.choices.get(symbol)
            options = [one for one in self.space.options(symbol) if not allowed or one in allowed]
            return self.random.choice(options if self.spread or symbol in self.free else options[:1])
        usual, bounds = _usual(self.space, symbol), self.space.bounds(symbol)
        edges = [bound for _, bound in bounds]
        if not self.spread and usual == self.space.symbols[symbol].default and self._allowed(symbol, usual):
            return usual
        for _ in range(20):
            value = usual * 10 ** self.random.uniform(-self.spread, self.spread)
            if self.spread > 0.5 and self.random.random() < 0.15:
                value = self.random.choice([-value, -value, 0.0, *edges])
            if edges and not self._allowed(symbol, value):
                value = self.random.choice(
                    [self.random.uniform(min(edges), max(edges)), max(edges) + value, min(edges) - value]
                )
            if self._allowed(symbol, value := self._rounded(symbol, value, 3 if value in edges else 2)):
                return value
        return math.fsum(edges) / len(edges) if edges else usual

    def _rounded(self, symbol: str, value: float, digits: int) -> float:
        if self.space.variable(symbol).is_integer:
            return float(round(value))
        factor = self.space.symbols[symbol].unit.factor
        return float(f"{value / factor:.{digits}g}") * factor

    def _allowed(self, symbol: str, value: float) -> bool:
        return all(COMPARISONS[sign](value, bound) for sign, bound in self.space.bounds(symbol))

    def _failing(self, point: Point) -> list[Expr]:
        self.left -= 1
        failing = []
        for at, goal in enumerate(self.goals):
            if point.holds(goal):
                self._met.add(at)
            else:
                self._misses[at] += point.holds(goal, False)
                failing.append(goal)
        return failing

    def _improved(self, point: Point, goal: Expr) -> Point:
        probe = Point(self.space, point.inputs, self._draw, self.free)
        has_value = probe.holds(goal, False)
        # Inputs with a default are moved last, so that a witness looks like a real case.
        symbols = self.random.sample(list(probe.read), len(probe.read))
        symbols.sort(key=lambda symbol: self.spread < 1 and self.space.symbols[symbol].default is not None)
        best, least = point, (len(self._failing(point)), True, not has_value)
        for symbol in symbols[:4]:
            for value in self._candidates(point, symbol, goal):
                other = point.moved(symbol, value)
                failing = self._failing(other)
                score = (len(failing), goal in failing, goal in failing and not other.holds(goal, False))
                if score < least:
                    best, least = other, score
                if not failing:
                    return best
            if not least[1]:
                break
        return best

    def _candidates(self, point: Point, symbol: str, goal: Expr) -> Iterator[Value]:
        now = point.inputs[symbol]
        if not isinstance(now, float):
            yield from self.space.options(symbol)
            return
        size = abs(now) or _usual(self.space, symbol)
        ladder = {self._rounded(symbol, side * size * scale, 2) for scale in _SCALES for side in (1, -1)}
        for _, bound in self.space.bounds(symbol):
            ladder |= {bound, bound + abs(bound) * 1e-6, bound - abs(bound) * 1e-6}
        values = sorted(value for value in {*ladder, now, 0.0} if self._allowed(symbol, value))
        yield from sorted(values, key=lambda one: (float(f"{one:.3g}") != one, abs(one - now) / (abs(one) + size)))
        gaps = [point.moved(symbol, value).gap(goal) for value in values] if goal.op == "cmp" else []
        for (low, below), (high, above) in itertools.pairwise(zip(values, gaps, strict=False)):
            if below * above < 0:
                edge = self._bisected(point, symbol, goal, low, high, below)
                beside = (edge * (1 + side * 10.0**-digits) for digits in (2, 4, 7, 10) for side in (1, -1))
                yield from dict.fromkeys(self._rounded(symbol, edge, digits) for digits in (2, 3, 4, 6, 9))
                yield edge
                yield from (self._rounded(symbol, value, 12) for value in beside)

    def _bisected(self, point: Point, symbol: str, goal: Expr, low: float, high: float, below: float) -> float:
        for _ in range(90):
            self.left -= 1
            middle = (low + high) / 2
            moved = point.moved(symbol, middle)
            left, right = map(moved.number, goal.args)
            if left is None or right is None or left == right or middle in (low, high):
                break
            low, high = (middle, high) if (left > right) == (below > 0) else (low, middle)
        return middle
