"""Pictures in SVG: a pack's figures, charts and dependency graphs."""

from typing import NamedTuple

from jobun.base.text import say
from jobun.figures.marks import Sketch, sketches
from jobun.run.evaluate import Run


class Figure(NamedTuple):
    clause: str
    title: str
    heading: str
    svg: str


def draw(run: Run, lang: str) -> list[Figure]:
    """The procedure's figures. One that needs a value which the run does not have is left out."""
    return [
        Figure(sketch.clause, title, sketch.heading, _svg(sketch, title, lang))
        for sketch in sketches(run, lang)
        for title in [say(run.program.clauses[sketch.clause].title, lang)]
    ]


def _svg(sketch: Sketch, title: str, lang: str) -> str:
    if sketch.axes:
        from jobun.figures.chart import chart_svg

        return chart_svg(sketch.shapes, *sketch.axes, title)
    from jobun.figures.drawing import drawing_svg

    return drawing_svg(sketch.shapes, title, lang)
