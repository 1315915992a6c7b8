"""A compiled formula as a Python function of a run and a position in its lists."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Protocol

from jobun.expr.functions import COMPARISONS, FUNCTIONS, OPERATORS, finite
from jobun.expr.tree import Expr, links
from jobun.program import Index, Node
from jobun.run.stops import Stop, merged


class Values(Protocol):
    known: dict[str, dict[Index, Any]]
    given: dict[str, dict[Index, Any]]

    def value(self, name: str, index: Index = ()) -> Any: ...
    def indices(self, lists: Iterable[str], start: Index = ()) -> list[Index]: ...


Function = Callable[[Values, Index], Any]


def all_of(run: Values, calls: Iterable[tuple[Function, Index]]) -> list[Any]:
    """Every result. After a stop the rest are still tried, so that all missing inputs are named at once."""
    values, stop = [], None
    for function, index in calls:
        try:
            values.append(function(run, index))
        except Stop as found:
            stop = merged(stop, found)
    if stop:
        raise stop
    return values


def swept(tree: Expr, nodes: dict[str, Node]) -> tuple[list[str], int]:
    """The lists that an `over` runs through, and how many positions of the current index it keeps."""
    lists = [arg.text for arg in tree.args[1:]]
    return lists, len(nodes[lists[0]].lists)


def neighbour(tree: Expr, nodes: dict[str, Node], run: Values, index: Index) -> Index | None:
    """The item that `next` or `previous` reads, if there is one."""
    holder = tree.args[2].text
    depth = len(nodes[holder].lists)
    position = index[depth] + (1 if tree.op == "next" else -1)
    return (*index[:depth], position) if 1 <= position <= run.value(holder, index[:depth]) else None


def item_index(node: Node, position: float, run: Values, index: Index) -> Index:
    outer = index[: len(node.lists) - 1]
    if position != int(position) or not 1 <= position <= run.value(node.lists[-1], outer):
        raise ValueError("no such item")
    return (*outer, int(position))


def build(tree: Expr, nodes: dict[str, Node]) -> Function:
    op = tree.op
    if op in ("num", "unit", "pi", "str", "bool"):
        constant = {"pi": math.pi, "str": tree.text, "bool": tree.text == "true"}.get(op, tree.value)
        return lambda run, index: constant
    if op == "name":
        return _name(tree.text, len(nodes[tree.text].lists))
    if op in ("given", "index", "item", "next", "previous", "over"):
        return _of_lists(tree, nodes)
    if op in ("and", "or"):
        return _logic(tree.args, op == "or", nodes)
    if op == "cmp" and len(tree.args) > 2:
        return _logic(links(tree), False, nodes)
    if op == "in" and all(arg.op == "str" for arg in tree.args[1:]):
        word, wanted, words = build(tree.args[0], nodes), tree.text == "in", [arg.text for arg in tree.args[1:]]
        return lambda run, index: (word(run, index) in words) == wanted
    parts = [build(arg, nodes) for arg in tree.args]
    first = parts[0]
    if op in OPERATORS:
        return _binary(OPERATORS[op], *parts)
    if op == "neg":
        return lambda run, index: -first(run, index)
    if op == "not":
        return lambda run, index: not first(run, index)
    if op == "cmp":
        return _binary(_GUARDED[tree.text], *parts)
    if op == "in":
        return lambda run, index: (first(run, index) in [part(run, index) for part in parts[1:]]) == (tree.text == "in")
    function = FUNCTIONS[tree.text]
    if len(parts) == 1:
        return lambda run, index: function(first(run, index))
    if len(parts) == 2:
        return _binary(function, *parts)
    return lambda run, index: function(*all_of(run, [(part, index) for part in parts]))


def _guarded(sign: str) -> Callable[[Any, Any], Any]:
    compare = COMPARISONS[sign]

    def guarded(left: Any, right: Any) -> Any:
        return compare(left, right) if isinstance(left, str) else compare(finite(left), finite(right))

    return guarded


_GUARDED = {sign: _guarded(sign) for sign in COMPARISONS}


def _name(name: str, depth: int) -> Function:
    def read(run: Values, index: Index) -> Any:
        value = run.known[name].get(index[:depth])
        return run.value(name, index[:depth]) if value is None else value

    return read


def _binary(function: Callable[[Any, Any], Any], left: Function, right: Function) -> Function:
    def apply(run: Values, index: Index) -> Any:
        try:
            first = left(run, index)
        except Stop as stop:
            try:
                right(run, index)
            except Stop as other:
                raise merged(stop, other) from None
            except (ArithmeticError, ValueError):
                pass
            raise
        return function(first, right(run, index))

    return apply


def _logic(trees: Sequence[Expr], deciding: bool, nodes: dict[str, Node]) -> Function:
    """`and` or `or`. A part that settles it wins over one that has no value, so their order never matters."""
    parts: dict[int, Function] = {}  # built when first reached: most rows of a table fail on their first key

    def decide(run: Values, index: Index) -> bool:
        stop, fault = None, None
        for at, tree in enumerate(trees):
            part = parts.get(at) or parts.setdefault(at, build(tree, nodes))
            try:
                if part(run, index) == deciding:
                    return deciding
            except Stop as found:
                stop = merged(stop, found)
            except (ArithmeticError, ValueError) as found:
                fault = found
        if problem := stop or fault:
            raise problem
        return not deciding

    return decide


def _of_lists(tree: Expr, nodes: dict[str, Node]) -> Function:
    if tree.op in ("given", "index"):
        name, depth = tree.args[0].text, len(nodes[tree.args[0].text].lists)
        if tree.op == "given":
            return lambda run, index: index[:depth] in run.given.get(name, ())
        return lambda run, index: float(index[depth])
    if tree.op == "item":
        node, position = nodes[tree.args[0].text], build(tree.args[1], nodes)
        return lambda run, index: run.value(node.name, item_index(node, position(run, index), run, index))
    body = build(tree.args[0], nodes)
    if tree.op != "over":
        fallback = build(tree.args[1], nodes)
        return lambda run, index: body(run, at) if (at := neighbour(tree, nodes, run, index)) else fallback(run, index)
    lists, kept = swept(tree, nodes)

    def nested(run: Values, index: Index, level: int = 0) -> list[Any]:
        items = run.indices(lists[level : level + 1], index[: kept + level])
        inner: Function = body if level + 1 == len(lists) else lambda run, at: nested(run, at, level + 1)
        return all_of(run, [(inner, at) for at in items])

    def reduce(run: Values, index: Index) -> Any:
        items = run.indices(lists, index[:kept])
        values = all_of(run, [(body, at) for at in items])
        if not values and tree.text != "sum":
            raise ValueError("the list is empty")
        if tree.text == "which_max":
            return nodes[tree.args[0].text].key(items[values.index(max(values))]).rpartition(".")[0]
        return FUNCTIONS[tree.text](*values)

    return reduce if tree.text else nested
