"""What has changed in meaning between two packs."""

from collections.abc import Iterable, Iterator

from jobun.base.errors import Place
from jobun.editor.diff.changes import Change, Comparison, Row
from jobun.editor.diff.downstream import trace
from jobun.editor.diff.meaning import DIFFERENT, Meaning
from jobun.editor.diff.statements import Facts, in_one_row, listing, of_branch, of_symbol, part_label, word
from jobun.editor.target import Target
from jobun.editor.wording import clause_id
from jobun.expr.source import source
from jobun.model.case import text_of
from jobun.model.pack import Data, hash_of
from jobun.model.yaml_text import place_of, plain
from jobun.program import Node, Program


def compare(old: Target, new: Target) -> Comparison:
    """Raises JobunError if either does not compile."""
    old.require_sound()
    new.require_sound()
    comparer = _Comparer(old, new)
    comparer.compare()
    changes = sorted(comparer.changes.values(), key=lambda change: (change.subject, change.place, change.name))
    if changes:
        trace(old, new, changes)
    before, after = old.compiled.pack.clauses, new.compiled.pack.clauses
    editorial = [
        name
        for name in sorted(before | after)
        if hash_of(before.get(name)) != hash_of(after.get(name)) and ("clause", name) not in comparer.changes
    ]
    return Comparison(old, new, changes, editorial)


def _action(old: object, new: object) -> str:
    return "changed" if old and new else "added" if new else "removed"


def _fact_rows(old: Facts, new: Facts) -> Iterator[Row]:
    for key in old | new:
        one, other = (side.get(key, (None, ())) for side in (old, new))
        if one[0] != other[0]:
            yield Row(word(key), one[1], other[1])


class _Comparer:
    def __init__(self, old: Target, new: Target) -> None:
        self.targets = old, new
        self.old, self.new = old.compiled, new.compiled
        self.meaning = Meaning(self.old, self.new)
        self.changes: dict[tuple[str, str], Change] = {}
        self.renamed = dict(self._renumbered())

    def _renumbered(self) -> Iterator[tuple[str, str]]:
        """Checks and requirements that have only been given another id."""
        added = [node for name, node in self.new.nodes.items() if name not in self.old.nodes]
        for name, node in self.old.nodes.items():
            if name not in self.new.nodes and node.role in ("check", "require"):
                alike = (other for other in added if (other.role, other.lists) == (node.role, node.lists))
                if match := next((other for other in alike if not any(self._rows(node, other))), None):
                    added.remove(match)
                    yield name, match.name

    def compare(self) -> None:
        olds = {self.renamed.get(name, name): node for name, node in self.old.nodes.items()}
        pairs = [(olds.get(name), self.new.nodes.get(name), node) for name, node in (olds | self.new.nodes).items()]
        echoes = []
        places: set[Place] = set()
        for old, new, node in sorted(pairs, key=lambda pair: len(pair[2].via)):
            if node.role == "value" and not (node.via and (node.symbol.place in places or not (old and new))):
                places |= {node.symbol.place} if self._symbol(old, new, node) else set()
            for clause, row in () if node.role == "mark" else self._rows(old, new):
                # A use repeats its clauses' changes. They are listed under it only if it is itself the cause.
                owner = next((use for use in reversed(node.via) if self._rewired(use)), None) if node.via else clause
                if node.via and (change := self.changes.get(("clause", clause_id(clause)))) and clause not in node.via:
                    change.nodes.add(node.name)
                    if not owner:
                        continue
                if owner:
                    self._clause(owner, node, row)
                else:
                    echoes.append((node.via[-1], node, row))
        for echo in () if any(subject == "clause" for subject, _ in self.changes) else echoes:
            self._clause(*echo)
        self._procedures()

    def _rewired(self, use: str) -> bool:
        keys = ("use", "from", "with", "gives", "checks", "for_each")
        records = [side.pack.clauses.get(clause_id(use), {}) for side in (self.old, self.new)]
        return any(plain(records[0].get(key, "")) != plain(records[1].get(key, "")) for key in keys)

    def _rows(self, old: Node | None, new: Node | None) -> Iterator[tuple[str, Row]]:
        """Each difference between two nodes, with its clause."""
        pairs = self.meaning.branches(old.branches if old else (), new.branches if new else ())
        for one, other, verdict in pairs:
            limits = {tuple(source(limit.that) for limit in side.valid) if side else () for side in (one, other)}
            sides = (old, one), (new, other)
            lines = [of_branch(node, branch, len(limits) > 1) if node and branch else () for node, branch in sides]
            branch = other or one
            assert branch
            yield branch.clause, Row(part_label(branch), lines[0], lines[1], verdict)
        whens = [node.when if node else None for node in (old, new)]
        node = new or old
        assert node
        # A value's cases repeat its clauses' conditions, so those are shown only if nothing else has changed.
        shown = node.branches and (node.role != "value" or not pairs)
        if shown and not (verdict := self.meaning.conditions(*whens)).same:
            lines = [(when or word("always"),) if side else () for when, side in zip(whens, (old, new), strict=True)]
            yield (
                node.branches[0].clause,
                Row(word("applies"), lines[0], lines[1], verdict if old and new else DIFFERENT),
            )

    def _clause(self, clause: str, node: Node, row: Row) -> None:
        name = clause_id(clause)
        old, new = (side.clauses.get(f"{side.pack.id}:{name}") for side in (self.old, self.new))
        known = new or old or (self.old.clauses | self.new.clauses)[clause]
        made = Change("clause", name, _action(old, new) if old or new else "changed", known.title, known.place)
        change = self.changes.setdefault(("clause", name), made)
        change.nodes.add(node.name)
        is_table = any(branch.kind == "row" and branch.clause == clause for branch in node.branches)
        for at, other in enumerate(change.rows if is_table else ()):
            before, after = in_one_row(other.old, row.old), in_one_row(other.new, row.new)
            if other.label == row.label and before is not None and after is not None:
                change.rows[at] = other._replace(old=before, new=after)
                return
        change.rows += [row] * (row not in change.rows)

    def _symbol(self, old: Node | None, new: Node | None, node: Node) -> bool:
        if rows := list(_fact_rows(*(of_symbol(side) if side else {} for side in (old, new)))):
            symbol = node.symbol
            change = Change("symbol", node.name, _action(old, new), symbol.title, symbol.place, rows, {node.name})
            self.changes["symbol", node.name] = change
        return bool(rows)

    def _procedures(self) -> None:
        declared = [side.pack.header.get("procedures", {}) for side in (self.old, self.new)]
        for name, data in (declared[0] | declared[1]).items():
            programs = [
                target.program(target.base, name) if name in own else None
                for target, own in zip(self.targets, declared, strict=True)
            ]
            shared = set.intersection(*(set(program.nodes) if program else set() for program in programs))
            facts = [
                self._of_procedure(program, own[name], shared, renamed) if program else {}
                for program, own, renamed in zip(programs, declared, (self.renamed, {}), strict=True)
            ]
            if rows := list(_fact_rows(*facts)):
                title = text_of(data.get("title")) or {}
                change = Change("procedure", str(name), _action(*programs), title, place_of(data), rows)
                change.procedures.append(f"{self.targets[1].base}/{name}")
                self.changes["procedure", name] = change

    def _of_procedure(self, program: Program, data: Data, shared: set[str], renamed: dict[str, str]) -> Facts:
        def names(found: Iterable[str]) -> list[str]:
            return sorted(renamed.get(name, name).removeprefix("@") for name in found)

        # Listing an input matters where it is then asked for, or accepted though nothing reads it.
        asked = [name for name in program.inputs if name in shared and program.nodes[name].when]
        fixed = [
            f"{name}: {program.nodes[name].symbol.default}" for name in data.get("sets", ()) if name in program.nodes
        ]
        facts = {
            "clauses": names(program.goals),
            "requirements": names(program.requirements),
            "sets": sorted(fixed or (f"{name}: {value}" for name, value in data.get("sets", {}).items())),
            "also": names(program.also),
            "inputs": names(asked),
        }
        return {key: listing(found) for key, found in facts.items() if found}
