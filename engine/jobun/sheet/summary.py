"""The first page: title block, verdict, all checks by load, and whatever a checker must not miss."""

from collections.abc import Iterable

from jobun.sheet.conditions import listed
from jobun.sheet.document import GAP, Block, Bullets, Content, Heading, Inline, Paragraph, Span, Table
from jobun.sheet.lines import reason, reasons, verdict
from jobun.sheet.scope import Load, Sheet
from jobun.sheet.sharing import Json, index_of, node_of
from jobun.sheet.steps import clause_number, title
from jobun.sheet.values import item_label
from jobun.typeset.numbers import ratio_text

_FIELDS = ("project", "member", "author", "checker", "date")
_STYLES = {"ok": "ok", "ng": "ng"}
_LOADS_ACROSS = 4


def title_block(sheet: Sheet) -> Table:
    record, words = sheet.record, sheet.words
    rows: list[list[Content]] = [[words(key), record["block"][key]] for key in _FIELDS if record["block"].get(key)]
    rows.append([words("procedure"), words.say(record["about"]["title"]) + words("()", record["procedure"])])
    packs = (words.say(pack["title"]) + words("()", words.edition(pack["edition"])) for pack in record["packs"])
    rows.append([words("basis"), words(";").join(packs)])
    if record.get("amendments"):
        rows.append([words("amendments"), [Span(words(",").join(record["amendments"]), "warn")]])
    return Table((), rows, "lw")


def summary(sheet: Sheet, unused: set[str]) -> list[Block]:
    words, loads = sheet.words, sheet.loads
    found: list[Block] = [Heading(1, words("summary"), "summary"), _banner(sheet)]
    if len(loads) > _LOADS_ACROSS:
        rows = [[load.result["name"], _governing(load), _outcome(load)] for load in loads]
        found.append(Table([words("load"), words("governing"), words("ratio")], rows, "lwr"))
    idle = _never_applied(loads)
    for at in range(0, len(loads), _LOADS_ACROSS):
        found += _checks(loads[at : at + _LOADS_ACROSS], idle)
    rated = any(load.result["checks"] and load.result["ratio"] is not None for load in loads)
    if remarks := [words("governs")] * rated + [words("left out", len(idle))] * bool(idle):
        found.append(Paragraph(" ".join(remarks), "quiet"))
    if alerts := [*_stops(sheet), *_given(sheet, unused)]:
        found.append(Bullets(alerts))
    return found


def _banner(sheet: Sheet) -> Paragraph:
    words, outcome = sheet.words, sheet.record["verdict"]
    style = _STYLES.get(outcome, "warn")
    content: list[Inline] = [Span(words("verdict") + words(":") + words(outcome), style), GAP]
    if outcome not in _STYLES:
        return Paragraph([*content, words(f"banner {outcome}")], style)
    rated = [load for load in sheet.loads if load.result["verdict"] == outcome and _worst(load)]
    if rated:
        load = max(rated, key=lambda load: load.result["ratio"])
        ratio = ratio_text(load.result["ratio"], outcome == "ok")
        name = words("()", load.result["name"]) if len(sheet.loads) > 1 else ""
        content += [words("greatest", ratio), *_governing(load), name]
    return Paragraph(content, style)


def _worst(load: Load) -> Json | None:
    if load.result["ratio"] is None or not load.result["checks"]:
        return None
    return load.steps[max(load.result["checks"], key=lambda check: (not check["ok"], check["ratio"]))["name"]]


def _governing(load: Load) -> list[Inline]:
    step = _worst(load)
    if not step:
        return []
    number = clause_number(load, step["clause"], step.get("number"))
    return [*load.sheet.prose(title(load, step)), *([load.words(",") + number] if number else [])]


def _outcome(load: Load) -> list[Inline]:
    outcome, ratio = load.result["verdict"], load.result["ratio"]
    mark = Span(load.words(outcome), _STYLES.get(outcome, "warn"))
    return [mark] if ratio is None or outcome not in _STYLES else [ratio_text(ratio, outcome == "ok"), " ", mark]


def _never_applied(loads: list[Load]) -> set[str]:
    checks = [check for load in loads for check in (*load.result["checks"], *load.result["skipped"])]
    applied = {node_of(check["name"]) for check in checks if check.get("why") != "not-applicable"}
    return {node_of(check["name"]) for check in checks} - applied


def _checks(loads: list[Load], idle: set[str]) -> list[Block]:
    """A row for each check and a column for each load. Of a check that repeats over items, the worst."""
    first, words = loads[0], loads[0].words
    clauses = first.sheet.record["clauses"]
    checks: dict[str, list[list[Json]]] = {}
    for at, load in enumerate(loads):
        for check in (*load.result["checks"], *load.result["skipped"]):
            key, clause = check["name"], check["clause"]
            # A check that stopped for want of a value has no step of its own.
            stand_in = {"kind": "out-of-scope", "symbol": key, "clause": clause, "number": clauses[clause]["number"]}
            checks.setdefault(node_of(key), [[] for _ in loads])[at].append(load.steps.get(key, stand_in))
    rows: list[list[Content]] = []
    for cells in (checks[name] for name in _in_order(loads, checks) if name not in idle):
        steps = [step for cell in cells for step in cell]
        steps = [step for step in steps if step["kind"] == "check"] or steps
        numbers = dict.fromkeys(clause_number(first, step["clause"], step.get("number")) for step in steps)
        name = first.sheet.prose(title(first, {**steps[0], "title": None}, item=False))
        rows.append([name, words(",").join(filter(None, numbers)), *map(_cell, loads, cells)])
    if not rows:
        return []
    if len(first.sheet.loads) > 1:
        rows.append([[Span(words("verdict"), "strong")], "", *map(_outcome, loads)])
    head = [words("check"), words("clause"), *(load.result["name"] or words("ratio") for load in loads)]
    return [Table(head, rows, "wl" + "r" * len(loads))]


def _in_order(loads: list[Load], names: Iterable[str]) -> list[str]:
    """The checks under the pack's headings, and under each in the procedure's order."""
    order = {heading["id"]: at for at, heading in enumerate(loads[0].sheet.record["about"]["headings"])}
    places: dict[str, tuple[int, int]] = {}
    for load in loads:
        for at, (key, step) in enumerate(load.steps.items()):
            if "@" in key:
                places.setdefault(node_of(key), (order.get(step["heading"], len(order)), at))
    return sorted(names, key=lambda name: places.get(name, (len(order) + 1, 0)))


def _cell(load: Load, steps: list[Json]) -> Content:
    if not steps:
        return ""
    words = load.words
    step = max(steps, key=lambda s: (s.get("ok") is False, s["kind"] == "out-of-scope", "ok" in s, s.get("ratio") or 0))
    target = load.anchor(step["symbol"]) if step["symbol"] in load.steps else ""
    if step["kind"] == "not-applicable":
        return [Span(words("n/a"), "quiet", target)]
    if step["kind"] == "out-of-scope":
        return [Span(words("out-of-scope"), "warn", target)]
    governs = step is _worst(load)
    item = item_label(index_of(step["symbol"])) + " " if len(steps) > 1 else ""
    ratio = Span(ratio_text(step["ratio"], step["ok"]), "strong" * governs, target)
    return ["▶ " * governs + item, ratio, " ", verdict(load, step["ok"])]


def _stops(sheet: Sheet) -> list[Content]:
    """Why a load is out of scope, once for each reason."""
    words, found = sheet.words, []
    for load in sheet.loads:
        seen = set()
        for key, step in load.steps.items():
            cause = (words.say(step.get("reason")), step.get("because")) if step["kind"] == "out-of-scope" else None
            if cause and cause not in seen and (load.position == 1 or key not in sheet.common):
                seen.add(cause)
                name = words("()", load.result["name"]) if key not in sheet.common else ""
                number = clause_number(load, step["clause"], step.get("number"))
                where = listed([sheet.prose(title(load, step)), [number] if number else []], words(","))
                why = reasons(load, step, "because")
                label = Span(words("out-of-scope") + name, "warn", load.anchor(key) * sheet.links)
                found.append([label, GAP, *where, words(":"), *reason(load, step), *([GAP, *why] if why else [])])
    return list(found)


def _given(sheet: Sheet, unused: set[str]) -> list[Content]:
    """Inputs that replace a clause, and inputs that changed nothing."""
    found: list[Content] = []
    # Where the calculation stopped early, it is no surprise that inputs are left over.
    stopped = any(load.result["verdict"] == "out-of-scope" for load in sheet.loads)
    for label in ("overridden",) if stopped else ("overridden", "unused inputs"):
        names: dict[str, list[Inline]] = {}
        for load in sheet.loads:
            for key, entry in load.result["inputs"].items():
                if (
                    (key in unused)
                    if label == "unused inputs"
                    else (entry["origin"] == "override" and key not in unused)
                ):
                    name = [load.linked(key)] if load.entry(key)["kind"] == "number" and not index_of(key) else []
                    names.setdefault(node_of(key), [*sheet.prose(load.title(key)), " " * bool(name), *name])
        if names:
            found.append([Span(sheet.words(label), "warn"), *listed(list(names.values()), sheet.words(";"))])
    return found
