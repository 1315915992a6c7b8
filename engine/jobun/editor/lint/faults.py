"""What does not compile, and how much of the pack can be examined all the same."""

import itertools
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import networkx as nx

from jobun.base.errors import JobunError, Place
from jobun.base.files import decode
from jobun.compiler.link import link
from jobun.compiler.order import dependency_graph
from jobun.compiler.pack import CompiledPack, compile_pack
from jobun.editor.target import Target
from jobun.model.amend import cells_of
from jobun.model.folder import HEADER
from jobun.model.pack import Data
from jobun.model.yaml_text import Fields, Items, load_yaml, place_of

_LISTS = ("clauses", "figures")
_MOST_PROBES = 16  # each compiles the pack


class Faults(NamedTuple):
    problems: list[JobunError]
    compiled: CompiledPack  # with a blank in place of each case's or row's formula that is at fault
    blanks: set[tuple[str, int]]  # those cases and rows, by clause and position
    broken: set[str]  # ids of the clauses that lack a branch even so
    incomplete: set[str]  # symbols that a clause at fault defines
    mentioned: set[str]  # words in whatever could not be compiled, any of which may name a symbol or a clause
    unread: dict[str, Place]  # clauses that were refused on reading


def survey(target: Target) -> Faults:
    compiled, problems = target.compiled, target.problems()
    if not problems:
        return Faults([], compiled, set(), set(), set(), set(), {})
    pack = compiled.pack
    faulty = [record for name, record in pack.clauses.items() if _concerning(problems, name)]
    lost = list(_lost_records(target, problems))
    present = {(branch.clause, branch.position) for node in compiled.nodes.values() for branch in node.branches}
    blanks: set[tuple[str, int]] = set()
    records = {str(record["id"]): _blanked(record, compiled, present, blanks) for record in faulty}
    workspace = target.workspace
    mended = compile_pack(pack._replace(clauses=pack.clauses | records), workspace.units, workspace.compiled)
    broken = {name for name in records if _concerning(mended.problems, name)}
    # A case whose condition is at fault would pass for `otherwise`.
    unread = {
        (f"{pack.id}:{name}", position)
        for name in broken
        for position, case in enumerate(records[name].get("cases", ()), 1)
        if case["when"] == "otherwise"
        or any(problem.place == place_of(case["when"]) for problem in _concerning(mended.problems, name))
    }
    for name, node in mended.nodes.items():
        kept = tuple(branch for branch in node.branches if (branch.clause, branch.position) not in unread)
        mended.nodes[name] = node._replace(branches=kept)
    defined = {word for record in (*faulty, *lost) for word in _words(_defined(record))}
    incomplete = {name for name, node in mended.nodes.items() if node.symbol.stem in defined}
    named = {str(record["id"]): place_of(record) for record in lost if isinstance(record, dict) and "id" in record}
    refused = {name: place for name, place in named.items() if name not in pack.clauses}
    broken |= set(refused)
    meant = [found for problem in problems for found in re.findall(r"Did you mean (.+?)\?", problem.message)]
    mentioned = {*_words([_without_prose(record) for record in (*faulty, *lost)]), *_words(meant)}
    has_cycle = any(problem.kind == "cycle" for problem in problems)
    if has_cycle:  # a definition that rests on itself would prove anything
        loops = nx.strongly_connected_components(dependency_graph(mended.nodes))
        incomplete |= {name for loop in loops if len(loop) > 1 for name in loop}
        incomplete |= {name for name, node in mended.nodes.items() if name in node.needs()}
    more = [one for one in _of_procedures(target, mentioned | broken) if one.kind != "cycle" or not has_cycle]
    known = {_gist(problem) for problem in problems}
    hidden = {_gist(one): one for one in _hidden(target, faulty) if _gist(one) not in known}
    return Faults([*problems, *hidden.values(), *more], mended, blanks, broken, incomplete, mentioned, refused)


def _gist(problem: JobunError) -> tuple[Place, str]:
    """Its place and the formula that it quotes, however it is worded."""
    return problem.place, problem.message.partition("\n")[2]


def _hidden(target: Target, faulty: list[Data]) -> Iterator[JobunError]:
    """The compiler stops at the first fault of a formula and its conditions, so each is compiled alone as well."""
    pack, workspace = target.compiled.pack, target.workspace
    for probes in itertools.zip_longest(*map(_taken_apart, faulty)):
        records = {str(probe["id"]): probe for probe in probes if probe}
        problems = compile_pack(pack._replace(clauses=pack.clauses | records), workspace.units, workspace.compiled)
        yield from (one for name in records for one in _concerning(problems.problems, name) if _gist(one)[1])


def _taken_apart(record: Data) -> list[Data]:
    """Clauses of the same id that each hold one condition or one formula of it."""

    def made(**own: Any) -> Data:
        probe = Fields({key: record[key] for key in ("id", "title", "for_each") if key in record} | own)
        probe.place = place_of(record)
        return probe

    probes = []
    for part in (record, *record.get("cases", ())):
        valid = part.get("valid", [])
        limits = [
            one["that"] if isinstance(one, dict) else one for one in (valid if isinstance(valid, list) else [valid])
        ]
        conditions = [one for one in (part.get("when"), *limits) if one and one != "otherwise"]
        if conditions:
            probes += [made(require=condition) for condition in conditions]
            probes += [made(defines=record["defines"], expr=part["expr"])] if "expr" in part else []
            probes += [made(check=part["check"])] if "check" in part else []
    return probes[:_MOST_PROBES]


def _concerning(problems: list[JobunError], clause: str) -> list[JobunError]:
    about = re.compile(rf"clause {re.escape(clause)}[ :,](?!is also at)")
    return [problem for problem in problems if about.match(problem.message)]


def _words(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
        yield from re.findall(r"\w+", data)
        yield from map(str.strip, re.findall(r"""\bid: *["']?([^"'\n,}#]+)""", data))  # in a file that is not YAML
    else:
        for part in (*data, *data.values()) if isinstance(data, dict) else data:
            yield from _words(part)


def _without_prose(record: Any) -> Any:
    prose = ("title", "source", "note", "corrected", "supplement", "number")
    return {key: value for key, value in record.items() if key not in prose} if isinstance(record, dict) else record


def _defined(record: Any) -> Any:
    """What holds the names that a record defines; all of it, if it is too broken to tell."""
    if not isinstance(record, dict):
        return record
    table = record.get("table", {})
    columns = table.get("values", table) if isinstance(table, dict) else table
    named = [record.get("defines", ""), list(record.get("gives", ())), columns]
    return named if {"defines", "gives", "table", "check", "require", "figure", "use"} & set(record) else record


def _lost_records(target: Target, problems: list[JobunError]) -> Iterator[Any]:
    """The records that were refused on reading, and the text of each file that is not YAML."""
    at_fault = {problem.place.file for problem in problems}
    for name in (target.base, *target.workspace.amendments):
        files = target.library.files(name)
        kept = {place_of(record) for record in target.library.pack(name).clauses.values()}
        for file, content in files.contents.items():
            if file != HEADER and (path := str(files.folder / file)) in at_fault:
                try:
                    records = load_yaml(decode(content, path), path, []) or []
                except JobunError:
                    records = content.decode("utf-8", "replace")
                for record in records if isinstance(records, list) else [records]:
                    if place_of(record) not in kept and not (isinstance(record, dict) and "example" in record):
                        yield record


def _blanked(record: Data, compiled: CompiledPack, present: set[tuple[str, int]], blanks: set[tuple[str, int]]) -> Data:
    """The record with nothing left to go wrong in the outcomes of the cases and rows that did not compile."""
    clause = f"{compiled.pack.id}:{record['id']}"
    made = Fields(record)
    made.place = place_of(record)
    parts = list(record.get("cases") or record.get("table", {}).get("rows", ()))
    for position, part in enumerate(parts, 1):
        if (clause, position) not in present:
            blanks.add((clause, position))
            blank: Fields | Items
            if "cases" in record:
                blank = Fields(when=part["when"], out_of_scope="")
            else:
                table = record["table"]
                blank = Items(
                    [*cells_of(part)[: len(table["keys"])], *(_any(compiled, one) for one in table["values"])]
                )
            blank.place = place_of(part)
            parts[position - 1] = blank
    if "cases" in record:
        made["cases"] = parts
        if "defines" not in record:
            made["cases"] = [*parts, *[Fields(when="false", check="1 <= 1")] * all("check" not in one for one in parts)]
            blanks.add((clause, len(parts) + 1))
    elif "table" in record:
        made["table"] = record["table"] | {"rows": parts}
    return made


def _any(compiled: CompiledPack, heading: str) -> str:
    """A cell that suits the column."""
    stem = heading.partition("(")[0].strip()
    symbol = next((node.symbol for node in compiled.nodes.values() if node.symbol.stem == stem), None)
    return next(iter(symbol.choices)) if symbol and symbol.choices else "0"


def _of_procedures(target: Target, excused: set[str]) -> Iterator[JobunError]:
    """The compiler looks at procedures only once all clauses are sound."""
    compiled, pack = target.compiled, target.compiled.pack
    for procedure, data in pack.header.get("procedures", {}).items():
        named = [*data["clauses"], *data.get("figures", ())]
        unknown = [name for name in named if name not in compiled.pack.clauses and name not in excused]
        sound = [name for name in named if compiled.made.get(name)]
        trimmed = data | {key: [name for name in data.get(key, ()) if name in (*sound, *unknown)] for key in _LISTS}
        alone = pack._replace(header=pack.header | {"procedures": {procedure: trimmed}})
        # Nodes that a broken use never wrote out are missing.
        with suppress(KeyError):
            try:
                link(compiled._replace(pack=alone), procedure, target.workspace.units)
            except JobunError as problem:
                if problem.kind == "unknown" or "in a cycle" in problem.message:
                    yield problem
