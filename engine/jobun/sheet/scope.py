"""A record as a sheet sees it: how each symbol is printed, what it is worth in one load, and where its step stands."""

import re
from functools import cache
from typing import Any

from jobun.expr.tree import Expr
from jobun.quantities.units import ONE, Unit, UnitTable
from jobun.sheet.document import Inline, Span
from jobun.sheet.shapes import Formulas
from jobun.sheet.sharing import Json, common_keys, index_of, node_of, renamings
from jobun.sheet.words import Words
from jobun.sheet.working import NEGLIGIBLE, Amount, Working
from jobun.typeset.boxes import Box, link
from jobun.typeset.layout import layout
from jobun.typeset.notation import distinct, notation, numbered, of_entry
from jobun.typeset.numbers import digits_of
from jobun.typeset.tex import GREEK

_SYMBOL_IN_PROSE = re.compile(r"(?<![A-Za-z0-9_.])((?:[A-Za-z][A-Za-z0-9]*|[Α-Ωα-ω])(?:_[A-Za-z0-9]+)+)")
_GREEK_NAMES = {letter: name for name, letter in reversed(GREEK.items())}
_ASIDE = re.compile(r" ?[(（][^()（）]*[)）]$")
MARK_ORDER = ("corrected", "supplement", "note")


class Sheet:
    """What all loads of a record share. With `merge` off, a symbol that only renames another keeps its own step."""

    def __init__(self, record: Json, lang: str, table: UnitTable, *, merge: bool = True, links: bool = True) -> None:
        self.record = record
        self.words = Words(lang)
        self.table = table
        self.links = links
        self.symbols: dict[str, Json] = record["symbols"]
        self.same, self.faces = renamings(record) if merge else ({}, {})
        self.common = common_keys(record["results"])
        self.notations = distinct(
            {name: of_entry(self.entry(name)) for name in self.symbols if name not in self.same and "@" not in name}
        )
        self.unit = cache(self._unit)
        self.formulas = Formulas(self.symbols)
        self.tree = self.formulas.tree
        self.marks: dict[tuple[str, str, str], tuple[int, dict[str, None]]] = {}  # to its number and its clauses
        self.loads = [Load(self, result, at) for at, result in enumerate(record["results"], 1)]

    def entry(self, name: str) -> Json:
        return self.symbols[self.faces.get(name, name)]

    def display(self, entry: Json) -> Unit:
        return self.unit(entry["display"] or self.table.display.get(entry["unit"], entry["unit"]))

    def _unit(self, text: str | None) -> Unit:
        return self.table.parse(text) if text else ONE

    def cite(self, mark: Json) -> Span:
        """A link to the mark's place in the closing list."""
        kind = mark["kind"]
        key = (kind, self.words.say(mark["text"]), self.words.say(mark.get("printed")))
        if key not in self.marks:
            self.marks[key] = (1 + sum(other[0] == kind for other in self.marks), {})
        number, clauses = self.marks[key]
        clauses[mark["clause"]] = None
        return self.mark_link(kind, number)

    def mark_link(self, kind: str, number: int) -> Span:
        return Span(self.words(kind, number), "quiet" if kind == "note" else "warn", f"{kind}-{number}" * self.links)

    def prose(self, text: str) -> list[Inline]:
        """A pack's text, with names such as M_2 set as the symbols that they are."""
        if "_" not in text:
            return [text]
        found: list[Inline] = []
        for at, part in enumerate(_SYMBOL_IN_PROSE.split(text)):
            if at % 2:
                part = _GREEK_NAMES.get(part[0], part[0]) + part[1:]
            entry = next((entry for entry in self.symbols.values() if entry["stem"] == part), None) if at % 2 else None
            head = part.partition("_")[0]
            is_symbol = at % 2 and (entry or len(head) == 1 or head in GREEK)
            found.append(notation(part, entry["tex"] if entry else "") if is_symbol else part)
        return found


class Load:
    """One result of the record."""

    def __init__(self, sheet: Sheet, result: Json, position: int) -> None:
        self.sheet = sheet
        self.words = sheet.words
        self.result = result
        self.position = position
        self.steps: dict[str, Json] = {step["symbol"]: step for step in result["steps"]}
        self.values = {key: value for step in result["steps"] for key, value in step.get("uses", {}).items()}
        self.read = set(self.values)
        self.values |= {key: entry["value"] for key, entry in result["values"].items()}
        self._items: dict[str, list[str]] = {}
        self.working = Working(self.amount, sheet.unit, sheet.table)
        self._amounts: dict[str, Amount] = {}
        self.symbol = cache(self._symbol)
        self._names: dict[str, Box] = {}
        self.carried: dict[str, list[Json]] = {}  # the renaming steps that are printed with each source
        for key, step in self.steps.items():
            if (source := self.source(key)) != key:
                self.carried.setdefault(source, []).append(step)
            elif (
                step["kind"] == "formula"
                and isinstance(step.get("value"), float)
                and 0 < abs(step["value"]) < NEGLIGIBLE
            ):
                amount = self.amount(key)
                self._amounts[key] = amount._replace(noise=self.working.is_noise(self.formula(step), amount))

    def source(self, key: str) -> str:
        """The value that `key` renames, or itself."""
        while key in self.steps and node_of(key) in self.sheet.same:
            key = self.steps[key].get("expanded") or self.steps[key]["formula"]
        return key

    def items(self, name: str) -> list[str]:
        """The keys of a symbol or check in a list, in the order of its items."""
        if not self._items:
            for key in sorted(filter(index_of, {**self.values, **self.steps}), key=index_of):
                self._items.setdefault(node_of(key), []).append(key)
        return self._items[name]

    def node(self, key: str) -> str:
        name = node_of(key)
        while name in self.sheet.same:
            name = self.sheet.same[name]
        return name

    def entry(self, key: str) -> Json:
        return self.sheet.entry(self.node(key))

    def formula(self, step: Json) -> Expr:
        return self.sheet.tree(step.get("expanded") or step["formula"])

    def is_number(self, key: str) -> bool:
        return not isinstance(self.values.get(key, ""), str | bool)

    def amount(self, key: str) -> Amount:
        if key not in self._amounts:
            if (source := self.source(key)) != key:
                return self.amount(source)
            entry, value = self.entry(key), self.values[key]
            unit, display = self.sheet.unit(entry["unit"]), self.sheet.display(entry)
            amount = Amount(value, unit, display, entry.get("digits") or 4)
            step = self.steps.get(key)
            if key in self.result["inputs"] or (step and (step["kind"] == "row" or not step.get("uses"))):
                in_display = digits_of(amount.base / display.factor, 0)  # a typed value is printed in full
                amount = amount._replace(digits=max(amount.digits, in_display or digits_of(value, 0)))
            self._amounts[key] = amount
        return self._amounts[key]

    def exact(self, tree: Expr) -> Any:
        """The unrounded value of a formula that may read choices too."""
        return self.working.value(tree, lambda key: self.amount(key).base if self.is_number(key) else self.values[key])

    def anchor(self, key: str) -> str:
        key = self.source(key)
        owner = "s" if key in self.sheet.common else f"load{self.position}"
        return f"{owner}-{'_'.join(key.split())}"

    def _symbol(self, key: str) -> Box:
        key = self.source(key)
        if self.sheet.symbols.get(self.node(key), {}).get("kind") in ("choice", "boolean"):
            return Box("text", self.title(key))
        box = self.sheet.notations.get(self.node(key)) or notation(node_of(key).rpartition(".")[2])
        return numbered(box, index_of(key)) if "." in key else box

    def linked(self, key: str) -> Box:
        if key not in self._names:
            shown = self.sheet.links and (key in self.steps or key in self.result["values"])
            self._names[key] = link(self.anchor(key), self.symbol(key)) if shown else self.symbol(key)
        return self._names[key]

    def laid_out(self, tree: Expr, example: Json | None = None) -> Box:
        """The formula in symbols. One without item numbers links to the items that the step `example` used."""
        if example is None:
            return layout(tree, self.linked, lang=self.words.lang, choice=self.choice, listed=True)
        keys = {node_of(key): key for key in reversed(example.get("uses", {}))}

        def general(name: str) -> Box:
            box = self.symbol(name) if name not in self.values else self.linked(name)
            return link(self.anchor(keys[name]), box) if self.sheet.links and keys.get(name, name) != name else box

        return layout(tree, general, lang=self.words.lang, choice=self.choice)

    def choice(self, key: str, word: str) -> str:
        return self.words.say((self.entry(key).get("choices") or {}).get(word)) or word

    def title(self, key: str) -> str:
        """The symbol's description, with those of the uses that it belongs to. A list's value is its length."""
        entry = self.entry(key)
        text = self.words.say(entry["title"])
        return (self.words("count", _ASIDE.sub("", text)) if entry["kind"] == "list" else text) + self.within(key)

    def within(self, key: str) -> str:
        entry = self.entry(key)
        tagged = [self.words.say(text) for text in entry["within"][: sum(map(bool, entry["tags"]))]]
        return self.words("()", self.words(",").join(tagged)) if tagged else ""

    def value(self, key: str) -> Inline:
        """The value as a table shows it."""
        value = self.values[key]
        if isinstance(value, bool):
            return self.words("yes" if value else "no")
        if isinstance(value, str):
            return self.choice(key, value) if self.entry(key).get("choices") else self.item_name(value)
        return self.amount(key).box()

    def item_name(self, text: str) -> str:
        """storeys.2.columns.1 in words. Any other text stays as it is."""
        parts = text.split(".")
        if len(parts) < 2 or not parts[-1].isdecimal() or node_of(text) not in self.sheet.symbols:
            return text
        names = []
        for at, part in enumerate(parts):
            if part.isdecimal():
                holder = self.sheet.symbols.get(node_of(".".join(parts[:at])), {})
                names.append(f"{self.words.say(holder.get('title')) or parts[at - 1]} {part}")
        return self.words(",").join(names)

    def data(self, key: str, clause: str = "") -> tuple[tuple[str, str], ...]:
        """The attributes by which a program finds a step in the HTML. What all loads share has no load."""
        names = [key, *(step["symbol"] for step in self.carried.get(key, ()))]
        face = self.sheet.faces.get(node_of(key))
        symbol = next((name for name in names if node_of(name) == face), key)
        shared = len(self.sheet.loads) > 1 and key in self.sheet.common
        found = (("symbol", symbol), ("load", "" if shared else self.result["name"]), ("clause", clause))
        return (*found, ("also", " ".join(name for name in names if name != symbol))) if len(names) > 1 else found
