"""A dependency graph in layers, from the inputs at the top to the checks at the bottom."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import networkx as nx

from jobun.figures.canvas import BLUE, GREY, INK, RED, Canvas, Point, width_of, words
from jobun.typeset.boxes import Box
from jobun.typeset.mathml import escape

_PAINT = {"input": ("#f1f1f1", GREY), "value": ("#e8f0fa", BLUE), "check": ("#fbeceb", RED), "focus": ("#fff3c4", INK)}
_HEIGHT, _GAP, _RISE, _WIDEST = 32.0, 10.0, 66.0, 1100.0


class GraphBox(NamedTuple):
    key: str
    label: str | Box
    note: str = ""
    kind: str = "value"  # input, value, check or focus
    link: str = ""


def graph_svg(boxes: Sequence[GraphBox], edges: Iterable[tuple[str, str]], title: str = "Dependency graph") -> str:
    """An edge runs from what is needed to what needs it."""
    graph = nx.DiGraph()
    graph.add_nodes_from(box.key for box in boxes)
    graph.add_edges_from((start, end) for start, end in edges if start in graph and end in graph and start != end)
    labels = {box.key: words(box.label) if isinstance(box.label, str) else box.label for box in boxes}
    widths = {box.key: max(width_of(labels[box.key]), width_of(words(box.note)), 20) + 14 for box in boxes}
    centres = _arranged(graph, _layers(graph, widths), widths)
    canvas = Canvas()
    for start, end in graph.edges:
        (x, y), (u, v) = centres[start], centres[end]
        y, v = y + _HEIGHT / 2, v - _HEIGHT / 2
        bend = max((v - y) / 2, 24)
        canvas.path(
            f"M{x:.0f} {y:.0f}C{x:.0f} {y + bend:.0f} {u:.0f} {v - bend:.0f} {u:.0f} {v:.0f}",
            "#a9b2bf",
            0.8,
            dash="3 2" * (v < y),
        )
    for box in boxes:
        (x, y), half = centres[box.key], widths[box.key] / 2
        fill, stroke = _PAINT[box.kind]
        canvas.include([(x - half, y - _HEIGHT), (x + half, y + _HEIGHT)])
        canvas.parts.append(f'<a href="{escape(box.link)}">' if box.link else "<g>")
        canvas.path(
            f"M{x - half:.0f} {y - _HEIGHT / 2:.0f}h{2 * half:.0f}v{_HEIGHT:.0f}h{-2 * half:.0f}Z", stroke, 0.9, fill
        )
        if graph.in_degree(box.key):
            canvas.path(f"M{x:.0f} {y - _HEIGHT / 2:.0f}l-3 -5h6Z", "none", 0, GREY)
        canvas.text(labels[box.key], (x, y - 7 * bool(box.note)))
        canvas.text(words(box.note), (x, y + 7), colour=GREY)
        canvas.parts.append("</a>" if box.link else "</g>")
    left, top, right, bottom = canvas.box
    canvas.parts.insert(
        0, f'<path d="M{left - 4:.0f} {top - 4:.0f}H{right + 4:.0f}V{bottom + 4:.0f}H{left - 4:.0f}Z" fill="#fff"/>'
    )
    return canvas.svg(title)


def _layers(graph: Any, widths: dict[str, float]) -> list[list[str]]:
    """Each node as low as it can lie, so that an input stands close to its first use. A full layer spills upwards."""
    finished = list(nx.dfs_postorder_nodes(graph))  # a node after all that need it, unless a root search loops
    level: dict[str, int] = {}
    layers: list[list[str]] = []
    room: list[float] = []
    for key in finished:
        at = max((level[other] + 1 for other in graph.successors(key) if other in level), default=0)
        while at < len(layers) and room[at] < widths[key]:
            at += 1
        if at == len(layers):
            layers.append([])
            room.append(_WIDEST)
        layers[at].append(key)
        room[at] -= widths[key] + _GAP
        level[key] = at
    return layers[::-1]


def _arranged(graph: Any, layers: list[list[str]], widths: dict[str, float]) -> dict[str, Point]:
    """Centres, with each node drawn towards the mean of its neighbours."""
    xs = dict.fromkeys(widths, 0.0)
    for sweep in range(6):
        for layer in layers if sweep % 2 else reversed(layers):
            wanted = {}
            for key in layer:
                others = [xs[other] for other in nx.all_neighbors(graph, key)]
                wanted[key] = sum(others) / len(others) if others else xs[key]
            layer.sort(key=wanted.__getitem__)
            edge = -1e9
            for key in layer:
                xs[key] = max(wanted[key], edge + widths[key] / 2)
                edge = xs[key] + widths[key] / 2 + _GAP
            drift = sum(xs[key] - wanted[key] for key in layer) / len(layer)
            for key in layer:
                xs[key] -= drift
    return {key: (xs[key], row * _RISE) for row, layer in enumerate(layers) for key in layer}
