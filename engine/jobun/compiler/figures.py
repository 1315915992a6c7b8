"""Figures: each mark is a node, so that uses and lists treat it as they treat a formula.

A mark's terms are its coordinates, followed by those named in `detail["extras"]`: any of `value`, `vary`, `low`,
`high`, `x` and `y`. `detail["sizes"]` is the number of coordinates in each point.
"""

from jobun.compiler.dimensions import Sort, sort_of
from jobun.compiler.reader import Reader, lists_of
from jobun.compiler.scope import under
from jobun.expr.tree import Expr, joined, name
from jobun.model.case import text_of
from jobun.model.pack import Data
from jobun.model.pack_format import MARK_KINDS
from jobun.program import Node, Symbol

_POINTS = {"circle": 1, "dimension": 2, "arrow": 2, "point": 1, "text": 1, "curve": 1}


def read_figure(reader: Reader, title: Symbol) -> list[Node]:
    record = reader.record
    when = [reader.condition(record["when"])] if "when" in record else []
    axes = {axis: reader.node(symbol) for axis, symbol in record["figure"].get("axes", {}).items()}
    nodes = []
    for position, mark in enumerate(record["figure"]["marks"], 1):
        inner = Reader(reader.scope, reader.units, reader.pack, record, lists_of(reader.scope, mark, reader.lists))
        kinds = [kind for kind in MARK_KINDS if kind in mark]
        if len(kinds) != 1:
            raise reader.error(f"needs exactly one of {', '.join(MARK_KINDS)} in each mark.", mark)
        points = mark[kinds[0]]
        if len(points) != _POINTS.get(kinds[0], max(len(points), 2)) or (kinds[0] == "circle" and len(points[0]) != 3):
            raise reader.error(f"has the wrong number of points or coordinates for a {kinds[0]}.", mark)
        wanted: list[Sort | None] = [sort_of(axes["x"].symbol), sort_of(axes["y"].symbol), None] if axes else [None] * 3
        terms = [
            inner.formula(text, sort, "a coordinate")
            for point in points
            for text, sort in zip(point, wanted, strict=False)
        ]
        extras = _extras(inner, mark) | {axis: name(node.name) for axis, node in axes.items()}
        own = [inner.condition(mark["when"])] if "when" in mark else []
        branch = inner.branch(
            "mark",
            (*terms, *extras.values()),
            joined("and", own) if own else None,
            shape=kinds[0],
            sizes=[len(point) for point in points],
            extras=list(map(str, extras)),
            style=str(mark.get("style", "")),
            label=text_of(mark.get("label")),
        )._replace(position=position)
        node_name = under(inner.lists, f"@{reader.id}#{position}")
        nodes.append(Node(node_name, "mark", title, inner.lists, (branch,), when[0] if when else None))
    return nodes


def _extras(reader: Reader, mark: Data) -> dict[str, Expr]:
    extras = {"value": reader.formula(mark["value"])} if "value" in mark else {}
    if "curve" in mark:
        if "vary" not in mark or "between" not in mark:
            raise reader.error("has a curve without `vary` and `between`. Add them.", mark)
        varied = reader.near(mark["vary"])
        low, high = (reader.formula(bound, sort_of(varied.symbol), "a bound") for bound in mark["between"])
        extras |= {"vary": name(varied.name), "low": low, "high": high}
    return extras
