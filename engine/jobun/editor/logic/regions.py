"""Splitting conditions into regions: conjunctions of choices and comparisons that are not plainly empty."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from typing import NamedTuple

import sympy as sp

from jobun.editor.logic.algebra import exact
from jobun.editor.logic.constraints import Constraint, contradictory, rows_of
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.space import Space, constant, equal
from jobun.expr.calculate import calculate
from jobun.expr.tree import OPPOSITE, Expr, Value, joined, links, names_in, rewrite, walk

_MOST_SPLITS = 4  # of min, max and abs in one comparison
_STEPS = 4000


class Test(NamedTuple):
    """A comparison of two numbers. `constraint` is None if it is too large for algebra."""

    tree: Expr
    constraint: Constraint | None
    names: tuple[str, ...]

    @property
    def is_linear(self) -> bool:
        rows = rows_of(self.constraint) if self.constraint else ()
        return bool(rows) and all(term.is_Symbol for term, _ in rows[0].terms)


class Choice(NamedTuple):
    symbol: str
    values: frozenset[Value]


class Junction(NamedTuple):
    is_all: bool
    parts: tuple["Formula", ...]


Formula = Test | Choice | Junction


class Region(NamedTuple):
    choices: dict[str, frozenset[Value]]
    tests: tuple[Test, ...] = ()

    def names(self) -> list[str]:
        return list(dict.fromkeys((*self.choices, *(name for test in self.tests for name in test.names))))

    def formula(self) -> Junction:
        return Junction(True, (*(Choice(*pair) for pair in self.choices.items()), *self.tests))


EVERYWHERE = Region({})


class Logic:
    """As in a run, a comparison that has no value is neither true nor false."""

    def __init__(self, space: Space) -> None:
        self.space = space
        self.formula = cache(self._formula)
        self.test = cache(self._test)
        self.range_of = cache(self._range_of)
        self._clash = cache(self._contradictory)

    def _formula(self, tree: Expr, truth: bool = True) -> Formula:
        """That the flat condition has this truth."""
        op, args = tree.op, tree.args
        if op == "not":
            return self.formula(args[0], not truth)
        if op in ("and", "or"):
            return Junction((op == "and") == truth, tuple(self.formula(arg, truth) for arg in args))
        if op == "bool":
            return Junction((tree.text == "true") == truth, ())
        if op == "name":
            return Choice(tree.text, frozenset([truth]))
        if op == "in" and not all(arg.op == "str" for arg in args[1:]):
            return self.formula(joined("or", [equal(args[0], arg) for arg in args[1:]]), truth == (tree.text == "in"))
        if op == "cmp" and len(args) > 2:
            return self.formula(joined("and", links(tree)), truth)
        tree = tree if truth else tree._replace(text=OPPOSITE[tree.text])
        space = self.space
        given = [Choice(space.flag(name), frozenset([True])) for name in names_in(tree) if space.needs_giving(name)]
        inner = self._numeric(tree) if all(map(space.is_number, args)) else self._finite(tree)
        return Junction(True, (*given, inner)) if given else inner

    def _finite(self, tree: Expr) -> Formula:
        if tree.op == "cmp" and any(map(self.space.is_condition, tree.args)):
            left, right = tree.args
            pairs = (
                (self.formula(left, side), self.formula(right, side == (tree.text == "=="))) for side in (True, False)
            )
            return Junction(False, tuple(Junction(True, pair) for pair in pairs))
        if not (names := names_in(tree)):
            return Junction(bool(calculate(tree, lambda part: part.value)), ())
        first, options = names[0], self.space.options(names[0])

        def at(value: Value) -> Expr:
            return rewrite(tree, lambda part: constant(value) if part[:3] == ("name", (), first) else part)

        if len(names) == 1:
            return Choice(first, frozenset(value for value in options if calculate(at(value), lambda part: part.value)))
        ways = (Junction(True, (Choice(first, frozenset([value])), self.formula(at(value)))) for value in options)
        return Junction(False, tuple(ways))

    def _numeric(self, tree: Expr) -> Formula:
        if tree.text == "!=":
            return Junction(False, tuple(self._numeric(tree._replace(text=sign)) for sign in "<>"))
        kinks = [part for part in walk(tree) if part.op == "call" and part.text in ("min", "max", "abs")]
        if not kinks or sum(max(len(kink.args) - 1, 1) for kink in kinks) > _MOST_SPLITS:
            return self.test(tree)
        kink, ways = kinks[-1], []
        options = (kink.args[0], Expr("neg", kink.args)) if kink.text == "abs" else kink.args
        for at, option in enumerate(options):
            sign = "<" if kink.text == "min" else ">"
            governs = [
                Expr("cmp", (option, constant(0.0) if kink.text == "abs" else other), sign + "=" * (position > at))
                for position, other in enumerate(options)
                if position != at
            ]
            taken = rewrite(tree, lambda part, option=option: option if part == kink else part)  # type: ignore[misc]
            ways.append(Junction(True, (*map(self.test, governs), self._numeric(taken))))
        return Junction(False, tuple(ways))

    def _test(self, tree: Expr) -> Test:
        constraint = None
        with suppress(TooHard):
            constraint = Constraint(self.space.algebra(Expr("sub", tree.args)), tree.text)
        return Test(tree, constraint, tuple(names_in(tree)))

    def _range_of(self, symbol: str) -> tuple[Constraint, ...]:
        variable = self.space.variable(symbol)
        return tuple(
            Constraint(variable - sp.Rational(exact(bound)), sign) for sign, bound in self.space.bounds(symbol)
        )

    def constraints(self, tests: Iterable[Test]) -> list[Constraint]:
        """Those of the tests, then the ranges of their symbols."""
        tests = list(tests)
        names = dict.fromkeys(name for test in tests for name in test.names)
        own = [test.constraint for test in tests if test.constraint]
        return [*own, *(bound for name in names for bound in self.range_of(name))]

    def _contradictory(self, constraints: frozenset[Constraint], names: frozenset[str]) -> bool:
        return contradictory([*constraints, *(bound for name in sorted(names) for bound in self.range_of(name))])

    def excludes(self, tests: Iterable[Test], test: Test) -> bool:
        """Whether `test` is proved false where the `tests` hold. Only those that share symbols with it can matter."""
        names, rest, chosen = set(test.names), list(tests), [test]
        while linked := [other for other in rest if not names.isdisjoint(other.names)]:
            rest = [other for other in rest if names.isdisjoint(other.names)]
            names.update(name for other in linked for name in other.names)
            chosen += linked
        return self._clash(frozenset(one.constraint for one in chosen if one.constraint), frozenset(names))

    def implies(self, tests: Iterable[Test], test: Test) -> bool:
        signs, tests = ("<", ">") if test.tree.text == "==" else (OPPOSITE[test.tree.text],), list(tests)
        return test in tests or all(self.excludes(tests, self.test(test.tree._replace(text=sign))) for sign in signs)

    def regions(self, formulas: Iterable[Formula], start: Region = EVERYWHERE) -> Iterator[Region]:
        """Regions that together hold every point of `start` where all the formulas do. May raise TooHard."""
        stack = [(start, list(formulas))]
        for _ in range(_STEPS + 40 * len(stack[0][1])):
            if not stack:
                return
            if not (state := self._settled(*stack.pop())):
                continue
            region, forks = state
            if not forks:
                yield region
                continue
            fork = min(forks, key=lambda fork: len(fork.parts))
            rest: list[Formula] = [other for other in forks if other is not fork]
            ways = []
            for part in sorted(fork.parts, key=lambda part: not isinstance(part, Choice)):
                ways.append((region, [part, *rest]))
                rest = [*self._without(part), *rest]  # so that regions seldom overlap
            stack += reversed(ways)
        raise TooHard

    def _without(self, part: Formula) -> list[Formula]:
        if isinstance(part, Choice):
            return [Choice(part.symbol, frozenset(self.space.options(part.symbol)) - part.values)]
        if isinstance(part, Test) and part.is_linear and part.tree.text != "==":
            return [self.test(part.tree._replace(text=OPPOSITE[part.tree.text]))]
        return []

    def _settled(self, region: Region, pending: list[Formula]) -> tuple[Region, list[Junction]] | None:
        """Take in all that leaves no choice; None if that is contradictory."""
        choices, tests = dict(region.choices), list(region.tests)
        forks: list[Junction] = []
        pending = pending[::-1]
        while pending:
            while pending:
                part = pending.pop()
                if isinstance(part, Choice):
                    choices[part.symbol] = choices.get(part.symbol, part.values) & part.values
                    if not choices[part.symbol]:
                        return None
                elif isinstance(part, Test):
                    if self.excludes(tests, part):
                        return None
                    tests += [part] * (part not in tests)
                elif part.is_all:
                    pending += reversed(part.parts)
                else:
                    forks.append(part)
            left = [self._pruned(fork, choices, tests) for fork in forks]
            if False in left:
                return None
            forks = [part for part in left if isinstance(part, Junction) and not part.is_all]
            pending = [part for part in left if not isinstance(part, bool) and not any(part is fork for fork in forks)]
        return Region(choices, tuple(tests)), forks

    def _pruned(self, part: Formula, choices: dict[str, frozenset[Value]], tests: list[Test]) -> Formula | bool:
        if isinstance(part, Choice):
            left = choices.get(part.symbol) or frozenset(self.space.options(part.symbol))
            return left <= part.values or (not left.isdisjoint(part.values) and part)
        if isinstance(part, Test):
            if self.excludes(tests, part):
                return False
            other = self._without(part)
            return (bool(other) and isinstance(other[0], Test) and self.excludes(tests, other[0])) or part
        kept: list[Formula] = []
        for inner in part.parts:
            found = self._pruned(inner, choices, tests)
            if found is (not part.is_all):
                return found
            if not isinstance(found, bool):
                kept += found.parts if isinstance(found, Junction) and found.is_all == part.is_all else [found]
        return part.is_all if not kept else kept[0] if len(kept) == 1 else Junction(part.is_all, tuple(kept))
