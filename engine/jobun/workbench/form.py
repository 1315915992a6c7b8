"""A procedure's form and its examples, from its program."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from jobun.base.text import say
from jobun.library import Library
from jobun.manual.case_text import starting_case
from jobun.model.case import text_of
from jobun.model.yaml_text import plain
from jobun.program import Node, Program, Symbol
from jobun.quantities.numbers import split_number
from jobun.quantities.units import FORCE, QuantityError, pretty
from jobun.typeset.mathml import mathml
from jobun.typeset.notation import of_node
from jobun.values import range_of
from jobun.workbench.case_data import to_page
from jobun.workbench.packs import title_of

Json = dict[str, Any]


def form_of(program: Program, lang: str) -> Json:
    """Everything that a case may give, the usual inputs first and the rest in the order of their packs' files."""
    stores = {node.symbol.item_of for node in program.nodes.values()}  # lists that fill themselves
    others = sorted(program.accepted, key=lambda name: (name.count("."), program.nodes[name].symbol.place))
    names = [name for name in dict.fromkeys((*program.inputs, *others)) if name in others and name not in stores]
    by_load = _by_load(program)
    return {
        "title": say(program.title, lang),
        "fields": [_field(program, program.nodes[name], lang) | {"by_load": name in by_load} for name in names],
    }


def _by_load(program: Program) -> set[str]:
    """The inputs that a case's first load starts with: those of the example's loads, or else forces and moments."""
    if loads := program.example.get("loads"):
        return {name for load in loads.values() for name in load}
    dimensions = (FORCE, program.units.parse("N*mm").dimension)
    nodes = (program.nodes[name] for name in program.inputs)
    return {node.name for node in nodes if node.symbol.unit.dimension in dimensions and not node.branches}


def _field(program: Program, node: Node, lang: str) -> Json:
    symbol, holder = node.symbol, node.lists[-1] if node.lists else ""
    key = node.name.removeprefix(f"{holder}.") if holder else node.name
    is_number = symbol.kind in ("number", "integer")
    asked = not (node.branches or node.set_by or "." in key) and (symbol.kind != "list" or symbol.default is None)
    unit = pretty(symbol.display or program.units.display.get(symbol.unit.text, symbol.unit.text))
    return {
        "name": node.name,
        "holder": holder,
        "key": key,
        "kind": symbol.kind,
        "title": say(symbol.title, lang),
        "within": [say(title, lang) for title in node.within] if "." in key else [],
        "math": mathml(of_node(node)) if is_number else "",
        "unit": unit,
        "units": list(dict.fromkeys((*_units_in(program.example, key), unit))) if unit else [],
        "range": range_of(symbol) if is_number else "",
        "patterns": [form.pattern for form in symbol.forms],
        "default": _default(symbol, unit),
        "choices": [[word, say(title, lang) or word] for word, title in (symbol.choices or {}).items()],
        "catalogue": list(symbol.catalogue),
        "first": symbol.first.removeprefix(f"{node.name}."),
        "item_of": symbol.item_of,
        "computed": bool(node.branches or node.set_by),
        "usual": node.name in program.inputs or bool(holder and asked),
    }


def _default(symbol: Symbol, unit: str) -> str:
    if isinstance(symbol.default, bool):
        return str(symbol.default).lower()
    if symbol.kind != "number":
        return symbol.default_text
    return f"0 {unit}".strip() if symbol.default == 0 else pretty(symbol.default_text)


def _units_in(written: Any, key: str) -> Iterator[str]:
    """The units in which an example gives a symbol: a length that is shown in mm may well be typed in m."""
    for name, value in written.items() if isinstance(written, dict) else enumerate(written):
        if not isinstance(value, str):
            yield from _units_in(value, key)
        elif name == key:
            with suppress(QuantityError):
                yield from filter(None, [pretty(split_number(value).rest)])


def starting_data(library: Library, procedure: str, program: Program) -> Any:
    """The procedure's example, or an empty case if its pack has none."""
    start = starting_case(program, () if program.example else _worked(library, program))
    return to_page({"procedure": procedure} | ({} if "placeholders" in start else start))


def examples_of(library: Library, procedure: str, program: Program, lang: str) -> list[Json]:
    """The procedure's own example, then the worked ones, except those that are there to be refused."""
    found = []
    if program.example:
        case = starting_data(library, procedure, program)
        found.append({"origin": "start", "name": procedure, "title": say(program.title, lang), "case": case})
    for example in _worked(library, program):
        if example.get("expect", {}).get("verdict") != "refused":
            name = str(example["example"])
            data = {"title": example.get("title") or name, "procedure": procedure, "inputs": example.get("inputs", {})}
            title = title_of(example, lang) or say(text_of(example.get("source")), lang)
            found.append({"origin": example.get("origin"), "name": name, "title": title, "case": to_page(plain(data))})
    return found


def _worked(library: Library, program: Program) -> list[Json]:
    name, _, procedure = program.name.partition("/")
    pack = library.workspace(program.amendments).pack(name) if program.amendments else library.pack(name)
    return [example for example in pack.examples.values() if example.get("procedure") == procedure]
