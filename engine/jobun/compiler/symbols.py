"""A pack's declared symbols, as nodes without clauses."""

from collections.abc import Iterator
from contextlib import contextmanager

from jobun.base.errors import JobunError, suggest
from jobun.expr.parse import KEYWORDS
from jobun.model.amend import cells_of
from jobun.model.case import text_of
from jobun.model.pack import Data, Pack
from jobun.model.yaml_text import place_of
from jobun.program import Form, Node, Symbol
from jobun.quantities.numbers import read_quantity, split_number, unit_for
from jobun.quantities.registry import learn
from jobun.quantities.units import ONE, QuantityError, UnitTable
from jobun.values import NUMERIC, read_value

_BOUNDS = {"above": ">", "at_least": ">=", "below": "<", "at_most": "<="}
_KINDS = {"choices": "choice", "items": "list", "item_of": "item", "designations": "designation", "type": ""}


@contextmanager
def reading(what: str, written: object) -> Iterator[None]:
    """Report a bad number or unit at the line of `written`."""
    try:
        yield
    except QuantityError as error:
        raise JobunError(f"{what}: {error}", place_of(written), kind="dimension") from None


@contextmanager
def gathering(problems: list[JobunError]) -> Iterator[None]:
    try:
        yield
    except JobunError as problem:
        problems.append(problem)


def declare(pack: Pack, units: UnitTable, problems: list[JobunError]) -> dict[str, Node]:
    nodes: dict[str, Node] = {}
    designations: dict[str, Data] = {}

    def add(symbols: Data, lists: tuple[str, ...]) -> None:
        for stem, data in symbols.items():
            name = f"{lists[-1]}.{stem}" if lists else str(stem)
            # A symbol that cannot be read takes any dimension, so that it causes no further messages.
            symbol = Symbol(str(stem), {"en": str(stem)}, kind="broken", place=place_of(stem))
            with gathering(problems):
                symbol = _symbol(stem, data, name, units)
            nodes[name] = Node(name, "value", symbol, lists)
            add(data.get("items", {}), (*lists, name))
            if "designations" in data:
                designations[name] = data

    add(pack.header.get("symbols", {}), ())
    for name, node in nodes.items():
        target = nodes.get(node.symbol.item_of)
        if node.symbol.item_of and (not target or target.symbol.kind != "list" or target.lists):
            message = (
                f"{name} is an item of {node.symbol.item_of}, which is not a list of the pack. Declare it with items."
            )
            problems.append(JobunError(message, node.symbol.place, kind="unknown"))
    for name, data in designations.items():
        with gathering(problems):
            _designate(nodes[name], data, nodes, pack, units)
    return nodes


def _symbol(stem: str, data: Data, name: str, units: UnitTable) -> Symbol:
    place = place_of(stem)
    if stem in KEYWORDS:
        raise JobunError(
            f"{stem} is a word of the formula language. Give the symbol another name.", place, kind="format"
        )
    kinds = [key for key in _KINDS if key in data]
    if len(kinds) > 1 or (kinds and "unit" in data):
        raise JobunError(f"{name} has {' and '.join([*kinds, 'unit'][:2])}. Keep one.", place, kind="format")
    symbol = Symbol(
        stem=str(stem),
        title=text_of(data.get("title")) or {"en": str(stem)},
        kind=(_KINDS[kinds[0]] or str(data["type"])) if kinds else "number",
        digits=int(data.get("digits", 4)),
        tex=str(data.get("tex", "")),
        first=next((f"{name}.{field}" for field in data.get("items", ())), ""),
        item_of=str(data.get("item_of", "")),
        place=place,
    )
    if choices := data.get("choices"):
        titles = choices if isinstance(choices, dict) else dict.fromkeys(choices)
        if set(titles) == {"true", "false"}:
            symbol = symbol._replace(kind="boolean")
        else:
            symbol = symbol._replace(choices={str(word): text_of(titles[word]) or {"en": str(word)} for word in titles})
    with reading(f"the unit of {name}", data.get("unit")):
        unit = ONE if data.get("unit", "") in ("", "1", "-", "dimensionless") else units.parse(data["unit"], learn)
    with reading(f"the display unit of {name}", data.get("display")):
        display = units.display.get(unit.text, unit.text)
        if data.get("display"):
            display = unit_for(units.parse(data["display"], learn).text, unit, units).text
    symbol = symbol._replace(unit=unit, display=display)
    for key, sign in _BOUNDS.items():
        if key in data:
            with reading(f"{key} of {name}", data[key]):
                if symbol.kind not in NUMERIC:
                    raise QuantityError("only a number has a range. Remove it.")
                number = split_number(data[key])
                text = str(data[key]) if number.rest or not number.numerator else f"{data[key]} {unit.text}".strip()
                bound = (sign, read_quantity(text, unit, units), text)
                symbol = symbol._replace(bounds=(*symbol.bounds, bound))
    if "default" in data:
        with reading(f"the default of {name}", data["default"]):
            if symbol.kind in ("designation", "item"):
                raise QuantityError("this kind of symbol takes no default. Remove it.")
            symbol = symbol._replace(
                default=read_value(data["default"], symbol, units), default_text=str(data["default"])
            )
    return symbol


def _designate(node: Node, data: Data, nodes: dict[str, Node], pack: Pack, units: UnitTable) -> None:
    prefix = node.name.removesuffix(node.symbol.stem)
    siblings = [other.symbol.stem for other in nodes.values() if other.lists == node.lists]

    def sibling(stem: str) -> Node:
        if stem not in siblings:
            message = f"{node.name} names {stem}, which is not a symbol beside it.{suggest(stem, siblings)}"
            raise JobunError(message, place_of(stem), kind="unknown")
        return nodes[prefix + stem]

    forms, catalogue = [], []
    for written in data["designations"]:
        prefixes = tuple(map(str, [written["prefix"]] if isinstance(written["prefix"], str) else written["prefix"]))
        required, optional = written["numbers"], written.get("optional", [])
        numbers = [sibling(stem) for stem in (*required, *optional)]
        with reading(f"a designation of {node.name}", written):
            unit = units.parse(written.get("unit", ""), learn)
            if wrong := [number.name for number in numbers if number.symbol.unit.dimension != unit.dimension]:
                raise QuantityError(f"its unit does not fit {wrong[0]}. Set `unit`.")
            sets = [(sibling(stem), text) for stem, text in written.get("sets", {}).items()]
            values = tuple((other.name, read_value(text, other.symbol, units)) for other, text in sets)
        pattern = f"{prefixes[0]}-{'×'.join(required)}{''.join(f'[×{stem}]' for stem in optional)}"
        forms.append(Form(prefixes, tuple(number.name for number in numbers), len(required), unit, values, pattern))
        for other in (*numbers, *(other for other, _ in sets)):
            nodes[other.name] = nodes[other.name]._replace(set_by=node.name)
        if "catalogue" in written:
            catalogue += _catalogue(written, forms[-1], pack, units)
    mass = sibling(data["mass"]).name if "mass" in data else ""
    nodes[node.name] = node._replace(
        symbol=node.symbol._replace(forms=tuple(forms), catalogue=tuple(catalogue), mass=mass)
    )


def _catalogue(written: Data, form: Form, pack: Pack, units: UnitTable) -> list[str]:
    table = pack.clauses.get(written["catalogue"], {}).get("table")
    headings = [key.partition("(") for key in table["keys"]] if table else []
    columns = {stem.strip(): (at, unit.rstrip(") ")) for at, (stem, _, unit) in enumerate(headings)}
    if not table or any(stem not in columns for stem in written["numbers"]):
        message = f"the catalogue must be a table with the keys {', '.join(written['numbers'])}. Check its id."
        raise JobunError(message, place_of(written["catalogue"]), kind="unknown")
    sizes = []
    for row in table["rows"]:
        with reading("a size of the catalogue", row):
            cells = [
                f"{''.join(map(str, cells_of(row)[at : at + 1]))} {unit}"
                for at, unit in map(columns.__getitem__, written["numbers"])
            ]
            numbers = [read_quantity(cell, form.unit, units) / form.unit.factor for cell in cells]
        sizes.append(f"{form.prefixes[0]}-{'x'.join(f'{number:.12g}' for number in numbers)}")
    return sizes
