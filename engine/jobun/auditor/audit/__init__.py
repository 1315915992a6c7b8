"""Someone else's figures beside jobun's, as plain data. docs/auditor.md describes the result."""

import sys
from collections import Counter
from typing import Any

from jobun.auditor.audit.causes import causes
from jobun.auditor.audit.claims import USUAL_DIGITS, Claim
from jobun.auditor.audit.enquiry import Enquiry
from jobun.auditor.audit.placing import Placed, place_claims
from jobun.auditor.audit.standing import AGREES, FIRST_ERROR, INHERITED, OUT_OF_SCOPE, Standings
from jobun.auditor.cautions import odd_inputs, unmet
from jobun.auditor.dependencies import Dependencies
from jobun.auditor.names import outcome_of
from jobun.auditor.output import amount_text, called, place_in_pack
from jobun.auditor.words import Wording
from jobun.base import limits
from jobun.base.errors import Place
from jobun.base.text import say
from jobun.model.case import Case
from jobun.program import Program, split_key
from jobun.run.evaluate import NOT_APPLICABLE, Checked
from jobun.run.record import Outcome
from jobun.run.stops import OutOfScope, Stop
from jobun.run.trace import declared

Json = dict[str, Any]

_COARSE = 0.03  # of the value: a margin wider than this is pointed out
_NOTHING = 1e-100
_MOST_ENQUIRIES = 20


def audit(program: Program, case: Case, lang: str = "en") -> tuple[Json, Outcome]:
    """The report, and the outcome that it was drawn from. Raises JobunError for a claim that cannot be used."""
    outcome, placed = place_claims(program, case)
    sys.setrecursionlimit(max(sys.getrecursionlimit(), limits.CALL_DEPTH))
    loads: dict[int, _Load] = {}
    figures: list[Json] = []
    errors = 0
    for each in placed:
        if each.position not in loads:
            loads[each.position] = _Load(outcome, each.position, placed, Wording(lang))
        load = loads[each.position]
        # Two claims about one value, as `ratio` and its check may be, are each judged in the other's absence.
        if load.claims[each.key] is not each.claim:
            load = _Load(outcome, each.position, [*placed, each], Wording(lang), each)
        figures.append(figure := load.figure(each))
        if figure["standing"] == FIRST_ERROR and (errors := errors + 1) <= _MOST_ENQUIRIES:
            figure |= load.enquire(each.key)
    counts = Counter(figure["standing"] for figure in figures)
    record = outcome.record
    report = {
        "procedure": record["procedure"],
        "title": say(record["title"] or record["about"]["title"], lang),
        "verdict": record["verdict"],
        "ratio": record["ratio"],
        "unmet": unmet(record, record["results"], lang),
        **odd_inputs(record),
        "counts": {standing: counts[standing] for standing in (AGREES, FIRST_ERROR, INHERITED, OUT_OF_SCOPE)},
        "unsafe": sum(figure["unsafe"] for figure in figures),
        "figures": figures,
    }
    return report, outcome


def has_findings(report: Json) -> bool:
    return bool(report["counts"][FIRST_ERROR] or report["counts"][INHERITED] or report["unsafe"])


class _Load:
    """One load with its claims, and with those made elsewhere about values that it shares."""

    def __init__(
        self, outcome: Outcome, position: int, placed: list[Placed], words: Wording, first: Placed | None = None
    ) -> None:
        self.position = position
        self.words = words
        self.record = outcome.record
        self.result, self.run = outcome.record["results"][position], outcome.runs[position]
        self.graph = Dependencies(self.result)
        self.claims: dict[str, Claim] = {first.key: first.claim} if first else {}
        for each in sorted(placed, key=lambda each: (each.shared or each.position != position, not each.shared)):
            if each.position == position or (
                each.key in self.graph
                and outcome_of(self.run, each.key) == outcome_of(outcome.runs[each.position], each.key)
            ):
                self.claims.setdefault(each.key, each.claim)
        self.standings = Standings(self.run, {split_key(key): claim for key, claim in self.claims.items()})

    def figure(self, placed: Placed) -> Json:
        claim, key, run, lang = placed.claim, placed.key, self.run, self.words.lang
        name, index = read = split_key(key)
        node, exact, standing = run.nodes[name], outcome_of(run, key), self.standings.final(read)
        is_check, branch = node.role == "check", run.taken[name].get(index)
        clause = branch.clause if branch else node.branches[0].clause if is_check else None
        lacking = OUT_OF_SCOPE if isinstance(exact, Stop) else NOT_APPLICABLE if exact is NOT_APPLICABLE else ""
        errors = standing.errors if standing.kind == INHERITED else ()
        stop = exact if isinstance(exact, OutOfScope) else None
        return {
            "name": claim.name,
            "key": key,
            "load": None if placed.shared else self.result["name"],
            "position": self.position,
            "title": say(run.program.clauses[clause].title if clause and is_check else node.symbol.title, lang),
            "clause": clause,
            "claimed": claim.text,
            "claimed_value": self._declared(key, claim.value),
            "computed": self.words(lacking) if lacking else self._text(claim, exact),
            "value": None if lacking else self._declared(key, exact),
            "unit": "" if is_check else node.symbol.unit.text,
            "standing": standing.kind,
            "basis": standing.basis or None,
            "inherits": sorted(called(run.nodes[other].key(at)) for other, at in errors),
            **_closeness(claim, exact, run.known[name].get(index), standing.kind),
            "reason": f"{stop.branch.clause}: {say(stop.reason, lang)}" if stop else None,
            "expected": None,
            "causes": [],
            "file": str(Place(claim.place.file)),
            "line": claim.place.line,
            "defined_at": str(place_in_pack(run, key)),
        }

    def _declared(self, key: str, value: Any) -> Any:
        node = self.run.nodes[split_key(key)[0]]
        return declared(node, value) if node.role == "value" and node.symbol.kind == "number" else value

    def _text(self, claim: Claim, value: Any) -> str:
        """In the claim's own unit, to one digit more than it has."""
        if isinstance(value, float):
            return amount_text(value, claim.unit, max(4, min(claim.digits + 1, 12)) if claim.margin else 6)
        return str(value).lower() if isinstance(value, bool) else str(value)

    def enquire(self, key: str) -> Json:
        figures = {other: (claim, self.standings.of(split_key(other)).kind) for other, claim in self.claims.items()}
        enquiry, claim = Enquiry(self.run, self.graph, figures, key, self.words), self.claims[key]
        rough = claim.digits > USUAL_DIGITS and bool(self.standings.unlisted(split_key(key), USUAL_DIGITS))
        after_errors = any(figures[other][1] != AGREES for other in enquiry.held)
        expected = enquiry.expected if after_errors and isinstance(enquiry.expected, float) else None
        return {"causes": causes(enquiry, rough), "expected": None if expected is None else self._text(claim, expected)}


def _closeness(claim: Claim, exact: object, checked: object, standing: str) -> Json:
    claimed = claim.value
    if not (isinstance(exact, float) and isinstance(claimed, float) and abs(exact) > _NOTHING):
        return {"difference": None, "coarse": None, "unsafe": False}
    difference, share = claimed / exact - 1, claim.margin / abs(exact)
    hides = standing == AGREES and share > _COARSE and claimed and abs(difference) > 1e-9
    fails = isinstance(checked, Checked) and not checked.ok
    return {"difference": difference, "coarse": share if hides else None, "unsafe": fails and claimed <= 1 <= exact}
