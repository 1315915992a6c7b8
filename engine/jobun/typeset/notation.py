"""How symbols are printed."""

import re
from collections.abc import Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from jobun.typeset.boxes import EMPTY, Box, row, scripts, separated
from jobun.typeset.plain import plain
from jobun.typeset.tex import ACCENTS, GREEK, letters, read_tex

if TYPE_CHECKING:
    from jobun.program import Node

_COMMA = Box("sign", ",")
_RUNS = re.compile(r"[0-9]+|[^0-9]+")


def notation(stem: str, tex: str = "", tags: Sequence[str] = (), index: Sequence[int] = ()) -> Box:
    """A symbol, with the tags of its uses and its item numbers as further subscripts."""
    box = read_tex(tex) if tex else _from_stem(stem)
    if box.kind == "row":  # such as b/t, which must stay one thing inside a formula
        box = (
            Box("fence", "()", (box,)) if any(part.kind == "sign" for part in box.parts) else Box("call", "", box.parts)
        )
    for tag in tags:
        if tag:
            box = _subscripted(box, _tag(tag), _COMMA)
    return numbered(box, index)


def of_entry(entry: Mapping[str, Any], index: Sequence[int] = ()) -> Box:
    """From one of a record's `symbols`."""
    return notation(entry["stem"], entry.get("tex") or "", entry.get("tags") or (), index)


def of_node(node: "Node", index: Sequence[int] = ()) -> Box:
    return notation(node.symbol.stem, node.symbol.tex, node.tags, index)


def numbered(box: Box, index: Sequence[int]) -> Box:
    """With item numbers. They are bracketed, so that item 1 of M is not taken for a symbol M_1."""
    return _subscripted(box, Box("word", f"({','.join(map(str, index))})"), EMPTY) if index else box


def distinct(boxes: Mapping[str, Box]) -> dict[str, Box]:
    """The same notations by full name, with parts of the name added to those that would print alike."""
    found = dict(boxes)
    for names in _alike(found):
        paths = [name.split(".")[:-1] for name in names]
        for name, path in zip(names, paths, strict=True):
            holders = {part: sum(part in other for other in paths) for part in path}
            own = [part for part in path if holders[part] == 1][-1:]
            for part in own or [part for part in path if holders[part] < len(paths)]:
                found[name] = _subscripted(found[name], _tag(part), _COMMA)
    while clashes := _alike(found):
        for name in (name for names in clashes for name in names):
            found[name] = _subscripted(found[name], Box("word", f"[{name}]"), EMPTY)
    return found


def of_nodes(nodes: Iterable["Node"]) -> dict[str, Box]:
    """The notation of each of a program's values, no two alike."""
    return distinct({node.name: of_node(node) for node in nodes if node.role == "value"})


def _alike(boxes: Mapping[str, Box]) -> list[list[str]]:
    by_look: dict[str, list[str]] = {}
    for name, box in boxes.items():
        by_look.setdefault(plain(box), []).append(name)
    return [names for names in by_look.values() if len(names) > 1]


def _tag(text: str) -> Box:
    return letters(GREEK.get(text, text)) if text in GREEK or (len(text) == 1 and text.isalpha()) else Box("word", text)


def _subscripted(box: Box, extra: Box, separator: Box) -> Box:
    if box.kind != "scripts":
        return scripts(box, extra)
    base, sub, *others = box.parts
    return Box("scripts", "", (base, extra if sub is EMPTY else row(sub, separator, extra), *others))


def _from_stem(stem: str) -> Box:
    head, *rest = stem.split("_")
    name = head.rstrip("0123456789")
    if not all((name, *rest)) or (name not in GREEK and len(name) > 2):
        return Box("word", stem)
    box = letters(GREEK.get(name, name))
    if rest and rest[0] in ACCENTS:
        box = Box("accent", ACCENTS[rest.pop(0)], (box,))
    subs = [_subscript(part) for part in (head[len(name) :], *rest) if part]
    return scripts(box, separated(subs, _COMMA)) if subs else box


def _subscript(part: str) -> Box:
    def run(text: str) -> Box:
        if text[0] in "0123456789":
            return Box("num", text)
        if text in GREEK or (len(text) < 4 and text not in ("max", "min", "lim")):
            return letters(GREEK.get(text, text))
        return Box("word", text)

    return row(*map(run, _RUNS.findall(part)))
