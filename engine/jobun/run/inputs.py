"""A case's inputs, as values of a program's nodes."""

import re
from typing import Any, NamedTuple

from jobun.base import limits
from jobun.base.errors import NOWHERE, JobunError, Place, nearest, shorten
from jobun.expr.tree import Value
from jobun.model.yaml_text import place_of
from jobun.program import Index, Node, Program, split_key
from jobun.quantities.units import QuantityError, normalise
from jobun.run.evaluate import Given
from jobun.values import broken_rule, read_designation, read_value


class Typed(NamedTuple):
    """An input as the case has it."""

    name: str
    at: Index
    text: str
    place: Place
    designation: str = ""  # the key of the designation that gave it


class Inputs(NamedTuple):
    given: Given
    typed: dict[str, Typed]  # by key, in the case's order
    aliases: dict[str, str] | None = None  # an item that was written in place, to where it was first written


def bind(program: Program, written: dict[str, Any], place: Place = NOWHERE) -> Inputs:
    """`written` holds texts, and lists and mappings of them."""
    binder = _Binder(program, place)
    try:
        binder.fields(written, None, ())
    except JobunError as error:
        raise as_typed(error, binder.aliases) from None
    return Inputs(binder.given, binder.typed, binder.aliases)


def as_typed(error: JobunError, aliases: dict[str, str]) -> JobunError:
    """The error in the case's own names: column.B, not sections.1.B."""
    for stored, typed in aliases.items():
        error.message = error.message.replace(f"{stored}.", f"{typed}.")
        error.names = tuple(name.replace(f"{stored}.", f"{typed}.") for name in error.names)
    return error


class _Binder:
    def __init__(self, program: Program, place: Place) -> None:
        self.program = program
        self.place = place
        self.accepted = set(program.accepted)
        self.given: Given = {}
        self.typed: dict[str, Typed] = {}
        self.aliases: dict[str, str] = {}
        self.stored: dict[tuple[str, str], int] = {}  # items written in place, so that equal ones are stored once

    def _error(self, key: str, message: str, written: Any) -> JobunError:
        return JobunError(f"{shorten(key, 80)}: {message}", place_of(written, self.place), names=[key])

    def fields(self, written: dict[str, Any], holder: Node | None, index: Index) -> None:
        prefix = f"{holder.name}." if holder else ""
        for text in written:
            if written[text] == "" and re.match(r"[0-9]", text):
                message = "a comma inside { } ends the value before it. Put that value in quotes."
                raise self._error(text, message, text)
        # Dotted names go last, so that a load can change one item of a list.
        for text in sorted(written, key=lambda text: bool(split_key(text)[1])):
            name, inner = split_key(prefix + (text if prefix + text in self.accepted else normalise(text)))
            node = self.program.nodes.get(name)
            if not node or name not in self.accepted or len(node.lists) != len(index + inner):
                raise self._unknown(
                    text, prefix, f"{holder.key(index[:-1])}.{index[-1]}." if holder else "", len(index)
                )
            self._require_items(node, index + inner, len(index), text)
            self.value(node, index + inner, written[text], replacing=bool(inner))

    def _unknown(self, text: str, prefix: str, shown: str, depth: int) -> JobunError:
        nodes = self.program.nodes
        known = [
            name.removeprefix(prefix)
            for name in self.accepted
            if name.startswith(prefix) and len(nodes[name].lists) == depth
        ]
        usual = [name for name in known if prefix + name in self.program.inputs]
        meant = nearest(text, usual) or nearest(text, known)
        exact = nearest(
            text, [name for name in known if name.replace("_", "").lower() == text.replace("_", "").lower()]
        )
        hint = f"Did you mean {exact or meant}?" if meant else f"`jobun show {self.program.name}` lists its inputs."
        if inner := [
            nodes[name]
            for name in self.program.accepted
            if name.endswith(f".{text}") and nodes[name].lists and not depth
        ]:
            hint = f"Give it in an item of {inner[0].lists[-1]}, or as {inner[0].key((1,) * len(inner[0].lists))}."
        if ":" in normalise(text):
            hint = "Put a half-width colon and a space between a name and its value."
        message = f"{shorten(shown + text)} is not an input of {self.program.name}. {hint}"
        return JobunError(message, place_of(text, self.place), kind="unknown", names=[shown + text])

    def _require_items(self, node: Node, index: Index, start: int, text: str) -> None:
        for depth in range(start, len(index)):
            if not 1 <= index[depth] <= float(self.given.get(node.lists[depth], {}).get(index[:depth], 0)):
                raise self._error(
                    text, f"the case's list {node.lists[depth]} has no item {index[depth]}. Give the list.", text
                )

    def _store(self, node: Node, index: Index, value: Value, typed: Typed, replacing: bool) -> None:
        key = node.key(index)
        if (other := self.typed.get(key)) and not replacing:
            source = other.designation or typed.designation
            message = f"{source} gives it already. Remove one of them." if source else "it is given twice. Remove one."
            raise JobunError(f"{key}: {message}", other.place if typed.designation else typed.place, names=[key])
        self.given.setdefault(node.name, {})[index] = value
        self.typed[key] = typed

    def value(self, node: Node, index: Index, written: Any, replacing: bool = False) -> None:
        key, symbol = node.key(index), node.symbol
        typed = Typed(node.name, index, str(written) if isinstance(written, str) else "", place_of(written, self.place))
        if symbol.kind == "list":
            if any(other.symbol.item_of == node.name for other in self.program.nodes.values()):
                raise self._error(key, "this list fills itself. Write each item where it is used.", written)
            if not isinstance(written, list) or not 1 <= len(written) <= limits.LIST_ITEMS or replacing:
                raise self._error(
                    key, f"this must be a list of 1 to {limits.LIST_ITEMS} items, each after a dash.", written
                )
            self._store(node, index, float(len(written)), typed, False)
            for position, item in enumerate(written, 1):
                self._item(node, (*index, position), item)
        elif symbol.kind == "item":
            self._store(node, index, float(self._stored_item(node, key, written)), typed, replacing)
        elif not isinstance(written, str):
            raise self._error(key, f"this takes one value. See `jobun show {self.program.name}`.", written)
        else:
            try:
                self._store(node, index, read_value(written, symbol, self.program.units), typed, replacing)
                if symbol.kind == "designation":
                    self._designate(node, index, written, typed, replacing)
            except QuantityError as error:
                raise self._error(key, str(error), written) from None

    def _item(self, holder: Node, index: Index, written: Any) -> None:
        if isinstance(written, dict):
            self.fields(written, holder, index)
        elif written != "":
            self.value(self.program.nodes[holder.symbol.first], index, written)

    def _stored_item(self, node: Node, key: str, written: Any) -> int:
        if not isinstance(written, dict):
            raise self._error(key, "this takes a mapping of names and values. Write it as {name: value, ...}.", written)
        holder = self.program.nodes[node.symbol.item_of]
        content = (holder.name, repr(sorted(written.items())))
        if content not in self.stored:
            position = self.stored[content] = int(self.given.get(holder.name, {}).get((), 0)) + 1
            self._store(holder, (), float(position), Typed(holder.name, (), "", place_of(written, self.place)), True)
            self.aliases[f"{holder.name}.{position}"] = key
            self._item(holder, (position,), written)
        return self.stored[content]

    def _designate(self, node: Node, index: Index, written: str, typed: Typed, replacing: bool) -> None:
        for name, value in read_designation(written, node.symbol).items():
            field = self.program.nodes[name]
            if isinstance(value, float) and (rule := broken_rule(value, field.symbol)):
                raise QuantityError(f"{shorten(written)} is impossible. Its {field.symbol.stem} must be {rule}.")
            self._store(field, index, value, Typed(name, index, typed.text, typed.place, node.key(index)), replacing)
