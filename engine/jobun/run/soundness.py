"""The divisors of a check. Each must be positive, or a negative strength could lower its ratio."""

from collections.abc import Iterator

from jobun.expr.source import is_literal
from jobun.expr.tree import Expr
from jobun.program import Node
from jobun.quantities.units import PURE


def divisors(inequality: Expr, nodes: dict[str, Node]) -> list[Expr]:
    return [divisor for side in inequality.args for divisor in _in(side, nodes, True, False)]


def _in(tree: Expr, nodes: dict[str, Node], is_term: bool, borrowed: bool) -> Iterator[Expr]:
    """A term that is a pure number with one formula is followed into it, since it may be a ratio itself."""
    if tree.op == "name":
        node = nodes[tree.text]
        if is_term and node.symbol.unit.dimension == PURE and [b.kind for b in node.branches] == ["formula"]:
            yield from _in(node.branches[0].terms[0], nodes, True, True)
    elif tree.op == "over":
        for divisor in _in(tree.args[0], nodes, is_term, borrowed):
            yield tree._replace(text="min", args=(divisor, *tree.args[1:]))
    elif tree.op in ("add", "sub", "mul", "div", "pow", "neg", "call"):
        if tree.op == "div" and not is_literal(divisor := tree.args[1]):
            is_strength = divisor.op == "name" and nodes[divisor.text].symbol.unit.dimension != PURE
            if not borrowed or (is_term and is_strength and nodes[divisor.text].branches):
                yield divisor
        keeps = (
            tree.op == "add" or tree.text in ("max", "sum") or (tree.op == "mul" and any(map(is_literal, tree.args)))
        )
        for arg in tree.args:
            yield from _in(arg, nodes, is_term and keeps, borrowed)
