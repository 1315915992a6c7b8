import argparse
from pathlib import Path

from jobun.auditor.explain import explain, is_out_of_scope, position_of
from jobun.auditor.explain.views import as_svg, as_text
from jobun.auditor.names import nodes_named, reporting
from jobun.auditor.output import as_json, format_for
from jobun.base.errors import JobunError, Place
from jobun.cli.common import OUT_OF_SCOPE, PASSED, add_lang, emit, library_of, open_case, pack_files
from jobun.run.inputs import bind
from jobun.run.record import run_case

_FORMATS = {".txt": "text", ".json": "json", ".svg": "svg"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("case", metavar="CASE.yaml", help="the case file")
    parser.add_argument("symbol", metavar="SYMBOL", help="a value (P_cu, storeys.1.beta), a check (3.5), or `ratio`")
    parser.add_argument("--load", metavar="NAME", help="by default the worst load that uses the value")
    parser.add_argument("--depth", type=int, metavar="N", help="show N levels in full (default: what fits 300 rows)")
    parser.add_argument("--dependents", action="store_true", help="go the other way: what depends on this?")
    parser.add_argument("-o", "--output", metavar="FILE", help="write it here; FILE.svg draws the graph")
    parser.add_argument("--format", choices=_FORMATS.values(), help="by default from the suffix of FILE, or text")
    add_lang(parser)


def run(args: argparse.Namespace) -> int:
    if args.depth is not None and args.depth < 0:
        raise JobunError("--depth cannot be negative. 0 shows the value alone.")
    form = args.format or format_for(args.output, _FORMATS)
    library = library_of(args)
    case, program = open_case(args, library)
    try:
        nodes, _ = nodes_named(args.symbol, program, lambda: run_case(program, case))
        outcome = run_case(reporting(program, nodes), case)
        position = position_of(outcome, args.load, args.symbol)
        typed = bind(program, case.loads[position].inputs).typed
        explanation = explain(
            outcome,
            position,
            args.symbol,
            depth=args.depth,
            dependents=args.dependents,
            rank=form != "svg",
            lang=args.lang,
            typed_at={key: entry.place for key, entry in typed.items()},
        )
    except JobunError as error:
        error.place = error.place if error.place.file else Place(args.case)
        raise
    content = as_json(explanation) if form == "json" else (as_svg if form == "svg" else as_text)(explanation, args.lang)
    emit(
        content.encode() if form == "svg" and isinstance(content, str) else content,
        args.output,
        [Path(args.case), *pack_files(library)],
    )
    return OUT_OF_SCOPE if is_out_of_scope(explanation) else PASSED
