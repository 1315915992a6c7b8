"""Symbols in tables."""

from collections.abc import Iterable

from jobun.base.text import say
from jobun.manual.guide import Guide
from jobun.manual.words import word
from jobun.quantities.units import pretty
from jobun.sheet.document import Content, Inline, Table
from jobun.values import range_of


def separated(parts: Iterable[Inline], separator: str = ", ") -> list[Inline]:
    return [piece for part in parts for piece in (separator, part)][1:]


def symbol_table(guide: Guide, names: Iterable[str], lang: str) -> Table:
    rows: list[list[Content]] = []
    for name in names:
        symbol = guide.nodes[name].symbol
        origin: list[Inline] = (
            separated(map(guide.link, guide.definers(name))) if guide.nodes[name].branches else [word("input", lang)]
        )
        if symbol.default is not None:
            origin.append(f" ({word('default', lang)}: {symbol.default_text})")
        rows.append(
            [[guide.notation(name)], name, say(symbol.title, lang), pretty(symbol.unit.text), range_of(symbol), origin]
        )
    return Table([word(key, lang) for key in ("symbol", "name", "meaning", "unit", "range", "from")], rows, "llwlll")
