"""The results of many rows, as arrays of numbers and codes, and then as columns."""

import math
import mmap
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, shorten, suggest
from jobun.bulk.headings import split_heading
from jobun.program import Index, Program, Symbol, split_key
from jobun.quantities.numbers import unit_for
from jobun.quantities.units import QuantityError, Unit

VERDICTS = ("ok", "ng", "out-of-scope", "no-check", "error")
OK, NG, OUT_OF_SCOPE, NO_CHECK, ERROR = range(len(VERDICTS))
SEVERITY = np.array([1, 3, 2, 0, 4], np.uint8)  # as the exit status ranks them
VERDICT = pl.Enum(VERDICTS)
# A width-thickness limit may govern under every load. The checks that read the table's numbers then tell the worst.
TIE_BREAK = "\0tie-break"


class Wanted(NamedTuple):
    """A value to add as a column."""

    heading: str
    name: str
    at: Index
    symbol: Symbol
    unit: Unit


def wanted_values(program: Program, texts: str | Iterable[str]) -> list[Wanted]:
    """`P_cu,lambda_c`, or with a unit, `P_cu [kN]`."""
    known = [name for name, node in program.nodes.items() if node.role == "value"]
    found = {}
    for text in filter(str.strip, re.split("[,、，]", texts if isinstance(texts, str) else ",".join(texts))):
        key, unit_text = split_heading(text)
        name, index = split_key(key)
        if name not in known or len(program.nodes[name].lists) != len(index) or 0 in index:
            hint = " Number its item, as in storeys.1.beta." if name in known else suggest(key, known, most=0)
            raise JobunError(f"{shorten(key)} is not a value of {program.name}.{hint}", kind="unknown", names=[key])
        symbol = program.nodes[name].symbol
        try:
            unit = unit_for(unit_text, symbol.unit, program.units) if unit_text else symbol.unit
        except QuantityError as error:
            raise JobunError(f"{key}: {error}", names=[key]) from None
        heading = f"{key} [{unit.text}]" if unit.text else key
        found[heading] = Wanted(heading, name, index, symbol, unit)
    return list(found.values())


def _zeros(size: int, kind: Any) -> Any:
    """Fresh pages, which cost nothing until they are written. `np.zeros` may have to clear reused memory."""
    return np.frombuffer(mmap.mmap(-1, max(size, 1) * np.dtype(kind).itemsize, access=mmap.ACCESS_COPY), kind, size)


class Findings:
    """Blocks fill their own rows. Texts are held once, and rows hold their positions."""

    def __init__(self, size: int, clause: int, values: int) -> None:
        self.size = size
        self.verdict = np.empty(size, np.uint8)
        self.ratio = np.empty(size)
        self.values = [np.full(size, math.nan) for _ in range(values)]
        self.tie_break: Any = None
        self.usual_clause = clause
        self.clause = _zeros(size, np.uint32)  # XOR the usual clause, so that its memory is mostly never touched
        self.stop = _zeros(size, np.int64)
        self.message = _zeros(size, np.uint32)
        self.texts: dict[str | None, int] = {None: 0}
        self.is_plain = True  # every row has a ratio under the usual clause, and no stop

    def text(self, message: str | None) -> int:
        return self.texts.setdefault(message, len(self.texts))

    def set(self, rows: Any, verdict: Any, ratio: Any, clause: Any, message: Any) -> None:
        self.verdict[rows], self.ratio[rows], self.message[rows] = verdict, ratio, message
        self.clause[rows] = clause ^ self.usual_clause
        self.is_plain = False

    def columns(self, clauses: pl.Series, wanted: list[Wanted], words: list[str]) -> pl.DataFrame:
        messages = pl.Series("message", list(self.texts), pl.Categorical)
        if self.is_plain:
            verdict = pl.when(pl.Series(self.verdict.view(bool))).then(pl.lit("ng", VERDICT))
            verdicts = pl.select(verdict=verdict.otherwise(pl.lit("ok", VERDICT))).to_series()
            governing = clauses.new_from_index(self.usual_clause, self.size)
        else:
            verdicts = pl.Series("verdict", VERDICTS, VERDICT).gather(self.verdict)
            governing = clauses.gather(self.clause ^ np.uint32(self.usual_clause))
        return pl.DataFrame(
            [
                verdicts,
                pl.Series("ratio", self.ratio, nan_to_null=not self.is_plain),
                governing,
                messages.gather(self.message) if len(messages) > 1 else messages.new_from_index(0, self.size),
                *(self._value(one, values, words) for one, values in zip(wanted, self.values, strict=True)),
                *([] if self.tie_break is None else [pl.Series(TIE_BREAK, self.tie_break).fill_nan(0)]),
            ]
        )

    def _value(self, wanted: Wanted, values: Any, words: list[str]) -> pl.Series:
        values[self.verdict == ERROR] = math.nan
        column = pl.Series(wanted.heading, values / wanted.unit.factor, nan_to_null=True)
        if wanted.symbol.kind in ("choice", "text", "designation"):
            return pl.Series(wanted.heading, words, pl.Categorical).gather(column.cast(pl.UInt32))
        return column.cast(pl.Boolean) if wanted.symbol.kind == "boolean" else column


def severity(results: pl.DataFrame) -> Any:
    return SEVERITY.take(results["verdict"].to_physical().to_numpy())


def worse_of(one: pl.DataFrame, other: pl.DataFrame) -> pl.DataFrame:
    """Row by row, the graver verdict, then the greater ratio, then `one`."""
    first, second = severity(one), severity(other)
    greater = other["ratio"].to_numpy() > one["ratio"].to_numpy()
    is_worse = pl.Series((second > first) | ((second == first) & greater))
    return pl.DataFrame([other[name].zip_with(is_worse, one[name]) for name in one.columns])
