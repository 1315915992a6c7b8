"""YAML with line numbers. Every scalar stays text, so that `4.10`, `no` and `010` mean what was typed."""

from typing import Any

import yaml

from jobun.base import limits
from jobun.base.errors import NOWHERE, JobunError, Place, shorten

SPECIAL_WORDS = {"null": "", "~": "", "True": "true", "TRUE": "true", "False": "false", "FALSE": "false"}
_TOO_DEEP = f"this nests deeper than the limit of {limits.YAML_DEPTH}. Flatten it."


class Scalar(str):
    place: Place


class Items(list[Any]):
    place: Place


class Fields(dict[str, Any]):
    place: Place


def place_of(value: object, fallback: Place = NOWHERE) -> Place:
    return getattr(value, "place", fallback)


def plain(value: Any) -> Any:
    """The same data in built-in types."""
    if isinstance(value, dict):
        return {str(key): plain(item) for key, item in value.items()}
    return [plain(item) for item in value] if isinstance(value, list) else str(value)


def load_yaml(text: str, file: str, problems: list[JobunError] | None = None) -> Any:
    """Load one document. With `problems`, duplicate keys are added to it instead of being raised."""
    try:
        return _Builder(text, file, problems).document()
    except yaml.YAMLError as error:
        raise _broken(error, text, file) from None


def _broken(error: yaml.YAMLError, text: str, file: str) -> JobunError:
    lines = text.split("\n")
    problem, context = getattr(error, "problem_mark", None), getattr(error, "context_mark", None)
    cause = getattr(error, "problem", None) or getattr(error, "reason", "unreadable")
    opened = getattr(error, "context", None) or ""
    mark = context if context and any(word in opened for word in ("flow", "quoted", "simple key")) else problem
    if mark:
        line = min(mark.line + 1, len(lines))
    else:
        line = next((at for at, row in enumerate(lines, 1) if any(c < " " and c != "\t" for c in row)), 1)
    if "nesting" in cause:  # the parser's own limit, which it meets first on one long line
        return JobunError(_TOO_DEEP, Place(file, line), kind="yaml")
    near = "\n".join(lines[max(line - 2, 0) : line])
    if "\t" in near:
        remedy = "Indent with spaces, not tabs."
    elif any(letter in near for letter in "：\u3000\xa0"):
        remedy = "Use plain half-width colons and spaces between names and values."
    else:
        remedy = "Check the indentation, brackets and quotes, and put quotes round a text that holds a colon."
    return JobunError(f"this is not valid YAML ({cause}). {remedy}", Place(file, line), kind="yaml")


class _Builder:
    def __init__(self, text: str, file: str, problems: list[JobunError] | None) -> None:
        self.events: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text)
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int, int]] = {}  # value, size, height
        self.size = 0
        self.deepest = 0

    def document(self) -> Any:
        self.events.get_event()
        if isinstance(self.events.get_event(), yaml.StreamEndEvent):
            return None
        value = self._value(self.events.get_event(), 0)
        self.events.get_event()
        if not isinstance(event := self.events.get_event(), yaml.StreamEndEvent):
            raise self._error("a second document starts here. Keep one to a file.", event)
        return value

    def _error(self, message: str, event: Any) -> JobunError:
        return JobunError(message, Place(self.file, event.start_mark.line + 1), kind="yaml")

    def _grow(self, size: int, depth: int, event: Any) -> None:
        self.size += size
        self.deepest = max(self.deepest, depth)
        if self.size > limits.YAML_VALUES:
            raise self._error(f"the file, with its aliases, holds over {limits.YAML_VALUES} values. Split it.", event)
        if depth > limits.YAML_DEPTH:
            raise self._error(_TOO_DEEP, event)

    def _value(self, event: Any, depth: int) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(f"the alias *{event.anchor} has no finished anchor above it. Add one.", event)
            known, size, height = self.anchors[event.anchor]
            self._grow(size, depth + height, event)
            return known
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._error(f"the tag {shorten(event.tag)} is not allowed. Write plain values.", event)
        before, deepest, self.deepest = self.size, self.deepest, depth
        self._grow(1, depth, event)
        value: Scalar | Items | Fields
        if isinstance(event, yaml.ScalarEvent):
            value = Scalar(event.value if event.style else SPECIAL_WORDS.get(event.value, event.value))
            self._grow(len(value) // 100, depth, event)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = Items()
            while not isinstance(item := self.events.get_event(), yaml.SequenceEndEvent):
                value.append(self._value(item, depth + 1))
        else:
            value = self._fields(depth + 1)
        value.place = Place(self.file, event.start_mark.line + 1)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.size - before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest)
        return value

    def _fields(self, depth: int) -> Fields:
        fields = Fields()
        lines: dict[str, int] = {}
        merged: list[Any] = []
        while not isinstance(event := self.events.get_event(), yaml.MappingEndEvent):
            key, value = self._value(event, depth), self._value(self.events.get_event(), depth)
            if not isinstance(key, Scalar):
                raise self._error("a key must be a plain name. Put quotes round a text that starts with { or [.", event)
            if key in lines:
                message = f"{shorten(key)} is given twice, here and on line {lines[key]}. Remove one."
                duplicate = JobunError(message, key.place, kind="duplicate")
                if self.problems is None:
                    raise duplicate
                self.problems.append(duplicate)
            elif key == "<<":
                merged = value if isinstance(value, list) else [value]
                if not all(isinstance(other, dict) for other in merged):
                    raise self._error("<< merges only mappings. Give it an alias of one.", event)
            else:
                fields[key] = value
            lines[key] = key.place.line
        for other in merged:
            for key, value in other.items():
                fields.setdefault(key, value)
        return fields
