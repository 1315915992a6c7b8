"""One procedure of a compiled pack, as a program."""

from collections.abc import Iterable

from jobun.base.errors import JobunError, shorten, suggest
from jobun.compiler.fixed import specialised
from jobun.compiler.order import ordered
from jobun.compiler.pack import CompiledPack
from jobun.compiler.reach import Reach
from jobun.compiler.symbols import reading
from jobun.expr.tree import Value
from jobun.model.case import text_of
from jobun.model.pack import Data, Pack
from jobun.model.yaml_text import place_of, plain
from jobun.program import Heading, Node, PackInfo, Program, Table
from jobun.quantities.units import QuantityError, UnitTable
from jobun.values import read_value


def pack_info(pack: Pack) -> PackInfo:
    header = pack.header
    title = text_of(header.get("title")) or {"en": pack.id}
    return PackInfo(pack.id, str(header.get("edition", "")), title, text_of(header.get("source")), pack.hash)


class _Names:
    """The names in a procedure, as nodes."""

    def __init__(self, compiled: CompiledPack, procedure: str) -> None:
        self.compiled = compiled
        self.procedure = procedure

    def error(self, written: str, what: str, known: Iterable[str]) -> JobunError:
        hint = suggest(written, known, most=0)
        message = f"procedure {self.procedure} names {shorten(written)}, which is not {what}.{hint}"
        return JobunError(message, place_of(written), kind="unknown")

    def symbol(self, written: str) -> str:
        if not (name := self.compiled.find(written)):
            raise self.error(written, "a symbol", self.compiled.nodes)
        return name

    def clauses(self, ids: list[str], roles: tuple[str, ...]) -> tuple[str, ...]:
        made, nodes = self.compiled.made, self.compiled.nodes
        found = []
        for written in ids:
            if written not in made:
                raise self.error(written, "a clause", made)
            if not (own := [name for name in made[written] if nodes[name].role in (*roles, "require")]):
                raise self.error(written, "a figure" if "mark" in roles else "a check or a definition", ())
            found += [name for name in own if nodes[name].role in roles]
        return tuple(dict.fromkeys(found))

    def fixed(self, sets: Data, units: UnitTable) -> dict[str, Value]:
        values = {}
        for written, text in sets.items():
            symbol = self.compiled.nodes[self.symbol(written)].symbol
            with reading(f"procedure {self.procedure}, {written}", written):
                if symbol.kind not in ("choice", "boolean"):
                    raise QuantityError("only a choice or a flag can be set. Give it a default or a clause.")
                values[self.symbol(written)] = read_value(text, symbol, units)
        return values


def link(compiled: CompiledPack, procedure: str, units: UnitTable, amendments: tuple[Pack, ...] = ()) -> Program:
    pack = compiled.pack
    data = pack.header["procedures"][procedure]
    names = _Names(compiled, procedure)
    nodes, fixed = specialised(compiled.nodes, names.fixed(data.get("sets", {}), units))
    goals = names.clauses(data["clauses"], ("check", "value"))
    marks = names.clauses(data.get("figures", []), ("mark",))
    tables = tuple(
        Table(text_of(table["title"]) or {}, tuple(map(names.symbol, table["columns"])))
        for table in data.get("tables", ())
    )
    also = tuple(
        dict.fromkeys(
            (*map(names.symbol, data.get("also", ())), *(column for table in tables for column in table.columns))
        )
    )
    graph = Reach(nodes)
    needed = graph.evaluated((*goals, *also))
    inputs = tuple(map(names.symbol, data.get("inputs", ())))

    uses = {nodes[name].via for name in needed}

    def holds_here(requirement: Node) -> bool:
        """Whether the procedure reaches the requirement's use, and has all that it reads."""
        read = graph.evaluated([requirement.name])
        leaves = [nodes[name] for name in read - needed if not nodes[name].branches]
        at_hand = all(leaf.symbol.default is not None or leaf.name in inputs for leaf in leaves)
        return at_hand and requirement.via in {(), *uses} and not needed.isdisjoint(read)

    requirements = tuple(sorted(name for name, node in nodes.items() if node.role == "require" and holds_here(node)))
    nodes |= _moved_to_appendices(
        nodes, (*goals, *also), {heading.id for heading in _headings([pack]) if heading.appendix}
    )
    masses = [nodes[name].symbol.mass for name in needed]
    kept = ordered(
        {name: nodes[name] for name in sorted(graph.named((*needed, *inputs, *requirements, *marks, *masses)))}
    )
    accepted = tuple(name for name in kept if kept[name].role == "value" and name in {*needed, *inputs} - fixed)
    unlisted = needed - fixed - {nodes[name].symbol.item_of for name in needed}
    leaves = (
        name
        for name in nodes
        if name in unlisted and not (nodes[name].branches or nodes[name].lists or nodes[name].set_by)
    )
    clauses = {clause for node in kept.values() for clause in (*node.via, *(branch.clause for branch in node.branches))}
    packs = [
        pack,
        *(used for name, used in sorted(compiled.used.items()) if any(c.startswith(f"{name}:") for c in clauses)),
    ]
    return Program(
        name=f"{pack.id}/{procedure}",
        title=text_of(data.get("title")) or {"en": str(procedure)},
        nodes=kept,
        goals=goals,
        also=also,
        requirements=requirements,
        marks=marks,
        accepted=accepted,
        inputs=tuple(dict.fromkeys((*inputs, *(name for name in leaves if nodes[name].role == "value")))),
        clauses={clause: compiled.clauses[clause] for clause in sorted(clauses)},
        headings=_headings(packs),
        tables=tables,
        notes=tuple(filter(None, map(text_of, data.get("notes", ())))),
        not_checked=tuple(filter(None, map(text_of, data.get("not_checked", ())))),
        example=plain(data.get("example", {})),
        packs=tuple(map(pack_info, (*packs, *amendments))),
        amendments=tuple(amendment.id for amendment in amendments),
        units=units,
    )


def _moved_to_appendices(nodes: dict[str, Node], goals: tuple[str, ...], appendices: set[str]) -> dict[str, Node]:
    """What only the uses in an appendix need joins them there."""
    heading_of: dict[str, str] = {}
    for in_appendix in (False, True):
        stack, seen = [(name, "") for name in reversed(goals)], set()
        while stack:
            name, heading = stack.pop()
            node = nodes[name]
            heading = node.heading if node.via and node.heading in appendices else heading
            if name not in seen and (in_appendix or not heading):
                seen.add(name)
                heading = heading_of.setdefault(name, heading)
                stack += [(other, heading) for other in reversed(node.needs())]
    return {name: nodes[name]._replace(heading=heading) for name, heading in heading_of.items() if heading}


def _headings(packs: list[Pack]) -> tuple[Heading, ...]:
    found: dict[str, Heading] = {}
    for pack in packs:
        for name, data in pack.header.get("headings", {}).items():
            found.setdefault(name, Heading(str(name), text_of(data["title"]) or {}, data.get("appendix") == "true"))
    return tuple(found.values())
