"""Compiling a whole pack into flat nodes. Problems are gathered, so that lint can report them all."""

from collections.abc import Callable
from typing import NamedTuple

from jobun.base.errors import JobunError, shorten, suggest
from jobun.compiler.analyses import read_analysis
from jobun.compiler.cases import read_branches
from jobun.compiler.dimensions import fits, sort_of
from jobun.compiler.figures import read_figure
from jobun.compiler.reader import Reader
from jobun.compiler.scope import Scope, Use, under
from jobun.compiler.symbols import declare, gathering
from jobun.compiler.tables import read_table
from jobun.compiler.uses import Expander
from jobun.expr.tree import Expr, joined
from jobun.model.case import text_of
from jobun.model.pack import Data, Pack, hash_of
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Clause, Node, Symbol
from jobun.quantities.units import UnitTable

_COMMON = ("id", "title", "number", "source", "heading", "note", "corrected", "supplement", "for_each")
# Each kind of record, by the key that marks it, with the other keys that it may have.
_KINDS = {
    "use": ("from", "with", "gives", "tag", "checks", "figures"),
    "analysis": ("with", "gives", "valid"),
    "figure": ("when",),
    "table": ("when", "valid", "continuous"),
    "require": ("when",),
    "defines": ("when", "valid", "expr", "cases", "solve", "between", "on_jump", "continuous"),
    "check": ("when", "valid", "cases", "signed", "continuous"),
}


class CompiledPack(NamedTuple):
    pack: Pack
    nodes: dict[str, Node]  # its own, and those of its uses
    made: dict[str, list[str]]  # a clause's id to the nodes that it gives; for a use, its checks and figures
    clauses: dict[str, Clause]  # by pack:id, with those of the packs that it uses
    used: dict[str, Pack]  # the other packs, by id
    problems: list[JobunError]
    find: Callable[[str], str | None]  # a full name, as written, to its node


def kind_of(record: Data) -> str:
    """The key that marks a record's kind; empty if it has none."""
    checks = any("check" in case for case in record.get("cases", ()))
    return next((kind for kind in _KINDS if kind in record), "check" if checks else "")


def compile_pack(pack: Pack, units: UnitTable, other: Callable[[str], CompiledPack]) -> CompiledPack:
    """`other` compiles a pack that this one uses."""
    return _Compiler(pack, units, other).compile()


class _Compiler:
    def __init__(self, pack: Pack, units: UnitTable, other: Callable[[str], CompiledPack]) -> None:
        self.pack = pack
        self.units = units
        self.other = other
        self.problems = list(pack.problems)
        self.nodes = declare(pack, units, self.problems)
        self.scope = Scope(self.nodes)
        self.made: dict[str, list[str]] = {}
        self.clauses: dict[str, Clause] = {}
        self.used: dict[str, Pack] = {}
        self.sources: dict[str, CompiledPack] = {}
        self.definers: dict[str, Data] = {}

    def compile(self) -> CompiledPack:
        readers = []
        for record in self.pack.clauses.values():
            with gathering(self.problems):
                readers.append(self._reader(record))
        uses = []
        for reader in readers:
            with gathering(self.problems):
                if "use" in reader.record:
                    uses.append((reader, self._open(reader)))
        for step in (self._give, self._bind):
            for reader, use in uses:
                step(reader, use)
        for reader in readers:
            with gathering(self.problems):
                if "use" not in reader.record:
                    self._lower(reader)
        for procedure in self.pack.header.get("procedures", {}).values():
            tables = [column for table in procedure.get("tables", ()) for column in table["columns"]]
            for name in (*procedure.get("also", ()), *procedure.get("inputs", ()), *tables):
                self.scope.find(str(name))
        expander = Expander(self.scope)
        with gathering(self.problems):
            for reader, use in uses:
                with gathering(self.problems):
                    self._repeat(reader, use, expander)
            expander.settle()
        final, nodes = expander.final, self.nodes

        def find(name: str) -> str | None:
            return final.get(name) or (str(name) if name in nodes else None)

        problems = list({str(problem): problem for problem in self.problems}.values())
        return CompiledPack(self.pack, nodes, self.made, self.clauses, self.used, problems, find)

    def _reader(self, record: Data) -> Reader:
        reader = Reader(self.scope, self.units, self.pack.id, record)
        self.made[reader.id] = []
        self.clauses[reader.clause] = Clause(
            title=text_of(record.get("title")) or {"en": reader.id},
            number=reader.number(),
            source=text_of(record.get("source")),
            hash=hash_of(record),
            continuous=record.get("continuous") == "true",
            amended_by=self.pack.amended.get(reader.id, ""),
            place=place_of(record),
        )
        if not (kind := kind_of(record)):
            raise reader.error(f"does nothing. Give it one of {', '.join(_KINDS)}.")
        if stray := [key for key in record if key not in (kind, *_COMMON, *_KINDS[kind])]:
            raise reader.error(
                f"has `{kind}`, so it cannot have `{stray[0]}`. Remove it, or split the clause.", stray[0]
            )
        headings = self.pack.header.get("headings", {})
        if (heading := record.get("heading")) and heading not in headings:
            raise reader.error(
                f"names the heading {shorten(heading)}, which pack.yaml lacks.{suggest(heading, headings)}",
                heading,
                "unknown",
            )
        return reader

    def _open(self, reader: Reader) -> Use:
        record, foreign = reader.record, None
        name = under(reader.lists, record["use"])
        if name in self.nodes or name in self.scope.uses:
            raise reader.error(
                f"is named {record['use']}, as a symbol or another use is. Rename it.", record["use"], "duplicate"
            )
        if record.get("from", self.pack.id) != self.pack.id:
            source = self.sources[reader.id] = self.other(record["from"])
            self.problems += source.problems
            self.clauses |= source.clauses
            self.used |= {source.pack.id: source.pack, **source.used}
            foreign = source.nodes
        use = self.scope.uses[name] = Use(record, reader.clause, reader.lists, foreign)
        use.title, use.number, use.marks = self.clauses[reader.clause].title, reader.number(), reader.marks(record)
        use.tag = str(record.get("tag", use.local))
        return use

    def _template(self, reader: Reader, use: Use, written: str) -> Node:
        if not (template := self.scope.template(use, written)) or template.role != "value":
            hint = suggest(written, use.foreign or self.scope.visible(use.lists, written), most=0)
            raise reader.error(
                f"names {shorten(written)}, which is not a symbol of the used pack.{hint}", written, "unknown"
            )
        if len(template.lists) > (0 if use.foreign else len(use.lists)):
            raise reader.error(f"names {written}, which is inside a list. Name a value outside it.", written, "list")
        return template

    def _give(self, reader: Reader, use: Use) -> None:
        for key, written in reader.record.get("gives", {}).items():
            with gathering(self.problems):
                target, template = reader.target(key), self._template(reader, use, written)
                own, other = target.symbol, template.symbol
                if own.kind == "number" and not own.unit.text and other.kind != "number":
                    own = own._replace(kind=other.kind, choices=other.choices)
                if not fits(sort_of(own), sort_of(other)) or (
                    own.choices and not set(other.choices or "?") <= set(own.choices)
                ):
                    raise reader.error(
                        f"gives {key} as {sort_of(own)}, which cannot hold {written} ({sort_of(other)}).",
                        key,
                        "dimension",
                    )
                self._claim(reader, target, None)
                self.nodes[target.name] = target._replace(symbol=own)
                self.scope.members[target.name] = (use, template.name)
                # A second name for one result becomes a formula that reads the first.
                use.gives[template.name if template.name not in use.gives else f"#{target.name}"] = target.name

    def _bind(self, reader: Reader, use: Use) -> None:
        for key, written in reader.record.get("with", {}).items():
            with gathering(self.problems):
                template = self._template(reader, use, key)
                if template.symbol.kind in ("list", "designation"):
                    raise reader.error(f"cannot replace {key}. Take it over with `gives`.", key)
                use.bindings[template.name] = reader.value(written, template)

    def _repeat(self, reader: Reader, use: Use, expander: Expander) -> None:
        made = self.sources[reader.id].made if reader.id in self.sources else self.made
        for clause in (*reader.record.get("checks", ()), *reader.record.get("figures", ())):
            if clause not in made:
                raise reader.error(
                    f"names {shorten(clause)}, which is not a clause.{suggest(clause, made, most=0)}", clause, "unknown"
                )
            self.made[reader.id] += [expander.place(use, name) for name in made[clause]]

    def _claim(self, reader: Reader, target: Node, when: Expr | None) -> None:
        """Note that the clause defines `target`, which others may too only if each has a `when`."""
        other = self.definers.setdefault(target.name, reader.record)
        if other is not reader.record and (when is None or "when" not in other):
            rival = f"clause {other['id']} does at {place_of(other)}"
            message = f"defines {target.name}, as {rival}. Remove one, or give each a `when`."
            raise reader.error(message, kind="duplicate")
        if when is None and target.symbol.default is not None and "use" not in reader.record:
            raise reader.error(
                f"defines {target.name}, which has a default at {target.symbol.place}. Keep one.", kind="duplicate"
            )

    def _lower(self, reader: Reader) -> None:
        record, kind = reader.record, kind_of(reader.record)
        title = Symbol(reader.id, self.clauses[reader.clause].title, place=place_of(record))
        if kind == "defines" and not any("solve" in holder for holder in (record, *record.get("cases", ()))):
            reader.resolver.defining = reader.target(record["defines"]).name
        when = reader.condition(record["when"]) if "when" in record else None
        name, nodes = under(reader.lists, f"@{reader.id}"), []
        defined: dict[str, list[Branch]] = {}
        if kind == "defines":
            target = reader.target(record["defines"])
            defined = {target.name: read_branches(reader, target, self.problems)}
        elif kind == "table":
            defined = read_table(reader, self.problems)
        elif kind == "figure":
            nodes = read_figure(reader, title)
        elif kind == "analysis":
            node, defined = read_analysis(reader, title)
            nodes = [node]
        elif kind == "require":
            nodes = [
                Node(name, kind, title, reader.lists, (reader.branch(kind, (reader.condition(record[kind]),)),), when)
            ]
        else:
            nodes = [Node(name, kind, title, reader.lists, tuple(read_branches(reader, None, self.problems)), when)]
        heading = str(record.get("heading", ""))
        self.nodes |= {node.name: node._replace(heading=heading) for node in nodes}
        self.made[reader.id] = [*defined] or [node.name for node in nodes]
        for name, branches in defined.items():
            node = self.nodes[name]
            self._claim(reader, node, when)
            branches = [branch._replace(heading=heading) for branch in branches]
            if when:
                branches = [
                    branch._replace(when=joined("and", [when, *filter(None, [branch.when])])) for branch in branches
                ]
            either = when and joined("or", [*filter(None, [node.when]), when])
            self.nodes[name] = node._replace(branches=(*node.branches, *branches), when=either)
