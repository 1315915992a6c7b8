"""An audit as text, and as a sheet."""

from collections.abc import Iterator
from itertools import groupby
from typing import Any

from jobun.auditor.audit.standing import AGREES, FIRST_ERROR, INHERITED, OUT_OF_SCOPE
from jobun.auditor.cautions import odd_input_lines, unmet_lines, verdict_text
from jobun.auditor.dependencies import Dependencies
from jobun.auditor.output import called, sheet_view
from jobun.auditor.words import Wording
from jobun.base.errors import Place, shorten
from jobun.quantities.units import pretty
from jobun.run.record import Outcome
from jobun.sheet.document import Block, Bullets, Content, Document, Heading, Paragraph, Span, Table, visible
from jobun.sheet.scope import Load, Sheet
from jobun.sheet.steps import clause_number, step_block
from jobun.sheet.summary import title_block
from jobun.sheet.values import inputs
from jobun.summary import aligned

Json = dict[str, Any]
_STYLES = {AGREES: "", FIRST_ERROR: "ng", INHERITED: "warn", OUT_OF_SCOPE: "warn"}


def _by_load(report: Json, words: Wording) -> Iterator[tuple[str, list[Json]]]:
    for load, figures in groupby(report["figures"], lambda figure: figure["load"]):
        yield words("all loads") if load is None else load and words("load", shorten(load)), list(figures)


def _difference(figure: Json) -> str:
    if (difference := figure["difference"]) is None:
        return ""
    return (
        f"{100 * difference:+.1f} %".replace("-0.0 ", "+0.0 ").replace("+0.0 ", "0.0 ")
        if abs(difference) < 9
        else f"×{difference + 1:.3g}"
    )


def _finding(figure: Json, words: Wording) -> str:
    standing = figure["standing"]
    key = figure["basis"] if standing == AGREES and figure["basis"] != "digits" else standing
    parts = [words(key, words.listed(figure["inherits"], 4))]
    parts += [words("coarse", f"{100 * figure['coarse']:.0f}")] if figure["coarse"] else []
    parts += [words("unsafe")] if figure["unsafe"] else []
    parts += [shorten(figure["reason"], 200)] if figure["reason"] else []
    return words(";").join(parts)


def _statement(report: Json, figure: Json, words: Wording) -> str:
    name = called(figure["key"])
    heirs = [
        called(other["key"])
        for other in report["figures"]
        if name in other["inherits"] and figure["load"] in (None, other["load"])
    ]
    sentences = [words("stated", name, shorten(figure["claimed"]), figure["computed"])]
    sentences += [words("would follow", figure["expected"])] if figure["expected"] else []
    sentences += [words("passed on", words.listed(list(dict.fromkeys(heirs))))] if heirs else []
    return words(" ").join(sentences)


def _tally(report: Json, words: Wording) -> str:
    counts = report["counts"]
    text = words("tally", len(report["figures"]), counts[AGREES], counts[FIRST_ERROR], counts[INHERITED])
    text += words("tally out-of-scope", counts[OUT_OF_SCOPE]) * bool(counts[OUT_OF_SCOPE])
    return text + words("tally unsafe", report["unsafe"]) * bool(report["unsafe"])


def _verdict(report: Json, words: Wording) -> str:
    return words("own verdict", verdict_text(report["verdict"], report["ratio"], words))


def _errors(report: Json) -> list[Json]:
    return [figure for figure in report["figures"] if figure["standing"] == FIRST_ERROR]


def as_text(report: Json, lang: str = "en") -> str:
    words = Wording(lang)
    lines = [f"{shorten(report['title'], 200)} ({report['procedure']})"]
    for heading, figures in _by_load(report, words):
        rows = [["", words("claimed"), words("computed"), words("difference"), ""]]
        rows += [
            [
                called(each["key"]),
                shorten(each["claimed"], 40),
                shorten(each["computed"], 40),
                _difference(each),
                _finding(each, words),
            ]
            for each in figures
        ]
        lines += ["", *[heading] * bool(heading), *aligned(rows)]
    for figure in _errors(report):
        lines += ["", f"{Place(figure['file'], figure['line'])}: {_statement(report, figure, words)}"]
        lines.append(
            f"  {figure['title']}  " + f"[{figure['clause']}]  " * bool(figure["clause"]) + figure["defined_at"]
        )
        if figure["causes"]:
            lines += [f"  {words('causes')}", *(f"  - {cause['text']}" for cause in figure["causes"])]
    lines += ["", _tally(report, words), *odd_input_lines(report, words), _verdict(report, words)]
    lines += [f"  {line}" for line in unmet_lines(report["unmet"], words)]
    return "\n".join(map(visible, lines)) + "\n"


def _banners(report: Json, words: Wording) -> list[Block]:
    """Green only if the figures agree, the case passes and every input is what it seems."""
    verdict, cautions = report["verdict"], [Paragraph(line, "warn") for line in odd_input_lines(report, words)]
    counts = report["counts"]
    found = counts[FIRST_ERROR] or counts[INHERITED] or report["unsafe"]
    doubtful = counts[OUT_OF_SCOPE] or cautions or report["unmet"]
    tally = Paragraph(_tally(report, words), "ng" if found else "warn" if doubtful else "ok")
    if verdict == "ok":
        return [tally, *cautions, Paragraph(_verdict(report, words))]
    named = [Bullets(list(unmet_lines(report["unmet"], words)))] if report["unmet"] else []
    return [Paragraph(_verdict(report, words), "ng" if verdict == "ng" else "warn"), *named, tally, *cautions]


def _inputs(report: Json, outcome: Outcome, lang: str) -> list[Block]:
    """As the calculation sheet has them: those that all loads share, then each load's own."""
    sheet = Sheet(outcome.record, lang, outcome.program.units, merge=False, links=False)
    first = sheet.loads[0]
    blocks: list[Block] = [Heading(1, sheet.words("inputs"), "inputs")]
    unused = {entry["key"] for entry in report["unused"]}
    blocks += inputs(first, [key for key in first.result["inputs"] if key in sheet.common], unused)
    for load in sheet.loads:
        if own := {key: entry for key, entry in load.result["inputs"].items() if key not in sheet.common}:
            idle = {key for key, entry in own.items() if not entry["used"] and entry["origin"] != "designation"}
            blocks += [Heading(2, sheet.words("load heading", load.result["name"])), *inputs(load, list(own), idle)]
    return blocks


def as_document(report: Json, outcome: Outcome, lang: str = "en") -> Document:
    words = Wording(lang)
    views = {at: sheet_view(outcome, at, lang) for at in {figure["position"] for figure in report["figures"]}}
    sheet = next(iter(views.values())).sheet
    blocks: list[Block] = [title_block(sheet), *_banners(report, words), Paragraph(sheet.words("caution"), "quiet")]
    if errors := _errors(report):
        blocks.append(Heading(1, words("errors"), "errors"))
    for figure in errors:
        view = views[figure["position"]]
        load = sheet.words("()", shorten(figure["load"])) if figure["load"] else ""
        blocks += [Heading(2, figure["title"] + load), Paragraph(view.sheet.prose(_statement(report, figure, words)))]
        keys = Dependencies(view.result).repeated_by(figure["key"])
        for step in (view.steps[key] for key in reversed(keys) if key in view.steps):
            block = step_block(view, step)
            # The marks' texts are on the calculation sheet, not here.
            blocks.append(block._replace(id="", reference=clause_number(view, step["clause"], step["number"])))
        if figure["causes"]:
            blocks += [
                Paragraph(words("causes")),
                Bullets([view.sheet.prose(cause["text"]) for cause in figure["causes"]]),
            ]
    blocks.append(Heading(1, words("figures"), "figures"))
    head = [words(key) for key in ("figure", "symbol", "claimed", "computed", "difference", "standing")]
    for heading, figures in _by_load(report, words):
        blocks.append(Table(head, [_row(views[each["position"]], each, words) for each in figures], "wlrrrl", heading))
    blocks += [Paragraph(words("method"), "quiet"), *_inputs(report, outcome, lang)]
    record = outcome.record
    footer = " · ".join([f"jobun {record['jobun']}", *(f"{pack['id']} #{pack['hash']}" for pack in record["packs"])])
    return Document(report["title"], lang, blocks, words("audit"), footer)


def _row(view: Load, figure: Json, words: Wording) -> list[Content]:
    key = figure["key"]
    symbol: Content = [view.symbol(key)] if key in view.result["values"] else called(key)
    return [
        view.sheet.prose(figure["title"]),
        symbol,
        pretty(shorten(figure["claimed"], 40)),
        shorten(figure["computed"], 40),
        _difference(figure),
        [Span(_finding(figure, words), "ng" if figure["unsafe"] else _STYLES[figure["standing"]])],
    ]
