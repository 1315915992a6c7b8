"""Regions and points in words."""

from collections.abc import Mapping

from jobun.editor.logic.regions import Logic, Region
from jobun.editor.logic.space import Space
from jobun.editor.wording import quantity
from jobun.expr.source import source
from jobun.expr.tree import MIRRORED, Expr, Value, names_in, rewrite


def written(tree: Expr) -> str:
    """Formula text in which `40 * [mm]` is `40 mm`."""

    def plain(part: Expr) -> Expr:
        return Expr("name", text=source(part).replace(" * [", " ").strip("[]")) if part.op == "unit" else part

    return source(rewrite(tree, plain)) if tree.op in ("cmp", "unit") and _units_stand_alone(tree) else source(tree)


def _units_stand_alone(tree: Expr) -> bool:
    return all(arg.op == "unit" or "[" not in source(arg) for arg in tree.args)


def region_text(logic: Logic, region: Region) -> str:
    """Without the comparisons that follow from the others."""
    parts = []
    for symbol in (name for name in logic.space.symbols if name in region.choices):
        declared, options, allowed = logic.space.symbols[symbol], logic.space.options(symbol), region.choices[symbol]
        words = [quantity(value, declared) for value in options if value in allowed]
        if len(words) < len(options) and symbol.startswith("given("):
            parts.append(f"{symbol[6:-1]} is {'given' if True in allowed else 'not given'}")
        elif len(words) < len(options):
            parts.append(f"{symbol} is {words[0]}" if len(words) == 1 else f"{symbol} is one of ({', '.join(words)})")
    kept = list(region.tests)
    for test in region.tests:
        others = [other for other in kept if other is not test]
        if logic.implies(others, test):
            kept = others
    order = list(logic.space.symbols)
    kept.sort(key=lambda test: min(map(order.index, test.names), default=0))
    return " and ".join([*parts, *_joined([_symbol_first(test.tree) for test in kept])])


def _symbol_first(tree: Expr) -> Expr:
    left, right = tree.args
    turned = (right.op == "name", bool(names_in(right))) > (left.op == "name", bool(names_in(left)))
    return tree._replace(args=(right, left), text=MIRRORED[tree.text]) if turned else tree


def _joined(trees: list[Expr]) -> list[str]:
    """Two bounds of one thing as a chain, or as an equation if they meet."""
    groups: dict[str, list[Expr]] = {}
    for tree in trees:
        if source(tree.args[0]) not in groups and source(tree.args[1]) in groups and tree.args[1].op != "name":
            tree = tree._replace(args=tree.args[::-1], text=MIRRORED[tree.text])
        groups.setdefault(source(tree.args[0]), []).append(tree)
    found: list[str] = []
    for group in groups.values():
        low, high = sorted(group, key=lambda tree: tree.text, reverse=True) if len(group) == 2 else (None, None)
        if not low or not high or low.text[0] + high.text[0] != "><":
            found += map(written, group)
        elif _same(low.args[1], high.args[1]):
            found.append(written(low._replace(text="==")))
        else:
            found.append(written(Expr("cmp", (low.args[1], *high.args), f"{MIRRORED[low.text]} {high.text}")))
    return [text.replace(" == ", " = ") for text in found]


def _same(one: Expr, other: Expr) -> bool:
    return one.value == other.value if {one.op, other.op} <= {"num", "unit"} else source(one) == source(other)


def values_text(space: Space, values: Mapping[str, Value], digits: int = 0) -> dict[str, str]:
    """As a case file would give them, in the order of pack.yaml. A flag that only says `given` is left out."""
    return {
        name: quantity(values[name], symbol, digits)
        for name, symbol in space.symbols.items()
        if name in values and not (name.startswith("given(") and (name[6:-1] in values or not values[name]))
    }


def equations(values: Mapping[str, str]) -> str:
    return ", ".join(f"{name} = {text}" for name, text in values.items())
