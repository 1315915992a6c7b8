"""Conditions with their numbers. A comparison gets more digits until it is true as printed."""

import math
from collections.abc import Sequence
from itertools import pairwise

from jobun.expr.functions import COMPARISONS
from jobun.expr.source import is_literal
from jobun.expr.tree import Expr, names_in
from jobun.quantities.units import Unit
from jobun.sheet.document import Inline, Span
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, node_of
from jobun.sheet.working import Amount, Numbers, to_base
from jobun.typeset.boxes import EQUALS, SPACE, Box, fence, row
from jobun.typeset.layout import RELATIONS, numeral, with_unit
from jobun.typeset.numbers import MOST_DIGITS, digits_of

WHOLE, SYMBOLS, NUMBERS = "whole", "symbols", "numbers"  # a repeated step prints the last two apart


def is_constant(tree: Expr) -> bool:
    """Whether the tree is one number, with or without a unit."""
    return (
        is_literal(tree) or (tree.op == "unit" and bool(tree.args)) or (tree.op == "neg" and is_constant(tree.args[0]))
    )


def statement(load: Load, tree: Expr, step: Json, part: str = WHOLE) -> list[Inline]:
    """A condition that is true, in words where it is about choices and with its numbers where it compares them."""
    if tree.op == "and":
        return statements(load, [tree], step, part)
    plain_fact = part == NUMBERS and (not names_in(tree) or (tree.text == "==" and any(map(is_constant, tree.args))))
    if tree.op == "cmp" and part != SYMBOLS and not plain_fact and _is_numeric(load, tree):
        return comparison(load, tree, tree.text.split(), part)
    if part == NUMBERS:
        return []
    example = step if part == SYMBOLS else None
    inner = tree.args[0] if tree.op == "not" else tree
    if inner.op == "given":
        key = inner.args[0].text
        is_number = load.sheet.symbols.get(load.node(key), {}).get("kind", "number") == "number"
        return [
            load.symbol(key) if is_number else load.title(key),
            load.words("is given" if inner is tree else "is not given"),
        ]
    names = names_in(inner)
    if len(names) == 1 and inner.op in ("name", "cmp", "in"):
        key = next((key for key in step.get("uses", ()) if example and node_of(key) == names[0]), names[0])
        settled = inner.op == "name" or inner.text == "==" or part == WHOLE or key == names[0]
        if key in load.values and not load.is_number(key) and settled:
            return [named(load, key), load.words("="), load.value(key)]
    return [load.laid_out(tree, example)]


def named(load: Load, key: str) -> Span:
    return Span(load.title(key), target=load.anchor(key) * load.sheet.links)


def listed(parts: Sequence[list[Inline]], separator: str) -> list[Inline]:
    """The parts that are not empty, with the separator between them."""
    return [inline for part in parts if part for inline in (separator, *part)][1:]


def statements(load: Load, trees: Sequence[Expr], step: Json, part: str) -> list[Inline]:
    """Conditions that all hold. What they say about one choice is said once."""
    found = [statement(load, arg, step, part) for tree in trees for arg in (tree.args if tree.op == "and" else [tree])]
    return listed([each for at, each in enumerate(found) if each not in found[:at]], load.words(";"))


def _is_numeric(load: Load, tree: Expr) -> bool:
    return all(arg.op not in ("str", "bool") for arg in tree.args) and all(map(load.is_number, names_in(tree)))


def sides_of(load: Load, sides: Sequence[Expr]) -> list[Amount]:
    """The value of each side. One that has no unit of its own takes that of a side that has."""
    own = {at: load.amount(side.text) for at, side in enumerate(sides) if side.op == "name"}
    for at, side in enumerate(sides):
        if side.op == "unit" and side.args:
            unit, value = load.sheet.unit(side.text), load.working.exact(side.args[0])
            own[at] = Amount(value, unit, unit, digits_of(value, most=15))
        elif is_literal(side) and (value := load.working.exact(side)):
            own[at] = Amount(value, digits=digits_of(value, most=15))
    like = next((amount for at, amount in own.items() if not is_literal(sides[at])), None)
    return [own.get(at) or load.working.measured(side, like) for at, side in enumerate(sides)]


def settled(amounts: list[Amount], signs: Sequence[str]) -> tuple[list[Amount], int] | None:
    """The sides, and the fewest digits to which the signs between them hold."""
    for sides in (amounts, [amount._replace(noise=False) for amount in amounts]):
        for digits in range(min(side.digits for side in sides), MOST_DIGITS + 1):
            printed = [to_base(float(side.literal(side.display, digits)), side.display) for side in sides]
            if any(side.display != sides[0].display for side in sides):
                printed = [float(f"{value:.14e}") for value in printed]
            if all(
                sign == "~" or COMPARISONS[sign](*pair) for sign, pair in zip(signs, pairwise(printed), strict=True)
            ):
                return sides, digits
    return None


def comparison(load: Load, tree: Expr, signs: Sequence[str], part: str = WHOLE, *, chain: bool = False) -> list[Inline]:
    """`0.2 < λ ≤ 1.5 (0.2 < 0.449 ≤ 1.5)`, or with each side worked out in turn if one is a formula."""
    try:
        amounts = sides_of(load, tree.args)
        shown = signs if chain else [_told(sign, *pair) for sign, pair in zip(signs, pairwise(amounts), strict=True)]
        found = settled(amounts, shown)
    except (ArithmeticError, ValueError, KeyError):
        found = None
    if not found or all(map(is_constant, tree.args)):
        return [load.laid_out(tree._replace(text=" ".join(signs)))]
    amounts, digits = found
    relations = [Box("rel", RELATIONS[sign]) for sign in shown]
    simple = not chain and all(side.op == "name" or is_constant(side) for side in tree.args)
    if simple and part == WHOLE and signs == ["=="] and any(map(is_constant, tree.args)):
        return [load.laid_out(tree)]
    boxes: list[Box] = []
    for at, (side, amount) in enumerate(zip(tree.args, amounts, strict=True)):
        if is_constant(side):
            worked = [load.laid_out(side)]
        elif side.op == "name":
            worked = [load.laid_out(side)] * (part == WHOLE and not simple) + [amount.box(digits)]
        else:
            numbers = load.working.numbers(side, amount, digits)
            worked = [load.laid_out(side)] * (part == WHOLE) + results(numbers, amount, digits)
        first, *rest = equated(worked)
        boxes += [row(relations[at - 1], first) if at else first, *rest]
    if simple and part == WHOLE:
        boxes = [load.laid_out(tree), row(SPACE, SPACE, fence(row(*boxes)))]
    return [*boxes, load.words("boundary")] if "~" in shown else [*boxes]


def _told(sign: str, left: Amount, right: Amount) -> str:
    """Sides that differ only in their last bits are printed as equal, and not to seventeen digits."""
    alike = math.isclose(0 if left.noise else left.base, 0 if right.noise else right.base, rel_tol=1e-13)
    return "~" if alike and sign in ("<", ">", "!=") else sign


def results(numbers: Numbers | None, amount: Amount, digits: int = 0) -> list[Box]:
    """What follows a formula: its numbers, the result in their unit if that is another, and the result."""
    if not numbers:
        return [amount.box(digits)]
    return [
        numbers.box,
        *([_in_unit(amount, numbers.unit, digits)] * (numbers.unit != amount.display)),
        amount.box(digits),
    ]


def _in_unit(amount: Amount, unit: Unit, digits: int) -> Box:
    return with_unit(numeral(amount.literal(unit, digits)), unit.text)


def equated(boxes: Sequence[Box]) -> list[Box]:
    return [row(EQUALS, box) if at else box for at, box in enumerate(boxes)]
