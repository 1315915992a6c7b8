"""Reading the formulas of one clause: parse, resolve and prove, with messages that point into the text."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from jobun.base.errors import JobunError, shorten, suggest
from jobun.base.text import Text
from jobun.compiler.dimensions import BOOLEAN, Prover, Sort, fits, sort_of
from jobun.compiler.resolve import Resolver
from jobun.compiler.scope import Lists, Scope, encloses
from jobun.expr.parse import FormulaError, parse
from jobun.expr.tree import Expr
from jobun.model.case import text_of
from jobun.model.pack import Data
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Limit, Mark, Node, Symbol
from jobun.quantities.units import UnitTable


def lists_of(scope: Scope, record: Data, otherwise: Lists = ()) -> Lists:
    """The lists that a record's `for_each` puts it in."""
    if "for_each" not in record:
        return otherwise
    written = record["for_each"]
    known = [name for name, node in scope.nodes.items() if node.symbol.kind == "list"]
    if written not in known:
        message = f"for_each names {shorten(written)}, which is not a list.{suggest(written, known)}"
        raise JobunError(message, place_of(written), kind="unknown")
    return (*scope.nodes[written].lists, str(written))


class Reader:
    def __init__(self, scope: Scope, units: UnitTable, pack: str, record: Data, lists: Lists | None = None) -> None:
        self.scope = scope
        self.units = units
        self.pack = pack
        self.record = record
        self.id = str(record["id"])
        self.clause = f"{pack}:{self.id}"
        self.lists = lists_of(scope, record) if lists is None else lists
        self.resolver = Resolver(scope, units, self.lists)
        self.prover = Prover(self._symbol, units)

    def _symbol(self, name: str) -> Symbol:
        node = self.scope.find(name)
        assert node
        return node.symbol

    def error(self, message: str, written: Any = None, kind: str = "format") -> JobunError:
        return JobunError(f"clause {self.id} {message}", place_of(written, place_of(self.record)), kind=kind)

    @contextmanager
    def pointing(self, written: str) -> Iterator[None]:
        """Turn a fault in the formula `written` into a message that underlines it."""
        try:
            yield
        except FormulaError as fault:
            start, end = fault.span if fault.span[1] else (0, len(written))
            skipped = max(start - 60, 0)
            line = shorten(written[skipped:], 160)
            carets = " " * (start - skipped) + "^" * max(min(end, skipped + len(line) + 1) - start, 1)
            lead = "" if fault.message.startswith("defines ") else ":"
            message = f"clause {self.id}{lead} {fault.message}\n    {line}\n    {carets}"
            raise JobunError(message, place_of(written, place_of(self.record)), kind=fault.kind) from None

    def formula(self, written: str, wanted: Sort | None = None, what: str = "", *, gathered: bool = False) -> Expr:
        with self.pointing(written):
            tree = parse(written)
            tree = self.resolver.gathered(tree) if gathered else self.resolver.resolve(tree)
            found = self.prover.sort(tree)
            if wanted and not fits(found, wanted):
                raise FormulaError(f"{what} must be {wanted}, but this gives {found}.", kind="dimension")
        return tree

    def condition(self, written: str) -> Expr:
        return self.formula(written, BOOLEAN, "this")

    def value(self, written: str, target: Node) -> Expr:
        """A formula for `target`."""
        name, wanted, choices = target.symbol.stem, sort_of(target.symbol), list(target.symbol.choices or ())
        if written in choices and not self.scope.lookup(written, self.lists):
            return Expr("str", text=str(written))
        with self.pointing(written):
            tree = self.resolver.resolve(parse(written))
            found = self.prover.sort(tree)
            if not fits(found, wanted):
                raise FormulaError(f"defines {name} as {wanted}, but its formula gives {found}", kind="dimension")
            if choices and tree.op == "str" and tree.text not in choices:
                raise FormulaError(
                    f"{tree.text} is not a choice of {name}.{suggest(tree.text, choices)}", kind="unknown"
                )
        return tree

    def node(self, written: str, verb: str = "names") -> Node:
        """The symbol that the clause names outside a formula."""
        if found := self.scope.lookup(written, self.lists):
            return found[0]
        hint = suggest(written, self.scope.visible(self.lists, written), most=0) or " Declare it in pack.yaml."
        raise self.error(f"{verb} {shorten(written)}, which is not a symbol of the pack.{hint}", written, "unknown")

    def near(self, written: str) -> Node:
        """A symbol that has one value here."""
        node = self.node(written)
        if not encloses(node.lists, self.lists):
            raise self.error(f"names {written}, which is in a list. Add `for_each: {node.lists[-1]}`.", written, "list")
        return node

    def target(self, written: str, deeper: bool = False) -> Node:
        """The symbol that the clause gives."""
        node = self.node(written, "defines")
        if node.name not in self.scope.nodes or node.symbol.kind == "designation":
            raise self.error(f"cannot define {written}. Declare a plain symbol for it.", written)
        if node.lists != self.lists and not (deeper and encloses(self.lists, node.lists)):
            remedy = f"Write `for_each: {node.lists[-1]}`." if node.lists else "Remove for_each."
            raise self.error(f"defines {written}, which does not belong to the same list. {remedy}", written, "list")
        return node

    def marks(self, *holders: Data) -> tuple[Mark, ...]:
        found = []
        for holder in holders:
            if corrected := holder.get("corrected"):
                found.append(
                    Mark("corrected", self.clause, text_of(corrected["reason"]) or {}, text_of(corrected["printed"]))
                )
            found += [
                Mark(kind, self.clause, text_of(holder[kind]) or {})
                for kind in ("supplement", "note")
                if kind in holder
            ]
        return tuple(found)

    def limits(self, holder: Data) -> tuple[Limit, ...]:
        written = holder.get("valid", [])
        entries = [
            entry if isinstance(entry, dict) else {"that": entry}
            for entry in (written if isinstance(written, list) else [written])
        ]
        return tuple(Limit(self.condition(entry["that"]), text_of(entry.get("reason"))) for entry in entries)

    def number(self) -> Text:
        return text_of(self.record.get("number")) or {"en": self.id}

    def branch(self, kind: str, terms: tuple[Expr, ...], when: Expr | None = None, **detail: Any) -> Branch:
        """A branch with what the clause as a whole gives to each."""
        record = self.record
        limits, marks = self.limits(record), self.marks(record)
        return Branch(
            kind, self.clause, self.number(), 0, when, terms, limits, marks, None, detail or None, place_of(record)
        )
