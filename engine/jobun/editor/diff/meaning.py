"""Whether two formulas, conditions or sets of cases mean the same. Only a proof counts as the same."""

import itertools
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress
from typing import NamedTuple

from jobun.compiler.pack import CompiledPack
from jobun.editor.logic.describe import values_text
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.refute import agree, empty, never
from jobun.editor.logic.regions import Logic, Region
from jobun.editor.logic.search import Search, exact_point
from jobun.editor.logic.space import TRUE, Space, opposite
from jobun.expr.tree import Expr, joined, names_in, walk
from jobun.program import Branch

_MOST_REGIONS = 60


class Verdict(NamedTuple):
    same: bool
    decided: bool = True  # if not, no proof was found, and no difference either
    witness: dict[str, str] | None = None


SAME, DIFFERENT, UNDECIDED = Verdict(True), Verdict(False), Verdict(False, False)


class Pair(NamedTuple):
    old: Branch | None
    new: Branch | None
    verdict: Verdict = DIFFERENT


def _form(tree: Expr | None) -> Hashable:
    """The tree without its spelling: numbers and units count by value."""
    if tree is None or tree.op in ("num", "unit"):
        return tree and tree.value
    return tree.op, tree.text, tuple(map(_form, tree.args))


def _settings(branch: Branch) -> Hashable:
    detail = branch.detail or {}
    kind = "formula" if branch.kind == "row" else branch.kind
    return (
        kind,
        detail.get("signed"),
        detail.get("analysis"),
        detail.get("port"),
        tuple(sorted(detail.get("inputs", ()))),
    )


def _terms(branch: Branch) -> tuple[Expr, ...]:
    if branch.kind == "analysis":
        named = dict(zip((branch.detail or {})["inputs"], branch.terms, strict=True))
        return tuple(named[key] for key in sorted(named))
    return branch.terms[:1] if branch.kind == "row" else branch.terms


def _validity(branch: Branch) -> Expr:
    return joined("and", [limit.that for limit in branch.valid])


def _fingerprint(branch: Branch) -> Hashable:
    return _settings(branch), _form(branch.when), _form(_validity(branch)), tuple(map(_form, _terms(branch)))


def _all(verdicts: Iterable[Verdict]) -> Verdict:
    found = SAME
    for verdict in verdicts:
        if not verdict.same and verdict.decided:
            return verdict
        found = found if verdict.same else verdict
    return found


class Meaning:
    """Symbols are free within their new ranges, computed or not, since a case may give any of them."""

    def __init__(self, old: CompiledPack, new: CompiledPack) -> None:
        self.space = Space(new._replace(nodes=old.nodes | new.nodes))
        self.space.asked = set()
        self.logic = Logic(self.space)
        self.retyped = {
            name
            for name in old.nodes.keys() & new.nodes.keys()
            if old.nodes[name].symbol.kind != new.nodes[name].symbol.kind
        }

    def _comparable(self, old: Expr, new: Expr) -> bool:
        """To ask whether an input is given is not the same as to need it, whatever the logic says."""
        asked = [{part.args[0].text for part in walk(tree) if part.op == "given"} for tree in (old, new)]
        return asked[0] == asked[1] and self.retyped.isdisjoint(names_in(old, new))

    def conditions(self, old: Expr | None, new: Expr | None, within: Expr | None = None) -> Verdict:
        old, new = old or TRUE, new or TRUE
        if _form(old) == _form(new):
            return SAME
        if not self._comparable(old, new):
            return DIFFERENT
        old, new, within = map(self.space.flat, (old, new, within or TRUE))
        return _all(self._never([within, one, opposite(other)]) for one, other in ((old, new), (new, old)))

    def _never(self, conditions: list[Expr]) -> Verdict:
        if never(self.logic, conditions):
            return SAME
        with suppress(TooHard):
            regions = self.logic.regions(map(self.logic.formula, conditions))
            for region in itertools.islice(regions, 4):
                values = exact_point(self.logic, region)
                if values is None and (point := next(Search(self.space, region, region.names()).points(), None)):
                    values = point.read
                if values is not None:
                    return Verdict(False, True, values_text(self.space, values))
        return UNDECIDED

    def values(self, old: Expr, new: Expr, within: Expr | None = None) -> Verdict:
        if _form(old) == _form(new):
            return SAME
        if not self._comparable(old, new):
            return DIFFERENT
        old, new, within = map(self.space.flat, (old, new, within or TRUE))
        if not (self.space.is_number(old) and self.space.is_number(new)):
            return self._never([within, Expr("cmp", (old, new), "!=")])
        with suppress(TooHard):
            regions = list(itertools.islice(self.logic.regions([self.logic.formula(within)]), _MOST_REGIONS + 1))
            if len(regions) <= _MOST_REGIONS and all(
                agree(self.logic, one, old, new, unfolding=False) for one in regions
            ):
                return _all(self._defined_alike(old, new, region) for region in regions[:3])
        verdict = self._never([within, Expr("cmp", (old, new), "!=")])
        return UNDECIDED if verdict.same else verdict  # true only because one of them never has a value

    def _defined_alike(self, old: Expr, new: Expr, region: Region) -> Verdict:
        """Algebra takes sqrt(x)**2 for x. A division by exactly zero, which rearranging moves about, is let pass."""
        for point in Search(self.space, region).points():
            if (point.number(old) is None) != (point.number(new) is None):
                read = [point.number(Expr("name", text=name)) for name in names_in(old, new)]
                if all(read):
                    return Verdict(False, True, values_text(self.space, point.read))
        return SAME

    def outcomes(self, old: Branch, new: Branch, within: Expr | None = None) -> Verdict:
        """What two branches give where they apply."""
        if _settings(old) != _settings(new) or len(_terms(old)) != len(_terms(new)):
            return DIFFERENT
        within = within or new.when
        if within and not self.retyped.isdisjoint(names_in(within)):
            within = None
        return _all(self._parts(old, new, within))

    def _parts(self, old: Branch, new: Branch, within: Expr | None) -> Iterator[Verdict]:
        yield self.conditions(_validity(old), _validity(new), within)
        for at, (one, other) in enumerate(zip(_terms(old), _terms(new), strict=True)):
            if new.kind == "check":
                yield SAME if one.text == other.text else DIFFERENT
                yield self.values(Expr("div", one.args), Expr("div", other.args), within)
            elif new.kind == "solve" and not at:
                ways = [self.values(Expr("sub", one.args), Expr("sub", other.args[::side]), within) for side in (1, -1)]
                yield SAME if ways[1].same else ways[0]._replace(witness=None)
            elif new.kind == "require":
                yield self.conditions(one, other, within)
            elif new.kind == "output":
                yield SAME if one.text == other.text else DIFFERENT
            else:
                yield self.values(one, other, within)

    def branches(self, old: Iterable[Branch], new: Iterable[Branch]) -> list[Pair]:
        """Those that differ, old beside new."""
        waiting: dict[Hashable, list[Branch]] = {}
        for branch in old:
            waiting.setdefault(_fingerprint(branch), []).append(branch)
        news = [one for one in new if not (waiting.get(key := _fingerprint(one)) and waiting[key].pop())]
        olds = [branch for branches in waiting.values() for branch in branches]
        pairs = []
        for branch in list(news):
            near = sorted(olds, key=lambda other: (_form(other.when) != _form(branch.when), other.position))
            if match := next((other for other in near if self._same_condition(other, branch)), None):
                pairs.append(Pair(match, branch, self.outcomes(match, branch)))
                olds.remove(match)
                news.remove(branch)
        if (olds or news) and not self._regrouped(olds, news):
            pairs += self._side_by_side(olds, news)
        changed = [pair for pair in pairs if not pair.verdict.same]
        return sorted(changed, key=lambda pair: max(branch.position for branch in pair[:2] if branch))

    def _same_condition(self, old: Branch, new: Branch) -> bool:
        one, other = old.when or TRUE, new.when or TRUE
        if _form(one) == _form(other) or not self._comparable(one, other):
            return _form(one) == _form(other)
        one, other = self.space.flat(one), self.space.flat(other)
        return never(self.logic, [one, opposite(other)]) and never(self.logic, [other, opposite(one)])

    def _regrouped(self, olds: list[Branch], news: list[Branch]) -> bool:
        """Whether the same ground is only divided up in another way, as when a row is split in two."""
        covered = [joined("or", [branch.when or TRUE for branch in side]) for side in (olds, news)]
        if not (olds and news) or len(olds) * len(news) > 400 or not self.conditions(*covered).same:
            return False

        def both(pair: tuple[Branch, ...]) -> Expr:
            return joined("and", [branch.when or TRUE for branch in pair])

        def apart(pair: tuple[Branch, ...]) -> bool:
            return never(self.logic, [self.space.flat(both(pair))])

        if not all(apart(pair) for side in (olds, news) for pair in itertools.combinations(side, 2)):
            return False
        return all(
            apart(pair) or (not self._only_touch(both(pair)) and self.outcomes(*pair, both(pair)).same)
            for pair in itertools.product(olds, news)
        )

    def _only_touch(self, condition: Expr) -> bool:
        """A boundary that passes from one case to the other is a change, even where their values meet."""
        logic = self.logic
        with suppress(TooHard):
            return any(
                empty(logic, region._replace(tests=(*region.tests, strict)), unfolding=False)
                for region in logic.regions([logic.formula(self.space.flat(condition))])
                for test in region.tests
                if test.tree.text in ("<=", ">=") and not all(self.space.variable(n).is_integer for n in test.names)
                for strict in [logic.test(test.tree._replace(text=test.tree.text[0]))]
            )
        return True

    def _side_by_side(self, olds: list[Branch], news: list[Branch]) -> Iterator[Pair]:
        """Those whose conditions have changed: paired by equal outcomes, and then in order."""
        for alike in (lambda one: tuple(map(_form, _terms(one))), lambda one: None):
            for new in list(news):
                if old := next((one for one in olds if alike(one) == alike(new)), None):
                    verdict = self.conditions(old.when, new.when)
                    yield Pair(old, new, DIFFERENT if verdict.same else verdict)
                    olds.remove(old)
                    news.remove(new)
        yield from (Pair(old, None) for old in olds)
        yield from (Pair(None, new) for new in news)
