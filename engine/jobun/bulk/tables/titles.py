"""Units that a table states above its heading, where they are not read."""

import re
from collections.abc import Iterable

from jobun.base.errors import shorten
from jobun.bulk.headings import Column, Headings
from jobun.quantities.units import normalise

_MOST_ECHOED = 5
_WORD = re.compile(r"(?<![A-Za-z_])(?:[A-Za-z]+|トン)(?![A-Za-z_])")
_SAYS_UNITS = re.compile(r"単位|\bunit(s|é|és)?\b|einheit", re.IGNORECASE)


def unit_notes(titles: Iterable[str], columns: list[Column], known: Headings) -> list[str]:
    """A title is let pass if the columns are read in the very units that it names."""
    in_use = [_WORD.findall(column.unit.text) for column in columns if column.unit]
    agreeing = {word for words in in_use for word in (*words, "".join(words))}
    notes = []
    for title in titles:
        text = normalise(title[:1000])
        says_units = bool(_SAYS_UNITS.search(text))
        bracketed = _WORD.findall(" ".join(re.findall(r"[(\[【〔][^()\[\]]*[)\]】〕]", text)))
        # Alone in running text, `in` is a word and `N` or `m` may be anything.
        words = {w for w in _WORD.findall(text) if (w != "in" and (says_units or len(w) > 1)) or w in bracketed}
        named = {word for word in words if known.is_unit(word) or known.is_load_unit(word)}
        if named - agreeing or (says_units and not named):
            used = ", ".join(
                f"{column.key} in {column.unit.text}" for column in columns if column.unit and column.unit.text
            )
            read = f" The columns are read as: {shorten(used, 200)}." * bool(used)
            notes.append(f'The title row "{shorten(title, 120)}" mentions units, but is not read.{read} Check them.')
    return notes[:_MOST_ECHOED]
