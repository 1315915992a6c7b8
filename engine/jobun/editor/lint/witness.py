"""Deciding whether a fault, stated as conditions, can occur."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from jobun.editor.lint.findings import PROVED, SEARCHED
from jobun.editor.logic.describe import equations, region_text, values_text
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.point import Point
from jobun.editor.logic.refute import empty
from jobun.editor.logic.regions import Logic, Region
from jobun.editor.logic.search import Search, exact_point
from jobun.expr.tree import Expr, Value, joined

_MOST_SEARCHES = 10  # for one fault of one clause
_MOST_REGIONS = 200


class Witness(NamedTuple):
    where: str
    method: str
    values: dict[str, str]
    inputs: dict[str, str]  # empty if the values themselves are to be given

    def text(self) -> str:
        how = "Proved" if self.method == PROVED else "Found by a seeded search"
        if self.inputs and self.inputs != self.values:
            return f"{how}. It shows at {equations(self.values)}, which follows from {equations(self.inputs)}."
        return f"{how}. It shows at {equations(self.values)}." if self.values else f"{how}."


def witnesses(logic: Logic, conditions: list[Expr], assumed: list[Expr]) -> Iterator[Witness | None]:
    """One for each region in which the conditions hold, or None where that is not decided. Nothing is a proof."""
    searches = 0
    try:
        for count, region in enumerate(_merged(logic.regions(map(logic.formula, conditions)))):
            unknown = False
            for part in restricted(logic, region, assumed):
                if empty(logic, part):
                    continue
                if (searches := searches + 1) > _MOST_SEARCHES + count * _is_plain(logic, part):
                    raise TooHard
                narrowed = {name: part.choices[name] for name in region.choices}
                if found := _witness(logic, part, region_text(logic, region._replace(choices=narrowed))):
                    yield found
                    break
                unknown = True
            else:
                yield from [None] * unknown
    except TooHard:
        yield None


def _merged(regions: Iterator[Region]) -> Iterator[Region]:
    """Those that differ in one choice alone, as one."""
    kept: list[Region] = []
    try:
        for count, region in enumerate(regions):
            if count == _MOST_REGIONS:
                raise TooHard
            for at, other in enumerate(kept):
                if other.tests == region.tests and other.choices.keys() == region.choices.keys():
                    united = {name: own | other.choices[name] for name, own in region.choices.items()}
                    if sum(own != other.choices[name] for name, own in region.choices.items()) <= 1:
                        kept[at] = region._replace(choices=united)
                        break
            else:
                kept.append(region)
    except TooHard:
        yield from kept
        raise
    yield from kept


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
        return Witness(where, SEARCHED if exact is None else PROVED, shown, values_text(space, point.read))
    if search.found_a_limit:
        return None
    # No inputs were found that lead there, but a case may give the computed symbols themselves.
    if exact is None and (point := next(Search(space, region, names).points(), None)):
        return Witness(where, SEARCHED, values_text(space, point.read), {})
    return None if exact is None else Witness(where, PROVED, values_text(space, exact), {})


def values_at(point: Point, names: Iterable[str]) -> dict[str, Value]:
    return {name: point.value(name) for name in names}
