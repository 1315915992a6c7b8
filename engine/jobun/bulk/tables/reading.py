"""A table file of any kind, told by its content and not by its name."""

from collections.abc import Iterator
from typing import BinaryIO

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, Place
from jobun.bulk.headings import Headings
from jobun.bulk.tables.table import Chunk, Table
from jobun.bulk.tables.text_file import read_text

_PARQUET_ROWS = 500_000


def read_table(file: BinaryIO, name: str, known: Headings, worksheet: str | None = None) -> Table:
    start = file.read(8)
    if start.startswith(b"PK\x03\x04"):
        from jobun.bulk.tables.workbook import read_workbook

        return read_workbook(file, name, known, worksheet)
    if start.startswith(b"\xd0\xcf\x11\xe0"):
        raise JobunError("this is an old xls workbook, or one with a password. Save it as plain xlsx.", Place(name))
    if worksheet is not None:
        raise JobunError("this is not a workbook, so it has no worksheets. Leave out --worksheet.", Place(name))
    return _read_parquet(file, name) if start.startswith(b"PAR1") else read_text(file, name, known)


def _read_parquet(file: BinaryIO, name: str) -> Table:
    damaged = JobunError("this Parquet file is damaged or incomplete. Export it again.", Place(name))
    file.seek(0)
    try:
        table = pl.scan_parquet(file)
        headings, size = table.collect_schema().names(), table.select(pl.len()).collect().item()
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
        raise damaged from None

    def chunks() -> Iterator[Chunk]:
        for start in range(0, max(size, 1), _PARQUET_ROWS):
            try:
                frame = table.slice(start, _PARQUET_ROWS).collect()
            except (pl.exceptions.PolarsError, pl.exceptions.PanicException, OSError):
                raise damaged from None
            yield Chunk(frame, np.arange(frame.height) + start + 1, {}, (start + frame.height) / max(size, 1))

    return Table(headings, Place(name), chunks())
