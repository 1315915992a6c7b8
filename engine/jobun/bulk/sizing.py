"""The lightest sections that pass all of a case's loads."""

from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple

from jobun.base.errors import JobunError, shorten, suggest
from jobun.bulk.messages import beyond_text
from jobun.expr.functions import COMPARISONS
from jobun.expr.tree import Value
from jobun.model.case import Case, Load
from jobun.model.yaml_text import place_of
from jobun.program import Node, Program, split_key
from jobun.quantities.numbers import read_quantity
from jobun.quantities.units import LENGTH, QuantityError, normalise
from jobun.run.evaluate import Run
from jobun.run.inputs import bind
from jobun.run.result import VERDICTS, Judged, judge, result_of
from jobun.run.stops import OutOfScope, Stop
from jobun.run.trace import Trace
from jobun.values import read_designation


class Limit(NamedTuple):
    name: str
    sign: str  # <= or >=
    bound: float


class Candidate(NamedTuple):
    section: str
    mass: float | None  # in the mass symbol's unit
    verdict: str  # also `error`, and `excluded` by a limit
    ratio: float | None = None
    governing: str | None = None
    load: str = ""
    message: str = ""


def section_input(program: Program) -> Node:
    """The designation that the procedure takes."""
    for name in (*program.inputs, *program.accepted):
        node = program.nodes.get(name)
        if node and node.symbol.mass and not node.lists:
            return node
    raise JobunError(
        f"{program.name} takes no section by its designation, so there is nothing to search. "
        "Put the dimensions to try in a table, and use `jobun batch`."
    )


def read_limit(text: str, sign: str, program: Program) -> Limit:
    """`D=400 mm`, for any number of the procedure."""
    name, equals, quantity = (part.strip() for part in normalise(text).partition("="))
    fields = [field for form in section_input(program).symbol.forms for field in form.numbers]
    node = program.nodes.get(name)
    if not equals:
        raise JobunError(f'the limit {shorten(text)} cannot be read. Write it like "{fields[0]}=400 mm".')
    if not node or node.lists or node.role != "value" or node.symbol.kind not in ("number", "integer"):
        dimensions = ", ".join(list(dict.fromkeys(fields))[:4])
        hint = suggest(name, program.accepted, most=0)
        raise JobunError(f"{shorten(name)} is not a number of {program.name}.{hint} Its section has {dimensions}.")
    try:
        return Limit(name, sign, read_quantity(quantity, node.symbol.unit, program.units))
    except QuantityError as error:
        raise JobunError(f"the limit on {name}: {error}") from None


def try_sections(
    program: Program, case: Case, sections: Iterable[str] | None = None, limits: Iterable[Limit] = (), lang: str = "en"
) -> list[Candidate]:
    """Each section with its worst result, lightest first. By default the sections are the pack's catalogue."""
    node = section_input(program)
    names = list(dict.fromkeys(node.symbol.catalogue if sections is None else sections))
    if not names:
        raise JobunError("there are no sections to try. List some with --sections.")
    for name in names:
        try:
            read_designation(name, node.symbol)
        except QuantityError as error:
            raise JobunError(str(error), place_of(name)) from None
    loads = _without_section(case, node)
    _refuse_fixed_properties(program, node, loads)
    limits, errors = list(limits), Counter[str]()
    found = []
    for name in names:
        try:
            found.append(_try(program, node, name, loads, limits, lang))
        except JobunError as error:
            errors[error.message] += 1
            if errors[error.message] == len(names):  # so it is the case's fault, not a section's
                raise
            found.append(Candidate(str(name), None, "error", message=error.message))
    return sorted(found, key=lambda one: (one.mass is None, one.mass or 0, one.ratio or 0))


def _without_section(case: Case, section: Node) -> list[Load]:
    return [
        load._replace(inputs={key: text for key, text in load.inputs.items() if normalise(key) != section.name})
        for load in case.loads
    ]


def remarks_on(program: Program, case: Case, section: str) -> dict[str, list[str]]:
    """With this section: the case's `override` and `unused` inputs, as `check` has them, and the lengths `held`.

    No clause says whether a given length, such as a load's height, goes with the section. Only the user can.
    """
    node = section_input(program)
    found: dict[str, dict[str, list[str]]] = {"override": {}, "unused": {}, "held": {}}
    for load in _without_section(case, node):
        judged = judge(program, load._replace(inputs=load.inputs | {node.name: section}))
        for key, entry in result_of(judged, Trace(judged.run), load.name)["inputs"].items():
            if entry["origin"] not in ("given", "override") or key == node.name:
                continue
            if not entry["used"] or entry["origin"] == "override":
                found["override" if entry["used"] else "unused"].setdefault(key, []).append(load.name)
            if entry["used"] and program.nodes[split_key(key)[0]].symbol.unit.dimension == LENGTH:
                found["held"].setdefault(f"{key} = {entry['text']}", []).append(load.name)
    return {
        kind: [text + f" ({', '.join(loads)})" * (len(loads) < len(case.loads)) for text, loads in texts.items()]
        for kind, texts in found.items()
        if texts
    }


def _refuse_fixed_properties(program: Program, section: Node, loads: list[Load]) -> None:
    """A value such as A or M_E, given for one section, would be wrong for every other."""
    follows = set(section.symbol.fields())
    while more := {node.name for node in program.nodes.values() if not follows.isdisjoint(node.needs())} - follows:
        follows |= more
    for load in loads:
        for key, typed in bind(program, load.inputs, load.place).typed.items():
            if typed.name in follows and program.nodes[typed.name].symbol.default is None:
                message = f"{key} depends on the section, so it cannot be given while sizing. Remove it from the case."
                raise JobunError(message, typed.place, names=[key])


def _value(run: Run, name: str) -> Value | None:
    with suppress(Stop):
        value: Value = run.value(name)
        return value
    return None


def _try(program: Program, node: Node, name: str, loads: list[Load], limits: list[Limit], lang: str) -> Candidate:
    results = [(judge(program, load._replace(inputs=load.inputs | {node.name: name})), load.name) for load in loads]
    weight = _value(results[0][0].run, node.symbol.mass)
    mass = None if weight is None else float(weight) / program.nodes[node.symbol.mass].symbol.unit.factor
    worst, load = min(results, key=lambda result: (VERDICTS.index(result[0].verdict), -(result[0].ratio or 0)))
    if worst.verdict == "no-check":
        raise JobunError(f"{program.name} makes no check here, so no section can be said to pass.")
    for limit in limits:
        values = [value for judged, _ in results if (value := _value(judged.run, limit.name)) is not None]
        if not values and worst.verdict == "ok":
            raise JobunError(f"{limit.name} has no value for this case and section, so it cannot be limited.")
        if not all(COMPARISONS[limit.sign](value, limit.bound) for value in values):
            return Candidate(str(name), mass, "excluded")
    return Candidate(str(name), mass, worst.verdict, worst.ratio, worst.governing, load, _stop_text(worst, lang))


def _stop_text(judged: Judged, lang: str) -> str:
    return next((beyond_text(one, lang) for _, _, one in judged.outcomes if isinstance(one, OutOfScope)), "")
