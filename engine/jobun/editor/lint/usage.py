"""Symbols that nothing reads, and clauses that no procedure reaches."""

from collections.abc import Iterable, Iterator

from jobun.compiler.pack import CompiledPack
from jobun.editor.lint.faults import Faults
from jobun.editor.lint.findings import Finding
from jobun.editor.target import Target
from jobun.model.pack import Data
from jobun.model.yaml_text import place_of
from jobun.program import Node


def unused(target: Target, faults: Faults) -> Iterator[Finding]:
    yield from _unused_symbols(faults)
    compiled = faults.compiled
    # A pack without procedures is there for others to use.
    if compiled.pack.header.get("procedures"):
        reached = _reached(compiled, faults.mentioned) | set(_catalogues(compiled))
        left = [name for name in compiled.pack.clauses if f"{target.base}:{name}" not in reached]
        elsewhere = {clause for user in (target.users() if left else ()) for clause in _reached(user, set())}
        for name in left:
            clause, record = f"{target.base}:{name}", compiled.pack.clauses[name]
            if clause not in elsewhere and not _excused(name, faults):
                message = (
                    f"clause {name} is not reached from any procedure. List it in one, use its value, or remove it."
                )
                yield Finding("unreachable", place_of(record), message, clause)


def _excused(clause: str, faults: Faults) -> bool:
    """A clause at fault has been reported already, and may have left no node to reach."""
    return clause in faults.broken or (bool(faults.problems) and clause in faults.mentioned and not clause.isdecimal())


def _related(node: Node) -> list[str]:
    symbol = node.symbol
    return [*node.needs(), *node.lists, *filter(None, [node.set_by, symbol.item_of, symbol.mass]), *symbol.fields()]


def _results(compiled: CompiledPack) -> Iterator[str]:
    for procedure in compiled.pack.header.get("procedures", {}).values():
        for clause in (*procedure["clauses"], *procedure.get("figures", ())):
            yield from compiled.made.get(clause, ())
        columns = [column for table in procedure.get("tables", ()) for column in table["columns"]]
        yield from filter(None, map(compiled.find, (*procedure.get("also", ()), *columns)))


def _reached(compiled: CompiledPack, mentioned: set[str]) -> set[str]:
    nodes, found = compiled.nodes, set()

    def follow(starts: Iterable[str]) -> None:
        stack = list(starts)
        while stack:
            if (name := stack.pop()) in nodes and name not in found:
                found.add(name)
                stack += _related(nodes[name])

    follow([*_results(compiled), *(name for name, node in nodes.items() if node.symbol.stem in mentioned)])
    # Whether a procedure has all of a requirement's inputs is known only as it runs; that it has one is enough here.
    results = set(found)
    for name, node in nodes.items():
        if node.role == "require":
            before, found = found, set()
            follow([name])
            found = before | found if found & results else before
    clauses = {clause for name in found for clause in (*nodes[name].via, *(b.clause for b in nodes[name].branches))}
    pack = compiled.pack
    listed = {name for procedure in pack.header.get("procedures", {}).values() for name in procedure["clauses"]}
    listed |= {name for name, record in pack.clauses.items() if record.get("use") in mentioned}
    return clauses | {f"{pack.id}:{name}" for name in listed}


def _declared(symbols: Data, prefix: str = "") -> Iterator[tuple[str, Data]]:
    for stem, data in symbols.items():
        yield prefix + stem, data
        yield from _declared(data.get("items", {}), f"{prefix}{stem}.")


def _catalogues(compiled: CompiledPack) -> Iterator[str]:
    for _, data in _declared(compiled.pack.header.get("symbols", {})):
        yield from (
            f"{compiled.pack.id}:{form['catalogue']}" for form in data.get("designations", ()) if "catalogue" in form
        )


def is_catalogue(compiled: CompiledPack, clause: str) -> bool:
    return clause in _catalogues(compiled)


def _unused_symbols(faults: Faults) -> Iterator[Finding]:
    """One that a clause defines is left to the search for unreachable clauses, unless it is a table's column."""
    compiled = faults.compiled
    nodes, records = compiled.nodes, compiled.pack.clauses.values()
    read = {name for node in nodes.values() for name in _related(node)} | set(_results(compiled))
    replaced = {
        name.rpartition(".")[2] for record in records if "from" not in record for name in record.get("with", ())
    }
    for name, _ in _declared(compiled.pack.header.get("symbols", {})):
        node = nodes[name]
        if name in read or node.symbol.stem in faults.mentioned | replaced or node.symbol.kind == "broken":
            continue
        beside = [
            other for branch in node.branches[:1] for other in compiled.made.get(branch.clause.partition(":")[2], ())
        ]
        is_column = bool(node.branches) and node.branches[0].kind == "row" and not read.isdisjoint(beside)
        copied = any(
            other.via and other.symbol.place == node.symbol.place for other in nodes.values() if other is not node
        )
        if (not node.branches or is_column or node.via) and not copied:
            message = f"the symbol {name} is not used by any clause. Use it, or remove it."
            yield Finding("unused", node.symbol.place, message)
