"""What lint has to say, and how far each statement is proved."""

from dataclasses import dataclass, field
from typing import NamedTuple

from jobun.base.errors import Place

PROVED, SEARCHED = "proved", "search"
UNSETTLED = "Neither a proof nor a seeded search settles it."


class Finding(NamedTuple):
    kind: str
    place: Place
    message: str
    clause: str = ""
    method: str = ""  # PROVED or SEARCHED, for what is found by reasoning about values
    witness: dict[str, str] | None = None  # the symbols of the conditions, at a point that shows it
    inputs: dict[str, str] | None = None  # inputs that lead there
    size: dict[str, float] | None = None  # of a jump


@dataclass
class Report:
    pack: str
    findings: list[Finding] = field(default_factory=list)
    undecided: list[Finding] = field(default_factory=list)  # neither proved nor found
    proved: list[Finding] = field(default_factory=list)  # faults that are proved absent

    def settle(self) -> None:
        """In the order of the files, each once."""
        for found in (self.findings, self.undecided, self.proved):
            found[:] = sorted({one[:3]: one for one in found}.values(), key=lambda one: one.place)
