"""Full calculation sheets for chosen rows of a table."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

import polars as pl

from jobun import report
from jobun.base.errors import JobunError, Place
from jobun.base.files import write_file
from jobun.bulk.tables.table import Chunk
from jobun.bulk.tally import Tally
from jobun.run.record import run_case

MOST_SHEETS = 5_000


class RowSheets:
    """A row with an error has no sheet."""

    def __init__(self, folder: Path, failing_only: bool) -> None:
        if folder.exists() and not folder.is_dir():
            raise JobunError("this is not a folder. Name a folder for the sheets.", Place(str(folder)))
        self.folder = folder
        self._verdicts = ["ng", "out-of-scope", *([] if failing_only else ["ok", "no-check"])]
        self.rows: list[tuple[int, dict[str, Any]]] = []

    def choosing(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        for chunk in chunks:
            chosen = chunk.frame.select(pl.col("verdict").is_in(self._verdicts).arg_true()).to_series()
            if len(self.rows) + len(chosen) > MOST_SHEETS:
                raise JobunError(f"that would be more than {MOST_SHEETS:,} sheets. Add --worst-by, or split the table.")
            self.rows += [(int(chunk.lines[row]), chunk.frame.row(row, named=True)) for row in chosen]
            yield chunk

    def write(self, tally: Tally, table: str, form: str, lang: str, inputs: list[Path]) -> Iterator[Path]:
        """Yields each file once it is written."""
        try:
            self.folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise JobunError(f"cannot be made ({error.strerror}). Check the path.", Place(str(self.folder))) from None
        digits = len(str(max((line for line, _ in self.rows), default=0)))
        for line, row in self.rows:
            label = " ".join(filter(None, tally.label(row)))
            case = tally.checker.case_of(row, f"{label} ({table}:{line})".strip())
            name = re.sub(r"\W+", "-", f"row {line:0{digits}} {label}")[:70].strip("-")
            path = self.folder / f"{name}.{form}"
            write_file(path, report.render(run_case(tally.checker.program, case), form, lang), inputs)
            yield path
