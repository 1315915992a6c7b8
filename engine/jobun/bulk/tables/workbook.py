"""xlsx. Every cell becomes text, with all of a number's digits."""

import html
import io
import re
import zipfile
import zlib
from collections import defaultdict
from typing import Any, BinaryIO
from xml.etree import ElementTree

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.bulk.headings import Headings
from jobun.bulk.tables.table import (
    HEAD_ROWS,
    Chunk,
    Table,
    distinct,
    find_head,
    read_head,
    titles_above,
    without_blanks,
)
from jobun.quantities.units import normalise

_MOST_UNPACKED = 2_000_000_000  # bytes
_MOST_CELLS = 50_000_000
_UNREADABLE = "this is not an xlsx workbook, or it is damaged. Save it again as xlsx or CSV."
_ERROR_CELL = re.compile(rb"""<(?:\w+:)?c ([^>]*\bt=["']e["'][^>]*)>.*?<(?:\w+:)?v>([^<]*)""", re.DOTALL)
_UNCALCULATED = re.compile(rb"<c ([^>]*)><f\b[^>]*(?:/>|>[^<]*</f>)(?:<v ?/>|<v></v>)?</c>")
_RANGE = rb"""<(?:\w+:)?%s ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)"""


def read_workbook(file: BinaryIO, name: str, known: Headings, worksheet: str | None) -> Table:
    import fastexcel

    file.seek(0)
    content = file.read()
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > _MOST_UNPACKED:
            raise JobunError(f"it unpacks to more than {_MOST_UNPACKED / 1e9:g} GB. Save it as CSV.", Place(name))
        book, parts = fastexcel.read_excel(content), _sheet_parts(archive)
        sheets = {
            sheet: _Sheet(book, sheet, archive.read(parts[sheet]), name) for sheet in _named(parts, worksheet, name)
        }
    except (zipfile.BadZipFile, KeyError, ElementTree.ParseError, fastexcel.FastExcelError, OSError, zlib.error):
        raise JobunError(_UNREADABLE, Place(name)) from None
    heads = {title: find_head(sheet.head, known) for title, sheet in sheets.items()}
    fitting = [title for title, head in heads.items() if head.inputs]
    fitting = [title for title in fitting if heads[title].inputs > 1] or fitting
    if len(fitting) > 1:
        listed = ", ".join(shorten(title) for title in fitting)
        raise JobunError(f"several worksheets have input columns: {listed}. Choose one with --worksheet.", Place(name))
    title = fitting[0] if fitting else max(heads, key=lambda title: heads[title].filled)
    sheet, place = sheets[title], Place(f"{name}[{shorten(title)}]", heads[title].row + 1)
    headings, start = read_head(sheet.head, heads[title].row, known, place)
    frame = sheet.below(start)
    frame.columns = distinct(headings, known, place)
    kept = [cells for cells, heading in zip(frame, headings, strict=True) if heading or cells.count()]
    chunk = without_blanks(Chunk(pl.DataFrame(kept), np.arange(frame.height) + start + 1, {}, 1))
    notes = (f"Read the worksheet {shorten(title)}.",) * (len(sheets) > 1)
    return Table(
        chunk.frame.columns, place, iter([chunk]), notes=notes, titles=titles_above(sheet.head, heads[title].row)
    )


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """Each worksheet's file in the archive."""
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {one.get("Id"): one.get("Target", "") for one in relations if one.get("Type", "").endswith("/worksheet")}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        if target := targets.get(next((value for key, value in sheet.items() if key.endswith("}id")), None)):
            parts[sheet.get("name", "")] = target[1:] if target.startswith("/") else f"xl/{target}"
    if not parts:
        raise KeyError("worksheet")
    return parts


def _named(parts: dict[str, str], worksheet: str | None, name: str) -> list[str]:
    if worksheet is None:
        return list(parts)
    alike = [title for title in parts if normalise(title).lower() == normalise(worksheet).lower()]
    if not alike:
        raise JobunError(
            f"there is no worksheet {shorten(worksheet)}.{suggest(worksheet, parts, most=50)}", Place(name)
        )
    return [worksheet] if worksheet in parts else alike[:1]


def _column_number(letters: bytes) -> int:
    number = 0
    for letter in letters:
        number = number * 26 + letter - ord("A") + 1
    return number - 1


class _Sheet:
    def __init__(self, book: Any, title: str, xml: bytes, name: str) -> None:
        self._book, self._title, self._xml = book, title, xml
        size = re.search(_RANGE % b"dimension", xml[:5000])
        if size and (_column_number(size[3]) + 1) * int(size[4]) > _MOST_CELLS:
            message = f"the worksheet {shorten(title)} spans more than {_MOST_CELLS:,} cells. Save the table as CSV."
            raise JobunError(message, Place(name))
        sheet = book.load_sheet(title, header_row=None, skip_rows=0, dtypes="string")
        self._texts: pl.DataFrame = sheet.to_polars()
        self._positions = {column.absolute_index: at for at, column in enumerate(sheet.available_columns())}
        self.head = [[cell or "" for cell in row] for row in self._texts.head(HEAD_ROWS).rows()]

    def below(self, start: int) -> pl.DataFrame:
        """The reader would round numbers to nine decimals, and leave errors and merged cells empty."""
        floats = self._book.load_sheet(self._title, header_row=None, skip_rows=0, dtypes="float").to_polars()
        columns = []
        for texts, numbers in zip(self._texts, floats, strict=True):
            is_rounded = (texts.cast(pl.Float64, strict=False) != numbers).fill_null(False)
            columns.append(numbers.cast(pl.String).zip_with(is_rounded, texts).alias(texts.name))
        for at, cells in self._without_values().items():
            columns[at] = columns[at].scatter(sorted(cells), [cells[row] for row in sorted(cells)])
        sources: dict[int, Any] = defaultdict(lambda: np.arange(self._texts.height))
        for letters, top, _, bottom in re.findall(_RANGE % b"mergeCell", self._xml):
            if _column_number(letters) in self._positions and int(top) > start:
                sources[self._positions[_column_number(letters)]][int(top) : int(bottom)] = int(top) - 1
        return pl.DataFrame(
            [cells.gather(sources[at]) if at in sources else cells for at, cells in enumerate(columns)]
        )[start:]

    def _without_values(self) -> dict[int, dict[int, str]]:
        """Errors such as #REF!, and formulas that were never calculated, by column and row."""
        has_errors = b't="e"' in self._xml or b"t='e'" in self._xml
        cells = _ERROR_CELL.findall(self._xml) if has_errors else []
        formulas = _UNCALCULATED.findall(self._xml) if b"<f" in self._xml else []
        cells += [(attributes, b"#UNCALCULATED") for attributes in formulas if b't="str"' not in attributes]
        found: dict[int, dict[int, str]] = defaultdict(dict)
        for attributes, text in cells:
            where = re.search(rb"""\br=["']([A-Z]+)(\d+)""", attributes)
            if where and _column_number(where[1]) in self._positions and int(where[2]) <= self._texts.height:
                found[self._positions[_column_number(where[1])]][int(where[2]) - 1] = html.unescape(text.decode())
        return found
