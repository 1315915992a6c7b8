"""Compiled programs on disk. A stale, damaged or unwritable cache only costs time."""

import hashlib
import io
import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from jobun.base.errors import JobunError
from jobun.base.files import data_folder, write_file
from jobun.program import Program

Entry = tuple[dict[str, str], Program]  # the digest of each pack that was read, and the program

_COMPILING = ("base", "expr", "quantities", "model", "compiler", "analysis", ".")
_PLAIN_DATA = ("jobun.program", "jobun.expr.tree", "jobun.quantities.units", "jobun.base.errors")
_MOST_ENTRIES = 200


def _folder() -> Path:
    if chosen := os.environ.get("JOBUN_CACHE"):
        return Path(chosen)
    home = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return Path(home or os.path.expanduser("~/.cache"), "jobun")


@cache
def _engine_digest() -> bytes:
    package = Path(__file__).parent
    digest = hashlib.sha256(sys.version.encode())
    for folder in (*(package / part for part in _COMPILING), data_folder("units")):
        for name in sorted(os.listdir(folder)):
            if name.endswith((".py", ".yaml")):
                digest.update((folder / name).read_bytes())
    return digest.digest()


def _path(key: str) -> Path:
    return _folder() / f"{hashlib.sha256(key.encode('utf-8', 'replace')).hexdigest()[:32]}.program"


def _seal(key: str, payload: bytes) -> bytes:
    return hashlib.sha256(_engine_digest() + key.encode("utf-8", "replace") + payload).digest()


class _PlainUnpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        if (module, name) == ("builtins", "str"):
            return str
        found = getattr(sys.modules[module], name, None) if module in _PLAIN_DATA else None
        if not (isinstance(found, type) and issubclass(found, tuple)):
            raise pickle.UnpicklingError(name)
        return found


def read(key: str) -> Entry | None:
    with suppress(OSError, pickle.UnpicklingError):
        content = _path(key).read_bytes()
        if content[:32] == _seal(key, content[32:]):
            entry: Entry = _PlainUnpickler(io.BytesIO(content[32:])).load()
            return entry
    return None


class _PlainPickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        # A text from a YAML file carries its line, which a program has no need of.
        return (str, (str(value),)) if isinstance(value, str) else NotImplemented


def write(key: str, entry: Entry) -> None:
    buffer = io.BytesIO()
    _PlainPickler(buffer, protocol=5).dump(entry)
    payload = buffer.getvalue()
    with suppress(OSError, JobunError):
        _folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_file(_path(key), _seal(key, payload) + payload)
        entries = list(_folder().glob("*.program"))
        if len(entries) > _MOST_ENTRIES:
            for old in sorted(entries, key=os.path.getmtime)[: _MOST_ENTRIES // 2]:
                old.unlink()
