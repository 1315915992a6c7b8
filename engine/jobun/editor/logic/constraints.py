"""Comparisons of sympy expressions as linear rows, in which each product or function is an unknown of its own."""

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

import sympy as sp

from jobun.editor.logic.algebra import fraction, signs
from jobun.editor.logic.clock import timed
from jobun.editor.logic.linear import Row, TooHard, impossible

SIGNS = {"<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1}}


class Constraint(NamedTuple):
    """The expression compared with zero."""

    expression: Any
    sign: str


def _row(expression: Any, strict: bool) -> Row:
    terms = {term: Fraction(factor.p, factor.q) for term, factor in expression.as_coefficients_dict().items()}
    constant = terms.pop(sp.S.One, Fraction(0))
    terms = {term: factor for term, factor in terms.items() if factor}
    if terms and all(term.is_integer for term in terms):  # n > 2 means n >= 3
        scale = math.lcm(*(factor.denominator for factor in terms.values()))
        step = Fraction(math.gcd(*(int(factor * scale) for factor in terms.values())), scale)
        constant = step * (math.ceil(constant / step) - 1 if strict else math.floor(constant / step))
        strict = False
    return Row(tuple(terms.items()), constant, strict)


def _forms(expression: Any) -> list[Any]:
    """Expressions of the same sign: itself multiplied out, and its numerator without the factors of known sign."""
    numerator, denominator = fraction(expression)
    forms = [sp.expand(expression)]
    if len(side := signs(denominator) - {0}) == 1:
        factors = sp.Mul.make_args(sp.factor_terms(numerator) if numerator.is_Add else numerator)
        kept = (min(signs(factor)) if len(signs(factor)) == 1 else factor for factor in factors)
        forms += [numerator * min(side), sp.expand(sp.Mul(*kept) * min(side))]
    return list(dict.fromkeys(map(sp.expand, forms)))


def _squared(expression: Any) -> list[Any]:
    """For a - b with a square root in it, where neither is negative: a^2 - b^2, which has the same sign."""
    terms = sp.Add.make_args(expression)
    roots = [part for term in terms for part in sp.Mul.make_args(term) if part.is_Pow and abs(part.exp) == sp.S.Half]
    if len(terms) == 2 and roots:
        for plus, minus in (terms, terms[::-1]):
            if -1 not in signs(plus) and 1 not in signs(minus):
                with suppress(TooHard):
                    return _forms(plus**2 - minus**2)
    return []


@timed
def _all_forms(expression: Any) -> list[Any]:
    return [*_forms(expression), *_squared(expression)]


@lru_cache(maxsize=16384)
def rows_of(constraint: Constraint) -> tuple[Row, ...]:
    """Rows that follow from it; none if it is too large, or says `!=`."""
    allowed = SIGNS[constraint.sign]
    with suppress(TooHard):
        sides = [side for side in (1, -1) if -side not in allowed]
        forms = _all_forms(constraint.expression)
        return tuple(_row(side * form, 0 not in allowed) for form in forms for side in sides)
    return ()


@lru_cache(maxsize=4096)
def _sign_rows(term: Any) -> tuple[Row, ...]:
    if term.is_number:
        value = Fraction(str(term.evalf(30))) if term.is_real else None
        return () if value is None else tuple(_around(term, value, abs(value) / 10**25))
    possible = signs(term)
    rows = [Row(((term, Fraction(side)),), Fraction(0), 0 not in possible) for side in (1, -1) if -side not in possible]
    if isinstance(term, sp.sin | sp.cos | sp.tanh | sp.sign):
        rows += _around(term, Fraction(0), Fraction(1))
    return tuple(rows)


def _around(term: Any, middle: Fraction, reach: Fraction) -> Iterator[Row]:
    for side in (1, -1):
        yield Row(((term, Fraction(side)),), reach - side * middle, False)


def _product_rows(term: Any, bounds: dict[Any, list[Row]]) -> Iterator[Row]:
    """A bound on one factor, multiplied by the others where they are not negative."""
    for factor in term.args if term.is_Mul else ():
        if -1 not in (possible := signs(rest := term / factor)):
            for row in (*bounds.get(factor, ()), *(_sign_rows(factor) if factor.is_number else ())):
                if row.constant:
                    terms = ((term, row.terms[0][1]), (rest, row.constant))
                    yield Row(terms, Fraction(0), row.strict and 0 not in possible)


def contradictory(constraints: Iterable[Constraint]) -> bool:
    """True only if that is proved."""
    with suppress(TooHard):
        return _contradictory(*constraints)
    return False


@timed
def _contradictory(*constraints: Constraint) -> bool:
    rows = [row for constraint in constraints for row in rows_of(constraint)]
    products = dict.fromkeys(term for row in rows for term, _ in row.terms if not term.is_Symbol)
    bounds: dict[Any, list[Row]] = {}
    for row in rows if products else ():
        if len(row.terms) == 1:
            bounds.setdefault(row.terms[0][0], []).append(row)
    rows += [row for term in products for row in _product_rows(term, bounds)]
    terms = dict.fromkeys(term for row in rows for term, _ in row.terms) if products else {}
    return impossible([*rows, *(row for term in terms for row in _sign_rows(term))])


def contradictory_in_one(constraints: list[Constraint]) -> bool:
    """The same for constraints on one symbol at a time, from the real roots of their polynomials."""
    groups: dict[Any, list[Constraint]] = {}
    for constraint in constraints:
        if len(symbols := constraint.expression.free_symbols) == 1:
            groups.setdefault(min(symbols), []).append(constraint)
    return any(_no_solution(symbol, tuple(group)) for symbol, group in groups.items())


@lru_cache(maxsize=4096)
@timed
def _no_solution(symbol: Any, constraints: tuple[Constraint, ...]) -> bool:
    powers = [part for one in constraints for part in one.expression.atoms(sp.Pow) if part.base == symbol]
    degree = math.lcm(*(part.exp.q for part in powers if part.exp.is_Rational))
    if all(one.expression.is_polynomial() for one in constraints) and not powers and not _has_products(constraints):
        return False
    # A root of the symbol has a value only where the symbol is not negative.
    unknown = sp.Symbol("u", nonnegative=True) if degree > 1 else sp.Symbol("u", real=True)
    system = [((sp.Poly(unknown), sp.Poly(1, unknown)), ">=")] if degree > 1 else []
    for expression, sign in constraints:
        with suppress(TooHard):
            parts = fraction(expression.xreplace({symbol: unknown**degree}))
            if all(part.is_polynomial(unknown) for part in parts):
                pair = tuple(sp.Poly(part, unknown) for part in parts)
                if all(part.degree() <= 8 and (part.domain.is_ZZ or part.domain.is_QQ) for part in pair):
                    system.append((pair, sign))
    return bool(system) and sp.solve_rational_inequalities([system]) is sp.S.EmptySet


def _has_products(constraints: Iterable[Constraint]) -> bool:
    return any(not term.is_Symbol for one in constraints for row in rows_of(one) for term, _ in row.terms)
