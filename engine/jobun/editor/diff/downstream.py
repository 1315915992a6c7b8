"""The clauses, checks and procedures that a change reaches."""

import networkx as nx

from jobun.compiler.order import dependency_graph
from jobun.compiler.pack import CompiledPack
from jobun.editor.diff.changes import Change
from jobun.editor.target import Target
from jobun.expr.tree import names_in


def trace(old: Target, new: Target, changes: list[Change]) -> None:
    """In the new pack and the packs that use it; for what is removed, in the old."""
    for target in (new, old):
        own = [change for change in changes if change.nodes and (change.action == "removed") == (target is old)]
        for compiled in (target.compiled, *target.users()) if own else ():
            if compiled is target.compiled or not target.workspace.problems(compiled.pack.id):
                _trace_in(compiled, target, own)
    for change in changes:
        itself = {f"{target.base}:{change.name}" for target in (old, new) if change.subject == "clause"}
        change.clauses = sorted(set(change.clauses) - set(change.checks) - itself)
        change.checks, change.procedures = sorted(set(change.checks) - itself), sorted(set(change.procedures))


def _starts(compiled: CompiledPack, target: Target, change: Change) -> set[str]:
    """The changed nodes, with the copies that uses have made of them."""
    nodes, stem = compiled.nodes, change.name.rpartition(".")[2]
    own = change.nodes & nodes.keys() if compiled.pack.id == target.base else set()
    if change.subject == "symbol":
        return own | {
            name for name, node in nodes.items() if (node.symbol.stem, node.symbol.place) == (stem, change.place)
        }
    clause = f"{target.base}:{change.name}"
    return own or {
        name for name, node in nodes.items() if clause in (*node.via, *(branch.clause for branch in node.branches))
    }


def _trace_in(compiled: CompiledPack, target: Target, changes: list[Change]) -> None:
    nodes, graph = compiled.nodes, dependency_graph(compiled.nodes)
    programs = [target.program(compiled.pack.id, name) for name in compiled.pack.header.get("procedures", ())]
    for change in changes:
        starts = _starts(compiled, target, change)
        reached = starts.union(*(nx.descendants(graph, name) for name in starts))
        for node in (nodes[name] for name in reached - starts if nodes[name].role != "mark"):
            reading = [branch for branch in node.branches if not reached.isdisjoint(names_in(*branch.trees()))]
            found = change.checks if node.role == "check" else change.clauses
            found += [branch.clause for branch in reading or node.branches]
        change.procedures += [
            one.name for one in programs if not reached.isdisjoint((*one.goals, *one.also, *one.requirements))
        ]
