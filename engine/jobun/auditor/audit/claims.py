"""A claimed figure, and how closely its digits fix it."""

import re
from typing import NamedTuple

from jobun.auditor.output import display_unit
from jobun.base.errors import JobunError, Place, shorten
from jobun.expr.tree import Value
from jobun.model.yaml_text import place_of
from jobun.program import Node
from jobun.quantities.numbers import read_quantity, split_number, unit_for
from jobun.quantities.units import ONE, QuantityError, Unit, UnitTable, normalise
from jobun.values import NUMERIC, broken_rule, read_value

USUAL_DIGITS = 3  # the fewest that a calculation is taken to carry
_EXACT = 1e-9  # a value that lies just between two figures may round to either
_LARGEST = 1e100


class Claim(NamedTuple):
    name: str  # as the case has it
    text: str
    value: Value  # in N and mm
    margin: float  # half its last significant digit
    digits: int
    unit: Unit  # that it was written in
    place: Place

    def window(self) -> tuple[float, float]:
        value = float(self.value)
        reach = self.margin + _EXACT * abs(value)
        return value - reach, value + reach

    def admits(self, value: object) -> bool:
        if isinstance(value, float) and isinstance(self.value, float):
            low, high = self.window()
            return low <= value <= high
        return value == self.value


def read_claim(name: str, text: str, node: Node, units: UnitTable) -> Claim:
    symbol, place = node.symbol, place_of(name)
    try:
        if node.role == "value" and symbol.kind not in NUMERIC:
            return Claim(str(name), str(text), read_value(text, symbol, units), 0.0, 0, ONE, place)
        wanted = symbol.unit if node.role == "value" else ONE
        value, number = read_quantity(text, wanted, units), split_number(text)
        unit = (
            unit_for(number.rest, wanted, units) if number.rest else display_unit(node, units) if not value else wanted
        )
        if (value and not 1 / _LARGEST < abs(value) < _LARGEST) or number.step > _LARGEST:
            raise QuantityError(f"{shorten(text)} is too large or too small. Check its power of ten.")
        if symbol.kind in ("list", "item") and (rule := broken_rule(value, symbol._replace(kind="list"))):
            raise QuantityError(f"{shorten(text)} cannot count items. It must be {rule}.")
    except QuantityError as error:
        raise JobunError(f"the claim for {shorten(name)}: {error}", place, names=[str(name)]) from None
    step, digits = _last_digit(text)
    exact = node.role == "value" and symbol.kind != "number"
    return Claim(str(name), str(text), value, 0.0 if exact else step * unit.factor / 2, digits, unit, place)


def _last_digit(text: str) -> tuple[float, int]:
    """The value of the last significant digit, and the number of such digits.

    Zeros that end a whole number only hold places, beyond the third digit: 7110 is 7.11e3, and 4000 is 4.00e3.
    A bare 0 or 1 says "nothing" or "all", and is read as 0.00 or 1.00.
    """
    number = split_number(text)
    if not number.step:  # a fraction
        return 0.0, 15
    figures = str(round(abs(number.numerator) / number.denominator / number.step))
    if figures == "0" or (figures == "1" and number.step == 1 and not number.rest):
        return min(number.step, 0.01), USUAL_DIGITS
    has_point = re.match(r"[-+\s]*[0-9, ']*\.", normalise(text))
    digits = len(figures) if has_point else max(len(figures.rstrip("0")), min(len(figures), USUAL_DIGITS))
    return number.step * 10 ** (len(figures) - digits), digits
