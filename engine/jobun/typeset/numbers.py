"""Numbers rounded for print. Every digit that is printed is significant.

A rounded number is a Python literal, such as `0.4490` or `-666.2e6`; `layout.numeral` sets it in type.
"""

from functools import lru_cache

MOST_DIGITS = 17
_NOISE = 1e-14  # what a change of units leaves in the last bits


@lru_cache(maxsize=8192)
def rounded(value: float, digits: int = 4) -> str:
    """`value` to `digits` significant digits, with a power of ten that is a multiple of three.

    Trailing zeros are dropped only if nothing was rounded away. One more digit is given where that avoids the power.
    """
    if value == 0:
        return "0"
    digits = max(1, min(digits, MOST_DIGITS))
    text = f"{value:.{digits - 1}e}"
    mantissa, _, tail = text.partition("e")
    power = int(tail)
    exact = digits < 15 and abs(float(text) - value) <= _NOISE * abs(value)
    if -4 <= power < 6 and (exact or power < digits or power == digits < 5):
        text, suffix = f"{value:.{max(digits - 1 - power, 0)}f}", ""
    else:
        shift = power % 3
        if shift >= digits and not exact:
            shift = 0
        figures = mantissa.lstrip("-").replace(".", "").ljust(shift + 1, "0")
        text = f"{'-' if value < 0 else ''}{figures[: shift + 1]}.{figures[shift + 1 :]}".rstrip(".")
        suffix = f"e{power - shift}" if power != shift else ""
    if exact and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text + suffix


@lru_cache(maxsize=1024)
def half_step(literal: str) -> float:
    """Half a unit of the literal's last digit."""
    mantissa, _, power = literal.partition("e")
    return 0.5 * float(f"1e{int(power or 0) - len(mantissa.partition('.')[2])}")


def digits_of(value: float, least: int = 4, most: int = 10) -> int:
    """The digits that print a typed value in full; `least` if it has no short form, as 1/3 has none."""
    figures = len(f"{abs(value):.13e}".partition("e")[0].replace(".", "").rstrip("0"))
    return max(figures, least) if figures <= most else least


def ratio_text(ratio: float, ok: bool, decimals: int = 3) -> str:
    """A check's ratio, with as many decimals as it takes to show on which side of 1 it lies."""
    if ratio == 1 or (ok and ratio > 1):
        return "1"
    if abs(ratio) >= 1e5:
        return rounded(ratio)
    while float(text := f"{ratio:.{decimals}f}") == 1:
        decimals += 1
    return text.lstrip("-") if float(text) == 0 else text
