import re
from pathlib import Path
from xml.etree import ElementTree

import pytest

from jobun.figures import draw
from jobun.figures.chart import ticks
from jobun.figures.graph import GraphBox, graph_svg
from jobun.figures.marks import sketches
from jobun.library import Library
from jobun.model.case import Load, read_case
from jobun.run.result import judge
from support.packs import write_pack

CLAUSES = """
- {id: R, defines: R, cases: [{when: x <= 1, expr: 4 * kN}, {when: 2 <= x <= 3, expr: 4 * kN / x}]}
- {id: check, check: S <= R}
- id: curve
  title: <b>Curve</b>
  figure:
    axes: {x: x, y: R}
    marks:
      - {curve: [[x, R]], vary: x, between: [0, 4]}
      - {point: [[x, S]], label: <script>, value: S}
- {id: outline, figure: {marks: [{polygon: [[0, 0], [b, 0, b / 4], [b, b]]}, {dimension: [[0, 0], [b, b]], value: b}]}}
"""


@pytest.fixture
def run(tmp_path):
    symbols = "x: {}\nR: {unit: N}\nS: {unit: N}\nb: {unit: mm}"
    pack = write_pack(tmp_path, symbols, CLAUSES, "clauses: [check], figures: [curve, outline]")
    return judge(Library([pack]).program("p/main"), Load("", {"x": "2.5", "S": "1 kN"}, {})).run


def test_a_curve_is_traced_from_the_clauses_and_breaks_where_they_give_nothing(run):
    [sketch] = sketches(run, "en")  # the outline needs b, which the case does not give
    plateau, tail, point = sketch.shapes
    assert {y for _, y in plateau.points} == {4}
    assert all(2 <= x <= 3 and y == pytest.approx(4 / x) for x, y in tail.points)
    assert (tail.points[0][0], tail.points[-1][0]) == pytest.approx((2, 3), abs=0.03)
    assert point.points == [[2.5, 1]]
    assert run.value("R") == 1600


def test_text_stays_text(run):
    [figure] = draw(run, "en")
    assert "<script> S = 1 kN" in "".join(ElementTree.fromstring(figure.svg).itertext())
    graph = graph_svg([GraphBox("a", "<a>", link='"><b'), GraphBox("b", "&")], [("a", "b"), ("b", "a")])
    assert "<a>&" in "".join(ElementTree.fromstring(graph).itertext())


@pytest.mark.parametrize(
    "path", sorted(Path(__file__).parents[2].glob("examples/[fst]*.yaml")), ids=lambda path: path.stem
)
def test_each_example_has_well_formed_figures(path):
    case = read_case(path)
    figures = draw(judge(Library().program_for(case), case.loads[0]).run, "ja")
    assert figures
    for figure in figures:
        assert float(ElementTree.fromstring(figure.svg).get("width")) < 700
        assert not re.search(r"\b(nan|inf)\b", figure.svg)


def test_ticks():
    assert ticks([0.3, 7108]) == [0, 2000, 4000, 6000, 8000]
    assert ticks([-3, 9]) == [-5, -2.5, 0, 2.5, 5, 7.5, 10]
