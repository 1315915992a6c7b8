"""The one exception that users see, and the places that it points at."""

import os
from collections.abc import Iterable
from contextlib import suppress
from typing import NamedTuple


class Place(NamedTuple):
    file: str = ""
    line: int = 0

    def __str__(self) -> str:
        file = self.file
        with suppress(OSError):
            file = file.removeprefix(os.getcwd() + os.sep)
        return f"{file}:{self.line}" if self.line else file


NOWHERE = Place()


class JobunError(Exception):
    """Unusable input: says where, what is wrong and what to do."""

    def __init__(self, message: str, place: Place = NOWHERE, *, kind: str = "input", names: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.message = message
        self.place = place
        self.kind = kind
        self.names = tuple(names)  # the inputs at fault, so that a form can mark their fields

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place.file else self.message


def squashed(text: str) -> str:
    """Letters and digits only, in lower case, so that Pd matches P_d."""
    return "".join(letter for letter in text.lower() if letter.isalnum())


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that `name` was most likely meant to be."""
    import difflib

    candidates = sorted(known)
    alike = [other for other in candidates if squashed(other) == squashed(name)]
    alike = alike or difflib.get_close_matches(name[:100], candidates, n=1, cutoff=0.6)
    return alike[0] if alike else None


def suggest(name: str, known: Iterable[str], *, most: int = 12) -> str:
    """A closing sentence for a message about an unknown name."""
    candidates = list(known)
    if found := nearest(name, candidates):
        return f" Did you mean {found}?"
    return f" Use one of: {', '.join(candidates)}." if 0 < len(candidates) <= most else ""


def shorten(text: str, most: int = 60) -> str:
    """Users' text, fit to quote in a one-line message."""
    line = "".join(letter if letter.isprintable() else " " for letter in text[: most + 1])
    return line if len(line) <= most else line[: most - 1] + "…"
