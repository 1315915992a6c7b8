"""An SVG that grows to hold what is drawn on it. Coordinates are in pixels, with y downwards."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from jobun.typeset.boxes import EMPTY, Box
from jobun.typeset.mathml import escape
from jobun.typeset.plain import plain

Point = tuple[float, float]
Rect = tuple[float, float, float, float]
INK, GREY, BLUE, RED = "#1a1a1a", "#6b6b6b", "#1f5fa8", "#b3261e"
TEXT_SIZE = 10.0
_FONTS = "'Noto Sans CJK JP','Hiragino Sans','Yu Gothic',Meiryo,sans-serif"


class Shape(NamedTuple):
    """A mark with its numbers: see the figures of the clause language."""

    kind: str
    points: Sequence[Sequence[float]]
    style: str = ""
    label: Box = EMPTY


def words(text: str) -> Box:
    return Box("text", "".join(letter if letter.isprintable() else " " for letter in text)) if text else EMPTY


def _runs(box: Box, level: int = 0, barred: bool = False) -> list[tuple[str, int, bool, bool]]:
    """Each run of text, with its level (1 for a subscript, -1 for a superscript), italics and overbar."""
    if box.kind == "scripts":
        base, sub, sup, left_sub, left_sup = box.parts
        order = ((left_sup, -1), (left_sub, 1), (base, level), (sub, 1), (sup, -1))
        return [run for part, at in order for run in _runs(part, at, barred)]
    if box.kind == "accent" and box.text == "bar":
        return _runs(box.parts[0], level, True)
    if box.kind in ("row", "product", "call"):
        return [run for part in box.parts for run in _runs(part, level, barred)]
    return [(plain(box), level, box.kind == "var", barred)]


def width_of(box: Box) -> float:
    """An estimate, since the reader's font is not known."""
    ems = 0.0
    for text, level, _, _ in _runs(box):
        for letter in text:
            wide = unicodedata.east_asian_width(letter) in "WF"
            ems += (1.0 if wide else 0.3 if letter in " .,il()" else 0.75 if letter in "mMWN" else 0.58) * (
                0.75 if level else 1
            )
    return ems * TEXT_SIZE


def path_of(points: Iterable[Point]) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)


class Canvas:
    def __init__(self) -> None:
        self.parts: list[str] = []
        self.box = [1e9, 1e9, -1e9, -1e9]
        self.occupied: list[Rect] = []

    def include(self, points: Iterable[Point]) -> None:
        box = self.box
        for x, y in points:
            box[:] = min(box[0], x), min(box[1], y), max(box[2], x), max(box[3], y)

    def path(self, data: str, stroke: str = INK, width: float = 1, fill: str = "none", dash: str = "") -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        self.parts.append(f'<path d="{data}" fill="{fill}" stroke="{stroke}" stroke-width="{width:g}"{dashes}/>')

    def line(self, points: Sequence[Point], stroke: str = INK, width: float = 1, dash: str = "") -> None:
        self.include(points)
        self.path(path_of(points), stroke, width, dash=dash)

    def circle(self, centre: Point, radius: float, stroke: str, fill: str, width: float = 1) -> None:
        x, y = centre
        self.include([(x - radius, y - radius), (x + radius, y + radius)])
        paint = f'fill="{fill}" stroke="{stroke}" stroke-width="{width:g}"'
        self.parts.append(f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{radius:.1f}" {paint}/>')

    def extent(self, label: Box, at: Point, anchor: str, upright: bool = False) -> Rect:
        """Where a text would lie. `at` is on its middle line."""
        width, half = width_of(label), TEXT_SIZE * 0.62
        start = -width * {"start": 0, "middle": 0.5, "end": 1}[anchor]
        x, y = at
        return (
            (x - half, y - start - width, x + half, y - start)
            if upright
            else (x + start, y - half, x + start + width, y + half)
        )

    def is_free(self, rect: Rect) -> bool:
        return not any(a < rect[2] and rect[0] < c and b < rect[3] and rect[1] < d for a, b, c, d in self.occupied)

    def text(self, label: Box, at: Point, anchor: str = "middle", colour: str = INK, upright: bool = False) -> None:
        if label is EMPTY:
            return
        rect = self.extent(label, at, anchor, upright)
        self.occupied.append(rect)
        self.include([rect[:2], rect[2:]])
        spans, shift = [], 0.0
        for text, level, italic, barred in _runs(label):
            drop = level * TEXT_SIZE * (0.25 if level > 0 else 0.4)
            looks = f' dy="{drop - shift:g}"' * (drop != shift) + f' font-size="{TEXT_SIZE * 0.75:g}"' * bool(level)
            looks += ' font-style="italic"' * italic + ' text-decoration="overline"' * barred
            spans.append(f"<tspan{looks}>{escape(text)}</tspan>" if looks else escape(text))
            shift = drop
        place = f"translate({at[0]:.1f} {at[1]:.1f}){' rotate(-90)' * upright}"
        self.parts.append(
            f'<text transform="{place}" y="3.5" text-anchor="{anchor}" fill="{colour}">{"".join(spans)}</text>'
        )

    def beside(self, label: Box, point: Point, colour: str = INK, within: Rect | None = None) -> None:
        """A text next to a point, in the first place that is free."""
        x, y = point
        places = [
            ((x + side * 6, y + rise), "start" if side > 0 else "end")
            for rise in (-8, 9, 0, -16, 17, -26, 27)
            for side in (1, -1)
        ]

        def fits(rect: Rect) -> bool:
            inside = not within or (
                within[0] < rect[0] and rect[2] < within[2] and within[1] < rect[1] and rect[3] < within[3]
            )
            return inside and self.is_free(rect)

        at, anchor = next((place for place in places if fits(self.extent(label, *place))), places[0])
        self.text(label, at, anchor, colour)

    def svg(self, title: str) -> str:
        left, top, right, bottom = self.box if self.parts else (0.0, 0.0, 1.0, 1.0)
        width, height = right - left + 8, bottom - top + 8
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="{left - 4:.1f} {top - 4:.1f} {width:.0f} {height:.0f}" font-family="{_FONTS}" '
            f'font-size="{TEXT_SIZE:g}" stroke-linejoin="round">'
            f"<title>{escape(words(title).text)}</title>{''.join(self.parts)}</svg>"
        )
