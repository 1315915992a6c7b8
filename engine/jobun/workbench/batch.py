"""A checked table, kept so that the page can leaf through it."""

import io
from typing import Any

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, Place, shorten
from jobun.bulk.cells import as_text
from jobun.bulk.checker import LOAD
from jobun.bulk.findings import severity
from jobun.bulk.job import Job
from jobun.bulk.tables.writing import write_table
from jobun.bulk.tally import Tally
from jobun.model.case import Case
from jobun.program import Program
from jobun.typeset.numbers import ratio_text
from jobun.workbench.case_data import data_of, to_page

Json = dict[str, Any]

MOST_ROWS = 1_000_000
PAGE = 50


class Batch:
    """`name` is for messages only."""

    def __init__(self, program: Program, case: Case, table: bytes, name: str, lang: str) -> None:
        self.name = name
        self.job = Job(program, case, table, name, lang=lang)
        self.tally = Tally(self.job.checker, self.job.table.headings)
        chunks = []
        for chunk in self.tally.counting(self.job.chunks()):
            chunks.append(chunk)
            if self.job.checker.rows > MOST_ROWS:
                raise JobunError(f"the workbench takes at most {MOST_ROWS:,} rows. Use `jobun batch`.", Place(name))
        self.frame = pl.concat(chunk.frame for chunk in chunks)
        self.lines = np.concatenate([chunk.lines for chunk in chunks])
        self.worst_first = np.lexsort((-self.frame["ratio"].fill_null(0).to_numpy(), -severity(self.frame).astype(int)))
        renamed = self.job.checker.renamed
        self.headings = [renamed.get(heading, heading) for heading in self.job.table.headings]

    def summary(self) -> Json:
        read = {one.heading: {"input": one.key, "reversed": one.sign < 0} for one in self.job.checker.columns}
        return {
            "verdict": self.tally.verdict,
            "counts": self.tally.counts,
            "notes": self.job.notes,
            "columns": [{"heading": heading, **read.get(heading, {})} for heading in self.job.table.headings],
        }

    def page(self, start: int, worst_first: bool, search: str) -> Json:
        """Rows that hold the text `search` in one of the table's own cells."""
        order = self.worst_first if worst_first else np.arange(self.frame.height)
        if search:
            cells = (as_text(self.frame[heading]).fill_null("").str.to_lowercase() for heading in self.headings)
            holds = np.any([cell.str.contains(search.lower(), literal=True).to_numpy() for cell in cells], axis=0)
            order = order[holds[order]]
        rows = [self._row(int(at)) for at in order[max(start, 0) :][:PAGE]]
        return {"rows": rows, "start": start, "size": PAGE, "total": len(order)}

    def _row(self, at: int) -> Json:
        row = self.frame.row(at, named=True)
        return {
            "at": at,
            "line": int(self.lines[at]),
            "cells": ["" if row[heading] is None else shorten(str(row[heading])) for heading in self.headings],
            "verdict": row["verdict"],
            "ratio": "" if row["ratio"] is None else ratio_text(row["ratio"], row["verdict"] == "ok"),
            "governing": row["governing"] or "",
            "load": row[LOAD] if len(self.job.checker.loads) > 1 else "",
            "message": row["message"] or "",
        }

    def case_of(self, at: int) -> Json:
        if not 0 <= at < self.frame.height:
            raise JobunError(f"the table has no row {at}. Choose another.")
        row = self.frame.row(at, named=True)
        label = f"{' '.join(filter(None, self.tally.label(row)))} ({self.name}:{self.lines[at]})".strip()
        return {"label": label, "case": to_page(data_of(self.job.checker.case_of(row, label)))}

    def results(self, form: str) -> bytes:
        file = io.BytesIO()
        write_table([self.frame], file, form, self.job.numeric, self.name)
        return file.getvalue()
