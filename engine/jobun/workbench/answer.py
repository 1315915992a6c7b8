"""The answer to a changed input: the sheet or what stands in its way, and what each load's path reads."""

from contextlib import suppress
from typing import Any

from jobun import sheet
from jobun.auditor.output import amount_text, display_unit
from jobun.base.errors import JobunError
from jobun.base.text import say
from jobun.figures import draw
from jobun.model.case import Case, Load
from jobun.program import Program, split_key
from jobun.run.evaluate import Run
from jobun.run.inputs import as_typed, bind
from jobun.run.record import run_case
from jobun.run.result import judge
from jobun.run.stops import Missing, Stop, merged
from jobun.typeset.numbers import ratio_text

Json = dict[str, Any]

_MOST_PROBLEMS = 50


def answer(program: Program, case: Case, lang: str) -> Json:
    try:
        record, _, runs = run_case(program, case)
    except JobunError as error:
        return _obstacles(program, case, error, lang)
    loads = [_load(result, run) for result, run in zip(record["results"], runs, strict=True)]
    page = sheet.render(record, "html", lang, program.units, [draw(run, lang) for run in runs]).decode()
    return {**_verdict(record), "loads": loads, "problems": [], "sheet": page[page.index("<body") :]}


def problem(error: JobunError, load: int | None = None) -> Json:
    return {"message": str(error), "kind": error.kind, "names": list(error.names), "load": load}


def _verdict(result: Json) -> Json:
    verdict, ratio = result["verdict"], result["ratio"]
    return {"verdict": verdict, "ratio": "" if ratio is None else ratio_text(ratio, verdict == "ok")}


def _load(result: Json, run: Run) -> Json:
    """`values` are those that the form may show in an empty field."""
    values = {}
    for key, entry in result["values"].items():
        name, index = split_key(key)
        symbol, value = run.nodes[name].symbol, entry["value"]
        if symbol.kind == "list":
            values[key] = f"{value:g}"
        elif index or symbol.kind == "item":
            continue
        elif symbol.kind in ("number", "integer"):
            unit = display_unit(run.nodes[name], run.program.units)
            values[key] = amount_text(value * symbol.unit.factor, unit, symbol.digits)
        else:
            values[key] = str(value).lower() if symbol.kind == "boolean" else value
    return {
        **_verdict(result),
        "name": result["name"],
        "values": values,
        "reads": list(values),
        "unused": [key for key, entry in result["inputs"].items() if not entry["used"]],
        "overrides": [key for key, entry in result["inputs"].items() if entry["origin"] == "override"],
    }


def _obstacles(program: Program, case: Case, first: JobunError, lang: str) -> Json:
    """A run stops at its first fault. A form shows them all, so each load and each field is tried alone."""
    problems: list[Json] = []
    loads: list[Json] = [{"name": load.name} for load in case.loads]
    for at, load in enumerate(case.loads):
        if len(problems) >= _MOST_PROBLEMS:
            break
        try:
            judge(program, load)
        except JobunError as error:
            faults = _faults(program, load, error)
            problems += [problem(fault, at) | {"rule": _rule(program, fault, lang)} for fault in faults]
        with suppress(JobunError, RecursionError):
            loads[at] |= _needs(program, load)
    return {"loads": loads, "problems": problems or [problem(first)]}


def _rule(program: Program, error: JobunError, lang: str) -> str:
    """The title of the requirement that refused the input, if the message does not have it in this language."""
    for node in (program.nodes[name] for name in program.requirements if error.kind == "refused"):
        title = say(node.symbol.title, lang)
        if f"({node.branches[0].clause})" in error.message and title.rstrip(".") not in error.message:
            return title
    return ""


def _faults(program: Program, load: Load, first: JobunError) -> list[JobunError]:
    found = {first.message: first}
    for key, value in load.inputs.items():
        try:
            bind(program, {} if split_key(key)[1] else {key: value})
        except JobunError as error:
            found.setdefault(error.message, error)
    return list(found.values())


def _needs(program: Program, load: Load) -> Json:
    """What the path reads as far as it can be followed, and each missing input with what could stand in for it."""
    inputs = bind(program, load.inputs)
    run = Run(program, inputs.given)
    missing: Stop = Missing({})
    for name in program.goals:
        try:
            indices = run.indices(run.nodes[name].lists)
        except Stop as stop:
            missing, indices = merged(missing, stop), []
        for index in indices:
            try:
                run.value(name, index)
            except Stop as stop:
                missing = merged(missing, stop)
    lacking = missing.inputs if isinstance(missing, Missing) else {}
    typed = as_typed(JobunError("", names=lacking), inputs.aliases or {}).names
    return {
        "reads": [name for name in program.inputs if run.known[name] or run.stops[name]],
        "missing": dict(zip(typed, lacking.values(), strict=True)),
    }
