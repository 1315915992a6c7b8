import argparse
import sys
from pathlib import Path

from jobun import report
from jobun.base.errors import JobunError, Place
from jobun.cli.common import EXIT, add_lang, emit, library_of, open_case, pack_files
from jobun.run.record import run_case


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE.yaml", help="the case file")
    parser.add_argument("-o", "--output", metavar="FILE", help="write the sheet or record here")
    parser.add_argument("--format", choices=report.FORMATS, help="by default from the suffix of FILE, or text")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    to_file = args.output not in (None, "-")
    form = args.format or (report.format_of(Path(args.output)) if to_file else "text")
    if to_file and Path(args.output).suffix.lower() in (".yaml", ".yml"):
        raise JobunError(
            "the output would overwrite an input, or look like one. Choose another suffix.", Place(args.output)
        )
    if form == "pdf" and not to_file and sys.stdout.isatty():
        raise JobunError("a PDF cannot be shown in a terminal. Add -o sheet.pdf.")
    library = library_of(args)
    case, program = open_case(args, library)
    outcome = run_case(program, case)
    if to_file or form != "text":
        emit(report.render(outcome, form, args.lang), args.output, [Path(args.case), *pack_files(library)])
    if to_file or form == "text":
        emit(report.render(outcome, "text", args.lang).decode(), None)
    return EXIT[outcome.record["verdict"]]
