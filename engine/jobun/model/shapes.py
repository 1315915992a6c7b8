"""Shapes of YAML data. One declaration both checks a file and writes its JSON Schema."""

import re
from collections.abc import Callable, Iterator
from typing import Any

from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.model.yaml_text import place_of

Schema = dict[str, Any]
Problems = Iterator[JobunError]


class Shape:
    holds: type = object
    wanted = ""

    def __init__(self, description: str = "") -> None:
        self.description = description

    def problems(self, value: Any, what: str, near: Place) -> Problems:
        """Every way in which `value`, called `what` in messages, departs from this shape."""
        place = place_of(value, near)
        if isinstance(value, self.holds):
            yield from self._inner(value, what, place)
        else:
            found = "a list" if isinstance(value, list) else "a mapping" if isinstance(value, dict) else shorten(value)
            yield JobunError(f"{what} must be {self.wanted}, not {found or 'empty'}.", place, kind="format")

    def check(self, value: Any, what: str, near: Place) -> None:
        for problem in self.problems(value, what, near):
            raise problem

    def schema(self, definitions: dict[str, Schema]) -> Schema:
        """`definitions` gathers the shapes that refer to themselves, for `#/definitions`."""
        return self._schema(definitions) | ({"description": self.description} if self.description else {})

    def _inner(self, value: Any, what: str, place: Place) -> Problems:
        return iter(())

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        return {}


class Word(Shape):
    """Any scalar, or one of `options`, or one that matches `pattern` (which `rule` puts into words)."""

    holds = str
    wanted = "one value"

    def __init__(self, description: str = "", *, options: tuple[str, ...] = (), pattern: str = "", rule: str = ""):
        super().__init__(description)
        self.options, self.pattern, self.rule = options, pattern, rule

    def _inner(self, value: str, what: str, place: Place) -> Problems:
        if self.options and value not in self.options:
            yield JobunError(f"{what} cannot be {shorten(value)}.{suggest(value, self.options)}", place, kind="format")
        elif self.pattern and not re.fullmatch(self.pattern, value):
            yield JobunError(f"{what} must be {self.rule}, not {shorten(value) or 'empty'}.", place, kind="format")

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"enum": list(self.options)} if self.options else {"type": ["string", "number", "boolean"]}


class Flag(Word):
    def __init__(self, description: str = "") -> None:
        super().__init__(description, options=("true", "false"))

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"type": "boolean"}


class ListOf(Shape):
    holds = list
    wanted = "a list"

    def __init__(self, item: Shape, description: str = "", *, least: int = 0, most: int | None = None) -> None:
        super().__init__(description)
        self.item, self.least, self.most = item, least, most

    def _inner(self, value: list[Any], what: str, place: Place) -> Problems:
        if len(value) < self.least or (self.most and len(value) > self.most):
            limit = f"at least {self.least}" if len(value) < self.least else f"at most {self.most}"
            yield JobunError(f"{what} must have {limit} entries, not {len(value)}.", place, kind="format")
        for item in value:
            yield from self.item.problems(item, f"an entry of {what}", place)

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        counts = {key: count for key, count in (("minItems", self.least), ("maxItems", self.most)) if count}
        return {"type": "array", "items": self.item.schema(definitions), **counts}


class MapOf(Shape):
    holds = dict
    wanted = "a mapping (name: value)"

    def __init__(self, item: Shape, description: str = "", *, key: Shape | None = None) -> None:
        super().__init__(description)
        self.item, self.key = item, key or Word()

    def _inner(self, value: dict[str, Any], what: str, place: Place) -> Problems:
        for key, item in value.items():
            yield from self.key.problems(key, f"a name in {what}", place)
            yield from self.item.problems(item, shorten(key), place)

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"type": "object", "additionalProperties": self.item.schema(definitions)}


class Record(Shape):
    holds = dict
    wanted = "a mapping (name: value)"

    def __init__(self, fields: dict[str, Shape], description: str = "", *, required: tuple[str, ...] = ()) -> None:
        super().__init__(description)
        self.fields, self.required = fields, required

    def _inner(self, value: dict[str, Any], what: str, place: Place) -> Problems:
        unknown = [key for key in value if key not in self.fields]
        for key in unknown:
            split = " If it is the end of a text with a comma, put that text in quotes." if value[key] == "" else ""
            split = " Indent with half-width spaces." if key.startswith(("\u3000", "\xa0")) else split
            message = f"{shorten(key)} is not a key of {what}.{split or suggest(key, self.fields, most=16)}"
            yield JobunError(message, place_of(key, place), kind="format")
        for key in self.required:
            if key not in value:
                yield JobunError(f"{what} has no {key}. Add it.", place, kind="format")
        for key, item in value.items():
            if key in self.fields:
                yield from self.fields[key].problems(item, key, place)

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        properties = {key: shape.schema(definitions) for key, shape in self.fields.items()}
        return {"type": "object", "properties": properties, "required": [*self.required], "additionalProperties": False}


class Either(Shape):
    """One of several shapes, told apart by being a scalar, a list or a mapping."""

    def __init__(self, *shapes: Shape, description: str = "") -> None:
        super().__init__(description)
        self.shapes = shapes

    def problems(self, value: Any, what: str, near: Place) -> Problems:
        shape = next((shape for shape in self.shapes if isinstance(value, shape.holds)), self.shapes[0])
        return shape.problems(value, what, near)

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        return {"anyOf": [shape.schema(definitions) for shape in self.shapes]}


class Named(Shape):
    """A shape that holds itself."""

    def __init__(self, name: str, shape: Callable[[], Shape]) -> None:
        super().__init__()
        self.name, self.shape = name, shape

    def problems(self, value: Any, what: str, near: Place) -> Problems:
        return self.shape().problems(value, what, near)

    def _schema(self, definitions: dict[str, Schema]) -> Schema:
        if self.name not in definitions:
            definitions[self.name] = {}
            definitions[self.name] = self.shape().schema(definitions)
        return {"$ref": f"#/definitions/{self.name}"}


def text(description: str = "") -> Shape:
    return Either(Word(), Record({"en": Word(), "ja": Word()}), description=description)
