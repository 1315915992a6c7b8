import argparse
from pathlib import Path

from jobun.auditor.output import as_json
from jobun.auditor.verify import as_text, verify
from jobun.auditor.verify.record_file import read_record
from jobun.cli.common import FOUND, PASSED, emit, library_of


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("record", metavar="RECORD.json", help="what `jobun check --format json` wrote")
    parser.add_argument("--format", choices=("text", "json"), default="text")


def run(args: argparse.Namespace) -> int:
    report = verify(read_record(Path(args.record)), library_of(args))
    emit(as_json(report) if args.format == "json" else as_text(report, args.record), None)
    return FOUND if report["findings"] else PASSED
