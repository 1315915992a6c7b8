"""Checking members from Python."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from jobun import report
from jobun.base.errors import suggest
from jobun.base.files import write_file
from jobun.library import Library
from jobun.model.case import Case, Load, read_case
from jobun.program import split_key
from jobun.python_values import Folders, listed, written_inputs
from jobun.run.record import Outcome, run_case, worst_result


class Result:
    """A checked case. With several loads, `result[symbol]`, `governing` and `checks` are those of the worst."""

    def __init__(self, outcome: Outcome, sources: tuple[Path, ...] = ()) -> None:
        self._outcome = outcome
        self._sources = sources
        self._worst = worst_result(outcome.record)

    @property
    def record(self) -> dict[str, Any]:
        """What `jobun check --format json` writes."""
        return self._outcome.record

    @property
    def verdict(self) -> str:
        """`ok`, `ng`, `out-of-scope` or `no-check`."""
        return str(self.record["verdict"])

    @property
    def ratio(self) -> float | None:
        ratio: float | None = self.record["ratio"]
        return ratio

    @property
    def governing(self) -> str | None:
        clause: str | None = self._worst["governing"]
        return clause

    @property
    def checks(self) -> list[dict[str, Any]]:
        return list(self._worst["checks"])

    def __getitem__(self, symbol: str) -> Any:
        """A pint Quantity in the symbol's declared unit, or the word or flag of a choice."""
        import pint

        values = self._worst["values"]
        if symbol not in values:
            raise KeyError(f"{symbol} has no value in this result.{suggest(symbol, values, most=0)}")
        value = values[symbol]["value"]
        if isinstance(value, str | bool):
            return value
        return pint.Quantity(value, self._outcome.program.nodes[split_key(symbol)[0]].symbol.unit.pint)

    def __contains__(self, symbol: str) -> bool:
        return symbol in self._worst["values"]

    def __iter__(self) -> Iterator[str]:
        return map(str, self._worst["values"])

    def __bool__(self) -> bool:
        """True only for `ok`, so that `if jobun.check(...)` cannot pass a member that failed."""
        return self.verdict == "ok"

    def save(self, path: str | os.PathLike[str], lang: str = "en") -> None:
        """Write a sheet or the record. The format follows the suffix."""
        write_file(Path(path), report.render(self._outcome, report.format_of(Path(path)), lang), self._sources)

    def __str__(self) -> str:
        return report.render(self._outcome, "text").decode()

    def __repr__(self) -> str:
        return f"<Result {self.record['procedure']}: {self.verdict}, ratio {self.ratio}>"


def check(
    procedure: str,
    inputs: Mapping[str, Any] | None = None,
    /,
    *,
    packs: Folders = (),
    amendments: Iterable[str] = (),
    **symbols: Any,
) -> Result:
    """Check one member. `inputs` takes names that cannot be keywords, such as `lambda`. Raises JobunError."""
    load = Load("", written_inputs(inputs, symbols), {})
    case = Case(procedure, (load,), amendments=tuple(listed(amendments)))
    return Result(run_case(Library(listed(packs)).program_for(case), case))


def check_file(path: str | os.PathLike[str], *, packs: Folders = ()) -> Result:
    """Check a case file, with all its loads. Raises JobunError."""
    case = read_case(Path(path))
    return Result(run_case(Library(listed(packs)).program_for(case), case), (Path(path),))
