"""Operators and functions on arrays, with the same bits as on single floats.

NumPy's own `power`, `exp` and the like differ from the C library's in the last digit, which could turn a verdict.
"""

import math
import threading
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import reduce
from itertools import repeat
from typing import Any

import numpy as np

from jobun.bulk.kernel.stops import FAULT, UNSETTLED, Got, Values, earlier, only, pick, stopped, varies
from jobun.expr.functions import FUNCTIONS, OPERATORS

_SCALAR = OPERATORS | FUNCTIONS
_EXACT: dict[str, Any] = {
    "add": np.add,
    "sub": np.subtract,
    "mul": np.multiply,
    "div": np.divide,
    "sqrt": np.sqrt,
    "abs": np.abs,
    "sign": np.sign,
    "floor": np.floor,
    "ceiling": np.ceil,
    "min": np.minimum,
    "max": np.maximum,
}


class _Flag(threading.local):
    raised = False


_FLAG = _Flag()


def _note(*_: object) -> None:
    _FLAG.raised = True


def watching() -> AbstractContextManager[Any]:
    """The processor flags each new NaN or infinity, so an array is searched for one only after a flag."""
    return np.errstate(divide="call", over="call", invalid="call", under="ignore", call=_note)


def apply(name: str, operands: list[Values], stop: Any = 0, spare: Values = None) -> Got:
    """`spare` is an operand that nothing else reads, whose memory may take the result."""
    if not any(map(varies, operands)):
        try:
            value = _SCALAR[name](*map(float, operands))
        except (ArithmeticError, ValueError):
            return stopped(earlier(stop, FAULT))
        return Got(value, stop if math.isfinite(value) else earlier(stop, UNSETTLED))
    _FLAG.raised = False
    if name == "pow" and not varies(operands[1]) and operands[1] == 2:
        value = np.multiply(operands[0], operands[0], out=spare)
    elif name in ("min", "max"):
        return Got(reduce(_EXACT[name], operands), stop)
    elif name in _EXACT:
        value = _EXACT[name](*operands, out=spare)
    else:
        value = np.float_power(*operands) if name == "pow" else _row_by_row(_SCALAR[name], operands)
        _FLAG.raised = not np.isfinite(value).all()
    if not _FLAG.raised:
        return Got(value, stop)
    # A single run carries on from an overflow of + - * or /, and may come back to a finite value.
    code = UNSETTLED if name in ("add", "sub", "mul") else FAULT
    lost = ~np.isfinite(value)
    value[lost] = math.nan  # which raises no more flags
    return Got(value, earlier(stop, only(lost, pick(operands[1] == 0, FAULT, UNSETTLED) if name == "div" else code)))


def _row_by_row(function: Callable[..., float], operands: list[Values]) -> Values:
    def guarded(*numbers: float) -> float:
        try:
            return function(*numbers)
        except (ArithmeticError, ValueError):
            return math.nan

    columns = [operand.tolist() if varies(operand) else repeat(operand) for operand in operands]
    try:
        return np.fromiter(map(function, *columns), float)
    except (ArithmeticError, ValueError):
        return np.fromiter(map(guarded, *columns), float)
