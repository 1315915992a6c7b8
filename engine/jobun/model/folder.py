"""The files of a pack, read once, so that what is hashed is what is compiled."""

import os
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


def read_folder(folder: Path) -> PackFiles:
    if not (folder / HEADER).is_file():
        raise JobunError(f"this is not a folder with a {HEADER}. Name the pack's own folder.", Place(str(folder)))
    contents = {}
    for root, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        inside = root[len(str(folder)) + 1 :].replace(os.sep, "/")
        for name in files:
            path = os.path.join(root, name)
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith(".") and os.path.isfile(path):
                contents[f"{inside}/{name}".lstrip("/")] = read_bytes(path, limits.YAML_BYTES)
            if len(contents) > limits.PACK_FILES:
                message = f"a pack holds at most {limits.PACK_FILES} YAML files. Move the others out."
                raise JobunError(message, Place(str(folder)))
    contents = dict(sorted(contents.items()))
    return PackFiles(folder, contents, digest_of(*contents, *contents.values()).hex())
