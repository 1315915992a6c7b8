"""Compiled programs on disk. A stale, damaged or unwritable cache only costs time."""

import io
import os
import pickle
import sys
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

from jobun.base.digest import digest_of
from jobun.base.errors import JobunError
from jobun.base.files import data_folder, write_file
from jobun.expr.tree import Expr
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
    package, sources = os.path.dirname(__file__), []
    for folder in (*(os.path.join(package, part) for part in _COMPILING), str(data_folder("units"))):
        for name in sorted(os.listdir(folder)):
            if name.endswith((".py", ".yaml")):
                with open(os.path.join(folder, name), "rb", buffering=0) as file:
                    sources.append(file.read())
    return digest_of(sys.version, *sources)


def _path(key: str) -> Path:
    return _folder() / f"{digest_of(key).hex()[:32]}.program"


def _seal(key: str, payload: bytes) -> bytes:
    return digest_of(_engine_digest(), key, payload)


class _Unpickler(pickle.Unpickler):
    def find_class(self, module: str, name: str) -> Any:
        found = getattr(sys.modules[module], name, None) if module in _PLAIN_DATA else None
        if not (isinstance(found, type) and issubclass(found, tuple)):
            raise pickle.UnpicklingError(name)
        return partial(tuple.__new__, found)  # several times faster than a named tuple's own constructor


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        return (type(value), (tuple(value),)) if isinstance(value, tuple) else NotImplemented


def _shared(value: Any, seen: dict[Any, Any]) -> Any:
    """The same data in plain types, with equal parts stored once: about a fifth of the objects to load."""
    if isinstance(value, Expr):
        value = value._replace(span=(0, 0))
    if isinstance(value, dict):
        value = {_shared(key, seen): _shared(item, seen) for key, item in value.items()}
        return seen.setdefault((dict, *map(id, value), *map(id, value.values())), value)
    if isinstance(value, tuple | list):
        parts = [_shared(part, seen) for part in value]
        made = tuple.__new__(type(value), parts) if isinstance(value, tuple) else parts
        return seen.setdefault((type(made), *map(id, parts)), made)
    value = str(value) if isinstance(value, str) else value
    return seen.setdefault(repr(value), value)


def read(key: str) -> Entry | None:
    with suppress(OSError, pickle.UnpicklingError):
        content = _path(key).read_bytes()
        if content[:32] == _seal(key, content[32:]):
            entry: Entry = _Unpickler(io.BytesIO(content[32:])).load()
            return entry
    return None


def write(key: str, entry: Entry) -> None:
    buffer = io.BytesIO()
    _Pickler(buffer, protocol=5).dump(_shared(entry, {}))
    payload = buffer.getvalue()
    with suppress(OSError, JobunError):
        _folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_file(_path(key), _seal(key, payload) + payload)
        entries = list(_folder().glob("*.program"))
        if len(entries) > _MOST_ENTRIES:
            for old in sorted(entries, key=os.path.getmtime)[: _MOST_ENTRIES // 2]:
                old.unlink()
