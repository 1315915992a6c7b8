"""Gaps and overlaps among the cases and rows that give one symbol or check, and cases that can never apply."""

import itertools
from collections.abc import Iterator
from typing import Any

from jobun.editor.lint.faults import Faults
from jobun.editor.lint.findings import PROVED, SEARCHED, UNSETTLED, Finding, Report
from jobun.editor.lint.usage import is_catalogue
from jobun.editor.lint.witness import Witness, witnesses
from jobun.editor.logic.refute import never
from jobun.editor.logic.regions import Logic
from jobun.editor.logic.space import TRUE, Space, opposite
from jobun.editor.wording import called, clause_id, part_of
from jobun.expr.source import source
from jobun.expr.tree import Expr, joined, walk
from jobun.program import Branch, Node

_MOST_GAPS = 8  # listed for one clause
_MOST_OVERLAPS = 20


def check_partition(logic: Logic, node: Node, faults: Faults, report: Report) -> None:
    branches = list(map(logic.space.flat_branch, node.branches))
    by_clause: dict[str, list[Branch]] = {}
    for branch in branches:
        by_clause.setdefault(branch.clause, []).append(branch)
    applies = {clause: own_condition(logic.space, node, faults, clause) for clause in by_clause}
    for clause, own in by_clause.items():
        # A table's `otherwise` says that its gaps are meant.
        if own[0].position and not (own[0].detail or {}).get("otherwise") and not is_catalogue(faults.compiled, clause):
            _gaps_within(logic, own, applies[clause], faults, report)
    if len(by_clause) > 1:
        _gaps_between(logic, node, by_clause, list(applies.values()), faults, report)
    if len(branches) > 1:
        _overlaps(logic, node, branches, faults, report)
    for branch in branches:
        is_guard = branch.kind == "out-of-scope" or (branch.clause, branch.position) in faults.blanks
        if not is_guard and never(logic, [branch.when or TRUE]):
            message = (
                f"{called(branch)} can never apply within the symbols' ranges. Correct its condition, or remove it."
            )
            report.findings.append(Finding("unreachable", branch.place, message, branch.clause, PROVED))


def own_condition(space: Space, node: Node, faults: Faults, clause: str) -> Expr:
    """The clause's own `when`. The compiler joins those of a symbol's clauses, and puts each before its cases'."""
    if not node.when:
        return TRUE
    own = [branch for branch in node.branches if branch.clause == clause]
    if len(own) == len(node.branches):
        return space.flat(node.when)
    # Its parts are those that all of its branches start with, and that the joined condition holds too.
    spans = {id(part.span) for part in walk(node.when) if part.span[1]}
    first = own[0].when or TRUE
    parts = first.args if first.op == "and" else (first,)
    return space.flat(joined("and", [part for part in parts if id(part.span) in spans]))


def common_limits(branches: list[Branch]) -> list[Expr]:
    """The ranges of validity that all of them have."""
    others = [{source(limit.that) for limit in branch.valid} for branch in branches]
    return [limit.that for limit in branches[0].valid if all(source(limit.that) in texts for texts in others)]


def _gaps_within(logic: Logic, own: list[Branch], applies: Expr, faults: Faults, report: Report) -> None:
    clause, part = own[0].clause, part_of(own[0])
    place, lead = faults.compiled.clauses[clause].place, f"clause {clause_id(clause)}"
    if clause_id(clause) in faults.broken:
        message = f"{lead} is not checked for gaps until its other faults are mended."
        report.undecided.append(Finding("gap", place, message, clause))
        return
    found = witnesses(logic, [applies, *(opposite(branch.when or TRUE) for branch in own)], common_limits(own))
    remedy = f"Add a {part}, or rule this out with `valid` or `otherwise`."
    _note_gaps(found, Finding("gap", place, lead, clause), f"no {part} applies", remedy, report)


def _gaps_between(
    logic: Logic, node: Node, by_clause: dict[str, list[Branch]], applies: list[Expr], faults: Faults, report: Report
) -> None:
    """Clauses that go by a choice may leave a symbol undefined on purpose. Those that share out a range should not."""
    space = logic.space
    is_numeric = all(space.is_number(part) for tree in applies for part in walk(tree) if part.op == "name")
    has_fallback = node.symbol.default is not None or node.name in space.usual or node.name in faults.incomplete
    if is_numeric and not has_fallback:
        branches = [branch for own in by_clause.values() for branch in own]
        found = witnesses(logic, list(map(opposite, applies)), common_limits(branches))
        lead = f"the definition of {node.name} (clauses {', '.join(map(clause_id, by_clause))})"
        about = Finding("gap", faults.compiled.clauses[branches[0].clause].place, lead, branches[0].clause)
        _note_gaps(found, about, "no clause applies", "Widen a `when`, or add a clause.", report)


def _note_gaps(found: Iterator[Witness | None], about: Finding, what: str, remedy: str, report: Report) -> None:
    lead, outcomes = about.message, list(itertools.islice(found, _MOST_GAPS + 1))
    shown = list({one.where: one for one in outcomes[:_MOST_GAPS] if one}.values())
    for one in shown:
        more = " There are further gaps." * (one is shown[-1] and len(outcomes) > _MOST_GAPS and bool(outcomes[-1]))
        message = f"{lead} has a gap: {what}{_where(one)}.{more} {remedy}\n    {one.text()}"
        report.findings.append(about._replace(message=message, **_evidence(one)))
    if not outcomes:
        report.proved.append(about._replace(message=f"{lead} has no gap.", method=PROVED))
    elif not all(outcomes):
        message = f"{lead}: whether it has {'another' if shown else 'a'} gap is not decided. {UNSETTLED}"
        report.undecided.append(about._replace(message=message, method=SEARCHED))


def _where(witness: Witness) -> str:
    return f" where {witness.where}" if witness.where else ""


def _evidence(witness: Witness) -> dict[str, Any]:
    return {"method": witness.method, "witness": witness.values, "inputs": witness.inputs or witness.values}


def _pairs(branches: list[Branch]) -> Iterator[tuple[Branch, Branch]]:
    """Those that no choice or exact key keeps apart, so that a long table is quick."""
    keys = [_keys(branch.when or TRUE) for branch in branches]
    for (one, own), (other, theirs) in itertools.combinations(zip(branches, keys, strict=True), 2):
        if not any(values.isdisjoint(theirs.get(name, values)) for name, values in own.items()):
            yield one, other


def _keys(when: Expr) -> dict[str, set[Any]]:
    keys = {}
    for part in when.args if when.op == "and" else (when,):
        is_key = part.op in ("cmp", "in") and part.text in ("==", "in") and part.args[0].op == "name"
        if is_key and all(arg.op in ("str", "num", "unit") for arg in part.args[1:]):
            keys[part.args[0].text] = {arg.text if arg.op == "str" else arg.value for arg in part.args[1:]}
    return keys


def _overlaps(logic: Logic, node: Node, branches: list[Branch], faults: Faults, report: Report) -> None:
    count, clause = 0, branches[0].clause
    for pair in _pairs(branches):
        one, other = sorted(pair, key=lambda branch: (branch.place, branch.position))
        assumed = common_limits([branch for branch in branches if branch.clause in (one.clause, other.clause)])
        outcomes = []
        for found in witnesses(logic, [one.when or TRUE, other.when or TRUE], assumed):
            outcomes.append(found)
            if sum(map(bool, outcomes)) == 2:
                break
        if one.clause == other.clause:
            both = f"clause {clause_id(one.clause)}", f"{part_of(one)}s {one.position} and {other.position}"
        else:
            both = f"the definition of {node.name}", f"{called(one)} and {called(other)}"
        for found in {one.where: one for one in outcomes if one}.values():
            message = (
                f"{both[0]} has an overlap: {both[1]} both apply{_where(found)}. "
                f"Make this condition and the one at {one.place} exclude each other.\n    {found.text()}"
            )
            report.findings.append(Finding("overlap", other.place, message, other.clause, **_evidence(found)))
        if outcomes and not any(outcomes):
            message = f"{both[0]}: whether {both[1]} overlap is not decided. {UNSETTLED}"
            report.undecided.append(Finding("overlap", other.place, message, other.clause, SEARCHED))
        if (count := count + bool(outcomes)) >= _MOST_OVERLAPS:
            message = f"{both[0]} is not checked for further overlaps until these are mended."
            report.undecided.append(Finding("overlap", other.place, message, other.clause))
            return
    clauses = dict.fromkeys(branch.clause for branch in branches)
    if not count and faults.broken.isdisjoint(map(clause_id, clauses)):
        lead = f"the definition of {node.name}" if len(clauses) > 1 else f"clause {clause_id(clause)}"
        place = faults.compiled.clauses[clause].place
        report.proved.append(Finding("overlap", place, f"{lead} has no overlap.", clause, PROVED))
