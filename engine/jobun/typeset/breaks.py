"""Where a long formula may break. Neither MathML nor Typst breaks inside a fraction, a root or brackets."""

from jobun.typeset.boxes import EMPTY, Box, fence, grouped, is_tall, row, scripts

_WIDTHS = {"op": 1.2, "rel": 1.4, "comma": 0.5, "space": 0.25, "bracket": 0.5}
_AROUND = {"fence": 0.95, "root": 1.0}
_WHOLE_TERM = 16  # em; a product up to this wide is not broken, so that lines break at + and − first
_SLASH = Box("op", "/")


def text_width(text: str) -> float:
    """In em, roughly."""
    return 0.54 * len(text) if text.isascii() else sum(1.0 if letter > "⹿" else 0.6 for letter in text)


def width(box: Box) -> float:
    """In em, roughly."""
    if not box.wide:
        box.wide = _measured(box)
    return box.wide


def _measured(box: Box) -> float:
    kind, parts = box.kind, box.parts
    if kind in _WIDTHS:
        return _WIDTHS[kind] if len(box.text) < 2 else text_width(box.text) + 0.6
    if not parts:
        return text_width(box.text)
    if kind == "frac":
        return max(width(parts[0]), width(parts[1])) + 0.3
    if kind == "scripts":
        base, sub, sup, left_sub, left_sup = [0 if part is EMPTY else width(part) for part in parts]
        return base + 0.75 * (max(sub, sup) + max(left_sub, left_sup))
    return sum([part.wide or width(part) for part in parts]) + _AROUND.get(kind, 0)


def pieces(box: Box, widest: float) -> list[Box]:
    """The formula in parts that each start at an operator, none wider than `widest` em if that can be helped.

    A fraction or a root that is too wide is rewritten on one level, with the brackets that this needs.
    """
    found: list[list[Box]] = [[]]
    for part in _opened(box, widest):
        if found[-1] and (part.kind in ("op", "rel") or found[-1][-1].kind == "comma"):
            found.append([])
        found[-1].append(part)
    joined: list[Box] = []
    for piece in (row(*parts) for parts in found):
        factor = piece.kind == "row" and piece.parts[0].kind == "op" and piece.parts[0].text in "·×"
        if joined and factor and width(joined[-1]) + width(piece) <= min(widest, _WHOLE_TERM):
            piece = row(joined.pop(), piece)
        joined.append(piece)
    return joined


def _opened(box: Box, widest: float) -> list[Box]:
    kind, parts = box.kind, box.parts
    if kind == "row":
        found: list[Box] = []
        for at, part in enumerate(parts):
            multiplied = at + 1 < len(parts) and parts[at + 1].text in ("·", "×")
            if part.kind == "frac" and multiplied and width(part) > widest:
                part = fence(part)
            found += _opened(part, widest)
        return found
    if not parts or width(box) <= widest:
        return [box]
    if kind == "frac":
        return [*_opened(grouped(parts[0]), widest), _SLASH, *_opened(grouped(parts[1]), widest)]
    if kind == "root" and box.text:  # a power of 1/3 would have no value for a negative number
        return [Box("sign", "∛"), *_opened(fence(parts[0]), widest - 1)]
    if kind == "root":
        power = row(Box("num", "1"), Box("sign", "/"), Box("num", "2"))
        return _opened(scripts(fence(parts[0]), sup=power), widest)
    if kind == "call":
        return [inner for part in parts for inner in _opened(part, widest - 2)]
    if kind == "fence":
        inner = _opened(parts[0], widest - 1)
        tall = (EMPTY,) if any(map(is_tall, inner)) else ()
        return [Box("bracket", box.text[0], tall), *inner, Box("bracket", box.text[1], tall)]
    if kind == "scripts" and parts[0].kind == "fence":
        *before, last = _opened(parts[0], widest - 2)
        return [*before, Box("scripts", "", (last, *parts[1:]))]
    return [box]
