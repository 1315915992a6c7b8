"""A parsed formula to one whose names are nodes, whose units are numbers and whose list functions know their lists."""

from collections.abc import Iterator
from typing import NamedTuple

from jobun.base.errors import suggest
from jobun.compiler.scope import Lists, Scope, encloses
from jobun.expr.functions import ARITY, CASE_FUNCTIONS, FUNCTIONS
from jobun.expr.parse import FormulaError
from jobun.expr.source import is_literal, source
from jobun.expr.tree import Expr, name
from jobun.program import Node
from jobun.quantities.numbers import split_number
from jobun.quantities.registry import learn
from jobun.quantities.units import QuantityError, UnitTable

_REDUCERS = ("sum", "min", "max", "which_max")


class _Sweep(NamedTuple):
    """The lists that a sum, min or max runs through; the first `fixed` stay at the current item."""

    lists: Lists
    fixed: int


class Resolver:
    def __init__(self, scope: Scope, units: UnitTable, lists: Lists) -> None:
        self.scope = scope
        self.units = units
        self.lists = lists
        self.defining = ""  # an item's symbol, whose name then means the symbol of that name outside the item

    def _lookup(self, path: str) -> tuple[Node, int] | None:
        found = self.scope.lookup(path, self.lists)
        if found and found[0].name == self.defining and found[1]:
            return self.scope.lookup(path, self.lists[: found[1] - 1]) or found
        return found

    def resolve(self, tree: Expr, sweep: _Sweep | None = None) -> Expr:
        if tree.op == "name":
            return self._name(tree, sweep)
        if tree.op == "unit":
            return self.quantity(tree.text, None, tree)
        if tree.op == "call":
            return self._call(tree, sweep)
        if tree.op == "item":
            return self._item(tree, sweep)
        if tree.op in ("cmp", "in"):
            choices = [word for arg in tree.args for word in self._choices(arg)]
            return tree._replace(
                args=tuple(self.as_choice(arg, choices) or self.resolve(arg, sweep) for arg in tree.args)
            )
        return self._folded(tree._replace(args=tuple(self.resolve(arg, sweep) for arg in tree.args)))

    def gathered(self, tree: Expr) -> Expr:
        """An input of an analysis: nested lists if it names a list, else a plain value."""
        sweep = self._sweep_of(tree)
        return self._over(tree._replace(text=""), tree, sweep) if sweep else self.resolve(tree)

    def as_choice(self, tree: Expr, choices: list[str]) -> Expr | None:
        """A bare word or number that is one of the choices and no symbol."""
        if tree.op in ("name", "num") and tree.text in choices and not self._lookup(tree.text):
            return Expr("str", text=tree.text, span=tree.span)
        return None

    def quantity(self, unit_text: str, number: Expr | None, at: Expr) -> Expr:
        try:
            unit = self.units.parse(unit_text, learn)
            value = split_number(source(number)).times(unit) if number else unit.factor
        except QuantityError as error:
            raise FormulaError(str(error), at.span, "dimension") from None
        return Expr("unit", (number,) if number else (), unit.text, value, at.span)

    def _folded(self, tree: Expr) -> Expr:
        """Join a number with its units, so that `50 * ksi` is converted exactly as a typed 50 ksi is."""
        if tree.op not in ("mul", "div", "pow"):
            return tree
        left, right = tree.args
        if tree.op == "pow":
            if left.op == "unit" and not left.args and left.text.isalpha() and is_literal(right):
                return self.quantity(f"{left.text}^{source(right)}", None, tree)
        elif right.op == "unit" and not right.args:
            if tree.op == "mul" and is_literal(left):
                return self.quantity(right.text, left, tree)
            if left.op == "unit":
                sign = "*" if tree.op == "mul" else "/"
                return self.quantity(f"{left.text}{sign}({right.text})", left.args[0] if left.args else None, tree)
        return tree

    def _choices(self, tree: Expr) -> list[str]:
        found = self._lookup(tree.text) if tree.op == "name" else None
        return list(found[0].symbol.choices or ()) if found else []

    def _node(self, tree: Expr) -> tuple[Node, int]:
        if tree.op != "name":
            raise FormulaError("a symbol's name is needed here.", tree.span)
        if found := self._lookup(tree.text):
            return found
        hint = suggest(tree.text, self.scope.visible(self.lists, tree.text), most=0) or " Declare it in pack.yaml."
        raise FormulaError(f"{tree.text} is not a symbol of the pack.{hint}", tree.span, "unknown")

    def _name(self, tree: Expr, sweep: _Sweep | None) -> Expr:
        if not self._lookup(tree.text):
            if tree.text == "pi":
                return Expr("pi", span=tree.span)
            if tree.text in self.units.bare:
                return self.quantity(tree.text, None, tree)
        node, depth = self._node(tree)
        self._require_at_hand(node.lists, depth, tree, sweep)
        return tree._replace(text=node.name)

    def _require_at_hand(self, lists: Lists, depth: int, tree: Expr, sweep: _Sweep | None) -> None:
        """Refuse a symbol of which there is no one value here."""
        if not sweep:
            if not encloses(lists, self.lists):
                message = (
                    f"{tree.text} has a value for each item of {lists[-1]}. Use sum, min, max or [n], or for_each."
                )
                raise FormulaError(message, tree.span, "list")
        elif not encloses(lists, sweep.lists) or (len(lists) > sweep.fixed and depth != sweep.fixed):
            message = (
                f"{tree.text} cannot be read while running through {sweep.lists[-1]}. Compute it in its own clause."
            )
            raise FormulaError(message, tree.span, "list")

    def _item(self, tree: Expr, sweep: _Sweep | None) -> Expr:
        node, depth = self._node(tree.args[0])
        if not node.lists:
            raise FormulaError(f"{node.name} is not in a list. Write list.symbol[n].", tree.span, "list")
        self._require_at_hand(node.lists[:-1], depth, tree.args[0], sweep)
        return tree._replace(args=(tree.args[0]._replace(text=node.name), self.resolve(tree.args[1], sweep)))

    def _loose_names(self, tree: Expr) -> Iterator[Expr]:
        if tree.op == "name":
            yield tree
        elif not (tree.op == "call" and tree.text in _REDUCERS and len(tree.args) == 1):
            for arg in tree.args[1:] if tree.op == "item" else tree.args:
                yield from self._loose_names(arg)

    def _sweep_of(self, body: Expr) -> _Sweep | None:
        found = [self._lookup(part.text) for part in self._loose_names(body)]
        sweeps = [_Sweep(node.lists, depth) for node, depth in filter(None, found) if len(node.lists) > depth]
        return max(sweeps, key=lambda sweep: len(sweep.lists), default=None)

    def _over(self, call: Expr, body: Expr, sweep: _Sweep) -> Expr:
        return Expr(
            "over", (self.resolve(body, sweep), *map(name, sweep.lists[sweep.fixed :])), call.text, span=call.span
        )

    def _call(self, tree: Expr, sweep: _Sweep | None) -> Expr:
        function, args = tree.text, tree.args
        if self._lookup(function):
            raise FormulaError(f"{function} is a symbol, not a function. Write * to multiply.", tree.span)
        if function not in FUNCTIONS and function not in CASE_FUNCTIONS:
            hint = suggest(function, [*FUNCTIONS, *CASE_FUNCTIONS], most=0) or " The clause language lists them."
            raise FormulaError(f"{function} is not a function.{hint}", tree.span, "unknown")
        least, most = ARITY.get(function, (1, 1))
        if not least <= len(args) <= most:
            raise FormulaError(f"{function} takes {least} argument{'s' * (least != 1)}, not {len(args)}.", tree.span)
        if function in _REDUCERS and len(args) == 1:
            inner = self._sweep_of(args[0])
            if not inner or (sweep and inner.fixed > sweep.fixed):
                self.resolve(args[0], sweep)
                raise FormulaError(
                    f"{function} of one value needs a list, as in {function}(list.symbol).", tree.span, "list"
                )
            if function == "which_max":
                self._node(args[0])
            return self._over(tree, args[0], inner)
        if function in ("given", "count"):
            kind = self._node(args[0])[0].symbol.kind
            symbol = self._name(args[0], sweep)
            if function == "count" and kind != "list":
                raise FormulaError(f"{args[0].text} is not a list, so it has no count.", tree.span, "list")
            return symbol if function == "count" else Expr("given", (symbol,), span=tree.span)
        neighbour = Resolver(self.scope, self.units, self.lists) if function in ("next", "previous") else self
        resolved = tuple((self if at else neighbour).resolve(arg, sweep) for at, arg in enumerate(args))
        if function in CASE_FUNCTIONS:
            if sweep or not self.lists:
                raise FormulaError(
                    f"{function} needs for_each, and cannot stand inside sum, min or max.", tree.span, "list"
                )
            return Expr(function, (*resolved, name(self.lists[-1])), span=tree.span)
        return tree._replace(args=resolved)
