"""What the three commands' outputs share."""

import json
import os
from typing import Any

from jobun.base.errors import JobunError, Place
from jobun.program import Node, split_key
from jobun.quantities.units import ONE, Unit, UnitTable, pretty
from jobun.run.evaluate import Run
from jobun.run.record import Outcome
from jobun.sheet.scope import Load, Sheet
from jobun.typeset.layout import numeral
from jobun.typeset.numbers import rounded
from jobun.typeset.plain import plain


def as_json(report: dict[str, Any]) -> bytes:
    return json.dumps(report, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace") + b"\n"


def sheet_view(outcome: Outcome, position: int, lang: str) -> Load:
    """One result as a sheet prints it, with every step kept under its own name."""
    record = outcome.record | {"results": [outcome.record["results"][position]]}
    return Sheet(record, lang, outcome.program.units, merge=False, links=False).loads[0]


def display_unit(node: Node, units: UnitTable) -> Unit:
    symbol = node.symbol
    if node.role != "value" or not (text := symbol.display or units.display.get(symbol.unit.text, symbol.unit.text)):
        return ONE
    return units.parse(text)


def amount_text(value: float, unit: Unit, digits: int = 4) -> str:
    """A value in N and mm, in `unit`."""
    return f"{plain(numeral(rounded(value / unit.factor, digits)))} {pretty(unit.text)}".strip()


def called(key: str) -> str:
    """A check's name without its at sign: `3.5`, `storeys.1 drift`."""
    within, at, clause = key.partition("@")
    return f"{within.rstrip('.')} {clause}".strip() if at else key


def place_in_pack(run: Run, key: str) -> Place:
    """The case or row that gave the value, else its clause, else the symbol's declaration."""
    name, index = split_key(key)
    node, stop = run.nodes[name], run.stops[name].get(index)
    branch = run.taken[name].get(index) or (
        node.branches[0] if node.branches and (stop or node.role != "value") else None
    )
    if not branch:
        return node.symbol.place
    return branch.place if branch.place.file else run.program.clauses[branch.clause].place


def format_for(output: str | None, formats: dict[str, str]) -> str:
    """The format that the output file's suffix names; text if there is no file."""
    if output is None or output == "-":
        return "text"
    if (form := formats.get(os.path.splitext(output)[1].lower())) is None:
        raise JobunError(
            f"the suffix names no format. End it in {', '.join(formats)}, or give --format.", Place(output)
        )
    return form
