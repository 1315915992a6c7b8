"""A new pack, from the files beside this one. It lints and tests clean as it is."""

import json
import re
from collections.abc import Container
from pathlib import Path

from jobun.base.errors import JobunError, Place
from jobun.base.files import write_file
from jobun.editor.schema import KINDS, file_name, schema


def start_pack(folder: Path, taken: Container[str]) -> tuple[str, list[Path]]:
    """Its id, made from the folder's name, and its files."""
    place = Place(str(folder))
    name = re.sub(r"[^\w.-]+", "-", folder.resolve().name).strip("-._")[:64]
    if not name or name in taken:
        fault = f"the id {name} is taken by another pack" if name else "no id can be made from this name"
        raise JobunError(f"{fault}. Choose another name for the folder.", place)
    templates = {path.name: path.read_text("utf-8") for path in sorted(Path(__file__).parent.glob("*.yaml"))}
    files = {
        file: text.replace("PACK_ID/tie", f'"{name}/tie"').replace("PACK_ID", f'"{name}"')
        for file, text in templates.items()
    }
    files |= {f".schemas/{file_name(kind)}": json.dumps(schema(kind), indent=1) + "\n" for kind in KINDS}
    try:
        if folder.is_dir() and any(
            not path.name.startswith(".") or path.name == ".schemas" for path in folder.iterdir()
        ):
            raise JobunError("this folder is not empty. Name a new one.", place)
        (folder / ".schemas").mkdir(parents=True)
    except OSError as error:
        raise JobunError(f"cannot be made a folder ({error.strerror}). Name another.", place) from None
    for file, text in files.items():
        write_file(folder / file, text)
    return name, [folder / file for file in files]
