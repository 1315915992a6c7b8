"""Linear inequalities over exact rationals, decided by Fourier-Motzkin elimination."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

_MOST_ROWS = 600  # elimination can square their number
Point = dict[Any, Fraction]


class TooHard(Exception):
    """A guard on size was reached, so nothing is decided."""


class Row(NamedTuple):
    """The sum of the terms and the constant is positive, or not negative."""

    terms: tuple[tuple[Any, Fraction], ...]
    constant: Fraction
    strict: bool

    def opposite(self) -> "Row":
        return Row(tuple((key, -factor) for key, factor in self.terms), -self.constant, not self.strict)


def _reduced(rows: Iterable[Row]) -> list[Row] | None:
    """The tightest of each set of parallel rows; None if one is plainly false."""
    kept: dict[Hashable, Row] = {}
    for row in rows:
        if not row.terms:
            if row.constant < 0 or (row.strict and not row.constant):
                return None
            continue
        if (scale := max(abs(factor) for _, factor in row.terms)) != 1:
            row = Row(tuple((key, factor / scale) for key, factor in row.terms), row.constant / scale, row.strict)
        other = kept.setdefault(direction := frozenset(row.terms), row)
        if (row.constant, not row.strict) < (other.constant, not other.strict):
            kept[direction] = row
    return list(kept.values())


def _combined(low: Row, high: Row, key: Hashable) -> Row:
    below, above = dict(low.terms), dict(high.terms)
    up, down = below[key], -above[key]
    sums = ((other, down * below.get(other, 0) + up * above.get(other, 0)) for other in below | above)
    terms = tuple((other, factor) for other, factor in sums if factor)
    return Row(terms, down * low.constant + up * high.constant, low.strict or high.strict)


def _eliminated(given: Iterable[Row]) -> list[tuple[Hashable, list[Row]]] | None:
    stages = []
    rows = _reduced(given)
    while rows:
        sides: dict[Hashable, tuple[list[Row], list[Row]]] = {}
        for row in rows:
            for key, factor in row.terms:
                sides.setdefault(key, ([], []))[factor < 0].append(row)
        key, (lows, highs) = min(sides.items(), key=lambda side: len(side[1][0]) * len(side[1][1]))
        if len(lows) * len(highs) > _MOST_ROWS:
            raise TooHard
        stages.append((key, lows + highs))
        gone = set(map(id, lows + highs))
        rest = [row for row in rows if id(row) not in gone]
        rows = _reduced([*rest, *(_combined(low, high, key) for low in lows for high in highs)])
    return None if rows is None else stages


def impossible(rows: Iterable[Row]) -> bool:
    """True only if that is proved."""
    try:
        return _eliminated(rows) is None
    except TooHard:
        return False


def solution(rows: Iterable[Row], usual: Callable[[Any], Fraction]) -> Point | None:
    """A point in round numbers, as near to the `usual` values as the rows allow."""
    try:
        stages = _eliminated(rows)
    except TooHard:
        return None
    point: Point = {}
    for key, own in reversed(stages or ()):
        edges = []
        for row in own:
            factors = dict(row.terms)
            factor = factors.pop(key)
            rest = row.constant + sum(times * point.setdefault(other, usual(other)) for other, times in factors.items())
            edges.append((-rest / factor, factor > 0, row.strict))
        point[key] = _within(edges, usual(key))
    return None if stages is None else point


def _within(edges: list[tuple[Fraction, bool, bool]], usual: Fraction) -> Fraction:
    low = max((edge for edge, is_low, _ in edges if is_low), default=None)
    high = min((edge for edge, is_low, _ in edges if not is_low), default=None)

    def allowed(value: Fraction) -> bool:
        return all(not strict if value == edge else (value > edge) == is_low for edge, is_low, strict in edges)

    if allowed(usual):
        return usual
    if low is None or high is None:
        edge = high if low is None else low
        assert edge is not None
        reach = abs(edge) / 2 or abs(usual) or Fraction(1)
        low, high = (edge - reach, edge) if low is None else (edge, edge + reach)
    return low if low == high else next(filter(allowed, _roundings(low, high)))


def _roundings(low: Fraction, high: Fraction) -> Iterator[Fraction]:
    width = high - low
    step = Fraction(10) ** math.ceil(math.log10(width.numerator) - math.log10(width.denominator))
    while True:
        if low < (value := round((low + high) / 2 / step) * step) < high:
            yield value
        step /= 10
