"""What a name means in a pack: a declared symbol, or a member of a use."""

from collections.abc import Iterator

from jobun.base.text import Text
from jobun.expr.tree import Expr
from jobun.model.pack import Data
from jobun.program import Mark, Node

Lists = tuple[str, ...]


def under(lists: Lists, local: str) -> str:
    return f"{lists[-1]}.{local}" if lists else local


def local_name(node: Node) -> str:
    return node.name[len(node.lists[-1]) + 1 :] if node.lists else node.name


def encloses(outer: Lists, inner: Lists) -> bool:
    return inner[: len(outer)] == outer


class Use:
    """A `use` record: clauses evaluated again with some symbols replaced."""

    def __init__(self, record: Data, clause: str, lists: Lists, foreign: dict[str, Node] | None) -> None:
        self.record = record
        self.clause = clause
        self.lists = lists
        self.local = str(record["use"])
        self.foreign = foreign  # the other pack's nodes, if it is another
        self.title: Text = {}
        self.number: Text = {}
        self.tag = self.local
        self.marks: tuple[Mark, ...] = ()
        self.bindings: dict[str, Expr] = {}
        self.gives: dict[str, str] = {}  # a template's name to this pack's name for it
        self.placed: dict[str, str] = {}  # a template's name to the node that stands for it in this use


class Scope:
    def __init__(self, nodes: dict[str, Node]) -> None:
        self.nodes = nodes
        self.uses: dict[str, Use] = {}
        self.members: dict[str, tuple[Use, str]] = {}  # names read so far that a use must supply, with their templates

    def lookup(self, path: str, lists: Lists) -> tuple[Node, int] | None:
        """The node that `path` names from inside `lists`, and how many of those lists it was found in."""
        head = path.partition(".")[0]
        for depth in range(len(lists), -1, -1):
            first = under(lists[:depth], head)
            if first in self.nodes or first in self.uses:
                node = self.find(under(lists[:depth], path))
                return (node, depth) if node else None
        return None

    def find(self, name: str) -> Node | None:
        if name in self.nodes:
            return self.nodes[name]
        for prefix, use in self.uses.items():
            if name.startswith(prefix + ".") and (template := self.template(use, name[len(prefix) + 1 :])):
                if not encloses(template.lists, () if use.foreign else use.lists):
                    return None
                self.members[name] = (use, template.name)
                return template._replace(name=name, lists=use.lists)
        return None

    def template(self, use: Use, path: str) -> Node | None:
        if use.foreign is not None:
            return use.foreign.get(path)
        # Outermost first: an item's symbols often have the names of those that they replace or take.
        found = (self.lookup(path, use.lists[:depth]) for depth in range(len(use.lists) + 1))
        return next((node for node, _ in filter(None, found)), None)

    def visible(self, lists: Lists, path: str = "") -> Iterator[str]:
        """Names to suggest for the unknown `path`."""
        head = path.partition(".")[0]
        for depth in range(len(lists) + 1):
            prefix = under(lists[:depth], "")
            own = [
                name.removeprefix(prefix)
                for name, node in self.nodes.items()
                if name.startswith(prefix) and node.role == "value"
            ]
            yield from own
            if use := self.uses.get(prefix + head):
                yield from (f"{head}.{name}" for name in (use.foreign or own))
