"""JSON Schemas, from the shapes that load the files."""

from jobun.model.case import CASE
from jobun.model.pack_format import CLAUSE, EXAMPLE, PACK
from jobun.model.shapes import Schema

KINDS = {"pack": "A pack's pack.yaml", "clauses": "A pack's file of clauses and examples", "case": "A case file"}


def schema(kind: str) -> Schema:
    definitions: dict[str, Schema] = {}
    if kind == "clauses":
        # Told apart as the loader does, so that an editor reports against the right one.
        record = {
            "if": {"required": ["example"]},
            "then": EXAMPLE.schema(definitions),
            "else": CLAUSE.schema(definitions),
        }
        body: Schema = {"type": "array", "items": record}
    else:
        body = (PACK if kind == "pack" else CASE).schema(definitions)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": KINDS[kind],
        **body,
        "definitions": definitions,
    }


def file_name(kind: str) -> str:
    return f"{kind}.schema.json"
