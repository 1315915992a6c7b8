"""Calculation sheets from a record, and the means to write any other report in the same three formats."""

from collections.abc import Sequence
from typing import Any

from jobun.base.errors import JobunError
from jobun.quantities.units import UnitTable
from jobun.sheet.compose import Drawing, compose
from jobun.sheet.document import Document

FORMS = ("html", "md", "pdf")


def render(
    record: dict[str, Any], form: str, lang: str, units: UnitTable, figures: Sequence[Sequence[Drawing]] = ()
) -> bytes:
    """The sheet of a record. `figures[i]` belongs to its result `i`."""
    return write(compose(record, lang, units, figures), form)


def write(document: Document, form: str) -> bytes:
    if form == "html":
        from jobun.sheet import html

        return html.write(document)
    if form == "md":
        from jobun.sheet import markdown

        return markdown.write(document)
    if form == "pdf":
        from jobun.sheet import pdf

        return pdf.write(document)
    raise JobunError(f"a sheet cannot be written as {form}. Use one of: {', '.join(FORMS)}.")
