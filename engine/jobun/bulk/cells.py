"""A column's cells as numbers, by the rules of a case file."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from jobun.base.errors import shorten
from jobun.bulk.headings import Column
from jobun.quantities.numbers import read_quantity, split_number, unit_for
from jobun.quantities.units import ONE, QuantityError, Unit, UnitTable, normalise, pretty

EMPTY = ("", "-", "--")
_LONG_COLUMN = 10_000
_LARGEST = 1e200
_WITH_UNIT = r"^([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?) *([A-Za-wyzµ%°].*)$"


class Numbers(NamedTuple):
    values: Any  # in `unit`, before the column's sign; NaN where there is none
    unit: Unit
    empty: Any = False  # a mask of the rows, or False
    faults: Any = 0  # each row's position in `messages`, from 1
    messages: tuple[str, ...] = ()


def to_base(values: Any, unit: Unit, sign: int = 1) -> Any:
    """In N and mm. A decimal of ordinary length converts exactly, as in a case file: 0.0041 m is 4.1 mm to the bit."""
    if unit.numerator == unit.denominator:
        return values if sign > 0 else -values
    power = round(math.log10(unit.factor))
    # Nine decimals, or six where the factor's own digits take up the rest of a float.
    scale = 10 ** min(22, max(9 if unit.factor == 10.0**power else 6, power + 3))
    common = math.gcd(unit.numerator, unit.denominator * scale)
    above, below = float(sign * unit.numerator // common), float(unit.denominator * scale // common)
    if len(values) > _LONG_COLUMN:
        sample = values[:: len(values) // 64]
        if np.count_nonzero(np.rint(sample * float(scale)) / float(scale) == sample) < 8:
            return values * (sign * unit.factor)  # computed numbers, which have no decimal to be true to
    digits = values * float(scale)
    np.rint(digits, out=digits)
    converted = digits / float(scale)
    is_short = converted == values
    if (count := np.count_nonzero(is_short)) == len(values):
        return np.divide(digits if above == 1 else np.multiply(digits, above, out=digits), below, out=digits)
    np.multiply(values, sign * unit.factor, out=converted)
    if count:
        short = np.flatnonzero(is_short)
        converted[short] = digits.take(short) * above / below
    return converted


def each_distinct(texts: pl.Series, chosen: pl.Series, change: Callable[[str], str | None]) -> pl.Series:
    """`change` applied to the chosen cells, once for each text."""
    old = texts.filter(chosen).unique().drop_nulls()
    return texts.replace(old, pl.Series([change(text) for text in old], dtype=pl.String)) if len(old) else texts


def plain(texts: pl.Series) -> pl.Series:
    """Half-width and trimmed, with null for an empty cell."""
    texts = each_distinct(texts, texts.str.len_bytes() != texts.str.len_chars(), normalise).str.strip_chars()
    return texts.set(texts.is_in(EMPTY).fill_null(False), None)


def as_text(cells: pl.Series) -> pl.Series:
    """Any column as text. A whole float has no `.0`, since it may stand for a choice or a flag."""
    if cells.dtype.is_float():
        return cells.fill_nan(None).cast(pl.String).str.strip_suffix(".0")
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:
        return pl.Series(cells.name, [None if cell is None else str(cell) for cell in cells.to_list()], pl.String)


def read_numbers(cells: pl.Series, column: Column, units: UnitTable) -> Numbers:
    if cells.dtype == pl.Float64 or cells.dtype.is_integer():
        floats = cells.cast(pl.Float64)
    else:  # a 32-bit 0.04 too, which stands for the decimal
        cells = as_text(cells)
        floats = cells.cast(pl.Float64, strict=False)
    values = floats.to_numpy()
    with np.errstate(all="ignore"):
        is_ordinary = not floats.null_count() and np.einsum("i,i", values, values) < math.inf  # in one pass
    if column.unit and is_ordinary:
        return Numbers(values, column.unit)
    if column.unit and floats.null_count() == cells.null_count() and not (abs(values) >= _LARGEST).any():
        empty = np.isnan(values)
        if cells.dtype != pl.String or np.count_nonzero(empty) == cells.null_count():
            return Numbers(values, column.unit, empty)
    return _read_texts(plain(as_text(cells)), column, units)


def _read_texts(texts: pl.Series, column: Column, units: UnitTable) -> Numbers:
    """For a column with units in its cells, fractions, or cells that are no numbers."""
    empty = texts.is_null().to_numpy()
    values = texts.cast(pl.Float64, strict=False).to_numpy(writable=True)
    faults, messages = np.zeros(len(texts), np.int64), []
    values[~(abs(values) < _LARGEST)] = math.nan
    if column.unit:
        values = to_base(values, column.unit)
    elif (unitless := ~np.isnan(values) & (values != 0)).any():
        faults[unitless], values[unitless] = 1, math.nan
        messages.append(no_unit_text(column, units))
    left = np.flatnonzero(np.isnan(values) & ~empty & (faults == 0))
    parts = texts.gather(left).str.extract_groups(_WITH_UNIT).struct.unnest()
    for text in parts["2"].drop_nulls().value_counts(sort=True)["2"].head(20):
        rows = (parts["2"] == text).fill_null(False)
        numbers = parts["1"].filter(rows).cast(pl.Float64).to_numpy()
        try:
            unit = unit_for(split_number(f"1 {text}").rest, column.symbol.unit, units)
        except QuantityError:
            continue
        values[left[rows.to_numpy()]] = to_base(np.where(abs(numbers) < _LARGEST, numbers, math.nan), unit)
    left = left[np.isnan(values[left])]
    rest = texts.gather(left)
    distinct = rest.unique(maintain_order=True)
    read = [_read_one(text, column, units) for text in distinct]
    which = rest.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.int64)
    values[left] = np.array([value for value, _ in read]).take(which)
    faults[left] = np.where(np.isnan(values[left]), which + len(messages) + 1, 0)
    return Numbers(values, ONE, empty, faults, (*messages, *(message for _, message in read)))


def no_unit_text(column: Column, units: UnitTable) -> str:
    usual = pretty(units.display.get(column.symbol.unit.text, column.symbol.unit.text))
    example = f"{shorten(column.heading)} [{usual}]"
    return f"{column.key}: the number has no unit. Head the column like `{example}`, or give `unit` under `columns`."


def _read_one(text: str, column: Column, units: UnitTable) -> tuple[float, str]:
    try:
        value = read_quantity(_with_unit(text, column), column.symbol.unit, units)
    except QuantityError as error:
        return math.nan, f"{column.key}: {error}"
    if abs(value) >= _LARGEST:
        return math.nan, f"{column.key}: the number is too large. Check its power of ten."
    return value, ""


def _with_unit(text: str, column: Column) -> str:
    return f"{text} {column.unit.text}".strip() if column.unit and not split_number(text).rest else text


def written(cell: Any, column: Column) -> str | None:
    """The cell as a case file would have it, or None if it is empty."""
    if cell is None or cell != cell or normalise(text := str(cell)) in EMPTY:
        return None
    text = text.removesuffix(".0") if isinstance(cell, float) else text.strip()
    try:
        if not column.is_numeric:
            return text
        text = _with_unit(normalise(text), column)
        is_reversed = column.sign < 0 and split_number(text).numerator
    except QuantityError:
        return text
    return (text[1:].lstrip() if text[0] == "-" else "-" + text.lstrip("+")) if is_reversed else text
