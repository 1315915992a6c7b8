"""Decimal commas and thousands separators. A table has one style, which its own numbers must show."""

import polars as pl

from jobun.base.errors import JobunError, Place, shorten
from jobun.bulk.cells import plain
from jobun.bulk.tables.table import Chunk

STYLES = ("point", "comma")
_TAIL = r"(?:[eE][-+]?[0-9]+)?(?:\s*[^0-9\s.,'].*)?$"  # a power of ten, and a unit
_EITHER = r"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}(?:\s*[^0-9\s.,'eE].*)?$"


def _number(mark: str, groups: str) -> str:
    whole = "|".join(rf"[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+" for group in groups)
    return rf"^(?<digits>[-+]?(?:(?:{whole}|[0-9]+)(?:[{mark}][0-9]*)?|[{mark}][0-9]+))(?<tail>{_TAIL})"


_NUMBER = {"point": _number(".", ", '"), "comma": _number(",", ". '")}


def _shows_points(cells: pl.Series) -> bool:
    """A quick look at the first cells of a column without commas."""
    first = cells.head(1000)
    return bool((first.str.contains(".", literal=True) & ~first.str.contains(_EITHER)).any())


class Decimals:
    """Rewrites the numbers in `headings` with a decimal point and no separators. `style` is None until it is known."""

    def __init__(self, headings: list[str], separator: str, style: str | None, file: str) -> None:
        self.headings, self.separator, self.file = headings, separator, file
        self.style = style if separator else "point"  # a workbook's numbers are no text
        self.notes: list[str] = []

    def tidy(self, chunk: Chunk) -> tuple[Chunk, dict[str, pl.Series]]:
        """Also gives the columns that proved to hold only plain numbers, as numbers."""
        frame = chunk.frame
        headings = [heading for heading in self.headings if frame.schema[heading] == pl.String]
        floats = frame.select(pl.nth(frame.get_column_index(one)).cast(pl.Float64, strict=False) for one in headings)
        clean = {
            one.name: one
            for one in floats
            if one.null_count() == frame[one.name].null_count() and not one.is_nan().any()
        }
        if len(clean) == len(headings) and not self.style and any(_shows_points(frame[one]) for one in headings):
            self.style = "point"
        if len(clean) == len(headings) and (self.style == "point" or (not self.style and self.separator == ",")):
            return chunk, clean
        texts = [plain(frame[heading]) for heading in headings if heading not in clean or self.style != "point"]
        self.style = self.style or self._decide(texts, chunk)
        style = self.style or "point"
        faults = dict(chunk.faults)
        for cells in texts:
            if style == "point" and cells.name in clean:
                continue
            clean.pop(cells.name, None)
            parts = cells.str.extract_groups(_NUMBER[style]).struct.unnest()
            digits = parts["digits"].str.replace_all("[, ']" if style == "point" else "[. ']", "")
            tidied = (digits.str.replace(",", ".", literal=True) + parts["tail"]).alias(cells.name)
            if (
                style == "comma"
                and (odd := (tidied.is_null() & cells.str.contains(r"[0-9][.,][0-9]")).fill_null(False)).any()
            ):
                message = f"{shorten(cells.name)}: this number does not have the table's decimal comma. Correct it."
                faults[message] = odd.to_numpy()
            frame = frame.with_columns(tidied.fill_null(frame[cells.name]))
        return chunk._replace(frame=frame, faults=faults), clean

    def _decide(self, texts: list[pl.Series], chunk: Chunk) -> str | None:
        votes = dict.fromkeys(STYLES, 0)
        for cells in texts:
            point, comma = (cells.str.contains(_NUMBER[style]) for style in STYLES)
            votes["point"] += int((point & ~comma).sum())
            votes["comma"] += int((comma & ~point).sum())
        if votes["comma"] > votes["point"]:
            self.notes.append("The table's commas are read as decimal marks.")
            return "comma"
        if votes["point"]:
            return "point"
        # Where commas separate the cells, a point is the decimal mark. Elsewhere 1,500 may be either.
        for cells in texts if self.separator != "," else ():
            doubtful = cells.str.contains(_EITHER)
            if doubtful.any():
                row = int(doubtful.arg_true()[0])
                number = cells[row]
                raise JobunError(
                    f'{shorten(number)} in the column "{shorten(cells.name)}" may have a decimal mark or a thousands '
                    "separator, and no other number shows which. Add --decimal point or --decimal comma.",
                    Place(self.file, int(chunk.lines[row])),
                )
        return None
