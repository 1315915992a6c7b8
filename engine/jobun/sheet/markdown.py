"""A document as Markdown with pipe tables and LaTeX between dollar signs."""

import binascii
import re
from collections.abc import Sequence

from jobun.sheet.document import (
    Block,
    Bullets,
    Content,
    Document,
    Heading,
    Paragraph,
    Step,
    Table,
    Values,
    inlines,
    visible,
)
from jobun.typeset.boxes import Box, row
from jobun.typeset.breaks import pieces, width
from jobun.typeset.latex import latex

_WIDEST = 34  # em
_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# Also what would start a list or a rule, and the colon, dot and at sign that make a bare address a link.
_MARKUP = re.compile(r"[\\`*_\[\]<>&|$#~{}@]|^[-+]|:(?=//)|(?<=www)\.")
_NUMBERED = re.compile(r"^(\d+)([.)])(?=\s|$)")


def write(document: Document) -> bytes:
    parts = [f"# {escape(document.title)}", escape(document.kind), *map(_block, document.blocks)]
    if document.footer:
        parts += ["---", escape(document.footer)]
    return ("\n\n".join(filter(None, parts)) + "\n").encode("utf-8", "replace")


def escape(text: str) -> str:
    """Text that stays text, also in a table's cell."""
    text = visible(text)
    bare = text.lstrip(" ")
    safe = _NUMBERED.sub(r"\1\\\2", _MARKUP.sub(lambda mark: _ENTITIES.get(mark[0], "\\" + mark[0]), bare))
    return safe if bare == text else " " + safe


def content(parts: Content) -> str:
    found: list[str] = []
    formula: list[Box] = []
    for part in [*inlines(parts), ""]:
        if isinstance(part, Box):
            formula.append(part)
            continue
        if formula:
            found.append(f" {_formula(row(*formula))} ")
            formula = []
        text = escape(part if isinstance(part, str) else part.text)
        loud = not isinstance(part, str) and part.style not in ("", "quiet") and text.strip()
        found.append(f" **{text.strip()}** " if loud else text)
    return re.sub(" {2,}", " ", "".join(found)).strip()


def _formula(box: Box) -> str:
    """Several formulas in a row if it is long, since a viewer breaks lines only between them."""
    runs: list[list[Box]] = [[]]
    for piece in pieces(box, _WIDEST):
        if runs[-1] and sum(map(width, [*runs[-1], piece])) > _WIDEST:
            runs.append([])
        runs[-1].append(piece)
    texts = (visible(("{}" if at else "") + latex(row(*run))).strip().removesuffix("\\") for at, run in enumerate(runs))
    return " ".join(f"${text}$" for text in texts if text)


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        return f"{'#' * min(block.level + 1, 6)} {escape(block.text)}"
    if isinstance(block, Paragraph):
        return ("" if block.style in ("", "quiet") else "> ") + content(block.content)
    if isinstance(block, Bullets):
        return "\n".join(f"- {content(item)}" for item in block.items)
    if isinstance(block, Table):
        return f"{content(block.caption)}\n\n{_table(block.head, block.rows, block.align)}".lstrip()
    if isinstance(block, Values):
        return _table((), [(entry.label, entry.content, entry.remark) for entry in block.entries], "lll")
    if isinstance(block, Step):
        reference = ", ".join(content([part]) for part in inlines(block.reference) if part)
        head = content(block.title) + (f" — {reference}" if reference else "")
        lines = [content(line.content) for line in block.lines]
        lines += [f"{content(item.label)} {content(item.content)}" for item in block.items]
        return head + "\n\n" + "\n".join(f"- {line}" for line in lines)
    return "\n\n".join(
        f"![{escape(caption)}](data:image/svg+xml;base64,{binascii.b2a_base64(svg.encode(), newline=False).decode()})"
        f"\n\n{escape(caption)}"
        for caption, svg in block.drawings
    )


def _table(head: Sequence[Content], rows: Sequence[Sequence[Content]], align: str) -> str:
    lines = [
        [content(cell) for cell in head or [""] * len(align)],
        ["--:" if side == "r" else "---" for side in align],
        *([content(cell) for cell in cells] for cells in rows),
    ]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)
