"""What is kept of a long table as it passes: counts, the worst rows and the causes."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import polars as pl

from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.bulk.cells import as_text, plain
from jobun.bulk.checker import LOAD, Checker
from jobun.bulk.findings import ERROR, OUT_OF_SCOPE, SEVERITY, TIE_BREAK, VERDICTS, severity
from jobun.bulk.headings import split_heading
from jobun.bulk.tables.table import Chunk
from jobun.summary import aligned
from jobun.typeset.numbers import ratio_text

_WORST = 5
_CAUSES = 8
_MOST_CAUSES = 1_000  # that are counted
_DITTO = ["〃", "々", "同", "同上", '"', "''", "”", "′′", "↑", "↓", "ditto", "do."]
_WORDS = {
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "out-of-scope": ("out of scope", "適用範囲外"),
    "no-check": ("no check", "照査なし"),
    "error": ("error", "エラー"),
    "rows": ("Rows", "行数"),
    "read": ("Inputs from the table", "表から読んだ入力"),
    "passed": ("Passed through", "そのまま出力した列"),
    "worst": ("Highest ratios", "検定比の大きい行"),
    "causes": ("Rows without a ratio", "検定比のない行"),
    "row": ("row {0}", "{0} 行目"),
    "more": (" and {0:,} more", " ほか {0:,} 行"),
    "others": ("... and other causes: see the message column.", "…その他の原因は message 列を参照。"),
}


class Tally:
    def __init__(self, checker: Checker, headings: list[str]) -> None:
        self.checker = checker
        self.counts = dict.fromkeys(VERDICTS, 0)
        inputs = {column.heading for column in checker.columns}
        self._passed = [heading for heading in headings if heading not in inputs]
        designations = [column.heading for column in checker.columns if column.symbol.kind == "designation"]
        self._labels = [checker.renamed.get(heading, heading) for heading in (*self._passed[:3], *designations[:1])]
        self._labels += [LOAD] * (len(checker.loads) > 1)
        self._worst: list[tuple[int, dict[str, Any]]] = []
        self._causes: dict[tuple[str, str], list[int]] = {}  # the first row, and the count

    def counting(self, chunks: Iterable[Chunk]) -> Iterator[Chunk]:
        for chunk in chunks:
            self._add(chunk)
            yield chunk

    def _add(self, chunk: Chunk) -> None:
        frame, ratios = chunk.frame, chunk.frame["ratio"]
        for verdict, count in frame["verdict"].value_counts().rows():
            self.counts[verdict] += count
        if (least := ratios.top_k(_WORST).min()) is not None:
            rows = sorted(
                (ratios >= least).arg_true().head(20 * _WORST).to_list() + (ratios > least).arg_true().to_list()
            )
            self._worst += [(int(chunk.lines[row]), frame.row(row, named=True)) for row in dict.fromkeys(rows)]
            self._worst = sorted(self._worst, key=lambda worst: -worst[1]["ratio"])[:_WORST]
        if ratios.null_count():
            stopped = pl.DataFrame([frame["verdict"], frame["message"], pl.Series("line", chunk.lines)])
            groups = stopped.filter(pl.col("verdict").is_in(["error", "out-of-scope"])).group_by("verdict", "message")
            for verdict, message, line, count in (
                groups.agg(pl.min("line"), pl.len()).sort("line")[:_MOST_CAUSES].rows()
            ):
                if (verdict, message) in self._causes or len(self._causes) < _MOST_CAUSES:
                    self._causes.setdefault((verdict, message), [line, 0])[1] += count

    @property
    def verdict(self) -> str:
        return next((one for one in ("error", "ng", "out-of-scope", "ok") if self.counts[one]), "no-check")

    def label(self, row: dict[str, Any]) -> list[str]:
        return [shorten(str(row[heading]), 30) if row[heading] is not None else "" for heading in self._labels]

    def text(self, lang: str = "en") -> str:
        def word(key: str) -> str:
            return _WORDS[key][lang == "ja"]

        read = [
            one.key if split_heading(one.heading)[0] == one.key and one.sign > 0
            else f"{one.key} = {'-' * (one.sign < 0)}{shorten(one.heading, 30)}"
            for one in self.checker.columns
        ]  # fmt: skip
        lines = [self.checker.program.name, f"  {word('read')}: {', '.join(read)}"]
        if self._passed:
            lines.append(f"  {word('passed')}: {shorten(', '.join(self._passed), 300)}")
        worst = [
            [word("row").format(line), *self.label(row), ratio, word(row["verdict"]), row["governing"]]
            for line, row in self._worst
            for ratio in [ratio_text(row["ratio"], row["verdict"] == "ok")]
        ]
        lines += ["", word("worst"), *aligned(worst)] if worst else []
        causes = sorted(self._causes.items(), key=lambda cause: (cause[0][0], -cause[1][1]))
        rows = [
            [word("row").format(line) + word("more").format(count - 1) * (count > 1), word(verdict), shorten(text, 400)]
            for (verdict, text), (line, count) in causes[:_CAUSES]
        ]
        lines += ["", word("causes"), *aligned(rows)] if rows else []
        lines += [f"  {word('others')}"] * (len(causes) > _CAUSES)
        counts = ", ".join(f"{word(verdict)} {count:,}" for verdict, count in self.counts.items() if count)
        return "\n".join([*lines, "", f"{word('rows')}: {sum(self.counts.values()):,} ({counts})"]) + "\n"


def grouping_columns(names: Iterable[str], headings: list[str]) -> list[str]:
    found = []
    for name in names:
        alike = [heading for heading in headings if heading == name] or [
            heading for heading in headings if split_heading(heading)[0].lower() == split_heading(name)[0].lower()
        ]
        if len(alike) != 1:
            raise JobunError(f"the table has no column {shorten(name)} to group by.{suggest(name, headings, most=30)}")
        found += alike
    return found


def worst_by(chunks: Iterable[Chunk], headings: list[str], table: str) -> Iterator[Chunk]:
    """The worst row of each member, in the order in which members first appear.

    An error hides no failure: the member's worst `ng` or `out-of-scope` row then follows it.
    """
    kept: Chunk | None = None
    for chunk in chunks:
        frame = pl.concat([kept.frame, chunk.frame]) if kept else chunk.frame
        lines = np.concatenate([kept.lines, chunk.lines]) if kept else chunk.lines
        names = {str(at): _member_names(frame[heading], lines, table) for at, heading in enumerate(headings)}
        ranks = pl.DataFrame(
            names | {"severity": severity(frame), "ratio": frame["ratio"].fill_null(0), "tie": frame[TIE_BREAK]}
        )
        ranks = ranks.with_row_index("row").with_columns(error=pl.col("severity") == SEVERITY[ERROR])
        ranks = ranks.sort("severity", "ratio", "tie", descending=True, maintain_order=True)
        worst = ranks.group_by(*names, "error").agg(pl.first("row", "severity"), first=pl.min("row"))
        worst = worst.with_columns(pl.min("first").over(*names), has_error=pl.col("error").any().over(*names))
        worst = worst.filter(~pl.col("has_error") | (pl.col("severity") >= SEVERITY[OUT_OF_SCOPE]))
        rows = worst.sort("first", "error", descending=[False, True])["row"].to_numpy()
        kept = Chunk(frame[rows], lines[rows], {}, chunk.done)
    if kept:
        yield kept._replace(frame=kept.frame.drop(TIE_BREAK))


def _member_names(cells: pl.Series, lines: Any, table: str) -> pl.Series:
    """Half-width and trimmed. A row without a name is refused, since its member would pass without it."""
    names = plain(as_text(cells))
    if len(nameless := names.is_in(_DITTO).fill_null(True).arg_true()):
        raise JobunError(
            f'"{shorten(cells.name)}" names no member in this row, so --worst-by cannot place it. '
            "Fill the name into every row and remove any totals, or leave out --worst-by.",
            Place(table, int(lines[nameless[0]])),
        )
    return names
