"""Formulas that differ only in their item numbers are parsed once. A tall frame has thousands."""

import re
from collections.abc import Callable, Container

from jobun.expr.source import read_source
from jobun.expr.tree import Expr, names_in

Builder = Callable[[list[Expr]], Expr]

_ITEM_KEY = r"""("[^"]*"|'[^']*'|\[[^\]]*\])|(?<![\w.])([^\W\d][\w.]*?\.[0-9]+\.[\w.]+)"""  # outside words and units
_SLOT = "slot.0."  # no symbol has an item 0
_new = tuple.__new__


class Formulas:
    """A record's formulas as trees."""

    def __init__(self, symbols: Container[str]) -> None:
        self._symbols = symbols
        self._trees: dict[str, Expr] = {}
        self._shapes: dict[str, tuple[str, list[str]]] = {}
        self._builders: dict[str, Builder] = {}

    def shape(self, formula: str) -> tuple[str, list[str]]:
        """The formula with a numbered slot for each key of an item, and those keys."""
        if formula not in self._shapes:
            slots: dict[str, str] = {}

            def slot(found: re.Match[str]) -> str:
                return found[1] or slots.setdefault(found[2], f"{_SLOT}{len(slots)}")

            text = re.sub(_ITEM_KEY, slot, formula) if re.search(r"\.\d+\.", formula) else formula
            self._shapes[formula] = text, list(slots)
        return self._shapes[formula]

    def tree(self, formula: str) -> Expr:
        if formula not in self._trees:
            shape, keys = self.shape(formula)
            if keys and shape not in self._builders:
                self._builders[shape] = _builder(read_source(shape, self._symbols))
            leaves = [_new(Expr, ("name", (), key, 0.0, (0, 0))) for key in keys]
            self._trees[formula] = self._builders[shape](leaves) if keys else read_source(formula, self._symbols)
        return self._trees[formula]


def _builder(tree: Expr) -> Builder:
    if tree.op == "name" and tree.text.startswith(_SLOT):
        at = int(tree.text.removeprefix(_SLOT))
        return lambda leaves: leaves[at]
    if not any(name.startswith(_SLOT) for name in names_in(tree)):
        return lambda leaves: tree
    op, args, text, value, span = tree
    parts = [_builder(arg) for arg in args]
    return lambda leaves: _new(Expr, (op, tuple([part(leaves) for part in parts]), text, value, span))
