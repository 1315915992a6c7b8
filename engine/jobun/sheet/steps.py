"""Steps as blocks. The values of one table row, and a step that repeats over list items, make one block."""

import re
from collections.abc import Iterable
from itertools import groupby

from jobun.base.text import Text
from jobun.expr.tree import names_in
from jobun.sheet.analysis import analysis_blocks
from jobun.sheet.conditions import SYMBOLS, WHOLE, listed
from jobun.sheet.document import GAP, Block, Entry, Inline, Line, Span, Step, text_of
from jobun.sheet.lines import conditions, general_condition, item_line, lines, reasons, working
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, holder_of, index_of, node_of, without_items
from jobun.sheet.values import list_title, run_label, runs
from jobun.typeset.breaks import text_width

_WORDED = re.compile("^[a-z]|-[A-Za-z]{2}")  # an id such as flat-width or 4.6-flange, which the source does not print
_WIDEST_SOURCE = 10  # em


def blocks(load: Load, steps: Iterable[Json]) -> list[Block]:
    groups: dict[tuple[object, ...], list[Json]] = {}
    for step in _in_order(load, steps):
        groups.setdefault(_kinship(load, step), []).append(step)
    found: list[Block] = []
    for group in groups.values():
        first = group[0]
        if first["kind"] == "analysis":
            for step in group:
                line = Line([load.words("analysis", step["analysis"])])
                found += [_block(load, step, [*conditions(load, step, WHOLE), line]), *analysis_blocks(load, step)]
        elif len(group) == 1:
            found.append(step_block(load, first))
        else:
            found.append(_repeated(load, group) if index_of(first["symbol"]) else _row(load, group))
    return found


def not_applied(load: Load, steps: Iterable[Json]) -> list[Block]:
    """The checks that do not apply, in one block for each reason."""
    groups: dict[str, list[Json]] = {}
    for step in steps:
        groups.setdefault(
            text_of(reasons(load, step, "because", SYMBOLS if index_of(step["symbol"]) else WHOLE)), []
        ).append(step)
    found: list[Block] = []
    for group in groups.values():
        if len(group) == 1 or any(index_of(step["symbol"]) for step in group):
            found += blocks(load, group)
            continue
        first, *others = group
        anchors = [Span("", id=load.anchor(step["symbol"])) for step in others]
        names = []
        for step in group:
            number = clause_number(load, step["clause"], step["number"])
            names.append(load.sheet.prose(title(load, step) + (load.words("()", number) if number else "")))
        why = Line([load.words("for"), *reasons(load, first, "because")], aside=True)
        content = [why, Line([*anchors, *listed(names, load.words(";"))], aside=True)]
        data = (*load.data(first["symbol"], first["clause"]), ("also", " ".join(step["symbol"] for step in others)))
        found.append(
            Step([Span(load.words("not-applicable"), "strong")], content, "", load.anchor(first["symbol"]), data)
        )
    return found


def step_block(load: Load, step: Json) -> Step:
    """One step in full."""
    return _block(load, step, lines(load, step))


def _in_order(load: Load, steps: Iterable[Json]) -> list[Json]:
    """The items of each symbol together, after the symbols that any of them uses."""
    waiting: dict[str, list[Json]] = {}
    for step in steps:
        waiting.setdefault(node_of(step["symbol"]), []).append(step)
    found: list[Json] = []

    def place(name: str) -> None:
        own = waiting.pop(name, [])
        if own and own[0]["kind"] != "solve":  # its equation looks ahead
            for used in dict.fromkeys(load.node(key) for step in own for key in step["uses"] if index_of(key)):
                place(used)
        found.extend(own)

    for name in list(waiting):
        place(name)
    return found


def _kinship(load: Load, step: Json) -> tuple[object, ...]:
    key, kind = step["symbol"], step["kind"]
    if "." in key and index_of(key) and kind != "out-of-scope":
        because = "because" in step and not general_condition(load, step) and step["because"]
        why = without_items(str((because, step.get("valid")))) if because or "valid" in step else ""
        return node_of(key), kind, step["clause"], step.get("branch"), why
    if kind == "row" and not names_in(load.formula(step)):
        return step["clause"], step["branch"], step.get("because"), key.rpartition(".")[0]
    return (key,)


def title(load: Load, step: Json, *, item: bool = True) -> str:
    key, words = step["symbol"], load.words
    if "@" in key or node_of(key) not in load.sheet.symbols:
        text = words.say(load.sheet.record["clauses"][step["clause"]]["title"])
        places = _uses_of(load, key)
        places += [load.item_name(key.partition("@")[0].rstrip("."))] if item and index_of(key) else []
    else:
        text, places = load.title(key), []
    if own := words.say(step.get("title")):
        text = text + words(":") + own if own != text else text
    return text + words("()", words(",").join(places)) if places else text


def _uses_of(load: Load, check: str) -> list[str]:
    """The titles of the uses that repeat a check, from a symbol that stands beside it."""
    place = node_of(check).partition("@")[0].rstrip(".")
    beside = (entry for name, entry in load.sheet.symbols.items() if name.rpartition(".")[0] == place)
    return [load.words.say(text) for text in next(beside, {}).get("within", ())] if place else []


def _is_numbered(load: Load, clause: str, number: Text | None) -> bool:
    text = load.words.say(number)
    return bool(text) and not (text == clause.partition(":")[2] and _WORDED.search(text))


def clause_number(load: Load, clause: str, number: Text | None) -> str:
    """The printed number, or else where the clause stands in its source. Another pack's comes after that pack's id."""
    sheet, text = load.sheet, load.words.number(number)
    if not _is_numbered(load, clause, number):
        place = load.words.say(sheet.record["clauses"][clause].get("source"))
        place = place if text_width(place) <= _WIDEST_SOURCE else re.split("[,，（]", place)[0]
        if place:
            return place if text_width(place) <= _WIDEST_SOURCE else ""
        return "" if text[:1].islower() else text
    pack = clause.partition(":")[0]
    return text if pack == sheet.record["procedure"].partition("/")[0] else f"{pack} {text}"


def reference(load: Load, steps: list[Json]) -> list[Inline]:
    sheet, first = load.sheet, steps[0]
    steps = [*steps, *load.carried.get(first["symbol"], ())]
    cited = [step for step in steps if _is_numbered(load, step["clause"], step["number"])] or [first]
    numbers = dict.fromkeys(clause_number(load, step["clause"], step["number"]) for step in cited)
    found: list[Inline] = [Span(number) for number in numbers if number]
    if any(sheet.record["clauses"][step["clause"]].get("amended_by") for step in steps):
        found.append(Span(load.words("amended"), "warn", "amended" * sheet.links))
    return found + list(dict.fromkeys(sheet.cite(mark) for step in steps for mark in step.get("marks") or ()))


def _block(load: Load, step: Json, content: list[Line], group: list[Json] | None = None) -> Step:
    key, group = step["symbol"], group or [step]
    style = {"check": "check", "out-of-scope": "warn"}.get(step["kind"], "")
    return Step(
        load.sheet.prose(title(load, step, item=len(group) == 1)),
        content,
        reference(load, group if step["kind"] == "row" else [step]),
        load.anchor(key),
        load.data(key, step["clause"]),
        style="ng" if any(each.get("ok") is False for each in group) else style,
    )


def _row(load: Load, group: list[Json]) -> Step:
    first, *others = group
    values: list[Inline] = []
    for step in group:
        label = [] if load.is_number(step["symbol"]) else [load.title(step["symbol"]), load.words(":")]
        values += [
            *([Span(GAP, id=load.anchor(step["symbol"]))] if values else []),
            *label,
            *working(load, step, WHOLE),
        ]
    checked = {text_of(line.content): line for step in group for line in conditions(load, step, WHOLE)}
    block = _block(load, first, [*checked.values(), Line(values)], group)
    data = dict(block.data)
    data["also"] = " ".join([*data.get("also", "").split(), *(step["symbol"] for step in others)])
    table = load.words.say(load.sheet.record["clauses"][first["clause"]]["title"])
    return block._replace(title=load.sheet.prose(table + load.within(first["symbol"])), data=tuple(data.items()))


def _repeated(load: Load, group: list[Json]) -> Step:
    """The formula once, then each item's numbers as plain text. Neighbours with the same numbers share a line."""
    first = min(group, key=lambda step: index_of(step["symbol"]))
    if first["kind"] == "not-applicable":
        why = reasons(load, first, "because", SYMBOLS)
        general = [Line([Span(load.words("not-applicable"), "strong"), GAP, *why], aside=True)]
    elif first["kind"] == "solve":
        general = [*conditions(load, first, SYMBOLS), Line([load.laid_out(load.sheet.tree(first["formula"]), first)])]
    else:
        general = [*conditions(load, first, SYMBOLS), Line(working(load, first, SYMBOLS))]
    if len(index_of(first["symbol"])) > 1:
        general.append(Line([list_title(load, node_of(holder_of(first["symbol"])))], aside=True))
    items = []
    written: dict[object, list[Inline]] = {}
    lines_of_items = {}
    for step in group:
        numbers = _numbers_of(load, step)
        if numbers not in written:
            written[numbers] = _as_text(item_line(load, step))
        lines_of_items[step["symbol"]] = written[numbers]
    for keys, line in runs(load, lines_of_items):
        anchors = [Span("", id=load.anchor(key)) for key in keys[1:]]
        data = load.data(keys[0], first["clause"])
        items.append(Entry([run_label(keys), *anchors], line, "", load.anchor(keys[0]), data))
    block = _block(load, first, [line for line in general if line.content], group)
    data = (("symbol", node_of(first["symbol"])), *block.data[1:3])
    return block._replace(id=f"all-{block.id}", data=data, items=items)


def _numbers_of(load: Load, step: Json) -> object:
    """All that an item's line depends on, beyond what its group shares."""
    key = step["symbol"]
    if step["kind"] != "formula" or not load.is_number(key):
        return key
    texts = (step.get("because", ""), *step.get("valid", ()), step.get("expanded") or step["formula"])
    shape, keys = load.sheet.formulas.shape(";".join(texts))
    return shape, *[load.amount(each) if load.is_number(each) else load.values.get(each) for each in (key, *keys)]


def _as_text(line: list[Inline]) -> list[Inline]:
    """Typeset maths for thousands of items would make the sheet several times longer and slower."""
    groups = groupby(line, lambda part: isinstance(part, Span))
    return [part for spans, run in groups for part in (list(run) if spans else [text_of(list(run))])]
