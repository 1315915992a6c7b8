import argparse
import sys
from pathlib import Path

from jobun.cli.common import PASSED
from jobun.library import Library
from jobun.manual.site import site, write_site


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("names", nargs="*", metavar="PACK", help="ids or folders (default: all that are loaded)")
    parser.add_argument("-o", "--output", default="docs/packs", metavar="DIR", help="default: docs/packs")


def run(args: argparse.Namespace) -> int:
    folders = [name for name in args.names if Path(name, "pack.yaml").is_file() or "/" in name]
    library = Library([*args.pack, *folders], replace=True)
    named = [name for name in args.names if name not in folders] + library.own[len(args.pack) :]
    files = site(library, named or list(library.folders))
    write_site(files, Path(args.output))
    print(f"Wrote {sum(path.endswith('.md') for path in files)} pages to {args.output}.", file=sys.stderr)
    return PASSED
