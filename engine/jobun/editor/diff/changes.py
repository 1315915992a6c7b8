"""What a comparison finds."""

from dataclasses import dataclass, field
from typing import NamedTuple

from jobun.base.errors import Place
from jobun.base.text import Text
from jobun.editor.diff.meaning import DIFFERENT, Verdict
from jobun.editor.diff.statements import Line
from jobun.editor.target import Target


class Row(NamedTuple):
    label: Text
    old: Line
    new: Line
    verdict: Verdict = DIFFERENT


@dataclass
class Change:
    subject: str  # clause, symbol or procedure
    name: str
    action: str  # added, removed or changed
    title: Text
    place: Place
    rows: list[Row] = field(default_factory=list)
    nodes: set[str] = field(default_factory=set)
    clauses: list[str] = field(default_factory=list)  # downstream, as pack:id
    checks: list[str] = field(default_factory=list)
    procedures: list[str] = field(default_factory=list)


class Comparison(NamedTuple):
    old: Target
    new: Target
    changes: list[Change]
    editorial: list[str]  # clauses that are written differently, and mean the same
