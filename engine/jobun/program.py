"""A compiled procedure: a flat graph of nodes, with every use written out and every value in N and mm.

It holds plain data only, so that it can be cached and run without sympy, pint or networkx.
"""

from typing import Any, NamedTuple

from jobun.base.errors import NOWHERE, Place
from jobun.base.text import Text
from jobun.expr.tree import Expr, Value, names_in
from jobun.quantities.units import ONE, Unit, UnitTable

Index = tuple[int, ...]  # positions, from 1, in the lists that hold a node


class Form(NamedTuple):
    """One way to write a designation, such as `H-DxBxtwxtf[xr]`."""

    prefixes: tuple[str, ...]
    numbers: tuple[str, ...]  # the nodes that they set, optional ones last
    required: int
    unit: Unit
    sets: tuple[tuple[str, Value], ...]
    pattern: str  # for messages


class Symbol(NamedTuple):
    stem: str  # its own name, without lists and uses
    title: Text
    kind: str = "number"  # number, integer, boolean, choice, text, designation, list or item
    unit: Unit = ONE
    display: str = ""
    digits: int = 4
    tex: str = ""
    default: Value | None = None
    default_text: str = ""
    bounds: tuple[tuple[str, float, str], ...] = ()  # (">", 0.0, "0 mm")
    choices: dict[str, Text] | None = None
    first: str = ""  # of a list: the symbol that an item written as one value sets
    item_of: str = ""
    forms: tuple[Form, ...] = ()
    catalogue: tuple[str, ...] = ()
    mass: str = ""
    place: Place = NOWHERE

    def fields(self) -> list[str]:
        """The nodes that a designation can give."""
        return [field for form in self.forms for field in (*form.numbers, *dict(form.sets))]


class Mark(NamedTuple):
    kind: str  # corrected, supplement or note
    clause: str
    text: Text
    printed: Text | None = None


class Limit(NamedTuple):
    that: Expr
    reason: Text | None


class Branch(NamedTuple):
    """One case or table row.

    | kind | terms | detail |
    |---|---|---|
    | formula | value | |
    | row | value, then the keys' names | `cells`: the keys, as written; `otherwise` |
    | solve | equation, lower and upper bound, then `on_jump` if any | |
    | check | inequality, as `<` or `<=` | `signed` |
    | require | condition | |
    | out-of-scope | | `reason` |
    | analysis | an `over` with no text, or a plain value, for each input | `analysis`, `inputs` (their names) |
    | output | the analysis's node | `port` |
    | mark | coordinates, then `value`, `vary`, `between` and `axes` | see compiler/figures.py |
    """

    kind: str
    clause: str  # pack:id
    number: Text
    position: int  # of the case or row, from 1; 0 if the clause has neither
    when: Expr | None
    terms: tuple[Expr, ...]
    valid: tuple[Limit, ...] = ()
    marks: tuple[Mark, ...] = ()
    title: Text | None = None
    detail: dict[str, Any] | None = None
    place: Place = NOWHERE
    heading: str = ""  # unless its node has one

    def trees(self) -> list[Expr]:
        return [*([self.when] if self.when else []), *(limit.that for limit in self.valid), *self.terms]


class Node(NamedTuple):
    """A symbol, check, requirement, analysis or figure mark. A value without branches is an input."""

    name: str  # storeys.web.rho; checks and the like end in @id
    role: str  # value, check, require, analysis or mark
    symbol: Symbol
    lists: tuple[str, ...] = ()  # the list nodes that hold it, outermost first
    branches: tuple[Branch, ...] = ()
    # If false, a check or requirement is not applicable. A value then takes its default; without one it is a
    # missing input if the procedure lists it among its inputs, and out of scope if not.
    when: Expr | None = None
    heading: str = ""
    tags: tuple[str, ...] = ()
    within: tuple[Text, ...] = ()  # titles of the uses that it belongs to
    via: tuple[str, ...] = ()  # their clauses
    marks: tuple[Mark, ...] = ()  # their corrections and supplements
    set_by: str = ""  # the designation that gives it
    loop: tuple[str, ...] = ()  # of a root search or a curve: the varied node and those to compute again for each value

    def needs(self) -> list[str]:
        return names_in(self.when, *(tree for branch in self.branches for tree in branch.trees()))

    def key(self, index: Index) -> str:
        """The name with item numbers: storeys.1.beta."""
        text, done = "", 0
        for holder, position in zip(self.lists, index, strict=True):
            text += f"{self.name[done : len(holder)]}.{position}"
            done = len(holder)
        return text + self.name[done:]


class Clause(NamedTuple):
    title: Text
    number: Text
    source: Text | None
    hash: str
    continuous: bool
    amended_by: str
    place: Place


class Heading(NamedTuple):
    id: str
    title: Text
    appendix: bool


class Table(NamedTuple):
    title: Text
    columns: tuple[str, ...]


class PackInfo(NamedTuple):
    id: str
    edition: str
    title: Text
    source: Text | None
    hash: str


class Program(NamedTuple):
    name: str  # pack/procedure
    title: Text
    nodes: dict[str, Node]  # each after the nodes that it needs, root searches and neighbours aside
    goals: tuple[str, ...]  # checks, and values that are results
    also: tuple[str, ...]
    requirements: tuple[str, ...]
    marks: tuple[str, ...]  # of figures
    accepted: tuple[str, ...]  # what a case may give
    inputs: tuple[str, ...]  # what a case usually gives, in order
    clauses: dict[str, Clause]
    headings: tuple[Heading, ...]
    tables: tuple[Table, ...]
    notes: tuple[Text, ...]
    not_checked: tuple[Text, ...]
    example: dict[str, Any]  # `inputs` and `loads`, as written
    packs: tuple[PackInfo, ...]
    amendments: tuple[str, ...]
    units: UnitTable


def split_key(key: str) -> tuple[str, Index]:
    """storeys.1.beta to its node's name and index."""
    path, at, clause = key.partition("@")
    parts = path.split(".")
    index = tuple(int(part) for part in parts if part.isdecimal())
    return ".".join(part for part in parts if not part.isdecimal()) + at + clause, index


def mark_extras(branch: Branch) -> dict[str, Expr]:
    """The terms of a figure's mark that follow its coordinates."""
    detail = branch.detail or {}
    return dict(zip(detail["extras"], branch.terms[sum(detail["sizes"]) :], strict=True))
