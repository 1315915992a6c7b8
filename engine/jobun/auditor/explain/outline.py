"""A dependency graph as the rows of a tree, in which each value is opened once, where it is nearest the root."""

from collections.abc import Callable
from typing import Any

_MOST_ROWS = 300
_MOST_BRANCHES = 12  # under one value

Row = dict[str, Any]


def outline(
    root: str, children: Callable[[str], list[str]], weight: Callable[[str, str], float], depth: int | None
) -> list[Row]:
    """Rows of `key`, `depth`, `shown` (`here`, `above`, `below` or `loop`) and `hidden` (children left out).

    With no `depth`, as much as can be read: of many children those of most `weight`, and no more levels than fit.
    """
    kept: dict[str, list[str]] = {}
    parents, level, levels, count = {root: ""}, [root], 0, 1
    while level and (depth is None or levels < depth):
        opened = {key: children(key) if depth is not None else _weightiest(key, children(key), weight) for key in level}
        count += sum(map(len, opened.values()))
        if depth is None and count > _MOST_ROWS:
            break
        kept |= opened
        level, levels = [], levels + 1
        for key, own in opened.items():
            level += [child for child in own if child not in parents]
            parents |= {child: key for child in own if child not in parents}
    rows: list[Row] = []
    seen: set[str] = set()
    stack: list[tuple[str, tuple[str, ...]]] = [(root, ())]
    while stack:
        key, path = stack.pop()
        row = {"key": key, "depth": len(path), "shown": "here", "hidden": 0}
        if path and parents[key] != path[-1]:
            row["shown"] = "loop" if key in path else "above" if key in seen else "below"
        else:
            seen.add(key)
            row["hidden"] = len(children(key)) - len(kept.get(key, ()))
            stack += [(child, (*path, key)) for child in reversed(kept.get(key, ()))]
        rows.append(row)
    return rows


def _weightiest(key: str, children: list[str], weight: Callable[[str, str], float]) -> list[str]:
    if len(children) <= _MOST_BRANCHES:
        return children
    chosen = set(sorted(children, key=lambda child: -weight(key, child))[: _MOST_BRANCHES // 2])
    return [child for child in children if child in chosen]
