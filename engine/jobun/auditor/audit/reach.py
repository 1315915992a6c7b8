"""What each value may have come to in someone else's calculation, given the figures that they wrote down.

A value's reach is a few ranges. Each names the wrong figures that it rests on: none, if it differs from the true value
only by rounding. A figure may have been carried on as written or with its unwritten digits, but as nothing between,
so that one coarse figure does not excuse whatever follows it.
"""

import math
from collections.abc import Callable, Collection, Iterator
from itertools import islice, product
from typing import Any, NamedTuple

from jobun.auditor.output import display_unit
from jobun.base.errors import JobunError
from jobun.program import Index, Program
from jobun.run.evaluate import Checked, Run
from jobun.run.stops import Stop

Read = tuple[str, Index]
Errors = frozenset[Read]
NO_ERRORS: Errors = frozenset()

_TOUCHING = 5e-3  # ranges nearer than a three-digit rounding are one
_MOST_RANGES = 4  # that rest on the same errors
_MOST_STORIES = 5  # sets of errors kept for one value
_MOST_BOXES = 32
_LONG_LOOP = 100  # values
_MOST_MOVED = 12  # operands moved one at a time, to find the corners that give the extremes


class Range(NamedTuple):
    """Of numbers; or one choice, truth or analysis's results, which is then all three."""

    low: Any
    high: Any
    usual: Any  # what comes of carrying every figure on just as it was rounded
    errors: Errors = NO_ERRORS

    @property
    def is_wide(self) -> bool:
        return isinstance(self.low, float) and bool(self.low < self.high)

    def within(self, low: float, high: float) -> "Range | None":
        if not isinstance(self.low, float) or self.high < low or self.low > high:
            return None
        return Range(max(self.low, low), min(self.high, high), min(max(self.usual, low), high), self.errors)


def point_at(value: Any, errors: Errors = NO_ERRORS) -> Range:
    return Range(value, value, value, errors)


Box = dict[Read, Range]


class _Probe(Run):
    """Works one clause, the loop of its root search and the values that it `passes`, on what `operand` supplies."""

    def __init__(self, run: Run, target: Read, operand: Callable[[Read], Any], passes: Callable[[Read], bool]) -> None:
        super().__init__(run.program, {})
        self.given = run.given
        self.target = target
        self.loop = run.nodes[target[0]].loop
        self.operand = operand
        self.passes = passes

    def value(self, name: str, index: Index = ()) -> Any:
        read = name, index
        if read == self.target or self.passes(read) or (name in self.loop and index not in self.given.get(name, ())):
            return super().value(name, index)
        return self.operand(read)


class Reach:
    """`written` turns the reach of a value that is `claimed` into what may have been carried on.

    With `digits`, any value that is not claimed may have been rounded to that many.
    """

    def __init__(
        self, run: Run, claimed: Collection[Read], written: Callable[[Read, list[Range]], list[Range]], digits: int = 0
    ) -> None:
        self.run = run
        self.claimed = claimed
        self._affected = set() if digits else _following(run.program, {name for name, _ in claimed})
        nodes = run.nodes
        self._between = {name for name in self._affected if not nodes[name].loop and nodes[name].role == "value"}
        self.written = written
        self.digits = digits
        self._reach: dict[Read, list[Range]] = {}
        self._carried: dict[Read, list[Range]] = {}

    def of(self, read: Read) -> list[Range]:
        """What the value's clause gives from the operands as they may have been carried."""
        if read not in self._reach:
            self._reach[read] = self._exact(read)  # stands while it is worked out, should two searches read each other
            if self._is_computed(read) and (self.digits or read[0] in self._affected):
                self._reach[read] = self._worked(read)
        return self._reach[read]

    def _exact(self, read: Read) -> list[Range]:
        try:
            value = _plain(self.run.value(*read))
        except (Stop, JobunError):
            return []
        return [point_at(value)]

    def carried(self, read: Read) -> list[Range]:
        if read not in self._carried:
            ranges = self.of(read)
            carry = self.written if read in self.claimed else self._rounded
            self._carried[read] = self._tidied(read, carry(read, ranges))
        return self._carried[read]

    def _rounded(self, read: Read, ranges: list[Range]) -> list[Range]:
        if not (self.digits and self._is_measured(read) and self._is_computed(read)):
            return ranges
        factor = display_unit(self.run.nodes[read[0]], self.run.program.units).factor

        def near(value: float) -> float:
            return float(f"{value / factor:.{self.digits - 1}e}") * factor

        return [
            Range(min(low, near(low)), max(high, near(high)), near(usual), errors)
            for low, high, usual, errors in ranges
        ]

    def _is_computed(self, read: Read) -> bool:
        return bool(self.run.nodes[read[0]].branches) and read[1] not in self.run.given.get(read[0], ())

    def _is_passed_through(self, read: Read) -> bool:
        """Values between figures are worked afresh in each trial. Ranges of their own would count a rounding twice."""
        return not self.digits and read[0] in self._between and read not in self.claimed and self._is_computed(read)

    def _is_measured(self, read: Read) -> bool:
        node = self.run.nodes[read[0]]
        return node.role == "value" and node.symbol.kind == "number"

    def _is_dear(self, target: Read) -> bool:
        """An analysis, or a search with a long loop, is tried only at a few points."""
        node = self.run.nodes[target[0]]
        return node.role == "analysis" or sum(len(self.run.known[name]) for name in node.loop) > _LONG_LOOP

    def _worked(self, target: Read) -> list[Range]:
        operands: dict[Read, list[Range]] = {}
        while True:  # another branch may read other operands
            varied = {read: ranges for read, ranges in operands.items() if len(ranges) > 1 or ranges[0].is_wide}
            found = [
                each for box in _boxes(varied, self._is_dear(target)) for each in self._over(target, box, operands)
            ]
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
                return point.get(read, chosen.usual)

            probe = _Probe(self.run, target, operand, self._is_passed_through)
            try:
                value = _plain(probe.value(*target))
            except (Stop, JobunError):
                return None
            ranged = whole and isinstance(value, float)
            group = id(probe.taken[target[0]].get(target[1])) if ranged else (len(found),), frozenset(errors)
            each = found.setdefault(group, point_at(value, group[1]))
            if ranged:
                found[group] = each._replace(low=min(each.low, value), high=max(each.high, value))
            return value

        at({})
        wide = {read: each for read, each in box.items() if each.is_wide}
        ends = {read: (each.low, each.high) for read, each in wide.items()}
        for read, each in wide.items() if len(wide) <= (1 if self._is_dear(target) else _MOST_MOVED) else ():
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
    """Those that touch are made one. They keep their order, and the earlier of two gives the usual value."""
    found = sorted((each.low, at, each) for at, each in enumerate(ranges) if isinstance(each.low, float))

    def gap(at: int) -> float:
        below, above = found[at][2].high, found[at + 1][2].low
        return float(above - below) / (max(abs(below), abs(above)) or 1.0)

    while len(found) > 1:
        at = min(range(len(found) - 1), key=gap)
        if gap(at) > _TOUCHING and len(found) <= _MOST_RANGES:
            break
        pair = found[at : at + 2]
        _, rank, first = min(pair, key=lambda entry: entry[1])
        low, high = pair[0][0], max(entry[2].high for entry in pair)
        found[at : at + 2] = [(low, rank, first._replace(low=low, high=high))]
    return [entry[2] for entry in sorted(found, key=lambda entry: entry[1])]


def _following(program: Program, names: set[str]) -> set[str]:
    """The nodes that may read one of these, at any remove, and those themselves."""
    readers: dict[str, list[str]] = {}
    for name, node in program.nodes.items():
        for need in (*node.needs(), *node.lists):
            readers.setdefault(need, []).append(name)
    found, queue = set(names), list(names)
    for name in queue:
        queue += [reader for reader in readers.get(name, ()) if reader not in found]
        found.update(readers.get(name, ()))
    return found


def _boxes(operands: dict[Read, list[Range]], few: bool) -> Iterator[Box]:
    """Every choice of one range for each operand; of too many, all as written, all right, and their neighbours."""
    if math.prod(map(len, operands.values())) <= (4 if few else _MOST_BOXES):
        yield from (dict(zip(operands, choice, strict=True)) for choice in product(*operands.values()))
        return
    right = {read: [each for each in ranges if not each.errors] or ranges for read, ranges in operands.items()}
    starts = [
        {read: ranges[end] for read, ranges in source.items()}
        for source, end in ((operands, 0), (right, 0), (right, -1))
    ]
    yield from starts
    if len(operands) <= _MOST_MOVED and not few:
        moves = ((read, each) for read, ranges in operands.items() for each in ranges)
        yield from islice(
            (start | {read: each} for read, each in moves for start in starts[:2] if start[read] != each), _MOST_BOXES
        )
