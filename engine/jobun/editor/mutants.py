"""The single changes that can be made to a pack's formulas.

The compiler copies a formula for each use, each column of a table and each `otherwise`. A copy shares its numbers and
spans with the original, so the identity of those objects marks one written place in all copies.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import NamedTuple

from jobun.expr.source import source
from jobun.expr.tree import MIRRORED, Expr, number, walk
from jobun.program import Branch, Node
from jobun.quantities.units import UnitTable

_OPERATORS = {"add": "sub", "sub": "add", "mul": "div", "div": "mul"}
_FUNCTIONS = {"min": "max", "max": "min", "sin": "cos", "cos": "sin", "floor": "ceiling", "ceiling": "floor"}
# Each of these commutes with negation, so that an `otherwise` follows the case that is changed.
_COMPARISONS = {
    "comparison": MIRRORED | {"==": "!=", "!=": "=="},
    "boundary": {"<": "<=", "<=": "<", ">": ">=", ">=": ">"},
}
Site = tuple[Hashable, ...]  # the kind of change, then what marks its place


class Mutant(NamedTuple):
    kind: str  # coefficient, operator, comparison or boundary
    branch: Branch
    tree: Expr  # the formula or condition, unchanged
    sites: frozenset[Site]

    def changed(self, tree: Expr, units: UnitTable, is_exponent: bool = False) -> Expr:
        """The tree with the change made; the same object if it does not hold the place."""
        for site, made in _changes(tree, is_exponent):
            if site in self.sites:
                return made
        args = tuple(self.changed(arg, units, tree.op == "pow" and at == 1) for at, arg in enumerate(tree.args))
        if all(new is old for new, old in zip(args, tree.args, strict=True)):
            return tree
        value = float(source(args[0])) * units.parse(tree.text).factor if tree.op == "unit" else tree.value
        return tree._replace(args=args, value=value)


def _mark(part: Expr) -> int | None:
    if part.op == "num":
        return id(part)
    if part.span[1]:
        return id(part.span)
    return _mark(part.args[0]) if part.args else None  # a table's cell has no span


def _other_number(part: Expr, is_exponent: bool) -> Expr:
    whole = is_exponent and part.value == int(part.value)
    return number(f"{part.value + 1 if whole or not part.value else part.value * 1.1:.10g}")


def _changes(part: Expr, is_exponent: bool = False) -> Iterator[tuple[Site, Expr]]:
    if part.op == "num":
        yield ("coefficient", id(part)), _other_number(part, is_exponent)
    elif part.op in _OPERATORS:
        yield ("operator", _mark(part), part.op), part._replace(op=_OPERATORS[part.op])
    elif part.op == "neg" and part.args[0].op != "num":
        yield ("operator", _mark(part), part.op), part.args[0]
    elif part.op in ("call", "over") and part.text in _FUNCTIONS:
        yield ("operator", _mark(part), part.text), part._replace(text=_FUNCTIONS[part.text])
    elif part.op == "cmp":
        signs = part.text.split()
        for at, sign in enumerate(signs):
            marks = tuple(map(_mark, part.args[at : at + 2]))
            for kind, others in _COMPARISONS.items():
                if sign in others and any(marks):
                    text = " ".join([*signs[:at], others[sign], *signs[at + 1 :]])
                    yield (kind, *marks), part._replace(text=text)


def sites_in(tree: Expr) -> list[Site]:
    return [site for part in walk(tree) for site, _ in _changes(part)]


def mutants_of(nodes: Iterable[Node], wanted: Callable[[str], bool]) -> list[Mutant]:
    """Every change to the `wanted` clauses, each once. Figures give no result, so they are left out."""
    found: dict[Hashable, Mutant] = {}
    seen: set[Site] = set()
    pairs = [(node, branch) for node in nodes if node.role != "mark" for branch in node.branches]
    for _, branch in sorted(pairs, key=lambda pair: len(pair[0].via)):
        limits = [limit.that for limit in branch.valid]
        for tree in branch.trees() if wanted(branch.clause) else ():
            # A clause's `valid` is read again for each case.
            shared = (branch.clause, source(tree)) if any(tree is limit for limit in limits) else None
            solved = sites_in(tree)[0] if branch.kind == "solve" and tree is branch.terms[0] else None
            for at, site in enumerate(sites_in(tree)):
                if site not in seen and site != solved:
                    seen.add(site)
                    key = (shared, at) if shared else site
                    mutant = found.get(key) or Mutant(str(site[0]), branch, tree, frozenset())
                    found[key] = mutant._replace(sites=mutant.sites | {site})
    return sorted(found.values(), key=lambda mutant: mutant.branch.place)
