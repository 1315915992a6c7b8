"""The root search of run/search.py, for many rows in step. Each row makes the same trials as it would alone."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from jobun.bulk.kernel.arithmetic import apply
from jobun.bulk.kernel.stops import FAULT, UNSETTLED, Codes, Got, Mask, both, clear, earlier, of_all, only, stopped
from jobun.program import Branch, Index, Node
from jobun.run.search import AT_BOUND, MOST_TRIALS, RESIDUAL, WIDTH
from jobun.run.stops import OutOfScope, reason

if TYPE_CHECKING:
    from jobun.bulk.kernel.blocks import Block

Residual = Callable[["Block", Any], Got]
_WORTH_PACKING = 0.7  # the share of unfinished rows below which the finished ones are dropped


class Roots(NamedTuple):
    best: Any  # NaN where the residual has one sign at both bounds
    other: Any
    on_jump: Any
    stop: Any


def solve(block: "Block", node: Node, branch: Branch, index: Index, rows: Mask) -> Got:
    if index:  # the items of a list may share a loop
        return stopped(UNSETTLED)
    low, high = (block.evaluate(bound) for bound in branch.terms[1:3])
    stop = of_all(low.stop, high.stop)
    if (rows := both(rows, stop == 0)) is False:
        return stopped(stop)
    at = np.arange(block.size) if rows is True else np.flatnonzero(rows)
    part = block if rows is True else block.subset(at)

    def residual(some: "Block", value: Any) -> Got:
        trial = some.assuming(node.name, (), value)
        left, right = (trial.evaluate(side) for side in branch.terms[0].args)
        return apply("sub", [left.value, right.value], of_all(left.stop, right.stop))

    roots = _find(residual, part, *(part.evaluate(bound).value for bound in branch.terms[1:3]))
    jumps = np.flatnonzero(roots.on_jump)
    if len(jumps) and len(branch.terms) > 3:
        some = part.subset(jumps)
        other, best = (
            some.assuming(node.name, (), side[jumps]).evaluate(branch.terms[3]) for side in (roots.other, roots.best)
        )
        roots.best[jumps] = np.where(other.value < best.value, roots.other[jumps], roots.best[jumps])
        roots.stop[jumps] = earlier(other.stop, best.stop)
    else:
        roots.stop[jumps] = FAULT
    codes = _explained(block, node, branch, roots.stop)
    if (unbracketed := np.isnan(roots.best)).any():
        codes = earlier(codes, only(unbracketed, block.causes.beyond(node, branch, reason("no-bracket"))))
    value = np.full(block.size, math.nan)
    value[at] = roots.best
    if clear(codes):
        return Got(value, stop)
    spread = np.zeros(block.size, np.int64)
    spread[at] = codes
    return Got(value, earlier(stop, spread))


def _explained(block: "Block", node: Node, branch: Branch, stops: Any) -> Codes:
    """What stopped a trial, as the search reports it."""
    if not stops.any():
        return 0
    found = stops.copy()
    for code in np.unique(stops).tolist():
        cause = block.causes.of.get(code)
        if code == FAULT:
            found[stops == code] = block.causes.beyond(node, branch, reason("no-root"))
        elif isinstance(cause, OutOfScope) and cause.name in node.loop and cause.name != node.name:
            found[stops == code] = block.causes.beyond(node, branch, reason("trial", cause.branch.clause, cause.reason))
    return found


def _find(residual: Residual, block: "Block", low: Any, high: Any) -> Roots:
    size = block.size
    at_low, at_high = residual(block, low), residual(block, high)
    a, b, fa, fb = (np.broadcast_to(values, size) for values in (high, low, at_high.value, at_low.value))
    stop = np.zeros(size, np.int64) + earlier(at_low.stop, at_high.stop)
    one_sign = (fa == 0) | (fb == 0) | ((fa > 0) == (fb > 0))
    is_root = one_sign & (np.minimum(abs(fa), abs(fb)) <= AT_BOUND * np.maximum(abs(fa), abs(fb)))
    near = np.where(is_root, np.where(abs(fa) < abs(fb), a, b), math.nan)
    roots = Roots(near, near.copy(), np.zeros(size, bool), stop)
    tolerance = np.maximum(WIDTH * abs(a - b), 4e-16 * np.maximum(abs(a), abs(b)))
    share, typical = np.full(size, 0.5), np.zeros(size)
    going, at, part = ~one_sign & (stop == 0), np.arange(size), block
    for _ in range(3, MOST_TRIALS + 1):
        if not (count := np.count_nonzero(going)):
            return roots
        if count < _WORTH_PACKING * len(at):
            kept = np.flatnonzero(going)
            state: tuple[Any, ...] = (a, b, fa, fb, share, typical, tolerance, going, at)
            a, b, fa, fb, share, typical, tolerance, going, at = (values.take(kept) for values in state)
            part = block.subset(at)
        x = a + share * (b - a)
        fx, failed = residual(part, x)
        fx = np.broadcast_to(fx, len(x))
        if not clear(failed):
            ended = np.flatnonzero(going & (failed != 0))
            stop[at[ended]], going[ended] = np.broadcast_to(failed, len(x))[ended], False
        if not typical.all():
            typical = np.where(typical == 0, _median(abs(fa), abs(fb), abs(fx)), typical)
        same = (fx > 0) == (fa > 0)
        c, fc, b, fb = np.where(same, a, b), np.where(same, fa, fb), np.where(same, b, a), np.where(same, fb, fa)
        a, fa, width = x, fx, abs(x - b)
        if len(ended := np.flatnonzero(going & ((fa == 0) | (width <= 2 * tolerance)))):
            where, here, there = at[ended], abs(fa[ended]), abs(fb[ended])
            roots.best[where] = np.where(here <= there, a[ended], b[ended])
            roots.other[where] = np.where(here <= there, b[ended], a[ended])
            roots.on_jump[where] = (here != 0) & (np.maximum(here, there) > RESIDUAL * typical[ended])
            going[ended] = False
        xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
        curved = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        share = np.where((phi * phi < xi) & ((1 - phi) * (1 - phi) < 1 - xi), curved, 0.5)
        margin = tolerance / width
        share = np.minimum(np.maximum(share, margin), 1 - margin)
        if len(ended := np.flatnonzero(going & ~np.isfinite(share + xi + phi))):
            stop[at[ended]], going[ended] = UNSETTLED, False
    stop[at[going]] = FAULT
    return roots


def _median(one: Any, two: Any, three: Any) -> Any:
    return np.maximum(np.minimum(one, two), np.minimum(np.maximum(one, two), three))
