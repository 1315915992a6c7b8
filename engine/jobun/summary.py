"""The short table of checks that the terminal shows."""

import unicodedata
from collections.abc import Iterator, Sequence
from typing import Any

from jobun.base.errors import shorten
from jobun.base.text import say
from jobun.program import Program, split_key
from jobun.run.record import Outcome, Record, worst_result
from jobun.run.refusals import in_words
from jobun.typeset.numbers import ratio_text
from jobun.values import shown_value

_MOST_ROWS = 30
_WORDS = {
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "out-of-scope": ("OUT OF SCOPE", "適用範囲外"),
    "no-check": ("NO CHECK", "照査なし"),
    "not-applicable": ("Not applicable", "該当なし"),
    "verdict": ("Verdict", "判定"),
    "governing": ("ratio {0}, governed by {1}", "検定比 {0}、決定条文 {1}"),
    "unused": ("Given but not used", "未使用の入力"),
    "override": ("Given in place of a clause", "条文に代えて与えた値"),
    "default": ("Taken by default", "既定値とした条件"),
    "more": ("... and {0} more with lower ratios", "…ほか {0} 件"),
}


def _width(text: str) -> int:
    return sum(0 if unicodedata.combining(c) else 2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def aligned(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    """Rows of cells as lines whose columns line up, in Japanese too."""
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    return [
        indent
        + "  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in rows
    ]


def summary(outcome: Outcome, lang: str = "en") -> str:
    record, program = outcome.record, outcome.program

    def word(key: str) -> str:
        return _WORDS[key][lang == "ja"]

    def verdict(result: Record) -> str:
        if result["ratio"] is None:
            return word(result["verdict"]) + (f" ({result['governing']})" if result["governing"] else "")
        ratio = ratio_text(result["ratio"], result["verdict"] == "ok")
        return f"{word(result['verdict'])}, {word('governing').format(ratio, result['governing'])}"

    def lines_of(result: Record) -> Iterator[str]:
        checks = result["checks"]
        shown = checks if len(checks) <= _MOST_ROWS else sorted(checks, key=lambda check: -check["ratio"])[:_MOST_ROWS]
        rows = [
            [
                *_called(record, check, lang),
                ratio_text(check["ratio"], check["ok"]),
                word("ok" if check["ok"] else "ng"),
            ]
            for check in shown
        ]
        rows += [
            [*_called(record, check, lang), "-", word(check["why"])]
            for check in result["skipped"]
            if check["why"] == "out-of-scope"
        ][:_MOST_ROWS]
        yield from aligned(rows or _values(program, result, lang))
        if len(checks) > len(shown):
            yield "  " + word("more").format(len(checks) - len(shown))
        stops = [step for step in result["steps"] if step["kind"] == "out-of-scope"]
        yield from dict.fromkeys(
            f"  {word('out-of-scope')}: {_stop_text(program, step, lang)}" for step in stops[:_MOST_ROWS]
        )
        inputs = result["inputs"]
        for key, names in (
            ("override", [name for name in inputs if inputs[name]["origin"] == "override" and inputs[name]["used"]]),
            ("unused", [name for name in inputs if not inputs[name]["used"] and not stops]),
            ("default", _default_choices(program, result, lang)),
        ):
            if names:
                yield f"  {word(key)}: {shorten('; '.join(names) if key == 'default' else ', '.join(names), 300)}"

    results = record["results"]
    lines = [f"{shorten(say(record['title'] or record['about']['title'], lang), 200)} ({record['procedure']})"]
    for result in results:
        lines += ["", *([f"{shorten(result['name'])}: {verdict(result)}"] if result["name"] else []), *lines_of(result)]
    worst = worst_result(record)
    lines += ["", f"{word('verdict')}: {verdict(worst)}" + (f" ({shorten(worst['name'])})" if worst["name"] else "")]
    return "\n".join(lines) + "\n"


def _shown(program: Program, key: str, value: Any) -> str:
    symbol = program.nodes[split_key(key)[0]].symbol
    return shown_value(value if isinstance(value, str | bool) else value * symbol.unit.factor, symbol, program.units)


def _stop_text(program: Program, step: Record, lang: str) -> str:
    """An out-of-scope step in one line: its clause, the reason and the values that decided."""
    uses = ", ".join(f"{key} = {_shown(program, key, value)}" for key, value in [*step["uses"].items()][:8])
    comparisons = [part for part in step.get("because", "").split(" and ") if "<" in part or ">" in part]
    facts = "; ".join(filter(None, [in_words(" and ".join(comparisons)), uses]))
    return shorten(f"{step['clause']}: {say(step['reason'], lang)}" + (f" ({facts})" if facts else ""), 600)


def _default_choices(program: Program, result: Record, lang: str) -> list[str]:
    """A forgotten choice can change what a pass means, as a stage without safety factors does."""
    defaults = [
        key for key, entry in result["inputs"].items() if entry["origin"] == "default" and key in program.inputs
    ]
    return [
        f"{key} = {say(choices[result['values'][key]['value']], lang)}"
        for key in defaults
        if (choices := program.nodes[key].symbol.choices)
    ]


def _called(record: Record, check: Record, lang: str) -> list[str]:
    within = check["name"].partition("@")[0].rstrip(".")
    return [
        check["clause"],
        shorten(say(record["clauses"][check["clause"]]["title"], lang), 70) + (f" [{within}]" if within else ""),
    ]


def _values(program: Program, result: Record, lang: str) -> list[list[str]]:
    """The procedure's results, where it checked nothing."""
    wanted = {*program.goals, *program.also} if result["verdict"] == "no-check" else ()
    return [
        [key, _shown(program, key, entry["value"]), shorten(say(program.nodes[name].symbol.title, lang), 70)]
        for key, entry in result["values"].items()
        if (name := split_key(key)[0]) in wanted
    ][: 2 * _MOST_ROWS]
