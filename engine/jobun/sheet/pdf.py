"""A document as an A4 PDF, through Typst. Text reaches Typst only inside strings, where nothing is markup."""

import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from unicodedata import normalize

import typst as compiler

from jobun.sheet.document import (
    Block,
    Bullets,
    Content,
    Document,
    Entry,
    Heading,
    Paragraph,
    Span,
    Step,
    Table,
    Values,
    inlines,
    runs_on,
    text_of,
    visible,
)
from jobun.sheet.glyphs import japanese_font, printable
from jobun.typeset.boxes import Box
from jobun.typeset.breaks import pieces, text_width, width
from jobun.typeset.typst import quoted, typst

_WIDEST = 31  # em, of the 36 in a step's middle column
_UNBROKEN_STEP = 400  # em; a longer step may run on to the next page
_WIDE_CELL = 14  # em; a column with a wider cell shares the spare width, and wraps
_PAGE = 70  # em, in the type of items and tables
_SCRIPTS = re.compile("([⁰ⁱ¹²³⁴-ⁿʰ-ʸˡ-ˣᴬ-ᵡᶜᶠᶻ]+)|([₀-ₜᵢ-ᵪ]+)")
_LONGEST_WORD = 24
_HEADER = 44  # em


def write(document: Document) -> bytes:
    return compiler.compile(source(document).encode(), font_paths=fonts(), format="pdf", pdf_tags=False)


def fonts() -> compiler.Fonts:
    """Never the system's, which are slow to scan and would make the result differ between machines."""
    return compiler.Fonts(include_system_fonts=False, font_paths=[str(japanese_font().parent)])


def source(document: Document) -> str:
    running = visible(document.title)
    while text_width(running) > _HEADER:
        running = running[: min(len(running), 2 * _HEADER) - 2] + "…"
    settings = (document.title, running, document.kind, document.footer, document.lang)
    body = "\n".join(map(_block, document.blocks))
    template = Path(__file__).with_name("sheet.typ").read_text(encoding="utf-8")
    return printable(f"{template}\n#show: sheet.with({', '.join(map(_text, settings))})\n#{{\n{body}\n}}\n")


def _text(text: str) -> str:
    """A string in which a very long word can break, so that it stays on the page."""
    text = printable(visible(text))
    if len(text) > _LONGEST_WORD:
        text = " ".join(map(_breakable, text.split(" ")))
    return quoted(text)


def _breakable(word: str) -> str:
    if len(word) <= _LONGEST_WORD:
        return word
    runs = ("".join(run) for _, run in groupby(word, lambda letter: letter < "⺀"))
    return "".join("\u200b".join(run) if len(run) > _LONGEST_WORD and run[0] < "⺀" else run for run in runs)


def _content(parts: Content) -> str:
    shown = [part for part in inlines(parts) if isinstance(part, Box) or text_of([part])]
    found = [_inline(part, runs_on(shown, at)) for at, part in enumerate(shown)]
    return found[0] if len(found) == 1 else f"{{{'; '.join(found)}}}" if found else '""'


def _inline(part: str | Box | Span, followed: bool = False) -> str:
    if isinstance(part, str):
        return _styled("text", part)
    if isinstance(part, Span):
        return _styled(part.style or "text", part.text)
    if width(part) <= _WIDEST:
        return f"box(${_maths(part)}$)"
    together = "long" if width(part) < _UNBROKEN_STEP / 2 and not followed else "flowing"
    return f"{together}({_array(f'${_maths(piece)}$' for piece in pieces(part, _WIDEST))})"


def _styled(style: str, text: str) -> str:
    """The Japanese font has few raised and lowered characters, so all are set as scripts."""
    runs = _SCRIPTS.split(text)
    if len(runs) == 1:
        return f"{style}({_text(text)})"
    parts = (
        f"{('', 'raised', 'lowered')[at % 3]}({_text(normalize('NFKC', run) if at % 3 else run)})"
        for at, run in enumerate(runs)
        if run
    )
    return f"{style}({{{'; '.join(parts)}}})"


def _maths(box: Box) -> str:
    first = box.parts[0] if box.kind == "row" and box.parts else box
    # The empty string is a left operand, so that a leading operator is spaced as one.
    return ('""/**/' if first.kind in ("op", "rel") else "") + visible(typst(box))


def _array(items: Iterable[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"


def _block(block: Block) -> str:
    if isinstance(block, Step):
        return _step(block)
    if isinstance(block, Heading):
        return f"{'pagebreak(weak: true); ' * block.new_page}heading(level: {block.level}, {_text(block.text)})"
    if isinstance(block, Paragraph):
        if block.style in ("", "quiet"):
            return f"block(above: 6pt, {block.style or 'text'}({_content(block.content)}))"
        return f"banner({quoted(block.style)}, {_content(block.content)})"
    if isinstance(block, Bullets):
        return f"list(..{_array(map(_content, block.items))})"
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Values):
        return _values(block)
    return f"pictures({_array(_array((_text(caption), quoted(svg))) for caption, svg in block.drawings)})"


def _table(table: Table) -> str:
    if "w" in table.align:
        columns = zip(*filter(None, (table.head, *table.rows)), strict=True)
        widest = [max(text_width(text_of(cell)) for cell in column) for column in columns]
        sizes = [
            "2fr" if side == "w" else "1fr" if em > _WIDE_CELL else "auto"
            for side, em in zip(table.align, widest, strict=False)
        ]
    else:
        sizes = ["auto", *["85pt" if len(table.align) < 6 else "1fr"] * (len(table.align) - 1)]
    cells = _array(_content(cell) for cells in table.rows for cell in cells)
    caption = _content(table.caption) if table.caption else "none"
    return f"listing({quoted(table.align)}, {_array(sizes)}, {caption}, {_array(map(_content, table.head))}, {cells})"


def _entry_width(entry: Entry) -> float:
    return text_width(text_of(entry.label) + text_of(entry.content))


def _values(block: Values) -> str:
    remarks = any(entry.remark for entry in block.entries)
    widest = max(
        (text_width(text_of(entry.content)) + max(0, text_width(text_of(entry.remark)) - 9) for entry in block.entries),
        default=0,
    )
    cells = (
        _content(part) for entry in block.entries for part in (entry.label, entry.content, entry.remark)[: 2 + remarks]
    )
    return f"values({1 + (widest < 19)}, {'auto' if widest < 40 else '1fr'}, {str(remarks).lower()}, {_array(cells)})"


def _step(step: Step) -> str:
    lines = _array(f"{'aside' if line.aside else 'working'}({_content(line.content)})" for line in step.lines)
    reference = _array(_inline(part) for part in inlines(step.reference) if part)
    length = sum(len(text_of(line.content)) for line in step.lines) + 4 * len(text_of(step.title))
    flags = f"{bool(step.items)}, {length > _UNBROKEN_STEP}".lower()
    found = f"step({quoted(step.style)}, {_content(step.title)}, {lines}, {reference}, {flags})"
    if step.items:
        columns = max(1, min(8, int(_PAGE / (max(map(_entry_width, step.items)) + 1))))
        cells = _array(_content(part) for item in step.items for part in (item.label, item.content))
        found += f"\nitems({columns}, {cells})"
    return found
