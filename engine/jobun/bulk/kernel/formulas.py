"""A formula on a block of rows. It mirrors run/closures.py."""

import math
from collections.abc import Iterable, Iterator
from functools import reduce
from typing import TYPE_CHECKING

import numpy as np

from jobun.bulk.kernel.arithmetic import apply
from jobun.bulk.kernel.stops import (
    ERROR,
    FAULT,
    UNSETTLED,
    Codes,
    Got,
    Mask,
    Values,
    both,
    clear,
    earlier,
    either,
    holds,
    inverse,
    kind,
    of_all,
    of_conditions,
    of_pair,
    only,
    pick,
    stopped,
    varies,
)
from jobun.expr.functions import COMPARISONS, OPERATORS
from jobun.expr.tree import Expr
from jobun.program import Index

if TYPE_CHECKING:
    from jobun.bulk.kernel.blocks import Block


def evaluate(block: "Block", tree: Expr, index: Index) -> Got:
    op, args = tree.op, tree.args
    if op == "pow" and args[0].op == "name" and args[1].op == "num":  # the one part that formulas often repeat
        return block.once((args[0].text, args[1].value, index), lambda: _calculate(block, tree, index))
    if op in OPERATORS or op == "call":
        return _calculate(block, tree, index)
    if op == "cmp" and len(args) == 2:
        left, right = block.evaluate(args[0], index), block.evaluate(args[1], index)
        return Got(COMPARISONS[tree.text](left.value, right.value), of_pair(left.stop, right.stop))
    if op in ("and", "or", "cmp"):
        return _logic(block, block.constants.outline.links(tree) if op == "cmp" else args, index, op == "or")
    if op in ("neg", "not"):
        value, stop = block.evaluate(args[0], index)
        return Got(-value if op == "neg" else inverse(value), stop)
    if op == "in":
        parts = [block.evaluate(arg, index) for arg in args]
        found = reduce(either, (parts[0].value == option.value for option in parts[1:]), False)
        return Got(found if tree.text == "in" else inverse(found), reduce(earlier, (part.stop for part in parts)))
    if op in ("given", "index"):
        depth = len(block.program.nodes[args[0].text].lists)
        return Got(block.given(args[0].text, index[:depth])[0] if op == "given" else float(index[depth]))
    if op == "over" and tree.text in ("sum", "min", "max"):
        return _over(block, tree, index)
    return stopped(UNSETTLED)


def _calculate(block: "Block", tree: Expr, index: Index) -> Got:
    operands: list[Values] = []
    stop, spare = 0, None
    merge = of_pair if len(tree.args) == 2 else of_all
    for arg in tree.args:
        value, more = block.evaluate(arg, index)
        if more is not stop:
            stop = merge(stop, more)
        is_divisor = tree.op == "div" and operands  # which is read again after a flag
        is_fresh = arg.op in OPERATORS and (arg.op != "pow" or arg.args[0].op != "name")
        if is_fresh and varies(value) and not is_divisor and not block.keeps_parts:
            spare = value if block.scope.covers(arg) else spare
        operands.append(value)
    if not varies(stop) and stop:
        return stopped(stop)
    return apply(tree.text if tree.op == "call" else tree.op, operands, stop, spare)


def _logic(block: "Block", parts: Iterable[Expr], index: Index, deciding: bool) -> Got:
    decided: Mask = False
    stop: Codes = 0
    for part in parts:
        got = block.evaluate(part, index)
        stop = of_conditions(stop, got.stop)
        decided = either(decided, both(holds(got, deciding), kind(stop) != ERROR))
        if decided is True:
            break
    return Got(decided if deciding else inverse(decided), 0 if clear(stop) else only(inverse(decided), stop))


def items(block: "Block", lists: Iterable[str], start: Index = ()) -> tuple[list[tuple[Index, Mask]], Codes]:
    """Every position in the nested lists, with the rows that have it; and the rows whose list is not to be had."""
    found: list[tuple[Index, Mask]] = [(start, True)]
    stop: Codes = 0
    for holder in lists:
        inner = []
        for outer, rows in found:
            length = block.value(holder, outer)
            stop = earlier(stop, only(rows, length.stop))
            inner += [((*outer, at), have) for at, have in _positions(pick(length.stop == 0, length.value, 0), rows)]
        found = inner
    return found, stop


def _positions(length: Codes, rows: Mask) -> Iterator[tuple[int, Mask]]:
    for at in range(1, int(np.max(length)) + 1):
        if (have := both(rows, length >= at)) is not False:
            yield at, have


def _over(block: "Block", tree: Expr, index: Index) -> Got:
    lists = [arg.text for arg in tree.args[1:]]
    found, unlisted = items(block, lists, index[: len(block.program.nodes[lists[0]].lists)])
    neutral = {"sum": 0.0, "min": math.inf, "max": -math.inf}[tree.text]
    values, stop, filled = [], 0, tree.text == "sum"
    for at, rows in found:
        got = block.evaluate(tree.args[0], at)
        values.append(pick(rows, got.value, neutral))
        stop, filled = of_all(stop, only(rows, got.stop)), either(filled, rows)
    stop = earlier(earlier(unlisted, stop), only(inverse(filled), FAULT))
    return apply(tree.text, values or [0.0], stop)
