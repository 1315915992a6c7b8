"""What a sheet need not print twice: steps that only rename a value, and whatever all loads share."""

import re
from functools import lru_cache
from typing import Any

Json = dict[str, Any]

_REMEMBERED = 20_000
_ITEM_NUMBER = re.compile(r"\.([0-9]+)(?![\w])")
_NAME = r"[^\W\d]\w*(?:\.\w+)*"


@lru_cache(maxsize=_REMEMBERED)
def node_of(key: str) -> str:
    """storeys.1.beta without its item numbers."""
    path, at, clause = key.partition("@")
    return _ITEM_NUMBER.sub("", path) + at + clause if "." in path else key


@lru_cache(maxsize=_REMEMBERED)
def index_of(key: str) -> tuple[int, ...]:
    return tuple(map(int, _ITEM_NUMBER.findall(key.partition("@")[0]))) if "." in key else ()


def holder_of(key: str) -> str:
    """The innermost item that holds the key: storeys.1 for storeys.1.beta."""
    return key[: [*_ITEM_NUMBER.finditer(key.partition("@")[0])][-1].end()]


def without_items(formula: str) -> str:
    return re.sub(_NAME, lambda name: node_of(name[0]), formula)


def renamings(record: Json) -> tuple[dict[str, str], dict[str, str]]:
    """Symbols that only carry a value into or out of a use, and so need no step.

    Returns the symbol that each of them stands for, and the outer name under which such a source is printed.
    """
    symbols = record["symbols"]
    sources: dict[str, set[str]] = {}
    lists: dict[str, int] = {}
    for result in record["results"]:
        lists |= {node_of(key): len(index_of(key)) for key in result["values"] if "." in key}
        for key in result["inputs"]:
            sources.setdefault(node_of(key), set()).add("")
        for step in result["steps"]:
            plain = step["kind"] == "formula" and not step.get("because") and not step.get("valid")
            sources.setdefault(node_of(step["symbol"]), set()).add(step["formula"] if plain else "")

    def depth(name: str) -> int:
        return len(symbols[name].get("within") or ())

    same = {}
    for name, (source, *others) in sources.items():
        renames = not others and source in symbols and name in symbols
        if renames and (depth(name) or depth(source)) and symbols[name].get("unit") == symbols[source].get("unit"):
            same[name] = source
    faces: dict[str, str] = {}
    for name in list(same):
        root = name
        while root in same:
            root = same[root]
        face = faces.get(root, root)
        if depth(name) < depth(face) and lists.get(name, 0) == lists.get(root, 0):
            faces[root] = name
        elif not depth(name):
            del same[name]  # a second name of the pack's own for one value keeps its step
    return same, faces


def common_keys(results: list[Json]) -> set[str]:
    """The inputs and steps that are the same in every load, as is all that they use."""
    first, *others = results

    def given(result: Json, key: str) -> tuple[Any, Any]:
        return result["inputs"].get(key, {}).get("origin"), result["values"].get(key)

    inputs = {key for key in first["inputs"] if all(given(other, key) == given(first, key) for other in others)}
    steps = {step["symbol"]: step for step in first["steps"]}
    for other in others:
        steps = {step["symbol"]: step for step in other["steps"] if steps.get(step["symbol"]) == step}
    while True:
        keys = inputs.union(steps, *(step.get("outputs", ()) for step in steps.values()))
        shared = {key: step for key, step in steps.items() if keys.issuperset(step.get("uses", ()))}
        if not others or len(shared) == len(steps):
            return keys
        steps = shared
