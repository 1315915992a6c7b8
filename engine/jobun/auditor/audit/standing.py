"""Whether each claimed figure of one load agrees, is a first error, or only inherits one."""

from typing import NamedTuple

from jobun.auditor.audit.claims import USUAL_DIGITS, Claim
from jobun.auditor.audit.reach import NO_ERRORS, Errors, Range, Reach, Read
from jobun.auditor.names import outcome_of
from jobun.run.evaluate import Run
from jobun.run.stops import Stop

AGREES, FIRST_ERROR, INHERITED, OUT_OF_SCOPE = "agrees", "first-error", "inherited", "out-of-scope"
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
        return self._reaches.setdefault(digits, Reach(self.run, self._written, digits))

    def of(self, read: Read) -> Standing:
        if read not in self._found:
            self._found[read] = Standing(FIRST_ERROR, errors=frozenset([read]))
            self._found[read] = self._judged(read) or self._found[read]
        return self._found[read]

    def _judged(self, read: Read) -> Standing | None:
        claim, exact = self.claims[read], outcome_of(self.run, self.run.nodes[read[0]].key(read[1]))
        if claim.admits(exact):
            return Standing(AGREES, "digits")
        carried = _meeting(claim, self.reach().of(read))
        unlisted = (
            [] if any(not each.errors for each in carried) else self.unlisted(read, max(claim.digits, USUAL_DIGITS))
        )
        stories = [("carried", each.errors) for each in carried] + [("unlisted", each.errors) for each in unlisted]
        stories = [story for story in stories if story[1] or not isinstance(exact, Stop)]
        if stories:
            basis, errors = min(stories, key=lambda story: len(story[1]))
            return Standing(INHERITED if errors else AGREES, basis, errors)
        return Standing(OUT_OF_SCOPE, errors=frozenset([read])) if isinstance(exact, Stop) else None

    def unlisted(self, read: Read, digits: int) -> list[Range]:
        """The ranges that meet the claim if the values not listed were rounded to `digits`.

        Worst cases add up along a chain as real roundings do not, so together they may move it by no more than one can.
        """
        claim, most = self.claims[read], 5 * 10.0**-digits
        if not isinstance(claim.value, float) or digits > _MOST_DIGITS:
            return []
        limits = [
            Range(each.low - most * abs(each.low), each.high + most * abs(each.high), each.errors)
            for each in self.reach().of(read)
            if isinstance(each.low, float)
        ]
        near = _meeting(claim, limits)
        return [
            part
            for limit in near
            for each in self.reach(digits).of(read)
            if each.errors == limit.errors and (part := each.within(limit.low, limit.high))
        ]

    def _written(self, read: Read, reach: list[Range]) -> list[Range] | None:
        if (claim := self.claims.get(read)) is None:
            return None
        standing = self.of(read)
        written = Range(claim.value, claim.value, standing.errors)
        if standing.kind == AGREES:
            return [written, *_meeting(claim, reach)]
        if standing.kind == INHERITED:
            return [written, *_meeting(claim, reach), *(each for each in reach if not each.errors)]
        # A wrong figure may be only a slip of the pen, with the right one carried on.
        return [Range(*claim.window(), standing.errors) if claim.margin else written, *reach]


def _meeting(claim: Claim, ranges: list[Range]) -> list[Range]:
    if isinstance(claim.value, float):
        return [part for each in ranges if (part := each.within(*claim.window()))]
    return [each for each in ranges if each.low == claim.value]
