"""One procedure: its inputs, checks, limits and dependency graph."""

import networkx as nx

from jobun.base.text import say
from jobun.figures.graph import GraphBox, graph_svg
from jobun.manual.guide import Guide
from jobun.manual.words import word
from jobun.program import Node, Program
from jobun.quantities.units import pretty
from jobun.sheet.document import Block, Bullets, Content, Heading, Paragraph, Table
from jobun.typeset.notation import of_node
from jobun.values import range_of


def procedure_blocks(guide: Guide, program: Program, lang: str) -> list[Block]:
    listed = [name for name in program.inputs if not program.nodes[name].lists]
    holders = {*listed, *(program.nodes[name].symbol.item_of for name in listed)}
    inner = [
        name
        for name in program.accepted
        if (node := program.nodes[name]).lists[-1:] and node.lists[-1] in holders and not node.branches
    ]
    names = sorted(dict.fromkeys((*program.inputs, *inner)), key=lambda name: program.nodes[name].lists)
    rows: list[list[Content]] = []
    for name in names:
        node = program.nodes[name]
        default = node.symbol.default_text or word("computed", lang) * bool(node.branches and not node.when)
        rows.append([name, say(node.symbol.title, lang), pretty(node.symbol.display), range_of(node.symbol), default])
    goals = dict.fromkeys(
        program.nodes[name].branches[0].clause for name in program.goals if program.nodes[name].role == "check"
    )
    blocks: list[Block] = [
        Paragraph(program.name, "quiet"),
        Heading(1, word("inputs", lang)),
        Table([word(key, lang) for key in ("name", "meaning", "unit", "range", "default")], rows, "lwlll"),
    ]
    sections: dict[str, list[Content]] = {
        "checks": [[guide.link(clause, lang, titled=True)] for clause in goals],
        "notes": [say(text, lang) for text in program.notes],
        "not_checked": [say(text, lang) for text in program.not_checked],
    }
    for key, items in sections.items():
        blocks += [Heading(1, word(key, lang)), Bullets(items)] if items else []
    return blocks


def procedure_graph(program: Program, lang: str) -> str:
    """From the inputs to the checks. All that one use computes is drawn as one box."""

    def box_of(node: Node) -> GraphBox:
        is_foreign = any(not branch.clause.startswith(f"{program.packs[0].id}:") for branch in node.branches)
        if node.via and (
            is_foreign or node.tags or "." in node.name or (node.set_by and node.name not in program.inputs)
        ):
            return GraphBox(node.via[-1], say(node.within[-1], lang)[:32], node.via[-1].partition(":")[2])
        if not node.branches:
            return GraphBox(node.name, node.name, kind="input")
        clause = node.branches[0].clause
        if node.role == "value":
            return GraphBox(node.name, of_node(node), clause.partition(":")[2][:22])
        return GraphBox(
            node.name,
            say(node.symbol.title, lang)[:32],
            clause.partition(":")[2],
            "check" if node.role == "check" else "value",
        )

    boxes: dict[str, GraphBox] = {}
    edges, stack = [], list(program.goals)
    while stack:
        if (name := stack.pop()) not in boxes:
            node = program.nodes[name]
            boxes[name] = box_of(node)
            needs = [*node.needs(), *filter(None, [node.set_by])]
            edges += [(other, name) for other in needs]
            stack += needs
    distinct = list({box.key: box for box in boxes.values()}.values())
    graph = nx.DiGraph((boxes[start].key, boxes[end].key) for start, end in edges)
    # Root searches and merged uses make loops, so the arrows are thinned between the loops.
    groups = nx.condensation(graph)
    group_of, direct = groups.graph["mapping"], nx.transitive_reduction(groups)
    kept = [(a, b) for a, b in graph.edges if group_of[a] == group_of[b] or direct.has_edge(group_of[a], group_of[b])]
    return graph_svg(distinct, kept, word("graph", lang))
