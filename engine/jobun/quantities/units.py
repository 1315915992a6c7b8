"""Unit texts to exact factors and dimensions, from a table that pint has filled. Values are held in N and mm."""

import math
import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple, cast

from jobun.base.errors import shorten

Dimension = tuple[float, float, float, float]
BASES = ("N", "mm", "s", "K")
PURE: Dimension = (0, 0, 0, 0)
FORCE: Dimension = (1, 0, 0, 0)
LENGTH: Dimension = (0, 1, 0, 0)
MASS: Dimension = (1, -1, 2, 0)

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWER = str.maketrans(_RAISED, "0123456789-+")
_RAISE = str.maketrans("0123456789-+", _RAISED)
_SIGNS = str.maketrans(dict.fromkeys("−ー‐‑‒–—―▲", "-") | dict.fromkeys("·・⋅∙•×✕✖∗", "*") | {"∕": "/", "\u200b": ""})
_POWER = r"-?\d{1,2}(?:\.\d+)?"
_FACTOR = re.compile(rf"([^\W\d_]+(?:_[^\W\d_]+)*|[%°]|1(?=\s*/))(?:\s*\^\s*(\({_POWER}\)|{_POWER})|(-?\d))?\s*")
_JOINT = re.compile(r"\s*([*/.-]?)\s*")


class QuantityError(ValueError):
    """What is wrong with a number or a unit, as a sentence with its remedy."""


class Unit(NamedTuple):
    text: str
    numerator: int  # the factor to N and mm, exactly, so that 0.04 m is 40 mm and not a hair more
    denominator: int
    dimension: Dimension
    pint: str

    @property
    def factor(self) -> float:
        return self.numerator / self.denominator


ONE = Unit("", 1, 1, PURE, "")


def normalise(text: str) -> str:
    """Mend full-width text and signs. Superscripts become powers first, since NFKC would turn 10⁶ into 106."""
    if not text.isascii():
        text = re.sub(f"[{_RAISED}]+", lambda raised: "^" + raised.group().translate(_LOWER), text)
        text = unicodedata.normalize("NFKC", text).translate(_SIGNS)
    return text.replace("**", "^").strip()


def pretty(text: str) -> str:
    """N/mm^2 as N/mm², kN*m as kN·m."""
    text = re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power.group(1).translate(_RAISE), text.replace("**", "^"))
    return text.replace("*", "·")


def _spelled(powers: list[tuple[str, float]]) -> str:
    def raised(atom: str, power: float) -> str:
        return atom if power == 1 else f"{atom}^{power:g}"

    above = "*".join(raised(atom, power) for atom, power in powers if power > 0)
    below = "".join("/" + raised(atom, -power) for atom, power in powers if power < 0)
    return above + below if above else "*".join(raised(atom, power) for atom, power in powers if power)


def describe(dimension: Dimension) -> str:
    """A dimension for a message: `N/mm^2`, or `a pure number`."""
    return _spelled(list(zip(BASES, dimension, strict=True))) or "a pure number"


class UnitTable(NamedTuple):
    atoms: dict[str, Unit]
    spellings: dict[str, str]
    refused: dict[str, str]
    bare: tuple[str, ...]
    display: dict[str, str]

    def parse(self, text: str, learn: Callable[[str], Unit | None] | None = None) -> Unit:
        """Read a unit such as `kN·m` or `N/mm2`. `learn` is asked for a name that the table lacks."""
        if not text:
            return ONE
        if text in self.atoms:
            return self.atoms[text]
        powers: list[tuple[str, float]] = []
        for word, power in _factors(normalise(text)):
            if word != "1":
                *force, last = self._atoms_of(word, learn)
                powers += [(atom, math.copysign(1, power)) for atom in force] + [(last, power)]  # kNm2 is kN·m²
        numerator = denominator = 1
        dimension = [0.0] * len(BASES)
        for atom, power in powers:
            unit = self.atoms[atom]
            if power == int(power):
                above, below = unit.numerator ** abs(int(power)), unit.denominator ** abs(int(power))
            else:
                above, below = math.pow(unit.factor, abs(power)).as_integer_ratio()
            numerator *= above if power > 0 else below
            denominator *= below if power > 0 else above
            dimension = [round(have + power * more, 9) for have, more in zip(dimension, unit.dimension, strict=True)]
        if abs(numerator.bit_length() - denominator.bit_length()) > 300:
            raise QuantityError(f"the unit {shorten(text)} is too large or too small. Check its powers.")
        in_pint = " * ".join(f"({self.atoms[atom].pint}) ** {power:g}" for atom, power in powers)
        return Unit(_spelled(powers), numerator, denominator, cast(Dimension, tuple(dimension)), in_pint)

    def _atoms_of(self, word: str, learn: Callable[[str], Unit | None] | None) -> list[str]:
        if word in self.refused:
            raise QuantityError(f"the unit {word} {self.refused[word]}.")
        if (atom := self.spellings.get(word, word)) in self.atoms:
            return [atom]
        for cut in range(1, len(word)):
            pair = [self.spellings.get(part, part) for part in (word[:cut], word[cut:])]
            if word != "nm" and [self.atoms.get(part, ONE).dimension for part in pair] == [FORCE, LENGTH]:
                return pair
        if learn and (unit := learn(word)):
            self.atoms[word] = unit
            return [word]
        raise QuantityError(f"the unit {shorten(word)} is not known. Write one such as mm, m, kN, kN·m or N/mm2.")


def _factors(text: str) -> list[tuple[str, float]]:
    """Each word of a unit with its power."""
    found: list[tuple[str, float]] = []
    unreadable = QuantityError(f"the unit {shorten(text)} cannot be read. Write it like kN·m or N/mm2.")
    at, sign, bracket = 0, 1, 0
    while at < len(text):
        if text[at] == "(" and not bracket:
            at, bracket = at + 1, sign
        factor = _FACTOR.match(text, at)
        if not factor or len(found) > 12:
            raise unreadable
        found.append((factor.group(1), sign * float((factor[2] or factor[3] or "1").strip("()"))))
        at = factor.end()
        if bracket and text[at : at + 1] == ")":
            at, bracket = at + 1, 0
        joint = _JOINT.match(text, at)
        assert joint
        sign = (bracket or 1) * (-1 if joint.group(1) == "/" else 1)
        at = joint.end()
        if joint.group(1) and at == len(text):
            raise unreadable
    if bracket:
        raise unreadable
    return found
