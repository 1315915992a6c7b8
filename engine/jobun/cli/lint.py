import argparse
from collections.abc import Iterator
from typing import Any

from jobun.cli.common import FOUND, PASSED, emit
from jobun.editor.lint import lint
from jobun.editor.lint.findings import Finding, Report
from jobun.editor.target import open_targets
from jobun.editor.wording import as_json, counted, located


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "target", nargs="?", metavar="PACK", help="id or folder (default: each --pack, or all built in)"
    )
    parser.add_argument("--format", choices=("text", "json"), default="text", help="(default: text)")


def run(args: argparse.Namespace) -> int:
    reports = []
    for target in open_targets(args.target, args.pack):
        reports.append(lint(target))
        if args.format == "text":
            emit("".join(f"{line}\n" for line in _lines(reports[-1])), None)
    if args.format == "json":
        emit(as_json({"packs": list(map(_data, reports))}), None)
    return FOUND if any(report.findings for report in reports) else PASSED


def _lines(report: Report) -> Iterator[str]:
    for one in report.findings:
        yield f"{one.place}: {one.message}" if one.place.file else one.message
    for one in report.undecided:
        yield f"{one.place}: note: {one.message}"
    proofs = [
        f"no {kind} in {counted(count, 'place')}"
        for kind in ("gap", "overlap", "jump")
        if (count := sum(one.kind == kind for one in report.proved))
    ]
    proved = f" Proved: {', '.join(proofs)}." * bool(proofs)
    undecided = f" Not decided: {len(report.undecided)}." * bool(report.undecided)
    found = counted(len(report.findings), "fault") if report.findings else "no fault"
    yield f"{report.pack}: {found} found.{proved}{undecided}"


def _data(report: Report) -> dict[str, Any]:
    def entry(one: Finding) -> dict[str, Any]:
        return located(one.place) | {key: value for key, value in one._asdict().items() if value and key != "place"}

    lists = {"findings": report.findings, "undecided": report.undecided, "proved": report.proved}
    return {"pack": report.pack} | {key: list(map(entry, found)) for key, found in lists.items()}
