"""Slips that would give a wrong figure exactly: a power of ten, another case or row, a cap left out, another choice."""

import math
from collections.abc import Iterator
from typing import Any

from jobun.auditor.audit.enquiry import Cause, Enquiry
from jobun.auditor.names import outcome_of
from jobun.auditor.output import called
from jobun.auditor.trials import run_with
from jobun.base.errors import JobunError, shorten
from jobun.expr.source import source
from jobun.expr.tree import Expr, names_in
from jobun.program import Branch, split_key
from jobun.run.closures import build
from jobun.run.evaluate import Run
from jobun.run.stops import Stop

_LONG_TABLE = 20  # rows, among which one would fit a later figure by chance


def in_the_figure(enquiry: Enquiry) -> Iterator[Cause]:
    claim, words = enquiry.claim, enquiry.words
    expected = enquiry.expected
    if not (isinstance(expected, float) and isinstance(claim.value, float) and expected):
        return
    if (
        claim.value
        and (power := round(math.log10(abs(claim.value / expected))))
        and enquiry.fits(expected * 10.0**power)
    ):
        factor = f"1{'0' * abs(power)}" if abs(power) < 7 else f"10^{abs(power)}"
        yield Cause(
            "power-of-ten", words("power of ten", factor if power > 0 else f"1/{factor}"), {"factor": 10.0**power}
        )
    elif claim.value and enquiry.fits(-expected):
        yield Cause("sign", words("sign"), {})
    elif claim.unit.dimension[0] == 1:
        weight = enquiry.run.program.units.parse("kgf").factor
        if any(enquiry.fits(expected * factor) for factor in (weight, 1 / weight)):
            yield Cause("gravity", words("gravity"), {})
    if abs(claim.value - expected) < 2 * claim.margin:
        direction = "up" if abs(claim.value) > abs(expected) else "down"
        yield Cause("rounding", words("truncated", words(direction)), {"direction": direction})


def _worked(trial: Run, term: Expr, index: tuple[int, ...], is_check: bool) -> Any:
    try:
        if not is_check:
            return build(term, trial.nodes)(trial, index)
        left, right = (build(side, trial.nodes)(trial, index) for side in term.args)
        return left / right
    except (Stop, JobunError, ArithmeticError, ValueError):
        return None


def _is_designated(enquiry: Enquiry, key: str) -> bool:
    """Whether the value is a word, such as a section's shape, that a designation alone settles."""
    graph = enquiry.graph
    if not isinstance(graph.result["values"].get(key, {}).get("value"), str | bool):
        return False
    inputs = graph.upstream(key).keys() & graph.result["inputs"].keys()
    parts = {each for each in inputs if graph.result["inputs"][each]["origin"] == "designation"}
    return bool(parts) and inputs <= parts.union(*(graph.needs[part] for part in parts))


def _ruled_out(enquiry: Enquiry, when: Expr, index: tuple[int, ...]) -> bool:
    if when.op in ("and", "or"):
        return (any if when.op == "and" else all)(_ruled_out(enquiry, part, index) for part in when.args)
    nodes = [enquiry.run.nodes[name] for name in names_in(when)]
    designated = all(
        len(node.lists) <= len(index) and _is_designated(enquiry, node.key(index[: len(node.lists)])) for node in nodes
    )
    return bool(nodes) and designated and _worked(enquiry.run, when, index, False) is False


def other_branches(enquiry: Enquiry, ruled_out: bool = False) -> Iterator[Cause]:
    """At the figure itself, or at a value that is not claimed on the way to it. A row is changed as a whole.

    Branches that a designation rules out, such as a pipe's for an H section, are tried apart, with `ruled_out`.
    """
    run, graph, words = enquiry.run, enquiry.graph, enquiry.words
    trial, done = run_with(run, enquiry.held), set()
    for key in enquiry.unlisted:
        name, index = split_key(key)
        node, taken = run.nodes[name], run.taken[name].get(index)
        if not taken or key in done or (len(node.branches) > _LONG_TABLE and key != enquiry.key):
            continue
        together = [key]
        if taken.kind == "row":
            together = [
                other
                for other in enquiry.unlisted
                if graph.steps.get(other, {}).get("clause") == taken.clause
                and graph.steps[other]["branch"] == taken.position
                and split_key(other)[1] == index
            ]
        done.update(together)
        for branch in node.branches:
            if branch is taken or branch.kind not in ("formula", "row", "check"):
                continue
            if bool(branch.when and _ruled_out(enquiry, branch.when, index)) != ruled_out or not enquiry.may_try():
                continue
            values = {
                other: _worked(trial, twin.terms[0], index, twin.kind == "check")
                for other in together
                for twin in run.nodes[split_key(other)[0]].branches
                if (twin.clause, twin.position) == (branch.clause, branch.position)
            }
            if None not in values.values() and enquiry.fits(enquiry.outcome(values)):
                when = shorten(source(branch.when), 120) if branch.when else words("otherwise")
                names = words.listed([called(other) for other in values])
                text = words(
                    "branch", _position(enquiry, branch), branch.clause, when, names, _position(enquiry, taken)
                )
                facts = {"key": key, "clause": branch.clause, "branch": branch.position, "at": str(branch.place)}
                yield Cause("row" if branch.kind == "row" else "branch", text, facts)


def _position(enquiry: Enquiry, branch: Branch) -> str:
    if not branch.position:
        return branch.clause.partition(":")[2]
    return enquiry.words("row" if branch.kind == "row" else "case", branch.position)


def limits_left_out(enquiry: Enquiry) -> Iterator[Cause]:
    trial = run_with(enquiry.run, enquiry.held)
    for key in enquiry.unlisted:
        name, index = split_key(key)
        taken = enquiry.run.taken[name].get(index)
        term = taken.terms[0] if taken and taken.kind == "formula" else None
        for part in term.args if term and term.op == "call" and term.text in ("min", "max") else ():
            value = _worked(trial, part, index, False) if enquiry.may_try() else None
            if term and value is not None and enquiry.fits(enquiry.outcome({key: value})):
                text = enquiry.words("limit", shorten(source(part), 120), key, term.text)
                yield Cause("limit", text, {"key": key, "formula": source(part)})


def other_inputs(enquiry: Enquiry) -> Iterator[Cause]:
    """Another choice, or a number with its sign reversed."""
    run, inputs = enquiry.run, enquiry.graph.result["inputs"]
    for key in enquiry.unlisted:
        if key not in inputs or key == enquiry.key or inputs[key]["origin"] == "designation":
            continue
        symbol, value = run.nodes[split_key(key)[0]].symbol, outcome_of(run, key)
        options: list[Any] = [True, False] if symbol.kind == "boolean" else list(symbol.choices or ())
        if isinstance(value, float) and symbol.kind == "number" and all(bound for _, bound, _ in symbol.bounds):
            options = [-value]
        for option in options:
            if option != value and enquiry.may_try() and enquiry.fits(enquiry.outcome({key: option})):
                text = enquiry.words("choice", key, enquiry.shown(key, option), enquiry.shown(key, value))
                facts = {"key": key, "value": enquiry.declared(key, option)}
                yield enquiry.weighed(
                    Cause("input-sign" if isinstance(option, float) else "choice", text, facts), [{key: option}]
                )
