import argparse
from pathlib import Path

from jobun.base.errors import JobunError, Place
from jobun.cli.common import PASSED, add_lang, emit, library_of
from jobun.manual.case_text import case_text, starting_case


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("procedure", metavar="PROCEDURE", help="pack/procedure, as `jobun list` shows it")
    parser.add_argument("-o", "--output", metavar="FILE", help="write it here, not to standard output")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    if args.output and Path(args.output).exists():
        raise JobunError("this file exists. Choose another name, or remove it first.", Place(args.output))
    library = library_of(args)
    program = library.program(args.procedure)
    examples = () if program.example else library.pack(program.packs[0].id).examples.values()
    emit(case_text(program, starting_case(program, examples), args.lang).encode("utf-8", "replace"), args.output)
    return PASSED
