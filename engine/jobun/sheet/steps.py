"""Steps as blocks. The values of one table row, and a step that repeats over list items, make one block."""

from collections.abc import Iterable
from itertools import groupby

from jobun.sheet.conditions import SYMBOLS, WHOLE
from jobun.sheet.document import GAP, Block, Entry, Inline, Line, Span, Step, text_of
from jobun.sheet.lines import conditions, item_line, lines, reasons, working
from jobun.sheet.scope import Load
from jobun.sheet.sharing import Json, index_of, node_of, without_items
from jobun.sheet.values import analysis_blocks, item_label

_FEWEST_REPEATS = 2


def blocks(load: Load, steps: Iterable[Json]) -> list[Block]:
    groups: dict[tuple[object, ...], list[Json]] = {}
    for step in steps:
        groups.setdefault(_kinship(step), []).append(step)
    found: list[Block] = []
    for group in groups.values():
        first = group[0]
        if first["kind"] == "analysis":
            for step in group:
                line = Line([load.words("analysis", step["analysis"])])
                found += [_block(load, step, [*conditions(load, step, WHOLE), line]), *analysis_blocks(load, step)]
        elif len(group) < _FEWEST_REPEATS:
            found.append(step_block(load, first))
        else:
            found.append(_repeated(load, group) if index_of(first["symbol"]) else _row(load, group))
    return found


def step_block(load: Load, step: Json) -> Step:
    """One step in full."""
    return _block(load, step, lines(load, step))


def _kinship(step: Json) -> tuple[object, ...]:
    key, kind = step["symbol"], step["kind"]
    if "." in key and index_of(key) and kind != "out-of-scope":
        why = without_items(str((step.get("because"), step.get("valid"))))
        return node_of(key), kind, step["clause"], step.get("branch"), why
    if kind == "row":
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


def clause_number(load: Load, clause: str, number: dict[str, str] | None) -> str:
    """The printed number, after its pack's id if the procedure borrows it from another."""
    text, pack = load.words.number(number), clause.partition(":")[0]
    return f"{pack} {text}" if text and pack != load.sheet.record["procedure"].partition("/")[0] else text


def reference(load: Load, steps: list[Json]) -> list[Inline]:
    sheet, first = load.sheet, steps[0]
    steps = [*steps, *load.carried.get(first["symbol"], ())]
    numbers = dict.fromkeys(clause_number(load, step["clause"], step.get("number")) for step in steps)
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
    first = group[0]
    if first["kind"] == "not-applicable":
        why = reasons(load, first, "because", SYMBOLS)
        general = [Line([Span(load.words("not-applicable"), "strong"), GAP, *why], aside=True)]
    elif first["kind"] == "solve":
        general = [*conditions(load, first, SYMBOLS), Line([load.laid_out(load.sheet.tree(first["formula"]), first)])]
    else:
        general = [*conditions(load, first, SYMBOLS), Line(working(load, first, SYMBOLS))]
    items = []
    for line, run in groupby(group, lambda step: _as_text(item_line(load, step))):
        keys = [step["symbol"] for step in run]
        label = item_label(keys[0]) + (f"–{item_label(keys[-1])}" if len(keys) > 1 else "")
        anchors = [Span("", id=load.anchor(key)) for key in keys[1:]]
        items.append(Entry([label, *anchors], line, "", load.anchor(keys[0]), load.data(keys[0], first["clause"])))
    block = _block(load, first, [line for line in general if line.content], group)
    data = (("symbol", node_of(first["symbol"])), *block.data[1:3])
    return block._replace(id=f"all-{block.id}", data=data, items=items)


def _as_text(line: list[Inline]) -> list[Inline]:
    """Typeset maths for thousands of items would make the sheet several times longer and slower."""
    runs = groupby(line, lambda part: isinstance(part, Span))
    return [part for spans, run in runs for part in (list(run) if spans else [text_of(list(run))])]
