"""A block's verdicts. It mirrors run/result.py."""

import math
from collections.abc import Container
from typing import TYPE_CHECKING, NamedTuple

from jobun.base.errors import shorten
from jobun.base.text import say
from jobun.bulk.kernel.formulas import items
from jobun.bulk.kernel.stops import (
    ERROR,
    Codes,
    Values,
    clear,
    earlier,
    holds,
    kind,
    of_pair,
    only,
    pick,
    settled,
)
from jobun.expr.source import source
from jobun.program import Node

if TYPE_CHECKING:
    from jobun.bulk.kernel.blocks import Block


class Worst(NamedTuple):
    ratio: Values  # the greatest of the checks that have one; minus infinity if none has
    goal: Values  # that check's position among the program's goals
    stop: Codes  # the error, else a missing input, else the first reason for being out of scope


def refusal_text(node: Node, lang: str) -> str:
    branch = node.branches[0]
    title = say(node.symbol.title, lang).rstrip(".")
    return f"{title} ({branch.clause}: {shorten(source(branch.terms[0]), 200)}). Correct the input."


def refusals(block: "Block", names: list[str], lang: str) -> Codes:
    """The rows that break one of these requirements."""
    stop = 0
    for name in names:
        node = block.program.nodes[name]
        found, unlisted = items(block, node.lists)
        stop = earlier(stop, only(kind(unlisted) == ERROR, unlisted))
        for index, rows in found:
            got = block.value(name, index)
            if got.value is True and clear(got.stop):
                continue
            broken = only(kind(got.stop) == ERROR, got.stop)
            if (refused := holds(got, False)) is not False:
                broken = broken + only(refused, block.causes.error(refusal_text(node, lang)))
            stop = earlier(stop, only(rows, only(unlisted == 0, broken)))
    return stop


def worst_of(block: "Block", among: Container[str] | None = None) -> Worst:
    """Of all goals, or of those `among` these names."""
    ratio, goal, stop = -math.inf, 0, 0
    first = True
    for position, name in enumerate(block.program.goals):
        if among is not None and name not in among:
            continue
        node = block.program.nodes[name]
        found, unlisted = items(block, node.lists)
        stop = of_pair(stop, unlisted)
        for index, rows in found:
            got = block.value(name, index)
            lost = earlier(unlisted, only(rows, got.stop))
            stop = of_pair(stop, lost)
            if node.role == "check":
                own = pick(rows, pick(settled(lost == 0), got.value, -math.inf), -math.inf)
                greater = first or settled(own > ratio)
                ratio, goal, first = pick(greater, own, ratio), pick(greater, position, goal), False
    return Worst(ratio, goal, stop)
