"""The `jobun` command. Each subcommand is a module with `configure(parser)` and `run(args)`, loaded only when named."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from jobun.base.errors import JobunError
from jobun.base.version import __version__
from jobun.cli.common import UNUSABLE

# Name: module, what it does, an example.
COMMANDS = {
    "check": ("check", "check a member and write its sheet", "check column.yaml -o sheet.pdf --lang ja"),
    "list": ("list_", "list the procedures, or a pack's clauses", "list steel"),
    "show": ("show", "show a clause or a procedure", "show steel:3.3"),
    "new": ("new", "write a case file that runs as it is", "new steel/column -o column.yaml"),
    "batch": ("batch", "check each row of a table", "batch column.yaml forces.csv -o results.xlsx"),
    "size": ("size", "find the lightest sections that pass", "size column.yaml"),
    "explain": ("explain", "follow one value back to its inputs", "explain column.yaml P_cu"),
    "verify": ("verify", "re-prove a saved record", "verify record.json"),
    "audit": ("audit", "compare someone's figures with jobun's", "audit claimed.yaml -o audit.html"),
    "init": ("init", "start a new pack", "init my-pack"),
    "lint": ("lint", "find faults in a pack", "lint my-pack"),
    "test": ("test", "run a pack's worked examples", "test my-pack --mutate"),
    "diff": ("diff", "compare the meaning of two packs", "diff steel my-amendment --cases cases"),
    "schema": ("schema", "write JSON Schemas for packs and case files", "schema -o schemas"),
    "docs": ("docs", "write the packs' manual as Markdown", "docs -o pages"),
    "serve": ("serve", "open the workbench in a browser", "serve --port 8000"),
}
_EXITS = "Exit status: 0 passes, 1 a check fails or something was found, 2 unusable input, 3 out of scope."


def _formatter(prog: str) -> argparse.HelpFormatter:
    return argparse.RawDescriptionHelpFormatter(prog, width=100)  # a given width saves importing shutil


def _overview() -> argparse.ArgumentParser:
    listing = "\n".join(f"  {name:<9}{job}" for name, (_, job, _) in COMMANDS.items())
    parser = argparse.ArgumentParser(
        prog="jobun",
        description=f"Check members, clause by clause.\n\ncommands:\n{listing}",
        epilog=f"example:\n  jobun {COMMANDS['new'][2]}\n  jobun check column.yaml -o sheet.html\n\n{_EXITS}",
        formatter_class=_formatter,
    )
    parser.add_argument("--version", action="version", version=f"jobun {__version__}")
    parser.add_argument("command", choices=COMMANDS, metavar="COMMAND", help="`jobun COMMAND --help` gives its options")
    return parser


def _dispatch(arguments: Sequence[str]) -> int:
    if not arguments or arguments[0] not in COMMANDS:
        _overview().parse_args(arguments[:1] or ["--help"])
    module, job, example = COMMANDS[arguments[0]]
    command = import_module(f"jobun.cli.{module}")
    parser = argparse.ArgumentParser(
        prog=f"jobun {arguments[0]}",
        description=f"{job[0].upper()}{job[1:]}.",
        epilog=f"example:\n  jobun {example}\n\n{_EXITS}",
        formatter_class=_formatter,
        allow_abbrev=False,
    )
    command.configure(parser)
    parser.add_argument("--pack", action="append", default=[], metavar="DIR", help="load this pack too (repeatable)")
    status: int = command.run(parser.parse_args(arguments[1:]))
    return status


def main(arguments: Sequence[str] | None = None) -> int:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # idle BLAS threads spin, and nothing here gains from them
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy console cannot show every letter
    try:
        status = _dispatch(sys.argv[1:] if arguments is None else arguments)
        sys.stdout.flush()
        return status
    except JobunError as error:
        print(error, file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        print("Interrupted. No output was left half-written.", file=sys.stderr)
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
