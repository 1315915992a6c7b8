"""A formula as it applied to one run: items numbered, lists written out, conditions cut down to what decided."""

from typing import Any

from jobun.expr.source import source
from jobun.expr.tree import Expr, joined, links, name, names_in, negated, number
from jobun.program import Index
from jobun.run import closures
from jobun.run.evaluate import Run
from jobun.run.shared import OF_LISTS
from jobun.run.stops import Stop

Reads = dict[tuple[str, Index], None]  # in reading order
FAULTS = (Stop, ArithmeticError, ValueError)


class Concrete:
    """Each method adds the values that it names to `reads`."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.nodes = run.nodes
        self._keys: dict[tuple[str, Index], str] = {}

    def key(self, node: str, index: Index) -> str:
        if not index:
            return node
        key = self._keys.get((node, index))
        if not key:
            key = self._keys[node, index] = self.nodes[node].key(index)
        return key

    def text(self, tree: Expr, index: Index, reads: Reads) -> str:
        """`source(self.tree(...))`, but quick where the formula's shape is the same for every item."""
        form = self.run.shared.written(tree)
        if not form.plain:
            return source(self.tree(tree, index, reads))
        found = [(node, index[:depth]) for node, depth in form.reads]
        reads.update(dict.fromkeys(found))
        return form.template.format(*[self.key(*read) for read in found]) if form.template else form.text

    def tree(self, tree: Expr, index: Index, reads: Reads) -> Expr:
        op = tree.op
        if op == "name":
            at = index[: len(self.nodes[tree.text].lists)]
            reads[tree.text, at] = None
            return name(self.key(tree.text, at))
        if op == "given":
            return tree._replace(args=(self.tree(tree.args[0], index, {}),))
        if op not in OF_LISTS:
            return tree._replace(args=tuple([self.tree(arg, index, reads) for arg in tree.args])) if tree.args else tree
        if op == "index":
            return number(str(int(self.run.evaluate(tree, index))))
        if op == "item":
            self.tree(tree.args[1], index, reads)
            node = self.nodes[tree.args[0].text]
            return self.tree(
                tree.args[0], closures.item_index(node, self.run.evaluate(tree.args[1], index), self.run, index), reads
            )
        if op != "over":
            at = closures.neighbour(tree, self.nodes, self.run, index) or ()
            return self.tree(tree.args[0], at, reads) if at else self.tree(tree.args[1], index, reads)
        lists, kept = closures.swept(tree, self.nodes)
        terms = tuple([self.tree(tree.args[0], at, reads) for at in self.run.indices(lists, index[:kept])])
        if len(terms) < 2 and tree.text != "which_max":
            return terms[0] if terms else number("0")
        return Expr("call", terms, tree.text)

    def nested(self, tree: Expr, index: Index, reads: Reads, level: int = 0) -> Any:
        """An input of an analysis: a formula, or nested lists of them."""
        if tree.op != "over" or tree.text:
            return self.text(tree, index, reads)
        lists, kept = closures.swept(tree, self.nodes)
        if level == len(lists):
            return self.text(tree.args[0], index, reads)
        return [
            self.nested(tree, at, reads, level + 1)
            for at in self.run.indices(lists[level : level + 1], index[: kept + level])
        ]

    def holds(self, condition: Expr, index: Index) -> bool | None:
        try:
            return bool(self.run.evaluate(condition, index))
        except FAULTS:
            return None

    def because(self, condition: Expr, truth: bool, index: Index, reads: Reads) -> str:
        """A true statement of why the condition came out as `truth`."""
        if truth and condition.op == "cmp":
            return self.text(condition, index, reads)
        return source(self._decided(condition, truth, index, reads))

    def _decided(self, condition: Expr, truth: bool, index: Index, reads: Reads) -> Expr:
        if condition.op == "not":
            return self._decided(condition.args[0], not truth, index, reads)
        if condition.op in ("and", "or"):
            parts = list(condition.args)
            if truth == (condition.op == "or"):
                parts = [next(part for part in parts if self.holds(part, index) is truth)]
            decided = [self._decided(part, truth, index, reads) for part in parts]
            flat = [inner for part in decided for inner in (part.args if part.op == "and" else [part])]
            return joined("and", list({source(part): part for part in flat}.values()))
        if condition.op == "cmp" and not truth and len(condition.args) > 2:
            for link in links(condition):
                try:
                    if not closures.build(link, self.nodes)(self.run, index):
                        return negated(self.tree(link, index, reads))
                except FAULTS:
                    continue
        made = self.tree(condition, index, reads)
        return made if truth else negated(made)

    def touch(self, tree: Expr, index: Index, reads: Reads) -> None:
        """Add what a formula that stopped had come to read."""
        try:
            self.tree(tree, index, reads)
        except FAULTS:
            for node in names_in(tree):
                reads.update(dict.fromkeys((node, at) for at in self.run.stops[node]))
