"""Whether each claimed figure of one load agrees, is a first error, or only inherits one."""

from contextlib import suppress
from typing import NamedTuple

from jobun.auditor.audit.claims import USUAL_DIGITS, Claim
from jobun.auditor.audit.reach import NO_ERRORS, Errors, Range, Reach, Read, point_at
from jobun.auditor.names import outcome_of
from jobun.auditor.trials import run_with
from jobun.base.errors import JobunError
from jobun.run.evaluate import Run
from jobun.run.stops import Stop

AGREES, FIRST_ERROR, INHERITED, OUT_OF_SCOPE = "agrees", "first-error", "inherited", "out-of-scope"
_BALANCED = 0.2  # of the imbalance without the errors; the rest is rounding
_MOST_DIGITS = 8  # beyond this, a rounding that is not written down explains nothing


class Standing(NamedTuple):
    kind: str
    basis: str = ""  # digits, carried or unlisted: the least allowance that makes it follow
    errors: Errors = NO_ERRORS


class Standings:
    def __init__(self, run: Run, claims: dict[Read, Claim]) -> None:
        self.run = run
        self.claims = claims
        self._reaches: dict[int, Reach] = {}
        self._found: dict[Read, Standing] = {}

    def reach(self, digits: int = 0) -> Reach:
        if digits not in self._reaches:
            self._reaches[digits] = Reach(self.run, self.claims, self._written, digits)
        return self._reaches[digits]

    def of(self, read: Read) -> Standing:
        if read not in self._found:
            self._found[read] = Standing(FIRST_ERROR, errors=frozenset([read]))
            self._found[read] = self._judged(read) or self._found[read]
        return self._found[read]

    def final(self, read: Read) -> Standing:
        """An unknown is judged before its loop. It is not at fault if errors in the loop make it balance."""
        standing, node, branch = self.of(read), self.run.nodes[read[0]], self.run.taken[read[0]].get(read[1])
        if standing.kind != FIRST_ERROR or not branch or branch.kind != "solve":
            return standing
        inside = [other for other in self.claims if other != read and other[0] in node.loop]
        errors = [other for other in inside if self.of(other).kind == FIRST_ERROR]

        def imbalance(held: list[Read]) -> float:
            trial = run_with(self.run, {self.run.nodes[name].key(at): self.claims[name, at].value for name, at in held})
            left, right = (trial.evaluate(side, read[1]) for side in branch.terms[0].args)
            return abs(float(left - right))

        with suppress(Stop, JobunError, ArithmeticError, ValueError):
            if errors and imbalance([read, *errors]) < _BALANCED * imbalance([read]):
                return Standing(INHERITED, "carried", frozenset(errors))
        return standing

    def _judged(self, read: Read) -> Standing | None:
        claim, exact = self.claims[read], outcome_of(self.run, self.run.nodes[read[0]].key(read[1]))
        if claim.admits(exact):
            return Standing(AGREES, "digits")
        carried = _meeting(claim, self.reach().of(read))
        unlisted: list[Range] = []
        for more in (0, 1):
            if all(each.errors for each in (*carried, *unlisted)):
                unlisted += self.unlisted(read, max(claim.digits, USUAL_DIGITS) + more)
        stories = [("carried", each.errors) for each in carried] + [("unlisted", each.errors) for each in unlisted]
        stories = [story for story in stories if story[1] or not isinstance(exact, Stop)]
        if stories:
            basis, errors = min(stories, key=lambda story: len(story[1]))
            return Standing(INHERITED if errors else AGREES, basis, errors)
        return Standing(OUT_OF_SCOPE, errors=frozenset([read])) if isinstance(exact, Stop) else None

    def unlisted(self, read: Read, digits: int) -> list[Range]:
        """The ranges that meet the claim if the values not listed were rounded to `digits`.

        Either all of them were, or some. Worst cases add up along a chain as real roundings do not, so some may move
        the value by no more than one rounding can.
        """
        claim, most = self.claims[read], 5 * 10.0**-digits
        if not isinstance(claim.value, float) or digits > _MOST_DIGITS:
            return []
        rounded = self.reach(digits).of(read)
        limits = [
            each._replace(low=each.low - most * abs(each.low), high=each.high + most * abs(each.high))
            for each in self.reach().of(read)
            if isinstance(each.low, float)
        ]
        return [each for each in rounded if claim.admits(each.usual)] + [
            part
            for limit in _meeting(claim, limits)
            for each in rounded
            if each.errors == limit.errors and (part := each.within(limit.low, limit.high))
        ]

    def _written(self, read: Read, reach: list[Range]) -> list[Range]:
        claim, standing = self.claims[read], self.of(read)
        written = point_at(claim.value, standing.errors)
        if standing.kind == AGREES:
            return [written, *_meeting(claim, reach)]
        if standing.kind == INHERITED:
            return [written, *_meeting(claim, reach), *(each for each in reach if not each.errors)]
        # A wrong figure may be only a slip of the pen, with the right one carried on.
        return [Range(*claim.window(), claim.value, standing.errors) if claim.margin else written, *reach]


def _meeting(claim: Claim, ranges: list[Range]) -> list[Range]:
    if isinstance(claim.value, float):
        return [part for each in ranges if (part := each.within(*claim.window()))]
    return [each for each in ranges if each.low == claim.value]
