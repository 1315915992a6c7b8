"""The files of a pack, read once, so that what is hashed is what is compiled."""

import os
import stat
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from jobun.base import limits
from jobun.base.digest import digest_of
from jobun.base.errors import JobunError, Place
from jobun.base.files import read_bytes

HEADER = "pack.yaml"


class PackFiles(NamedTuple):
    folder: Path
    contents: dict[str, bytes]  # by path within the folder
    digest: str


_SETTLED = 3 * 10**9  # ns; a file changed more recently could change again within one tick of the file system's clock
_READ: dict[Path, tuple[list[tuple[str, int, int, int, int]], PackFiles]] = {}


def _yaml_files(folder: Path) -> dict[str, str]:
    """Each path, by its path within the folder."""
    found = {}
    for root, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        inside = root[len(str(folder)) + 1 :].replace(os.sep, "/")
        for name in files:
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith("."):
                found[f"{inside}/{name}".lstrip("/")] = f"{root}{os.sep}{name}"
        if len(found) > limits.PACK_FILES:
            message = f"a pack holds at most {limits.PACK_FILES} YAML files. Move the others out."
            raise JobunError(message, Place(str(folder)))
    return dict(sorted(found.items()))


def read_folder(folder: Path) -> PackFiles:
    """Within one process, files that have not been touched since the last reading are not read again."""
    if not (folder / HEADER).is_file():
        raise JobunError(f"this is not a folder with a {HEADER}. Name the pack's own folder.", Place(str(folder)))
    paths, states = _yaml_files(folder), []
    for name, path in paths.items():
        with suppress(OSError):
            if stat.S_ISREG((state := os.stat(path)).st_mode):
                states.append((name, state.st_size, state.st_ino, state.st_mtime_ns, state.st_ctime_ns))
    if folder in _READ and (known := _READ[folder])[0] == states:
        return known[1]
    contents = {name: read_bytes(paths[name], limits.YAML_BYTES) for name, *_ in states}
    files = PackFiles(folder, contents, digest_of(*contents, *contents.values()).hex())
    if all(max(state[3:]) < time.time_ns() - _SETTLED for state in states):
        _READ[folder] = states, files
    return files
