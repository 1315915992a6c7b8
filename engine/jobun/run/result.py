"""One load: its checks, its refusals and its verdict."""

import sys
from contextlib import suppress
from typing import Any, NamedTuple

from jobun.base import limits
from jobun.base.errors import JobunError
from jobun.model.case import Load
from jobun.program import Index, Node, Program
from jobun.run.concrete import FAULTS, Concrete
from jobun.run.evaluate import NOT_APPLICABLE, Checked, Run
from jobun.run.inputs import Inputs, as_typed, bind
from jobun.run.refusals import enforce_requirements, missing_error
from jobun.run.stops import Missing, OutOfScope, Stop, merged
from jobun.run.trace import Trace, declared

VERDICTS = ("ng", "out-of-scope", "ok", "no-check")  # each beats those after it


class Judged(NamedTuple):
    """A load's outcome, before any tracing."""

    run: Run
    inputs: Inputs
    outcomes: list[tuple[Node, Index, Any]]  # of each goal: Checked, NOT_APPLICABLE, OutOfScope or a value
    verdict: str
    ratio: float | None
    governing: str | None


def judge(program: Program, load: Load, inputs: Inputs | None = None) -> Judged:
    """Raises JobunError for inputs that are refused or missing. `inputs` are the load's, if they are already bound."""
    inputs = inputs or bind(program, load.inputs, load.place)
    run = Run(program, inputs.given)
    try:
        enforce_requirements(run, inputs, load.place)
        outcomes = _outcomes(run, load)
    except JobunError as error:
        raise as_typed(error, inputs.aliases or {}) from None
    except RecursionError:
        if sys.getrecursionlimit() < limits.CALL_DEPTH:
            sys.setrecursionlimit(limits.CALL_DEPTH)
            return judge(program, load, inputs)
        message = f"the clauses of {program.name} read each other without end, or too deeply. Check next and previous."
        raise JobunError(message, load.place, kind="cycle") from None
    checks = [
        (outcome, run.taken[node.name][index].clause)
        for node, index, outcome in outcomes
        if isinstance(outcome, Checked)
    ]
    stops = [outcome for _, _, outcome in outcomes if isinstance(outcome, OutOfScope)]
    worst = max(checks, key=lambda check: (not check[0].ok, check[0].ratio), default=None)
    if stops and (not worst or worst[0].ok):
        return Judged(run, inputs, outcomes, "out-of-scope", None, stops[0].branch.clause)
    if not worst:
        return Judged(run, inputs, outcomes, "no-check", None, None)
    return Judged(run, inputs, outcomes, "ok" if worst[0].ok else "ng", worst[0].ratio, worst[1])


def _outcomes(run: Run, load: Load) -> list[tuple[Node, Index, Any]]:
    outcomes: list[tuple[Node, Index, Any]] = []
    missing = None
    for name in run.program.goals:
        node = run.nodes[name]
        found: list[tuple[Index, Any]] = []
        try:
            for index in run.indices(node.lists):
                try:
                    found.append((index, run.value(name, index)))
                except Stop as stop:
                    found.append((index, stop))
        except Stop as stop:  # the list itself is not to be had
            found.append(((), stop))
        for index, outcome in found:
            if isinstance(outcome, Missing):
                missing = merged(missing, outcome)
            outcomes.append((node, index, outcome))
    if isinstance(missing, Missing):
        raise missing_error(missing, run.program, load)
    return outcomes


def result_of(judged: Judged, trace: Trace, name: str) -> dict[str, Any]:
    """The load's entry in the record."""
    run = judged.run
    checks, skipped = [], []
    for node, index, outcome in judged.outcomes:
        if len(index) == len(node.lists):
            trace.follow(node.name, index)
        elif isinstance(outcome, OutOfScope):
            trace.follow(outcome.name, outcome.index)
        key = node.key(index) if len(index) == len(node.lists) else node.name
        if isinstance(outcome, Checked):
            checks.append(
                {"name": key, "clause": run.taken[node.name][index].clause, "ratio": outcome.ratio, "ok": outcome.ok}
            )
        elif node.role == "check":
            why = NOT_APPLICABLE if outcome is NOT_APPLICABLE else "out-of-scope"
            skipped.append({"name": key, "clause": node.branches[0].clause, "why": why})
    for other in run.program.also:
        with suppress(*FAULTS):
            for index in run.indices(run.nodes[other].lists):
                with suppress(Stop):
                    run.value(other, index)
                    trace.follow(other, index)
    inputs = _inputs(judged, trace)
    key_of, nodes = trace.concrete.key, run.nodes
    values = {
        key_of(*read): {"value": value, "unit": nodes[read[0]].symbol.unit.text} for read, value in trace.values.items()
    }
    return {
        "name": name,
        "verdict": judged.verdict,
        "ratio": judged.ratio,
        "governing": judged.governing,
        "values": {key: values[key] for key in inputs} | values,
        "inputs": inputs,
        "checks": checks,
        "skipped": skipped,
        "steps": trace.steps,
    }


def _inputs(judged: Judged, trace: Trace) -> dict[str, Any]:
    """What was given, and the defaults that were used. Given values that nothing used join the trace's values."""
    run, typed = judged.run, judged.inputs.typed
    used = {key for key, one in typed.items() if (one.name, one.at) in trace.values}
    used |= {typed[key].designation for key in used}
    found = {}
    for key, one in typed.items():
        node = run.nodes[one.name]
        if key in used or not one.designation:
            origin = "designation" if one.designation else "override" if overrides(run, node, one.at) else "given"
            found[key] = {"origin": origin, "text": one.text, "used": key in used}
            trace.values[one.name, one.at] = declared(node, run.given[one.name][one.at])
    for name, index in trace.values:
        if index not in run.taken[name] and index not in run.given.get(name, ()):
            found[trace.concrete.key(name, index)] = {
                "origin": "default",
                "text": run.nodes[name].symbol.default_text,
                "used": True,
            }
    return found


def overrides(run: Run, node: Node, index: Index) -> bool:
    """Whether a given value stands in for a clause.

    It does not if the clause only repeats another symbol or does not apply, nor if it is one of the procedure's usual
    inputs and the clause lacks what it needs: `l` is then simply the way in which the case gives the length.
    """
    if node.symbol.kind == "list" or all(branch.terms and branch.terms[0].op == "name" for branch in node.branches):
        return False
    if node.when and not Concrete(run).holds(node.when, index):
        return False
    if node.name not in run.program.inputs:
        return True
    others = {at: value for at, value in run.given[node.name].items() if at != index}
    try:
        Run(run.program, run.given | {node.name: others}).value(node.name, index)
    except (Stop, JobunError):
        return False
    return True
