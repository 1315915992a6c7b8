"""A chart with two axes."""

import math
from collections.abc import Sequence
from itertools import pairwise

from jobun.figures.canvas import BLUE, GREY, INK, RED, Canvas, Point, Shape, path_of, width_of, words
from jobun.typeset.boxes import EMPTY, Box

_DASHES = ("", "6 3", "2 2", "8 3 2 3")
_POINTS = {"load": (RED, RED), "void": (BLUE, "#fff"), "solid": (BLUE, BLUE)}  # outline and fill


def ticks(values: Sequence[float]) -> list[float]:
    """Round values that span `values` and zero."""
    low, high = min(0.0, *values), max(0.0, *values)
    rough = (high - low or 1.0) / 5
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 2.5, 5, 10) if factor * power >= rough * 0.999)
    first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
    return [step * at for at in range(first, max(last, first + 1) + 1)]


def chart_svg(shapes: Sequence[Shape], x_label: Box, y_label: Box, title: str, size: Point = (230, 150)) -> str:
    """A curve's label goes to the legend, as does that of a shape with several points; any other stands beside it."""
    width, height = size
    xs, ys = (ticks([point[axis] for shape in shapes for point in shape.points]) for axis in (0, 1))

    def place(point: Sequence[float]) -> Point:
        return (point[0] - xs[0]) / (xs[-1] - xs[0]) * width, (ys[-1] - point[1]) / (ys[-1] - ys[0]) * height

    canvas = Canvas()
    _axes(
        canvas, [(value, place((value, 0))[0]) for value in xs], [(value, place((0, value))[1]) for value in ys], size
    )
    canvas.text(x_label, (width / 2, height + 24))
    canvas.text(y_label, (canvas.box[0] - 9, height / 2), upright=True)
    legend, curves = [], -1
    for shape in shapes:
        points = list(map(place, shape.points))
        if shape.kind in ("curve", "line", "polygon"):
            curves += shape.style != "axis" and (shape.label is not EMPTY or curves < 0)
            pen = (GREY, 0.7, "3 2") if shape.style == "axis" else (BLUE, 1.6, _DASHES[curves % len(_DASHES)])
            canvas.line(points + points[:1] * (shape.kind == "polygon"), *pen)
            canvas.occupied += [(x - 1, y - 1, x + 1, y + 1) for x, y in _along(points)]
            legend += [(shape, pen)] if shape.label is not EMPTY else []
        elif shape.kind == "point":
            for x, y in points:
                canvas.circle((x, y), 3, *_paint(shape))
                canvas.occupied.append((x - 3, y - 3, x + 3, y + 3))
            legend += [(shape, ("", 0, ""))] if len(points) > 1 else []
    for shape in shapes:
        if shape.kind in ("point", "text") and len(shape.points) == 1:
            canvas.beside(shape.label, place(shape.points[0]), _paint(shape)[0], (0, -10, width + 10, height))
    left, top = 0.0, height + 40.0
    for shape, pen in legend:
        if left and left + width_of(shape.label) + 24 > width:
            left, top = 0.0, top + 14
        if shape.kind == "point":
            canvas.circle((left + 10, top), 3, *_paint(shape))
        else:
            canvas.line([(left, top), (left + 20, top)], *pen)
        canvas.text(shape.label, (left + 24, top), "start")
        left += width_of(shape.label) + 38
    return canvas.svg(title)


def _paint(shape: Shape) -> tuple[str, str]:
    return _POINTS.get(shape.style, (INK, INK))


def _along(points: list[Point]) -> list[Point]:
    """Points close enough together to keep a label off the line."""
    found = []
    for (x, y), (u, v) in pairwise(points):
        steps = int(math.hypot(u - x, v - y) / 8) + 1
        found += [(x + (u - x) * at / steps, y + (v - y) * at / steps) for at in range(steps)]
    return found


def _axes(canvas: Canvas, xs: list[Point], ys: list[Point], size: Point) -> None:
    width, height = size
    grid = [path_of([(x, 0), (x, height)]) for _, x in xs] + [path_of([(0, y), (width, y)]) for _, y in ys]
    canvas.path("".join(grid), "#dddddd", 0.6)
    canvas.line([(0, 0), (0, height), (width, height)], INK, 0.8)
    for value, x in xs:
        canvas.text(words(f"{value:.6g}".replace("-", "−")), (x, height + 9), colour=GREY)
    for value, y in ys:
        canvas.text(words(f"{value:.6g}".replace("-", "−")), (-4, y), "end", GREY)
