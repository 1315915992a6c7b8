"""A case as the page holds it: texts, lists and mappings.

A mapping travels as {"pairs": [[key, value], ...]}, because JavaScript reorders an object's numeric keys.
"""

from typing import Any

from jobun.base import limits
from jobun.base.errors import JobunError
from jobun.model.case import Case

Data = dict[str, Any]


def to_page(value: Any) -> Any:
    if isinstance(value, dict):
        return {"pairs": [[str(key), to_page(item)] for key, item in value.items()]}
    return [to_page(item) for item in value] if isinstance(value, list) else str(value)


def from_page(value: Any, depth: int = 0) -> Any:
    if depth > limits.YAML_DEPTH:
        raise JobunError(f"the case nests deeper than the limit of {limits.YAML_DEPTH}. Flatten it.")
    match value:
        case str():
            return value.encode("utf-8", "replace").decode()
        case list():
            return [from_page(item, depth + 1) for item in value]
        case {"pairs": list(pairs)} if all(map(_is_pair, pairs)) and len(dict(pairs)) == len(pairs):
            return {from_page(key): from_page(item, depth + 1) for key, item in pairs}
    raise JobunError("the request holds no case. Reload the page.")


def _is_pair(pair: Any) -> bool:
    return isinstance(pair, list) and len(pair) == 2 and isinstance(pair[0], str)


def data_of(case: Case) -> Data:
    """What a file of this case would hold, claims and columns aside. Inputs that all loads share are written once."""
    first = case.loads[0].inputs
    shared = {key: value for key, value in first.items() if all(load.inputs.get(key) == value for load in case.loads)}
    loads = {
        load.name: {key: value for key, value in load.inputs.items() if key not in shared}
        for load in case.loads
        if load.name or len(case.loads) > 1
    }
    data = {
        "title": case.title,
        **(case.block or {}),
        "procedure": case.procedure,
        "edition": case.edition,
        "amendments": list(case.amendments),
        "inputs": shared,
        "loads": loads,
    }
    return {key: value for key, value in data.items() if value}
