"""Why rows have no value. Where a single run raises, the kernel keeps a code for each row, and 0 where all is well."""

import math
import threading
from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np

from jobun.base.text import Text
from jobun.expr.tree import Expr
from jobun.program import Branch, Node
from jobun.run.stops import OutOfScope

# Each is one Python value if it is the same in all rows, and an array if not.
Values = Any
Codes = Any
Mask = Any

# The low bits of a code. Nothing catches an error, while `and` and `or` may overrule the other kinds.
FINE, BEYOND, MISSING, FAULT, ERROR = range(5)
_KINDS = 8
UNSETTLED = ERROR  # the kernel cannot tell, so the row is run alone


class Got(NamedTuple):
    """A value, which is finite wherever there is no stop."""

    value: Values
    stop: Codes = 0


def stopped(code: Codes) -> Got:
    return Got(math.nan, code)


def varies(values: Values) -> bool:
    return type(values) is np.ndarray


def clear(stop: Codes) -> bool:
    return type(stop) is not np.ndarray and not stop


def kind(stop: Codes) -> Codes:
    return stop & (_KINDS - 1)


def settled(mask: Mask) -> Mask:
    """True or False if all rows agree, so that later steps need no array."""
    if type(mask) is not np.ndarray:
        return bool(mask)
    count = np.count_nonzero(mask)
    return False if not count else True if count == len(mask) else mask.astype(bool, copy=False)


def both(one: Mask, other: Mask) -> Mask:
    if type(one) is not np.ndarray:
        return settled(other) if one else False
    if type(other) is not np.ndarray:
        return settled(one) if other else False
    return settled(np.logical_and(one, other))


def either(one: Mask, other: Mask) -> Mask:
    if type(one) is not np.ndarray:
        return True if one else settled(other)
    if type(other) is not np.ndarray:
        return True if other else settled(one)
    return settled(np.logical_or(one, other))


def inverse(mask: Mask) -> Mask:
    return np.logical_not(mask) if type(mask) is np.ndarray else not mask


def pick(mask: Mask, yes: Values, no: Values) -> Values:
    if type(mask) is not np.ndarray:
        return yes if mask else no
    if type(yes) is not np.ndarray and type(no) is not np.ndarray and yes == no:
        return yes
    return np.where(mask, yes, no)


def only(mask: Mask, stop: Codes) -> Codes:
    """The stops of these rows."""
    if clear(stop) or (mask := both(mask, stop != 0)) is False:
        return 0
    return stop * mask if type(mask) is np.ndarray else stop


def holds(got: Got, truth: bool = True) -> Mask:
    """The rows in which a condition is known to be `truth`."""
    return both(got.value if truth else inverse(got.value), got.stop == 0)


class Precedence:
    """Which of two stops a run reports: the first, unless the second's kind is listed under the first's."""

    def __init__(self, beaten_by: dict[int, tuple[int, ...]]) -> None:
        self._second = np.zeros((_KINDS, _KINDS), bool)
        self._second[FINE] = True
        for first, seconds in beaten_by.items():
            self._second[first, list(seconds)] = True

    def __call__(self, first: Codes, second: Codes) -> Codes:
        if clear(second) or first is second:
            return first
        if clear(first):
            return second
        return pick(self._second.take(kind(first) * _KINDS + kind(second)), second, first)


earlier = Precedence({})
of_pair = Precedence({BEYOND: (MISSING, ERROR), MISSING: (ERROR,)})
of_all = Precedence({BEYOND: (MISSING, FAULT, ERROR), MISSING: (FAULT, ERROR)})
of_conditions = Precedence({FAULT: (BEYOND, MISSING, ERROR), BEYOND: (MISSING, ERROR), MISSING: (ERROR,)})


class Causes:
    """What each code stands for: an OutOfScope, a message, or None if one of its rows must be run alone to say."""

    def __init__(self) -> None:
        self._codes: dict[Hashable, int] = {}
        self._lock = threading.Lock()
        self.of: dict[int, OutOfScope | str | None] = {}

    def code(self, sort: int, key: Hashable, cause: OutOfScope | str | None = None) -> int:
        with self._lock:
            code = self._codes.setdefault((sort, key), (len(self._codes) + 1) * _KINDS + sort)
            self.of.setdefault(code, cause)
        return code

    def error(self, message: str) -> int:
        return self.code(ERROR, message, message)

    def beyond(self, node: Node, branch: Branch, why: Text, failed: Expr | None = None) -> int:
        key = (node.name, branch.clause, *why.values(), id(failed))
        return self.code(BEYOND, key, OutOfScope(node.name, (), branch, why, failed))
