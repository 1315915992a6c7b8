"""The rows of a table under one load of the case."""

import math
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from jobun.base.errors import JobunError
from jobun.bulk import findings
from jobun.bulk.cells import Numbers, to_base
from jobun.bulk.findings import Findings, Wanted
from jobun.bulk.headings import Column
from jobun.bulk.kernel import stops
from jobun.bulk.kernel.arithmetic import watching
from jobun.bulk.kernel.blocks import Block, Constants, SharedBlock, Supplied
from jobun.bulk.kernel.formulas import items
from jobun.bulk.kernel.nodes import in_range
from jobun.bulk.kernel.scope import Outline
from jobun.bulk.kernel.stops import UNSETTLED, Codes, both, clear, earlier, only, pick, settled, varies
from jobun.bulk.kernel.verdicts import refusals, worst_of
from jobun.bulk.keys import KeyReader, Keys
from jobun.bulk.messages import beyond_text, empty_at_fault, missing_text
from jobun.bulk.threads import in_threads
from jobun.model.case import Load
from jobun.program import split_key
from jobun.run.inputs import bind
from jobun.run.result import judge
from jobun.run.stops import OutOfScope, Stop

BLOCK = 131_072  # rows: few enough to stay in the processor's cache, enough that threads seldom wait for each other
_SEARCH_BLOCK = 16_384
_MOST_KEPT = 10_000  # messages and words
_NEAR_ONE = 1e-11  # a long decimal may convert to the neighbouring float, so a ratio this close is settled alone


class Cells(NamedTuple):
    """The input columns of some rows, read."""

    size: int
    numbers: list[tuple[Column, Numbers]]
    keys: Keys | None
    empty: dict[str, Any]  # for each input with empty cells, their rows
    inputs_of: Callable[[int], dict[str, str]]


_CONSTANTS: dict[tuple[Outline, str], Constants] = {}


def _constants(outline: Outline, load: Load) -> Constants:
    """Kept between calls, since a study sends many tables with the same shared inputs."""
    key = outline, repr(load.inputs)
    found = _CONSTANTS.get(key)
    if not found or len(found.causes.of) + len(found.words) > _MOST_KEPT:
        if len(_CONSTANTS) > 16:
            _CONSTANTS.clear()
        found = _CONSTANTS[key] = Constants(outline, bind(outline.program, load.inputs, load.place).given)
    return found


class LoadCheck:
    def __init__(self, outline: Outline, load: Load, columns: list[Column], wanted: list[Wanted], lang: str) -> None:
        self.program = program = outline.program
        self.load, self.columns, self.wanted, self.lang = load, columns, wanted, lang
        self.constants = _constants(outline, load)
        given = self.constants.inputs
        self.causes = self.constants.causes
        self.is_alone = any(split_key(column.key)[1] for column in columns)  # a list's item is a column
        plain = [] if self.is_alone else columns
        self.reader = KeyReader(self.constants, [column for column in plain if not column.is_numeric], load.inputs)
        numeric = [column.key for column in plain if column.is_numeric]
        self.key_scope = outline.scope(self.reader.names, given)
        self.row_scope = outline.scope(numeric, given)
        self.clauses = pl.Series("governing", [None, *program.clauses], pl.Enum(list(program.clauses)))
        self._position = {clause: at for at, clause in enumerate([None, *program.clauses])}
        goals = [program.nodes[name] for name in program.goals]
        self._goal_clauses = np.array([self._position[n.branches[0].clause] if n.branches else 0 for n in goals] or [0])
        self._first_check = next((at for at, node in enumerate(goals) if node.role == "check"), 0)
        needed = outline.behind((*program.goals, *(one.name for one in wanted)), frozenset(given))
        has_search = any(program.nodes[name].loop for name in needed & self.row_scope.names)
        # Text columns bring many more arrays to each row.
        self._block_size = _SEARCH_BLOCK if has_search else BLOCK // 2 if self.reader.columns else BLOCK
        self.lacking: JobunError | None = None  # the first complaint of an input that neither case nor table has
        self.rows_lacking = 0
        self.rows_alone = 0
        self._asked: set[Any] = set()  # of the constants
        self._read: set[str] = set()
        self._computed_alone: set[str] = set()

    def read(self) -> set[str]:
        """The names that some row has read. Of a row that ran alone, all that its clauses mention."""
        nodes = self.program.nodes
        alone = {name for one in self._computed_alone for name in (*nodes[one].needs(), *nodes[one].lists)}
        goals = set(self.program.goals) if self._computed_alone else set()
        return self.constants.read_for(frozenset(self._asked)) | self._read | alone | goals

    def check(self, cells: Cells, break_ties: bool = False) -> Findings:
        found = Findings(cells.size, int(self._goal_clauses[self._first_check]), len(self.wanted))
        found.tie_break = np.zeros(cells.size) if break_ties else None
        is_alone = self.is_alone
        try:
            if cells.size and not is_alone:
                with watching():
                    self._fill(cells, found)
        except RecursionError:  # a single run goes deeper
            is_alone = True
        if is_alone:
            found.stop[:], found.is_plain = UNSETTLED, False
        if not found.is_plain:
            self._explain(cells, found)
        return found

    def _fill(self, cells: Cells, found: Findings) -> None:
        supplied, errors = self.reader.read(cells.keys) if cells.keys else ({}, 0)
        shared = SharedBlock(self.constants, len(cells.keys.texts) if cells.keys else 1, self.key_scope, None, supplied)
        fixed = [name for name in self.program.requirements if name not in self.row_scope.names]
        varying = [name for name in self.program.requirements if name in self.row_scope.names]
        refused = refusals(shared, fixed, self.lang)
        faults = [self._fault_codes(numbers) for _, numbers in cells.numbers]
        is_converted = any(column.unit is None or column.unit.factor != 1 for column, _ in cells.numbers)

        def fill(start: int) -> None:
            rows = slice(start, min(start + self._block_size, cells.size))
            keys = cells.keys.rows[rows] if cells.keys else None
            inputs: dict[str, Supplied] = {}
            block = Block(shared, rows.stop - start, self.row_scope, keys, inputs)
            with watching():
                stop = block.gathered(errors)
                for (column, numbers), codes in zip(cells.numbers, faults, strict=True):
                    inputs[column.key], wrong = self._supply(block, column, numbers, rows)
                    stop = earlier(earlier(stop, codes[rows] if varies(codes) else codes), wrong)
                stop = earlier(earlier(stop, block.gathered(refused)), refusals(block, varying, self.lang))
                self._judge(block, stop, is_converted, found, rows)
            with self.constants.lock:
                self._asked.update(shared.asked)
                self._read.update(block.names_read(), shared.names_read())

        in_threads(fill, range(0, cells.size, self._block_size))

    def _fault_codes(self, numbers: Numbers) -> Codes:
        if not any(numbers.messages):
            return 0
        return np.array([0, *(self.causes.error(message) for message in numbers.messages)]).take(numbers.faults)

    def _supply(self, block: Block, column: Column, numbers: Numbers, rows: slice) -> tuple[Supplied, Codes]:
        filled = settled(~numbers.empty[rows]) if varies(numbers.empty) else True
        values, broken = in_range(to_base(numbers.values[rows], numbers.unit, column.sign), column.symbol)
        stop = 0
        for outside, rule in broken:
            if (outside := both(filled, outside)) is not False:
                signed = " once its sign is reversed" * (column.sign < 0)
                message = f"{column.key}: the value is out of range. It must be {rule}{signed}."
                stop = earlier(stop, only(outside, self.causes.error(message)))
        designated, others = block.given(column.key, ())
        if (designated := settled(designated)) is False:
            return (filled, values), stop
        message = f"{column.key}: {self.program.nodes[column.key].set_by} gives it already. Remove one of them."
        stop = earlier(stop, only(both(filled, designated), self.causes.error(message)))
        return (stops.either(filled, designated), pick(filled, values, others)), stop

    def _judge(self, block: Block, stop: Codes, is_converted: bool, found: Findings, rows: slice) -> None:
        ratio, goal, lost = worst_of(block)
        stop = earlier(stop, lost)
        found.ratio[rows] = ratio
        ratio = found.ratio[rows]
        np.greater(ratio, 1, out=found.verdict[rows].view(bool))
        if is_converted and np.count_nonzero(ratio > 1 - _NEAR_ONE) != np.count_nonzero(ratio > 1 + _NEAR_ONE):
            stop = pick(both(abs(ratio - 1) <= _NEAR_ONE, stops.kind(stop) <= stops.BEYOND), UNSETTLED, stop)
        for wanted, values in zip(self.wanted, found.values, strict=True):
            listed = dict(items(block, self.program.nodes[wanted.name].lists)[0]).get(wanted.at, False)
            got = block.value(wanted.name, wanted.at) if listed is not False else stops.stopped(0)
            values[rows] = pick(both(listed, got.stop == 0), got.value, math.nan)
            stop = pick(both(got.stop == UNSETTLED, stops.kind(stop) <= stops.BEYOND), UNSETTLED, stop)
        if found.tie_break is not None:
            found.tie_break[rows] = worst_of(block, self.row_scope.names).ratio
        if varies(goal) or goal != self._first_check:
            found.clause[rows], found.is_plain = self._goal_clauses.take(goal) ^ found.usual_clause, False
        if not clear(stop):
            found.stop[rows], found.is_plain = stop, False
        if np.minimum.reduce(ratio) == -math.inf or not clear(stop):
            unchecked = np.flatnonzero(ratio == -math.inf)
            found.set(unchecked + rows.start, findings.NO_CHECK, math.nan, 0, 0)

    def _explain(self, cells: Cells, found: Findings) -> None:
        """Give each stopped row its verdict and message, once for each cause."""
        rows = np.flatnonzero(found.stop)
        codes = found.stop.take(rows)
        for at, empty in enumerate(cells.empty.values()):  # rows that lack different cells get different messages
            codes = codes ^ (((stops.kind(codes) == stops.MISSING) & empty.take(rows)) << (32 + at % 30))
        order = np.argsort(codes, kind="stable")
        starts = np.flatnonzero(np.diff(codes.take(order), prepend=0))
        for group in np.split(rows.take(order), starts[1:]) if len(rows) else ():
            code = int(found.stop[group[0]])
            cause = self.causes.of.get(code)
            if isinstance(cause, OutOfScope):
                fails = found.verdict[group] == findings.NG
                found.message[group[fails]] = found.text(beyond_text(cause, self.lang, True)) if fails.any() else 0
                clause, message = self._position[cause.branch.clause], found.text(beyond_text(cause, self.lang))
                found.set(group[~fails], findings.OUT_OF_SCOPE, math.nan, clause, message)
            elif cause:
                found.set(group, findings.ERROR, math.nan, 0, found.text(cause))
            elif code == UNSETTLED or not self._alone(cells, found, group, errors_only=True):
                self._each_alone(cells, found, group)

    def _each_alone(self, cells: Cells, found: Findings, rows: Any) -> None:
        alike: dict[tuple[tuple[str, str], ...], list[int]] = {}
        for row in rows.tolist():
            alike.setdefault(tuple(cells.inputs_of(row).items()), []).append(row)
        for same in alike.values():
            self._alone(cells, found, same)
        self.rows_alone += len(rows)

    def _alone(self, cells: Cells, found: Findings, rows: Any, errors_only: bool = False) -> bool:
        """Run the first of the rows as `check` would, and give its result to all of them."""
        inputs = cells.inputs_of(int(rows[0]))
        empty = [column for column in self.columns if column.key not in inputs]
        try:
            if items_lacking := [column.key for column in empty if split_key(column.key)[1]]:
                raise JobunError("", kind="missing", names=items_lacking)
            judged = judge(self.program, self.load._replace(name="", inputs=self.load.inputs | inputs))
        except JobunError as error:
            message = missing_text(error, empty) if error.kind == "missing" else error.message
            if error.kind == "missing" and not empty_at_fault(error, empty):
                self.lacking = self.lacking or error
                self.rows_lacking += len(rows)
            found.set(rows, findings.ERROR, math.nan, 0, found.text(message))
            return True
        if errors_only:
            return False
        self._computed_alone.update(judged.run.stops)  # which has an entry for each node that was computed
        stop = next((outcome for _, _, outcome in judged.outcomes if isinstance(outcome, OutOfScope)), None)
        said = beyond_text(stop, self.lang, judged.verdict == "ng") if stop else None
        ratio = math.nan if judged.ratio is None else judged.ratio
        found.set(
            rows, findings.VERDICTS.index(judged.verdict), ratio, self._position[judged.governing], found.text(said)
        )
        for wanted, values in zip(self.wanted, found.values, strict=True):
            values[rows] = math.nan
            with suppress(Stop, JobunError):
                if wanted.at in judged.run.indices(self.program.nodes[wanted.name].lists):
                    values[rows] = self.constants.number(judged.run.value(wanted.name, wanted.at))
        return True
