"""What went into a numerical analysis and what came out, as tables."""

from typing import Any

from jobun.expr.tree import Expr
from jobun.sheet.document import Block, Entry, Inline, Span, Values, text_of
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, index_of
from jobun.sheet.values import Column, Index, bare, cell, item_tables, shown, tables
from jobun.sheet.working import Amount
from jobun.typeset.layout import unit_text


def analysis_blocks(load: Load, step: Json) -> list[Block]:
    words = load.words
    entries: list[Entry] = []
    shapes: dict[tuple[Index, ...], list[Column]] = {}
    for name, argument in step["arguments"].items():
        values = {index: _value(load, load.sheet.tree(text)) for index, text in _flattened(argument, ())}
        if () in values:
            entries.append(Entry(name, [_whole(values[()])]))
        elif values:
            shapes.setdefault(tuple(values), []).append(_column(name, values))
    found: list[Block] = [Values(entries)] if entries else []
    for columns in shapes.values():
        found += tables(load, words("analysis inputs"), columns)
    outputs = [key for key in step["outputs"] if key in load.values]
    single = [Entry(load.title(key), shown(load, key), "", load.anchor(key)) for key in outputs if not index_of(key)]
    caption = words("analysis outputs") + words(":")
    found += item_tables(
        load, filter(index_of, outputs), lambda key: Span(cell(load, key), id=load.anchor(key)), caption
    )
    return [*found, Values(single)] if single else found


def _flattened(argument: Any, index: Index) -> list[tuple[Index, str]]:
    if isinstance(argument, str):
        return [(index, argument)]
    return [pair for at, part in enumerate(argument, 1) for pair in _flattened(part, (*index, at))]


def _value(load: Load, tree: Expr) -> Amount | str:
    if tree.op == "name":
        return load.amount(tree.text) if load.is_number(tree.text) else text_of([load.value(tree.text)])
    value = load.exact(tree)
    if isinstance(value, bool):
        return load.words("yes" if value else "no")
    return value if isinstance(value, str) else load.working.measured(tree)


def _whole(value: Amount | str) -> Inline:
    return value if isinstance(value, str) else value.box()


def _column(name: str, values: dict[Index, Amount | str]) -> Column:
    """The unit stands in the head, unless the cells differ in it."""
    units = {value.display.text for value in values.values() if isinstance(value, Amount) and value.value}
    if len(units) != 1:
        return [name], {index: [text_of([_whole(value)])] for index, value in values.items()}
    head = name + (f" [{unit_text(unit)}]" if (unit := units.pop()) else "")
    return [head], {index: [value if isinstance(value, str) else bare(value)] for index, value in values.items()}
