"""Text columns, such as the section and the grade. Each combination that occurs is read once."""

from typing import Any, NamedTuple

import numpy as np
import polars as pl

from jobun.base.errors import JobunError
from jobun.bulk.cells import as_text, written
from jobun.bulk.headings import Column
from jobun.bulk.kernel.blocks import Constants, Supplied
from jobun.bulk.kernel.stops import Codes, settled
from jobun.expr.tree import Value
from jobun.run.inputs import bind

_MOST_COUNTED = 1 << 20  # combinations, above which sorting takes less memory than counting
_MOST_KEPT = 100_000


class Keys(NamedTuple):
    texts: list[tuple[str | None, ...]]  # of each combination, column by column
    rows: Any  # each row's combination


def find_keys(frame: pl.DataFrame, columns: list[Column]) -> Keys:
    cells = pl.DataFrame([as_text(frame[column.heading]).alias(str(at)) for at, column in enumerate(columns)])
    words, codes = _coded(cells)
    rows: Any = np.zeros(frame.height, np.intp)
    texts: list[tuple[str | None, ...]] = [()]
    for column, own, known in zip(columns, codes, words, strict=True):
        rows *= len(known)
        rows += own
        if len(texts) * len(known) <= _MOST_COUNTED:
            occurs = np.zeros(len(texts) * len(known), bool)
            occurs[rows] = True
            present = np.flatnonzero(occurs)
            rows = rows if len(present) == len(occurs) else (np.cumsum(occurs) - 1).take(rows)
        else:
            present, rows = np.unique(rows, return_inverse=True)
        read = [written(word, column) for word in known]
        texts = [(*texts[at // len(known)], read[at % len(known)]) for at in present.tolist()]
    return Keys(texts, rows)


def _coded(cells: pl.DataFrame) -> tuple[list[list[str]], list[Any]]:
    """Each column's distinct texts, and each row's position among them."""
    cells = cells.fill_null("") if any(column.null_count() for column in cells) else cells
    # A sample nearly always hold every text, which saves a pass over the rest.
    for sample in (cells.gather_every(max(1, cells.height // 2000)), cells):
        words = [column.unique() for column in sample]
        coded = cells.select(pl.col(known.name).cast(pl.Enum(known), strict=False).to_physical() for known in words)
        if not any(column.null_count() for column in coded):
            break
    return [known.to_list() for known in words], [column.to_numpy() for column in coded]


class KeyReader:
    """Binds combinations together with the case's own `inputs`, so that a clash between them is found."""

    def __init__(self, constants: Constants, columns: list[Column], inputs: dict[str, Any]) -> None:
        self.constants = constants
        self.columns = columns
        self.inputs = inputs
        fields = [name for column in columns for name in column.symbol.fields()]
        named = dict.fromkeys((*(column.key for column in columns), *fields))
        self.names = [name for name in named if constants.given(name, ())[0] is False]
        self._read: dict[tuple[str | None, ...], tuple[list[Value], int]] = {}

    def _one(self, texts: tuple[str | None, ...]) -> tuple[list[Value], int]:
        cells = {column.key: text for column, text in zip(self.columns, texts, strict=True) if text is not None}
        try:
            given, code = bind(self.constants.program, self.inputs | cells).given, 0
        except JobunError as error:
            given, code = {}, self.constants.causes.error(error.message)
        return [self.constants.number(given[name][()]) if name in given else np.nan for name in self.names], code

    def read(self, keys: Keys) -> tuple[dict[str, Supplied], Codes]:
        """For each combination: the inputs that it gives, and its error."""
        if len(self._read) > _MOST_KEPT:
            self._read.clear()
        self._read.update((texts, self._one(texts)) for texts in keys.texts if texts not in self._read)
        table = np.array([self._read[texts][0] for texts in keys.texts], float).T.copy()
        codes = np.array([self._read[texts][1] for texts in keys.texts])
        supplied = {name: (settled(~np.isnan(own)), own) for name, own in zip(self.names, table, strict=True)}
        return supplied, codes if codes.any() else 0
