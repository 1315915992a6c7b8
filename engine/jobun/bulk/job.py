"""One table file under one case: the door for the command line and the workbench."""

import io
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import BinaryIO, TypeVar

import polars as pl

from jobun.base.errors import JobunError
from jobun.bulk.checker import Checker, Chosen, headings_for
from jobun.bulk.tables.decimals import Decimals
from jobun.bulk.tables.reading import read_table
from jobun.bulk.tables.table import Chunk
from jobun.bulk.tables.titles import unit_notes
from jobun.model.case import Case
from jobun.program import Program

Item = TypeVar("Item")


def _ahead(items: Iterator[Item]) -> Iterator[Item]:
    """Makes the next item while this one is in use, so that reading, checking and writing overlap."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item


class Job:
    """Reads the headings at once, and the rows as `chunks` is consumed. Both raise JobunError."""

    def __init__(
        self,
        program: Program,
        case: Case,
        table: BinaryIO | bytes,
        name: str,
        *,
        values: Chosen = (),
        lang: str = "en",
        worksheet: str | None = None,
        decimal: str | None = None,
    ) -> None:
        file = io.BytesIO(table) if isinstance(table, bytes) else table
        known = headings_for(program, case)
        self.table = read_table(file, name, known, worksheet)
        self.checker = Checker(program, case, self.table.headings, values, lang, self.table.place)
        numeric = [column for column in self.checker.columns if column.is_numeric]
        self._titles = unit_notes(self.table.titles, numeric, known)
        self._decimals = Decimals([column.heading for column in numeric], self.table.separator, decimal, name)
        # Without a unit in its heading, a column's cells hold their own and stay text.
        self.numeric = [self.checker.renamed.get(one.heading, one.heading) for one in numeric if one.unit]

    @property
    def notes(self) -> list[str]:
        """Complete once all rows are checked."""
        return [*self.table.notes, *self._titles, *self._decimals.notes, *self.checker.notes]

    def chunks(self, break_ties: bool = False) -> Iterator[Chunk]:
        """The table's rows with their results, in order. `break_ties` adds the column that `tally.worst_by` needs."""
        return _ahead(self._checked(break_ties))

    def _checked(self, break_ties: bool) -> Iterator[Chunk]:
        for chunk, numbers in _ahead(map(self._decimals.tidy, self.table.chunks)):
            results = self.checker.results(chunk.frame.with_columns(*numbers.values()), chunk.faults, break_ties)
            yield chunk._replace(frame=self.checker.joined(chunk.frame, results))
        if not self.checker.rows:
            raise JobunError("the table has no rows below its heading. Add the rows to check.", self.table.place)
        self.checker.finish()

    def frame(self) -> pl.DataFrame:
        """All rows at once. `checker.case_of(frame.row(n, named=True))` is the case of one of them."""
        return pl.concat(chunk.frame for chunk in self.chunks())
