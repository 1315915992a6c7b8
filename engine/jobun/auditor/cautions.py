"""What an auditor must know of a case whatever was asked: checks that are not met, and inputs that mislead."""

from collections.abc import Iterable, Iterator
from typing import Any

from jobun.auditor.output import called
from jobun.auditor.words import Wording
from jobun.base.errors import shorten
from jobun.base.text import say
from jobun.run.record import Record
from jobun.typeset.numbers import ratio_text

Json = dict[str, Any]
_MOST_NAMED = 8


def unmet(record: Record, results: Iterable[Record], lang: str) -> list[Json]:
    """The checks that fail, worst first, and then each clause that puts a load out of scope."""
    failed: list[Json] = []
    stopped: dict[tuple[str, ...], Json] = {}
    for result in results:
        for step in result["steps"]:
            if step["kind"] != "out-of-scope" and step.get("ok") is not False:
                continue
            entry: Json = {
                "load": result["name"],
                "key": step["symbol"],
                "clause": step["clause"],
                "title": say(record["clauses"][step["clause"]]["title"], lang),
            }
            if step["kind"] == "check":
                failed.append(entry | {"verdict": "ng", "ratio": step["ratio"], "reason": None})
            else:
                entry |= {"verdict": "out-of-scope", "ratio": None, "reason": say(step["reason"], lang)}
                stopped.setdefault((result["name"], step["clause"], entry["reason"]), entry)
    return [*sorted(failed, key=lambda entry: -entry["ratio"]), *stopped.values()]


def unmet_lines(entries: list[Json], words: Wording) -> Iterator[str]:
    for entry in entries[:_MOST_NAMED]:
        load = words("()", shorten(entry["load"])) if entry["load"] else ""
        fails = entry["verdict"] == "ng"
        name = called(entry["key"]) if fails else entry["clause"]
        why = words("ratio", ratio_text(entry["ratio"], False)) if fails else shorten(entry["reason"], 300)
        yield words("unmet", words(entry["verdict"]) + load, name, shorten(entry["title"], 100), why)
    if len(entries) > _MOST_NAMED:
        yield words("cut", len(entries) - _MOST_NAMED)


def verdict_text(verdict: str, ratio: float | None, words: Wording) -> str:
    shown = [] if ratio is None else [words("ratio", ratio_text(ratio, verdict == "ok"))]
    return words.listed([words(verdict), *shown])


def odd_inputs(record: Record) -> Json:
    """`overrides` and `unused`. A value that several loads give is unused only if none of them uses it."""
    given: dict[tuple[str, str], list[tuple[str, Json]]] = {}
    for result in record["results"]:
        for key, entry in result["inputs"].items():
            if entry["origin"] in ("given", "override"):
                given.setdefault((key, entry["text"]), []).append((result["name"], entry))
    found: Json = {"overrides": [], "unused": []}
    for (key, text), uses in given.items():
        used = [entry for _, entry in uses if entry["used"]]
        if not used or any(entry["origin"] == "override" for entry in used):
            loads = [name for name, _ in uses] if len(uses) < len(record["results"]) else None
            found["overrides" if used else "unused"].append({"key": key, "text": text, "loads": loads})
    return found


def odd_input_lines(report: Json, words: Wording) -> Iterator[str]:
    for field in ("overrides", "unused"):
        names = [
            entry["key"]
            + (f" = {shorten(entry['text'], 40)}" if entry["text"] else "")
            + (words("()", words.listed([shorten(name) for name in entry["loads"]], 3)) if entry["loads"] else "")
            for entry in report[field]
        ]
        if names:
            yield words(field, words.listed(names, 30))
