import argparse
import io
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import BinaryIO, TypeVar

from jobun.base.errors import JobunError, Place
from jobun.base.files import replacing
from jobun.cli.common import EXIT, add_lang, library_of, open_case, pack_files

Item = TypeVar("Item")


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("case", metavar="CASE.yaml", help="the procedure, and the inputs that all rows share")
    add("table", metavar="TABLE", help="CSV, TSV, xlsx or Parquet; - for standard input")
    add("-o", "--output", metavar="FILE", help="write the rows and their results: .csv, .xlsx, .parquet, or - for CSV")
    add("--values", action="append", default=[], metavar="SYMBOLS", help='add these values, as in "P_cu [kN],lambda_c"')
    add("--worst-by", action="append", default=[], metavar="COLUMN", help="keep each member's worst row (repeatable)")
    add("--sheets", metavar="DIR", help="write a calculation sheet for each chosen row")
    add("--sheets-for", choices=("failing", "all"), help="by default all with --worst-by, and failing without")
    add("--sheet-format", choices=("html", "pdf", "md", "json"), help="(default: html)")
    add("--worksheet", metavar="NAME", help="of an xlsx table, if several have input columns")
    add("--decimal", choices=("point", "comma"), help="of a text table, if its numbers do not show which")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    from jobun.bulk.job import Job
    from jobun.bulk.row_sheets import RowSheets
    from jobun.bulk.tables.writing import format_of, write_table
    from jobun.bulk.tally import Tally, grouping_columns, worst_by

    if not args.sheets and (args.sheets_for or args.sheet_format):
        raise JobunError("sheets need a folder. Add --sheets DIR.")
    to_file = args.output not in (None, "-")
    form = format_of(Path(args.output)) if to_file else "csv"
    library = library_of(args)
    case, program = open_case(args, library)
    inputs = [Path(args.case), Path(args.table), *pack_files(library)]
    failing_only = args.sheets_for == "failing" or not (args.sheets_for or args.worst_by)
    sheets = RowSheets(Path(args.sheets), failing_only) if args.sheets else None
    with ExitStack() as stack:
        table = stack.enter_context(_opened(args.table))
        options = {"values": args.values, "lang": args.lang, "worksheet": args.worksheet, "decimal": args.decimal}
        job = Job(program, case, table, args.table, **options)
        tally = Tally(job.checker, job.table.headings)
        chunks = _with_progress(
            tally.counting(job.chunks(bool(args.worst_by))), "Checking", lambda chunk: chunk.done, stack
        )
        if members := grouping_columns(args.worst_by, job.table.headings):
            chunks = worst_by(chunks, [job.checker.renamed.get(heading, heading) for heading in members], args.table)
        frames = (chunk.frame for chunk in (sheets.choosing(chunks) if sheets else chunks))
        if to_file:
            with replacing(Path(args.output), inputs) as scratch, scratch.open("wb") as file:
                write_table(frames, file, form, job.numeric, args.output)
        elif args.output:
            write_table(frames, sys.stdout.buffer, form, job.numeric)
        else:
            for _ in frames:
                pass
    for note in job.notes:
        print(note, file=sys.stderr)
    if sheets:
        with ExitStack() as stack:
            paths = sheets.write(tally, Path(args.table).name, args.sheet_format or "html", args.lang, inputs)
            count = len(sheets.rows)
            written = {
                path for _, path in _with_progress(enumerate(paths, 1), "Sheets", lambda at: at[0] / count, stack)
            }
        older = len(set(sheets.folder.glob("row-*")) - written)
        print(
            f"Sheets written to {args.sheets}: {count}." + f" Older ones still there: {older}." * bool(older),
            file=sys.stderr,
        )
    print(tally.text(args.lang), end="", file=sys.stderr if args.output == "-" else sys.stdout)
    return EXIT[tally.verdict]


@contextmanager
def _opened(name: str) -> Iterator[BinaryIO]:
    with ExitStack() as stack:
        try:
            file: BinaryIO = sys.stdin.buffer if name == "-" else stack.enter_context(open(name, "rb"))
        except OSError as error:
            raise JobunError(f"cannot be read ({error.strerror}). Check the path.", Place(name)) from None
        yield file if name != "-" and file.seekable() else io.BytesIO(file.read())


def _with_progress(
    items: Iterable[Item], title: str, done: Callable[[Item], float], stack: ExitStack
) -> Iterator[Item]:
    """On a terminal, a bar appears once the work proves to have more than one step. `stack` takes it away again."""
    bar = None
    for item in items:
        if not bar and done(item) < 1 and sys.stderr.isatty():
            from rich.console import Console
            from rich.progress import Progress

            bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True, redirect_stdout=False))
            task = bar.add_task(title, total=1)
        if bar:
            bar.update(task, completed=done(item))
        yield item
