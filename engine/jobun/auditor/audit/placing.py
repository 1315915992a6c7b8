"""Which value of which load each claim of a case is about."""

from typing import NamedTuple

from jobun.auditor.audit.claims import Claim, read_claim
from jobun.auditor.names import key_in, lacking, nodes_named, outcome_of, reporting
from jobun.base.errors import JobunError, shorten
from jobun.model.case import Case
from jobun.model.yaml_text import place_of
from jobun.program import Program
from jobun.run.evaluate import NOT_APPLICABLE
from jobun.run.record import Outcome, run_case
from jobun.run.stops import Missing, Stop

MOST_CLAIMS = 5_000


class Placed(NamedTuple):
    claim: Claim
    key: str
    position: int  # of the load that it is judged in
    shared: bool  # written at the top of a case that has loads


def place_claims(program: Program, case: Case) -> tuple[Outcome, list[Placed]]:
    """The case's outcome, with every claimed value computed, and its claims in the order written."""
    written = [(None, case.claimed or {}), *((at, load.claimed) for at, load in enumerate(case.loads))]
    count = sum(len(claims) for _, claims in written)
    if not 0 < count <= MOST_CLAIMS:
        message = "the case claims no figure. List them under `claimed:`, each as name: figure."
        raise JobunError(f"the case claims more than {MOST_CLAIMS} figures. Split it." if count else message)
    meant = {
        name: nodes_named(name, program, lambda: run_case(program, case)) for _, claims in written for name in claims
    }
    outcome = run_case(reporting(program, [node for nodes, _ in meant.values() for node in nodes]), case)
    placed: list[Placed] = []
    for position, claims in written:
        names: dict[str, str] = {}
        for name, text in claims.items():
            nodes, index = meant[name]
            claim = read_claim(name, text, nodes[0], program.units)
            loads = [position] if position is not None else range(len(case.loads))
            keys = {at: key_in(outcome.record["results"][at], outcome.runs[at], nodes, index) for at in loads}
            at, key = _chosen(outcome, name, {at: key for at, key in keys.items() if key})
            if names.setdefault(key, name) != name and "ratio" not in (name, names[key]):
                message = f"{shorten(name)} and {shorten(names[key])} claim the same figure. Remove one."
                raise JobunError(message, place_of(name), kind="duplicate")
            placed.append(Placed(claim, key, at, position is None and bool(case.loads[0].name)))
    return outcome, placed


def _chosen(outcome: Outcome, name: str, keys: dict[int, str]) -> tuple[int, str]:
    """Of the loads that a claim may be about, the first that has the value. Those that have it must agree on it."""
    if not keys:
        raise JobunError(f"the case has no item that holds {shorten(name)}. Items count from 1.", place_of(name))
    values = {at: outcome_of(outcome.runs[at], key) for at, key in keys.items()}
    had = [at for at, value in values.items() if not isinstance(value, Stop) and value != NOT_APPLICABLE]
    used = [at for at in had if any(keys[at] in step["uses"] for step in outcome.record["results"][at]["steps"])]
    loads = used or had or sorted(keys, key=lambda at: isinstance(values[at], Missing))[:1]
    if others := [at for at in loads if values[at] != values[loads[0]]]:
        one, other = (shorten(outcome.record["results"][at]["name"]) for at in (loads[0], others[0]))
        message = (
            f"{shorten(name)} differs between the loads {one} and {other}. Claim it inside the load that it is for."
        )
        raise JobunError(message, place_of(name))
    if isinstance(missing := values[loads[0]], Missing):
        raise lacking(name, missing)
    return loads[0], keys[loads[0]]
