import argparse

from jobun.base.errors import JobunError, shorten, suggest
from jobun.base.text import say
from jobun.cli.common import PASSED, add_lang, emit, library_of
from jobun.library import Library
from jobun.manual.clause import clause_blocks
from jobun.manual.guide import Guide
from jobun.manual.procedure import procedure_blocks
from jobun.manual.terminal import as_text
from jobun.model.case import text_of
from jobun.sheet.document import Block, Heading, Paragraph


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("name", metavar="CLAUSE|PROCEDURE", help="pack:clause or pack/procedure")
    add_lang(parser)


def _guide(library: Library, pack: str) -> Guide:
    return Guide(library.workspace((pack,) if "amends" in library.header(pack) else ()), pack)


def _clauses(library: Library, name: str, lang: str) -> list[Block]:
    """By id or printed number, in the pack named or else in any."""
    pack, colon, wanted = name.partition(":")
    packs, wanted = ([pack], wanted) if colon else (list(library.folders), name)
    blocks: list[Block] = []
    known = []
    for pack in packs:
        clauses = _guide(library, pack).pack.clauses if colon else library.pack(pack).clauses
        known += [f"{pack}:{other}" for other in clauses]
        numbered = [
            other
            for other, record in clauses.items()
            if any(
                wanted in (text_of(holder.get("number")) or {}).values()
                for holder in (record, *record.get("cases", ()))
            )
        ]
        for other in [wanted] if wanted in clauses else numbered:
            guide = _guide(library, pack)
            if (clause := f"{guide.id}:{other}") in guide.branches:
                blocks += [*clause_blocks(guide, clause, lang), Paragraph(str(guide.compiled.clauses[clause].place))]
    if not blocks:
        hint = suggest(name, [*known, *library.procedures()], most=0) or " See `jobun list PACK`."
        raise JobunError(f"there is no clause or procedure {shorten(name)}.{hint}")
    return blocks


def run(args: argparse.Namespace) -> int:
    library = library_of(args)
    if "/" in args.name.partition(":")[0]:
        program = library.program(args.name)
        blocks = procedure_blocks(_guide(library, args.name.partition("/")[0]), program, args.lang)
        blocks.insert(0, Heading(1, say(program.title, args.lang)))
    else:
        blocks = _clauses(library, args.name, args.lang)
    emit(as_text(blocks), None)
    return PASSED
