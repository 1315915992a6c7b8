"""A clause that names an analysis: one node for the analysis, and a branch for each output."""

from jobun.analysis import ANALYSES, Port
from jobun.base.errors import shorten, suggest
from jobun.compiler.dimensions import BOOLEAN, Sort, fits, number_of, sort_of
from jobun.compiler.reader import Reader
from jobun.compiler.scope import under
from jobun.expr.tree import name
from jobun.program import Branch, Node, Symbol


def read_analysis(reader: Reader, title: Symbol) -> tuple[Node, dict[str, list[Branch]]]:
    record = reader.record
    method = record["analysis"]
    if method not in ANALYSES:
        raise reader.error(
            f"names the analysis {shorten(method)}, which does not exist.{suggest(method, ANALYSES)}", method, "unknown"
        )
    analysis, given = ANALYSES[method], record.get("with", {})

    def port(ports: dict[str, Port], written: str) -> tuple[Sort, int]:
        if written not in ports:
            raise reader.error(
                f"names {shorten(written)}, which {method} does not have.{suggest(written, ports)}", written, "unknown"
            )
        unit, depth = ports[written]
        return BOOLEAN if unit == "boolean" else number_of(reader.units.parse(unit).dimension), depth

    terms = []
    for key, written in given.items():
        sort, depth = port(analysis.inputs, key)
        terms.append(reader.formula(written, sort, key, gathered=True))
        if (len(terms[-1].args) - 1 if terms[-1].op == "over" and not terms[-1].text else 0) != depth:
            raise reader.error(f"must give {key} as lists nested {depth} deep.", written, "list")
    if missing := [key for key in analysis.inputs if key not in given]:
        raise reader.error(f"does not give {', '.join(missing)} to {method}. Add them under `with`.")
    branch = reader.branch("analysis", tuple(terms), analysis=str(method), inputs=list(map(str, given)))
    node = Node(under(reader.lists, f"@{reader.id}"), "analysis", title, reader.lists, (branch,))
    outputs = {}
    for key, written in record.get("gives", {}).items():
        target, (sort, depth) = reader.target(key, deeper=True), port(analysis.outputs, written)
        if not fits(sort, sort_of(target.symbol)) or len(target.lists) - len(reader.lists) != depth:
            raise reader.error(
                f"gives {key} from {written}, which is {sort} in lists nested {depth} deep.", key, "dimension"
            )
        outputs[target.name] = [reader.branch("output", (name(node.name),), port=str(written))._replace(valid=())]
    return node, outputs
