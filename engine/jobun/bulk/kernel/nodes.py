"""A node on a block of rows. It mirrors run/evaluate.py. A check's value is its ratio."""

import math
from collections.abc import Iterable
from typing import TYPE_CHECKING

import numpy as np

from jobun.base import limits
from jobun.bulk.kernel.arithmetic import apply
from jobun.bulk.kernel.roots import solve
from jobun.bulk.kernel.stops import (
    ERROR,
    FAULT,
    MISSING,
    UNSETTLED,
    Codes,
    Got,
    Mask,
    both,
    clear,
    earlier,
    either,
    holds,
    inverse,
    kind,
    of_all,
    of_conditions,
    only,
    pick,
    settled,
    stopped,
    varies,
)
from jobun.expr.functions import COMPARISONS
from jobun.program import Branch, Index, Limit, Node, Symbol
from jobun.run.stops import reason
from jobun.values import BOUND_WORDS, NUMERIC

if TYPE_CHECKING:
    from jobun.bulk.kernel.blocks import Block

Piece = tuple[Mask, Got]  # pieces share no row


def not_applicable(node: Node) -> float | bool:
    """The value that can neither govern nor refuse."""
    return -math.inf if node.role == "check" else True


def value_of(block: "Block", node: Node, index: Index) -> Got:
    given, values = block.given(node.name, index)
    given = settled(given)
    if given is True:
        return Got(values)
    pieces = _computed(block, node, index, inverse(given))
    return _joined(pieces if given is False else [(given, Got(values)), *pieces])


def _joined(pieces: list[Piece]) -> Got:
    pieces = [piece for piece in pieces if piece[0] is not False]
    if len(pieces) == 1:
        return pieces[0][1]
    value, stop = None, 0
    for rows, got in pieces:
        if varies(got.stop) or not got.stop:
            value = got.value if value is None else pick(rows, got.value, value)
        if not clear(got.stop):
            stop = stop + only(rows, got.stop)
    return Got(math.nan if value is None else value, stop)


def _input(block: "Block", node: Node) -> Got:
    if node.symbol.default is not None:
        return Got(block.constants.number(node.symbol.default))
    return stopped(block.causes.code(MISSING, node.name))


def _blamed(block: "Block", node: Node, branch: Branch, stop: Codes) -> Codes:
    """A formula without a value puts its own clause out of scope."""
    if clear(stop) or (faults := settled(stop == FAULT)) is False:
        return stop
    return pick(faults, block.causes.beyond(node, branch, reason("no-value")), stop)


def _computed(block: "Block", node: Node, index: Index, rows: Mask) -> list[Piece]:
    if not node.branches:
        return [(rows, _input(block, node))]
    first, pieces = node.branches[0], []
    if node.when:
        applies = block.evaluate(node.when, index)
        if not clear(applies.stop):
            pieces.append((both(rows, applies.stop != 0), stopped(_blamed(block, node, first, applies.stop))))
        if (passed_over := both(rows, holds(applies, False))) is not False:
            pieces.append((passed_over, _without_clause(block, node)))
        if (rows := both(rows, holds(applies))) is False:
            return pieces
    if not first.when and len(node.branches) == 1:
        return [*pieces, (rows, _outcome(block, node, first, index, rows))]
    taken, left, stop = _choose(block, node, index, rows)
    if rows is True and left is False and len(taken) == 2 and (patched := _patched(block, node, index, taken)):
        return [(True, patched)]
    pieces += [(takers, _outcome(block, node, branch, index, takers)) for branch, takers in taken]
    return [*pieces, (left, stopped(_blamed(block, node, first, stop)))]


def _patched(block: "Block", node: Node, index: Index, taken: list[tuple[Branch, Mask]]) -> Got | None:
    """Where few rows take one of two formulas, compute it for those alone. None if any row stops."""
    count = np.count_nonzero(taken[0][1])
    (rare, few), (usual, many) = taken if 2 * count < block.size else taken[::-1]
    if 5 * min(count, block.size - count) > block.size or {rare.kind, usual.kind} != {"formula"}:
        return None
    rows = np.flatnonzero(few)
    patch = _outcome(block.part(rows), node, rare, index, True)
    if not clear(patch.stop) or not clear((whole := _outcome(block, node, usual, index, many)).stop):
        return None
    value = np.array(np.broadcast_to(whole.value, block.size), np.result_type(whole.value, patch.value))
    value[rows] = patch.value
    return Got(value)


def _without_clause(block: "Block", node: Node) -> Got:
    if node.role != "value":
        return Got(not_applicable(node))
    if node.symbol.default is not None or node.name in block.program.inputs:
        return _input(block, node)
    return stopped(block.causes.beyond(node, node.branches[0], reason("no-case"), node.when))


def _choose(block: "Block", node: Node, index: Index, rows: Mask) -> tuple[list[tuple[Branch, Mask]], Mask, Codes]:
    """The branches that some rows take; then the rows that take none, and why."""
    fitting, fitted, stop, overlap = [], False, 0, 0
    for position, branch in enumerate(node.branches):
        got = block.evaluate(branch.when, index) if branch.when else Got(True)
        stop = of_conditions(stop, got.stop)
        if (fits := both(rows, holds(got))) is not False:
            if (twice := both(fitted, fits)) is not False:
                overlap = earlier(overlap, only(twice, block.causes.code(ERROR, (node.name, index, position))))
            fitting.append((branch, fits))
            fitted = either(fitted, fits)
    error = earlier(only(kind(stop) == ERROR, stop), overlap)
    if not clear(error):
        fitting = [(branch, sound) for branch, fits in fitting if (sound := both(fits, error == 0)) is not False]
    if (unfitted := both(rows, inverse(fitted))) is not False:
        error = earlier(error, _no_branch(block, node, index, unfitted, stop))
    return fitting, both(rows, error != 0), error


def _no_branch(block: "Block", node: Node, index: Index, rows: Mask, stop: Codes) -> Codes:
    found = only(both(rows, kind(stop) == MISSING), stop)
    if (rows := both(rows, found == 0)) is False:
        return found
    nearest, most = 0, -1
    for position, branch in enumerate(node.branches):
        met, going = 0, True
        for part in branch.when.args if branch.when and branch.when.op == "and" else ():
            if (going := both(going, holds(block.evaluate(part, index)))) is False:
                break
            met = met + going
        nearer = settled(met > most)
        nearest, most = pick(nearer, position, nearest), pick(nearer, met, most)
    for position, branch in enumerate(node.branches):
        if (blamed := both(rows, nearest == position)) is not False:
            siblings = [other for other in node.branches if other.clause == branch.clause]
            shared = [limit for limit in branch.valid if all(limit in other.valid for other in siblings)]
            why = (branch.detail or {}).get("otherwise") or reason("no-row" if branch.kind == "row" else "no-case")
            cause = earlier(_hold(block, node, branch, index, shared), stop)
            found = found + only(blamed, earlier(cause, block.causes.beyond(node, branch, why)))
    return found


def _hold(block: "Block", node: Node, branch: Branch, index: Index, valid: Iterable[Limit]) -> Codes:
    stop = 0
    for limit in valid:
        got = block.evaluate(limit.that, index)
        stop = earlier(stop, got.stop)
        if (outside := holds(got, False)) is not False:
            code = block.causes.beyond(node, branch, limit.reason or reason("validity"), limit.that)
            stop = earlier(stop, only(outside, code))
    return stop


def _outcome(block: "Block", node: Node, branch: Branch, index: Index, rows: Mask) -> Got:
    stop = _hold(block, node, branch, index, branch.valid) if branch.valid else 0
    if not clear(stop) and (rows := both(rows, stop == 0)) is False:
        return stopped(_blamed(block, node, branch, stop))
    if branch.kind in ("formula", "row", "require"):
        got = block.evaluate(branch.terms[0], index)
    elif branch.kind == "check":
        got = _check(block, node, branch, index)
    elif branch.kind == "solve":
        got = solve(block, node, branch, index, rows)
    elif branch.kind == "out-of-scope":
        got = stopped(block.causes.beyond(node, branch, (branch.detail or {})["reason"]))
    else:
        got = stopped(UNSETTLED)
    value, stop = got.value, _blamed(block, node, branch, earlier(stop, got.stop))
    if node.role == "value" and node.symbol.kind in NUMERIC:
        value, broken = in_range(value, node.symbol)
        for outside, rule in broken:
            if (outside := both(rows, outside)) is not False:
                stop = earlier(stop, only(outside, block.causes.beyond(node, branch, reason("range", rule))))
    return Got(value, stop)


def in_range(value: Codes, symbol: Symbol) -> tuple[Codes, list[tuple[Mask, str]]]:
    """The value without negative zeros, and the rows that break each rule of its range."""
    broken = []
    least = np.minimum.reduce(value) if varies(value) else value
    for sign, bound, text in symbol.bounds:
        extreme = least if sign[0] == ">" else np.maximum.reduce(value) if varies(value) else value
        if not COMPARISONS[sign](extreme, bound):
            broken.append((inverse(COMPARISONS[sign](value, bound)), f"{BOUND_WORDS[sign]} {text}"))
    if symbol.kind != "number":
        broken.append((value != np.floor(value), "a whole number"))
    if symbol.kind == "list":
        broken.append((either(value < 0, value > limits.LIST_ITEMS), f"from 0 to {limits.LIST_ITEMS}"))
    return value if least > 0 else value + 0.0, broken


def _check(block: "Block", node: Node, branch: Branch, index: Index) -> Got:
    inequality = branch.terms[0]
    left, right = (block.evaluate(side, index) for side in inequality.args)
    stop = of_all(left.stop, right.stop)
    if not varies(stop) and stop:
        return stopped(stop)
    sound = both(right.value > 0, (branch.detail or {})["signed"] or left.value >= 0)
    for divisor in block.constants.outline.divisors(inequality):
        got = block.evaluate(divisor, index)
        stop = earlier(stop, only(both(sound, kind(got.stop) == ERROR), got.stop))
        sound = both(sound, either(got.stop != 0, got.value > 0))
    if sound is not True:
        stop = earlier(stop, only(inverse(sound), block.causes.beyond(node, branch, reason("unsound"))))
    if varies(right.value) or right.value != 1:
        ratio, stop = apply("div", [left.value, right.value], stop)
    else:
        ratio = left.value
    # A rounded quotient is on the same side of 1 as the exact one, so only `<` needs more than the ratio.
    return Got(ratio, earlier(stop, only(ratio == 1, UNSETTLED)) if inequality.text == "<" else stop)
