"""What the commands share."""

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from jobun.base.files import write_file
from jobun.base.text import LANGUAGES
from jobun.library import Library
from jobun.model.case import Case, read_case
from jobun.program import Program

PASSED, FOUND, UNUSABLE, OUT_OF_SCOPE = 0, 1, 2, 3
EXIT = {"ok": PASSED, "no-check": PASSED, "ng": FOUND, "error": UNUSABLE, "out-of-scope": OUT_OF_SCOPE}


def add_lang(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--lang", choices=LANGUAGES, default="en", help="language of the output (default: en)")


@contextmanager
def _compiling(procedure: str) -> Iterator[None]:
    import threading

    notice = threading.Timer(1, print, [f"Compiling {procedure}; later runs will be quick."], {"file": sys.stderr})
    notice.start()
    try:
        yield
    finally:
        notice.cancel()


def library_of(args: argparse.Namespace) -> Library:
    return Library(args.pack, compiling=_compiling)


def open_case(args: argparse.Namespace, library: Library) -> tuple[Case, Program]:
    """The case file `args.case`, with its program."""
    case = read_case(Path(args.case))
    program = library.program_for(case)
    used = {pack.id for pack in program.packs}
    for name in library.own:
        if name not in used and library.header(name).get("amends") in used:
            print(
                f"{name} is loaded but not applied. To apply it, add `amendments: [{name}]` to the case.",
                file=sys.stderr,
            )
    return case, program


def pack_files(library: Library) -> list[Path]:
    """The files of the user's packs, which no output may replace."""
    return [library.folders[name] / file for name in library.own for file in library.files(name).contents]


def emit(content: str | bytes, output: str | None, inputs: Iterable[Path] = ()) -> None:
    """Write to the file `output`, or to standard output if it is None or `-`. Bytes go out as they are."""
    if output not in (None, "-"):
        write_file(Path(str(output)), content, inputs)
    elif isinstance(content, str):
        sys.stdout.write(content)
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(content)
