"""Tables: each row is a branch of each value."""

import re
from contextlib import suppress
from typing import Any

from jobun.base.errors import JobunError, shorten, suggest
from jobun.compiler.reader import Reader
from jobun.compiler.symbols import gathering, reading
from jobun.expr.tree import MIRRORED, Expr, joined, name, number
from jobun.model.amend import cells_of
from jobun.model.case import text_of
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Node
from jobun.quantities.numbers import read_quantity, split_number, unit_for
from jobun.quantities.registry import learn
from jobun.quantities.units import QuantityError
from jobun.values import NUMERIC, read_value

Column = tuple[Node, str]  # with the unit of its bare numbers


def read_table(reader: Reader, problems: list[JobunError]) -> dict[str, list[Branch]]:
    table = reader.record["table"]
    keys = [_column(reader, heading, False) for heading in table["keys"]]
    values = [_column(reader, heading, True) for heading in table["values"]]
    branches: dict[str, list[Branch]] = {node.name: [] for node, _ in values}
    if len(branches) < len(values):
        raise reader.error("has two columns for one symbol. Remove one.", table["values"], "duplicate")
    common = reader.branch("row", ())
    for position, row in enumerate(table["rows"], 1):
        with gathering(problems):
            cells = cells_of(row)
            if len(cells) != len(keys) + len(values):
                raise reader.error(
                    f"has {len(keys) + len(values)} columns, but row {position} has {len(cells)} cells.", row
                )
            with reading(f"clause {reader.id}, row {position}", row):
                tests = [_key(reader, cell, *column) for cell, column in zip(cells, keys, strict=False)]
                terms = [_value(reader, cell, *column) for cell, column in zip(cells[len(keys) :], values, strict=True)]
            for (node, _), term in zip(values, terms, strict=True):
                branches[node.name].append(
                    common._replace(
                        position=position,
                        when=joined("and", [test for test in tests if test]),
                        terms=(term, *(name(key.name) for key, _ in keys)),
                        marks=common.marks + (reader.marks(row) if isinstance(row, dict) else ()),
                        detail={
                            "cells": [_shown(cell, unit) for cell, (_, unit) in zip(cells, keys, strict=False)],
                            "otherwise": text_of(table.get("otherwise")),
                        },
                        place=place_of(row),
                    )
                )
    return branches


def _column(reader: Reader, heading: Any, is_value: bool) -> Column:
    stem, _, unit = heading.partition("(")
    written = type(heading)(stem.strip())
    if hasattr(heading, "place"):
        written.place = heading.place
    node, unit = reader.target(written) if is_value else reader.near(written), unit.strip().removesuffix(")")
    with reading(f"clause {reader.id}, column {written}", heading):
        if unit:
            unit_for(reader.units.parse(unit, learn).text, node.symbol.unit, reader.units)
    return node, unit


def _shown(cell: Any, unit: str) -> str:
    text = ", ".join(map(str, cell)) if isinstance(cell, list) else str(cell)
    return f"{text} {unit}" if unit and text[-1:].isdigit() else text


def _literal(reader: Reader, text: str, node: Node, unit: str) -> Expr:
    """A typed value, such as `325 MPa`. Raises QuantityError if it is not one."""
    if node.symbol.kind not in NUMERIC:
        value = read_value(text, node.symbol, reader.units)
        return Expr("bool", text=str(value).lower()) if isinstance(value, bool) else Expr("str", text=str(value))
    typed = split_number(text)
    unit = typed.rest or unit
    reader.units.parse(unit, learn)
    value = read_quantity(text if typed.rest else f"{text} {unit}".strip(), node.symbol.unit, reader.units)
    digits = text.removesuffix(typed.rest).strip().lstrip("+")
    if not re.fullmatch(r"-?[0-9]+\.?[0-9]*([eE][-+]?[0-9]+)?", digits):
        digits = (
            f"{typed.numerator / typed.denominator:.17g}"
            if typed.step == 0
            else repr(typed.numerator / typed.denominator)
        )
    return Expr("unit", (number(digits),), reader.units.parse(unit).text, value) if unit else number(digits)


def _value(reader: Reader, cell: Any, node: Node, unit: str) -> Expr:
    if isinstance(cell, list):
        raise QuantityError(f"{node.symbol.stem} takes one value, not a list.")
    if node.symbol.kind not in NUMERIC:
        with suppress(QuantityError):
            return _literal(reader, cell, node, unit)
    elif re.fullmatch(r"[-+]?[0-9.,]+([eE][-+]?[0-9]+)?(\s*[^\s\d*/^+.,-].*)?", cell):
        return _literal(reader, cell, node, unit)
    return reader.value(cell, node)


def _key(reader: Reader, cell: Any, node: Node, unit: str) -> Expr | None:
    """The condition that a key cell stands for; None for `any`."""
    key = name(node.name)
    if isinstance(cell, list):
        return Expr("in", (key, *(_literal(reader, entry, node, unit) for entry in cell)), "in")
    choices = node.symbol.choices or {}
    if cell == "any" and cell not in choices:
        return None
    if choices and cell not in choices:
        raise QuantityError(f"{shorten(cell)} is not a choice of {node.symbol.stem}.{suggest(cell, choices)}")
    if node.symbol.kind not in NUMERIC or not re.search("[<>≤≥]", cell):
        return Expr("cmp", (key, _literal(reader, cell, node, unit)), "==")
    parts = [
        re.fullmatch(r"\s*([<>]=?)([^<>]+)", part)
        for part in re.split(r"\band\b|,(?=\s*[<>])", cell.replace("≤", "<=").replace("≥", ">="))
    ]
    if not all(parts):
        return reader.condition(cell)
    bounds = [
        (part[1], _literal(reader, re.sub(r"(?<=[0-9])\s*\*\s*(?=[^\W\d])", " ", part[2].strip(), count=1), node, unit))
        for part in parts
        if part
    ]
    if len(bounds) == 2 and bounds[0][0][0] + bounds[1][0][0] == "><":
        return Expr("cmp", (bounds[0][1], key, bounds[1][1]), f"{MIRRORED[bounds[0][0]]} {bounds[1][0]}")
    return joined("and", [Expr("cmp", (key, bound), sign) for sign, bound in bounds])
