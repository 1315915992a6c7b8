"""One typed value of a symbol: a quantity, choice, flag or designation."""

import re
from functools import lru_cache

from jobun.base import limits
from jobun.base.errors import shorten, suggest
from jobun.base.text import say
from jobun.expr.functions import COMPARISONS
from jobun.expr.tree import Value
from jobun.program import Form, Symbol
from jobun.quantities.numbers import read_quantity, split_number
from jobun.quantities.units import QuantityError, UnitTable, normalise, pretty

_FLAGS = dict.fromkeys(("true", "yes", "on", "1", "はい"), True) | dict.fromkeys(
    ("false", "no", "off", "0", "いいえ"), False
)
BOUND_WORDS = {">": "above", ">=": "at least", "<": "below", "<=": "at most"}
NUMERIC = ("number", "integer", "list", "item")


def read_value(text: str, symbol: Symbol, units: UnitTable) -> Value:
    """The value, in N and mm. Raises QuantityError, also for one outside the symbol's range."""
    if symbol.kind == "boolean":
        if (flag := _FLAGS.get(normalise(text).lower())) is None:
            raise QuantityError(f"{shorten(text) or 'an empty value'} is neither true nor false. Write one of them.")
        return flag
    if symbol.choices:
        return read_choice(text, symbol)
    if symbol.kind not in NUMERIC:
        return str(text)
    value = read_quantity(text, symbol.unit, units)
    if rule := broken_rule(value, symbol):
        meaning = f" ({shorten(say(symbol.title))})" if value < 0 and say(symbol.title) != symbol.stem else ""
        raise QuantityError(f"{shorten(text)} is out of range. It must be {rule}{meaning}.")
    return value


def shown_value(value: Value, symbol: Symbol, units: UnitTable) -> str:
    """A value in N and mm, for a message: in the unit that sheets show."""
    if not isinstance(value, float):
        return str(value).lower() if isinstance(value, bool) else value
    return f"{value / units.parse(symbol.display).factor:.6g} {pretty(symbol.display)}".strip()


def broken_rule(value: float, symbol: Symbol) -> str:
    """The part of the symbol's range that the value leaves, in words; empty if none."""
    for sign, bound, text in symbol.bounds:
        if not COMPARISONS[sign](value, bound):
            return f"{BOUND_WORDS[sign]} {text}"
    if symbol.kind != "number" and value != int(value):
        return "a whole number"
    if symbol.kind == "list" and not 0 <= value <= limits.LIST_ITEMS:
        return f"from 0 to {limits.LIST_ITEMS}"
    return ""


def range_of(symbol: Symbol) -> str:
    """What can be typed for it."""
    if symbol.forms:
        return ", ".join(form.pattern for form in symbol.forms)
    if symbol.kind == "boolean":
        return "true, false"
    return ", ".join(
        symbol.choices or (f"{sign.replace('<=', '≤').replace('>=', '≥')} {text}" for sign, _, text in symbol.bounds)
    )


def read_choice(text: str, symbol: Symbol) -> str:
    """The choice, by its word or its title, in any width and, where that is not ambiguous, any case."""
    choices = symbol.choices or {}
    if text in choices:
        return str(text)

    def loose(words: str) -> str:
        return re.sub(r"[\s_-]+", "-", normalise(words).lower())

    def lead(title: str) -> str:
        """Without the remark that follows a comma, or in Japanese a space."""
        return loose(re.split(r"[,(（]|(?<=[^\x00-\u2fff]) ", title)[0]) or title

    for alike in (
        [word for word in choices if normalise(word) == normalise(text)],
        [word for word in choices if loose(word) == loose(text)],
        [word for word, title in choices.items() if loose(text) in map(loose, title.values())],
        [word for word, title in choices.items() if loose(text) in map(lead, title.values())],
    ):
        if len(alike) == 1:
            return alike[0]
    raise QuantityError(
        f"{shorten(text) or 'an empty value'} is not one of its choices.{suggest(text, choices, most=30)}"
    )


@lru_cache(maxsize=256)
def prefix_key(prefix: str) -> str:
    return normalise(prefix).lower().translate(str.maketrans("ø⌀∅ф◻☐口ロ◯〇", "φφφφ□□□□○○"))


def read_designation(text: str, symbol: Symbol) -> dict[str, Value]:
    """The nodes that a designation gives, with their values."""
    plain = re.sub(r"^([0-9.]+)([^0-9.xX*\s]+)", r"\2\1", normalise(text[: limits.VALUE_LENGTH + 1]))  # 267.4φ×6.6
    found = re.fullmatch(r"([^0-9]*?)[\s-]*([0-9].*?)\s*(?:mm)?", plain)
    forms = [form for form in symbol.forms if found and prefix_key(found[1]) in map(prefix_key, form.prefixes)]
    numbers = re.split(r"\s*[xX*х]\s*", found[2]) if found else []
    if len(text) <= limits.VALUE_LENGTH and all(re.fullmatch(r"[0-9]+(\.[0-9]+)?", number) for number in numbers):
        for form in forms:
            if form.required <= len(numbers) <= len(form.numbers):
                values = (split_number(number).times(form.unit) for number in numbers)
                return dict(form.sets) | dict(zip(form.numbers, values, strict=False))
    raise QuantityError(
        f"{shorten(text) or 'an empty value'} cannot be read. Write {_patterns(forms or [*symbol.forms])}."
    )


def _patterns(forms: list[Form]) -> str:
    unit = f", in {pretty(forms[0].unit.text)}" if forms and forms[0].unit.text else ""
    return " or ".join(form.pattern for form in forms) + unit
