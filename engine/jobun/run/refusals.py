"""Inputs that are missing or that break a requirement, as messages."""

import re
from contextlib import suppress

from jobun.base.errors import JobunError, Place, shorten
from jobun.base.text import say
from jobun.model.case import Load
from jobun.program import Index, Node, Program
from jobun.run.concrete import Reads
from jobun.run.evaluate import Run
from jobun.run.inputs import Inputs
from jobun.run.stops import Missing, Stop
from jobun.run.trace import Trace
from jobun.values import shown_value

_MOST_NAMED = 24


def in_words(condition: str) -> str:
    """A condition of a record, for a message."""
    condition = re.sub(r"(not )?given\(([\w.]+)\)", r"\2 is \1given", condition)
    return re.sub(r" \* \[([^\]]*)\]", r" \1", condition)


def missing_error(missing: Missing, program: Program, load: Load) -> JobunError:
    order = {name: at for at, name in enumerate(program.inputs)}
    keys = sorted(missing.inputs, key=lambda key: order.get(key, len(order)))
    groups: dict[tuple[str, ...], list[str]] = {}
    for key in keys[:_MOST_NAMED]:
        groups.setdefault(missing.inputs[key], []).append(key)
    parts = [", ".join(names) + f" (or {' and '.join(other)} instead)" * bool(other) for other, names in groups.items()]
    listed = "; ".join(parts) + "; and more" * (len(keys) > _MOST_NAMED)
    subject, them = ("inputs are", "them") if len(keys) > 1 else ("an input is", "it")
    where = f" for the load {shorten(load.name)}" if load.name else ""
    message = f"{subject} missing{where}: {listed}. Add {them} to the case."
    return JobunError(message, load.place, kind="missing", names=keys)


def enforce_requirements(run: Run, inputs: Inputs, place: Place) -> None:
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
    key_of = trace.concrete.key
    because = trace.concrete.because(branch.terms[0], False, index, reads)
    for read in reads:
        trace.follow(*read)
    flagged = [(name, index[: len(run.nodes[name].lists)]) for name in node.needs() if f"given({name})" in because]
    behind = [read for read in trace.values if run.nodes[read[0]].symbol.kind != "list"]
    typed = [inputs.typed[key] for read in (*reads, *flagged, *behind) if (key := key_of(*read)) in inputs.typed]
    keys = list(dict.fromkeys(one.designation or key_of(one.name, one.at) for one in typed))[:6]
    shown = [
        f"{key_of(name, at)} = {shown_value(run.known[name][at], run.nodes[name].symbol, run.program.units)}"
        for name, at in list(reads)[:8]
    ]
    rule = f"{say(node.symbol.title).rstrip('.')} ({branch.clause})"
    facts = ", with ".join(filter(None, [shorten(in_words(because), 200), ", ".join(shown)]))
    message = f"{', '.join(keys) or 'the inputs'}: {rule}, but here {facts}. Correct the input."
    return JobunError(message, typed[0].place if typed else place, kind="refused", names=keys)
