"""A comparison as data and as text."""

from collections.abc import Iterator
from typing import Any

from jobun.base.errors import Place
from jobun.base.text import say
from jobun.editor.diff.cases import Effect, Effects, Result
from jobun.editor.diff.changes import Change, Comparison
from jobun.editor.diff.statements import Line
from jobun.editor.logic.describe import equations
from jobun.editor.target import Target
from jobun.editor.wording import counted, listed, located
from jobun.expr.source import source
from jobun.expr.tree import Expr
from jobun.typeset.numbers import ratio_text


def line_text(line: Line, lang: str = "en") -> str:
    pieces = [source(one) if isinstance(one, Expr) else one if isinstance(one, str) else say(one, lang) for one in line]
    for at, piece in enumerate(line):
        if isinstance(piece, Expr) and piece.text == "==" and (not at or line[at - 1] == ", "):
            pieces[at] = pieces[at].replace(" == ", " = ", 1)
    return "".join(pieces)


def edition_of(target: Target) -> str:
    return str(target.library.pack(target.name).header.get("edition", ""))


def ratios_text(old: float | None, new: float | None) -> tuple[str, str]:
    """With as many decimals as it takes to tell them apart."""

    def shown(decimals: int) -> tuple[str, str]:
        one, other = ("–" if ratio is None else ratio_text(ratio, ratio <= 1, decimals) for ratio in (old, new))
        return one, other

    return next((texts for texts in map(shown, range(3, 10)) if texts[0] != texts[1]), shown(3))


def as_data(comparison: Comparison, effects: Effects | None, lang: str) -> dict[str, Any]:
    def side(target: Target) -> dict[str, str]:
        return {"id": target.name, "edition": edition_of(target), "hash": target.compiled.pack.hash}

    data = {
        "old": side(comparison.old),
        "new": side(comparison.new),
        "changed": bool(comparison.changes),
        "changes": [_change_data(change, lang) for change in comparison.changes],
        "editorial": comparison.editorial,
    }
    if effects:
        data |= {"cases": list(map(_effect_data, effects.results)), "unrelated": list(map(str, effects.unrelated))}
    return data


def _change_data(change: Change, lang: str) -> dict[str, Any]:
    parts = [
        {"part": say(row.label, lang), "old": line_text(row.old, lang) or None, "new": line_text(row.new, lang) or None}
        | {"decided": row.verdict.decided, "witness": row.verdict.witness}
        for row in change.rows
    ]
    about = {"subject": change.subject, "id": change.name, "action": change.action, "title": say(change.title, lang)}
    downstream = {"clauses": change.clauses, "checks": change.checks, "procedures": change.procedures}
    return located(change.place) | about | {"parts": parts, "downstream": downstream}


def _effect_data(effect: Effect) -> dict[str, Any]:
    def result(one: Result) -> dict[str, Any]:
        return {key: value for key, value in one._asdict().items() if key != "checks"}

    moved = [{"check": name, "old": old, "new": new} for name, old, new in effect.moved()]
    sides = {"old": result(effect.old), "new": result(effect.new)}
    return {"file": str(effect.file), "load": effect.load, **sides, "flips": effect.flips, "moved": moved}


def as_lines(comparison: Comparison, effects: Effects | None, lang: str) -> Iterator[str]:
    for change in comparison.changes:
        title = f" ({say(change.title, lang)})" if say(change.title, lang) not in ("", change.name) else ""
        yield f"{change.place}: {change.subject} {change.name}{title} is {change.action}"
        for row in change.rows:
            label = f"{say(row.label, lang)}: " if row.label else ""
            yield from (
                f"    {sign} {label}{line_text(one, lang)}" for sign, one in zip("-+", row[1:3], strict=True) if one
            )
            if not row.verdict.decided:
                yield "      Not decided: they are not proved equal, and a seeded search found no difference."
            elif row.verdict.witness:
                yield f"      They differ at {equations(row.verdict.witness)}."
        for what, names in (("clauses", change.clauses), ("checks", change.checks), ("procedures", change.procedures)):
            if names and change.subject != "procedure":
                yield f"    {what} downstream: {', '.join(names)}"
    if comparison.editorial:
        yield f"Written differently, with the same meaning: {listed(comparison.editorial, 40)}."
    if effects:
        yield from _effect_lines(effects)
    found = counted(len(comparison.changes), "change") if comparison.changes else "no change"
    yield f"{comparison.old.name} to {comparison.new.name}: {found} of meaning."


def _effect_lines(effects: Effects) -> Iterator[str]:
    for effect in effects.results:
        old, new = effect.old, effect.new
        where = f"{Place(str(effect.file))}{f', load {effect.load}' if effect.load else ''}"
        ratio = " -> ".join(ratios_text(old.ratio, new.ratio))
        if effect.flips or effect.moved():
            verdict = f"the verdict flips, {old.verdict} -> {new.verdict}" if effect.flips else f"still {new.verdict}"
            yield f"{where}: {verdict}, ratio {ratio}"
            yield from (f"    check {name}: {' -> '.join(ratios_text(*pair))}" for name, *pair in effect.moved())
        elif new.verdict == "error":
            yield f"{where}: cannot be checked with either pack"
        yield from (f"    {message}" for message in dict.fromkeys((old.message, new.message)) if message)
    moved = sum(bool(effect.moved()) for effect in effects.results)
    flips = sum(effect.flips for effect in effects.results)
    unrelated = f" Cases that do not use this pack: {len(effects.unrelated)}." * bool(effects.unrelated)
    results = counted(len(effects.results), "result")
    yield f"Of {results}, ratios move in {moved} and the verdict flips in {flips}.{unrelated}"
