"""A compiled pack, indexed for reading: what each clause holds, what it uses, and where its page is."""

import hashlib
import re
from collections.abc import Container
from functools import cached_property

from jobun.base.text import say
from jobun.compiler.workspace import Workspace
from jobun.expr.tree import Expr, names_in
from jobun.model.case import text_of
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Node, Program
from jobun.sheet.document import Span
from jobun.typeset.boxes import Box
from jobun.typeset.layout import layout
from jobun.typeset.notation import of_node


def slug(text: str) -> str:
    """A name that is safe in a path or an anchor, and that differs for different texts on any file system."""
    if re.fullmatch(r"[a-z0-9][a-z0-9._-]{0,60}", text):
        return text
    readable = re.sub("[^a-z0-9.]+", "-", text.lower())[:40].strip("-.")
    return f"{readable}-{hashlib.sha256(text.encode()).hexdigest()[:4]}".lstrip("-")


class Guide:
    """`published` holds the packs that have pages, so that links go only to those."""

    def __init__(self, workspace: Workspace, name: str, published: Container[str] = ()) -> None:
        self.workspace = workspace
        self.id = workspace.base_of(name)
        self.published = published
        for problem in workspace.problems(self.id):
            raise problem
        self.compiled = workspace.compiled(self.id)
        self.pack = self.compiled.pack
        self.nodes = self.compiled.nodes
        self._programs: dict[str, Program] = {}

    def program(self, procedure: str) -> Program:
        if procedure not in self._programs:
            self._programs[procedure] = self.workspace.program(self.id, procedure)
        return self._programs[procedure]

    @cached_property
    def branches(self) -> dict[str, list[tuple[Node, Branch]]]:
        """Each clause's own branches, without the copies that uses make."""
        found: dict[str, list[tuple[Node, Branch]]] = {f"{self.id}:{name}": [] for name in self.pack.clauses}
        for node in self.nodes.values():
            for branch in node.branches:
                if not node.via or (node.via == (branch.clause,) and branch.clause in found):
                    found[branch.clause].append((node, branch))
        return found

    def definers(self, name: str) -> list[str]:
        """The clauses of this pack that give a node."""
        node = self.nodes[name]
        return list(node.via[-1:] or dict.fromkeys(branch.clause for branch in node.branches))

    @cached_property
    def uses(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for clause, parts in self.branches.items():
            names = [
                name
                for node, branch in parts
                for name in names_in(node.when if node.role != "value" else None, *branch.trees())
            ]
            found[clause] = [other for name in names for other in self.definers(name)]
        for node in self.nodes.values():
            if node.via and node.role == "value":
                found[node.via[-1]] += node.via[-2:-1] or [branch.clause for branch in node.branches]
                found[node.via[-1]] += [other for name in node.needs() for other in self.definers(name)]
        return {
            clause: [other for other in dict.fromkeys(others) if other != clause] for clause, others in found.items()
        }

    def used_by(self, clause: str) -> list[str]:
        return [other for other, used in self.uses.items() if clause in used]

    @cached_property
    def chapters(self) -> dict[str, list[str]]:
        """The clauses under each heading, in the order of their files; those with none come last, under ""."""
        found: dict[str, list[str]] = {str(heading): [] for heading in (*self.pack.header.get("headings", ()), "")}
        for name, record in sorted(self.pack.clauses.items(), key=lambda entry: place_of(entry[1])):
            found[record.get("heading", "")].append(f"{self.id}:{name}")
        return {heading: clauses for heading, clauses in found.items() if clauses}

    def chapter_page(self, heading: str, pack: str = "") -> str:
        return f"{slug(pack or self.id)}/clauses{'-' * bool(heading)}{slug(heading) if heading else ''}.md"

    def link(self, clause: str, lang: str = "", *, titled: bool = False) -> Span:
        """A clause's id, as a link to its page. The target is a path from the root of one language's pages."""
        pack, _, name = clause.partition(":")
        text = name if pack == self.id else clause
        if titled:
            text += f" {say(self.compiled.clauses[clause].title, lang)}"
        if pack not in self.published:
            return Span(text)
        record = (self.pack if pack == self.id else self.compiled.used[pack]).clauses[name]
        return Span(text, target=f"{self.chapter_page(record.get('heading', ''), pack)}#{slug(name)}")

    def title(self, lang: str) -> str:
        return say(text_of(self.pack.header.get("title")), lang) or self.id

    def notation(self, name: str) -> Box:
        return of_node(self.nodes[name])

    def formula(self, tree: Expr, lang: str) -> Box:
        return layout(tree, self.notation, lang=lang)
