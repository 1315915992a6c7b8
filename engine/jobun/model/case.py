"""Case files."""

from pathlib import Path
from typing import Any, NamedTuple

from jobun.base import limits
from jobun.base.errors import NOWHERE, JobunError, Place, shorten
from jobun.base.files import decode, read_bytes
from jobun.base.text import Text
from jobun.model.shapes import Either, ListOf, MapOf, Named, Record, Shape, Word, text
from jobun.model.yaml_text import load_yaml, place_of

BLOCK = ("project", "member", "author", "checker", "date")

_VALUE: Shape = Named("value", lambda: _VALUES)
_VALUES: Shape = Either(Word(), ListOf(_VALUE), MapOf(_VALUE))
INPUTS = MapOf(_VALUE, "Symbols and their values, each with its unit")
LOADS = MapOf(INPUTS, "Each load is laid over the inputs and gives one result")
_COLUMN = Record(
    {"symbol": Word("The input"), "unit": Word("The unit of its numbers"), "sign": Word("-1 reverses them")},
    required=("symbol",),
)
CASE = Record(
    {
        "format": Word("1", pattern="1", rule="1 in this release (upgrade jobun to read a later one)"),
        "title": text("The sheet's title"),
        **{key: Word("For the sheet's title block") for key in BLOCK},
        "procedure": Word("pack/procedure, as `jobun list` shows it"),
        "edition": Word("The edition of the procedure's pack, or of an amendment of it"),
        "amendments": Either(ListOf(Word()), Word(), description="Ids of the amendments to apply, in order"),
        "inputs": INPUTS,
        "loads": LOADS,
        "claimed": MapOf(Word(), "Someone's figures, for `jobun audit`"),
        "columns": MapOf(Either(Word(), _COLUMN), "For `jobun batch`: a table's heading, and the input that it holds"),
    },
    required=("procedure",),
)


class Load(NamedTuple):
    name: str
    inputs: dict[str, Any]  # the case's inputs with this load's laid over them
    claimed: dict[str, Any]  # this load's own
    place: Place = NOWHERE


class Case(NamedTuple):
    procedure: str
    loads: tuple[Load, ...]  # one, named "", if the file has none
    title: Text | None = None
    block: dict[str, str] | None = None
    edition: str = ""
    amendments: tuple[str, ...] = ()
    claimed: dict[str, Any] | None = None
    columns: dict[str, Any] | None = None


def text_of(value: Any) -> Text | None:
    """A text of a checked file, or None if it is absent or empty."""
    if not isinstance(value, dict):
        value = {"en": value or ""}
    return {str(lang): str(words).strip() for lang, words in value.items() if words.strip()} or None


def read_case(path: Path) -> Case:
    return parse_case(read_bytes(path, limits.YAML_BYTES), str(path))


def parse_case(content: bytes, file: str) -> Case:
    return case_from(load_yaml(decode(content, file), file), Place(file, 1))


def case_from(data: Any, place: Place = NOWHERE) -> Case:
    """Check and read a case whose scalars are all text."""
    if not data:
        raise JobunError("the case is empty. `jobun new PROCEDURE` writes one to start from.", place)
    if isinstance(data, dict):
        data = {key: value for key, value in data.items() if value != ""}
    CASE.check(data, "a case file", place)
    inputs = data.get("inputs", {})
    if len(data.get("loads", ())) > limits.LOADS:
        raise JobunError(f"a case holds at most {limits.LOADS} loads. Use `jobun batch`.", place_of(data["loads"]))
    loads = []
    for name, entries in data.get("loads", {}).items():
        claimed = entries.get("claimed") or {}
        CASE.fields["claimed"].check(claimed, f"claimed of {shorten(name)}", place)
        # Taken out first, so that the load's own key, with its line, is the one that stays.
        kept = {key: value for key, value in inputs.items() if key not in entries}
        own = {key: value for key, value in entries.items() if key != "claimed"}
        loads.append(Load(str(name), kept | own, claimed, place_of(name, place)))
    amendments = data.get("amendments", [])
    return Case(
        procedure=data["procedure"],
        loads=tuple(loads) or (Load("", inputs, {}, place_of(inputs, place)),),
        title=text_of(data.get("title")),
        block={key: str(data[key]) for key in BLOCK if key in data},
        edition=data.get("edition", ""),
        amendments=(amendments,) if isinstance(amendments, str) else tuple(amendments),
        claimed=data.get("claimed", {}),
        columns=data.get("columns", {}),
    )
