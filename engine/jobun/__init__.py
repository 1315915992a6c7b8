"""A rule engine for structural design provisions. What is exported here is the whole Python API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from jobun.base.errors import JobunError
from jobun.base.version import __version__

if TYPE_CHECKING:
    from jobun.api import Result, check, check_file
    from jobun.bulk.api import batch

__all__ = ["JobunError", "Result", "__version__", "batch", "check", "check_file"]

# Loaded on first use, so that a command pays only for what it runs.
_HOMES = {"Result": "jobun.api", "check": "jobun.api", "check_file": "jobun.api", "batch": "jobun.bulk.api"}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'jobun' has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return [*__all__]
