"""Values without their working: inputs, section properties, and tables with a row for each item of a list."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress

from jobun.quantities.units import pretty
from jobun.sheet.document import Block, Content, Entry, Inline, Line, Paragraph, Span, Step, Table, Values, text_of
from jobun.sheet.scope import Load
from jobun.sheet.sharing import holder_of, index_of, node_of
from jobun.sheet.working import Amount
from jobun.typeset.boxes import EQUALS, SPACE, Box, fence, row
from jobun.typeset.layout import numeral, unit_text
from jobun.typeset.plain import plain

Index = tuple[int, ...]
Column = tuple[list[Inline], dict[Index, list[Inline]]]  # its head, and each item's cell

_MOST_COLUMNS = 8
_FEWEST_COLUMNS = 3  # fewer would make a long, thin table, so their values run across the page
_SIGNS = {"default": "*", "override": "†"}


def item_label(index: Iterable[int]) -> str:
    return f"({','.join(map(str, index))})"


def run_label(keys: list[str]) -> str:
    return "–".join(dict.fromkeys(item_label(index_of(key)) for key in (keys[0], keys[-1])))


def runs(load: Load, lines: dict[str, list[Inline]]) -> Iterator[tuple[list[str], list[Inline]]]:
    """Items of one symbol in order, those together that print the same and have no other item between them."""
    keys: list[str] = []
    for key in load.items(node_of(next(iter(lines)))):
        if keys and lines.get(key) != lines[keys[0]]:
            yield keys, lines[keys[0]]
            keys = []
        if key in lines:
            keys.append(key)
    if keys:
        yield keys, lines[keys[0]]


def shown(load: Load, key: str, symbol: Box | None = None) -> list[Inline]:
    value = cell(load, key) if load.entry(key)["kind"] == "item" else load.value(key)
    if isinstance(value, Box) and load.entry(key)["kind"] in ("number", "integer"):
        return [row(symbol or load.symbol(key), EQUALS, value)]
    return [value]


def inputs(load: Load, keys: list[str], unused: set[str]) -> list[Block]:
    """The inputs, each with where it came from."""
    words, given = load.words, load.result["inputs"]
    # The length of a list is plain from its table.
    keys = [key for key in keys if load.entry(key)["kind"] != "list" or key in load.read or key in unused]
    entries = []
    for key in keys:
        if not index_of(key):
            origin = "unused" if key in unused else given[key]["origin"]
            remark = Span(words(origin) + _as_typed(load, key), "warn" if origin in ("override", "unused") else "")
            label = load.sheet.prose(load.title(key))
            value: Content = (
                words("item below", cell(load, key)) if load.entry(key)["kind"] == "item" else shown(load, key)
            )
            entries.append(Entry(label, value, [remark], load.anchor(key), load.data(key)))

    def sign(key: str) -> str:
        return _SIGNS.get(given[key]["origin"], "") + "‡" * (key in unused)

    listed = [key for key in keys if index_of(key)]
    found: list[Block] = [Values(entries)] if entries else []
    found += item_tables(load, listed, lambda key: Span(cell(load, key) + sign(key), id=load.anchor(key)))
    return [*found, Paragraph(words("origins"), "quiet")] if any(map(sign, listed)) else found


def _as_typed(load: Load, key: str) -> str:
    """The input's own text, where the sheet shows it in another unit or form."""
    text = load.result["inputs"][key].get("text")
    if not text or load.entry(key)["kind"] != "number" or load.result["inputs"][key]["origin"] == "designation":
        return ""
    amount = load.amount(key)
    number = re.match(r"[-+]?[0-9.]+(?![0-9./,e×x*^])", text)
    with suppress(ValueError):
        if number and float(number[0]) == float(amount.literal(amount.display)):
            return ""
    return load.words("()", pretty(text))


def properties(load: Load, keys: list[str]) -> list[Block]:
    """Values whose steps stand in the appendix."""
    single = [key for key in keys if not index_of(key)]
    entries = [Entry(load.sheet.prose(load.title(key)), shown(load, key, load.linked(key))) for key in single]
    tables = item_tables(load, filter(index_of, keys), lambda key: _linked(load, key))
    return [Values(entries), *tables] if entries else tables


def item_tables(load: Load, keys: Iterable[str], span: Callable[[str], Span], caption: str = "") -> list[Block]:
    """A table for each list that holds any of the keys."""
    lists: dict[str, dict[str, dict[Index, list[Inline]]]] = {}
    for key in keys:
        lists.setdefault(_holder(key), {}).setdefault(node_of(key), {})[index_of(key)] = [span(key)]
    found: list[Block] = []
    for holder, columns in lists.items():
        heads = [(_head(load, name), cells) for name, cells in columns.items()]
        found += tables(load, caption + list_title(load, holder), heads)
    return found


def joined_table(load: Load, keys: list[str]) -> list[Block]:
    """One table with a row for each item of the innermost list, which repeats the values of the items around it."""
    inner = _holder(max(keys, key=lambda key: len(index_of(key))))
    if not all(f"{inner}.".startswith(f"{_holder(key)}.") for key in keys):
        return item_tables(load, keys, lambda key: _linked(load, key))
    rows = {index_of(key) for key in keys if _holder(key) == inner}
    columns: dict[str, dict[Index, list[Inline]]] = {}
    for key in keys:
        columns.setdefault(node_of(key), {})[index_of(key)] = [_linked(load, key)]
    heads: list[Column] = []
    for name, cells in columns.items():
        depth = len(next(iter(cells)))
        heads.append((_head(load, name), {index: cells[index[:depth]] for index in rows if index[:depth] in cells}))
    return tables(load, list_title(load, inner), heads, fewest=1)


def tables(load: Load, caption: str, columns: list[Column], fewest: int = _FEWEST_COLUMNS) -> list[Block]:
    if len(columns) < fewest:
        return [
            Step(head, [Line([caption], aside=True)], items=[Entry(item_label(at), cells[at]) for at in sorted(cells)])
            for head, cells in columns
        ]
    found: list[Block] = []
    count = -(-len(columns) // _MOST_COLUMNS)
    size = -(-len(columns) // count)
    for at in range(0, len(columns), size):
        part = columns[at : at + size]
        indices = sorted({index for _, cells in part for index in cells})
        rows: list[list[Content]] = [[item_label(at), *(cells.get(at, []) for _, cells in part)] for at in indices]
        found.append(Table([load.words("item"), *(head for head, _ in part)], rows, "l" + "r" * len(part), caption))
    return found


def cell(load: Load, key: str) -> str:
    if load.entry(key)["kind"] == "item":
        return item_label([load.values[key]])
    return bare(load.amount(key)) if load.is_number(key) else text_of([load.value(key)])


def bare(amount: Amount) -> str:
    return plain(numeral(amount.literal(amount.display)))


def _linked(load: Load, key: str) -> Span:
    return Span(cell(load, key), target=load.anchor(key))


def list_title(load: Load, holder: str) -> str:
    """The titles of a list and of the lists around it, in the order of an item's numbers."""
    parts, symbols = holder.split("."), load.sheet.symbols
    entries = [symbols.get(".".join(parts[: at + 1]), {}) for at in range(len(parts))]
    titles = [load.words.say(entry["title"]) for entry in entries if entry.get("kind") == "list"]
    return load.words("numbered by", ", ".join(titles)) if len(titles) > 1 else "".join(titles) or holder


def _holder(key: str) -> str:
    return node_of(holder_of(key))


def _head(load: Load, name: str) -> list[Inline]:
    entry, title = load.entry(name), load.sheet.prose(load.title(name))
    if entry["kind"] not in ("number", "integer"):
        return title
    unit = load.sheet.display(entry).text
    after = (SPACE, fence(Box("word", unit_text(unit)), "[]")) if unit else ()
    return [*title, " ", row(load.symbol(name), *after)]
