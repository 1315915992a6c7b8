"""A record's formula texts: read once each, and matched with their written-out forms."""

from collections.abc import Container, Iterable, Iterator
from typing import Any

from jobun.auditor.verify.record_file import Malformed, Where
from jobun.base.errors import shorten
from jobun.expr.parse import FormulaError
from jobun.expr.source import read_source
from jobun.expr.tree import Expr
from jobun.sheet.sharing import node_of


class Formulas:
    def __init__(self, symbols: Container[str]) -> None:
        self.symbols = symbols
        self._trees: dict[str, Expr] = {}

    def tree(self, text: str, where: Where) -> Expr:
        if text not in self._trees:
            try:
                self._trees[text] = read_source(text, self.symbols)
            except FormulaError as error:
                raise Malformed(
                    where, f"is not a formula: {shorten(error.message.partition('. ')[0].rstrip('.'), 120)}"
                ) from None
        return self._trees[text]


def flattened(nested: Any) -> Iterator[str]:
    """The formulas of an analysis's argument."""
    if isinstance(nested, str):
        yield nested
    else:
        for item in nested:
            yield from flattened(item)


def is_over_a_list(tree: Expr) -> bool:
    return tree.op == "call" and tree.text in ("sum", "min", "max", "which_max") and len(tree.args) == 1


def last_items(keys: Iterable[str]) -> dict[str, int]:
    """For each list that these keys lie in, the greatest item number."""
    last: dict[str, int] = {}
    for key in keys:
        parts = key.partition("@")[0].split(".")
        for at, part in enumerate(parts):
            if part.isdecimal():
                holder = ".".join(parts[:at])
                last[holder] = max(last.get(holder, 0), int(part))
    return last


def writes_out(expanded: Expr, general: Expr) -> bool:
    """Whether `expanded` is `general` with its items numbered and its lists written out."""
    function = general.text if general.op == "call" else ""
    if general.op == "name":
        return expanded.op == "name" and node_of(expanded.text) == general.text
    if general.op == "item":
        return writes_out(expanded, general.args[0])
    if function == "index":
        return expanded.op == "num"
    if function in ("next", "previous"):
        return any(writes_out(expanded, arg) for arg in general.args)
    alike = (expanded.op, expanded.text) == (general.op, general.text)
    if is_over_a_list(general):
        if alike and all(writes_out(arg, general.args[0]) for arg in expanded.args):
            return True
        return (expanded.op, expanded.text) == ("num", "0") or writes_out(expanded, general.args[0])
    if expanded.op == "unit" and expanded.args and general.op == "mul":  # index() * [mm] reads back as one quantity
        return writes_out(Expr("mul", (expanded.args[0], expanded._replace(args=()))), general)
    return alike and len(expanded.args) == len(general.args) and all(map(writes_out, expanded.args, general.args))


def beside(name: str, key: str) -> str:
    """`name` with the item numbers of `key`, as far as they lie in the same lists."""
    wanted, found = name.split("."), []
    for part in key.partition("@")[0].split("."):
        if not part.isdecimal() and (len(wanted) < 2 or wanted[0] != part):
            break
        found.append(part if part.isdecimal() else wanted.pop(0))
    return ".".join(found + wanted)
