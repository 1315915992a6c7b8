import argparse
import json
from pathlib import Path

from jobun.base.errors import JobunError, Place
from jobun.cli.common import PASSED, emit
from jobun.editor.schema import KINDS, file_name, schema


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("kind", nargs="?", choices=KINDS, help="one schema only (default: all three, by name)")
    parser.add_argument("-o", "--output", metavar="DIR", help="write a file for each schema into this folder")
    parser.add_argument("--format", choices=("json",), default="json", help="a schema is always JSON")


def _text(data: object) -> str:
    return json.dumps(data, ensure_ascii=False, indent=1) + "\n"


def run(args: argparse.Namespace) -> int:
    schemas = {kind: schema(kind) for kind in ([args.kind] if args.kind else KINDS)}
    if args.output in (None, "-"):
        emit(_text(schemas.get(args.kind, schemas)), None)
        return PASSED
    try:
        Path(args.output).mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise JobunError(f"cannot be made a folder ({error.strerror}). Name another.", Place(args.output)) from None
    for kind, content in schemas.items():
        emit(_text(content), path := str(Path(args.output, file_name(kind))))
        emit(f"{path}\n", None)
    return PASSED
