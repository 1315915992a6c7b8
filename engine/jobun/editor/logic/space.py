"""What a pack's symbols can be: their ranges, choices and definitions."""

from collections.abc import Container, Iterable
from typing import Any

import sympy as sp

from jobun.compiler.pack import CompiledPack
from jobun.editor.logic.algebra import normal, to_sympy
from jobun.editor.logic.clock import timed
from jobun.editor.logic.linear import TooHard
from jobun.expr.source import source
from jobun.expr.tree import Expr, Value, joined, name, names_in, walk
from jobun.program import Branch, Symbol
from jobun.values import NUMERIC

TRUE = Expr("bool", text="true")
OTHER_TEXT = "(another text)"


def equal(left: Expr, right: Expr) -> Expr:
    return Expr("cmp", (left, right), "==")


def opposite(condition: Expr) -> Expr:
    return Expr("not", (condition,))


def constant(value: Value) -> Expr:
    if isinstance(value, bool | str):
        return Expr("bool", text=str(value).lower()) if isinstance(value, bool) else Expr("str", text=value)
    return Expr("num", text=f"{value:.15g}", value=value)


class Space:
    """Trees that come out of it are flat: `given(x)` and whatever reads a list are symbols of their own.

    `incomplete` names the symbols of which a fault hides some of the definition.
    """

    def __init__(self, compiled: CompiledPack, incomplete: Container[str] = ()) -> None:
        self.nodes = compiled.nodes
        self.incomplete = incomplete
        self.symbols = {node.name: node.symbol for node in self.nodes.values() if node.role == "value"}
        trees = [tree for node in self.nodes.values() for branch in node.branches for tree in branch.trees()]
        parts = [part for tree in (*trees, *(node.when or TRUE for node in self.nodes.values())) for part in walk(tree)]
        self.asked = {part.args[0].text for part in parts if part.op == "given" and part.args[0].op == "name"}
        self.texts = (*sorted({part.text for part in parts if part.op == "str"}), OTHER_TEXT)
        # A definition binds nothing if a use replaces the symbol, or if cases are meant to give it.
        uses = [record for record in compiled.pack.clauses.values() if "use" in record and "from" not in record]
        procedures = compiled.pack.header.get("procedures", {}).values()
        self.usual = {str(written) for procedure in procedures for written in procedure.get("inputs", ())}
        self.replaced = {str(written) for record in uses for written in record.get("with", ())}
        self.reads: dict[str, Expr] = {}  # the symbols that stand for a reading of lists
        self._known_reads: dict[Any, str] = {}
        self._variables: dict[str, Any] = {}
        self._branches: dict[str, list[Branch]] = {}
        required = [
            (self.flat(node.when or TRUE), self.flat(node.branches[0].terms[0]))
            for node in self.nodes.values()
            if node.role == "require"
        ]
        self.requirements = [(when, that, names_in(when, that)) for when, that in required]

    def flat(self, tree: Expr) -> Expr:
        if tree.op == "given":
            return name(self.flag(tree.args[0].text)) if tree.args[0].op == "name" else TRUE
        if tree.op in ("over", "next", "previous", "item", "index"):
            return name(self._read(tree))
        return tree._replace(args=tuple(map(self.flat, tree.args))) if tree.args else tree

    def flag(self, symbol: str) -> str:
        self.symbols.setdefault(f"given({symbol})", Symbol(symbol, {}, "boolean"))
        return f"given({symbol})"

    def _read(self, tree: Expr) -> str:
        key = (tree.op, tree.text, *map(self._form, tree.args))
        if key not in self._known_reads:
            text = source(tree)
            text += f" of {tree.args[-1].text}" * (text in self.symbols)
            self._known_reads[key] = text
            self.reads[text], self.symbols[text] = tree, self._symbol_of(tree)
        return self._known_reads[key]

    def _form(self, tree: Expr) -> Any:
        flat = self.flat(tree)
        try:
            return normal(self.algebra(flat)) if self.is_number(flat) else source(flat)
        except TooHard:
            return source(flat)

    def _symbol_of(self, tree: Expr) -> Symbol:
        if tree.op == "index":
            return Symbol("index", {}, "integer", bounds=((">=", 1.0, "1"),))
        body = self.flat(tree.args[0])
        if tree.text == "which_max" or (body.op != "name" and not self.is_number(body)):
            return Symbol("", {}, "boolean" if self.is_condition(body) else "text")
        symbol = self.symbols[body.text] if body.op == "name" else Symbol("", {})
        if tree.op == "item" or tree.text in ("min", "max"):
            return symbol._replace(default=None)
        signed = [(sign[0] + "=", 0.0, "0") for sign, bound, _ in symbol.bounds if tree.text == "sum" and bound == 0]
        return symbol._replace(default=None, bounds=tuple(signed))

    def is_condition(self, tree: Expr) -> bool:
        if tree.op == "name":
            return self.symbols[tree.text].kind == "boolean"
        return tree.op in ("bool", "cmp", "in", "and", "or", "not")

    def is_number(self, tree: Expr) -> bool:
        if tree.op == "name":
            return self.symbols[tree.text].kind in (*NUMERIC, "broken")
        return tree.op != "str" and not self.is_condition(tree)

    def options(self, symbol: str) -> tuple[Value, ...]:
        """The values of a symbol that is not a number."""
        declared = self.symbols[symbol]
        return (False, True) if declared.kind == "boolean" else tuple(declared.choices or self.texts)

    def bounds(self, symbol: str) -> list[tuple[str, float]]:
        declared = self.symbols[symbol]
        found = [(sign, bound) for sign, bound, _ in declared.bounds]
        if declared.kind in ("list", "item"):
            found.append((">=", 0.0 if self.branches(symbol) or declared.default == 0 else 1.0))
        return found

    def variable(self, symbol: str) -> Any:
        if symbol not in self._variables:
            known = {"real": True}
            for sign, bound in self.bounds(symbol):
                if bound >= 0 if sign[0] == ">" else bound <= 0:
                    words = ("positive", "nonnegative") if sign[0] == ">" else ("negative", "nonpositive")
                    known[words[len(sign) == 2 and not bound]] = True
            if known.get("positive") or known.get("nonnegative"):  # an empty range must not stop sympy
                known = {word: True for word in known if word not in ("negative", "nonpositive")}
            whole = {"integer": True} if self.symbols[symbol].kind in ("integer", "list", "item") else {}
            self._variables[symbol] = sp.Symbol(symbol, **known, **whole)
        return self._variables[symbol]

    @timed
    def algebra(self, tree: Expr) -> Any:
        return to_sympy(tree, self.variable)

    def flat_branch(self, branch: Branch) -> Branch:
        return branch._replace(
            when=self.flat(branch.when or TRUE),
            terms=tuple(map(self.flat, branch.terms)),
            valid=tuple(limit._replace(that=self.flat(limit.that)) for limit in branch.valid),
        )

    def branches(self, symbol: str) -> list[Branch]:
        """The flat branches that compute it. The result of a root search or an analysis has none: it is left free."""
        if symbol not in self._branches:
            own = self.nodes[symbol].branches if symbol in self.nodes else ()
            plain = all(branch.kind in ("formula", "row", "out-of-scope") for branch in own)
            self._branches[symbol] = []  # first, as the length of a list may read the list
            self._branches[symbol] = list(map(self.flat_branch, own)) if plain else []
        return self._branches[symbol]

    def is_open(self, symbol: str) -> bool:
        """Whether it can take any value in its range, though a clause computes it."""
        node = self.nodes.get(symbol)
        replaced = node is not None and not node.via and node.symbol.stem in self.replaced
        return not node or replaced or bool(node.set_by) or symbol in self.usual or symbol in self.incomplete

    def needs_giving(self, symbol: str) -> bool:
        """Whether conditions ask if it is given, and it has no value otherwise."""
        return symbol in self.asked and not self.nodes[symbol].branches and self.symbols[symbol].default is None

    def definition(self, symbol: str, *, binding: bool = False) -> Expr | None:
        """What holds of the symbol wherever it has a value. With `binding`, also if it is open."""
        if symbol in self.reads:
            tree = self.reads[symbol]
            if tree.op == "index":
                return Expr("cmp", (name(symbol), tree.args[0]), "<=")
            return (
                Expr("cmp", (name(symbol), self.flat(tree._replace(text="max"))), "<=") if tree.text == "min" else None
            )
        node = self.nodes.get(symbol)
        if not node or symbol in self.incomplete or (self.is_open(symbol) and self.branches(symbol) and not binding):
            return None
        ways = [name(self.flag(symbol))] if symbol in self.asked else []
        default = node.symbol.default
        if not self.branches(symbol):
            if not ways or default is None or node.branches:
                return None
            return joined("or", [*ways, equal(name(symbol), constant(default))])
        for branch in self.branches(symbol):
            if branch.terms:
                limits = [limit.that for limit in branch.valid]
                ways.append(joined("and", [branch.when or TRUE, equal(name(symbol), branch.terms[0]), *limits]))
        if node.when and (default is not None or symbol in self.usual):
            ways.append(opposite(self.flat(node.when)))
        return joined("or", ways)

    def required(self, symbols: Iterable[str]) -> list[Expr]:
        """The requirements that read nothing but these symbols."""
        known = set(symbols)
        known |= {f"given({symbol})" for symbol in known}
        found = []
        for when, that, reads in self.requirements:
            if known.issuperset(reads):
                # A requirement is passed over if one of its inputs is not given.
                absent = [opposite(name(self.flag(symbol))) for symbol in reads if self.needs_giving(symbol)]
                found.append(joined("or", [opposite(when), *absent, that]))
        return found
