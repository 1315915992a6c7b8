"""The small part of TeX in which a symbol's notation is written."""

import re

from jobun.typeset.boxes import EMPTY, SPACE, Box, row

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi chi "
    "psi omega"
)
_SMALL = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
GREEK = {
    **_SMALL,
    **{name.title(): letter.upper() for name, letter in _SMALL.items()},
    "varepsilon": "ε",
    "varphi": "φ",
    "vartheta": "ϑ",
}
ACCENTS = {"bar": "bar", "overline": "bar", "hat": "hat", "widehat": "hat", "tilde": "tilde", "dot": "dot"}
_UPRIGHT = ("mathrm", "text", "textrm", "operatorname")
_MARKS = {"prime": "′", "infty": "∞", "ast": "*", "circ": "°", "pm": "±", "cdot": "·", "sum": "Σ"}
_PUNCTUATION = {**{mark: mark for mark in ",.+*/()|"}, "-": "−"}
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[0-9]+(?:\.[0-9]+)?|.", re.DOTALL)
_LONGEST = 120


def letters(text: str) -> Box:
    """Italic, but for capital Greek and for scripts that have no italic."""
    return Box("var" if all(letter.isascii() or "α" <= letter <= "ϑ" for letter in text) else "word", text)


def read_tex(tex: str) -> Box:
    """The notation, or the text as it stands if it holds anything unknown."""
    if len(tex) <= _LONGEST:
        try:
            box = _sequence([*reversed(_TOKEN.findall(tex.strip().strip("$") + "}"))], upright=False, outermost=True)
            if box is not EMPTY:
                return box
        except (ValueError, IndexError):
            pass
    return Box("text", tex)


def _sequence(tokens: list[str], upright: bool, outermost: bool = False) -> Box:
    """Read up to the closing brace. `tokens` is reversed, so that the next one is popped."""
    parts: list[Box] = []
    left = (EMPTY, EMPTY)
    while tokens[-1] != "}":
        if tokens[-1].isspace() and not upright:
            tokens.pop()
            continue
        base = EMPTY if tokens[-1] in ("_", "^") else _atom(tokens, upright)
        right = _scripts(tokens, upright)
        if base is EMPTY:
            if left != (EMPTY, EMPTY):
                raise ValueError
            left = right
            continue
        if parts and base.kind == parts[-1].kind in ("var", "word") and left == (EMPTY, EMPTY):
            base = Box(base.kind, parts.pop().text + base.text)
        around = (*right, *left)
        parts.append(base if around == (EMPTY,) * 4 else Box("scripts", "", (base, *around)))
        left = (EMPTY, EMPTY)
    tokens.pop()
    if left != (EMPTY, EMPTY) or (outermost and tokens):
        raise ValueError
    return row(*parts)


def _scripts(tokens: list[str], upright: bool) -> tuple[Box, Box]:
    sub = sup = EMPTY
    while tokens[-1] in ("_", "^", "'"):
        mark = tokens.pop()
        if mark == "_":
            sub = row(sub, _atom(tokens, upright))
        else:
            sup = row(sup, Box("sign", "′") if mark == "'" else _atom(tokens, upright))
    return sub, sup


def _atom(tokens: list[str], upright: bool) -> Box:
    while tokens[-1].isspace() and not upright:
        tokens.pop()
    token = tokens.pop()
    command = token[1:] if token.startswith("\\") else ""
    if token == "{":
        return _sequence(tokens, upright)
    if command in ACCENTS or command in _UPRIGHT:
        while tokens[-1].isspace():
            tokens.pop()
        inner = _atom(tokens, upright or command in _UPRIGHT)
        return inner if command in _UPRIGHT else Box("accent", ACCENTS[command], (inner,))
    if command in ("max", "min", "lim"):
        return Box("word", command)
    if command == "ell":
        return Box("word", "ℓ")
    if command in _MARKS:
        return Box("sign", _MARKS[command])
    if command in (",", ";", " ") or token.isspace():
        return SPACE
    if token in _PUNCTUATION:
        return Box("sign", _PUNCTUATION[token])
    if token[0] in "0123456789":
        return Box("num", token)
    if command in GREEK or token.isalpha():
        letter = GREEK.get(command, token)
        return Box("word", letter) if upright else letters(letter)
    raise ValueError
