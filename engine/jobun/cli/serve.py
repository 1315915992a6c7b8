import argparse
import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

from jobun.cli.common import PASSED
from jobun.model.folder import read_folder

PORT = 8765  # a fixed one, because a browser keeps the form by address


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--port", type=int, default=PORT, metavar="N", help=f"0 takes a free one (default: {PORT})")
    parser.add_argument("--no-browser", action="store_true", help="only print the address")


def run(args: argparse.Namespace) -> int:
    from jobun.workbench.server import address_of, listen, server_for

    for folder in args.pack:
        read_folder(Path(folder))  # a wrong path is refused here; faults within a pack are shown on the page
    with listen(args.port) as listener, suppress(KeyboardInterrupt):
        server = server_for(args.pack)
        print(f"The workbench is at {address_of(listener)} (Ctrl+C stops it).", flush=True)
        if not args.no_browser:
            threading.Thread(target=webbrowser.open, args=[address_of(listener)], daemon=True).start()
        server.run([listener])
    return PASSED
