import argparse
import shlex
from pathlib import Path

from jobun.cli.common import PASSED, emit, library_of
from jobun.editor.starter import start_pack
from jobun.editor.wording import as_json


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="DIR", help="a new or empty folder; its name is the pack's id")
    parser.add_argument("--format", choices=("text", "json"), default="text", help="(default: text)")


def run(args: argparse.Namespace) -> int:
    name, files = start_pack(Path(args.folder), library_of(args).folders)
    folder, case = shlex.quote(args.folder), shlex.quote(str(Path(args.folder, "case.yaml")))
    steps = [f"jobun lint {folder}", f"jobun test {folder}", f"jobun check {case} --pack {folder}"]
    text = "\n  ".join([f"Started the pack {name} in {args.folder}. Try:", *steps]) + "\n"
    emit(as_json({"pack": name, "files": list(map(str, files))}) if args.format == "json" else text, None)
    return PASSED
