"""Which nodes a procedure can come to need."""

from collections.abc import Iterable

from jobun.expr.tree import Expr, names_in, rewrite, walk
from jobun.program import Node


def _only_if_given(node: Node) -> set[str]:
    """What the node reads only where the case gives it, so that its own clause is never evaluated for that."""
    guarded, computed = set(), set()
    for when, trees in ((node.when, []), *((branch.when, branch.trees()) for branch in node.branches)):
        parts = when.args if when and when.op == "and" else [when] if when else []
        tested = {part.args[0].text for part in parts if part.op == "given"}
        guarded |= {part.args[0].text for tree in (*parts, *trees) for part in walk(tree) if part.op == "given"}
        unguarded = (
            rewrite(tree, lambda part: Expr("bool") if part.op == "given" else part) for tree in (*parts, *trees)
        )
        computed |= set(names_in(*unguarded)) - tested
    return guarded - computed


class Reach:
    def __init__(self, nodes: dict[str, Node]) -> None:
        self.nodes = nodes
        self._links: dict[str, tuple[list[str], set[str]]] = {}

    def _of(self, name: str) -> tuple[list[str], set[str]]:
        """What the node names or a case can give along with it, and the computed ones that it reads only if given."""
        if name not in self._links:
            node = self.nodes[name]
            along = (node.set_by, node.symbol.first, node.symbol.item_of, *node.symbol.fields())
            ends = {other for other in _only_if_given(node) if self.nodes[other].branches}
            self._links[name] = [*node.needs(), *node.lists, *filter(None, along)], ends
        return self._links[name]

    def named(self, starts: Iterable[str]) -> set[str]:
        """All that the formulas of `starts` name, and so on."""
        return self._follow(starts, True)

    def evaluated(self, starts: Iterable[str]) -> set[str]:
        """The same, without what lies behind a symbol that is read only where it is given."""
        found = self._follow(starts, False)
        return found.union(*(self._of(name)[1] for name in found))

    def _follow(self, starts: Iterable[str], past_given: bool) -> set[str]:
        found: set[str] = set()
        stack = list(filter(None, starts))
        while stack:
            if (name := stack.pop()) not in found:
                found.add(name)
                others, ends = self._of(name)
                stack += (other for other in others if past_given or other not in ends)
        return found
