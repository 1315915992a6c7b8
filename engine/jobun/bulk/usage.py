"""What the rows made of the columns and of the case's inputs: which were read, and which stood in for a clause."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, shorten
from jobun.bulk import findings
from jobun.bulk.findings import Findings
from jobun.bulk.headings import IGNORE, Column, in_place_text, quoted
from jobun.bulk.kernel.watched import WatchedRun
from jobun.bulk.load_check import Cells, LoadCheck
from jobun.program import Index, Node, split_key
from jobun.run.evaluate import Run
from jobun.run.inputs import Typed, bind
from jobun.run.result import overrides
from jobun.run.stops import Missing, Stop

_MOST_KINDS = 200  # of row that are looked at


class Usage:
    """Of one load. The kernel tells what was read; one row of each kind tells what stands in for a clause."""

    def __init__(self, check: LoadCheck) -> None:
        self.check, self.program = check, check.program
        self.outline, given, nodes = check.constants.outline, check.constants.inputs, check.program.nodes
        self.columns = {split_key(column.key)[0]: column for column in check.columns}
        self.given = [name for name in given if nodes[name].set_by not in given and name not in self.columns]
        self._untold = {
            name for name in (*self.given, *self.columns) if nodes[name].branches and nodes[name].symbol.kind != "list"
        }
        self.overriding: set[str] = set()
        self.fixed: dict[str, tuple[Typed, Column, bool]] = {}  # the column that its clause reads; whether to refuse
        self.has_results = False
        self._kinds: set[Any] = set()

    def look_at(self, cells: Cells, found: Findings) -> None:
        if not cells.size:
            return
        sound = None if found.is_plain else found.verdict != findings.ERROR
        if not self.has_results:
            self.has_results = sound is None or bool((sound & (found.verdict != findings.OUT_OF_SCOPE)).any())
        for inputs in self._samples(cells, sound) if self._untold else ():
            kind = tuple((key, "" if self._is_numeric(key) else _form(text)) for key, text in inputs.items())
            if kind not in self._kinds and len(self._kinds) < _MOST_KINDS:
                with suppress(JobunError, RecursionError):
                    self._probe(inputs)
                    self._kinds.add(kind)

    def _is_numeric(self, key: str) -> bool:
        return self.columns[split_key(key)[0]].is_numeric

    def _samples(self, cells: Cells, sound: Any) -> Iterator[dict[str, str]]:
        """A row for each pattern of empty cells, under each combination of texts that has that pattern."""
        rows = [0] if sound is None else [int(np.argmax(sound))] * bool(sound.any())
        if cells.empty:
            marks = pl.DataFrame(cells.empty).with_row_index("@row")
            marks = marks if sound is None else marks.filter(sound)
            rows = marks.group_by(*cells.empty).agg(pl.min("@row"))["@row"].sort().head(_MOST_KINDS).to_list()
        keys = [column.key for column in self.check.columns if not column.is_numeric]
        for row in rows:
            inputs = cells.inputs_of(row)
            yield inputs
            for texts in cells.keys.texts[: 10 * _MOST_KINDS] if cells.keys else ():
                filled = {key: text for key, text in zip(keys, texts, strict=True) if text is not None}
                if all((key in filled) == (key in inputs) for key in keys):
                    yield inputs | filled

    def _probe(self, cells: dict[str, str]) -> None:
        bound = bind(self.program, self.check.load.inputs | cells, self.check.load.place)
        run = Run(self.program, bound.given)
        for key, typed in bound.typed.items():
            if typed.name not in self._untold or typed.designation:
                continue
            node = self.program.nodes[typed.name]
            is_override = overrides(run, node, typed.at)
            self.overriding |= {node.name} if is_override else set()
            if key not in cells and not self.fixed.get(key, (False,))[-1] and not _only_repeats(node):
                column, is_missing = self._column_behind(run, node, typed.at)
                if column and (is_override or not is_missing):
                    # A usual factor such as 1 may be meant for every row. An area or a strength is one row's own.
                    is_factor = node.name in self.program.inputs and not any(node.symbol.unit.dimension)
                    self.fixed[key] = typed, column, is_override and not is_factor

    def _column_behind(self, run: Run, node: Node, at: Index) -> tuple[Column | None, bool]:
        """A column that the clause would read, and whether the clause lacks an input."""
        others = {index: value for index, value in run.given[node.name].items() if index != at}
        watched, is_missing = WatchedRun(self.program, run.given | {node.name: others}), False
        try:
            watched.value(node.name, at)
        except Stop as stop:
            is_missing = isinstance(stop, Missing)
        read = self._with_designations(watched.read)
        return next((one for name, one in self.columns.items() if name in read - {node.name}), None), is_missing

    def _with_designations(self, names: set[str]) -> set[str]:
        return names | {self.program.nodes[name].set_by for name in names}

    def read(self) -> set[str]:
        """The inputs that some row's checks read. One that only a requirement reads is not among them."""
        goals = (*self.program.goals, *(wanted.name for wanted in self.check.wanted))
        behind = self.outline.behind(goals, frozenset(self.given))
        return self._with_designations(self.check.read() & behind)

    def displacing(self, name: str, read: set[str]) -> list[str]:
        """The case's inputs whose clauses would have led to `name`."""
        nodes, given = self.program.nodes, frozenset(self.given)
        behind = {one: self.outline.behind((one,), given - {one}) for one in self.given if one in read}
        return [one for one, names in behind.items() if nodes[one].branches and name in names]


def _form(text: str) -> str:
    return re.sub(r"(?<=[-x×*])[\d.]+", "", text)


def _only_repeats(node: Node) -> bool:
    """As a length about one axis repeats the length, unless it is given."""
    return all(branch.terms and branch.terms[0].op == "name" for branch in node.branches)


def review(usages: list[Usage]) -> list[str]:
    """Notes for the user. Raises JobunError where a value of the case keeps a column from having its effect."""
    reads = [(usage, usage.read()) for usage in usages if usage.has_results]
    if not reads:
        return []
    notes, columns = [], usages[0].columns
    for name, column in columns.items():
        if any(name in read for _, read in reads):
            notes += [in_place_text(column)] * any(name in usage.overriding for usage in usages)
            continue
        for usage, read in reads:
            if names := usage.displacing(name, read):
                listed = shorten(" and ".join(names), 200)
                raise JobunError(
                    f"the column {quoted(column.heading)} would have no effect, because the case gives {listed}. "
                    f"Remove {listed} from the case, or map the column to {IGNORE} under `columns`.",
                    usage.check.load.place,
                    names=[column.key, *names],
                )
        notes.append(f"The column {quoted(column.heading)} has no effect: no row's checks read {column.key}.")
    for usage, read in reads:
        notes += _of_the_case(usage, read, {name for _, names in reads for name in names}, len(usages))
    return list(dict.fromkeys(notes))


def _of_the_case(usage: Usage, read: set[str], read_at_all: set[str], loads: int) -> Iterator[str]:
    for key, (typed, column, is_refused) in usage.fixed.items():
        cause = f"{key} depends on the column {quoted(column.heading)}"
        if typed.name in read and is_refused:
            remedy = "Remove it from the case, or give it as a column."
            raise JobunError(f"{cause}, so one value cannot hold for all rows. {remedy}", typed.place, names=[key])
        if typed.name in read:
            yield f"{cause}, but the case gives one value for all rows. Check that it holds for each."
    nodes = usage.program.nodes
    told = {typed.name for typed, _, _ in usage.fixed.values()}
    in_place = [name for name in usage.given if name in usage.overriding and name in read and name not in told]
    # The values of a list that is itself unused need no naming.
    unused = [name for name in usage.given if name not in read and read.issuperset(nodes[name].lists)]
    under = f" under {shorten(usage.check.load.name)}" * (loads > 1)
    for label, names in (
        ("Given in place of a clause", in_place),
        ("Given but not used", [name for name in unused if name not in read_at_all]),
        (f"Given but not used{under}", [name for name in unused if name in read_at_all]),
    ):
        if names:
            yield f"{label}: {shorten(', '.join(names), 200)}"
