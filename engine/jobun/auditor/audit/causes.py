"""The few likeliest causes of a first error."""

from typing import Any

from jobun.auditor.audit import slips
from jobun.auditor.audit.enquiry import Cause, Enquiry
from jobun.auditor.audit.values import other_values

_MOST_CAUSES = 3


def causes(enquiry: Enquiry, rough: bool) -> list[dict[str, Any]]:
    """`rough` says that coarser rounding on the way would give the figure."""
    words, step = enquiry.words, enquiry.graph.steps.get(enquiry.key, {})
    if step.get("kind") == "not-applicable":
        return [_plain(Cause("not-applicable", words("inapplicable", step["because"]), {}), enquiry)]
    found = list(slips.in_the_figure(enquiry))
    if rough:
        found.append(Cause("rounding", words("rough"), {}))
    if not found and step:
        for search in (slips.other_inputs, slips.other_branches, slips.limits_left_out):
            enquiry.allow_trials()
            found += list(search(enquiry))[:2]
    if step and not any(cause.kind == "rounding" for cause in found):
        enquiry.allow_trials()
        # Some value of some input gives nearly any figure. Beside an exact slip, only a recognisable one is news.
        exact = any(not cause.conflicts for cause in found)
        found += [
            cause
            for cause in other_values(enquiry)
            if not exact
            or (
                not cause.conflicts
                and (cause.explains or cause.facts.get("same_as") or cause.facts.get("power_of_ten"))
            )
        ]
    found.sort(key=lambda cause: (bool(cause.conflicts), -len(cause.explains)))
    if found and not found[0].conflicts and not found[0].explains:
        found = [cause for cause in found if not cause.conflicts]
    if step and all(cause.conflicts for cause in found):
        enquiry.allow_trials()
        found += slips.other_branches(enquiry, ruled_out=True)
    return [_plain(cause, enquiry) for cause in found[:_MOST_CAUSES]]


def _plain(cause: Cause, enquiry: Enquiry) -> dict[str, Any]:
    words = enquiry.words
    remarks = (("also explains", cause.explains), ("conflicts", cause.conflicts))
    text = cause.text + "".join(words(remark, words.listed(list(names), 5)) for remark, names in remarks if names)
    return {
        "kind": cause.kind,
        "text": text,
        **cause.facts,
        "explains": [*cause.explains],
        "conflicts": [*cause.conflicts],
    }
