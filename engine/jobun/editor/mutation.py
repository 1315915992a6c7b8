"""Mutation testing: which single changes to a pack's formulas do its examples notice?"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from jobun.base.errors import JobunError
from jobun.compiler.link import link
from jobun.editor.mutants import Mutant, Site, mutants_of, sites_in
from jobun.editor.target import Target
from jobun.editor.trial import Trial
from jobun.expr.tree import Expr, walk
from jobun.program import Node, Program
from jobun.run.examples import Tried, try_example

if TYPE_CHECKING:
    from jobun.editor.diff.meaning import Meaning


class Survivor(NamedTuple):
    mutant: Mutant
    changed: Expr


class Score(NamedTuple):
    noticed: int
    survivors: list[Survivor]
    equivalent: list[Survivor]  # proved to change nothing, so that no example could notice

    @property
    def total(self) -> int:
        return self.noticed + len(self.survivors)


def mutate(target: Target, trial: Trial, progress: Callable[[list[Mutant]], Iterable[Mutant]] = iter) -> Score:
    """Of an amendment, only the clauses that it changes are mutated."""
    compiled = target.compiled

    def wanted(clause: str) -> bool:
        return target.owns(clause) and (target.name == target.base or bool(compiled.clauses[clause].amended_by))

    bench = _Bench(target, trial)
    noticed, survivors = 0, []
    for mutant in progress(mutants_of(compiled.nodes.values(), wanted)):
        if bench.notices(mutant):
            noticed += 1
        else:
            survivors.append(Survivor(mutant, mutant.changed(mutant.tree, bench.units)))
    if not survivors:
        return Score(noticed, [], [])
    from jobun.editor.diff.meaning import Meaning

    meaning = Meaning(compiled, compiled)
    equivalent = [one for one in survivors if _changes_nothing(meaning, one)]
    return Score(noticed, [one for one in survivors if not any(one is other for other in equivalent)], equivalent)


def _changes_nothing(meaning: "Meaning", survivor: Survivor) -> bool:
    """A formula is compared where its case applies. A check's ratio is a result too, not only whether it holds."""
    branch, tree = survivor.mutant.branch, survivor.mutant.tree
    if not any(tree is term for term in branch.terms):
        return meaning.conditions(tree, survivor.changed).same
    terms = tuple(survivor.changed if term is tree else term for term in branch.terms)
    return meaning.outcomes(branch, branch._replace(terms=terms)).same


class _Bench:
    """Changes the trial's own programs in place, so that all else in them stays compiled."""

    def __init__(self, target: Target, trial: Trial) -> None:
        self.units = target.workspace.units
        self.compiled = target.compiled
        self.programs = trial.programs
        self.examples = [(one, one.reached()) for one in trial.tried if one.passed]
        self.examples = [pair for pair in self.examples if "not_reproduced" not in pair[0].example]
        self.holders: dict[Site, set[tuple[str, str]]] = defaultdict(set)
        for procedure, program in trial.programs.items():
            for node in program.nodes.values():
                for tree in (*filter(None, [node.when]), *(t for branch in node.branches for t in branch.trees())):
                    for site in sites_in(tree):
                        self.holders[site].add((procedure, node.name))

    def notices(self, mutant: Mutant) -> bool:
        holders = {holder for site in mutant.sites for holder in self.holders[site]}
        taken = (mutant.branch.clause, mutant.branch.position)
        candidates = [pair for pair in self.examples if _touches(pair[0], holders)]
        with self._applied(mutant, holders):
            for pair in sorted(candidates, key=lambda pair: taken not in pair[1]):
                if not self._passes(pair[0], self.programs.__getitem__):
                    # Neighbouring changes are often noticed by the same example.
                    self.examples = [pair, *(other for other in self.examples if other is not pair)]
                    return True
        return mutant.kind == "comparison" and self._notices_relinked(mutant)

    def _notices_relinked(self, mutant: Mutant) -> bool:
        """Linking settles the comparisons of a fixed choice, so a change to one shows only if it is made before."""
        if not any(part.op in ("str", "bool") for part in walk(mutant.tree)):
            return False
        nodes = {name: self._changed(node, mutant) for name, node in self.compiled.nodes.items()}
        program_of = cache(lambda procedure: link(self.compiled._replace(nodes=nodes), procedure, self.units))
        return not all(self._passes(tried, program_of) for tried, _ in self.examples)

    def _passes(self, tried: Tried, program_of: Callable[[str], Program]) -> bool:
        try:
            return try_example(tried.example, program_of).passed
        except JobunError:
            return False

    @contextmanager
    def _applied(self, mutant: Mutant, holders: set[tuple[str, str]]) -> Iterator[None]:
        saved = [(self.programs[procedure].nodes, self.programs[procedure].nodes[name]) for procedure, name in holders]
        try:
            for nodes, node in saved:
                nodes[node.name] = self._changed(node, mutant)
            yield
        finally:
            for nodes, node in saved:
                nodes[node.name] = node

    def _changed(self, node: Node, mutant: Mutant) -> Node:
        def change(tree: Expr) -> Expr:
            return mutant.changed(tree, self.units)

        branches = tuple(
            branch._replace(
                when=branch.when and change(branch.when),
                terms=tuple(map(change, branch.terms)),
                valid=tuple(limit._replace(that=change(limit.that)) for limit in branch.valid),
            )
            if branch.clause == mutant.branch.clause
            else branch
            for branch in node.branches
        )
        return node._replace(when=node.when and change(node.when), branches=branches)


def _touches(tried: Tried, holders: set[tuple[str, str]]) -> bool:
    """A refused example leaves no run, so it may have read anything."""
    own = [name for procedure, name in holders if procedure == tried.example["procedure"]]
    return any(not tried.judged or name in tried.judged.run.known for name in own)
