"""SciPy's LAPACK routines for banded Cholesky, without the rest of scipy.linalg.

Importing that package takes longer than checking a large frame, so its compiled LAPACK module is loaded alone. The
module's name is SciPy's own affair: if it is not there, the public import gives the same routines.
"""

import sys
from contextlib import suppress
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any

import scipy


def load_lapack(name: str = "scipy.linalg._flapack") -> tuple[Any, Any]:
    """`dpbtrf`, which factorises, and `dpbtrs`, which solves."""
    spec = PathFinder.find_spec(name, [str(Path(scipy.__file__).parent / "linalg")])
    if spec and spec.loader and name not in sys.modules:
        with suppress(ImportError, AttributeError):
            module = module_from_spec(spec)
            spec.loader.exec_module(module)
            sys.modules.pop(name, None)  # a later import of scipy.linalg starts afresh
            return module.dpbtrf, module.dpbtrs
    module = import_module("scipy.linalg.lapack")
    return module.dpbtrf, module.dpbtrs


dpbtrf, dpbtrs = load_lapack()
