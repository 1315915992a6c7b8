"""Boxes as LaTeX, in the part of it that KaTeX and MathJax share."""

import re

from jobun.typeset.boxes import EMPTY, Box, is_tall
from jobun.typeset.tex import GREEK

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISED_RUN = re.compile(f"[{_RAISED}]+")
_LOWERED = str.maketrans(_RAISED, "0123456789-")
_LATIN_LOOKING = dict(zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo", strict=True))
# < > | and * are spelt out because Markdown would take them for tags, table cells and emphasis.
_COMMANDS = (
    "≈approx <lt >gt ≤le ≥ge ≠ne ∈in ∉notin ·cdot ×times ′prime ∞infty ±pm ℓell |vert *ast ⌊lfloor ⌋rfloor "
    "⌈lceil ⌉rceil {lbrace }rbrace [lbrack ]rbrack \\backslash →to ~sim"
)
_SIGNS = {
    **{letter: f"\\{name} " for name, letter in GREEK.items()},
    **_LATIN_LOOKING,
    **{entry[0]: f"\\{entry[1:]} " for entry in _COMMANDS.split()},
    **{letter: letter for letter in _RAISED},
    **{letter: f"\\{letter}" for letter in "#%&_"},
    "∛": "{}^{3}\\surd ",
    "−": "-",
    "°": "{}^{\\circ}",
    "^": "\\wedge ",
    "$": "\\text{＄}",
    "`": "'",
    "\n": " ",
}
_ACCENTS = {"bar": "overline", "hat": "hat", "tilde": "tilde", "dot": "dot"}
_COMPOUND = ("scripts", "row", "product", "word", "link")


def latex(box: Box) -> str:
    kind, text, parts = box.kind, box.text, box.parts
    if kind == "word":
        return _upright(text, "mathrm")
    if kind == "text":
        return _upright(text, "text")
    if kind == "rel" and len(text) > 1:
        return f"\\ {_upright(text, 'text')}\\ "
    if kind == "space":
        return "\\ "
    if kind == "bracket":
        return ("\\bigg" if parts else "") + _signs(text)
    if not parts:
        return _signs(text)
    if kind == "frac":
        return f"\\dfrac{{{latex(parts[0])}}}{{{latex(parts[1])}}}"
    if kind == "root":
        return f"\\sqrt{f'[{text}]' if text else ''}{{{latex(parts[0])}}}"
    if kind == "accent":
        return f"\\{_ACCENTS[text]}{{{latex(parts[0])}}}"
    if kind == "fence":
        left, right = ("\\left", "\\right") if is_tall(parts[0]) else ("", "")
        return f"{left}{_signs(text[0])}{latex(parts[0])}{right}{_signs(text[1])}"
    if kind == "scripts":
        base, sub, sup, left_sub, left_sup = parts
        before = _scripts(left_sub, left_sup)
        inner = f"{{{latex(base)}}}" if base.kind in _COMPOUND else latex(base)
        return (before and "{}" + before) + inner + _scripts(sub, sup)
    return "".join(map(latex, parts))


def _scripts(sub: Box, sup: Box) -> str:
    return "".join(f"{mark}{{{latex(box)}}}" for mark, box in (("_", sub), ("^", sup)) if box is not EMPTY)


def _signs(text: str) -> str:
    return "".join(_SIGNS.get(letter, letter) for letter in text)


def _upright(text: str, command: str) -> str:
    """Runs of ordinary letters go inside the command, and every special sign stands outside it."""
    found, run = "", ""
    for letter in [*text, ""]:
        if letter and letter not in _SIGNS:
            run += letter
            continue
        if run:
            found += f"\\{command if run.isascii() and ' ' not in run else 'text'}{{{run}}}"
        found, run = found + ("{\\cdot}" if letter == "·" else _SIGNS.get(letter, "")), ""
    return _RAISED_RUN.sub(lambda run: "^{" + run[0].translate(_LOWERED) + "}", found)
