"""The order of nodes, their cycles, and what each root search must compute again."""

from collections.abc import Iterator
from typing import Any

import networkx as nx

from jobun.base.errors import JobunError
from jobun.expr.tree import Expr, names_in
from jobun.program import Branch, Node, mark_extras


def _own_item_names(tree: Expr) -> Iterator[str]:
    """The names whose values are read, leaving out those read from a neighbouring item."""
    if tree.op == "name":
        yield tree.text
    for arg in tree.args[1:] if tree.op in ("next", "previous", "given") else tree.args:
        yield from _own_item_names(arg)


def _searched(branch: Branch) -> tuple[Expr, ...]:
    return (branch.terms[0], *branch.terms[3:]) if branch.kind == "solve" else ()


def dependency_graph(nodes: dict[str, Node], *, loops: bool = True) -> Any:
    """Edges run from a node to those that need it. Without `loops`, searches and neighbours are left out."""
    graph = nx.DiGraph()
    graph.add_nodes_from(nodes)
    for name, node in nodes.items():
        needs = node.needs()
        if not loops:
            trees = [
                tree
                for branch in node.branches
                for tree in branch.trees()
                if not any(tree is t for t in _searched(branch))
            ]
            needs = [other for tree in (*filter(None, [node.when]), *trees) for other in _own_item_names(tree)]
        graph.add_edges_from((other, name) for other in (*needs, *node.lists) if other in nodes)
    return graph


def _clause_id(node: Node, needing: str = "") -> tuple[str, Branch]:
    branch = next((branch for branch in node.branches if needing in names_in(*branch.trees())), node.branches[0])
    return branch.clause.partition(":")[2], branch


def cycles(nodes: dict[str, Node]) -> list[JobunError]:
    graph = dependency_graph(nodes, loops=False).reverse()
    problems = []
    for group in sorted(map(sorted, nx.strongly_connected_components(graph))):
        if len(group) > 1 or graph.has_edge(group[0], group[0]):
            edges = [
                (name, other) for name, other in nx.find_cycle(graph.subgraph(group), group[0]) if nodes[name].branches
            ]
            links = [f"{_clause_id(nodes[name], other)[0]} ({name})" for name, other in edges]
            chain = " -> ".join([*links, links[0]])
            message = f"these clauses need each other in a cycle: {chain}. Break it, or use `solve`."
            problems.append(JobunError(message, _clause_id(nodes[edges[0][0]], edges[0][1])[1].place, kind="cycle"))
    return problems


def ordered(nodes: dict[str, Node]) -> dict[str, Node]:
    """The nodes in an order that depends on names alone, each root search with its `loop`."""
    for problem in cycles(nodes):
        raise problem
    order = list(nx.lexicographical_topological_sort(dependency_graph(nodes, loops=False)))
    result = {name: nodes[name] for name in order}
    graph = dependency_graph(nodes)
    searches = [name for name in order if any(map(_searched, nodes[name].branches))]

    def between(start: str, ends: list[str]) -> tuple[str, ...]:
        # While an item's unknown is sought, that of a search around its list stands still.
        depth = len(nodes[start].lists)
        outer = [name for name in searches if len(nodes[name].lists) < depth]
        inner = nx.restricted_view(graph, outer, []) if outer else graph
        needed = set(ends).union(*(nx.ancestors(inner, end) for end in ends if end in inner))
        found = needed & {start, *nx.descendants(inner, start)}
        return tuple(name for name in order if name in found)

    for name, node in result.items():
        if read := names_in(*(tree for branch in node.branches for tree in _searched(branch))):
            result[name] = node._replace(loop=between(name, read))
            _require_searchable(result[name], result)
        elif node.role == "mark" and node.branches[0].terms and "vary" in (extras := mark_extras(node.branches[0])):
            result[name] = node._replace(loop=between(extras["vary"].text, names_in(*node.branches[0].terms[:2])))
    return result


def _require_searchable(node: Node, nodes: dict[str, Node]) -> None:
    branch = next(branch for branch in node.branches if branch.kind == "solve")
    others = [nodes[name] for name in node.loop if name != node.name]
    fault = ""
    if not node.loop:
        fault = f"its equation does not depend on {node.name}. Check the equation"
    elif wider := [other.name for other in others if other.lists[: len(node.lists)] != node.lists]:
        fault = f"its equation needs {wider[0]}, which depends on the unknowns of other items. Solve for one at a time"
    elif mutual := [other.name for other in others if other.role == "value" and node.name in other.loop]:
        fault = f"it and the search for {mutual[0]} need each other. Put one inside a `use`"
    if fault:
        raise JobunError(
            f"clause {branch.clause.partition(':')[2]} cannot be solved: {fault}.", branch.place, kind="cycle"
        )
