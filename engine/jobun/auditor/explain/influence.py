"""How much each input moves a value, and which conditions on the way to it are near their boundaries."""

from collections.abc import Iterator
from typing import Any

from jobun.auditor.dependencies import Dependencies
from jobun.auditor.names import outcome_of
from jobun.auditor.trials import number_in, run_with, tabulated
from jobun.expr.source import source
from jobun.expr.tree import Expr, links, names_in, walk
from jobun.program import split_key
from jobun.run.evaluate import Run
from jobun.sheet.conditions import statement
from jobun.sheet.document import text_of
from jobun.sheet.scope import Load

NEAR = 0.05
_NUDGE = 1e-5  # well above a root search's last digits, and small enough that curvature does not show
_KINK = 2e-3
_JUMP = 10.0  # a slope beyond this, across a change of case, is a step and not a slope
_MOST_STEPS = 300_000  # over all trials
_DECIMALS = 4

Json = dict[str, Any]


def influence(run: Run, graph: Dependencies, key: str) -> Json | None:
    """`inputs`, greatest effect first. `up` and `down` are null on a side where another case applies or none does.

    None if the value is not a number, or is zero, so that it has no per cent.
    """
    base, chain = outcome_of(run, key), graph.upstream(key)
    if not isinstance(base, float) or not base:
        return None
    values = {each: outcome_of(run, each) for each in chain if each in graph.result["inputs"]}
    inputs = {
        each: value
        for each, value in values.items()
        if isinstance(value, float) and value and run.nodes[split_key(each)[0]].symbol.kind == "number"
    }
    held = tabulated(run, graph, chain.keys() - {key})
    cased = [split_key(each) for each in chain if each in graph.steps and each not in held]

    def effect(name: str, nudge: float) -> float | None:
        trial = run_with(run, held | {name: inputs[name] * (1 + nudge)})
        if (value := number_in(trial, key)) is None:
            return None
        slope = (value / base - 1) / nudge
        switched = any(trial.taken[node].get(at) not in (None, run.taken[node].get(at)) for node, at in cased)
        return None if switched and abs(slope) > _JUMP else slope  # cases that meet have no jump

    most = max(10, _MOST_STEPS // (2 * len(chain)))
    rows: list[Json] = []
    for name in list(inputs)[:most]:
        sides = [effect(name, _NUDGE), effect(name, -_NUDGE)]
        found = [side for side in sides if side is not None]
        smooth = len(found) == 2 and abs(found[0] - found[1]) <= _KINK * max(1.0, abs(found[0]))
        overall = sum(found) / 2 if smooth else max(found, key=abs, default=None)
        overall, up, down = (
            None if each is None else round(each, _DECIMALS) + 0.0
            for each in (overall, *([overall] * 2 if smooth else sides))
        )
        rows.append({"key": name, "effect": overall, "up": up, "down": down})
    rows.sort(key=lambda row: (row["effect"] is not None, -abs(row["effect"] or 0)))
    return {"inputs": rows, "unranked": list(inputs)[most:], "held": sorted(held)}


def boundaries(view: Load, graph: Dependencies, key: str) -> list[Json]:
    """Conditions whose sides differ by less than NEAR of the larger, nearest first."""
    found: dict[tuple[str, str], Json] = {}
    for each in graph.upstream(key):
        step = graph.steps.get(each, {})
        for field, text in [("because", step.get("because")), *(("valid", text) for text in step.get("valid", ()))]:
            for link in _inequalities(view, view.sheet.tree(text)) if text else ():
                left, right = map(view.exact, link.args)
                if (left or right) and (margin := round(abs(left - right) / max(abs(left), abs(right)), 12)) < NEAR:
                    entry = {
                        "key": each,
                        "clause": step["clause"],
                        "kind": "validity" if field == "valid" else "branch",
                    }
                    entry |= {"condition": source(link), "text": text_of(statement(view, link, step)), "margin": margin}
                    found.setdefault((step["clause"], source(link)), entry)
    return sorted(found.values(), key=lambda entry: entry["margin"])


def _inequalities(view: Load, condition: Expr) -> Iterator[Expr]:
    """Those between measured quantities. A count or a position cannot be near anything."""
    for part in walk(condition):
        for link in links(part) if part.op == "cmp" else ():
            names = names_in(link)
            measured = all(map(view.is_number, names)) and any(view.entry(name)["kind"] == "number" for name in names)
            if measured and link.text not in ("==", "!="):
                yield link
