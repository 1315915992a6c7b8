import argparse
import sys
from pathlib import Path

from jobun import report as sheets
from jobun.base.errors import JobunError
from jobun.cli.common import FOUND, PASSED, add_lang, emit
from jobun.editor.diff import report
from jobun.editor.diff.cases import effects, read_cases
from jobun.editor.diff.compare import compare
from jobun.editor.target import open_pair
from jobun.editor.wording import as_json


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("old", metavar="OLD", help="a pack's id or folder")
    parser.add_argument("new", metavar="NEW", help="the same; an amendment means its pack as amended")
    parser.add_argument(
        "--cases", nargs="+", action="extend", metavar="PATH", help="case files, or folders of them, to check with both"
    )
    parser.add_argument("-o", "--output", metavar="FILE", help="write the old-and-new table or the JSON here")
    parser.add_argument("--format", choices=sheets.FORMATS, help="by default from the suffix of FILE, or text")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    to_file = args.output not in (None, "-")
    form = args.format or (sheets.format_of(Path(args.output)) if to_file else "text")
    if form == "pdf" and not to_file and sys.stdout.isatty():
        raise JobunError("a PDF cannot be shown in a terminal. Add -o changes.pdf.")
    cases = read_cases(args.cases or ())
    old, new = open_pair(args.old, args.new, args.pack)
    comparison = compare(old, new)
    found = effects(old, new, cases) if cases else None
    text = "".join(f"{line}\n" for line in report.as_lines(comparison, found, args.lang))
    content: str | bytes = text
    if form == "json":
        content = as_json(report.as_data(comparison, found, args.lang))
    elif form != "text":
        from jobun.editor.diff.table import document
        from jobun.sheet import write

        content = write(document(comparison, found, args.lang), form)
    emit(content, args.output, [*cases, *old.files(), *new.files()])
    if to_file:
        emit(text, None)
    flips = found is not None and any(effect.flips for effect in found.results)
    return FOUND if comparison.changes or flips else PASSED
