import argparse

from jobun.base.errors import shorten
from jobun.base.text import say
from jobun.cli.common import PASSED, add_lang, emit, library_of
from jobun.model.case import text_of
from jobun.summary import aligned


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", nargs="?", metavar="PACK", help="list this pack's clauses too")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    library = library_of(args)
    entries = {name: data for name, data in library.procedures().items() if args.name in (None, name.partition("/")[0])}
    if args.name:
        pack = library.pack(args.name)
        for problem in pack.problems:
            raise problem
        entries |= {f"{pack.id}:{name}": record for name, record in pack.clauses.items()}
    rows = [[name, shorten(say(text_of(data.get("title")), args.lang), 100)] for name, data in entries.items()]
    emit("".join(f"{line}\n" for line in aligned(rows, "")), None)
    return PASSED
