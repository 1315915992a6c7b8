"""An explanation as a tree in text, and as a graph in SVG."""

from collections.abc import Iterator
from typing import Any

from jobun.auditor.cautions import unmet_lines, verdict_text
from jobun.auditor.explain.influence import NEAR
from jobun.auditor.output import called
from jobun.auditor.words import Wording
from jobun.base.errors import JobunError, Place, shorten
from jobun.sheet.document import visible
from jobun.summary import aligned

_LONGEST_LINE = 400
_MOST_LISTED = 15
_MOST_BOXES = 1_000

Json = dict[str, Any]


def as_text(explanation: Json, lang: str = "en") -> str:
    words, lines = Wording(lang), []
    load, root = explanation["load"], explanation["root"]
    if others := [name for name in explanation["loads"] if name != load]:
        lines.append(words("other loads", load, words.listed(others, 6)))
    if verdict := _verdict(explanation, words):
        lines += [verdict, *(f"  {line}" for line in unmet_lines(explanation["unmet"], words)), ""]
    if explanation["symbol"] != root:
        lines.append(words("stopped", called(explanation["symbol"]), called(root)))
    lines += _tree(explanation, words)
    size, shown = explanation["size"], len({row["key"] for row in explanation["tree"]})
    if shown < size:
        lines += ["", words("shortened", max(row["depth"] for row in explanation["tree"]), size - shown, size)]
    if explanation["direction"] == "dependents":
        lines += [words("unneeded")] * (size == 1)
    elif size > 1:
        lines += [*_influence(explanation, words), *_boundaries(explanation, words)]
    return "\n".join(map(visible, lines)) + "\n"


def _verdict(explanation: Json, words: Wording) -> str:
    """Nothing if the case passes. A tree of checks that are met must not stand for a load that is not."""
    if explanation["verdict"] in ("ng", "out-of-scope"):
        text = verdict_text(explanation["verdict"], explanation["ratio"], words)
        return words("load verdict" if explanation["load"] else "case verdict", text)
    return words("case verdict", words(explanation["case_verdict"])) if explanation["unmet"] else ""


def _stated(key: str, node: Json) -> str:
    return f"{called(key)}{' = ' if node['value'] is not None and '@' not in key else ': '}{shorten(node['text'], 80)}"


def _source(node: Json, words: Wording) -> str:
    parts = [node.get("clause") or words(node.get("origin", "output"))]
    if "clause" in node:
        own = node["clause"].partition(":")[2]
        parts += [node["number"]] * (node["number"].strip("Eq.式() ") not in ("", own))
        parts += [words("row" if node["kind"] == "row" else "case", node["branch"])] * bool(node["branch"])
        parts += [words(node["provenance"])] if node["provenance"] != "printed" else []
        parts += [words("amended", node["amended_by"])] * bool(node["amended_by"])
    return f"[{', '.join(parts)}]  {Place(node['file'], node['line'])}".rstrip()


def _tree(explanation: Json, words: Wording) -> Iterator[str]:
    rows, nodes = explanation["tree"], explanation["nodes"]
    has_sibling: list[bool] = []
    later: dict[int, bool] = {}
    for row in reversed(rows):
        has_sibling.append(later.get(row["depth"], False))
        later = {depth: True for depth in later if depth < row["depth"]} | {row["depth"]: True}
    rails: list[str] = []
    for at, (row, continues) in enumerate(zip(rows, reversed(has_sibling), strict=True)):
        key, depth, node = row["key"], row["depth"], nodes[row["key"]]
        head = "".join(rails[1:depth]) + ("├─ " if continues else "└─ ") * bool(depth) + _stated(key, node)
        rails[depth:] = ["│  " if continues else "   "]
        if row["shown"] != "here":
            yield f"{head}  {words(row['shown'])}" if node["kind"] != "input" else head
            continue
        opened = at + 1 < len(rows) and rows[at + 1]["depth"] > depth
        margin = "".join(rails[1:]) + ("│ " if opened else "  ")
        if "clause" in node:
            yield f"{head}  {shorten(node['title'], 100)}"
            yield margin + _source(node, words)
        else:
            yield f"{head}  {shorten(node['title'], 100)}  {_source(node, words)}"
        for line in node.get("lines", ()):
            yield margin + shorten(line.replace("\u2003", "  "), _LONGEST_LINE)
        if row["hidden"]:
            yield margin + words("cut", row["hidden"])


def _influence(explanation: Json, words: Wording) -> list[str]:
    ranked, nodes = explanation["influence"], explanation["nodes"]
    if not ranked or not ranked["inputs"]:
        return []

    def figure(effect: float | None) -> str:
        return words("jump") if effect is None else f"{effect:+.3f}"

    idle = [row["key"] for row in ranked["inputs"] if row["up"] == row["down"] == 0]
    active = [row for row in ranked["inputs"] if row["key"] not in idle]
    table = [
        [
            _stated(row["key"], nodes[row["key"]]),
            figure(row["effect"]),
            shorten(nodes[row["key"]]["title"], 70),
            words("kink", figure(row["up"]), figure(row["down"])) if row["up"] != row["down"] else "",
        ]
        for row in active[:_MOST_LISTED]
    ]
    notes = [words("cut", len(active) - len(table))] * (len(active) > len(table))
    notes += [words("no effect", words.listed(idle))] * bool(idle) + [words("held")] * bool(ranked["held"])
    notes += [words("unranked", words.listed(ranked["unranked"]))] * bool(ranked["unranked"])
    return ["", words("influence", called(explanation["root"])), *aligned(table), *(f"  {note}" for note in notes)]


def _boundaries(explanation: Json, words: Wording) -> list[str]:
    near, limit = explanation["boundaries"], f"{100 * NEAR:g}"
    if not near:
        return ["", words("no boundary", limit)]
    table = [
        [
            f"{100 * entry['margin']:.2g} %" if entry["margin"] else words("on boundary"),
            f"{called(entry['key'])} [{entry['clause']}]",
            shorten(entry["text"], _LONGEST_LINE),
        ]
        for entry in near[:_MOST_LISTED]
    ]
    more = [f"  {words('cut', len(near) - len(table))}"] * (len(near) > len(table))
    return ["", words("boundaries", limit), *aligned(table), *more]


def as_svg(explanation: Json, lang: str = "en") -> str:
    from jobun.figures.graph import GraphBox, graph_svg

    root, nodes = explanation["root"], explanation["nodes"]
    keys = dict.fromkeys(row["key"] for row in explanation["tree"])
    if len(keys) > _MOST_BOXES:
        raise JobunError(f"a graph of {len(keys)} values cannot be read; the limit is {_MOST_BOXES}. Lower --depth.")
    boxes = [
        GraphBox(
            key,
            visible(_stated(key, nodes[key])),
            visible(shorten(nodes[key].get("clause") or Wording(lang)(nodes[key].get("origin", "output")), 40)),
            "focus" if key == root else nodes[key]["kind"] if nodes[key]["kind"] in ("input", "check") else "value",
        )
        for key in keys
    ]
    edges = [(need, key) for key in keys for need in nodes[key]["needs"] if need in keys]
    title = Wording(lang)("graph of dependents" if explanation["direction"] == "dependents" else "graph", called(root))
    return graph_svg(boxes, edges, title)
