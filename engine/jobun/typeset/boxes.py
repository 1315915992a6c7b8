"""The layout tree.

| kind | text | parts |
|---|---|---|
| var, word, num | italic letters; an upright name or unit; digits | |
| text | running text, such as a choice | |
| op, rel | an operator or a relation; a line may break before it | |
| sign, comma, space | a prefix or a mark without space around it; a separator; a gap | |
| row | | a sequence |
| product | | a number with its power of ten or its unit, which never breaks |
| call | | a function's name and its bracketed arguments |
| frac | | numerator, denominator |
| root | the degree, or nothing | radicand |
| scripts | | base, subscript, superscript, left subscript, left superscript; EMPTY where there is none |
| accent | bar, hat, tilde or dot | base |
| fence | the two brackets | content |
| bracket | one bracket of a fence that was opened up for breaking | EMPTY if it must be tall |
| link | the target's id | content |
"""


class Box:
    """Never changed once made. A plain class, because a sheet makes tens of thousands."""

    __slots__ = ("in_mathml", "in_text", "kind", "parts", "text", "wide")

    def __init__(self, kind: str, text: str = "", parts: tuple["Box", ...] = ()) -> None:
        self.kind = kind
        self.text = text
        self.parts = parts
        # Remembered by the writers, since the same symbols, signs and numbers come again and again.
        self.wide = 0.0
        self.in_mathml = self.in_text = ""

    def __repr__(self) -> str:
        return f"Box({self.kind!r}, {self.text!r}, {self.parts!r})"


EMPTY = Box("row")
SPACE = Box("space")
COMMA = Box("comma", ",")
MINUS = Box("sign", "−")
EQUALS = Box("rel", "=")


def row(*parts: Box) -> Box:
    """A sequence, with rows inside it spliced in."""
    flat: list[Box] = []
    for part in parts:
        if part.kind == "row":
            flat += part.parts
        else:
            flat.append(part)
    return flat[0] if len(flat) == 1 else Box("row", "", tuple(flat)) if flat else EMPTY


def separated(parts: list[Box], separator: Box) -> Box:
    return row(*[box for part in parts for box in (separator, part)][1:])


def fence(content: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (content,))


def scripts(base: Box, sub: Box = EMPTY, sup: Box = EMPTY) -> Box:
    return Box("scripts", "", (base, sub, sup, EMPTY, EMPTY))


def link(target: str, content: Box) -> Box:
    return Box("link", target, (content,))


def grouped(box: Box) -> Box:
    """The box as an operand of a slash: bracketed unless it reads as one thing."""
    return fence(box) if box.kind in ("row", "product", "frac") else box


def is_tall(box: Box) -> bool:
    return box.kind == "frac" or any(map(is_tall, box.parts[:1] if box.kind == "scripts" else box.parts))
