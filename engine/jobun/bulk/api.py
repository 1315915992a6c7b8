"""Checking many members from Python."""

import warnings
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import polars as pl

from jobun.base.errors import NOWHERE, JobunError, shorten
from jobun.bulk.checker import Checker
from jobun.bulk.headings import split_heading
from jobun.library import Library
from jobun.model.case import CASE, Case, Load
from jobun.python_values import Folders, as_written, listed, unit_text, written_inputs


def batch(
    procedure: str,
    table: Any,
    inputs: Mapping[str, Any] | None = None,
    /,
    *,
    packs: Folders = (),
    amendments: Iterable[str] = (),
    values: str | Iterable[str] = (),
    columns: Mapping[str, Any] | None = None,
    **symbols: Any,
) -> Any:
    """Check each row of a table: a mapping of headings to columns, or a polars or pandas frame.

    Gives the table with `verdict`, `ratio`, `governing`, `message` and the chosen `values` added: a pandas frame for
    a pandas frame, else a polars frame. `columns` maps headings as in a case file, and the other inputs hold for all
    rows. A bad row gets the verdict `error`; unusable headings or shared inputs raise JobunError.
    """
    mapped = as_written(columns or {})
    CASE.fields["columns"].check(mapped, "columns", NOWHERE)
    load = Load("", written_inputs(inputs, symbols), {})
    case = Case(procedure, (load,), amendments=tuple(listed(amendments)), columns=mapped)
    is_pandas = hasattr(table, "iloc") and hasattr(table, "columns")
    frame = None if is_pandas else _frame(table)
    headings = [str(heading) for heading in (table if frame is None else frame).columns]
    checker = Checker(Library(listed(packs)).program_for(case), case, headings, values)
    rows = _with_pandas(table, headings, checker) if frame is None else checker.joined(frame, checker.results(frame))
    checker.finish()
    for note in checker.notes:
        warnings.warn(note, stacklevel=2)
    return rows


def _frame(table: Any) -> pl.DataFrame:
    if isinstance(table, pl.DataFrame | pl.LazyFrame):
        return table if isinstance(table, pl.DataFrame) else table.collect()
    if not isinstance(table, Mapping):
        raise JobunError("the table must be a mapping of headings to columns, or a polars or pandas frame.")
    series = [_series(str(heading), cells) for heading, cells in table.items()]
    if len({len(one) for one in series}) > 1:
        lengths = ", ".join(f"{shorten(one.name)} has {len(one)}" for one in series[:12])
        raise JobunError(f"the columns differ in length ({lengths}). Give a value that all rows share as a keyword.")
    if len({one.name for one in series}) < len(series):
        raise JobunError("two columns have the same heading. Remove one.")
    return pl.DataFrame(series)


def _series(heading: str, cells: Any) -> pl.Series:
    if hasattr(cells, "magnitude") and hasattr(cells, "to_base_units"):
        name, stated = split_heading(heading)
        cells, unit = unit_text(cells)
        if stated:
            raise JobunError(f"{shorten(heading)} has a unit, and so has its pint array. Head it {shorten(name)}.")
        heading = f"{name} [{unit}]" if unit else name
    if isinstance(cells, pl.Series):
        return cells.alias(heading)
    if hasattr(cells, "iloc"):
        return _from_pandas(heading, cells)
    if isinstance(cells, str | Mapping) or not isinstance(cells, Iterable) or getattr(cells, "ndim", 1) != 1:
        raise JobunError(f"{shorten(heading)} is not a column. Give a value that all rows share as a keyword.")
    if isinstance(cells, np.ma.MaskedArray):
        cells = cells.tolist()
    if isinstance(cells, np.ndarray) and cells.dtype != object:
        return pl.Series(heading, cells)
    cells = list(cells)
    kinds = set(map(type, cells)) - {type(None)}
    if kinds <= {int, float, np.float64, np.int64} or kinds in ({str}, {bool}):
        return pl.Series(heading, cells, strict=False)
    return pl.Series(
        heading, [None if cell is None or cell != cell else str(as_written(cell)) for cell in cells], pl.String
    )


def _from_pandas(heading: str, cells: Any) -> pl.Series:
    """Without pyarrow, which polars would ask for."""
    import pandas as pd

    if isinstance(cells.dtype, np.dtype) and cells.dtype.kind in "fiub":
        return pl.Series(heading, cells.to_numpy())
    codes, distinct = pd.factorize(cells)
    texts = pl.Series(heading, [None, *(str(as_written(cell)) for cell in distinct)], pl.String)
    return texts.gather(codes + 1)


def _with_pandas(table: Any, headings: list[str], checker: Checker) -> Any:
    import pandas as pd

    read = [_from_pandas(one.heading, table.iloc[:, headings.index(one.heading)]) for one in checker.columns]
    added = {}
    for column in checker.results(pl.DataFrame(read)):
        if column.dtype in (pl.Float64, pl.Boolean):
            added[column.name] = column.to_numpy()
            continue
        words = column.dtype.categories if isinstance(column.dtype, pl.Enum) else column.unique().drop_nulls()
        words = words.cast(pl.String)
        codes = column.cast(pl.Enum(words)).to_physical().cast(pl.Int32).fill_null(-1).to_numpy()
        added[column.name] = pd.Categorical.from_codes(codes, pd.Index(words.to_list(), dtype="str"))
    return table.rename(columns=checker.renamed).assign(**added)
