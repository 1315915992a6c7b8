"""How the editor's commands name things in their output."""

import json
from collections.abc import Iterable
from typing import Any

from jobun.base.errors import Place
from jobun.expr.tree import Value
from jobun.program import Branch, Symbol


def clause_id(clause: str) -> str:
    return clause.partition(":")[2]


def part_of(branch: Branch) -> str:
    return "row" if branch.kind == "row" else "case"


def called(branch: Branch) -> str:
    """`case 2 of clause 6.49`."""
    part = f"{part_of(branch)} {branch.position} of " if branch.position else ""
    return f"{part}clause {clause_id(branch.clause)}"


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count} {noun if count == 1 else plural or noun + 's'}"


def listed(names: Iterable[str], most: int = 12) -> str:
    found = list(names)
    return ", ".join(found[:most]) + (f" and {len(found) - most} more" if len(found) > most else "")


def quantity(value: Value, symbol: Symbol, digits: int = 0) -> str:
    """As a case file would give it. Without `digits`, with all that it takes to read the same number back."""
    if isinstance(value, bool | str):
        return str(value).lower() if isinstance(value, bool) else value
    number = value / symbol.unit.factor + 0.0
    text = f"{number:.{digits or 15}g}"
    if not digits and float(text) != number and float(text) * symbol.unit.factor != value:
        text = repr(number)
    return f"{text} {symbol.unit.text}".strip()


def located(place: Place) -> dict[str, Any]:
    return {"file": str(Place(place.file)), "line": place.line}


def as_json(data: dict[str, Any]) -> str:
    return json.dumps({"format": 1, **data}, ensure_ascii=False, allow_nan=False, indent=1) + "\n"
