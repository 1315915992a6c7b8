"""A pack's worked examples: what they expect beside what is computed, and which branches they reach."""

from collections.abc import Callable
from typing import Any, NamedTuple

from jobun.base.errors import JobunError, suggest
from jobun.model.case import Load
from jobun.model.pack import Data
from jobun.model.yaml_text import place_of
from jobun.program import Node, Program, split_key
from jobun.quantities.numbers import read_quantity
from jobun.quantities.units import ONE, QuantityError
from jobun.run.evaluate import Checked
from jobun.run.result import Judged, judge
from jobun.run.stops import Stop
from jobun.values import NUMERIC, read_value

TOLERANCE = "0.001"


class Comparison(NamedTuple):
    what: str  # a symbol's key, `ratio ID`, `verdict` or `clause`
    written: str
    expected: Any  # in N and mm
    computed: Any  # None if there is none
    agrees: bool
    node: Node | None = None


class Tried(NamedTuple):
    name: str
    example: Data
    comparisons: list[Comparison]
    judged: Judged | None  # None if it was refused, or has no procedure

    @property
    def passed(self) -> bool:
        return "not_reproduced" in self.example or all(comparison.agrees for comparison in self.comparisons)

    def reached(self) -> set[tuple[str, int]]:
        """The clause and position of each branch taken."""
        taken = self.judged.run.taken.values() if self.judged else ()
        return {(branch.clause, branch.position) for branches in taken for branch in branches.values()}


def try_example(example: Data, program_of: Callable[[str], Program]) -> Tried:
    """`program_of` takes a procedure's name within the pack. Raises JobunError if the example is malformed."""
    name, expect = str(example["example"]), example.get("expect", {})
    if "procedure" not in example and "not_reproduced" in example:
        return Tried(name, example, [], None)
    if "procedure" not in example or not (expect or "observed" in example):
        raise JobunError(
            f"example {name} needs a procedure and something to expect. Add them.", place_of(example), kind="format"
        )
    program = program_of(example["procedure"])
    verdict, clause = expect.get("verdict"), expect.get("clause")
    try:
        judged = judge(program, Load("", example.get("inputs", {}), {}, place_of(example)))
    except JobunError as error:
        refusal = error.kind in ("input", "refused", "missing")
        agrees = verdict == "refused" and refusal and (not clause or f"{clause})" in error.message)
        return Tried(
            name,
            example,
            [Comparison("verdict", verdict or "", verdict or "a result", f"refused: {error}", agrees)],
            None,
        )
    comparisons = (
        [Comparison("verdict", verdict, verdict, judged.verdict, verdict == judged.verdict)] if verdict else []
    )
    if clause:
        agrees = clause in (judged.governing, str(judged.governing).partition(":")[2])
        comparisons.append(Comparison("clause", clause, clause, judged.governing, agrees))
    try:
        tolerance = read_quantity(example.get("tolerance", TOLERANCE), ONE, program.units)
        comparisons += [_value(judged, key, text, tolerance) for key, text in expect.get("values", {}).items()]
        comparisons += [_ratio(judged, key, text, tolerance) for key, text in expect.get("ratios", {}).items()]
    except QuantityError as error:
        raise JobunError(f"example {name}: {error}", place_of(expect, place_of(example)), kind="format") from None
    return Tried(name, example, comparisons, judged)


def _close(computed: Any, expected: Any, tolerance: float) -> bool:
    if isinstance(expected, float) and isinstance(computed, float):
        return abs(computed - expected) <= tolerance * abs(expected) + 1e-12 * (expected == 0)
    return bool(computed == expected)


def _value(judged: Judged, key: str, text: str, tolerance: float) -> Comparison:
    run, (name, index) = judged.run, split_key(key)
    node = run.nodes.get(name)
    if not node or node.role != "value" or len(index) != len(node.lists):
        raise QuantityError(f"{key} is not a value of {run.program.name}.{suggest(name, run.program.accepted, most=0)}")
    symbol, units = node.symbol, run.program.units
    expected = read_quantity(text, symbol.unit, units) if symbol.kind in NUMERIC else read_value(text, symbol, units)
    try:
        computed = run.value(name, index) if index in run.indices(node.lists) else None
    except Stop:
        computed = None
    return Comparison(str(key), str(text), expected, computed, _close(computed, expected, tolerance), node)


def _ratio(judged: Judged, key: str, text: str, tolerance: float) -> Comparison:
    """`key` is a check's name, or its clause's id for the greatest ratio of that clause."""
    ratios = [
        outcome.ratio
        for node, index, outcome in judged.outcomes
        if isinstance(outcome, Checked) and key in (node.key(index), node.name.partition("@")[2])
    ]
    expected, computed = read_quantity(text, ONE, judged.run.program.units), max(ratios, default=None)
    return Comparison(f"ratio {key}", str(text), expected, computed, _close(computed, expected, tolerance))
