"""The chain behind one value, or all that depends on it, as plain data."""

from collections.abc import Mapping
from typing import Any

from jobun.auditor.cautions import unmet
from jobun.auditor.dependencies import Dependencies
from jobun.auditor.explain.influence import boundaries, influence
from jobun.auditor.explain.outline import outline
from jobun.auditor.names import key_in, lacking, nodes_named, outcome_of
from jobun.auditor.output import place_in_pack, sheet_view
from jobun.auditor.words import Wording
from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.run.record import Outcome
from jobun.run.stops import Missing, OutOfScope
from jobun.sheet import steps as step_blocks
from jobun.sheet.document import text_of
from jobun.sheet.lines import lines
from jobun.sheet.scope import Load
from jobun.typeset.numbers import ratio_text

Json = dict[str, Any]


def explain(
    outcome: Outcome,
    load: int | str | None,
    symbol: str,
    *,
    depth: int | None = None,
    dependents: bool = False,
    rank: bool = True,
    lang: str = "en",
    typed_at: Mapping[str, Place] | None = None,
) -> Json:
    """Explain a value or a check. docs/auditor.md describes the result. Raises JobunError for an unknown one.

    `load` is a result's position from 0 or its name; None takes the worst load that has the value. Ranking the inputs
    costs two runs for each. `typed_at` gives the inputs' places in the case file.
    """
    position = position_of(outcome, load, symbol)
    result, run = outcome.record["results"][position], outcome.runs[position]
    graph = Dependencies(result)
    asked = key = key_in(result, run, *nodes_named(symbol, outcome.program, lambda: outcome))
    if key is None:
        raise JobunError(f"the case has no item that holds {shorten(symbol)}. Items count from 1.", kind="unknown")
    value = outcome_of(run, key) if key not in graph else None
    if isinstance(value, Missing):
        raise lacking(symbol, value)
    if isinstance(value, OutOfScope):
        key = run.nodes[value.name].key(value.index)
    if key not in graph:
        reason = f"is out of scope ({value.branch.clause})" if isinstance(value, OutOfScope) else "is not used"
        raise JobunError(f"{shorten(symbol)} {reason}, and no check of this load reads it. Choose another value.")

    def children(each: str) -> list[str]:
        return (graph.needed_by if dependents else graph.needs).get(each, [])

    def weight(parent: str, child: str) -> float:
        """Of many operands, those nearest the result: the ones that govern a min or a max, the largest of a sum."""
        own, other = (outcome_of(run, each) for each in (parent, child))
        if dependents:
            return (other if "@" in child else -1.0) if isinstance(other, float) else -2.0
        return -abs(own - other) if isinstance(own, float) and isinstance(other, float) else 0.0

    rows = outline(key, children, weight, depth)
    view = sheet_view(outcome, position, lang)
    reach = graph.downstream(key) if dependents else graph.upstream(key)
    ranked = influence(run, graph, key) if rank and not dependents else None
    near = [] if dependents else boundaries(view, graph, key)
    keys = [entry["key"] for entry in (*rows, *near, *(ranked["inputs"] if ranked else ()))]
    fails = result["verdict"] in ("ng", "out-of-scope")
    nodes = {}
    for each in dict.fromkeys(keys):
        place = (typed_at or {}).get(each) or place_in_pack(run, each)
        nodes[each] = _node(view, graph, each) | {"file": str(Place(place.file)), "line": place.line}
    return {
        "procedure": outcome.record["procedure"],
        "load": result["name"],
        "loads": [other["name"] for other in outcome.record["results"]],
        "verdict": result["verdict"],
        "ratio": result["ratio"],
        "case_verdict": outcome.record["verdict"],
        "unmet": unmet(outcome.record, [result] if fails else outcome.record["results"], lang),
        "symbol": asked,
        "root": key,
        "direction": "dependents" if dependents else "sources",
        "size": len(reach),
        "tree": rows,
        "nodes": nodes,
        "influence": ranked,
        "boundaries": near,
    }


def position_of(outcome: Outcome, load: int | str | None, symbol: str) -> int:
    results = outcome.record["results"]
    names = [result["name"] for result in results]
    if load in names or (isinstance(load, int) and 0 <= load < len(results)):
        return load if isinstance(load, int) else names.index(load)
    if load is not None:
        hint = suggest(str(load), filter(None, names), most=30) or " Leave the load out."
        raise JobunError(f"the case has no load {shorten(str(load))}.{hint}", kind="unknown")
    nodes, index = nodes_named(symbol, outcome.program, lambda: outcome)

    def claim(position: int) -> tuple[bool, bool, bool, float]:
        result = results[position]
        key = key_in(result, outcome.runs[position], nodes, index)
        own = [check["ratio"] for check in result["checks"] if check["name"] == key]
        used = bool(own) or any(key in step["uses"] for step in result["steps"])
        worst = bool(own) or result["verdict"] == outcome.record["verdict"]
        return used, key in result["values"], worst, own[0] if own else result["ratio"] or 0.0

    return max(range(len(results)), key=claim)


def _node(view: Load, graph: Dependencies, key: str) -> Json:
    words, result = Wording(view.words.lang), graph.result
    step, entry = graph.steps.get(key), result["values"].get(key, {"value": None, "unit": ""})
    node = {"kind": "input" if key in result["inputs"] else "output", **entry, "needs": graph.needs.get(key, [])}
    if key in result["values"]:
        node |= {"title": view.title(key), "text": text_of([view.value(key)])}
    if key in result["inputs"]:
        node |= {"origin": result["inputs"][key]["origin"], "typed": result["inputs"][key]["text"]}
    if not step:
        return node
    kind = step["kind"]
    if kind == "check":
        verdict = f"{words('ratio', ratio_text(step['ratio'], step['ok']))} {words('ok' if step['ok'] else 'ng')}"
        node |= {"value": step["ratio"], "ok": step["ok"], "text": verdict}
    elif key not in result["values"]:
        node["text"] = step["analysis"] if kind == "analysis" else words(kind)
    return node | {
        "kind": kind,
        "title": step_blocks.title(view, step),
        "clause": step["clause"],
        "number": view.words.number(step["number"]),
        "branch": step["branch"],
        "provenance": step["provenance"],
        "amended_by": view.sheet.record["clauses"][step["clause"]].get("amended_by"),
        "formula": step.get("expanded") or step.get("formula"),
        "because": step.get("because"),
        "lines": [] if kind == "analysis" else [text_of(line.content) for line in lines(view, step)],
    }


def is_out_of_scope(explanation: Json) -> bool:
    return bool(explanation["nodes"][explanation["root"]]["kind"] == "out-of-scope")
