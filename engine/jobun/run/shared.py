"""What all runs of one program share: each formula's function and its text, made when first needed."""

from typing import NamedTuple

from jobun.expr.source import source
from jobun.expr.tree import Expr, name, rewrite, walk
from jobun.program import Program
from jobun.run.closures import Function, build

OF_LISTS = frozenset(("index", "item", "next", "previous", "over"))


class Written(NamedTuple):
    text: str
    reads: list[tuple[str, int]]  # each name, with the number of lists that hold it
    plain: bool  # it reads just these, whatever the item
    template: str  # the text with a slot for each name, if any is in a list


class Shared:
    """Entries are kept with their trees, so that no other tree can take their ids."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self._functions: dict[int, tuple[Expr, Function]] = {}
        self._written: dict[int, tuple[Expr, Written]] = {}

    def function(self, tree: Expr) -> Function:
        found = self._functions.get(id(tree))
        if not found:
            found = self._functions[id(tree)] = tree, build(tree, self.program.nodes)
        return found[1]

    def written(self, tree: Expr) -> Written:
        found = self._written.get(id(tree))
        if not found:
            found = self._written[id(tree)] = tree, self._write(tree)
        return found[1]

    def _write(self, tree: Expr) -> Written:
        parts, text = list(walk(tree)), source(tree)
        names = list(dict.fromkeys([part.text for part in parts if part.op == "name"]))
        reads = [(node, len(self.program.nodes[node].lists)) for node in names]
        plain = not any(part.op in OF_LISTS or part.op == "given" for part in parts) and not {"{", "}"} & set(text)
        if not plain or not any(depth for _, depth in reads):
            return Written(text, reads, plain, "")
        slots = rewrite(tree, lambda part: name(f"{{{names.index(part.text)}}}") if part.op == "name" else part)
        return Written(text, reads, plain, source(slots))


_RECENT: dict[int, Shared] = {}


def shared_by(program: Program) -> Shared:
    if len(_RECENT) > 32:
        _RECENT.clear()
    return _RECENT.get(id(program)) or _RECENT.setdefault(id(program), Shared(program))
