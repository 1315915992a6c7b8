"""CSV and TSV, read piece by piece. Every cell stays text, so that `001` is still `001` in the output."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import BinaryIO

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, Place
from jobun.base.files import encodings_of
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

PIECE = 12_000_000  # bytes
_HEAD_BYTES = 1_000_000
_SLOW_ROWS = 50_000
_SEPARATORS = ",\t;|"
_SURPLUS = "the row has more cells than there are headings. Put quotes round a cell that holds a separator."
_WESTERN = "cp1252"
# Western accents and signs stand alone, and above the first bytes of kana and the common kanji.
_JAPANESE = re.compile(rb"[\x81-\x9f][\x40-\xfc]|[\xa1-\xdf]{2}")
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}")


def read_text(file: BinaryIO, name: str, known: Headings) -> Table:
    size = file.seek(0, io.SEEK_END)
    encoding = _encoding(file, name)
    pieces = _pieces(file, encoding, name)
    first = next(pieces, b"")
    lines = [line.decode() for line in _lines(first[: first.rfind(b"\n", 0, _HEAD_BYTES) + 1])]
    tried = {separator: _head_rows(lines, separator) for separator in _SEPARATORS}
    heads = {separator: find_head([row for row, _ in rows], known) for separator, rows in tried.items()}
    separator = max(heads, key=lambda separator: heads[separator][1:])
    rows, place = [row for row, _ in tried[separator]], Place(name, heads[separator].row + 1)
    headings, start = read_head(rows, heads[separator].row, known, place)
    usual = Counter(len(row) for row in rows[start:] if row).most_common(1)
    body = _Body(distinct(headings, known, place), separator, usual[0][0] if usual else 0, start + 1, name)
    skipped = sum(len(line.encode()) for line in lines[: tried[separator][start - 1][1]])
    is_whole = file.tell() == size <= PIECE
    chunks: Iterator[Chunk] = (
        without_blanks(chunk._replace(done=file.tell() / size))
        for chunk in body.chunks(chain([first[skipped:]], pieces))
    )
    names = body.names
    if is_whole and not all(headings):  # so a column that has neither heading nor content can go
        read = list(chunks)
        names = [
            name
            for name, heading in zip(names, headings, strict=True)
            if heading or any((chunk.frame[name].str.strip_chars() != "").any() for chunk in read)
        ]
        chunks = iter([chunk._replace(frame=chunk.frame[names]) for chunk in read])
    note = (
        "The table is neither UTF-8 nor Japanese, so it is read as Windows-1252. If text looks wrong, save it as UTF-8."
    )
    return Table(
        names, place, chunks, separator, (note,) * (encoding == _WESTERN), titles_above(rows, heads[separator].row)
    )


def _blocks(file: BinaryIO) -> Iterator[bytes]:
    file.seek(0)
    return iter(lambda: file.read(PIECE), b"")


def _encoding(file: BinaryIO, name: str) -> str:
    """Decided on the whole file, since its first letter beyond ASCII may come late."""
    file.seek(0)
    head = file.read(4096)
    candidates = encodings_of(head if head.count(0) * 20 > len(head) else head.replace(b"\0", b""))
    if len(candidates) == 1 or _decodes(file, candidates[0]):
        return candidates[0]
    if not head.startswith(codecs.BOM_UTF8) and not _is_damaged_utf8(file):
        if any(map(_JAPANESE.search, _blocks(file))) and _decodes(file, "cp932"):
            return "cp932"
        if not any(map(_NOT_WESTERN.search, _blocks(file))) and _decodes(file, _WESTERN):
            return _WESTERN
    raise JobunError("this is not text in UTF-8, UTF-16 or Shift_JIS throughout. Save it as CSV UTF-8.", Place(name))


def _is_damaged_utf8(file: BinaryIO) -> bool:
    """With a stray byte or two. Read in another encoding, all its other letters would come out wrong."""
    text = next(block for block in _blocks(file) if not block.isascii()).decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) > 3 * text.count("\ufffd")


def _decodes(file: BinaryIO, encoding: str) -> bool:
    decoder = codecs.getincrementaldecoder(encoding.removesuffix("-sig"))()
    with suppress(UnicodeError):
        for block in _blocks(file):
            if not block.isascii() or decoder.getstate()[0]:
                decoder.decode(block)
        decoder.decode(b"", True)
        return True
    return False


def _pieces(file: BinaryIO, encoding: str, name: str) -> Iterator[bytes]:
    """Whole lines in UTF-8."""
    decoder = codecs.getincrementaldecoder(encoding)()
    rest, has_line_feeds = b"", False
    for at, block in enumerate(_blocks(file)):
        try:
            data = block if encoding == "utf-8-sig" else decoder.decode(block).encode()
        except UnicodeError:
            raise JobunError("this is not a table of text. Save it as CSV UTF-8 or xlsx.", Place(name)) from None
        while not at and data.startswith(codecs.BOM_UTF8):
            data = data[len(codecs.BOM_UTF8) :]
        if b"\0" in data:
            raise JobunError("it holds NUL bytes, so it is no table of text. Save it as CSV UTF-8.", Place(name))
        if not at:
            has_line_feeds = data.count(b"\n", 0, _HEAD_BYTES) * 2 >= data.count(b"\r", 0, _HEAD_BYTES)
        data = data if has_line_feeds else data.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
        cut = len(data) if len(block) < PIECE else data.rfind(b"\n") + 1
        if not cut and len(block) == PIECE:
            raise JobunError(f"a line is longer than the limit of {PIECE / 1e6:g} MB. Check the file.", Place(name))
        data, rest = b"".join((rest, memoryview(data)[:cut])), data[cut:]
        yield data if data.endswith(b"\n") else data.rstrip(b"\x1a") + b"\n"
    if rest.rstrip(b"\x1a"):
        yield rest.rstrip(b"\x1a") + b"\n"


def _lines(data: bytes) -> list[bytes]:
    return data.splitlines(keepends=True)


def _head_rows(lines: list[str], separator: str) -> list[tuple[list[str], int]]:
    """The first rows, each with the number of lines up to its end."""
    reader, rows = csv.reader(lines, delimiter=separator, skipinitialspace=True), []
    with suppress(csv.Error):
        for row in islice(reader, HEAD_ROWS):
            rows.append((row, reader.line_num))
    return rows


class _Body:
    """The rows below the heading. polars reads the regular ones; Python's csv module, which is slower, the others."""

    def __init__(self, names: list[str], separator: str, usual: int, line: int, name: str) -> None:
        self.names, self.separator, self.line, self.name = names, separator, line, name
        self.width = max(len(names), usual)  # every row may end in a separator
        field = rf'(?:"(?:[^"]|"")*"|[^"\n{re.escape(separator)}]*)'.replace("\\\t", r"\t")
        self._well_quoted = rf"\A(?:{field}(?:[{separator}\n]|\r\n))*\z"

    def chunks(self, pieces: Iterator[bytes]) -> Iterator[Chunk]:
        held, count = b"", 0
        for piece in pieces:
            data, held = held + piece, b""
            if b'"' in data:
                cut = _outside_quotes(data)
                data, held = data[:cut], data[cut:]
                if len(held) > _HEAD_BYTES or not pl.Series([data.decode()]).str.contains(self._well_quoted).item():
                    held = data + held
                    break
            for chunk in self._regular(data) or self._irregular([data]):
                count += 1
                yield chunk
        if held or not count:
            yield from self._irregular(chain([held], pieces))

    def _chunk(self, frame: pl.DataFrame, surplus: pl.Series | None) -> Chunk:
        self.line += frame.height
        faults = {_SURPLUS: surplus.to_numpy()} if surplus is not None and surplus.any() else {}
        frame = frame[:, : len(self.names)]
        frame.columns = self.names
        return Chunk(frame, np.arange(self.line - frame.height, self.line), faults, 0)

    def _regular(self, data: bytes) -> list[Chunk]:
        schema = {str(at): pl.String for at in range(self.width)}
        heading = self.separator.join(schema).encode() + b"\n"
        try:
            frame = pl.read_csv(heading + data, schema=schema, separator=self.separator)
        except pl.exceptions.PolarsError:
            return []
        beyond = [(pl.col(name).str.strip_chars() != "").fill_null(False) for name in [*schema][len(self.names) :]]
        return [self._chunk(frame, frame.select(pl.any_horizontal(beyond)).to_series() if beyond else None)]

    def _irregular(self, pieces: Iterable[bytes]) -> Iterator[Chunk]:
        lines = (line.decode() for piece in pieces for line in _lines(piece))
        reader = csv.reader(lines, delimiter=self.separator, skipinitialspace=True, strict=True)
        count = len(self.names)
        while True:
            rows: list[list[str]] = []
            try:
                rows.extend(islice(reader, _SLOW_ROWS))
            except csv.Error:
                message = 'a quotation mark is not closed, or text follows it. Inside quotes, write " as "".'
                raise JobunError(message, Place(self.name, self.line + len(rows))) from None
            # An unquoted 2,500 shifts the cells after it, even if the last of them is empty.
            surplus = [
                any(map(str.strip, row[count:])) or (len(row) > self.width and self.separator == "," and any(row))
                for row in rows
            ]
            columns = {str(at): [(row[at] or None) if at < len(row) else None for row in rows] for at in range(count)}
            yield self._chunk(
                pl.DataFrame(columns, dict.fromkeys(columns, pl.String)), pl.Series(surplus, dtype=pl.Boolean)
            )
            if len(rows) < _SLOW_ROWS:
                return


def _outside_quotes(data: bytes) -> int:
    """The end of the last line that closes its quotes."""
    cut, quotes = len(data), data.count(b'"')
    while quotes % 2:
        start = data.rfind(b"\n", 0, data.rfind(b'"', 0, cut)) + 1
        cut, quotes = start, quotes - data.count(b'"', start, cut)
    return cut
