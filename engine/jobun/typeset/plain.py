"""Boxes as one line of Unicode text."""

from jobun.typeset.boxes import EMPTY, Box, grouped

_RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_ACCENTS = {"bar": "\u0304", "hat": "\u0302", "tilde": "\u0303", "dot": "\u0307"}


def plain(box: Box) -> str:
    if not box.in_text:
        box.in_text = _written(box)
    return box.in_text


def _written(box: Box) -> str:
    kind, parts = box.kind, box.parts
    if kind in ("op", "rel"):
        return box.text if box.text in "·/" else f" {box.text} "
    if kind in ("comma", "space"):
        return box.text + " "
    if kind == "bracket" or not parts:
        return box.text
    if kind == "frac":
        return f"{plain(grouped(parts[0]))}/{plain(grouped(parts[1]))}"
    if kind == "root":
        return f"{'∛' if box.text else '√'}({plain(parts[0])})"
    if kind == "fence":
        return box.text[0] + plain(parts[0]) + box.text[1]
    if kind == "accent":
        return plain(parts[0]) + _ACCENTS[box.text]
    if kind == "scripts":
        base, sub, sup, left_sub, left_sup = parts
        return (
            _raised(left_sup)
            + plain(left_sub)
            + plain(base)
            + ("" if sub is EMPTY else "_" + plain(sub))
            + _raised(sup)
        )
    texts = [part.in_text or plain(part) for part in parts]
    for at, part in enumerate(parts[:-1]):
        if part.kind == "frac" and parts[at + 1].text in ("·", "×"):  # a/b·c is true, but is often misread
            texts[at] = f"({texts[at]})"
    return "".join(texts)


def _raised(box: Box) -> str:
    text = plain(box)
    if not text.strip("′*"):
        return text
    if text.removeprefix("−").isdecimal():
        return text.translate(_RAISED)
    return f"^{text}" if box.kind in ("num", "var") else f"^({text})"
