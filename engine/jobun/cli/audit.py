import argparse
import sys
from pathlib import Path

from jobun import sheet
from jobun.auditor.audit import audit, has_findings
from jobun.auditor.audit.views import as_document, as_text
from jobun.auditor.output import as_json
from jobun.base.errors import JobunError, Place
from jobun.cli.common import FOUND, OUT_OF_SCOPE, PASSED, add_lang, emit, library_of, open_case, pack_files
from jobun.report import FORMATS, format_of


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE.yaml", help="a case file with `claimed` figures")
    parser.add_argument("-o", "--output", metavar="FILE", help="write the audit sheet here")
    parser.add_argument("--format", choices=FORMATS, help="by default from the suffix of FILE, or text")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    to_file = args.output not in (None, "-")
    form = args.format or (format_of(Path(args.output)) if to_file else "text")
    if form == "pdf" and not to_file and sys.stdout.isatty():
        raise JobunError("a PDF cannot be shown in a terminal. Add -o audit.pdf.")
    library = library_of(args)
    case, program = open_case(args, library)
    try:
        report, outcome = audit(program, case, args.lang)
    except JobunError as error:
        error.place = error.place if error.place.file else Place(args.case)
        raise
    text = as_text(report, args.lang)
    content: str | bytes = as_json(report) if form == "json" else text
    if form in sheet.FORMS:
        content = sheet.write(as_document(report, outcome, args.lang), form)
    emit(content, args.output, [Path(args.case), *pack_files(library)])
    if to_file:
        emit(text, None)
    return FOUND if has_findings(report) else OUT_OF_SCOPE if report["counts"]["out-of-scope"] else PASSED
