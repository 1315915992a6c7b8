"""Running a pack's worked examples, and finding the branches that none reaches."""

from functools import partial
from typing import NamedTuple

from jobun.base.errors import JobunError, Place
from jobun.compiler.reach import Reach
from jobun.editor.target import Target
from jobun.editor.wording import quantity
from jobun.model.pack import Data
from jobun.model.yaml_text import place_of
from jobun.program import Branch, Program
from jobun.run.examples import Comparison, Tried, try_example


class Difference(NamedTuple):
    example: str
    place: Place
    what: str
    expected: str
    computed: str


class Trial(NamedTuple):
    programs: dict[str, Program]  # by procedure
    tried: list[Tried]
    failures: list[Difference]
    not_reproduced: list[Tried]
    branches: list[Branch]  # one for each formula, case and row that a procedure can take
    unreached: list[Branch]


def run_examples(target: Target) -> Trial:
    """Raises JobunError if the pack does not compile, or with every example that is malformed."""
    target.require_sound()
    pack = target.compiled.pack
    program_of = partial(target.program, target.base)
    programs = {str(procedure): program_of(procedure) for procedure in pack.header.get("procedures", ())}
    tried, malformed = [], []
    for example in pack.examples.values():
        try:
            tried.append(try_example(example, program_of))
        except JobunError as error:
            malformed.append(JobunError(error.message, error.place if error.place.file else place_of(example)))
    if malformed:
        raise JobunError("\n".join(map(str, malformed)))
    failures = [difference for one in tried if not one.passed for difference in differences(one)]
    branches = _branches(target, programs)
    reached = {key for one in tried if "not_reproduced" not in one.example for key in one.reached()}
    unreached = [branch for branch in branches if (branch.clause, branch.position) not in reached]
    return Trial(
        programs, tried, failures, [one for one in tried if "not_reproduced" in one.example], branches, unreached
    )


def differences(tried: Tried) -> list[Difference]:
    return [
        Difference(tried.name, _place(tried.example, one), one.what, one.written or str(one.expected), _computed(one))
        for one in tried.comparisons
        if not one.agrees
    ]


def _place(example: Data, comparison: Comparison) -> Place:
    expect = example.get("expect", {})
    written = expect.get("values", {}).get(comparison.what) if comparison.node else expect.get(comparison.what)
    written = expect.get("ratios", {}).get(comparison.what.removeprefix("ratio "), written)
    return place_of(written, place_of(example))


def _computed(comparison: Comparison) -> str:
    value, expected = comparison.computed, comparison.expected
    if not isinstance(value, float):
        return "not computed" if value is None else str(value)
    text = quantity(value, comparison.node.symbol, 7) if comparison.node else f"{value:.7g}"
    return f"{text} ({(value / expected - 1) * 100:+.3g} %)" if expected else text


def _branches(target: Target, programs: dict[str, Program]) -> list[Branch]:
    """Those that only figures read are left out, as no example can expect anything of a figure."""
    nodes = target.compiled.nodes

    def clauses(starts: list[str]) -> set[str]:
        return {branch.clause for name in Reach(nodes).named(starts) for branch in nodes[name].branches}

    results = [name for one in programs.values() for name in (*one.goals, *one.also, *one.requirements)]
    drawn = clauses([name for name, node in nodes.items() if node.role == "mark"]) - clauses(results)
    found = {
        (branch.clause, branch.position): branch
        for node in nodes.values()
        for branch in node.branches
        if node.role in ("value", "check") and target.owns(branch.clause) and branch.clause not in drawn
    }
    return sorted(found.values(), key=lambda branch: (branch.place, branch.position))
