"""The numbers of a printed line, chosen so that a pocket calculator gets the printed result from them.

A line is tried as bare numbers in display units, then as bare numbers in declared units, then with every unit written.
Its operands get more digits until the printed numbers give the printed result within half a unit of its last digit.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from jobun.expr.calculate import calculate
from jobun.expr.tree import Expr, rewrite
from jobun.quantities.units import ONE, PURE, Unit, UnitTable, describe
from jobun.sheet.scales import dimension_of, scale_of
from jobun.typeset.boxes import Box
from jobun.typeset.layout import layout, numeral, with_unit
from jobun.typeset.numbers import MOST_DIGITS, half_step, rounded

DISPLAY, DECLARED, WITH_UNITS = "display", "declared", "with units"
NEGLIGIBLE = 5e-5  # only a value below this may be printed as 0, and only if it is the noise of a cancellation
_HUGE = 1e10  # a result above this may come from dividing by such noise, where a calculator would divide by 0
_ZERO = Expr("num", text="0")
_SLACK = 1 + 1e-9  # a result that lies exactly between two printed values may round to either


class Amount(NamedTuple):
    value: float  # in `unit`
    unit: Unit = ONE
    display: Unit = ONE
    digits: int = 4
    noise: bool = False

    @property
    def base(self) -> float:
        return to_base(self.value, self.unit)

    def literal(self, unit: Unit, digits: int = 0) -> str:
        if self.noise:
            return "0"
        value = self.value if unit is self.unit else from_base(to_base(self.value, self.unit), unit)
        return rounded(value, digits if digits > self.digits else self.digits)

    def box(self, digits: int = 0) -> Box:
        return with_unit(numeral(self.literal(self.display, digits)), self.display.text)


class Numbers(NamedTuple):
    box: Box  # the formula with numbers in place of its symbols
    unit: Unit  # the unit in which they give the result


def to_base(value: float, unit: Unit) -> float:
    return value if unit.numerator == unit.denominator else value * unit.numerator / unit.denominator


def from_base(value: float, unit: Unit) -> float:
    return value if unit.numerator == unit.denominator else value * unit.denominator / unit.numerator


def _is_bare(unit: Unit) -> bool:
    """Degrees and per cent are part of their number, and are never left off."""
    return unit.dimension != PURE or unit.numerator == unit.denominator


class _Line:
    """A formula with its operands. Formulas of one form and the same units share their `scales`."""

    __slots__ = ("amounts", "has_units", "scales", "tree")

    def __init__(self, tree: Expr, amounts: dict[str, Amount], has_units: bool, scales: dict[str, float]) -> None:
        self.tree = tree
        self.amounts = amounts
        self.has_units = has_units
        self.scales = scales


class Working:
    def __init__(self, amount: Callable[[str], Amount], unit: Callable[[str], Unit], table: UnitTable) -> None:
        self.amount = amount
        self.unit = unit
        self.table = table
        self._scales: dict[tuple[object, ...], dict[str, float]] = {}

    def exact(self, tree: Expr) -> Any:
        """The unrounded value, in N and mm."""
        return self.value(tree, lambda key: self.amount(key).base)

    def measured(self, tree: Expr, like: Amount | None = None) -> Amount:
        """The value of a formula that has no symbol of its own, in the units of `like` or in the usual ones."""
        if like:
            unit, display = like.unit, like.display
        else:
            dimension = dimension_of(tree, lambda part: self._unit_of(part, DECLARED).dimension)
            unit = ONE if dimension == PURE else self.unit(describe(dimension))
            display = self.unit(self.table.display.get(unit.text, unit.text))
        found = Amount(from_base(self.exact(tree), unit), unit, display)
        return found._replace(noise=self.is_noise(tree, found))

    def is_noise(self, tree: Expr, result: Amount) -> bool:
        """Whether a tiny result is only what floating point left of a difference between equal numbers."""
        return 0 < abs(result.value) < NEGLIGIBLE and self._without_noise(tree) == 0

    def _without_noise(self, tree: Expr) -> float | None:
        """The value if terms that cancel are taken to cancel exactly, or None if there is then none."""

        def operand(key: str) -> float:
            amount = self.amount(key)
            return 0.0 if amount.noise else amount.base

        def cleaned(part: Expr) -> Expr:
            if part.op in ("add", "sub") or (part.op == "call" and part.text in ("sum", "sin", "cos", "tan")):
                size = sum(abs(self.value(arg, operand)) for arg in part.args)
                return _ZERO if abs(self.value(part, operand)) < 1e-13 * size else part
            return part

        try:
            return float(self.value(rewrite(tree, cleaned), operand))
        except (ArithmeticError, ValueError):
            return None

    def numbers(self, tree: Expr, result: Amount, digits: int = 0, literal: str = "") -> Numbers | None:
        """Numbers that give `result` as it is printed to `digits`, or as `literal`. None if no digits are enough."""
        if abs(result.value) > _HUGE and self._without_noise(tree) is None:
            return None
        line = self._read(tree)
        for mode in self._modes(line, result):
            unit = result.unit if mode == DECLARED else result.display
            printed = literal or result.literal(unit, digits)
            aim = float(printed)
            if aim == 0 and not literal:
                margin = NEGLIGIBLE
            elif literal and "." in literal:
                margin = half_step(literal)
            else:  # 2 stands for 2.000, since the zeros were dropped only because they are exact
                margin = min(half_step(printed), half_step(f"{aim:.{max(digits, result.digits) - 1}e}"))
            for literals, value in self._trials(line, mode):
                if abs(from_base(value, unit) - aim) <= margin * _SLACK:
                    return Numbers(self._box(line, mode, literals), unit)
        return None

    def picking(self, tree: Expr, item: str) -> Box | None:
        """The numbers of a `which_max`, with enough digits to tell the greatest."""
        line = self._read(tree)
        mode = DISPLAY if self._scale(line, DISPLAY) else WITH_UNITS
        return next((self._box(line, mode, found) for found, value in self._trials(line, mode) if value == item), None)

    def rough(self, tree: Expr, like: Amount, digits: int) -> tuple[Numbers, Amount] | None:
        """The numbers to `digits`, and what they give as printed: for the sides of an equation that was solved."""
        line = self._read(tree)
        mode = next(self._modes(line, like))
        for literals, value in self._trials(line, mode, digits):
            numbers = Numbers(self._box(line, mode, literals), like.unit if mode == DECLARED else like.display)
            return numbers, like._replace(value=from_base(value, like.unit), noise=False)
        return None

    def _read(self, tree: Expr) -> _Line:
        amounts: dict[str, Amount] = {}
        form: list[object] = []
        stack, constants = [tree], False
        while stack:
            op, args, text, _, _ = stack.pop()
            if op == "name":
                amount = amounts[text] = self.amount(text)
                form.append((amount.unit.text, amount.display.text))
            else:
                constants = constants or op == "unit"
                form += (op, text, len(args))
                stack += args
        return _Line(tree, amounts, constants, self._scales.setdefault(tuple(form), {}))

    def _modes(self, line: _Line, result: Amount) -> Iterator[str]:
        for mode, unit in ((DISPLAY, result.display), (DECLARED, result.unit)):
            if _is_bare(unit) and math.isclose(self._scale(line, mode), unit.factor):
                yield mode
        yield WITH_UNITS

    def _scale(self, line: _Line, mode: str) -> float:
        def factor(part: Expr) -> float:
            unit = self._unit_of(part, mode)
            return unit.factor if _is_bare(unit) else 1.0

        if mode not in line.scales:
            line.scales[mode] = scale_of(line.tree, factor)
        return line.scales[mode]

    def _unit_of(self, part: Expr, mode: str) -> Unit:
        if part.op == "unit":
            return self.unit(part.text)
        amount = self.amount(part.text)
        return amount.unit if mode == DECLARED else amount.display

    def _trials(self, line: _Line, mode: str, least: int = 0) -> Iterator[tuple[dict[str, tuple[str, Unit]], Any]]:
        """The operands with more and more digits, and what the formula makes of them, in N and mm."""
        amounts = line.amounts
        first = max(least, min([amount.digits for amount in amounts.values()], default=MOST_DIGITS))
        passes = [amounts]
        if any(amount.noise for amount in amounts.values()):
            passes.append({key: amount._replace(noise=False) for key, amount in amounts.items()})
        for operands in passes:
            for digits in range(first, MOST_DIGITS + 1):
                literals, values = {}, {}
                for key, amount in operands.items():
                    unit = amount.unit if mode == DECLARED else amount.display
                    literal = amount.literal(unit, digits)
                    literals[key], values[key] = (literal, unit), to_base(float(literal), unit)
                try:
                    yield literals, self.value(line.tree, values.__getitem__)
                except (ArithmeticError, ValueError):
                    continue

    def value(self, tree: Expr, value: Callable[[str], Any]) -> Any:
        def leaf(part: Expr) -> Any:
            if part.op == "name":
                return value(part.text)
            return to_base(calculate(part.args[0], leaf) if part.args else 1.0, self.unit(part.text))

        return calculate(tree, leaf)

    def _box(self, line: _Line, mode: str, literals: dict[str, tuple[str, Unit]]) -> Box:
        def number(key: str) -> Box:
            literal, unit = literals[key]
            return with_unit(numeral(literal), "" if mode != WITH_UNITS and _is_bare(unit) else unit.text)

        def unitless(part: Expr) -> Expr:
            if part.op == "unit" and _is_bare(self.unit(part.text)):
                return part.args[0] if part.args else Expr("num", (), "1", 1.0)
            return part

        tree = rewrite(line.tree, unitless) if mode != WITH_UNITS and line.has_units else line.tree
        return layout(tree, number, numeric=True, listed=True)
