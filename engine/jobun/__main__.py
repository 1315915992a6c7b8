"""The process that runs a command."""

import gc
import os
import re
import sys
from importlib import import_module
from typing import Any, NoReturn

_COMPILE = re.compile


class _PatternOnDemand:
    def __init__(self, *arguments: Any) -> None:
        self._arguments = arguments

    def __getattr__(self, name: str) -> Any:
        return getattr(_COMPILE(*self._arguments), name)


def _import_yaml() -> None:
    """PyYAML takes an eighth of a check to compile patterns that its C parser never uses, so put that off."""
    vars(re)["compile"] = _PatternOnDemand
    try:
        import_module("yaml")
    finally:
        vars(re)["compile"] = _COMPILE


def console() -> NoReturn:
    # A check is over in a moment, and a fifth of that would go to collecting objects and tearing modules down.
    brief = sys.argv[1:2] == ["check"]
    if brief:
        gc.disable()
        _import_yaml()
    from jobun.cli.main import main

    status = main()
    if brief and not (sys.gettrace() or sys.getprofile()):
        sys.stderr.flush()
        os._exit(status)
    sys.exit(status)


if __name__ == "__main__":
    console()
