"""The steps of a finished run, each after those that it uses. docs/record.md describes them."""

from typing import Any

from jobun.expr.source import source
from jobun.expr.tree import Expr
from jobun.program import Branch, Index, Mark, Node
from jobun.run.concrete import Concrete, Reads
from jobun.run.evaluate import NOT_APPLICABLE, Checked, Run
from jobun.run.stops import OutOfScope

Step = dict[str, Any]


def declared(node: Node, value: Any) -> Any:
    """A value in its symbol's declared unit."""
    unit = node.symbol.unit
    if not isinstance(value, float):
        return value
    if node.symbol.kind != "number":
        return int(value)
    if unit.numerator == unit.denominator:
        return value
    # Of the floats nearby, the shortest that stands for the same value: 6 in, not 6.000000000000001 in.
    exact = value / unit.factor
    short = float(f"{exact:.15g}")
    return short if abs(short - exact) <= 4.5e-16 * abs(exact) else exact


def _mark(mark: Mark) -> dict[str, Any]:
    return {"kind": mark.kind, "clause": mark.clause, "text": mark.text} | (
        {"printed": mark.printed} if mark.printed else {}
    )


class Trace:
    def __init__(self, run: Run) -> None:
        self.run = run
        self.concrete = Concrete(run)
        self.steps: list[Step] = []
        self.values: dict[tuple[str, Index], Any] = {}  # all that was used, in declared units
        self.shown: dict[tuple[str, int], tuple[Node, Branch]] = {}
        self._seen: set[tuple[str, Index]] = set()
        self._later: Reads = {}
        self._heads: dict[tuple[str, int], Step] = {}
        self._analyses: dict[tuple[str, Index], Step] = {}

    def follow(self, name: str, index: Index) -> None:
        self._visit(name, index)
        while self._later:
            reads, self._later = self._later, {}
            for read in reads:
                self._visit(*read)

    def _visit(self, name: str, index: Index) -> None:
        if (name, index) in self._seen:
            return
        run, node = self.run, self.run.nodes[name]
        value, stop = run.known[name].get(index), run.stops[name].get(index)
        if value is None and not stop:
            return
        self._seen.add((name, index))
        if index and (node.lists[-1], index[:-1]) not in self._seen:
            self._visit(node.lists[-1], index[:-1])
        branch = run.taken[name].get(index)
        if stop:
            self._stopped(node, index, branch, stop)
        elif value is NOT_APPLICABLE:
            assert node.when
            reads: Reads = {}
            because = self.concrete.because(node.when, False, index, reads)
            head = self._without_case(self._head(node, node.branches[0], "not-applicable"))
            self._add(head | {"when": source(node.when), "because": because}, node, index, reads)
        else:
            if branch:
                self._computed(node, index, branch, value)
            if node.role == "value":
                self.values[name, index] = declared(node, value)

    def _head(self, node: Node, branch: Branch, kind: str) -> Step:
        """What is the same for every item."""
        cached = self._heads.get((node.name, id(branch)))
        if not cached:
            self.shown[node.name, id(branch)] = node, branch
            marks, written = (*branch.marks, *node.marks), self.run.shared.written
            kinds = {mark.kind for mark in marks}
            cached = self._heads[node.name, id(branch)] = {
                "kind": kind,
                "symbol": node.name,
                "clause": branch.clause,
                "number": branch.number,
                "branch": branch.position,
                "heading": node.heading or branch.heading,
                **({"title": branch.title} if branch.title else {}),
                "provenance": next((kind for kind in ("corrected", "supplement") if kind in kinds), "printed"),
                "marks": list(map(_mark, marks)),
                **({"when": written(branch.when).text} if branch.when else {}),
                **({"formula": written(branch.terms[0]).text} if branch.terms and branch.kind != "analysis" else {}),
            }
        return cached | {"kind": kind}

    def _without_case(self, step: Step) -> Step:
        """The step of a clause none of whose cases was taken."""
        kept = {
            key: part for key, part in step.items() if not step["branch"] or key not in ("title", "formula", "when")
        }
        number = self.run.program.clauses[step["clause"]].number
        return kept | {"number": number, "branch": 0, "provenance": "printed", "marks": []}

    def _add(self, step: Step, node: Node, index: Index, reads: Reads, ahead: Reads | None = None) -> None:
        for read in reads:
            if read not in self._seen:
                self._visit(*read)
        key, run = self.concrete.key, self.run
        uses = {}
        for read in reads | ahead if ahead else reads:
            value = self.values.get(read)
            if value is None and read[1] in run.known[read[0]]:
                value = declared(run.nodes[read[0]], run.known[read[0]][read[1]])
            if value is not None:
                uses[key(*read)] = value
        step["symbol"], step["uses"] = key(node.name, index), uses
        self.steps.append(step)

    def _conditions(self, node: Node, index: Index, branch: Branch, reads: Reads) -> Step:
        """Why the branch applies."""
        step = {}
        conditions = [tree for tree in (node.when if node.role == "check" else None, branch.when) if tree]
        if because := [
            text for tree in conditions if (text := self.concrete.because(tree, True, index, reads)) != "true"
        ]:
            step["because"] = " and ".join(because)
        if node.when and node.role == "check":
            step["when"] = " and ".join(source(tree, 3) for tree in conditions)
        return step

    def _computed(self, node: Node, index: Index, branch: Branch, value: Any) -> None:
        concrete, reads, ahead = self.concrete, Reads(), Reads()
        if branch.kind == "output":
            analysis = branch.terms[0].text
            at = analysis, index[: len(self.run.nodes[analysis].lists)]
            self._visit(*at)
            self._analyses[at]["outputs"][concrete.key(node.name, index)] = declared(node, value)
            self._analyses[at]["ports"][node.name] = (branch.detail or {})["port"]
            return
        step = self._head(node, branch, branch.kind)
        if branch.when or node.when:
            step |= self._conditions(node, index, branch, reads)
        if branch.valid:
            step["valid"] = [concrete.because(limit.that, True, index, reads) for limit in branch.valid]
        detail = branch.detail or {}
        if branch.kind == "analysis":
            arguments = {
                port: concrete.nested(term, index, reads)
                for port, term in zip(detail["inputs"], branch.terms, strict=True)
            }
            step |= {"analysis": detail["analysis"], "arguments": arguments, "outputs": {}, "ports": {}}
            self._analyses[node.name, index] = step
        else:
            expanded = concrete.text(branch.terms[0], index, ahead if branch.kind == "solve" else reads)
            if expanded != step["formula"]:
                step["expanded"] = expanded
        if branch.kind == "row":
            keys = [concrete.text(key, index, {}) if key.op == "name" else "" for key in branch.terms[1:]]
            step["row"] = {"keys": {key: cell for key, cell in zip(keys, detail["cells"], strict=True) if key}}
        elif branch.kind == "solve":
            step |= self._search(node, index, branch.terms, reads)
            self._later |= ahead
        if isinstance(value, Checked):
            step |= value._asdict()
        elif node.role == "value":
            step["value"], step["unit"] = declared(node, value), node.symbol.unit.text
        self._add(step, node, index, reads, ahead)

    def _search(self, node: Node, index: Index, terms: tuple[Expr, ...], reads: Reads) -> Step:
        root = self.run.roots[node.name, index]
        left, right = (self.run.evaluate(side, index) for side in terms[0].args)
        between = [self.concrete.text(bound, index, reads) for bound in terms[1:3]]
        return {
            "between": between,
            "left": left,
            "right": right,
            "residual": left - right,
            "iterations": root.trials,
            "on_jump": root.on_jump,
        }

    def _stopped(self, node: Node, index: Index, branch: Branch | None, stop: Exception) -> None:
        concrete, reads = self.concrete, Reads()
        if not (isinstance(stop, OutOfScope) and (stop.name, stop.index) == (node.name, index)):
            trees = branch.trees() if branch else [tree for other in node.branches if (tree := other.when)]
            for tree in (*filter(None, [node.when]), *trees):
                concrete.touch(tree, index, reads)
            for read in reads:
                self._visit(*read)
            if isinstance(stop, OutOfScope):
                self._visit(stop.name, stop.index)
            return
        step = self._head(node, stop.branch, "out-of-scope") | {"reason": stop.reason}
        if not branch:
            step = self._without_case(step)
        if stop.failed:
            step["because"] = concrete.because(stop.failed, False, index, reads)
        elif branch:
            step |= self._conditions(node, index, branch, reads)
            for term in branch.terms[:1] if branch.kind in ("formula", "check", "row") else ():
                concrete.touch(term, index, reads)
        elif all(concrete.holds(tree, index) is False for other in node.branches if (tree := other.when)):
            because = [concrete.because(tree, False, index, reads) for other in node.branches if (tree := other.when)]
            if len(distinct := list(dict.fromkeys(because))) <= 4 and stop.branch.kind != "row":
                step["because"] = " and ".join(distinct)
        self._add(step, node, index, reads)
