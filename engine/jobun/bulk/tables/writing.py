"""Results as CSV, xlsx or Parquet, written piece by piece."""

import io
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any, BinaryIO, cast

import polars as pl

from jobun.base.errors import JobunError, Place
from jobun.bulk.cells import as_text

FORMATS = ("csv", "xlsx", "parquet")
XLSX_ROWS = 1_048_575  # below the heading
_XLSX_CELL = 32_767  # characters
# A spreadsheet would run these. Load names such as +X and -Y can do no harm, and stay as they are.
_FORMULA = r"(?s)^[ \t\r\n]*(?:[=@]|[-+].*[(|!])"
_PLAIN_NUMBER = r"^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*[1-9])?$"
_FILLS = {"ng": "#FFC7CE", "error": "#FFC7CE", "out-of-scope": "#FFEB9C"}


def format_of(path: Path) -> str:
    form = path.suffix.lower().removeprefix(".").replace("pq", "parquet")
    if form not in FORMATS:
        raise JobunError("the suffix names no format. End it in .csv, .xlsx or .parquet.", Place(str(path)))
    return form


def write_table(frames: Iterable[pl.DataFrame], file: BinaryIO, form: str, numeric: list[str], name: str = "") -> None:
    """`numeric` are the headings of inputs that are numbers, though they may be held as text."""
    if form == "csv":
        for at, frame in enumerate(frames):
            # polars would report a closed pipe as any other failure, so Python writes to pipes.
            target = file if file.seekable() else io.BytesIO()
            _for_csv(frame, numeric).write_csv(target, include_bom=not at, include_header=not at)
            if target is not file:
                file.write(cast(io.BytesIO, target).getvalue())
    elif form == "xlsx":
        _write_xlsx(_gathered(frames, name), file, numeric)
    else:
        with tempfile.TemporaryDirectory() as folder:
            parts: list[Path] = []
            for frame in frames:
                parts.append(Path(folder, f"{len(parts)}.parquet"))
                typed = [_numbers(frame[heading]) for heading in numeric if frame.schema[heading] == pl.String]
                frame.with_columns(typed).write_parquet(parts[-1], compression="lz4", statistics=False)
            pl.scan_parquet(parts, glob=False).sink_parquet(file)


def _numbers(texts: pl.Series) -> pl.Series:
    return texts.cast(pl.Float64, strict=False)


def _for_csv(frame: pl.DataFrame, numeric: list[str]) -> pl.DataFrame:
    errors = (frame["verdict"] == "error").arg_true()  # elsewhere, the numeric columns hold numbers
    columns = [
        one if one.name in numeric and _is_inert(one.gather(errors)) else _inert(one)
        for one in (as_text(one) if one.dtype.is_nested() or one.dtype == pl.Binary else one for one in frame)
    ]
    safe = pl.DataFrame(columns)
    safe.columns = _inert(pl.Series(frame.columns)).to_list()
    return safe


def _is_inert(cells: pl.Series) -> bool:
    if isinstance(cells.dtype, pl.Enum | pl.Categorical):
        cells = (
            cells.dtype.categories if isinstance(cells.dtype, pl.Enum) else cells.drop_nulls().unique().cast(pl.String)
        )
    return cells.dtype != pl.String or not cells.str.contains(_FORMULA).any()


def _inert(cells: pl.Series) -> pl.Series:
    if _is_inert(cells):
        return cells
    cells = cells.cast(pl.String)
    return ("'" + cells).zip_with(cells.str.contains(_FORMULA).fill_null(False), cells).alias(cells.name)


def _gathered(frames: Iterable[pl.DataFrame], name: str) -> pl.DataFrame:
    kept, rows = [], 0
    for frame in frames:
        kept.append(frame)
        if (rows := rows + frame.height) > XLSX_ROWS:
            raise JobunError(f"xlsx holds at most {XLSX_ROWS:,} rows. Write .csv or .parquet instead.", Place(name))
    return pl.concat(kept)


def _cells(column: pl.Series, is_numeric: bool) -> list[Any]:
    """Numbers wherever that loses nothing: 001 and 1.50 stay text in a column that only passes through."""
    if column.dtype == pl.Boolean:
        return column.to_list()
    texts = as_text(column)
    if not is_numeric and not column.dtype.is_float():
        is_exact = texts.str.contains(_PLAIN_NUMBER) & (texts.str.len_bytes() <= 15)
        if not is_exact.all() or column.dtype == pl.Enum:
            return texts.str.slice(0, _XLSX_CELL).to_list()
    numbers = _numbers(texts)
    numbers = numbers.set(~numbers.is_finite().fill_null(False), None)
    return [text if number is None else number for number, text in zip(numbers.to_list(), texts.to_list(), strict=True)]


def _width(text: str) -> int:
    return len(text) + sum(letter > "\u2e7f" for letter in text)


def _write_xlsx(frame: pl.DataFrame, file: BinaryIO, numeric: list[str]) -> None:
    import xlsxwriter
    from xlsxwriter.utility import xl_rowcol_to_cell

    with tempfile.TemporaryDirectory() as folder:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": folder, "use_zip64": True})
        sheet = book.add_worksheet("results")
        heading = book.add_format({"bold": True, "bottom": 1, "bg_color": "#F2F2F2"})
        formats = {"ratio": book.add_format({"num_format": "0.000"})}
        for at, column in enumerate(frame):
            sample = as_text(column.gather_every(max(1, frame.height // 5000))).drop_nulls().unique().to_list()
            width = 8 if column.dtype.is_float() else max(map(_width, sample), default=0)
            sheet.set_column(at, at, min(max(width, _width(column.name) + 2) + 2, 80), formats.get(column.name))
            sheet.write_string(0, at, column.name, heading)
        writers = {str: sheet.write_string, float: sheet.write_number, bool: sheet.write_boolean}
        columns = [_cells(column, column.name in numeric) for column in frame]
        for row, cells in enumerate(zip(*columns, strict=True), 1):
            for at, cell in enumerate(cells):
                if cell is not None:
                    writers[type(cell)](row, at, cell)
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, frame.height, frame.width - 1)
        verdict = xl_rowcol_to_cell(1, frame.get_column_index("verdict"), col_abs=True)
        for word, colour in _FILLS.items():
            rule = {
                "type": "formula",
                "criteria": f'={verdict}="{word}"',
                "format": book.add_format({"bg_color": colour}),
            }
            sheet.conditional_format(1, 0, max(frame.height, 1), frame.width - 1, rule)
        book.close()
