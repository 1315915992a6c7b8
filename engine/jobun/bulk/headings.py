"""Which of a table's columns hold which inputs."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from jobun.base.errors import NOWHERE, JobunError, Place, shorten, squashed, suggest
from jobun.base.text import say
from jobun.model.yaml_text import place_of
from jobun.program import Program, Symbol, split_key
from jobun.quantities.numbers import unit_for
from jobun.quantities.units import ONE, QuantityError, Unit, normalise, pretty
from jobun.values import NUMERIC

RESULTS = ("verdict", "ratio", "governing", "message")
IGNORE = "ignore"
_BRACKETS = str.maketrans("【〔〈《<{】〕〉》>}", "[[[[[[]]]]]]")
_LOADS = ((1, 0, 0, 0), (1, 1, 0, 0))  # the dimensions of a force and a moment
_WEIGHTS = re.compile(r"(?i:tonnes?|tonf?|tons|t)(?=c?m\b|mm\b|\b)|トン|kg(?=\W*[cm]?m$)")  # written for forces


class Column(NamedTuple):
    heading: str
    key: str  # the input, as a case file names it
    symbol: Symbol
    unit: Unit | None = None  # of its bare numbers; None if each cell must have its own
    sign: int = 1

    @property
    def is_numeric(self) -> bool:
        return self.symbol.kind in NUMERIC


class Layout(NamedTuple):
    columns: list[Column]
    notes: list[str]  # what the user should know, though it stops nothing


def bare_unit(text: str) -> str:
    """A unit without its brackets; empty for the marks that stand for none."""
    text = normalise(text).translate(_BRACKETS)
    text = text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
    return "" if text in ("-", "--", "1", "無次元") else text


def split_heading(heading: str) -> tuple[str, str]:
    """The name and the unit of `P_d [kN]` or `P_d (kN)`, or of the two on separate lines."""
    text = normalise(heading[:300]).translate(_BRACKETS).lstrip("\ufeff#").strip()
    found = re.fullmatch(r"(.+?)\s*(\[[^\[\]]*\]|\((?:[^()]|\([^()]*\))*\))", text, re.DOTALL)
    name, unit = found.groups() if found else text.partition("\n")[::2]
    return " ".join(name.split()), bare_unit(unit)


def _one_slip_apart(one: str, other: str) -> bool:
    """One letter added, dropped or changed, or two swapped."""
    short, long = sorted((one, other), key=len)
    at = next((at for at, pair in enumerate(zip(short, long, strict=False)) if pair[0] != pair[1]), len(short))
    swapped = short[:at] + short[at : at + 2][::-1] + short[at + 2 :]
    return long[at + 1 :] in (short[at:], short[at + 1 :]) or swapped == long


class Headings:
    """`mapped` is the case's `columns`, and `given` names the inputs that the case gives."""

    def __init__(self, program: Program, mapped: Mapping[str, Any], given: Sequence[str] = ()) -> None:
        self.program = program
        self.mapped = {split_heading(heading): (heading, entry) for heading, entry in mapped.items()}
        self.accepted, self.given = set(program.accepted), set(given)
        self.usual = [name for name in (*program.inputs, *given) if name in self.accepted]
        self._words = {name.lower(): name for name in self.usual if len(name) > 3 and name.isalpha()}

    def _entry(self, heading: str) -> tuple[str, Any] | None:
        name, unit = split_heading(heading)
        found = self.mapped.get((name, unit)) or self.mapped.get((name, ""))
        if found or len(name) < 4 or "_" in name:  # only a word may differ in case: Mx and MX can be two columns
            return found
        return next(
            (entry for key, entry in self.mapped.items() if (key[0].lower(), key[1]) == (name.lower(), "")), None
        )

    def _key(self, name: str) -> str:
        node, index = split_key(name)
        if node in self.accepted and len(self.program.nodes[node].lists) == len(index):
            return name
        return self._words.get(name.lower(), "")

    def _mapped_key(self, entry: Any) -> str:
        return self._key(split_heading(entry["symbol"] if isinstance(entry, Mapping) else entry)[0])

    def _unit(self, text: str) -> Unit | None:
        with suppress(QuantityError):
            return self.program.units.parse(text) if text else None
        return None

    def _parts(self, heading: str) -> tuple[str, str]:
        """Also splits `P_d kN`, `P_d/kN` and `P_d_kN`."""
        name, unit = split_heading(heading)
        for joint in () if unit or self._key(name) else islice(re.finditer(r"\s*[ /,_]\s*", name[:40]), 4):
            key = self._key(name[: joint.start()])
            found = self._unit(name[joint.end() :]) if key else None
            wanted = self.program.nodes[split_key(key)[0]].symbol.unit if key else ONE
            is_subscript = joint.group() == "_" and len(name) == joint.end() + 1
            if found and wanted.text and found.dimension == wanted.dimension and not is_subscript:
                return key, name[joint.end() :]
        return name, unit

    def is_input(self, heading: str) -> bool:
        entry = self._entry(heading)
        return entry[1] != IGNORE if entry else bool(self._key(self._parts(heading)[0]))

    def is_numeric(self, heading: str) -> bool:
        entry = self._entry(heading)
        key = self._mapped_key(entry[1]) if entry else self._key(self._parts(heading)[0])
        return bool(key) and self.program.nodes[split_key(key)[0]].symbol.kind in NUMERIC

    def is_unit(self, cell: str) -> bool:
        text = bare_unit(cell)
        return bool(self._unit(text)) or text in self.program.units.refused

    def is_load_unit(self, text: str) -> bool:
        """Of a force or a moment, though perhaps written as a mass: t, t·m."""
        unit = self._unit(_WEIGHTS.sub("kN", text, count=1)) if _WEIGHTS.match(text) else self._unit(text)
        return bool(unit and unit.dimension in _LOADS)

    def layout(self, headings: Sequence[str], place: Place = NOWHERE) -> Layout:
        """Raises JobunError for a heading that cannot be used, or that seems to be a misspelt input."""
        if set(RESULTS) <= set(headings):  # earlier results, whose values must not come back as inputs
            headings = headings[: list(headings).index(RESULTS[0])]
        found: dict[str, Column] = {}
        others = []
        for heading in headings:
            entry = self._entry(heading)
            if entry and entry[1] == IGNORE:
                continue
            if not entry and not self._key(self._parts(heading)[0]):
                others.append(heading)
                continue
            column = self._column(heading, entry, place)
            if (first := found.setdefault(column.key, column)) is not column:
                message = f"the columns {quoted(first.heading)} and {quoted(heading)} both give {column.key}."
                raise JobunError(f"{message} Remove one, or map it to {IGNORE} under `columns` in the case.", place)
        used = {entry[0] for heading in headings if (entry := self._entry(heading))}
        for heading, entry in self.mapped.values():
            if heading not in used and entry != IGNORE and self._mapped_key(entry) not in found:
                hint = suggest(heading, [shorten(other) for other in headings]) or " Correct `columns`."
                raise JobunError(f"the table has no column {quoted(heading)}.{hint}", place_of(heading, place))
        notes = [note for heading in others if (note := self._near_miss(heading, found, place))]
        if not found:
            listed = ", ".join(shorten(heading, 30) for heading in headings[:12]) or "none"
            raise JobunError(
                f"no heading is an input of {self.program.name} (the headings are: {listed}). Head a column with a "
                "symbol and its unit, such as `l [m]`, or map the headings under `columns` in the case.",
                place,
            )
        for key, column in found.items():
            if key not in self.usual and self.program.nodes[split_key(key)[0]].branches:
                notes.append(in_place_text(column))
        return Layout(list(found.values()), notes)

    def _column(self, heading: str, mapping: tuple[str, Any] | None, place: Place) -> Column:
        name, unit = self._parts(heading)
        entry = (mapping[1] if isinstance(mapping[1], Mapping) else {"symbol": mapping[1]}) if mapping else {}
        place = place_of(mapping[0], place) if mapping else place
        name, stated = split_heading(entry["symbol"]) if entry else (name, "")
        stated = bare_unit(entry.get("unit", "")) or stated
        key, sign = self._key(name), normalise(entry.get("sign", "1"))

        def refuse(message: str) -> JobunError:
            return JobunError(f"the column {quoted(heading)}: {message}", place, names=[key or name])

        if not key:
            raise refuse(f"{shorten(name)} is not an input of {self.program.name}.{suggest(name, self.usual, most=0)}")
        symbol = self.program.nodes[split_key(key)[0]].symbol
        if symbol.kind in ("list", "item"):
            raise refuse(f"{key} is not one value. Give it in the case, and head a column like storeys.1.h.")
        if sign not in ("1", "+1", "+", "-1", "-") or (sign[0] == "-" and symbol.kind not in NUMERIC):
            raise refuse("its sign must be 1, or -1 to reverse numbers.")
        if symbol.kind not in NUMERIC:
            return Column(heading, key, symbol)
        # With a stated unit, brackets that hold none are part of the heading's name, as in `N (i end)`.
        texts = [text for text in (stated, unit if not stated or self._unit(unit) else "") if text]
        try:
            units = [unit_for(text, symbol.unit, self.program.units) for text in texts]
        except QuantityError as error:
            raise refuse(f"{error} If it does not hold {key}, map it to {IGNORE} under `columns`.") from None
        if len({unit.factor for unit in units}) > 1:
            raise refuse(f"the case says {stated}, but the table says {unit}. Correct one of them.")
        bare = units[0] if units else None if symbol.unit.text else ONE
        return Column(heading, key, symbol, bare, -1 if sign[0] == "-" else 1)

    def _near_miss(self, heading: str, found: Mapping[str, Column], place: Place) -> str:
        name, text = split_heading(heading)
        unit, typed = self._unit(text), squashed(_spelled_out(name))
        spelled = {squashed(name), squashed(normalise(heading[:300]))}
        titled: list[str] = []
        rivals: list[str] = []  # inputs of the case that the column could have been meant to vary
        for key in sorted(dict.fromkeys(self.usual), key=lambda key: squashed(key) != typed):
            wanted, meant = self.program.nodes[key].symbol.unit, squashed(key)
            fits = bool(unit and wanted.text and unit.dimension == wanted.dimension)
            # A bare i or j names a member's end, unless a value would stay in force in its place.
            would_stay = key in self.given or self.program.nodes[key].symbol.default is not None
            could_be = fits or (not unit and (len(typed) > 1 or would_stay))
            slip = _one_slip_apart(typed, meant) and (
                (typed[:1] == meant[:1] and (fits or ("_" in name and "_" in key))) or min(len(typed), len(meant)) > 3
            )
            if key in found:
                continue
            node = self.program.nodes[key]
            is_title = (fits or not unit) and not spelled.isdisjoint(_titles(node.symbol))
            titled += [key] * (is_title and not node.set_by)
            rivals += [key] * (fits and key in self.given)
            if (could_be and (typed == meant or slip)) or (is_title and would_stay):
                raise JobunError(
                    f"the heading {quoted(heading)} is not an input of {self.program.name}. Did you mean {key}? "
                    f"Rename it, or add `columns: {{{shorten(name)}: {key}}}` to the case. To pass it through, map it "
                    f"to {IGNORE}.",
                    place,
                    kind="unknown",
                    names=[key],
                )
        alike = [key for key in sorted(self.accepted - set(found)) if len(typed) > 1 and squashed(key) == typed]
        if alike := alike or titled:
            return f"The column {quoted(heading)} is not an input. Did you mean {alike[0]}?"
        if rivals or self.is_load_unit(text):
            stays = f" The case's {', '.join(rivals)} holds in every row." * bool(rivals)
            holds = f"It holds {pretty(text)}, which nothing here checks."
            return f"The column {quoted(heading)} is not an input. {holds}{stays}"
        return ""


def _spelled_out(name: str) -> str:
    """Greek letters by their names, as symbols have them."""
    names = (unicodedata.name(letter, "").removeprefix("GREEK SMALL LETTER ") for letter in name)
    return "".join(
        word.replace("LAMDA", "LAMBDA") if "α" <= letter <= "ω" else letter
        for letter, word in zip(name, names, strict=True)
    )


def _titles(symbol: Symbol) -> set[str]:
    """In each language, whole and without the remark that may follow in brackets or after a comma."""
    titles = [normalise(say(symbol.title, lang)) for lang in ("en", "ja")]
    return {squashed(text) for title in titles for text in (title, re.split("[(,、]", title)[0])} - {""}


def in_place_text(column: Column) -> str:
    return f"The column {quoted(column.heading)} is taken in place of the clause for {column.key}."


def quoted(heading: str) -> str:
    return f'"{shorten(heading)}"'
