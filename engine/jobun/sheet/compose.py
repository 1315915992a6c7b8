"""A record to the document of its calculation sheet."""

from collections.abc import Sequence
from itertools import count
from typing import Protocol

from jobun.quantities.units import UnitTable
from jobun.sheet import steps as step_blocks
from jobun.sheet import values
from jobun.sheet.document import (
    GAP,
    Block,
    Bullets,
    Content,
    Document,
    Heading,
    Paragraph,
    Pictures,
    Span,
    Table,
)
from jobun.sheet.scope import MARK_ORDER, Load, Sheet
from jobun.sheet.sharing import Json, index_of, node_of
from jobun.sheet.summary import summary, title_block

_IN_THE_BODY = ("check", "out-of-scope")  # never moved to the appendix
_HASH_SHOWN = 16


class Drawing(Protocol):
    @property
    def title(self) -> str: ...
    @property
    def heading(self) -> str: ...
    @property
    def svg(self) -> str: ...


def compose(record: Json, lang: str, units: UnitTable, figures: Sequence[Sequence[Drawing]] = ()) -> Document:
    sheet = Sheet(record, lang, units)
    words, about = sheet.words, record["about"]
    unused = _unused(record["results"])
    body = _Body(sheet, figures, unused)
    blocks: list[Block] = [title_block(sheet), *summary(sheet, unused), *body.unplaced_figures()]
    for label, texts in (("notes", about["notes"]), ("not checked", about["not_checked"])):
        if texts:
            blocks += [Heading(2, words(label)), Bullets([sheet.prose(words.say(text)) for text in texts])]
    blocks += [Paragraph(words("caution"), "quiet"), *body.blocks, *_marks(sheet), *_sources(sheet)]
    if body.appendix:
        blocks += [Heading(1, words("appendix"), "appendix", new_page=True), *body.appendix]
    packs = (f"{pack['id']} {words.edition(pack['edition'])} #{pack['hash'][:_HASH_SHOWN]}" for pack in record["packs"])
    footer = " · ".join([f"jobun {record['jobun']}", *packs])
    return Document(words.say(record["title"] or about["title"]), lang, blocks, words("sheet"), footer)


def _unused(results: list[Json]) -> set[str]:
    """What the case gives and no load uses."""
    given = [(key, entry) for result in results for key, entry in result["inputs"].items()]
    used = {key for key, entry in given if entry["used"]}
    return {key for key, entry in given if entry["origin"] in ("given", "override")} - used


class _Body:
    """The inputs and steps: first what all loads share, then each load's own."""

    def __init__(self, sheet: Sheet, figures: Sequence[Sequence[Drawing]], unused: set[str]) -> None:
        self.sheet = sheet
        self.words = words = sheet.words
        self.headings = {heading["id"]: heading for heading in sheet.record["about"]["headings"]}
        self.blocks: list[Block] = []
        self.appendix: list[Block] = []
        self.loose: list[tuple[str, str]] = []
        self.chapter = count(1)
        worst = sheet.record["verdict"], sheet.record["ratio"]
        self.governing = next(
            (load for load in sheet.loads if (load.result["verdict"], load.result["ratio"]) == worst), None
        )
        first, several = sheet.loads[0], len(sheet.loads) > 1
        figures = figures or [() for _ in sheet.loads]
        shared = [figure for figure in figures[0] if all(figure in others for others in figures[1:])]
        self.blocks += [Heading(1, f"{next(self.chapter)}{GAP}{words('inputs')}", "inputs")]
        self.blocks += values.inputs(first, [key for key in first.result["inputs"] if key in sheet.common], unused)
        self._part(first, True, words("common" if several else "calculation"), [], shared)
        for load, own in zip(sheet.loads, figures, strict=True) if several else ():
            given = {key: entry for key, entry in load.result["inputs"].items() if key not in sheet.common}
            idle = {key for key, entry in given.items() if not entry["used"] and entry["origin"] != "designation"}
            opening = values.inputs(load, list(given), idle)
            drawn = [figure for figure in own if figure not in shared]
            self._part(load, False, words("load heading", load.result["name"]), opening, drawn)

    def unplaced_figures(self) -> list[Block]:
        return [Pictures(self.loose)] if self.loose else []

    def _part(self, load: Load, common: bool, title: str, opening: list[Block], figures: list[Drawing]) -> None:
        sheet, words = self.sheet, self.words
        steps = [
            step for key, step in load.steps.items() if (key in sheet.common) == common and load.source(key) == key
        ]
        steps = [step for step in steps if not _is_bare_length(load, step)]
        skipped = [step for step in steps if step["kind"] == "not-applicable"]
        under = _under_headings(load, [step for step in steps if step["kind"] != "not-applicable"], self.headings)
        sections: list[tuple[str, list[Block]]] = []
        for name, own in under.items():
            heading = self.headings.get(name, {})
            text = words.say(heading.get("title")) or (words("other") if len(under) > 1 else "")
            blocks: list[Block] = []
            if heading.get("appendix") and (moved := [step for step in own if step["kind"] not in _IN_THE_BODY]):
                own = [step for step in own if step["kind"] in _IN_THE_BODY]
                blocks += values.properties(load, _results(load, moved))
                blocks.append(Paragraph([Span(words("see appendix"), "quiet", "appendix")]))
                self.appendix.append(Heading(2, text if common else text + words("()", load.result["name"])))
                self.appendix += step_blocks.blocks(load, moved)
            blocks += step_blocks.blocks(load, own)
            if drawings := [(figure.title, figure.svg) for figure in figures if name and figure.heading == name]:
                blocks.append(Pictures(drawings))
            sections.append((text, blocks))
        loose = [figure for figure in figures if not figure.heading or figure.heading not in under]
        if common or load is self.governing:
            self.loose += [
                (each.title + ("" if common else words("()", load.result["name"])), each.svg) for each in loose
            ]
        elif loose:  # the first page has room for one load's figures
            opening = [*opening, Pictures([(each.title, each.svg) for each in loose])]
        sections += self._tables(load, common)
        if skipped:
            sections.append((words("not applied"), step_blocks.not_applied(load, skipped)))
        if sections or not common:
            chapter = next(self.chapter)
            self.blocks += [
                Heading(1, f"{chapter}{GAP}{title}", "common" if common else f"load{load.position}"),
                *opening,
            ]
            numbers = count(1)
            for text, blocks in sections:
                self.blocks += [Heading(2, f"{chapter}.{next(numbers)}{GAP}{text}"), *blocks] if text else blocks

    def _tables(self, load: Load, common: bool) -> list[tuple[str, list[Block]]]:
        """The tables that the procedure declares."""
        found = []
        for table in self.sheet.record["about"].get("tables") or ():
            order = {name: at for at, name in enumerate(table["columns"])}
            keys = [key for key in load.result["values"] if index_of(key) and node_of(key) in order]
            if keys and common == self.sheet.common.issuperset(keys):
                keys.sort(key=lambda key: order[node_of(key)])
                found.append((self.words.say(table["title"]), values.joined_table(load, keys)))
        return found


def _is_bare_length(load: Load, step: Json) -> bool:
    """Whether the step only says how many items a list has, and no formula reads that."""
    key = step["symbol"]
    return step["kind"] == "formula" and load.entry(key)["kind"] == "list" and key not in load.read


def _under_headings(load: Load, steps: list[Json], headings: dict[str, Json]) -> dict[str, list[Json]]:
    """Steps in the order of the pack's headings. One that has none goes with the first step that uses it."""
    places: dict[str, str] = {}
    wanted: dict[str, str] = {}
    for step in reversed(load.result["steps"]):
        key = step["symbol"]
        own = [each.get("heading") for each in (step, *load.carried.get(key, ())) if each.get("heading") in headings]
        places[key] = own[0] if own else wanted.get(key, "")
        if places[key]:
            wanted |= dict.fromkeys(step.get("uses", ()), places[key])
    under: dict[str, list[Json]] = {name: [] for name in (*headings, "")}
    for step in steps:
        under[places[step["symbol"]]].append(step)
    return {name: own for name, own in under.items() if own}


def _results(load: Load, moved: list[Json]) -> list[str]:
    """Of the steps that go to the appendix, those that the rest of the sheet reads or that nothing reads."""
    keys = {step["symbol"] for step in moved}
    inside: set[str] = set()
    outside: set[str] = set()
    for other in load.sheet.loads if keys <= load.sheet.common else [load]:
        for key, step in other.steps.items():
            if other.source(key) == key:
                (inside if key in keys else outside).update(map(other.source, step.get("uses", ())))
    found = [step["symbol"] for step in moved if step["symbol"] in outside or step["symbol"] not in inside]
    tabled = {name for table in load.sheet.record["about"]["tables"] for name in table["columns"]}
    wanted = {node_of(key) for key in found if key in load.values and load.entry(key)["kind"] != "list"} - tabled
    return [key for key in load.result["values"] if node_of(key) in wanted and (key in keys or index_of(key))]


def _marks(sheet: Sheet) -> list[Block]:
    words, clauses = sheet.words, sheet.record["clauses"]
    for mark in (mark for load in sheet.loads for step in load.steps.values() for mark in step["marks"]):
        sheet.cite(mark)
    rows: list[list[Content]] = []
    for (kind, text, printed), (number, names) in sorted(
        sheet.marks.items(), key=lambda pair: MARK_ORDER.index(pair[0][0])
    ):
        label = sheet.mark_link(kind, number)._replace(target="", id=f"{kind}-{number}")
        titles = dict.fromkeys(words.say(clauses[name]["title"]) for name in names)
        content = [Span(words(";").join(titles), "strong"), GAP, *sheet.prose(text)]
        rows.append(
            [[label], [*content, GAP, Span(words("printed"), "strong"), *sheet.prose(printed)] if printed else content]
        )
    amended = [(name, clause["amended_by"]) for name, clause in clauses.items() if clause.get("amended_by")]
    for at, (name, pack) in enumerate(amended):
        label = Span(words("amended"), "warn", id="" if at else "amended")
        title = Span(words.say(clauses[name]["title"]) + words("()", name), "strong")
        rows.append([[label], [title, GAP, words("amended by", pack)]])
    departs = any(kind != "note" for kind, _, _ in sheet.marks)
    found: list[Block] = [Heading(1, words("marks"), "marks")]
    found.append(Paragraph(words("mark legend" if departs else "no marks"), "quiet"))
    return [*found, Table((), rows, "lw")] if rows else found


def _sources(sheet: Sheet) -> list[Block]:
    words = sheet.words
    items = [
        words.say(pack["title"]) + words("()", pack["id"]) + (words(":") + source if source else "")
        for pack in sheet.record["packs"]
        for source in [words.say(pack.get("source"))]
    ]
    return [Heading(1, words("sources"), "sources"), Bullets(items)]
