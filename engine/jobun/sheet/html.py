"""A document as one HTML file that needs no script and no network."""

import os
from collections.abc import Iterable
from functools import lru_cache

from jobun.sheet.document import (
    Block,
    Bullets,
    Content,
    Document,
    Entry,
    Heading,
    Inline,
    Paragraph,
    Span,
    Step,
    Table,
    Values,
    runs_on,
    text_of,
    visible,
)
from jobun.typeset.boxes import Box
from jobun.typeset.breaks import pieces, text_width, width
from jobun.typeset.mathml import escape as escape
from jobun.typeset.mathml import math_css, mathml

_UNBROKEN = 17  # em; a formula up to this wide fits a phone as it is
_WIDEST = 33  # em; what cannot break is shrunk to fit a phone, so wider parts are opened up
_MANY_COLUMNS = 4  # a table with more is stacked on a phone
_LONGEST_NUMBER = 24  # a longer cell is text, which may wrap
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data:"


def write(document: Document) -> bytes:
    kind = f'<p class="kind">{_text(document.kind)}</p>' if document.kind else ""
    footer = f"<footer>{_text(document.footer)}</footer>" if document.footer else ""
    body = f"<header>{kind}<h1>{_text(document.title)}</h1></header>\n{blocks(document.blocks)}\n{footer}"
    return page(document.title, document.lang, body).encode("utf-8", "replace")


def page(title: str, lang: str, body: str) -> str:
    """The shell around `body`, which is HTML."""
    return (
        f'<!DOCTYPE html>\n<html lang="{escape(lang)}"><head><meta charset="utf-8">\n'
        f'<meta name="viewport" content="width=device-width,initial-scale=1">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        f'<title>{_text(title)}</title><link rel="icon" href="data:,">\n<style>\n{css()}</style></head>\n'
        f'<body class="sheet">\n{body}\n</body></html>\n'
    )


def css() -> str:
    """The rules for whatever stands inside an element of the class `sheet`."""
    with open(os.path.join(os.path.dirname(__file__), "sheet.css"), encoding="utf-8") as file:
        return math_css() + file.read()


def blocks(parts: Iterable[Block]) -> str:
    return "\n".join(map(_block, parts))


def content(parts: Content) -> str:
    if isinstance(parts, str):
        return _text(parts)
    return "".join(
        [
            _formula(parts, at, part)
            if isinstance(part, Box)
            else _text(part)
            if isinstance(part, str)
            else _span(part)
            for at, part in enumerate(parts)
        ]
    )


@lru_cache(maxsize=2048)
def _text(text: str) -> str:
    return escape(visible(text))


def _span(span: Span) -> str:
    tag, href = ("a", f' href="#{escape(span.target)}"') if span.target else ("span", "")
    return f"<{tag}{href}{_attributes(span.style, span.id)}>{_text(span.text)}</{tag}>"


def _formula(line: list[Inline], at: int, box: Box) -> str:
    if width(box) <= _UNBROKEN:
        return f'<span class="m">{mathml(box)}</span>'
    found = ""
    for piece in pieces(box, _WIDEST):
        wide = width(piece)
        found += f'<span class="m"{f" style=--em:{wide:.0f}" if wide > _UNBROKEN else ""}>{mathml(piece)}</span>'
    return f'<span class="long"{" style=display:contents" * runs_on(line, at)}>{found}</span>'


def _attributes(style: str = "", id: str = "", data: Iterable[tuple[str, str]] = ()) -> str:
    found = (f' class="{style.strip()}"' if style else "") + (f' id="{escape(id)}"' if id else "")
    for name, value in data:
        found += f' data-{name}="{_text(value)}"'
    return found


def _block(block: Block) -> str:
    if isinstance(block, Step):
        return _step(block)
    if isinstance(block, Heading):
        tag = f"h{min(block.level + 1, 6)}"
        return f"<{tag}{_attributes('new-page' * block.new_page, block.id)}>{_text(block.text)}</{tag}>"
    if isinstance(block, Paragraph):
        style = block.style if block.style in ("", "quiet") else f"banner {block.style}"
        return f"<p{_attributes(style)}>{content(block.content)}</p>"
    if isinstance(block, Bullets):
        return f"<ul>{''.join(f'<li>{content(item)}</li>' for item in block.items)}</ul>"
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Values):
        return f'<div class="values">\n{"".join(map(_entry, block.entries))}</div>'
    figures = (f"<figure>{svg}<figcaption>{_text(caption)}</figcaption></figure>" for caption, svg in block.drawings)
    return f'<div class="figures">{"".join(figures)}</div>'


def _entry(entry: Entry) -> str:
    remark = f"<small>{content(entry.remark)}</small>" if entry.remark else ""
    return (
        f"<div{_attributes('', entry.id, entry.data)}><span>{content(entry.label)}</span>"
        f"<span>{content(entry.content)}</span>{remark}</div>\n"
    )


def _step(step: Step) -> str:
    lines = "".join(
        f"<div{_attributes('aside' if line.aside else 'line', line.id, line.data)}>{content(line.content)}</div>"
        for line in step.lines
    )
    items = ""
    if step.items:
        widest = max(text_width(text_of(item.label) + text_of(item.content)) for item in step.items) + 3
        items = f'<div class="items" style="--em:{widest:.0f}">\n{"".join(map(_entry, step.items))}</div>'
    return (
        f'<div{_attributes(f"step {step.style}", step.id, step.data)}><div class="what">{content(step.title)}</div>'
        f'<div class="work">{lines}</div><div class="ref">{content(step.reference)}</div>{items}</div>'
    )


def _table(table: Table) -> str:
    many = len(table.align) > _MANY_COLUMNS and bool(table.head)
    labels = [f' data-label="{_text(text_of(cell))}"' for cell in table.head] if many else [""] * len(table.align)
    caption = f"<caption>{content(table.caption)}</caption>" if table.caption else ""
    heads = (f'<th class="{side}">{content(cell)}</th>' for side, cell in zip(table.align, table.head, strict=False))
    head = f"<thead><tr>{''.join(heads)}</tr></thead>" if table.head else ""
    rows = "".join(f"<tr>{''.join(map(_cell, cells, table.align, labels))}</tr>\n" for cells in table.rows)
    style = "many" if many else "" if head else "fields"
    return f"<table{_attributes(style)}>{caption}{head}<tbody>\n{rows}</tbody></table>"


def _cell(cell: Content, side: str, label: str) -> str:
    if side == "r" and len(text_of(cell)) > _LONGEST_NUMBER:
        side = "l"
    return f'<td class="{side}"{label}>{content(cell)}</td>'
