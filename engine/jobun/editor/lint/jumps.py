"""Whether the cases of a clause that is marked `continuous` meet."""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from jobun.editor.lint.faults import Faults
from jobun.editor.lint.findings import PROVED, SEARCHED, UNSETTLED, Finding, Report
from jobun.editor.lint.partition import common_limits
from jobun.editor.lint.witness import Witness, restricted, values_at
from jobun.editor.logic.describe import region_text, values_text
from jobun.editor.logic.linear import TooHard
from jobun.editor.logic.point import Point
from jobun.editor.logic.refute import agree, empty
from jobun.editor.logic.regions import Logic, Region, Test
from jobun.editor.logic.search import Search
from jobun.editor.logic.space import TRUE, Space
from jobun.editor.wording import clause_id, part_of, quantity
from jobun.expr.tree import Expr, names_in, walk
from jobun.program import Branch, Node

_NOISE = 1e-9  # of the value; a boundary is located to 1e-12
_MOST_BORDERS = 24  # of two cases
_OVERLAP = "They may overlap, and then have no single boundary."


class _Jump(NamedTuple):
    witness: Witness
    one: float
    other: float


def check_jumps(logic: Logic, node: Node, faults: Faults, report: Report) -> None:
    for clause in dict.fromkeys(branch.clause for branch in node.branches):
        if faults.compiled.clauses[clause].continuous and (node.role == "check" or node.symbol.kind == "number"):
            own = [logic.space.flat_branch(branch) for branch in node.branches if branch.clause == clause]
            _check(logic, node, own, faults, report)


def _subject(node: Node) -> str:
    return node.name if node.role == "value" else "its ratio"


def _formula(branch: Branch) -> Expr:
    return Expr("div", branch.terms[0].args) if branch.kind == "check" else branch.terms[0]


def _check(logic: Logic, node: Node, own: list[Branch], faults: Faults, report: Report) -> None:
    clause = own[0].clause
    about = Finding("jump", faults.compiled.clauses[clause].place, "", clause)
    lead, what = f"clause {clause_id(clause)}", _subject(node)
    before = len(report.findings) + len(report.undecided)

    def undecided(why: str, method: str = "") -> None:
        message = f"{lead}: whether {what} is continuous is not decided{why}"
        report.undecided.append(about._replace(message=message, method=method))

    if clause_id(clause) in faults.broken or any((clause, branch.position) in faults.blanks for branch in own):
        undecided(" until its other faults are mended.")
    if any(branch.kind == "solve" for branch in own):
        undecided(", as a case is a root search.")
    plain = [
        one for one in own if one.kind in ("formula", "row", "check") and (clause, one.position) not in faults.blanks
    ]
    if any(
        part.text in ("floor", "ceiling", "sign") for one in plain for part in walk(one.terms[0]) if part.op == "call"
    ):
        undecided(", as floor, ceiling or sign may jump within a case.")
    for one, other in itertools.combinations(plain, 2):
        pair = f"{part_of(one)}s {one.position} and {other.position}"
        outcomes = list(_jumps(logic, one, other, faults))
        jumps = [outcome for outcome in outcomes if isinstance(outcome, _Jump)]
        for jump in jumps:
            report.findings.append(_finding(about._replace(place=other.place), node, (one, other), jump))
        if outcomes and not jumps:
            undecided(f" between {pair}. {outcomes[0]}", SEARCHED)
    if before == len(report.findings) + len(report.undecided):
        report.proved.append(about._replace(message=f"{lead} has no jump in {what}.", method=PROVED))


def _finding(about: Finding, node: Node, pair: tuple[Branch, Branch], jump: _Jump) -> Finding:
    size, witness, factor = jump.other - jump.one, jump.witness, node.symbol.unit.factor
    digits = next(count for count in range(4, 18) if abs(size) >= 10 ** (2 - count) * abs(jump.one) or count == 17)
    sides = [
        f"{quantity(value, node.symbol, digits)} by {part_of(branch)} {branch.position}"
        for value, branch in zip((jump.one, jump.other), pair, strict=True)
    ]
    share = f" ({abs(size / jump.one) * 100:.3g} %)" if jump.one else ""
    message = (
        f"clause {clause_id(about.clause)} is marked continuous, but {_subject(node)} "
        f"jumps by {quantity(abs(size), node.symbol, 4)}{share} where {witness.where}: it is {' and '.join(sides)}. "
        f"Correct a formula, or remove `continuous`.\n    {witness.text()}"
    )
    sizes = {"from": jump.one / factor, "to": jump.other / factor, "by": size / factor}
    return about._replace(
        message=message, method=SEARCHED, witness=witness.values, inputs=witness.inputs or witness.values, size=sizes
    )


def _borders(logic: Logic, one: Branch, other: Branch) -> Iterator[Region]:
    """Where the two cases touch: each with its edges included. Whole numbers have no edges to include."""

    def closed(test: Test) -> Test:
        is_whole = all(logic.space.variable(name).is_integer for name in test.names)
        return (
            test if is_whole or len(test.tree.text) == 2 else logic.test(test.tree._replace(text=test.tree.text + "="))
        )

    sides = [list(logic.regions([logic.formula(branch.when or TRUE)])) for branch in (one, other)]
    for first, second in itertools.product(*sides):
        both = [part._replace(tests=tuple(map(closed, part.tests))).formula() for part in (first, second)]
        yield from logic.regions(both)


def _has_room(logic: Logic, region: Region, assumed: list[Expr]) -> bool:
    """Whether the cases overlap there, and do not only touch."""
    if any(test.tree.text == "==" for test in region.tests) and not all(
        logic.space.variable(name).is_integer for test in region.tests if test.tree.text == "==" for name in test.names
    ):
        return False
    inside = [
        logic.test(test.tree._replace(text=test.tree.text.replace("<=", "<").replace(">=", ">")))
        for test in region.tests
    ]
    parts = (part for one in logic.regions(inside, Region(region.choices)) for part in restricted(logic, one, assumed))
    return any(
        next(Search(logic.space, part, part.names()).points(), None) and not empty(logic, part) for part in parts
    )


def _jumps(logic: Logic, one: Branch, other: Branch, faults: Faults) -> Iterator[_Jump | str]:
    """A jump for each border that has one, or the reason why that is not decided. Nothing is a proof."""
    left, right = _formula(one), _formula(other)
    assumed = [*common_limits([one]), *common_limits([other])]
    try:
        for count, border in enumerate(_borders(logic, one, other)):
            if count >= _MOST_BORDERS:
                raise TooHard
            if agree(logic, border, left, right):
                continue
            if _has_room(logic, border, assumed):
                yield _OVERLAP
                continue
            for part in itertools.islice(restricted(logic, border, assumed), _MOST_BORDERS):
                if not (empty(logic, part) or (part != border and agree(logic, part, left, right))):
                    hidden = _reads_unknown(logic.space, names_in(left, right), part.names(), faults)
                    jump = None if hidden else _search(logic, part, region_text(logic, border), left, right)
                    yield jump or UNSETTLED
                    if jump:
                        break
    except TooHard:
        yield UNSETTLED


def _reads_unknown(space: Space, names: list[str], fixed: list[str], faults: Faults) -> bool:
    """Whether the formulas need a value whose clause is at fault."""
    found = [name for name in names if name not in fixed]
    for name in found:
        branches = space.branches(name)
        if name in faults.incomplete and not any(branch.terms for branch in branches):
            return True
        reads = names_in(*(tree for branch in branches for tree in branch.trees()))
        found += [other for other in reads if other not in found and other not in fixed]
    return False


def _search(logic: Logic, border: Region, where: str, left: Expr, right: Expr) -> _Jump | None:
    """From the inputs; failing that, with the border's own symbols given."""
    space, names = logic.space, border.names()
    apart = border._replace(tests=(*border.tests, Test(Expr("cmp", (left, right), "!="), None, ())))
    for free in ((), names):
        search, reached = Search(space, border, free), False
        # Some points of the border as they come, and then a search for one where the values differ.
        for points in (search.points(), Search(space, apart, free).points()):
            for point in points:
                one, other = point.number(left), point.number(right)
                if one is not None and other is not None:
                    reached = True
                    if _differ(point, (left, right), one, other):
                        shown = values_text(space, values_at(point, names), 10)
                        return _Jump(Witness(where, SEARCHED, shown, values_text(space, point.read)), one, other)
        if reached or search.found_a_limit:
            break
    return None


def _differ(point: Point, formulas: tuple[Expr, Expr], one: float, other: float) -> bool:
    """Near zero, rounding is measured against the terms that cancel."""
    terms = [arg for tree in formulas for part in walk(tree) if part.op in ("add", "sub") for arg in part.args]
    scale = max(abs(one), abs(other), *(abs(point.number(term) or 0) for term in terms if not (one and other)), 0)
    return abs(one - other) > _NOISE * scale
