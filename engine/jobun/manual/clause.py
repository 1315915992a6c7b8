"""One clause: its formulas, conditions, provenance, symbols and neighbours."""

from collections.abc import Iterator, Sequence

from jobun.analysis import ANALYSES
from jobun.base.text import say
from jobun.expr.tree import Expr, joined, names_in
from jobun.manual.guide import Guide, slug
from jobun.manual.symbols import separated, symbol_table
from jobun.manual.words import word
from jobun.model.case import text_of
from jobun.program import Branch, Limit, Mark, Node
from jobun.sheet.document import Block, Bullets, Content, Heading, Inline, Paragraph, Span, Table
from jobun.typeset.boxes import EQUALS, row

Parts = Sequence[tuple[Node, Branch]]


def clause_blocks(guide: Guide, clause: str, lang: str) -> list[Block]:
    info, parts, name = guide.compiled.clauses[clause], guide.branches[clause], clause.partition(":")[2]
    record = guide.pack.clauses[name]
    facts = [clause, *([f"{word('source', lang)}: {say(info.source, lang)}"] if info.source else [])]
    facts += [
        f"{word(key, lang)}: {text}"
        for key, text in (("amended", info.amended_by), ("for_each", record.get("for_each")))
        if text
    ]
    number = say(info.number, lang) if "number" in record or name[0].isdigit() else ""
    blocks: list[Block] = [
        Heading(1, f"{number} {say(info.title, lang)}".strip(), slug(name)),
        Paragraph(" · ".join(facts), "quiet"),
    ]
    blocks += statement(guide, clause, lang)
    for mark, where in marks_of(guide, clause):
        blocks += mark_blocks(guide, mark, where, lang)
    if "figure" not in record:
        names = dict.fromkeys(name for node, branch in parts for name in (node.name, *names_in(*branch.trees())))
        if shown := [name for name in names if guide.nodes[name].role == "value"]:
            blocks.append(symbol_table(guide, shown, lang))
    for key, others in (("uses", guide.uses[clause]), ("used_by", guide.used_by(clause))):
        if others:
            blocks.append(_labelled(key, lang, *separated(map(guide.link, others))))
    return blocks


def _labelled(key: str, lang: str, *content: Inline) -> Paragraph:
    return Paragraph([Span(f"{word(key, lang)}:", "strong"), " ", *content])


def statement(guide: Guide, clause: str, lang: str) -> Iterator[Block]:
    """What the clause says."""
    record, parts = guide.pack.clauses[clause.partition(":")[2]], guide.branches[clause]
    if "figure" in record:
        yield Paragraph(word("figure", lang))
    elif "use" in record:
        yield from _use(guide, clause, lang)
    elif "table" in record:
        yield _table(guide, parts, lang)
    elif "analysis" in record:
        yield _labelled("analysis", lang, f"{record['analysis']} ({say(ANALYSES[record['analysis']].title, lang)})")
        yield Bullets([f"{port} ← {text}" for port, text in record["with"].items()])
        yield Bullets([f"{name} ← {port}" for name, port in record.get("gives", {}).items()])
    elif "cases" in record:
        rows: list[list[Content]] = [
            [
                say(branch.number, lang) if "number" in case else "",
                _condition(guide, branch.when, lang),
                outcome(guide, node, branch, lang),
            ]
            for (node, branch), case in zip(parts, record["cases"], strict=True)
        ]
        numbered = any(cells[0] for cells in rows)
        yield Table(
            ["", word("when", lang), ""][not numbered :],
            [cells[not numbered :] for cells in rows],
            "llw"[not numbered :],
        )
    else:
        yield Paragraph(outcome(guide, *parts[0], lang))
    if "when" in record and "figure" not in record:
        node, branch = parts[0]
        if "table" in record:
            yield _labelled("when", lang, str(record["when"]))
        elif node.role != "value" or "cases" not in record:  # a value's cases show it already
            yield _labelled("when", lang, *_condition(guide, branch.when if node.role == "value" else node.when, lang))
    if reason := text_of(record.get("table", {}).get("otherwise")):
        yield _labelled("no-row", lang, say(reason, lang))
    limits: list[Limit] = []
    for _, branch in parts:
        for limit in (limit for limit in branch.valid if limit not in limits):
            limits.append(limit)
            own = branch.when if any(limit not in other.valid for _, other in parts) and "cases" in record else None
            where: list[Inline] = [" (", *_condition(guide, own, lang), ")"] if own else []
            yield _labelled(
                "valid",
                lang,
                guide.formula(limit.that, lang),
                *where,
                f" — {say(limit.reason, lang)}" * bool(limit.reason),
            )


def _condition(guide: Guide, when: Expr | None, lang: str) -> list[Inline]:
    return [guide.formula(when or joined("and", []), lang)]


def outcome(guide: Guide, node: Node, branch: Branch, lang: str) -> list[Inline]:
    """What one branch gives."""
    if branch.kind == "out-of-scope":
        return [f"{word('out-of-scope', lang)}: {say((branch.detail or {})['reason'], lang)}"]
    first, *others = (guide.formula(term, lang) for term in branch.terms)
    if branch.kind == "solve":
        return [
            guide.notation(node.name),
            f" {word('solve', lang)} ",
            first,
            f", {word('between', lang)} ",
            others[0],
            " … ",
            others[1],
        ]
    if node.role == "value":
        return [row(guide.notation(node.name), EQUALS, first)]
    return [f"{word('require', lang)}: ", first] if node.role == "require" else [first]


def _table(guide: Guide, parts: Parts, lang: str) -> Table:
    rows: dict[int, list[Content]] = {}
    for _, branch in parts:
        rows.setdefault(branch.position, [*(branch.detail or {})["cells"]]).append(
            [guide.formula(branch.terms[0], lang)]
        )
    names = [*(key.text for key in parts[0][1].terms[1:]), *dict.fromkeys(node.name for node, _ in parts)]
    return Table([[guide.notation(name)] for name in names], list(rows.values()), "l" * len(names))


def _use(guide: Guide, clause: str, lang: str) -> Iterator[Block]:
    record = guide.pack.clauses[clause.partition(":")[2]]
    if "from" in record:
        yield _labelled("pack", lang, str(record["from"]))
    for key in ("with", "gives"):
        if key in record:
            yield _labelled(key, lang, ", ".join(f"{name} = {text}" for name, text in record[key].items()))


def marks_of(guide: Guide, clause: str) -> list[tuple[Mark, Parts]]:
    """The clause's corrections, supplements and notes, each with the branches that carry it."""
    parts, found = guide.branches[clause], []
    record = guide.pack.clauses[clause.partition(":")[2]]
    if "use" in record:
        corrected = record.get("corrected", {})
        texts = {
            "corrected": corrected.get("reason"),
            "supplement": record.get("supplement"),
            "note": record.get("note"),
        }
        return [
            (Mark(kind, clause, text_of(text) or {}, text_of(corrected.get("printed"))), ())
            for kind, text in texts.items()
            if text
        ]
    for _, branch in parts:
        found += [mark for mark in branch.marks if mark not in found]
    return [(mark, [(node, branch) for node, branch in parts if mark in branch.marks]) for mark in found]


def mark_blocks(guide: Guide, mark: Mark, where: Parts, lang: str) -> list[Block]:
    if mark.kind != "corrected":
        return [_labelled(mark.kind, lang, say(mark.text, lang))]
    adopted: list[Inline] = []
    for node, branch in (part for part in where[:6] if part[1].kind not in ("analysis", "output", "mark")):
        adopted += ["; "] * bool(adopted) + outcome(guide, node, branch, lang)
        adopted += [" (", guide.formula(branch.when, lang), ")"] if branch.when else []
    cells: list[Content] = [say(mark.printed, lang), adopted or [guide.link(mark.clause)]]
    return [
        _labelled("corrected", lang, say(mark.text, lang)),
        Table([word("printed", lang), word("adopted", lang)], [cells], "ww"),
    ]
