"""One load: its checks, its refusals and its verdict."""

from contextlib import suppress
from typing import Any, NamedTuple

from jobun.base.errors import JobunError, Place
from jobun.base.text import say
from jobun.model.case import Load
from jobun.program import Index, Node, Program
from jobun.run.concrete import FAULTS, Concrete, Reads
from jobun.run.evaluate import NOT_APPLICABLE, Checked, Run
from jobun.run.inputs import Inputs, bind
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


def judge(program: Program, load: Load) -> Judged:
    """Raises JobunError for inputs that are refused or missing."""
    inputs = bind(program, load.inputs, load.place)
    run = Run(program, inputs.given)
    try:
        _require(run, inputs, load.place)
        outcomes = _outcomes(run, load)
    except RecursionError:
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
        raise _missing(missing, run.program, load)
    return outcomes


def _missing(missing: Missing, program: Program, load: Load) -> JobunError:
    order = {name: at for at, name in enumerate(program.inputs)}
    keys = sorted(missing.inputs, key=lambda key: order.get(key, len(order)))
    groups: dict[str, list[str]] = {}
    for key in keys:
        groups.setdefault(missing.inputs[key] or f"={key}", []).append(key)
    parts: dict[str, list[str]] = {}
    for instead, names in groups.items():
        parts.setdefault(", ".join(names[:12]), []).extend([instead] if instead[0] != "=" else [])
    listed = [f"{names} (or {', '.join(instead)} instead)" if instead else names for names, instead in parts.items()]
    text = "; ".join(listed[:20]) + ("; and more" if len(listed) > 20 else "")
    where = f" for the load {load.name}" if load.name else ""
    message = f"{'inputs are' if len(keys) > 1 else 'an input is'} missing{where}: {text}. Add {'them' if len(keys) > 1 else 'it'} to the case."
    return JobunError(message, load.place, kind="missing", names=keys)


def _require(run: Run, inputs: Inputs, place: Place) -> None:
    for name in run.program.requirements:
        node, indices = run.nodes[name], []
        with suppress(Stop):
            indices = run.indices(node.lists)
        for index in indices:
            with suppress(Stop):
                if run.value(name, index) is False:
                    raise _refusal(run, inputs, node, index, place)


def _refusal(run: Run, inputs: Inputs, node: Node, index: Index, place: Place) -> JobunError:
    branch, reads, trace = node.branches[0], Reads(), Trace(run)
    concrete = Concrete(run)
    because = concrete.because(branch.terms[0], False, index, reads)
    for read in reads:
        trace.follow(*read)
    flagged = [(name, index[: len(run.nodes[name].lists)]) for name in node.needs() if f"given({name})" in because]
    typed = [
        inputs.typed[key] for read in (*reads, *flagged, *trace.values) if (key := concrete.key(*read)) in inputs.typed
    ]
    typed = [
        one for one in typed if run.nodes[one.name].symbol.kind != "list" or (one.name, one.index) in reads
    ] or typed
    keys = list(dict.fromkeys(one.designation or concrete.key(one.name, one.index) for one in typed))[:6]
    shown = []
    for name, at in reads:
        value = declared(run.nodes[name], run.known[name][at])
        shown.append(
            f"{concrete.key(name, at)} = {f'{value:.6g}' if isinstance(value, float) else value} {run.nodes[name].symbol.unit.text}".strip()
        )
    values = f", with {', '.join(shown[:8])}" if shown else ""
    message = f"{', '.join(keys) or 'the inputs'}: {say(node.symbol.title).rstrip('.')} ({branch.clause}), but here {because}{values}. Correct the input."
    return JobunError(message, typed[0].place if typed else place, kind="refused", names=keys)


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
    used = {key for key, one in typed.items() if (one.name, one.index) in trace.values}
    used |= {typed[key].designation for key in used}
    found = {}
    for key, one in typed.items():
        node = run.nodes[one.name]
        if key in used or not one.designation:
            overrides = node.branches and node.symbol.kind != "list"
            overrides = overrides and (not node.when or trace.concrete.holds(node.when, one.index))
            origin = "designation" if one.designation else "override" if overrides else "given"
            found[key] = {"origin": origin, "text": one.text, "used": key in used}
            trace.values[one.name, one.index] = declared(node, run.given[one.name][one.index])
    for name, index in trace.values:
        if index not in run.taken[name] and index not in run.given.get(name, ()):
            found[trace.concrete.key(name, index)] = {
                "origin": "default",
                "text": run.nodes[name].symbol.default_text,
                "used": True,
            }
    return found
