"""The search for what may have caused one first error."""

from itertools import takewhile
from typing import Any, NamedTuple

from jobun.auditor.audit.claims import USUAL_DIGITS, Claim
from jobun.auditor.audit.standing import AGREES, FIRST_ERROR, INHERITED
from jobun.auditor.dependencies import Dependencies
from jobun.auditor.names import outcome_of
from jobun.auditor.output import amount_text, called, display_unit
from jobun.auditor.trials import number_in, run_with
from jobun.auditor.words import Wording
from jobun.base.errors import JobunError
from jobun.program import split_key
from jobun.run.evaluate import Run
from jobun.run.trace import declared

_MOST_STEPS = 50_000  # over all the trials of one kind of cause
_FEWEST_TRIALS = 8
_TRIALS_OF_A_SEARCH = 5  # how many times over it works a chain, roughly


class Cause(NamedTuple):
    kind: str
    text: str
    facts: dict[str, Any]
    explains: tuple[str, ...] = ()  # other first errors
    conflicts: tuple[str, ...] = ()  # figures that agree now, and then would not


class Enquiry:
    """`figures` are the load's claims with their standings. Those before `key` are held as they were written."""

    def __init__(
        self, run: Run, graph: Dependencies, figures: dict[str, tuple[Claim, str]], key: str, words: Wording
    ) -> None:
        self.run = run
        self.graph = graph
        self.figures = figures
        self.key = key
        self.words = words
        self.claim = figures[key][0]
        chain = graph.upstream(key)
        self.held: dict[str, Any] = {
            other: claim.value
            for other, (claim, standing) in figures.items()
            if other in chain and other != key and standing in (AGREES, FIRST_ERROR, INHERITED)
        }
        self.unlisted = [key]  # with all that lies between it and the figures held, nearest first
        seen = {key, *self.held}
        for each in self.unlisted:
            self.unlisted += [need for need in graph.needs.get(each, ()) if need not in seen]
            seen.update(graph.needs.get(each, ()))
        repeated = list(takewhile(lambda other: other not in self.held, graph.repeated_by(key)))
        self.operands = graph.needs.get(repeated[-1], [])
        searches = any(graph.steps.get(other, {}).get("kind") == "solve" for other in self.unlisted)
        self._size = len(self.unlisted) * (_TRIALS_OF_A_SEARCH if searches else 1)
        self.allow_trials()
        self.expected = self.outcome({})

    def allow_trials(self) -> None:
        self._trials = max(_FEWEST_TRIALS, _MOST_STEPS // self._size)

    def may_try(self) -> bool:
        self._trials -= 1
        return self._trials >= 0

    def outcome(self, changes: dict[str, Any]) -> Any:
        try:
            return outcome_of(run_with(self.run, self.held | changes), self.key)
        except JobunError:
            return None

    def fits(self, value: Any) -> bool:
        """Whether the value is the claimed one, or as near as a little rounding, and far nearer than the true one."""
        claimed, expected = self.claim.value, self.expected
        if not (isinstance(value, float) and isinstance(claimed, float)):
            return bool(value == claimed)
        if self.claim.admits(value):
            return True
        allowed = self.claim.margin + 2 * 10.0 ** -max(self.claim.digits, USUAL_DIGITS) * abs(claimed)
        return abs(value - claimed) <= min(allowed, abs(expected - claimed) / 4 if isinstance(expected, float) else 0)

    def weighed(self, cause: Cause, ends: list[dict[str, Any]]) -> Cause:
        """With the other figures that it would explain or upset, anywhere between the changes `ends`."""
        trials, explains, conflicts = [run_with(self.run, changes) for changes in ends], [], []
        for other, (claim, standing) in self.figures.items():
            exact = outcome_of(self.run, other)
            if other == self.key or not (isinstance(exact, float) and isinstance(claim.value, float)):
                continue
            values = [value for trial in trials if (value := number_in(trial, other)) is not None]
            if not values:
                continue
            slack = 2 * claim.margin + 1e-6 * abs(exact)
            if standing == AGREES and not min(values) - slack <= exact <= max(values) + slack:
                conflicts.append(called(other))
            elif standing == FIRST_ERROR and min(values) - claim.margin <= claim.value <= max(values) + claim.margin:
                explains.append(called(other))
        return cause._replace(explains=tuple(explains), conflicts=tuple(conflicts))

    def shown(self, key: str, value: Any, digits: int = 4) -> str:
        if not isinstance(value, float):
            return str(value).lower() if isinstance(value, bool) else str(value)
        return amount_text(value, display_unit(self.run.nodes[split_key(key)[0]], self.run.program.units), digits)

    def declared(self, key: str, value: Any) -> Any:
        return declared(self.run.nodes[split_key(key)[0]], value)
