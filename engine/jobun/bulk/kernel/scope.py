"""Which parts of a program vary with which inputs, so that nothing is computed more often than it changes."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import cached_property

from jobun.expr.tree import Expr, links
from jobun.program import Node, Program
from jobun.run.soundness import divisors


class Scope:
    """The nodes that vary when `supplied` does."""

    def __init__(self, names: Iterable[str], supplied: Iterable[str] = ()) -> None:
        self.names = frozenset(names)
        self.supplied = frozenset(supplied)
        self._trees: dict[int, bool] = {}  # by id; the Outline keeps every tree alive

    def covers(self, tree: Expr) -> bool:
        found = self._trees.get(id(tree))
        if found is None:
            if tree.op == "given":
                found = tree.args[0].text in self.supplied
            else:
                found = tree.text in self.names if tree.op == "name" else any(map(self.covers, tree.args))
            self._trees[id(tree)] = found
        return found


NOTHING = Scope(())
_OUTLINES: dict[int, "Outline"] = {}


class Outline:
    """What the kernel works out once about a program."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._scopes: dict[tuple[frozenset[str], frozenset[str]], Scope] = {}
        self._loops: dict[str, Scope] = {}
        self._derived: dict[tuple[str, int], list[Expr]] = {}
        self._behind: dict[tuple[tuple[str, ...], frozenset[str]], frozenset[str]] = {}
        self._stripped: dict[frozenset[str], Outline] = {}

    @cached_property
    def _readers(self) -> dict[str, list[str]]:
        readers = defaultdict(list)
        for node in self.program.nodes.values():
            for name in (*node.needs(), *node.lists, node.set_by) if node.role != "mark" else ():
                readers[name].append(node.name)
        return readers

    def scope(self, supplied: Collection[str], fixed: Collection[str]) -> Scope:
        """`fixed` are given once for all rows, so their clauses are never read."""
        key = frozenset(supplied), frozenset(name for name in fixed if not self.program.nodes[name].lists)
        if key not in self._scopes:
            found, waiting = set(supplied), list(supplied)
            while waiting:
                fresh = set(self._readers.get(waiting.pop(), ())) - found - key[1]
                found |= fresh
                waiting += fresh
            self._scopes.setdefault(key, Scope(found, supplied))
        return self._scopes[key]

    def behind(self, starts: tuple[str, ...], fixed: frozenset[str]) -> frozenset[str]:
        """All that `starts` may read, on any branch. The clauses of `fixed` are not followed."""
        if (starts, fixed) not in self._behind:
            found, waiting = set(starts), list(starts)
            while waiting:
                node = self.program.nodes[waiting.pop()]
                needs = () if node.name in fixed and not node.lists else node.needs()
                fresh = {*needs, *node.lists, node.set_by} - found - {""}
                found |= fresh
                waiting += fresh
            self._behind[starts, fixed] = frozenset(found)
        return self._behind[starts, fixed]

    def loop(self, unknown: Node) -> Scope:
        if unknown.name not in self._loops:
            self._loops[unknown.name] = Scope((unknown.name, *unknown.loop))
        return self._loops[unknown.name]

    def divisors(self, inequality: Expr) -> list[Expr]:
        if (key := ("divisors", id(inequality))) not in self._derived:
            self._derived.setdefault(key, divisors(inequality, self.program.nodes))
        return self._derived[key]

    def links(self, chain: Expr) -> list[Expr]:
        if (key := ("links", id(chain))) not in self._derived:
            self._derived.setdefault(key, links(chain))
        return self._derived[key]

    def without_defaults(self, names: frozenset[str]) -> "Outline":
        """Of the same program, in which these inputs are missing unless given."""
        if names and names not in self._stripped:
            nodes = self.program.nodes
            bare = {name: nodes[name]._replace(symbol=nodes[name].symbol._replace(default=None)) for name in names}
            self._stripped.setdefault(names, Outline(self.program._replace(nodes=nodes | bare)))
        return self._stripped.get(names, self)


def outline_of(program: Program) -> Outline:
    found = _OUTLINES.get(id(program))
    if not found:
        if len(_OUTLINES) > 32:
            _OUTLINES.clear()
        found = _OUTLINES[id(program)] = Outline(program)
    return found
