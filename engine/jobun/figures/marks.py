"""The marks of a program's figures, evaluated for one run."""

import math
from collections.abc import Callable
from typing import NamedTuple

from jobun.base.text import say
from jobun.expr.functions import finite
from jobun.expr.tree import Expr
from jobun.figures.canvas import Point, Shape, words
from jobun.program import Index, Node, mark_extras
from jobun.quantities.units import pretty
from jobun.run.concrete import FAULTS
from jobun.run.evaluate import Run
from jobun.typeset.boxes import EMPTY, EQUALS, Box, row
from jobun.typeset.layout import numeral
from jobun.typeset.notation import of_node
from jobun.typeset.numbers import rounded

# A curve may compute this many clauses, so that a figure never slows a sheet by much.
_BUDGET = 900
_FEWEST, _MOST = 9, 33
_SMOOTH = 0.004


class Sketch(NamedTuple):
    clause: str
    heading: str
    shapes: list[Shape]
    axes: tuple[Box, Box] | None


def sketches(run: Run, lang: str) -> list[Sketch]:
    figures: dict[tuple[str, ...], list[Node]] = {}
    for name in run.program.marks:
        if (node := run.nodes[name]).branches[0].terms:
            figures.setdefault((node.branches[0].clause, *node.via), []).append(node)
    found = []
    for (clause, *_), nodes in figures.items():
        try:
            shapes = [
                shape
                for node in nodes
                for index in run.indices(node.lists)
                for shape in _shapes(run, node, index, lang)
            ]
        except FAULTS:
            continue
        extras = mark_extras(nodes[0].branches[0])
        axes = (_axis(run.nodes[extras["x"].text]), _axis(run.nodes[extras["y"].text])) if "x" in extras else None
        if shapes:
            found.append(Sketch(clause, nodes[0].heading, shapes, axes))
    return found


def _axis(node: Node) -> Box:
    return row(of_node(node), words(f" ({pretty(node.symbol.display)})" if node.symbol.display else ""))


def _shown_per_unit(run: Run, name: Expr) -> float:
    return run.program.units.parse(run.nodes[name.text].symbol.display).factor


def _label(run: Run, text: str, value: Expr | None, index: Index) -> Box:
    if not value:
        return words(text)
    number = run.evaluate(value, index)
    parts = [words(f"{text} " if text else "")]
    node = run.nodes[value.text] if value.op == "name" else None
    if not isinstance(number, float):
        return row(*parts, words(str(number)))
    if not node:
        return row(*parts, numeral(rounded(finite(number))))
    shown = numeral(rounded(number / _shown_per_unit(run, value), node.symbol.digits))
    return row(*parts, of_node(node), EQUALS, shown, words(f" {pretty(node.symbol.display)}".rstrip()))


def _shapes(run: Run, node: Node, index: Index, lang: str) -> list[Shape]:
    branch = node.branches[0]
    if not all(run.evaluate(condition, index) for condition in (node.when, branch.when) if condition):
        return []
    detail, extras = branch.detail or {}, mark_extras(branch)
    scales = [_shown_per_unit(run, extras[axis]) for axis in "xy" if axis in extras] + [1.0] * 3
    label = _label(run, say(detail["label"], lang), extras.get("value"), index)
    if detail["shape"] == "curve":
        pieces = _curve(run, node, index, extras)
        return [
            Shape("curve", [(x / scales[0], y / scales[1]) for x, y in piece], detail["style"], EMPTY if at else label)
            for at, piece in enumerate(pieces)
        ]
    terms = iter(branch.terms)
    points = [
        [finite(float(run.evaluate(next(terms), index))) / scale for scale in scales[:size]] for size in detail["sizes"]
    ]
    return [Shape(detail["shape"], points, detail["style"], label)]


def _curve(run: Run, node: Node, index: Index, extras: dict[str, Expr]) -> list[list[Point]]:
    """The curve's pieces. It breaks off wherever the clauses give no value."""
    varied = run.nodes[extras["vary"].text]
    at, scratch = index[: len(varied.lists)], run.copy()
    low, high = sorted(finite(run.evaluate(extras[bound], index)) for bound in ("low", "high"))

    def point(value: float) -> Point | None:
        scratch.forget(node.loop, varied.name, at)
        scratch.known[varied.name][at] = value
        try:
            x, y = (finite(float(scratch.evaluate(term, index))) for term in node.branches[0].terms[:2])
        except FAULTS:
            return None
        return x, y

    computed = [name for name in node.loop if run.known[name]]
    cost = len(computed) + sum(8 * len(run.nodes[name].loop) for name in computed if name != varied.name)
    own = run.known[varied.name].get(at)
    count = max(_FEWEST, min(_MOST, _BUDGET // max(cost, 1)))
    samples = _sampled(point, low, high, count, [own] if isinstance(own, float) and low < own < high else [])
    pieces: list[list[Point]] = [[]]
    for sample in samples:
        if sample:
            pieces[-1].append(sample)
        elif pieces[-1]:
            pieces.append([])
    return [piece for piece in pieces if len(piece) > 1]


def _sampled(
    point: Callable[[float], Point | None], low: float, high: float, count: int, extra: list[float]
) -> list[Point | None]:
    """Up to `count` points: evenly spaced at first, then halving the gaps where the curve bends most or breaks off."""
    evenly = (low + (high - low) * at / (_FEWEST - 1) for at in range(_FEWEST))
    found = {value: point(value) for value in (*evenly, *extra)}
    drawn = [sample for sample in found.values() if sample]
    width, height = ((max(axis) - min(axis)) or 1.0 for axis in zip(*drawn, strict=True)) if drawn else (1.0, 1.0)

    def bend(*values: float) -> float:
        """How far the middle of three points lies off the line through the others, as a share of the chart."""
        points = [(sample[0] / width, sample[1] / height) for value in values if (sample := found[value])]
        if len(points) < 3:
            return (values[2] - values[0]) / (high - low) / 8 if points else 0
        (a, b), (c, d), (e, f) = points
        return abs((e - a) * (d - b) - (f - b) * (c - a)) / (math.hypot(e - a, f - b) or 1.0)

    while len(found) < count:
        values = sorted(found)
        bends = sorted(((bend(*values[at : at + 3]), at) for at in range(len(values) - 2)), reverse=True)
        middles = [(values[gap] + values[gap + 1]) / 2 for size, at in bends if size > _SMOOTH for gap in (at, at + 1)]
        if not (fresh := [middle for middle in dict.fromkeys(middles) if middle not in found]):
            break
        found |= {middle: point(middle) for middle in fresh[: count - len(found)]}
    return [found[value] for value in sorted(found)]
