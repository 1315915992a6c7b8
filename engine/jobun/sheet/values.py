"""Values without their working: inputs, section properties, and tables with a row for each item of a list."""

from collections.abc import Callable, Iterable
from typing import Any

from jobun.expr.tree import Expr, names_in
from jobun.sheet.document import Block, Content, Entry, Inline, Paragraph, Span, Table, Values, text_of
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, index_of, node_of
from jobun.sheet.working import Amount
from jobun.typeset.boxes import EQUALS, Box, row
from jobun.typeset.layout import numeral, unit_text
from jobun.typeset.plain import plain

_MOST_COLUMNS = 8
_SIGNS = {"default": "*", "override": "†"}


def item_label(key: str) -> str:
    return f"({','.join(map(str, index_of(key)))})"


def shown(load: Load, key: str) -> list[Inline]:
    value = load.value(key)
    return [row(load.symbol(key), EQUALS, value) if isinstance(value, Box) else value]


def inputs(load: Load, keys: list[str], unused: set[str]) -> list[Block]:
    """The inputs, each with where it came from."""
    words, given = load.words, load.result["inputs"]
    entries = []
    for key in keys:
        if not index_of(key):
            origin = given[key]["origin"]
            remark = Span(words(origin), "warn" if origin == "override" else "")
            remark = Span(words("unused"), "warn") if key in unused else remark
            label = load.sheet.prose(load.title(key))
            entries.append(Entry(label, shown(load, key), [remark], load.anchor(key), load.data(key)))

    def sign(key: str) -> str:
        return _SIGNS.get(given[key]["origin"], "") + "‡" * (key in unused)

    listed = [key for key in keys if index_of(key)]
    found: list[Block] = [Values(entries)] if entries else []
    found += item_tables(load, listed, anchors=True, sign=sign)
    return [*found, Paragraph(words("origins"), "quiet")] if any(map(sign, listed)) else found


def properties(load: Load, keys: list[str]) -> list[Block]:
    """Values whose steps stand in the appendix."""
    entries = [
        Entry(
            load.sheet.prose(load.title(key)),
            [row(load.linked(key), EQUALS, value) if isinstance(value, Box) else value],
        )
        for key in keys
        if not index_of(key)
        for value in [load.value(key)]
    ]
    return [*([Values(entries)] if entries else []), *item_tables(load, [key for key in keys if index_of(key)])]


def item_tables(
    load: Load, keys: Iterable[str], *, anchors: bool = False, sign: Callable[[str], str] | None = None, title: str = ""
) -> list[Block]:
    """A table for each list that holds any of the keys."""

    def cell(key: str) -> Content:
        text = bare(load.amount(key)) if load.is_number(key) else text_of([load.value(key)])
        text += sign(key) if sign else ""
        return [Span(text, id=load.anchor(key)) if anchors else Span(text, target=load.anchor(key) * load.sheet.links)]

    lists: dict[str, dict[str, dict[str, Content]]] = {}
    for key in keys:
        lists.setdefault(_holder(key), {}).setdefault(node_of(key), {})[item_label(key)] = cell(key)
    found: list[Block] = []
    for holder, columns in lists.items():
        caption = title if len(lists) == 1 and title else list_title(load, holder)
        found += _tables(load, caption, [(_head(load, name), columns[name]) for name in columns])
    return found


def bare(amount: Amount) -> str:
    return plain(numeral(amount.literal(amount.display)))


def list_title(load: Load, holder: str) -> str:
    """The titles of a list and of the lists around it, in the order of an item's numbers."""
    parts, symbols = holder.split("."), load.sheet.symbols
    entries = [symbols.get(".".join(parts[: at + 1]), {}) for at in range(len(parts))]
    titles = [load.words.say(entry["title"]) for entry in entries if entry.get("kind") == "list"]
    return " › ".join(titles) or holder


def _holder(key: str) -> str:
    parts = key.split(".")
    return node_of(".".join(parts[: max(at for at, part in enumerate(parts) if part.isdecimal())]))


def _head(load: Load, name: str) -> list[Inline]:
    entry = load.entry(name)
    title = load.sheet.prose(load.title(name))
    if entry.get("kind") not in ("number", "integer"):
        return title
    unit = load.sheet.unit(entry.get("unit")).text
    unit = load.sheet.unit(entry.get("display") or load.sheet.table.display.get(unit, unit)).text
    return [*title, " ", load.symbol(name), *([f" [{unit_text(unit)}]"] if unit else [])]


def _tables(load: Load, caption: str, columns: list[tuple[list[Inline], dict[str, Content]]]) -> list[Block]:
    found: list[Block] = []
    size = -(-len(columns) // -(-len(columns) // _MOST_COLUMNS))
    for at in range(0, len(columns), size):
        part = columns[at : at + size]
        labels = sorted(
            {label for _, cells in part for label in cells}, key=lambda text: [*map(int, text[1:-1].split(","))]
        )
        rows = [[label, *(cells.get(label, "") for _, cells in part)] for label in labels]
        found.append(Table([load.words("item"), *(head for head, _ in part)], rows, "l" + "r" * len(part), caption))
    return found


def analysis_blocks(load: Load, step: Json) -> list[Block]:
    """What went into a numerical analysis, and what came out."""
    words = load.words
    entries: list[Entry] = []
    shapes: dict[tuple[str, ...], list[tuple[list[Inline], dict[str, Content]]]] = {}
    for name, argument in step["arguments"].items():
        cells = {label: _argument(load, load.sheet.tree(text)) for label, text in _flattened(argument, ())}
        if isinstance(argument, str):
            value = cells["()"]
            entries.append(Entry(name, [value.box() if isinstance(value, Amount) else value]))
        elif cells:
            units = {value.display.text for value in cells.values() if isinstance(value, Amount)} - {""}
            head = name + (f" [{unit_text(min(units))}]" if len(units) == 1 else "")
            column: dict[str, Content] = {
                label: value if isinstance(value, str) else bare(value) if len(units) < 2 else plain(value.box())
                for label, value in cells.items()
            }
            shapes.setdefault(tuple(cells), []).append(([head], column))
    found: list[Block] = [Values(entries)] if entries else []
    for columns in shapes.values():
        found += _tables(load, words("analysis inputs"), columns)
    outputs = [key for key in step["outputs"] if key in load.values and key not in load.result["inputs"]]
    single = [Entry(load.title(key), shown(load, key), "", load.anchor(key)) for key in outputs if not index_of(key)]
    tables = item_tables(load, [key for key in outputs if index_of(key)], anchors=True)
    for table in tables:
        assert isinstance(table, Table)
        found.append(table._replace(caption=words("analysis outputs") + words(":") + text_of(table.caption)))
    return [*found, Values(single)] if single else found


def _flattened(argument: Any, index: tuple[int, ...]) -> list[tuple[str, str]]:
    if isinstance(argument, str):
        return [(f"({','.join(map(str, index))})", argument)]
    return [pair for at, part in enumerate(argument, 1) for pair in _flattened(part, (*index, at))]


def _argument(load: Load, tree: Expr) -> Amount | str:
    if tree.op == "name":
        return load.amount(tree.text) if load.is_number(tree.text) else text_of([load.value(tree.text)])
    if tree.op in ("cmp", "in", "and", "or", "not", "bool", "str") or not all(map(load.is_number, names_in(tree))):
        value = load.exact(tree)
        return value if isinstance(value, str) else load.words("yes" if value else "no")
    return load.working.measured(tree)
