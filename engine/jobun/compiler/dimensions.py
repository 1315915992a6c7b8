"""The proof that a formula's dimensions agree, in pint's algebra of dimensions."""

from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from pint.util import UnitsContainer

from jobun.base.errors import suggest
from jobun.expr.calculate import calculate
from jobun.expr.functions import PURE_FUNCTIONS
from jobun.expr.parse import FormulaError
from jobun.expr.source import source
from jobun.expr.tree import Expr, walk
from jobun.program import Symbol
from jobun.quantities.units import BASES, Dimension, UnitTable, describe
from jobun.values import NUMERIC


class Sort(NamedTuple):
    """What a formula gives."""

    kind: str  # number, boolean, word, or any (of a symbol that could not be read)
    dimension: Any = None  # of a number; None for 0, which fits all
    words: tuple[str, ...] | None = None  # that a word can be; None for free text

    def __str__(self) -> str:
        if self.kind != "number":
            return "a condition" if self.kind == "boolean" else "a choice"
        force, length, time, temperature = (float((self.dimension or {}).get(f"[{base}]", 0)) for base in BASES)
        return describe((force, length, time, temperature))


def _exact(power: float) -> Fraction:
    return Fraction(power).limit_denominator(100_000)


def number_of(dimension: Dimension) -> Sort:
    powers: Any = {f"[{base}]": _exact(power) for base, power in zip(BASES, dimension, strict=True) if power}
    return Sort("number", UnitsContainer(powers, non_int_type=Fraction))


PURE = number_of((0, 0, 0, 0))
BOOLEAN = Sort("boolean")
ANY = Sort("any")


def sort_of(symbol: Symbol) -> Sort:
    if symbol.kind in NUMERIC:
        return number_of(symbol.unit.dimension)
    if symbol.kind in ("boolean", "broken"):
        return BOOLEAN if symbol.kind == "boolean" else ANY
    return Sort("word", words=tuple(symbol.choices) if symbol.choices else None)


def fits(one: Sort, other: Sort) -> bool:
    if ANY in (one, other):
        return True
    return one.kind == other.kind and (
        one.dimension is None or other.dimension is None or one.dimension == other.dimension
    )


class Prover:
    def __init__(self, symbol_of: Callable[[str], Symbol], units: UnitTable) -> None:
        self.symbol_of = symbol_of
        self.units = units

    def sort(self, tree: Expr) -> Sort:
        op, args = tree.op, tree.args
        if op in ("num", "pi", "index"):
            return Sort("number") if op == "num" and tree.value == 0 else PURE
        if op == "name":
            return sort_of(self.symbol_of(tree.text))
        if op == "unit":
            return number_of(self.units.parse(tree.text).dimension)
        if op == "str":
            return Sort("word", words=(tree.text,))
        if op in ("bool", "given"):
            return BOOLEAN
        if op in ("and", "or", "not"):
            for arg in args:
                self._needs(arg, BOOLEAN)
            return BOOLEAN
        if op in ("cmp", "in"):
            return self._comparison(tree)
        if op == "item":
            self._needs(args[1], PURE)
            return self.sort(args[0])
        if op in ("next", "previous"):
            return self._alike(tree, [self.sort(arg) for arg in args[:2]])
        if op == "over":
            sort = self._number(args[0]) if tree.text else self.sort(args[0])
            return Sort("word") if tree.text == "which_max" else sort
        return self._arithmetic(tree, [self._number(arg) for arg in args])

    def _needs(self, tree: Expr, wanted: Sort) -> None:
        if not fits(found := self.sort(tree), wanted):
            raise FormulaError(f"{source(tree)} is {found}, where {wanted} is needed.", tree.span, "dimension")

    def _number(self, tree: Expr) -> Sort:
        if (found := self.sort(tree)).kind not in ("number", "any"):
            raise FormulaError(f"{source(tree)} is {found}, where a number is needed.", tree.span, "dimension")
        return found

    def _alike(self, tree: Expr, sorts: list[Sort]) -> Sort:
        firm = next(
            (sort for sort in sorts if sort != ANY and (sort.kind != "number" or sort.dimension is not None)), sorts[0]
        )
        for sort in sorts:
            if not fits(firm, sort):
                verb = {"add": "adds", "sub": "subtracts"}.get(tree.op, "compares")
                hint = (
                    " Give the number its unit, as in 40 * mm."
                    if PURE in (firm, sort) and firm.kind == sort.kind
                    else ""
                )
                raise FormulaError(f"it {verb} {firm} and {sort}.{hint}", tree.span, "dimension")
        return firm

    def _comparison(self, tree: Expr) -> Sort:
        ordered = tree.op == "cmp" and not set(tree.text.split()) <= {"==", "!="}
        sorts = [self._number(arg) if ordered else self.sort(arg) for arg in tree.args]
        self._alike(tree, sorts)
        for symbol, sort in zip(tree.args, sorts, strict=True):
            for word in tree.args:
                if word.op == "str" and symbol.op != "str" and sort.words and word.text not in sort.words:
                    message = f"{word.text} is not a choice of {source(symbol)}.{suggest(word.text, sort.words)}"
                    raise FormulaError(message, word.span, "unknown")
        return BOOLEAN

    def _arithmetic(self, tree: Expr, sorts: list[Sort]) -> Sort:
        op = tree.text if tree.op == "call" else tree.op
        if ANY in sorts:
            return ANY
        if op in ("mul", "div"):
            left, right = (sort.dimension for sort in sorts)
            if left is None or right is None:
                return Sort("number")
            return Sort("number", left * right if op == "mul" else left / right)
        if op in ("pow", "sqrt", "cbrt"):
            return self._power(tree, sorts[0], {"sqrt": 1 / 2, "cbrt": 1 / 3}.get(op))
        if op in (*PURE_FUNCTIONS, "floor", "ceiling"):
            self._needs(tree.args[0], PURE)
            return PURE
        alike = self._alike(tree, sorts)
        return PURE if op in ("sign", "atan2") else alike

    def _power(self, tree: Expr, base: Sort, power: float | None) -> Sort:
        if power is None:
            self._needs(tree.args[1], PURE)
        if base.dimension is None or base == PURE:
            return PURE
        if power is None:
            try:
                if any(part.op in ("name", "unit", "index") for part in walk(tree.args[1])):
                    raise ValueError
                power = calculate(tree.args[1], lambda _: None)
                if not abs(power) < 1000:
                    raise ValueError
            except (ArithmeticError, ValueError):
                message = f"it raises {base} to a power that is not a plain number. Divide the base by its unit first."
                raise FormulaError(message, tree.span, "dimension") from None
        return Sort("number", base.dimension ** _exact(power)) if power else PURE
