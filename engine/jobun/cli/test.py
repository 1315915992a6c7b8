import argparse
import sys
from collections.abc import Iterable, Iterator
from typing import Any

from jobun.base.errors import Place
from jobun.base.text import say
from jobun.cli.common import FOUND, PASSED, emit
from jobun.editor.mutants import Mutant
from jobun.editor.mutation import Survivor, mutate
from jobun.editor.target import Target, open_targets
from jobun.editor.trial import Difference, differences, run_examples
from jobun.editor.wording import as_json, called, counted, located
from jobun.expr.source import source
from jobun.model.case import text_of
from jobun.model.yaml_text import place_of

Report = dict[str, Any]


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "target", nargs="?", metavar="PACK", help="id or folder (default: each --pack, or all built in)"
    )
    parser.add_argument("--mutate", action="store_true", help="also list the single changes that no example notices")
    parser.add_argument("--format", choices=("text", "json"), default="text", help="(default: text)")


def run(args: argparse.Namespace) -> int:
    reports = []
    for target in open_targets(args.target, args.pack):
        reports.append(_report(target, args.mutate))
        if args.format == "text":
            emit("".join(f"{line}\n" for line in _lines(reports[-1])), None)
    if args.format == "json":
        emit(as_json({"packs": reports}), None)
    found = any(one["failures"] or one["unreached"] or one.get("mutation", {}).get("survivors") for one in reports)
    return FOUND if found else PASSED


def _progress(mutants: list[Mutant]) -> Iterable[Mutant]:
    if not sys.stderr.isatty():
        return mutants
    from rich.console import Console
    from rich.progress import track

    return track(mutants, "Mutating", console=Console(stderr=True), transient=True)


def _difference(one: Difference) -> Report:
    fields = {"example": one.example, "what": one.what, "expected": one.expected, "computed": one.computed}
    return located(one.place) | fields


def _survivor(one: Survivor) -> Report:
    branch = one.mutant.branch
    fields = {"clause": branch.clause, "where": called(branch), "kind": one.mutant.kind}
    return located(branch.place) | fields | {"old": source(one.mutant.tree), "new": source(one.changed)}


def _report(target: Target, mutating: bool) -> Report:
    trial = run_examples(target)
    report = {
        "pack": target.name,
        "examples": len(trial.tried) - len(trial.not_reproduced),
        "passed": sum(one.passed for one in trial.tried) - len(trial.not_reproduced),
        "failures": list(map(_difference, trial.failures)),
        "not_reproduced": [
            located(place_of(one.example))
            | {"example": one.name, "reason": say(text_of(one.example["not_reproduced"]))}
            | {"differences": list(map(_difference, differences(one)))}
            for one in trial.not_reproduced
        ],
        "branches": len(trial.branches),
        "unreached": [
            located(branch.place) | {"clause": branch.clause, "position": branch.position, "where": called(branch)}
            for branch in trial.unreached
        ],
    }
    if mutating:
        score = mutate(target, trial, _progress)
        report["mutation"] = {
            "changes": score.total,
            "noticed": score.noticed,
            "survivors": list(map(_survivor, score.survivors)),
            "equivalent": list(map(_survivor, score.equivalent)),
        }
    return report


def _lines(report: Report) -> Iterator[str]:
    def at(entry: Report) -> Place:
        return Place(entry["file"], entry["line"])

    def differs(entry: Report) -> str:
        return f"{entry['what']} is {entry['computed']}, expected {entry['expected']}"

    for entry in report["not_reproduced"]:
        found = "".join(f"\n    {differs(one)}" for one in entry["differences"])
        yield f"{at(entry)}: example {entry['example']} is marked as not reproduced: {entry['reason']}{found}"
    for entry in report["failures"]:
        yield f"{at(entry)}: example {entry['example']} fails: {differs(entry)}"
    for entry in report["unreached"]:
        yield f"{at(entry)}: no example reaches {entry['where']}"
    mutation = report.get("mutation", {})
    for entry in mutation.get("survivors", ()):
        yield f"{at(entry)}: no example notices this change to {entry['where']}"
        yield f"    - {entry['old']}\n    + {entry['new']}"
    reached = report["branches"] - len(report["unreached"])
    yield (
        f"{report['pack']}: {report['passed']} of {counted(report['examples'], 'example')} pass; "
        f"they reach {reached} of {counted(report['branches'], 'branch', 'branches')}."
    )
    if mutation:
        share = f" ({1000 * mutation['noticed'] // mutation['changes'] / 10} %)" if mutation["changes"] else ""
        apart = f" Left out, as proved to change nothing: {len(mutation['equivalent'])}." * bool(mutation["equivalent"])
        changes = counted(mutation["changes"], "change")
        yield f"{report['pack']}: they notice {mutation['noticed']} of {changes}{share}.{apart}"
