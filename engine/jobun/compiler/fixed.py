"""Dropping the branches that a procedure's fixed choices rule out."""

from jobun.compiler.uses import with_trees
from jobun.expr.calculate import calculate
from jobun.expr.tree import Expr, Value, joined
from jobun.program import Node

_TRUE, _FALSE = Expr("bool", text="true"), Expr("bool", text="false")


def _literal(value: Value) -> Expr:
    return (_TRUE if value else _FALSE) if isinstance(value, bool) else Expr("str", text=str(value))


def _is(tree: Expr | None, truth: Expr) -> bool:
    return tree is not None and tree[:3] == truth[:3]


def specialised(nodes: dict[str, Node], sets: dict[str, Value]) -> tuple[dict[str, Node], set[str]]:
    """The nodes under the fixed choices, and the names of those: the procedure's, and words that a use binds."""
    fixed = {name: _literal(value) for name, value in sets.items()}
    for name, node in nodes.items():
        is_bound = len(node.branches) == 1 and node.branches[0].clause in node.via
        if is_bound and node.branches[0].terms[0].op in ("str", "bool"):
            fixed[name] = node.branches[0].terms[0]

    def folded(part: Expr) -> Expr:
        if part.op == "name":
            return fixed.get(part.text, part)
        if part.op == "given" and part.args[0].op != "name":
            return _TRUE
        if part.op in ("cmp", "in", "not") and all(arg.op in ("str", "bool") for arg in part.args):
            return _literal(calculate(part, lambda _: None))
        if part.op in ("and", "or"):
            deciding, neutral = (_FALSE, _TRUE) if part.op == "and" else (_TRUE, _FALSE)
            if any(_is(arg, deciding) for arg in part.args):
                return deciding
            return joined(part.op, [arg for arg in part.args if not _is(arg, neutral)])
        return part

    def pruned(node: Node) -> Node:
        if node.name in sets:
            return node._replace(branches=(), when=None, symbol=node.symbol._replace(default=sets[node.name]))
        if fixed.keys().isdisjoint(node.needs()):
            return node
        node = with_trees(node, folded)
        if _is(node.when, _FALSE):
            return (
                node._replace(branches=(), when=None)
                if node.role == "value"
                else node._replace(
                    branches=tuple(branch._replace(when=None, terms=(), valid=()) for branch in node.branches[:1])
                )
            )
        kept = [
            branch._replace(when=None) if _is(branch.when, _TRUE) else branch
            for branch in node.branches
            if not _is(branch.when, _FALSE)
        ]
        return node._replace(branches=tuple(kept) or node.branches, when=None if _is(node.when, _TRUE) else node.when)

    return {name: pruned(node) for name, node in nodes.items()}, set(fixed)
