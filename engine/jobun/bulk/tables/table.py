"""What every reader gives, and how it finds the heading among a file's first rows."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import polars as pl

from jobun.base.errors import JobunError, Place, shorten
from jobun.bulk.headings import Headings, bare_unit, split_heading
from jobun.quantities.units import normalise

HEAD_ROWS = 200  # within which the heading must stand
MOST_COLUMNS = 2_000
Rows = Sequence[Sequence[str]]


class Chunk(NamedTuple):
    frame: pl.DataFrame
    lines: Any  # each row's number in the file, as a spreadsheet shows it
    faults: dict[str, Any]  # messages, each with the rows that could not be made out
    done: float  # the share of the file that has been read


class Table(NamedTuple):
    headings: list[str]
    place: Place  # of the heading row
    chunks: Iterator[Chunk]  # at least one
    separator: str = ""  # of a text file
    notes: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()  # the rows above the heading


class Head(NamedTuple):
    row: int  # from 0
    inputs: int  # how many of its cells name inputs
    filled: int


def _is_number(cell: str) -> bool:
    return bool(re.fullmatch(r"[-+]?[0-9.,' ]*[0-9][.,]?([eE][-+]?[0-9]+)?", normalise(cell[:100])))


def find_head(rows: Rows, known: Headings) -> Head:
    """The first row that names most inputs. A row of data can name some too, as the load cases D and L do."""
    best, head = (False, 0, 0), Head(0, 0, 0)
    for at, row in enumerate(rows[:HEAD_ROWS]):
        cells = [cell for cell in row[:MOST_COLUMNS] if cell.strip()]
        words = [cell for cell in cells if not _is_number(cell)]
        inputs = sum(map(known.is_input, words))
        rank = (inputs > 0 and len(words) == len(cells), inputs, len(cells))
        if rank > best:
            best, head = rank, Head(at, inputs, len(cells))
        if head.inputs > 1 and len(words) < len(cells) == head.filled and at > head.row:
            break  # the data have begun
    return head


def read_head(rows: Rows, at: int, known: Headings, place: Place) -> tuple[list[str], int]:
    """The headings, joined with a row of units if one follows, and the position of the first row below them."""
    if not any(cell.strip() for row in rows for cell in row):
        raise JobunError("the table is empty. It needs a row of headings, and the rows to check.", Place(place.file))
    if len(rows[at]) > MOST_COLUMNS:
        raise JobunError(f"the table has more than the limit of {MOST_COLUMNS} columns. Remove some.", place)
    headings = [_on_one_line(cell, known) for cell in rows[at]]
    below = next((row for row in range(at + 1, len(rows)) if any(cell.strip() for cell in rows[row])), at)
    units = [*rows[below], *[""] * len(headings)][: len(headings)]
    under = [cell for heading, cell in zip(headings, units, strict=True) if heading and known.is_numeric(heading)]
    has_unit = any(known.is_unit(cell) or re.fullmatch(r"[\[(].*\D.*[\])]", normalise(cell)) for cell in under)
    if below == at or not has_unit or any(re.match(r"[-+.]*[0-9]", bare_unit(cell) or _one(cell)) for cell in under):
        return headings, at + 1
    for position, (heading, cell) in enumerate(zip(headings, units, strict=True)):
        unit, (name, own) = bare_unit(cell), split_heading(heading)
        if unit and own and own != unit and known.is_numeric(heading) and known.is_unit(own):
            message = f'the column "{shorten(name)}" is in {shorten(own)}, but the row below says {shorten(unit)}.'
            raise JobunError(f"{message} Correct one of them.", place)
        if unit and own != unit:
            headings[position] = f"{heading} [{unit}]".strip()
    return headings, below + 1


def titles_above(rows: Rows, at: int) -> tuple[str, ...]:
    return tuple(filter(None, (" ".join(" ".join(row[:MOST_COLUMNS]).split()) for row in rows[:at])))


def _one(cell: str) -> str:
    """A bare 1 is data, though [1] is a unit."""
    return "1" if cell.strip() == "1" else ""


def _on_one_line(cell: str, known: Headings) -> str:
    *name, last = cell.strip().splitlines() or [""]
    if name and bare_unit(last) == normalise(last) and known.is_unit(last):
        last = f"[{last.strip()}]"
    return " ".join(part.strip() for part in (*name, last))


def distinct(headings: Sequence[str], known: Headings, place: Place) -> list[str]:
    """A name for each column, since a frame can have neither empty nor repeated ones."""
    names: dict[str, None] = {}
    for at, heading in enumerate(headings, 1):
        if heading in names and known.is_input(heading):
            raise JobunError(f'two columns are headed "{shorten(heading)}". Remove or rename one.', place)
        name = heading or f"column {at}"
        while name in names or (name != heading and name in headings):
            name = f"{name} #{at}"
        names[name] = None
    return list(names)


def without_blanks(chunk: Chunk) -> Chunk:
    """Without the rows that hold nothing."""
    frame = chunk.frame
    keep = pl.Series([False]).new_from_index(0, frame.height)
    for column in frame:
        keep |= (column.str.strip_chars() != "").fill_null(False)
        if keep.all():
            return chunk
    rows = keep.to_numpy(writable=True)
    for faulty in chunk.faults.values():
        rows |= faulty
    faults = {message: faulty[rows] for message, faulty in chunk.faults.items()}
    return Chunk(frame.filter(rows), chunk.lines[rows], faults, chunk.done)
