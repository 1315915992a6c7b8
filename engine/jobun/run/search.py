"""A bracketed root search (Chandrupatla's method), which falls back on bisection and so always ends."""

from collections.abc import Callable
from typing import NamedTuple

WIDTH = 1e-12  # of the first bracket, at which the search ends
RESIDUAL = 1e-7  # of a typical residual, above which the root is taken to lie on a jump
AT_BOUND = 1e-12  # of the other bound's residual, within which a bound is itself the root
MOST_TRIALS = 200


class Root(NamedTuple):
    best: float
    other: float  # the other end of the last bracket
    on_jump: bool
    trials: int


def find_root(residual: Callable[[float], float], low: float, high: float) -> Root | None:
    """None if the residual has one sign at both bounds."""
    a, b = high, low
    fb, fa = residual(b), residual(a)
    if fa == 0 or fb == 0 or (fa > 0) == (fb > 0):
        near, small, large = (a, abs(fa), abs(fb)) if abs(fa) < abs(fb) else (b, abs(fb), abs(fa))
        return Root(near, near, False, 2) if small <= AT_BOUND * large else None
    tolerance = max(WIDTH * abs(a - b), 4e-16 * max(abs(a), abs(b)))
    share, typical = 0.5, 0.0
    for trial in range(3, MOST_TRIALS + 1):
        x = a + share * (b - a)
        fx = residual(x)
        # The median is misled neither by a bound near the root nor by one near a pole.
        typical = typical or sorted(map(abs, (fa, fb, fx)))[1]
        if (fx > 0) == (fa > 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        if fa == 0 or abs(a - b) <= 2 * tolerance:
            best, other = (a, b) if abs(fa) <= abs(fb) else (b, a)
            return Root(best, other, fa != 0 and max(abs(fa), abs(fb)) > RESIDUAL * typical, trial)
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        share = 0.5
        if phi * phi < xi and (1 - phi) * (1 - phi) < 1 - xi:
            share = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        margin = tolerance / abs(a - b)
        share = min(max(share, margin), 1 - margin)
    raise ArithmeticError("no convergence")
