"""What an auditor calls a value or a check, and the keys that this may mean."""

import re
from collections.abc import Callable, Iterable

from jobun.base.errors import JobunError, nearest, shorten
from jobun.model.yaml_text import place_of
from jobun.program import Index, Node, Program, split_key
from jobun.quantities.units import normalise
from jobun.run.evaluate import Checked, Run
from jobun.run.record import Outcome, Record
from jobun.run.stops import Missing, Stop

GOVERNING = "ratio"
_AROUND_A_NUMBER = re.compile(r"^(?:eq(?:uation|n)?\.?|式|§)\s*|[()\s]|式$", re.IGNORECASE)


def _bare(number: str) -> str:
    return _AROUND_A_NUMBER.sub("", normalise(number)).lower()


def _ids(node: Node) -> set[str]:
    clauses = {branch.clause for branch in node.branches}
    return {node.name, *clauses, *(clause.partition(":")[2] for clause in clauses)}


def _numbers(node: Node, program: Program) -> set[str]:
    numbers = [number for branch in node.branches for number in (branch.number, program.clauses[branch.clause].number)]
    return {text for number in numbers for text in number.values()}


def nodes_named(name: str, program: Program, outcome: Callable[[], Outcome]) -> tuple[list[Node], Index | None]:
    """A symbol, or the checks of one clause, with the item meant if one is. Raises JobunError if there are none.

    `outcome` is called only then, to suggest a name that has a value in the case.
    """
    plain = normalise(name)
    stem, index = split_key(plain[:200])
    node = program.nodes.get(stem)
    if node and (node.role == "value" or (node.role == "check" and len(index) == len(node.lists))):
        if len(index) != len(node.lists):
            example = node.key((1,) * len(node.lists))
            raise _error(name, f"{shorten(name)} does not name one value. Write it like {example}.")
        return [node], index
    checks = [program.nodes[goal] for goal in program.goals if program.nodes[goal].role == "check"]
    if plain == GOVERNING and checks:
        return checks, None
    for found in (
        [check for check in checks if {plain, str(name)} & _ids(check)],
        [check for check in checks if plain in map(normalise, _numbers(check, program))],
        [check for check in checks if _bare(plain) in map(_bare, _numbers(check, program) | _ids(check))],
    ):
        clauses = list(dict.fromkeys(check.branches[0].clause.partition(":")[2] for check in found))
        if len(clauses) > 1:
            raise _error(name, f"{shorten(name)} is the number of several checks. Use one of: {', '.join(clauses)}.")
        if found:
            return found, None
    hint = _hint(plain, program, outcome().record["results"])
    raise _error(name, f"{shorten(name)} is not a value or a check of {program.name}. {hint}")


def _error(name: str, message: str) -> JobunError:
    return JobunError(message, place_of(name), kind="unknown", names=[str(name)])


def _hint(name: str, program: Program, results: list[Record]) -> str:
    keys = list(dict.fromkeys(key for result in results for key in result["values"]))
    names = {split_key(key)[0] for key in keys}
    values = [node for node in program.nodes.values() if node.name in names]
    if defined := [node.name for node in values if node.branches and name in _ids(node) | _numbers(node, program)]:
        return f"That clause gives {' and '.join(defined[:6])}: name the symbol."
    ids = list(dict.fromkeys(check["clause"].partition(":")[2] for result in results for check in result["checks"]))
    tails = [key for key in keys if key.rpartition(".")[2] == name]
    meant = tails[0] if tails else nearest(name, [key for key in keys if "." not in key] + ids) or nearest(name, keys)
    return f"Did you mean {meant}?" if meant else "`jobun check --format json` lists them."


def reporting(program: Program, nodes: Iterable[Node]) -> Program:
    """The program, made to compute these values too, where no check needs them."""
    more = [node.name for node in nodes if node.role == "value" and node.name not in program.also]
    return program._replace(also=(*program.also, *dict.fromkeys(more))) if more else program


def key_in(result: Record, run: Run, nodes: list[Node], index: Index | None) -> str | None:
    """The key meant in this load: of several checks, the one with the greatest ratio. None if there is no such item."""
    if index is not None:
        try:
            return nodes[0].key(index) if index in run.indices(nodes[0].lists) else None
        except Stop:
            return None
    names = {node.name for node in nodes}
    made = [check for check in result["checks"] if split_key(check["name"])[0] in names]
    skipped = [check for check in result["skipped"] if split_key(check["name"])[0] in names]
    stopped = [check for check in skipped if check["why"] == "out-of-scope"]
    worst = max(made, key=lambda check: check["ratio"], default=None)
    chosen = stopped[0] if stopped and (not worst or worst["ok"]) else worst or next(iter(skipped), None)
    return str(chosen["name"]) if chosen else None


def outcome_of(run: Run, key: str) -> object:
    """The value in N and mm, a check's ratio, or the Stop that stands in its place."""
    name, index = split_key(key)
    try:
        run.indices(run.nodes[name].lists)
        value = run.value(name, index)
    except Stop as stop:
        return stop
    return value.ratio if isinstance(value, Checked) else value


def lacking(name: str, missing: Missing) -> JobunError:
    inputs = ", ".join(list(missing.inputs)[:12])
    return JobunError(
        f"{shorten(name)} cannot be computed without {inputs}. Add that to the case.", place_of(name), kind="missing"
    )
