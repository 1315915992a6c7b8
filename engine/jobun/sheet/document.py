"""A report in no particular format. `html`, `markdown` and `pdf` write it out. Every `str` in it is plain text."""

from collections.abc import Sequence
from typing import NamedTuple

from jobun.typeset.boxes import Box
from jobun.typeset.plain import plain

GAP = "\u2003"
_WIDE_SPACES = GAP + "\u3000"


class Span(NamedTuple):
    text: str
    style: str = ""  # strong, quiet, ok, ng or warn
    target: str = ""  # the id that it links to
    id: str = ""


Inline = str | Box | Span
Content = str | list[Inline]  # a line may break between two boxes, and by preference does so there


class Heading(NamedTuple):
    level: int  # from 1; the document's title is not a heading
    text: str
    id: str = ""
    new_page: bool = False


class Paragraph(NamedTuple):
    content: Content
    style: str = ""  # quiet, or one of the banners ok, ng and warn


class Bullets(NamedTuple):
    items: Sequence[Content]


class Table(NamedTuple):
    head: Sequence[Content]  # empty for a table whose first column names its rows
    rows: Sequence[Sequence[Content]]
    align: str  # a letter for each column: l left, r right, w left and taking the spare width
    caption: Content = ""


class Entry(NamedTuple):
    """A value, or one item's line of a repeated step."""

    label: Content
    content: Content
    remark: Content = ""
    id: str = ""
    data: tuple[tuple[str, str], ...] = ()  # HTML data attributes


class Values(NamedTuple):
    entries: Sequence[Entry]


class Line(NamedTuple):
    content: list[Inline]
    aside: bool = False  # a condition or a remark, set smaller
    id: str = ""
    data: tuple[tuple[str, str], ...] = ()


class Step(NamedTuple):
    title: Content
    lines: Sequence[Line]
    reference: Content = ""
    id: str = ""
    data: tuple[tuple[str, str], ...] = ()
    items: Sequence[Entry] = ()
    style: str = ""  # check, ng or warn


class Pictures(NamedTuple):
    drawings: Sequence[tuple[str, str]]  # caption, SVG


Block = Heading | Paragraph | Bullets | Table | Values | Step | Pictures


class Document(NamedTuple):
    title: str
    lang: str
    blocks: Sequence[Block]
    kind: str = ""  # above the title, and in the running header
    footer: str = ""


def inlines(content: Content) -> list[Inline]:
    return [content] if isinstance(content, str) else content


def runs_on(parts: list[Inline], at: int) -> bool:
    """Whether text follows the part. A formula that wraps must then flow, or the text would stand beside its middle."""
    return at + 1 < len(parts) and not isinstance(parts[at + 1], Box)


def text_of(content: Content) -> str:
    return "".join(
        part if isinstance(part, str) else plain(part) if isinstance(part, Box) else part.text
        for part in inlines(content)
    )


def visible(text: str) -> str:
    """One line, with a code in place of each control character, which could hide or reorder the text around it."""
    if text.isprintable():
        return text
    return "".join(
        letter if letter.isprintable() or letter in _WIDE_SPACES else " " if letter.isspace() else code(letter)
        for letter in text
    )


def code(letter: str) -> str:
    return f"[U+{ord(letter):04X}]"
