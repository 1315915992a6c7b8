"""Pages as plain text."""

from collections.abc import Iterable

from jobun.sheet.document import Block, Bullets, Heading, Paragraph, Table, text_of, visible
from jobun.summary import aligned


def as_text(blocks: Iterable[Block]) -> str:
    parts = []
    for block in blocks:
        if isinstance(block, Heading):
            parts.append(visible(block.text))
        elif isinstance(block, Paragraph):
            parts.append("  " + visible(text_of(block.content)))
        elif isinstance(block, Bullets):
            parts.append("\n".join(f"  - {visible(text_of(item))}" for item in block.items))
        elif isinstance(block, Table):
            rows = [[visible(text_of(cell)) for cell in cells] for cells in (block.head, *block.rows)]
            # A long cell, such as a list of choices, goes on a line of its own so that the columns stay narrow.
            lines = aligned(
                [
                    [cell if len(cell) <= 60 or at == len(row) - 1 else "↓" for at, cell in enumerate(row)]
                    for row in rows
                ]
            )
            long = [[f"      {cell}" for cell in row[:-1] if len(cell) > 60] for row in rows]
            parts.append("\n".join(line for first, rest in zip(lines, long, strict=True) for line in (first, *rest)))
    return "\n\n".join(parts) + "\n"
