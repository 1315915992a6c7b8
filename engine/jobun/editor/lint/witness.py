"""Deciding whether a fault, stated as conditions, can occur."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from jobun.editor.lint.findings import PROVED, SEARCHED
from jobun.editor.logic.describe import equations, region_text, values_text
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.point import Point
from jobun.editor.logic.refute import empty
from jobun.editor.logic.regions import Logic, Region
from jobun.editor.logic.search import Search, exact_point
from jobun.editor.logic.space import Space
from jobun.expr.tree import Expr, Value, joined, names_in

_MOST_SEARCHES = 6  # that find nothing, for one fault of one clause
_MOST_WIDENED = 12
_MOST_REGIONS = 200


class Witness(NamedTuple):
    where: str
    method: str
    values: dict[str, str]
    inputs: dict[str, str]  # empty if the values themselves are to be given

    def text(self) -> str:
        how = "Proved" if self.method == PROVED else "Found by a seeded search"
        if not self.inputs.keys() >= self.values.keys() and self.inputs:
            return f"{how}. It shows at {equations(self.values)}, which follows from {equations(self.inputs)}."
        return f"{how}. It shows at {equations(self.inputs or self.values)}." if self.values else f"{how}."


def witnesses(logic: Logic, conditions: list[Expr], assumed: list[Expr]) -> Iterator[Witness | None]:
    """One for each region in which the conditions hold, or None where that is not decided. Nothing is a proof."""
    regions, complete = _regions(logic, conditions)
    pairs = [
        (region, _widened(logic, region, conditions) if len(regions) <= _MOST_WIDENED else region) for region in regions
    ]
    if len(pairs) <= _MOST_WIDENED:  # the widest first, as it may hold others
        pairs = sorted(pairs, key=lambda pair: sum(_within(logic, pair[0], wide) for _, wide in pairs))
    reported: list[Region] = []
    searches = 0
    try:
        for region, wide in pairs:
            if any(_within(logic, region, other) for other in reported):
                continue
            unknown = False
            for part in (part for part in restricted(logic, region, assumed) if not empty(logic, part)):
                narrowed = wide._replace(choices={name: part.choices[name] for name in region.choices})
                if found := _witness(logic, part, region_text(logic, narrowed)):
                    reported.append(narrowed)
                    yield found
                    break
                unknown = True
                if (searches := searches + 1) > _MOST_SEARCHES:
                    raise TooHard
            else:
                yield from [None] * unknown
    except TooHard:
        complete = False
    yield from [None] * (not complete)


def _regions(logic: Logic, conditions: list[Expr]) -> tuple[list[Region], bool]:
    """Those that differ in one choice alone are made one. Also says whether these are all."""
    kept: list[Region] = []
    with suppress(TooHard):
        for count, region in enumerate(logic.regions(map(logic.formula, conditions))):
            if count == _MOST_REGIONS:
                raise TooHard
            if other := next((other for other in kept if _alike(region, other)), None):
                other.choices.update({name: own | other.choices[name] for name, own in region.choices.items()})
            else:
                kept.append(region)
        return kept, True
    return kept, False


def _alike(one: Region, other: Region) -> bool:
    same = one.tests == other.tests and one.choices.keys() == other.choices.keys()
    return same and sum(own != other.choices[name] for name, own in one.choices.items()) <= 1


def _within(logic: Logic, inner: Region, outer: Region) -> bool:
    chosen = all(name in inner.choices and inner.choices[name] <= own for name, own in outer.choices.items())
    return chosen and all(logic.implies(inner.tests, test) for test in outer.tests)


def _widened(logic: Logic, region: Region, conditions: list[Expr]) -> Region:
    """Without the comparisons that only say how the search for regions went, so that one fault reads as one."""
    outside = [logic.formula(joined("and", conditions), False)]
    for test in region.tests:
        wider = region._replace(tests=tuple(other for other in region.tests if other is not test))
        with suppress(TooHard):
            region = region if next(logic.regions(outside, wider), None) else wider
    return region


def restricted(logic: Logic, region: Region, assumed: list[Expr]) -> Iterator[Region]:
    """The parts of the region that are within the range of validity, and that no requirement refuses."""
    for part in logic.regions([logic.formula(joined("and", assumed))], region):
        yield from logic.regions(map(logic.formula, logic.space.required(part.names())), part)


def _is_plain(logic: Logic, region: Region) -> bool:
    return not any(map(logic.space.branches, region.names()))


def _witness(logic: Logic, region: Region, where: str) -> Witness | None:
    space, names = logic.space, region.names()
    exact = exact_point(logic, region)
    if exact is not None and all(space.is_open(name) or not space.definition(name) for name in names):
        return Witness(where, PROVED, values_text(space, exact), {})
    search = Search(space, region, [name for name in names if space.is_open(name)])
    if point := next(search.points(), None):
        shown = values_text(space, values_at(point, names), 12 * (not _is_plain(logic, region)))
        inputs = values_text(space, point.read)
        # The inner symbols of a use, and a designation that is only said to be given, cannot be typed into a case.
        can_be_typed = all(name in space.nodes and not ("." in name and space.nodes[name].via) for name in inputs)
        return Witness(where, SEARCHED if exact is None else PROVED, shown, inputs if can_be_typed else {})
    if search.found_a_limit:
        return None
    # No inputs were found that lead there, but a case may give the computed symbols themselves.
    if exact is None and (point := next(Search(space, region, _independent(space, names)).points(), None)):
        return Witness(where, SEARCHED, values_text(space, values_at(point, names) | point.read), {})
    return None if exact is None else Witness(where, PROVED, values_text(space, exact), {})


def _independent(space: Space, names: list[str]) -> list[str]:
    """Without those that are computed from the others, so that a witness does not contradict its own clauses."""

    def is_tied(symbol: str) -> bool:
        found = [symbol]
        for one in found:
            reads = names_in(*(term for branch in space.branches(one) for term in branch.terms))
            found += [other for other in reads if other not in found]
        return not set(found[1:]).isdisjoint(names)

    return [symbol for symbol in names if space.is_open(symbol) or not is_tied(symbol)]


def values_at(point: Point, names: Iterable[str]) -> dict[str, Value]:
    return {name: point.value(name) for name in names}
