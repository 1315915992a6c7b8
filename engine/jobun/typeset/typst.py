"""Boxes as Typst maths."""

from jobun.typeset.boxes import EMPTY, Box, is_tall

_ACCENTS = {"bar": "overline", "hat": "hat", "tilde": "tilde", "dot": "dot"}
_SIGNS = {"·": 'class("normal", thin ⋅ thin)', "/": "\\/ "}
_TIGHT = {"−": 'class("unary", −)', "×": 'class("normal", ×)', ",": 'class("normal", \\,)'}
_PLACES = ("b", "t", "bl", "tl")


def quoted(text: str) -> str:
    """A Typst string, in which nothing is markup."""
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n").replace("\r", "") + '"'


def typst(box: Box) -> str:
    """What stands between the dollar signs."""
    kind, text, parts = box.kind, box.text, box.parts
    if kind == "num":
        return text
    if kind == "var":
        return text if len(text) == 1 and text.isalpha() else f"italic({quoted(text)})"
    if kind in ("op", "rel"):
        return _SIGNS.get(text, text) if len(text) == 1 else f'class("relation", {quoted(text)})'
    if kind == "sign" and text in _TIGHT:
        return _TIGHT[text]
    if kind in ("word", "text", "sign"):
        return quoted(text) if len(text) > 1 else f"upright({quoted(text)})"
    if kind == "space":
        return "thick"
    if kind == "comma":
        return 'class("normal", \\,) thick'
    if kind == "frac":
        return f"display(frac({typst(parts[0])}, {typst(parts[1])}))"
    if kind == "root":
        return f"root({text}, {typst(parts[0])})" if text else f"sqrt({typst(parts[0])})"
    if kind == "accent":
        return f"{_ACCENTS[text]}({typst(parts[0])})"
    if kind == "bracket":
        return f"stretch(\\{text}, size: #2.1em)" if parts else f"\\{text}"
    if kind == "fence":
        inner = f"\\{text[0]}/**/{typst(parts[0])}/**/\\{text[1]}"
        return f"lr({inner})" if is_tall(parts[0]) or text == "||" else inner
    if kind == "scripts":
        around = (
            f", {place}: {typst(part)}" for place, part in zip(_PLACES, parts[1:], strict=True) if part is not EMPTY
        )
        base = parts[0].parts[0] if parts[0].kind == "link" else parts[0]
        # Typst would merge the scripts of a base that has its own.
        inner = f'class("normal", {typst(base)})' if base.kind == "scripts" else typst(base)
        return f"attach({inner}{''.join(around)})"
    # An empty comment parts two names, where a blank would be printed beside a string.
    return "/**/".join(map(typst, parts)) or '""'
