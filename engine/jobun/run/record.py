"""The record of a case: the one thing that every report is drawn from."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from jobun.base.version import __version__
from jobun.model.case import Case
from jobun.program import Node, Program
from jobun.run.evaluate import Run
from jobun.run.inputs import Inputs
from jobun.run.result import VERDICTS, judge, result_of
from jobun.run.trace import Trace

FORMAT = 1
Record = dict[str, Any]


class Outcome(NamedTuple):
    record: Record
    program: Program
    runs: list[Run]  # one for each result


def run_case(program: Program, case: Case, bound: Sequence[Inputs] = ()) -> Outcome:
    """Raises JobunError if any load's inputs are unusable. `bound` are those inputs, if they are already bound."""
    judged = [judge(program, load, bound[at] if bound else None) for at, load in enumerate(case.loads)]
    traces = [Trace(one.run) for one in judged]
    results = [result_of(one, trace, load.name) for one, trace, load in zip(judged, traces, case.loads, strict=True)]
    verdict = min((one.verdict for one in judged), key=VERDICTS.index)
    ratios = [one.ratio for one in judged if one.ratio is not None and one.verdict == verdict]
    record = {
        "format": FORMAT,
        "jobun": __version__,
        "title": case.title,
        "block": case.block or {},
        "procedure": program.name,
        "amendments": list(program.amendments),
        "verdict": verdict,
        "ratio": max(ratios, default=None),
        "about": {
            "title": program.title,
            "notes": list(program.notes),
            "not_checked": list(program.not_checked),
            "tables": [{"title": table.title, "columns": list(table.columns)} for table in program.tables],
            "headings": [heading._asdict() for heading in program.headings],
        },
        "packs": [pack._asdict() for pack in program.packs],
        "symbols": _symbols(program, traces),
        "clauses": _clauses(program, results),
        "results": results,
    }
    return Outcome(record, program, [one.run for one in judged])


def worst_result(record: Record) -> Record:
    """The first load that gives the record its verdict and ratio."""
    results: list[Record] = record["results"]
    worst = record["verdict"], record["ratio"]
    return next(result for result in results if (result["verdict"], result["ratio"]) == worst)


def describe_symbol(node: Node) -> dict[str, Any]:
    symbol = node.symbol
    return {
        "title": symbol.title,
        "kind": symbol.kind,
        "unit": symbol.unit.text,
        "display": symbol.display,
        "digits": symbol.digits,
        "tex": symbol.tex,
        "stem": symbol.stem,
        "tags": list(node.tags),
        "within": list(node.within),
        **({"choices": symbol.choices} if symbol.choices else {}),
    }


def _symbols(program: Program, traces: list[Trace]) -> Record:
    """Those that were used, or that a step's formula or condition names."""
    named = {column for table in program.tables for column in table.columns}
    named.update(name for trace in traces for name, _ in trace.values)
    for trace in traces:
        for node, branch in trace.shown.values():
            trees = (*filter(None, [node.when]), *branch.trees())
            named.update((node.name, *node.lists))
            named.update(name for tree in trees for name, _ in trace.run.shared.written(tree).reads)
    return {
        name: describe_symbol(node) for name, node in program.nodes.items() if name in named and node.role == "value"
    }


def _clauses(program: Program, results: list[Record]) -> Record:
    used = {entry["clause"] for result in results for entry in (*result["steps"], *result["skipped"])}
    used |= {mark["clause"] for result in results for step in result["steps"] for mark in step["marks"]}
    return {
        name: {"title": clause.title, "number": clause.number, "source": clause.source, "hash": clause.hash}
        | ({"amended_by": clause.amended_by} if clause.amended_by else {})
        for name, clause in program.clauses.items()
        if name in used
    }
