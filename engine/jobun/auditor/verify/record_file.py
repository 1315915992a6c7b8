"""A saved record: read as a stranger's data, and checked to have the shape that docs/record.md gives."""

import json
import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from jobun.base.errors import JobunError, Place, shorten
from jobun.base.files import decode, read_bytes
from jobun.run.record import FORMAT, Record

RECORD_BYTES = 200_000_000
_LONGEST_NAME = 1_000
_DEEPEST_LIST = 12
_REMEDY = "Write it again with `jobun check --format json`."

Where = tuple[str | int, ...]  # keys and positions, from the top of the record


class Malformed(Exception):
    def __init__(self, where: Where, fault: str) -> None:
        self.where = where
        self.fault = fault


class _Leaf(NamedTuple):
    wanted: str
    fits: Callable[[Any], bool]


class _MapOf(NamedTuple):
    item: Any


def is_number(value: Any) -> bool:
    return isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)


def _is_name(value: Any) -> bool:
    return isinstance(value, str) and len(value) <= _LONGEST_NAME


def _is_nested(value: Any, depth: int = _DEEPEST_LIST) -> bool:
    if isinstance(value, list):
        return depth > 0 and all(_is_nested(item, depth - 1) for item in value)
    return isinstance(value, str)


_NUMBER = _Leaf("a finite number", is_number)
_RATIO = _Leaf("a finite number or null", lambda value: value is None or is_number(value))
_FLAG = _Leaf("true or false", lambda value: isinstance(value, bool))
_TEXT = _Leaf("a text", lambda value: isinstance(value, str))
_NAME = _Leaf(f"a text of at most {_LONGEST_NAME} characters", _is_name)
_VALUE = _Leaf(
    "a finite number, a text, true or false", lambda value: isinstance(value, str | bool) or is_number(value)
)

# A mapping's keys are required unless they end in a question mark. A list holds the shape of its items.
_STEP = {"symbol": _NAME, "clause": _NAME, "branch": _NUMBER, "uses": _MapOf(_VALUE), "marks": [{"clause": _NAME}]}
_STEP |= {"when?": _TEXT, "because?": _TEXT, "valid?": [_TEXT], "formula?": _TEXT, "expanded?": _TEXT}
_RESULT = {"formula": _TEXT, "value": _VALUE, "unit": _NAME}
_SIDES = {"formula": _TEXT, "left": _NUMBER, "right": _NUMBER}
_STEPS: dict[str, dict[str, Any]] = {
    "formula": _STEP | _RESULT,
    "row": _STEP | _RESULT,
    "solve": _STEP | _RESULT | _SIDES | {"value": _NUMBER, "between": [_TEXT], "residual": _NUMBER, "on_jump": _FLAG},
    "analysis": _STEP
    | {"arguments": _MapOf(_Leaf("a formula, or lists of them", _is_nested)), "outputs": _MapOf(_NUMBER)},
    "check": _STEP | _SIDES | {"ratio": _NUMBER, "ok": _FLAG},
    "not-applicable": _STEP | {"because": _TEXT},
    "out-of-scope": _STEP,
}
_KIND = _Leaf(f"one of {', '.join(_STEPS)}", lambda value: isinstance(value, str) and value in _STEPS)
_LOAD = {
    "name": _TEXT,
    "verdict": _NAME,
    "ratio": _RATIO,
    "governing": _Leaf("a clause or null", lambda value: value is None or _is_name(value)),
    "values": _MapOf({"value": _VALUE, "unit": _NAME}),
    "inputs": _MapOf({"origin": _NAME, "text": _TEXT, "used": _FLAG}),
    "checks": [{"name": _NAME, "clause": _NAME, "ratio": _NUMBER, "ok": _FLAG}],
    "skipped": [{"name": _NAME, "clause": _NAME, "why": _NAME}],
    "steps": [{"kind": _KIND}],
}
_RECORD = {
    "jobun": _NAME,
    "procedure": _NAME,
    "amendments": [_NAME],
    "verdict": _NAME,
    "ratio": _RATIO,
    "packs": [{"id": _NAME, "edition": _TEXT, "hash": _NAME}],
    "symbols": _MapOf({"kind": _NAME, "unit": _NAME, "choices?": _MapOf(_MapOf(_TEXT))}),
    "clauses": _MapOf({"hash": _NAME}),
    "results": [_LOAD],
}


def _check(value: Any, shape: Any, where: Where) -> None:
    if isinstance(shape, _Leaf):
        if not shape.fits(value):
            raise Malformed(where, f"must be {shape.wanted}")
    elif isinstance(shape, list):
        if not isinstance(value, list):
            raise Malformed(where, "must be a list")
        for at, item in enumerate(value):
            _check(item, shape[0], (*where, at))
    elif not isinstance(value, dict):
        raise Malformed(where, "must be an object")
    elif isinstance(shape, _MapOf):
        for key, item in value.items():
            if not _is_name(key):
                raise Malformed(where, f"has a name of more than {_LONGEST_NAME} characters")
            _check(item, shape.item, (*where, key))
    else:
        for field, inner in shape.items():
            if (key := field.removesuffix("?")) in value:
                _check(value[key], inner, (*where, key))
            elif key == field:
                raise Malformed(where, f"has no {key}")


def check_shape(record: Any) -> None:
    _check(record, {"format": _NUMBER}, ())
    if record["format"] > FORMAT and record["format"] == int(record["format"]):
        fault = f"is {record['format']:g}, but this jobun reads {FORMAT}: a later one wrote it, or it was altered"
        raise Malformed(("format",), fault)
    _check(record, _RECORD, ())
    for key in ("packs", "results"):
        if not record[key]:
            raise Malformed((key,), "is empty")
    for load, result in enumerate(record["results"]):
        for at, step in enumerate(result["steps"]):
            _check(step, _STEPS[step["kind"]], ("results", load, "steps", at))


def path_text(where: Where) -> str:
    """As jq takes it: results[0].values["storeys.1.h"].value."""
    parts = (
        f"[{part}]" if isinstance(part, int) else f".{part}" if part.isidentifier() else f'["{shorten(part, 120)}"]'
        for part in where
    )
    return shorten("".join(parts).removeprefix("."), 300) or "the record"


class RecordFile(NamedTuple):
    record: Record
    name: str = ""
    text: str = ""

    def place(self, where: Where) -> Place:
        """The line of the value at `where`, or of as much of that path as there is."""
        if "\n" not in self.text.rstrip():
            return Place(self.name, 1 if self.text else 0)
        at = _past(_SPACE, self.text, 0)
        for part in where:
            if (inner := _member(self.text, at, part)) is None:
                break
            at = inner
        return Place(self.name, self.text.count("\n", 0, at) + 1)

    def refusal(self, malformed: Malformed) -> JobunError:
        message = f"{path_text(malformed.where)} {malformed.fault}. {_REMEDY}"
        return JobunError(message, self.place(malformed.where), kind="format")


_SPACE = re.compile(r"\s*")
_SEPARATOR = re.compile(r"\s*[,:]?\s*")


def _past(pattern: re.Pattern[str], text: str, at: int) -> int:
    found = pattern.match(text, at)
    return found.end() if found else at


def _member(text: str, start: int, wanted: str | int) -> int | None:
    """Where a member of the object or list at `start` begins."""
    skip = json.JSONDecoder(parse_int=float).raw_decode
    at, position = _past(_SPACE, text, start + 1), 0
    while text[start] in "[{" and text[at] not in "]}":
        key: str | int = position
        if text[start] == "{":
            key, at = skip(text, at)
            at = _past(_SEPARATOR, text, at)
        if key == wanted:
            return at
        at, position = _past(_SEPARATOR, text, skip(text, at)[1]), position + 1
    return None


def read_record(path: Path) -> RecordFile:
    name = str(path)
    text = decode(read_bytes(path, RECORD_BYTES), name)

    def once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found = dict(pairs)
        if len(found) < len(pairs):  # a reader could see the first, while the last was verified
            twice = next(key for key, _ in pairs if found.pop(key, pairs) is pairs)
            raise JobunError(f"the key {shorten(twice)} stands twice in one object. {_REMEDY}", Place(name))
        return found

    try:
        record = json.loads(
            text, object_pairs_hook=once_each, parse_int=lambda digits: float(digits) if digits[18:] else int(digits)
        )
    except json.JSONDecodeError as error:
        message = f"this is not JSON ({error.msg[0].lower()}{error.msg[1:]}: column {error.colno}). {_REMEDY}"
        raise JobunError(message, Place(name, error.lineno), kind="format") from None
    except RecursionError:
        raise JobunError(f"it nests more deeply than any record. {_REMEDY}", Place(name), kind="format") from None
    return RecordFile(record, name, text)
