"""What each value may have come to in someone else's calculation, given the figures that they wrote down.

A value's reach is a few ranges. Each names the wrong figures that it rests on: none, if it differs from the true value
only by rounding. A figure may have been carried on as written or with its unwritten digits, but not as anything between,
so that one coarse figure does not excuse whatever follows it.
"""

import math
from collections.abc import Callable, Iterator
from itertools import islice, product
from typing import Any, NamedTuple

from jobun.auditor.output import display_unit
from jobun.base.errors import JobunError
from jobun.program import Index
from jobun.run.evaluate import Checked, Run
from jobun.run.stops import Stop

Read = tuple[str, Index]
Errors = frozenset[Read]
NO_ERRORS: Errors = frozenset()

_TOUCHING = 5e-3  # ranges nearer than a three-digit rounding are one
_MOST_RANGES = 4  # that rest on the same errors
_MOST_STORIES = 5  # sets of errors kept for one value
_MOST_BOXES = 32
_MOST_MOVED = 12  # operands moved one at a time, to find the corners that give the extremes


class Range(NamedTuple):
    low: Any  # a number; or a choice, a truth or an analysis's results, and then `high` is the same
    high: Any
    errors: Errors = NO_ERRORS

    @property
    def middle(self) -> Any:
        return (self.low + self.high) / 2 if self.is_wide else self.low

    @property
    def is_wide(self) -> bool:
        return isinstance(self.low, float) and bool(self.low < self.high)

    def within(self, low: float, high: float) -> "Range | None":
        if not isinstance(self.low, float) or self.high < low or self.low > high:
            return None
        return self._replace(low=max(self.low, low), high=min(self.high, high))


Box = dict[Read, Range]


class _Probe(Run):
    """Works one clause, and the loop of its root search, on operands that `operand` supplies."""

    def __init__(self, run: Run, target: Read, operand: Callable[[Read], Any]) -> None:
        super().__init__(run.program, {})
        self.given = run.given
        self.target = target
        self.loop = run.nodes[target[0]].loop
        self.operand = operand

    def value(self, name: str, index: Index = ()) -> Any:
        if (name, index) == self.target or (name in self.loop and index not in self.given.get(name, ())):
            return super().value(name, index)
        return self.operand((name, index))


class Reach:
    """`written` turns a value's reach into what was carried on, or gives None if no figure is claimed for it.

    With `digits`, any value that is not claimed may have been rounded to that many.
    """

    def __init__(self, run: Run, written: Callable[[Read, list[Range]], list[Range] | None], digits: int = 0) -> None:
        self.run = run
        self.written = written
        self.digits = digits
        self._reach: dict[Read, list[Range]] = {}
        self._carried: dict[Read, list[Range]] = {}

    def of(self, read: Read) -> list[Range]:
        """What the value's clause gives from the operands as they may have been carried."""
        if read not in self._reach:
            self._reach[read] = self._exact(read)  # stands while it is worked out, should two searches read each other
            if self.run.nodes[read[0]].branches and read[1] not in self.run.given.get(read[0], ()):
                self._reach[read] = self._worked(read)
        return self._reach[read]

    def _exact(self, read: Read) -> list[Range]:
        try:
            value = _plain(self.run.value(*read))
        except (Stop, JobunError):
            return []
        return [Range(value, value)]

    def carried(self, read: Read) -> list[Range]:
        if read not in self._carried:
            ranges = self.of(read)
            written = self.written(read, ranges)
            self._carried[read] = self._tidied(read, self._rounded(read, ranges) if written is None else written)
        return self._carried[read]

    def _rounded(self, read: Read, ranges: list[Range]) -> list[Range]:
        node = self.run.nodes[read[0]]
        if not (self.digits and self._is_measured(read) and node.branches) or read[1] in self.run.given.get(
            read[0], ()
        ):
            return ranges
        factor = display_unit(node, self.run.program.units).factor

        def near(value: float) -> float:
            return float(f"{value / factor:.{self.digits - 1}e}") * factor

        return [
            each._replace(low=min(each.low, near(each.low)), high=max(each.high, near(each.high))) for each in ranges
        ]

    def _is_measured(self, read: Read) -> bool:
        node = self.run.nodes[read[0]]
        return node.role == "value" and node.symbol.kind == "number"

    def _worked(self, target: Read) -> list[Range]:
        operands: dict[Read, list[Range]] = {}
        while True:  # another branch may read other operands
            varied = {read: ranges for read, ranges in operands.items() if len(ranges) > 1 or ranges[0].is_wide}
            found = [each for box in _boxes(varied) for each in self._over(target, box, operands)]
            if all(read in varied or (len(ranges) == 1 and not ranges[0].is_wide) for read, ranges in operands.items()):
                return self._tidied(target, found)

    def _over(self, target: Read, box: Box, operands: dict[Read, list[Range]]) -> list[Range]:
        """One range for each branch taken within the box, so that a jump between branches is not filled in."""
        found: dict[tuple[object, Errors], Range] = {}
        whole = self.run.nodes[target[0]].role == "check" or self._is_measured(target)

        def at(point: dict[Read, float]) -> Any:
            errors: set[Read] = set()

            def operand(read: Read) -> Any:
                if not (ranges := self.carried(read)):
                    return self.run.value(*read)  # raises what stopped it
                chosen = box.get(read) or operands.setdefault(read, ranges)[0]
                errors.update(chosen.errors)
                return point.get(read, chosen.middle)

            probe = _Probe(self.run, target, operand)
            try:
                value = _plain(probe.value(*target))
            except (Stop, JobunError):
                return None
            ranged = whole and isinstance(value, float)
            group = id(probe.taken[target[0]].get(target[1])) if ranged else (len(found),), frozenset(errors)
            low, high = found.get(group, (value, value, None))[:2]
            found[group] = (
                Range(min(low, value), max(high, value), group[1]) if ranged else Range(value, value, group[1])
            )
            return value

        at({})
        wide = {read: each for read, each in box.items() if each.is_wide}
        ends = {read: (each.low, each.high) for read, each in wide.items()}
        for read, each in wide.items() if len(wide) <= _MOST_MOVED else ():
            below, above = at({read: each.low}), at({read: each.high})
            if isinstance(below, float) and isinstance(above, float) and below > above:
                ends[read] = each.high, each.low
        for side in (0, 1) if len(wide) > 1 else ():
            at({read: pair[side] for read, pair in ends.items()})
        return list(found.values())

    def _tidied(self, read: Read, ranges: list[Range]) -> list[Range]:
        """Those that rest on the most errors first, as the calculation most likely ran."""
        stories: dict[Errors, list[Range]] = {}
        for each in ranges:
            if each not in (own := stories.setdefault(each.errors, [])):
                own.append(each)
        order = sorted(stories, key=len, reverse=True)
        order[_MOST_STORIES - 1 : -1] = []
        joins = self._is_measured(read) or self.run.nodes[read[0]].role == "check"
        return [
            each for errors in order for each in (_joined(stories[errors]) if joins else stories[errors][:_MOST_RANGES])
        ]


def _plain(value: Any) -> Any:
    return value.ratio if isinstance(value, Checked) else value


def _joined(ranges: list[Range]) -> list[Range]:
    found = sorted(each for each in ranges if isinstance(each.low, float))

    def gap(at: int) -> float:
        return float(found[at + 1].low - found[at].high) / (max(abs(found[at].high), abs(found[at + 1].low)) or 1.0)

    while len(found) > 1 and (gap(at := min(range(len(found) - 1), key=gap)) <= _TOUCHING or len(found) > _MOST_RANGES):
        found[at : at + 2] = [found[at]._replace(high=max(found[at].high, found[at + 1].high))]
    return found


def _boxes(operands: dict[Read, list[Range]]) -> Iterator[Box]:
    """Every choice of a range for each operand. If they are too many: all as written, all right, and their neighbours."""
    if math.prod(map(len, operands.values())) <= _MOST_BOXES:
        yield from (dict(zip(operands, choice, strict=True)) for choice in product(*operands.values()))
        return
    right = {read: [each for each in ranges if not each.errors] or ranges for read, ranges in operands.items()}
    starts = [
        {read: ranges[end] for read, ranges in source.items()}
        for source, end in ((operands, 0), (right, 0), (right, -1))
    ]
    yield from starts
    if len(operands) <= _MOST_MOVED:
        moves = ((read, each) for read, ranges in operands.items() for each in ranges)
        yield from islice(
            (start | {read: each} for read, each in moves for start in starts[:2] if start[read] != each), _MOST_BOXES
        )
