"""A drawing to scale, with its dimensions and loads."""

import math
from collections.abc import Sequence

from jobun.figures.canvas import BLUE, GREY, INK, RED, Canvas, Point, Shape, path_of, width_of, words
from jobun.typeset.boxes import EMPTY

# Fill, outline, and the outline's width and dashes.
_AREAS = {
    "solid": ("#c9ced6", INK, 0.9, ""),
    "void": ("#ffffff", INK, 0.9, ""),
    "effective": ("#8fb2dd", BLUE, 0.9, ""),
    "lost": ("#ffffff", RED, 0.8, "2 1.5"),
    "diagram": ("#dbe7f6", BLUE, 0.6, ""),
    "axis": ("none", GREY, 0.6, "8 2 1.5 2"),
    "load": ("none", RED, 1.0, ""),
}
_LINES = {"solid": (INK, 1.6, ""), "effective": (BLUE, 2.6, ""), "lost": (RED, 1.0, "2 2"), "diagram": (BLUE, 0.8, "")}
_LEGEND = {"effective": {"en": "Effective", "ja": "有効部"}, "lost": {"en": "Not effective", "ja": "非有効部"}}
_ARROW = 20.0


def drawing_svg(shapes: Sequence[Shape], title: str, lang: str) -> str:
    corners = [corner for shape in shapes for corner in _corners(shape)]
    (left, right), (bottom, top) = ((min(axis), max(axis)) for axis in zip(*corners, strict=True))
    # A drawing of many parts, such as a tall frame, needs more room than a section.
    room = min(150 + 2.0 * max(sum(shape.kind in ("line", "arrow") for shape in shapes) - 8, 0), 420)
    scale = min(room * 1.4 / (right - left or 1e-9), room / (top - bottom or 1e-9), 1e9)
    canvas = Canvas()

    def place(point: Sequence[float]) -> Point:
        return (point[0] - left) * scale, (top - point[1]) * scale

    # Thin walls are drawn by their centre line: then an outline is a line, not an area.
    walls = any(shape.kind == "line" and shape.style == "lost" for shape in shapes) or all(
        shape.kind != "polygon" or shape.style == "effective" for shape in shapes
    )
    for shape in shapes:
        if shape.kind in ("polygon", "line", "curve", "circle"):
            _outline(canvas, shape, [(*place(point), scale * sum(point[2:])) for point in shape.points], walls)
    for shape in shapes:
        at = place(shape.points[0])
        if shape.kind == "arrow":
            _arrow(canvas, shape, at)
        elif shape.kind == "point":
            canvas.circle(at, 2.2, "none", RED if shape.style == "load" else INK)
            canvas.beside(shape.label, at)
        elif shape.kind == "text":
            canvas.text(shape.label, at)
        elif shape.kind != "dimension" and shape.style not in _LEGEND:
            _end_label(canvas, shape, place(shape.points[-1]))
    outline = [(canvas.box[x], canvas.box[y]) for x in (0, 2) for y in (1, 3)] if canvas.parts else [(0.0, 0.0)]
    dimensions = [
        (place(shape.points[0]), place(shape.points[1]), shape) for shape in shapes if shape.kind == "dimension"
    ]
    for start, end, shape in sorted(dimensions, key=lambda entry: round(math.dist(*entry[:2]))):
        _dimension(canvas, shape, start, end, outline)
    _legend(canvas, shapes, lang, walls)
    return canvas.svg(title)


def _corners(shape: Shape) -> list[Point]:
    if shape.kind == "circle":
        x, y, radius = shape.points[0]
        return [(x - radius, y - radius), (x + radius, y + radius)]
    return [(point[0], point[1]) for point in shape.points[: 1 if shape.kind == "arrow" else None]]


def _rounded_path(points: list[tuple[float, float, float]], closed: bool) -> str:
    commands = []
    for at, (x, y, radius) in enumerate(points):
        before, after = points[at - 1], points[(at + 1) % len(points)]
        lengths = [math.hypot(other[0] - x, other[1] - y) for other in (before, after)]
        if radius <= 0 or min(lengths) < 1e-9 or not (closed or 0 < at < len(points) - 1):
            commands.append(f"L{x:.1f} {y:.1f}")
            continue
        (a, b), (c, d) = (
            ((other[0] - x) / length, (other[1] - y) / length)
            for other, length in zip((before, after), lengths, strict=True)
        )
        half = math.acos(max(-1.0, min(1.0, a * c + b * d))) / 2
        reach = min(radius / max(math.tan(half), 1e-9), *lengths)
        arc = f"A{radius:.2f} {radius:.2f} 0 0 {int(a * d - b * c < 0)} {x + c * reach:.1f} {y + d * reach:.1f}"
        commands.append(f"L{x + a * reach:.1f} {y + b * reach:.1f}{arc}")
    return "M" + "".join(commands)[1:] + "Z" * closed


def _outline(canvas: Canvas, shape: Shape, points: list[tuple[float, float, float]], walls: bool) -> None:
    style = shape.style or "solid"
    fill, stroke, width, dash = _AREAS[style]
    if shape.kind == "circle":
        canvas.circle(points[0][:2], abs(points[0][2]), stroke, fill, width)
        return
    canvas.include(point[:2] for point in points)
    data = _rounded_path(points, shape.kind == "polygon")
    if shape.kind == "polygon" and not walls:
        canvas.path(data, stroke, width, fill, dash)
        return
    if style in ("lost", "void"):
        canvas.path(data, "#ffffff", 3.6)
    stroke, width, dash = _LINES.get(style, (stroke, width, dash))
    canvas.path(data, stroke, width, dash=dash)


def _end_label(canvas: Canvas, shape: Shape, end: Point) -> None:
    canvas.text(shape.label, (end[0] + 4, end[1]), "start", GREY if shape.style == "axis" else INK)


def _arrow(canvas: Canvas, shape: Shape, tip: Point) -> None:
    length = math.hypot(*shape.points[1][:2])
    if not length:
        return
    dx, dy = shape.points[1][0] / length, -shape.points[1][1] / length
    tail = tip[0] - dx * _ARROW, tip[1] - dy * _ARROW
    colour = RED if shape.style == "load" else INK
    canvas.line([tail, (tip[0] - dx * 4, tip[1] - dy * 4)], colour, 1.1)
    head = [(tip[0] - dx * 7 + side * dy * 2.6, tip[1] - dy * 7 - side * dx * 2.6) for side in (1, -1)]
    canvas.path(path_of([tip, *head]) + "Z", colour, 0.5, colour)
    level = abs(dx) > abs(dy)
    at, anchor = ((min(tail[0], tip[0]) - 3, tail[1]), "end") if level else ((tail[0] + 3, tail[1] + 5 * dy), "start")
    if canvas.is_free(canvas.extent(shape.label, at, anchor)):  # of labels that would overlap, the first stands
        canvas.text(shape.label, at, anchor, colour)


def _dimension(canvas: Canvas, shape: Shape, start: Point, end: Point, outline: list[Point]) -> None:
    length = math.dist(start, end)
    if length < 1e-6:
        return
    nx, ny = (end[1] - start[1]) / length, (start[0] - end[0]) / length  # to the left, as seen on the page
    offset = max((x - start[0]) * nx + (y - start[1]) * ny for x, y in outline) + 10
    upright = abs(nx) > abs(ny)
    # A label longer than an upright line lies level beside it, where it is easier to read.
    level = upright and width_of(shape.label) > length + 6
    anchor = ("start" if nx > 0 else "end") if level else "middle"
    for _ in range(3):
        middle = (start[0] + end[0]) / 2 + nx * (offset + 8 - 3 * level), (start[1] + end[1]) / 2 + ny * (offset + 8)
        if canvas.is_free(canvas.extent(shape.label, middle, anchor, upright and not level)):
            break
        offset += 17
    ends = [(x + nx * offset, y + ny * offset) for x, y in (start, end)]
    leads = [
        path_of([(x + nx * 2, y + ny * 2), (u + nx * 3, v + ny * 3)])
        for (x, y), (u, v) in zip((start, end), ends, strict=True)
    ]
    canvas.path("".join(leads), "#9a9a9a", 0.4)
    canvas.path("".join(path_of([(x - 2, y + 2), (x + 2, y - 2)]) for x, y in ends), INK, 0.8)
    canvas.line(ends, INK, 0.5)
    canvas.text(shape.label, middle, anchor, upright=upright and not level)


def _legend(canvas: Canvas, shapes: Sequence[Shape], lang: str, walls: bool) -> None:
    if not any(shape.style == "lost" for shape in shapes):
        return
    left, top = canvas.box[0], canvas.box[3] + 12
    for style, texts in _LEGEND.items():
        own = [shape for shape in shapes if shape.style == style]
        label = next((shape.label for shape in own if shape.label is not EMPTY), words(texts[lang]))
        if own:
            box = [(left, top - 4, 0.0), (left + 16, top - 4, 0.0), (left + 16, top + 4, 0.0), (left, top + 4, 0.0)]
            key = [(left, top, 0.0), (left + 16, top, 0.0)] if walls else box
            _outline(canvas, Shape("line" if walls else "polygon", (), style), key, walls)
            canvas.text(label, (left + 20, top), "start")
            left += width_of(label) + 34
