"""A pack's records, checked for shape. Problems are gathered, so that lint can report them all."""

import hashlib
import json
from pathlib import Path
from typing import Any, NamedTuple

from jobun.base.errors import JobunError, Place, shorten
from jobun.base.files import decode
from jobun.model.folder import HEADER, PackFiles
from jobun.model.pack_format import CLAUSE, EXAMPLE, PACK
from jobun.model.yaml_text import load_yaml, place_of

Data = dict[str, Any]  # as the YAML has it; `place_of` gives the line of any part


class Pack(NamedTuple):
    id: str
    folder: Path
    header: Data
    clauses: dict[str, Data]  # sorted by id, so that the order of files never matters
    examples: dict[str, Data]
    amended: dict[str, str]  # clause id to the amendment that changed it
    problems: list[JobunError]

    @property
    def hash(self) -> str:
        return hash_of([self.header, self.clauses])


def hash_of(data: Any) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:16]


def _document(files: PackFiles, name: str, problems: list[JobunError]) -> Any:
    file = str(files.folder / name)
    return load_yaml(decode(files.contents[name], file), file, problems)


def load_header(files: PackFiles, problems: list[JobunError]) -> Data:
    """pack.yaml. Raises if it is too broken to go on with."""
    place = Place(str(files.folder / HEADER), 1)
    header: Data = _document(files, HEADER, problems) or {}
    found = list(PACK.problems(header, HEADER, place))
    # An unknown key stops nothing else from being read.
    if fatal := [problem for problem in found if " is not a key of " not in problem.message or "id" not in header]:
        raise fatal[0]
    problems += found
    return header


def load_pack(files: PackFiles) -> Pack:
    problems: list[JobunError] = []
    header = load_header(files, problems)
    clauses: dict[str, Data] = {}
    examples: dict[str, Data] = {}
    for name in files.contents:
        try:
            records = (_document(files, name, problems) or []) if name != HEADER else []
        except JobunError as problem:
            problems.append(problem)
            continue
        if isinstance(records, list):
            for record in records:
                _add(record, clauses, examples, problems)
        elif not (isinstance(records, dict) and "procedure" in records):  # a case file may lie in a pack's folder
            message = "this file must be a list of records, each starting with `- id:` or `- example:`."
            problems.append(JobunError(message, place_of(records), kind="format"))
    return Pack(str(header["id"]), files.folder, header, dict(sorted(clauses.items())), examples, {}, problems)


def _add(record: Any, clauses: dict[str, Data], examples: dict[str, Data], problems: list[JobunError]) -> None:
    is_example = isinstance(record, dict) and "example" in record
    shape, key, kind, known = (
        (EXAMPLE, "example", "example", examples) if is_example else (CLAUSE, "id", "clause", clauses)
    )
    name = record.get(key) if isinstance(record, dict) else None
    what = f"{kind} {shorten(name)}" if isinstance(name, str) else "a record"
    if found := list(shape.problems(record, what, place_of(record))):
        problems += found
    elif name in known:
        message = (
            f"{what} is also at {place_of(known[name])}. Give one of them another {key if key == 'id' else 'name'}."
        )
        problems.append(JobunError(message, place_of(record), kind="duplicate"))
    else:
        known[str(name)] = record
