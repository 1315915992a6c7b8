"""What the `message` column says. A message names a cause and no row's numbers, so that rows can be filtered by it."""

import re

from jobun.base.errors import JobunError, shorten
from jobun.base.text import say
from jobun.bulk.headings import Column
from jobun.expr.source import source
from jobun.run.stops import OutOfScope
from jobun.values import broken_rule

_ALSO = {"en": "Also out of scope: ", "ja": "適用範囲外の照査もある："}
_NEEDS = {"en": "needs", "ja": "条件"}
_LEFT = {"en": "Empty, so left to the default or the clause: ", "ja": "空欄のため既定値または条文による："}


def beyond_text(stop: OutOfScope, lang: str, fails_too: bool = False) -> str:
    condition = f" ({_NEEDS[lang]} {shorten(source(stop.failed), 120)})" if stop.failed else ""
    return f"{_ALSO[lang] * fails_too}{stop.branch.clause}: {shorten(say(stop.reason, lang), 600)}{condition}"


def empty_at_fault(error: JobunError, empty: list[Column]) -> list[Column]:
    """The empty cells that are missing, or that could have stood in for what is."""
    instead = " ".join(re.findall(r"\(or (.*?) instead\)", error.message)).split()
    return [column for column in empty if column.key in (*error.names, *instead)]


def missing_text(error: JobunError, empty: list[Column]) -> str:
    if not (lacking := empty_at_fault(error, empty)):
        return error.message.replace("to the case.", "to the case or the table.")
    cells = ", ".join(column.key for column in lacking)
    zero = " A zero must be written as 0." * any(one.is_numeric and not broken_rule(0, one.symbol) for one in lacking)
    what = (
        "the cells are empty, and this row needs them"
        if len(lacking) > 1
        else "the cell is empty, and this row needs it"
    )
    return f"{cells}: {what}.{zero}"


def left_text(keys: list[str], lang: str) -> str:
    return _LEFT[lang] + ", ".join(keys)
