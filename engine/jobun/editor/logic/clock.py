"""A time limit on each step of algebra, as sympy has none and size does not always foretell its time."""

import signal
import threading
from collections.abc import Callable, Hashable
from functools import wraps
from typing import NoReturn, ParamSpec, TypeVar

from jobun.editor.logic.linear import TooHard

SECONDS = 2.0  # of CPU time, so that a busy machine decides as much; less for a step that keeps running out

_P = ParamSpec("_P")
_T = TypeVar("_T")


class _OutOfTime(BaseException):
    """Not an Exception, which sympy would catch in places and carry on."""


def _ring(*_: object) -> NoReturn:
    raise _OutOfTime


def _can_time() -> bool:
    """Not on Windows, in another thread, or within a step that is being timed."""
    is_main = threading.current_thread() is threading.main_thread()
    return is_main and hasattr(signal, "setitimer") and not signal.getitimer(signal.ITIMER_VIRTUAL)[0]


def timed(step: Callable[_P, _T]) -> Callable[_P, _T]:
    """The step raises TooHard once its time is up, and at once if asked the same again. It takes hashable arguments."""
    given_up: set[Hashable] = set()

    @wraps(step)
    def limited(*args: _P.args, **named: _P.kwargs) -> _T:
        if given_up and args in given_up:
            raise TooHard
        if not _can_time():
            return step(*args, **named)
        before = signal.signal(signal.SIGVTALRM, _ring)
        try:
            try:
                signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS / min(1 + len(given_up), 8))
                return step(*args, **named)
            finally:
                signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        except _OutOfTime:
            given_up.add(args)
            raise TooHard from None
        finally:
            signal.signal(signal.SIGVTALRM, before)

    return limited
