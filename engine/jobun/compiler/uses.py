"""Writing uses out, so that a program is one flat graph."""

from collections.abc import Callable

from jobun.base import limits
from jobun.base.errors import JobunError
from jobun.compiler.scope import Lists, Scope, Use, encloses, local_name, under
from jobun.expr.functions import COMPARISONS
from jobun.expr.tree import Expr, names_in, rewrite, walk
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Node, Symbol


def with_trees(node: Node, change: Callable[[Expr], Expr]) -> Node:
    """The node with `change` applied to every part of every formula."""

    def branch(old: Branch) -> Branch:
        return old._replace(
            when=old.when and rewrite(old.when, change),
            terms=tuple(rewrite(term, change) for term in old.terms),
            valid=tuple(limit._replace(that=rewrite(limit.that, change)) for limit in old.valid),
        )

    return node._replace(when=node.when and rewrite(node.when, change), branches=tuple(map(branch, node.branches)))


def _range_within(inner: Symbol, outer: Symbol) -> bool:
    """Whether every value of `inner` is one that `outer` allows."""

    def implied(sign: str, bound: float) -> bool:
        return any(
            own[0] == sign[0] and (COMPARISONS[sign](value, bound) or (value == bound and own == sign))
            for own, value, _ in inner.bounds
        )

    if outer.choices and not (inner.choices and set(inner.choices) <= set(outer.choices)):
        return False
    return all(implied(sign, bound) for sign, bound, _ in outer.bounds) and outer.kind in (inner.kind, "number")


class Expander:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.nodes = scope.nodes
        self.final: dict[str, str] = {}  # a member's name to the node that it turned out to be
        self.busy: list[Use] = []

    def ensure(self, name: str) -> str:
        """The node that `name` stands for, written out if it is a use's."""
        if name in self.final:
            return self.final[name]
        if name not in self.scope.members:
            return name
        use, template = self.scope.members[name]
        placed = self.place(use, template)
        if name in use.gives.values() and placed != name:
            self._define(use, self.nodes[name], Expr("name", text=placed))
            placed = name
        self.final[name] = name  # first, so that members that name each other end
        self.final[name] = self.ensure(placed)
        return self.final[name]

    def settle(self) -> None:
        """Write out everything that is named, with the requirements that go with it."""
        count = -1
        while count != len(self.nodes) + len(self.final):
            count = len(self.nodes) + len(self.final)
            for name in list(self.scope.members):
                self.ensure(name)
            for use in self.scope.uses.values():
                for node in list((use.foreign or self.nodes).values()):
                    if node.role == "require" and node.name not in use.placed and self._concerns(use, node):
                        self.place(use, node.name)

        def renamed(part: Expr) -> Expr:
            return part._replace(text=self.final.get(part.text, part.text)) if part.op == "name" else part

        for name, node in self.nodes.items():
            self.nodes[name] = with_trees(node, renamed)

    def _concerns(self, use: Use, requirement: Node) -> bool:
        if use.clause in requirement.via:
            return False
        trees = [tree for tree in (requirement.when, *requirement.branches[0].trees()) if tree]
        if any(part.op == "given" and part.args[0].text in use.bindings for tree in trees for part in walk(tree)):
            return False
        if use.foreign is not None:
            return any(name in use.placed for name in requirement.needs())
        needs = [self.ensure(name) for name in requirement.needs()]
        fits = encloses(requirement.lists, use.lists) or encloses(use.lists, requirement.lists)
        return fits and any(use.placed.get(name, name) != name for name in needs)

    def _error(self, use: Use, message: str, kind: str = "list") -> JobunError:
        return JobunError(f"clause {use.record['id']} {message}", place_of(use.record), kind=kind)

    def place(self, use: Use, template: str) -> str:
        """The node that stands for `template` within the use."""
        if template in use.placed:
            return use.placed[template]
        if use in self.busy:
            chain = " -> ".join(str(other.record["id"]) for other in (*self.busy[self.busy.index(use) :], use))
            raise self._error(use, f"uses clauses that need its own result: {chain}. Break the cycle.", "cycle")
        self.busy.append(use)
        try:
            start = template if use.foreign is not None or template in use.bindings else self.ensure(template)
            needs = self._reach(use, start)
            self._copy(use, self._changed(use, needs), needs)
        finally:
            self.busy.pop()
        if len(self.nodes) > limits.NODES:
            raise self._error(use, f"makes the pack larger than the limit of {limits.NODES} symbols. Nest fewer uses.")
        use.placed[template] = use.placed[start]
        return use.placed[template]

    def _source(self, use: Use, name: str) -> Node:
        node = use.foreign[name] if use.foreign is not None else self.scope.find(name)
        assert node
        return node

    def _reach(self, use: Use, start: str) -> dict[str, list[str]]:
        """The templates that `start` needs and the use has not placed yet, each with its own needs."""
        needs: dict[str, list[str]] = {}
        stack = [start]
        while stack:
            name = stack.pop()
            if name in needs or name in use.placed:
                continue
            node = self._source(use, name)
            if name in use.bindings or (use.foreign is None and self._searches_over(use, node)):
                needs[name] = []
            elif use.foreign is None:
                needs[name] = [
                    other if other in use.bindings else self.ensure(other) for other in (*node.needs(), *node.lists)
                ]
            else:
                symbol = node.symbol
                related = (node.set_by, symbol.mass, symbol.first, symbol.item_of, *symbol.fields())
                needs[name] = [*node.needs(), *node.lists, *filter(None, related)]
            stack += needs[name]
        return needs

    def _searches_over(self, use: Use, node: Node) -> bool:
        """Whether the node is a root search whose equation reads the use. The use then shares its unknown."""
        if not any(branch.kind == "solve" for branch in node.branches):
            return False
        seen: set[tuple[str, frozenset[str]]] = set()
        stack = [(name, frozenset[str]()) for name in node.needs()]
        while stack:
            name, replaced = state = stack.pop()
            if state in seen or name in replaced:
                continue
            seen.add(state)
            if name in self.scope.members and name not in self.final:
                other, template = self.scope.members[name]
                if other is use:
                    return True
                stack += [(read, replaced) for read in names_in(*other.bindings.values())]
                stack += [] if other.foreign else [(template, replaced | set(other.bindings))]
            elif (reached := self.nodes[self.final.get(name, name)]).via[-1:] == (use.clause,):
                return True
            else:
                stack += [(read, replaced) for read in reached.needs()]
        return False

    def _changed(self, use: Use, needs: dict[str, list[str]]) -> list[str]:
        """Those that need their own copy: all of another pack's, and what depends on a replaced symbol."""
        changed = {
            name
            for name in needs
            if use.foreign is not None or name in use.bindings or self._source(use, name).role == "mark"
        }
        count = -1
        while count != len(changed):
            count = len(changed)
            for name, others in reversed(needs.items()):
                if any(other in changed or use.placed.get(other, other) != other for other in others):
                    changed.add(name)
        return sorted((name for name in needs if name in changed), key=lambda name: len(self._source(use, name).lists))

    def _home(self, use: Use, node: Node) -> tuple[Lists, str]:
        """The lists that hold a copy, and its name in them."""
        holder = node.lists[-1] if node.lists else ""
        if holder and (use.foreign is not None or use.placed.get(holder, holder) != holder):  # its list is a copy too
            return (*self._home(use, self._source(use, holder))[0], use.placed[holder]), local_name(node)
        if not encloses(node.lists, use.lists) and not encloses(use.lists, node.lists):
            raise self._error(use, f"cannot repeat {node.name}, which belongs to another list.")
        return max(node.lists, use.lists, key=len), f"{use.local}.{local_name(node)}"

    def _copy(self, use: Use, changed: list[str], needs: dict[str, list[str]]) -> None:
        homes: dict[str, Lists] = {}
        for name in changed:
            node, bound = self._source(use, name), use.bindings.get(name)
            outer = self.scope.find(bound.text) if bound and bound.op == "name" else None
            if outer and name not in use.gives and _range_within(outer.symbol, node.symbol):
                use.placed[name] = outer.name
                continue
            homes[name], local = self._home(use, node)
            use.placed[name] = use.gives.get(name) or under(homes[name], local)
            self.final[use.placed[name]] = use.placed[name]
        for name in needs:
            use.placed.setdefault(name, name)
        for name, lists in homes.items():
            copy = self._moved(use, self._source(use, name), lists)
            if name in use.bindings:
                self._define(
                    use, copy._replace(set_by="", symbol=copy.symbol._replace(default=None)), use.bindings[name]
                )
            else:
                self.nodes[copy.name] = self._rewired(use, copy, len(lists) > len(self._source(use, name).lists))

    def _moved(self, use: Use, node: Node, lists: Lists) -> Node:
        name = use.placed[node.name]
        symbol, tags = node.symbol, (*node.tags, *filter(None, [use.tag]))
        if node.name in use.gives:
            own = self.nodes[name].symbol
            inherited = {key: getattr(symbol, key) for key in ("forms", "catalogue", "mass", "first", "item_of")}
            if own.default is None:
                inherited |= {"default": symbol.default, "default_text": symbol.default_text}
            symbol, tags = own._replace(bounds=tuple(dict.fromkeys(own.bounds + symbol.bounds)), **inherited), ()
        set_by = ""
        if use.foreign is not None and node.name not in use.bindings:
            symbol = self._renamed(use, symbol)
            if node.set_by and not set(self._source(use, node.set_by).symbol.fields()) & set(use.bindings):
                set_by = use.placed[node.set_by]
        return node._replace(
            name=name,
            symbol=symbol,
            lists=lists,
            heading=str(use.record.get("heading", node.heading)),
            tags=tags,
            within=(*node.within, use.title),
            via=(*node.via, use.clause),
            marks=(*node.marks, *use.marks),
            set_by=set_by,
        )

    def _renamed(self, use: Use, symbol: Symbol) -> Symbol:
        placed = use.placed
        forms = tuple(
            form._replace(
                numbers=tuple(placed[name] for name in form.numbers),
                sets=tuple((placed[name], value) for name, value in form.sets),
            )
            for form in (() if set(symbol.fields()) & set(use.bindings) else symbol.forms)
        )
        mass, first, item_of = (placed.get(name, "") for name in (symbol.mass, symbol.first, symbol.item_of))
        return symbol._replace(forms=forms, mass=mass, first=first, item_of=item_of)

    def _rewired(self, use: Use, copy: Node, deepened: bool) -> Node:
        def inside(part: Expr) -> Expr:
            if part.op == "name":
                known = use.foreign is not None or part.text in use.bindings
                return part._replace(text=use.placed[part.text if known else self.ensure(part.text)])
            if part.op == "given" and part.args[0].text in replaced:
                return Expr("bool", text="true")
            if (
                deepened
                and use.foreign is None
                and part.op in ("over", "next", "previous", "item")
                and own & set(names_in(part.args[0]))
            ):
                raise self._error(
                    use, f"cannot repeat {copy.symbol.stem} for each item, as it reads other items itself."
                )
            return part

        replaced = {
            use.placed[name]
            for name, tree in use.bindings.items()
            if name in use.placed and use.placed[name] != tree.text
        }
        own = {placed for name, placed in use.placed.items() if placed != name}
        return with_trees(copy, inside)

    def _define(self, use: Use, node: Node, formula: Expr) -> None:
        branch = Branch("formula", use.clause, use.number, 0, None, (formula,), place=place_of(use.record))
        heading = node.heading or str(use.record.get("heading", ""))
        self.nodes[node.name] = node._replace(branches=(branch,), when=None, heading=heading)
