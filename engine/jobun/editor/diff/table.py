"""A comparison as an old-and-new table (新旧対照表)."""

from collections.abc import Iterator

from jobun.base.errors import Place
from jobun.base.text import say
from jobun.base.version import __version__
from jobun.editor.diff.cases import Effect, Effects, Result
from jobun.editor.diff.changes import Change, Comparison
from jobun.editor.diff.parts import Part, changed_parts
from jobun.editor.diff.report import edition_of, ratios_text
from jobun.editor.diff.statements import Line
from jobun.editor.target import Target
from jobun.editor.wording import clause_id
from jobun.expr.tree import Expr, names_in
from jobun.model.case import text_of
from jobun.sheet.document import GAP, Block, Content, Document, Heading, Inline, Paragraph, Span, Table
from jobun.typeset.layout import layout
from jobun.typeset.notation import of_nodes

_WORDS = {
    "kind": ("Old and new provisions", "新旧対照表"),
    "old": ("Old", "改正前（旧）"),
    "new": ("New", "改正後（新）"),
    "part": ("Part", "箇所"),
    "some": ("Changes of meaning: {0}", "内容の変更：{0} 件"),
    "none": ("No change of meaning", "内容の変更なし"),
    "changed": ("Changed:", "変更箇所："),
    "symbol": ("Symbol", "記号"),
    "procedure": ("Procedure", "照査手順"),
    "nothing before": ("(none)", "（新設）"),
    "nothing after": ("(removed)", "（削除）"),
    "downstream": ("Downstream", "影響範囲"),
    "clauses": ("Clauses", "条文"),
    "checks": ("Checks", "照査"),
    "procedures": ("Procedures", "照査手順"),
    "undecided": (
        "Not decided: they are not proved equal, and a seeded search found no difference.",
        "判定不能：同値であることは証明できず、数値探索でも差異は見つからない。",
    ),
    "editorial": ("Written differently, with the same meaning", "表記のみの変更"),
    "effects": ("Effect on the cases", "計算例への影響"),
    "case": ("Case", "計算例"),
    "moved": ("Checks whose ratio moves", "検定比が変わる照査"),
    "flips": ("Verdict flips", "判定が変わる"),
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "out-of-scope": ("out of scope", "適用範囲外"),
    "no-check": ("no check", "照査なし"),
    "error": ("refused", "入力エラー"),
}


def document(comparison: Comparison, effects: Effects | None, lang: str) -> Document:
    return _Table(comparison, lang).document(effects)


class _Table:
    def __init__(self, comparison: Comparison, lang: str) -> None:
        self.comparison = comparison
        self.lang = lang
        self.sides = comparison.old, comparison.new
        self.nodes = [target.compiled.nodes for target in self.sides]
        pieces = [piece for change in comparison.changes for row in change.rows for piece in (*row.old, *row.new)]
        named = names_in(*(piece for piece in pieces if isinstance(piece, Expr)))
        self.boxes = [of_nodes(nodes[name] for name in named if name in nodes) for nodes in self.nodes]

    def word(self, key: str) -> str:
        return _WORDS[key][self.lang == "ja"]

    def ordered(self, old: Content, new: Content) -> list[Content]:
        """Japanese tables put the new text on the left."""
        return [new, old] if self.lang == "ja" else [old, new]

    def title(self, target: Target) -> str:
        return say(text_of(target.library.pack(target.name).header.get("title")), self.lang) or target.name

    def document(self, effects: Effects | None) -> Document:
        changes, editorial = self.comparison.changes, self.comparison.editorial
        packs = [
            [self.word(key), f"{self.title(target)} ({', '.join(filter(None, [target.name, edition_of(target)]))})"]
            for key, target in zip(("old", "new"), self.sides, strict=True)
        ]
        banner = (
            Paragraph(self.word("some").format(len(changes)), "warn") if changes else Paragraph(self.word("none"), "ok")
        )
        blocks: list[Block] = [Table([], packs, "lw"), banner]
        if changes:
            head = [self.word("part"), *self.ordered(self.word("old"), self.word("new"))]
            blocks.append(Table(head, [row for change in changes for row in self.rows(change)], "lww"))
            head = list(map(self.word, ("part", "clauses", "checks", "procedures")))
            blocks += [Heading(1, self.word("downstream")), Table(head, list(map(self.downstream, changes)), "lwwl")]
        if editorial:
            blocks += [Heading(1, self.word("editorial")), Paragraph(", ".join(editorial))]
        if effects and effects.results:
            head = [self.word("case"), *self.ordered(self.word("old"), self.word("new")), self.word("moved")]
            blocks += [Heading(1, self.word("effects")), Table(head, list(map(self.effect, effects.results)), "wllw")]
        return Document(self.title(self.sides[1]), self.lang, blocks, self.word("kind"), f"jobun {__version__}")

    def name(self, change: Change) -> str:
        if change.subject != "clause":
            return f"{self.word(change.subject)} {change.name}"
        compiled = self.sides[change.action != "removed"].compiled
        clause = compiled.clauses.get(f"{compiled.pack.id}:{change.name}")
        return say(clause.number, self.lang) if clause else change.name

    def rows(self, change: Change) -> Iterator[list[Content]]:
        title = say(change.title, self.lang)
        about: Content = [Span(self.name(change), "strong"), f" {title}" * (title != change.name)]
        for row in change.rows:
            label = [Span(say(row.label, self.lang) + GAP, "quiet")] if row.label else []
            old: Content = [*label, *self.line(row.old, 0)] if row.old else [Span(self.word("nothing before"), "quiet")]
            new = [*label, *self.line(row.new, 1)] if row.new else [Span(self.word("nothing after"), "quiet")]
            doubt = [] if row.verdict.decided else [Span(GAP + self.word("undecided"), "warn")]
            yield [about, *self.ordered(old, [*new, *doubt])]
            about = ""
            if parts := changed_parts(row.old, row.new):
                yield ["", *self.ordered(self.marked(parts, 0), self.marked(parts, 1))]

    def marked(self, parts: list[Part], side: int) -> Content:
        line = tuple(piece for pair in parts for piece in (f";{GAP}", pair[side]))[1:]
        return [Span(self.word("changed"), "warn"), GAP, *self.line(line, side)]

    def downstream(self, change: Change) -> list[Content]:
        lists = change.clauses, change.checks, change.procedures
        shown = (", ".join(clause_id(one) if self.sides[1].owns(one) else one for one in names) for names in lists)
        return [[Span(self.name(change), "strong")], *(names or "–" for names in shown)]

    def line(self, line: Line, side: int) -> list[Inline]:
        def choice(name: str, word: str) -> str:
            return say((self.nodes[side][name].symbol.choices or {}).get(word), self.lang) or word

        return [
            layout(piece, self.boxes[side].__getitem__, lang=self.lang, choice=choice)
            if isinstance(piece, Expr)
            else piece
            if isinstance(piece, str)
            else say(piece, self.lang)
            for piece in line
        ]

    def effect(self, effect: Effect) -> list[Content]:
        def result(one: Result, ratio: str) -> Content:
            style = one.verdict if one.verdict in ("ok", "ng") else "warn"
            return [Span(self.word(one.verdict), style), f" {ratio}" * (one.ratio is not None)]

        old, new = ratios_text(effect.old.ratio, effect.new.ratio)
        name: list[Inline] = [
            f"{Place(str(effect.file))} {effect.load} ",
            *[Span(self.word("flips"), "warn")] * effect.flips,
        ]
        moved = [f"{check}: {' → '.join(ratios_text(*pair))}" for check, *pair in effect.moved()]
        remarks = "; ".join([*moved, *filter(None, dict.fromkeys((effect.old.message, effect.new.message)))])
        return [name, *self.ordered(result(effect.old, old), result(effect.new, new)), remarks or "–"]
