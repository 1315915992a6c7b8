"""What verifying finds."""

import json
from typing import Any

from jobun.auditor.verify.record_file import Where
from jobun.base.errors import NOWHERE, Place, shorten


class Finding(Exception):
    """`kind` is `altered`, or `changed` if it is the installed pack that has moved on."""

    def __init__(
        self,
        where: Where,
        message: str,
        *,
        symbol: str = "",
        clause: str = "",
        kind: str = "altered",
        installed: Place = NOWHERE,
    ) -> None:
        self.where = where
        self.message = message
        self.symbol = symbol
        self.clause = clause
        self.kind = kind
        self.installed = installed


def quoted(value: Any, unit: str = "") -> str:
    """A value of a record in a message, with all its digits."""
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    if isinstance(value, float):
        return f"{value!r}".removesuffix(".0") + f" {unit}" * bool(unit)
    return shorten(json.dumps(value, ensure_ascii=False), 160) + f" {unit}" * bool(unit)


def same(one: Any, other: Any) -> bool:
    """Equal, where 1.0 is 1 but true is not."""
    return bool(one == other) and isinstance(one, bool) == isinstance(other, bool)
