"""A case and a table's columns, ready to check any number of rows."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from jobun.base.errors import NOWHERE, JobunError, Place
from jobun.bulk import findings
from jobun.bulk.cells import as_text, no_unit_text, read_numbers, written
from jobun.bulk.findings import Findings, wanted_values, worse_of
from jobun.bulk.headings import RESULTS, Headings
from jobun.bulk.kernel.scope import outline_of
from jobun.bulk.kernel.stops import varies
from jobun.bulk.keys import find_keys
from jobun.bulk.load_check import Cells, LoadCheck
from jobun.bulk.messages import left_text
from jobun.bulk.usage import Usage, review
from jobun.model.case import Case, Load
from jobun.program import Program, split_key
from jobun.quantities.units import normalise

LOAD = "governing_load"
Chosen = str | Iterable[str]


def headings_for(program: Program, case: Case) -> Headings:
    return Headings(program, case.columns or {}, [normalise(key) for load in case.loads for key in load.inputs])


class Checker:
    """A column takes the place of the case's value. Under several loads, a row's result is its worst.

    Raises JobunError if the case or the headings are unusable. `place` is the table's heading row.
    """

    def __init__(
        self,
        program: Program,
        case: Case,
        headings: Sequence[str],
        values: Chosen = (),
        lang: str = "en",
        place: Place = NOWHERE,
    ) -> None:
        self.program, self.case, self.lang, self.place = program, case, lang, place
        self.columns, self.notes = headings_for(program, case).layout(headings, place)
        self.wanted = wanted_values(program, values)
        keys = {column.key for column in self.columns}
        replaced = keys & {normalise(key) for load in case.loads for key in load.inputs}
        self.loads = _distinct(
            load._replace(inputs={key: text for key, text in load.inputs.items() if normalise(key) not in keys})
            for load in case.loads
        )
        if len(self.loads) > 1:
            self.notes.append(f"Each row is checked under the case's {len(self.loads)} loads; {LOAD} is the worst.")
        # An empty cell must not become a zero load, nor a default that the case had set aside.
        bare = frozenset(
            column.key
            for column in self.columns
            if column.key in program.nodes
            and column.symbol.default is not None
            and (column.key in replaced or (column.is_numeric and column.symbol.default == 0))
        )
        outline = outline_of(program).without_defaults(bare)
        nodes = {key: outline.program.nodes[split_key(key)[0]] for key in keys}
        self._optional = {key for key, node in nodes.items() if node.branches or node.symbol.default is not None}
        self._checks = [LoadCheck(outline, load, self.columns, self.wanted, lang) for load in self.loads]
        self._usages = [Usage(check) for check in self._checks]
        added = [*RESULTS, *[LOAD] * (len(self.loads) > 1), *(wanted.heading for wanted in self.wanted)]
        self.renamed = _out_of_the_way(headings, added)
        self.rows = 0
        self._narrow: list[str] = []  # inputs in 32-bit floats, which stand for their shortest decimals

    @property
    def rows_alone(self) -> int:
        """How many rows the kernel has left to single runs."""
        return sum(check.rows_alone for check in self._checks)

    def results(
        self, frame: pl.DataFrame, faults: Mapping[str, Any] | None = None, break_ties: bool = False
    ) -> pl.DataFrame:
        """The columns to add. `faults` are messages, each with rows that the table's reader could not make out."""
        cells = self._read(frame)
        worst = None
        for check, usage in zip(self._checks, self._usages, strict=True):
            found = check.check(cells, break_ties)
            self._note_empty(cells, found)
            for message, rows in (faults or {}).items():
                found.set(rows, findings.ERROR, np.nan, 0, found.text(message))
            usage.look_at(cells, found)
            columns = found.columns(check.clauses, self.wanted, list(check.constants.words))
            if len(self.loads) > 1:
                names = pl.Series(LOAD, [check.load.name], pl.Enum([load.name for load in self.loads]))
                columns = columns.insert_column(len(RESULTS), names.new_from_index(0, frame.height))
            worst = columns if worst is None else worse_of(worst, columns)
        self.rows += frame.height
        assert worst is not None
        return worst

    def joined(self, frame: pl.DataFrame, results: pl.DataFrame) -> pl.DataFrame:
        return (frame.rename(self.renamed) if self.renamed else frame).hstack(results)

    def finish(self) -> None:
        """An input that every row lacked is a fault of the case, and is raised as one.

        So is a value of the case that keeps a column from having its effect. The last notes are added here.
        """
        for check in self._checks:
            if check.lacking and check.rows_lacking == self.rows:
                check.lacking.message = check.lacking.message.replace("to the case.", "to the case or the table.")
                raise check.lacking
        self.notes += [note for note in review(self._usages) if note not in self.notes]

    def case_of(self, row: Mapping[str, Any], title: str = "") -> Case:
        """The case that `check` would be given for one row of a joined frame, such as `frame.row(7, named=True)`."""
        cells = {column.key: row[self.renamed.get(column.heading, column.heading)] for column in self.columns}
        short = {key: str(np.float32(cells[key])) for key in self._narrow if cells[key] == cells[key] is not None}
        inputs = self._inputs(cells | short)
        loads = tuple(load._replace(inputs=load.inputs | inputs, claimed={}) for load in self.loads)
        block = (self.case.block or {}) | ({"member": title} if title else {})
        return self.case._replace(loads=loads, block=block, claimed={}, columns={})

    def _inputs(self, cells: Mapping[str, Any]) -> dict[str, str]:
        texts = {column.key: written(cells[column.key], column) for column in self.columns}
        return {key: text for key, text in texts.items() if text is not None}

    def _read(self, frame: pl.DataFrame) -> Cells:
        units = self.program.units
        self._narrow = [column.key for column in self.columns if frame[column.heading].dtype == pl.Float32]
        numbers = [(one, read_numbers(frame[one.heading], one, units)) for one in self.columns if one.is_numeric]
        for column, read in numbers if not self.rows else ():
            if read.messages == (message := no_unit_text(column, units),):
                raise JobunError(message, self.place, names=[column.key])
        texts = [column for column in self.columns if not column.is_numeric]
        keys = find_keys(frame, texts) if texts and frame.height else None
        empty = {column.key: read.empty for column, read in numbers if varies(read.empty) and read.empty.any()}
        for at, column in enumerate(texts):
            if keys and any(lacking := [combination[at] is None for combination in keys.texts]):
                empty[column.key] = np.array(lacking).take(keys.rows)
        series = {column.key: _exactly(frame[column.heading]) for column in self.columns}
        return Cells(
            frame.height, numbers, keys, empty, lambda row: self._inputs({k: s[row] for k, s in series.items()})
        )

    def _note_empty(self, cells: Cells, found: Findings) -> None:
        """Say in each row which empty cells took a default or a computed value."""
        optional = [key for key in cells.empty if key in self._optional]
        if not optional:
            return
        marks = pl.DataFrame({"@message": found.message} | {key: cells.empty[key] for key in optional})
        marks = marks.with_row_index("@row").filter(pl.any_horizontal(optional) & (found.verdict != findings.ERROR))
        texts = list(found.texts)
        for message, *flags, rows in marks.group_by("@message", *optional).agg("@row").iter_rows():
            note = left_text([key for key, flag in zip(optional, flags, strict=True) if flag], self.lang)
            found.message[rows] = found.text(" ".join(filter(None, [texts[message], note])))


def _exactly(cells: pl.Series) -> pl.Series:
    """A column whose cells, taken one by one, are what the kernel read."""
    return cells if cells.dtype in (pl.String, pl.Float64) or cells.dtype.is_integer() else as_text(cells)


def _distinct(loads: Iterable[Load]) -> list[Load]:
    """Loads that differed only in what the table gives are one load."""
    found: dict[str, Load] = {}
    for load in loads:
        found.setdefault(repr(sorted(load.inputs.items())), load)
    return list(found.values()) if len(found) > 1 else [load._replace(name="") for load in found.values()]


def _out_of_the_way(headings: Sequence[str], added: list[str]) -> dict[str, str]:
    """New names for the table's own columns that are headed like results."""
    renamed: dict[str, str] = {}
    for heading in (heading for heading in headings if heading in added):
        renamed[heading] = f"input {heading}"
        while renamed[heading] in headings:
            renamed[heading] = f"input {renamed[heading]}"
    return renamed
