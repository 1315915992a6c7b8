"""Laying an amendment over its pack."""

from typing import Any

from jobun.base.errors import JobunError, suggest
from jobun.model.pack import Data, Pack
from jobun.model.yaml_text import Fields, place_of, plain


def cells_of(row: Any) -> Any:
    return row["cells"] if isinstance(row, dict) else row


def amend(base: Pack, amendment: Pack) -> Pack:
    """The amended pack. It keeps the id of `base`."""
    problems = [*base.problems, *amendment.problems]
    header = _like(base.header, base.header)
    for key in ("symbols", "headings", "procedures"):
        header[key] = {**base.header.get(key, {}), **amendment.header.get(key, {})}
    clauses, amended = dict(base.clauses), dict(base.amended)
    for name, record in amendment.clauses.items():
        try:
            _change(clauses, name, record, base.id)
            amended[name] = amendment.id
        except JobunError as problem:
            problems.append(problem)
    gone = set(base.clauses) - set(clauses)
    header["procedures"] = {
        name: procedure if name in amendment.header.get("procedures", {}) else _without(procedure, gone)
        for name, procedure in header["procedures"].items()
    }
    examples = base.examples | amendment.examples
    examples = {name: example for name, example in examples.items() if "amend" not in example}
    return Pack(base.id, base.folder, header, dict(sorted(clauses.items())), examples, amended, problems)


def _like(model: Data, content: Data) -> Data:
    """`content`, at the place of `model`."""
    made = Fields(content)
    made.place = place_of(model)
    return made


def _without(procedure: Data, gone: set[str]) -> Data:
    kept = {
        key: [name for name in procedure[key] if name not in gone] for key in ("clauses", "figures") if key in procedure
    }
    return _like(procedure, procedure | kept)


def _change(clauses: dict[str, Data], name: str, record: Data, base: str) -> None:
    action, place = record.get("amend"), place_of(record)
    if not action and name in clauses:
        raise JobunError(
            f"{base} already has a clause {name}. Add `amend: replace`, or use another id.", place, kind="amendment"
        )
    if action and name not in clauses:
        message = f"this amends clause {name}, which {base} does not have.{suggest(name, clauses) or ' Remove it.'}"
        raise JobunError(message, place, kind="amendment")
    if action == "withdraw":
        del clauses[name]
    elif action == "rows":
        clauses[name] = _with_rows(clauses[name], record)
    else:
        clauses[name] = _like(record, {key: value for key, value in record.items() if key != "amend"})


def _with_rows(clause: Data, record: Data) -> Data:
    if "table" not in clause:
        raise JobunError(
            f"clause {clause['id']} is not a table. Use `amend: replace`.", place_of(record), kind="amendment"
        )
    width = len(clause["table"]["keys"])
    rows = list(clause["table"]["rows"])

    def keys(row: Any) -> str:
        return repr(plain(cells_of(row)[:width])).replace(" ", "")

    def position(row: Any) -> int:
        if keys(row) not in (known := [keys(old) for old in rows]):
            message = (
                f"{clause['id']} has no row with the keys {plain(cells_of(row)[:width])}. Write them as the table does."
            )
            raise JobunError(message, place_of(row), kind="amendment")
        return known.index(keys(row))

    for row in record.get("replace", ()):
        rows[position(row)] = row
    for row in record.get("withdraw", ()):
        del rows[position(row)]
    rest = {key: value for key, value in record.items() if key not in ("amend", "add", "replace", "withdraw")}
    return _like(record, clause | rest | {"table": clause["table"] | {"rows": [*rows, *record.get("add", ())]}})
