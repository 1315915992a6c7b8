"""A typed number, split from its unit and converted exactly."""

import re
from typing import NamedTuple

from jobun.base import limits
from jobun.base.errors import shorten
from jobun.quantities.units import FORCE, MASS, QuantityError, Unit, UnitTable, describe, normalise, pretty

_NUMBER = re.compile(
    r"""(?P<sign>[-+]?)\s*
    (?:10\^\(?(?P<alone>[-+]?[0-9]{1,3})\)?
      |(?P<digits>[1-9][0-9]{0,2}(?P<group>[,\ '])[0-9]{3}(?:(?P=group)[0-9]{3})*(?![0-9])(?:\.[0-9]*)?
                 |[0-9]+\.?[0-9]*|\.[0-9]+)
       (?:[eE](?P<e>[-+]?[0-9]{1,3})|\s*[xX*]\s*10\s*\^\s*\(?(?P<power>[-+]?[0-9]{1,3})\)?|\s*/\s*(?P<over>[0-9]+\.?[0-9]*))?
    )\s*""",
    re.VERBOSE,
)


class Number(NamedTuple):
    numerator: int
    denominator: int
    step: float  # the value of its last written digit; 0 for a fraction
    rest: str  # the unit, if any

    def times(self, unit: Unit) -> float:
        try:
            return self.numerator * unit.numerator / (self.denominator * unit.denominator)
        except OverflowError:
            raise QuantityError("the number is too large. Check its power of ten.") from None


def _decimal(digits: str) -> tuple[int, int]:
    whole, _, decimals = re.sub("[, ']", "", digits).partition(".")
    return int(whole + decimals), -len(decimals)


def split_number(text: str) -> Number:
    """Read the number at the start of `text`."""
    if len(text) > limits.VALUE_LENGTH:
        raise QuantityError(f"the value is longer than the limit of {limits.VALUE_LENGTH} characters. Shorten it.")
    plain = normalise(text)
    found = _NUMBER.match(plain)
    if not found:
        raise QuantityError(f"{shorten(text) or 'an empty value'} is not a number. Write one such as 2500 or 2.5e3.")
    rest = plain[found.end() :]
    if re.match(r"[,、]\s*[0-9]", rest):
        raise QuantityError(
            f"the comma in {shorten(text)} is ambiguous. Use a point for decimals, and commas only between thousands."
        )
    if re.match(r"[-+*^.,_0-9]|[xX]\s*[0-9]", rest) and not re.match(r"1\s*/\s*[^\W\d]", rest):
        raise QuantityError(f"{shorten(text)} is not one number. Write it like 2500, 2.5e3 or 2.5×10^3.")
    numerator, power = _decimal(found["digits"] or "1")
    power += int(found["alone"] or found["e"] or found["power"] or 0)
    denominator, below = _decimal(found["over"] or "1")
    if not denominator:
        raise QuantityError(f"{shorten(text)} divides by zero. Check the fraction.")
    power -= below
    numerator *= (-1 if found["sign"] == "-" else 1) * 10 ** max(power, 0)
    step = 0.0 if found["over"] else float(f"1e{power}")
    return Number(numerator, denominator * 10 ** max(-power, 0), step, "1" + rest if rest[:1] == "/" else rest)


def unit_for(text: str, wanted: Unit, units: UnitTable) -> Unit:
    """Read the unit `text`, which must measure the same thing as `wanted`."""
    if text[:1] + text[-1:] in ("[]", "()"):
        text = text[1:-1]
    unit = units.parse(text)
    if unit.dimension != wanted.dimension:
        usual = pretty(units.display.get(wanted.text, wanted.text))
        if not usual:
            raise QuantityError(f"this is a pure number, but it has the unit {shorten(text)}. Leave the unit out.")
        if (unit.dimension, wanted.dimension) == (MASS, FORCE):
            raise QuantityError(f"{shorten(text)} is a mass, not a force. Write kgf, tf, lbf or {usual}.")
        raise QuantityError(
            f"the unit {shorten(text)} does not fit: it measures {describe(unit.dimension)}. Use one such as {usual}."
        )
    return unit


def read_quantity(text: str, wanted: Unit, units: UnitTable) -> float:
    """The value in N and mm. Only zero may leave out the unit of a quantity that has one."""
    number = split_number(text)
    if not number.rest and wanted.text and number.numerator:
        usual = pretty(units.display.get(wanted.text, wanted.text))
        raise QuantityError(f"{shorten(text)} has no unit. Write it with one, such as {shorten(text)} {usual}.")
    return number.times(unit_for(number.rest, wanted, units)) if number.rest else number.times(wanted)
