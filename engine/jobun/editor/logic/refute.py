"""Proofs that a region is empty, or that two formulas agree throughout it."""

import itertools
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

import sympy as sp

from jobun.editor.logic.algebra import fraction, is_zero, signs, sound
from jobun.editor.logic.clock import timed
from jobun.editor.logic.constraints import SIGNS, Constraint, contradictory, contradictory_in_one
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.regions import Logic, Region
from jobun.expr.tree import Expr, joined, names_in

_TRIALS = 120  # regions to look at while definitions are written out
_MOST_UNFOLDED = 12


def empty(logic: Logic, region: Region, *, unfolding: bool = True) -> bool:
    """True only if that is proved. With `unfolding`, computed symbols are held to their definitions."""
    return _Proof(logic, None, unfolding).holds(region, region.names())


def never(logic: Logic, conditions: list[Expr]) -> bool:
    """Whether the conditions are proved to exclude each other, whatever values the computed symbols are given."""
    with suppress(TooHard):
        return all(empty(logic, region, unfolding=False) for region in logic.regions(map(logic.formula, conditions)))
    return False


def agree(logic: Logic, region: Region, left: Expr, right: Expr, *, unfolding: bool = True) -> bool:
    """Whether the numbers are proved equal wherever in the region both have a value."""
    with suppress(TooHard):
        one, other = names_in(left), names_in(right)
        # What only one of them reads is likeliest to be what makes them meet.
        names = [*sorted((*one, *other), key=lambda name: name in one and name in other), *region.names()]
        difference = logic.space.algebra(Expr("sub", (left, right)))
        if _Proof(logic, difference, False).holds(region, names):
            return True
        differs = logic.formula(Expr("cmp", (left, right), "!="))
        if all(empty(logic, part, unfolding=False) for part in logic.regions([differs], region)):
            return True
        return unfolding and _Proof(logic, difference, True).holds(region, names)
    return False


class _Proof:
    def __init__(self, logic: Logic, difference: Any, unfolding: bool) -> None:
        self.logic = logic
        self.difference = difference  # to be proved zero, unless the region is empty
        self.unfolding = unfolding
        self.trials = _TRIALS

    def holds(self, region: Region, names: Iterable[str]) -> bool:
        with suppress(TooHard):
            return self._holds(region, dict.fromkeys(names, 0), frozenset())
        return False

    def _holds(self, region: Region, depths: dict[str, int], unfolded: frozenset[str]) -> bool:
        self.trials -= 1
        if self.trials < 0:
            raise TooHard
        if _evident(self.difference, *self.logic.constraints(region.tests)):
            return True
        if not self.unfolding or len(unfolded) >= _MOST_UNFOLDED:
            return False
        space, binding = self.logic.space, self.difference is not None
        known = {name: space.definition(name, binding=binding) for name in depths if name not in unfolded}
        definitions = {name: tree for name, tree in known.items() if tree}
        if not definitions:
            return False
        name = min(definitions, key=lambda name: (depths[name], self._cost(name)))
        tree = definitions[name]
        deeper = dict.fromkeys(names_in(tree), depths[name] + 1) | depths
        formula = self.logic.formula(joined("and", [tree, *space.required(deeper)]))
        return all(self._holds(part, deeper, unfolded | {name}) for part in self.logic.regions([formula], region))

    def _cost(self, name: str) -> int:
        """One formula first, then tables of plain numbers, then by the number of cases."""
        branches = self.logic.space.branches(name)
        if len(branches) > 1 and not names_in(*(branch.terms[0] for branch in branches if branch.terms)):
            return 2
        return len(branches) + 1 if len(branches) > 1 else 1


@timed
def _evident(difference: Any, *given: Constraint) -> bool:
    constraints = list(given)
    if contradictory_in_one(constraints) or (difference is not None and _is_zero(difference)):
        return True
    constraints = _with_equations(constraints)
    while solved := next(filter(None, map(_solved, constraints)), None):
        constraints = [other for one in constraints for other in _substituted(one, solved)]
        if any(one.expression.is_number and not signs(one.expression) & SIGNS[one.sign] for one in constraints):
            return True
        if difference is not None and _is_zero(difference := difference.xreplace(solved)):
            return True
    return contradictory(constraints) or contradictory_in_one(constraints)


def _is_zero(expression: Any) -> bool:
    with suppress(TooHard):
        return is_zero(sound(expression)) or _is_zero_by_sign(expression)
    return False


def _is_zero_by_sign(expression: Any) -> bool:
    """Roots of products split only once the signs of their symbols are known, so each sign is tried."""
    roots = [part.base for part in expression.atoms(sp.Pow) if not part.exp.is_Integer and not part.base.is_Add]
    unsigned = sorted({one for base in roots for one in base.free_symbols if len(signs(one)) > 1}, key=str)
    if not 0 < len(unsigned) <= 3:
        return False
    for values in itertools.product(*([side * sp.Dummy(positive=True) for side in signs(one)] for one in unsigned)):
        case = expression.xreplace(dict(zip(unsigned, values, strict=True)))
        if not _has_no_value(case) and not is_zero(case):
            return False
    return True


def _has_no_value(expression: Any) -> bool:
    powers = expression.atoms(sp.Pow)
    return bool(expression.has(sp.I, sp.zoo, sp.nan)) or any(
        one.base.is_negative and not one.exp.is_Integer for one in powers
    )


def _with_equations(constraints: list[Constraint]) -> list[Constraint]:
    """With `==` for each `<=` or `>=` that has no room to be strict."""
    return [
        one._replace(sign="==")
        if one.sign in ("<=", ">=") and contradictory([*constraints, one._replace(sign=one.sign[0])])
        else one
        for one in constraints
    ]


def _solved(constraint: Constraint) -> dict[Any, Any] | None:
    """A symbol and its value, if the constraint is an equation that is linear in one."""
    if constraint.sign != "==":
        return None
    with suppress(TooHard):
        for expression in (constraint.expression, fraction(constraint.expression)[0]):
            # One that stands alone comes first: it is the one that a definition defines.
            for symbol in sorted(expression.free_symbols, key=lambda one: (one not in expression.args, one.name)):
                rest, own = expression.as_independent(symbol, as_Add=True)
                factor = sp.Add(*(term / symbol for term in sp.Add.make_args(own)))
                if not factor.has(symbol) and 0 not in signs(factor):
                    return {symbol: -rest / factor}
    return None


def _substituted(constraint: Constraint, values: dict[Any, Any]) -> list[Constraint]:
    """Nothing, if it grows too large: a proof may always leave a fact out."""
    if constraint.expression.free_symbols.isdisjoint(values):
        return [constraint]
    with suppress(TooHard):
        expression = sound(constraint.expression.xreplace(values))
        return [Constraint(expression if fraction(expression)[0] != 0 else sp.S.Zero, constraint.sign)]
    return []
