"""What a branch, a symbol or a procedure lays down, as lines that can be printed or typeset."""

from collections.abc import Hashable

from jobun.base.text import Text
from jobun.editor.logic.space import equal
from jobun.editor.wording import quantity
from jobun.expr.tree import Expr, joined, name
from jobun.program import Branch, Node
from jobun.values import BOUND_WORDS

Line = tuple[str | Text | Expr, ...]  # empty where there is nothing
Facts = dict[str, tuple[Hashable, Line]]  # by what they are about: the meaning, and how it reads

_WORDS = {
    "case": ("case {0}", "場合 {0}"),
    "row": ("row {0}", "{0} 行目"),
    "where": (", where ", "　条件："),
    "valid": (", valid for ", "　適用範囲："),
    "root": (", solved between ", "　探索区間："),
    "and": (" and ", " ～ "),
    "on jump": (", on a jump the lesser ", "　不連続点で小さい方をとる値："),
    "signed": (", which may be negative", "（左辺は負でもよい）"),
    "out of scope": ("out of scope", "適用範囲外"),
    "applies": ("applies", "適用条件"),
    "always": ("always", "常に適用"),
    "symbol": ("symbol", "記号"),
    "kind": ("kind", "種類"),
    "default": ("default", "既定値"),
    "range": ("range", "定義域"),
    "choices": ("choices", "選択肢"),
    "designations": ("designations", "呼称"),
    "catalogue": ("catalogue", "標準寸法"),
    "mass": ("ranked by", "選定の基準"),
    "first": ("first symbol", "先頭の記号"),
    "clauses": ("checks and results", "照査と結果"),
    "requirements": ("requirements", "入力の条件"),
    "sets": ("fixed choices", "固定する選択肢"),
    "also": ("also reported", "併記する値"),
    "inputs": ("may be given", "入力できる値"),
}
_BOUNDS_JA = {">": "超", ">=": "以上", "<": "未満", "<=": "以下"}


def word(key: str, *details: object) -> Text:
    return {lang: text.format(*details) for lang, text in zip(("en", "ja"), _WORDS[key], strict=True)}


def part_label(branch: Branch) -> Text:
    return word("row" if branch.kind == "row" else "case", branch.position) if branch.position else {}


def of_branch(node: Node, branch: Branch, with_validity: bool) -> Line:
    terms, detail, own = branch.terms, branch.detail or {}, name(node.name)
    line: Line
    if branch.kind in ("formula", "row"):
        line = (equal(own, terms[0]),)
    elif branch.kind == "solve":
        line = (own, ": ", terms[0], word("root"), terms[1], word("and"), terms[2])
        line += (word("on jump"), terms[3]) if terms[3:] else ()
    elif branch.kind == "out-of-scope":
        line = (word("out of scope"),)
    elif branch.kind == "output":
        line = (own, f" = {detail['port']} ({terms[0].text.partition('@')[2]})")
    elif branch.kind == "analysis":
        bodies = (term.args[0] if term.op == "over" and not term.text else term for term in terms)
        inputs = zip(detail["inputs"], bodies, strict=True)
        line = (detail["analysis"], *(piece for key, term in inputs for piece in (f", {key}: ", term)))
    else:
        line = (terms[0], *([word("signed")] if detail.get("signed") else []))
    line += (word("where"), branch.when) if branch.when and branch.when.op != "bool" else ()
    limits = [limit.that for limit in branch.valid if with_validity]
    return line + ((word("valid"), joined("and", limits)) if limits else ())


def in_one_row(line: Line, other: Line) -> Line | None:
    """Two values of a table's row as one line; None if their conditions differ."""
    end = next((at for at, piece in enumerate(line) if isinstance(piece, dict)), len(line))
    if not line or not other:
        return () if line == other else None
    return (*line[:end], ", ", *other) if line[end:] == other[1:] else None


def of_symbol(node: Node) -> Facts:
    """Its declared unit counts only by its dimension, since every value is converted."""
    symbol = node.symbol
    kind = " ".join(filter(None, [symbol.kind, symbol.item_of, symbol.unit.text and f"[{symbol.unit.text}]"]))
    bounds: Text = {
        "en": ", ".join(f"{BOUND_WORDS[sign]} {text}" for sign, _, text in symbol.bounds),
        "ja": "、".join(f"{text} {_BOUNDS_JA[sign]}" for sign, _, text in symbol.bounds),
    }
    forms = {
        (prefix, form.numbers, form.required, form.unit.factor, frozenset(form.sets)): " ".join(
            [prefix + form.pattern.removeprefix(form.prefixes[0]), form.unit.text]
            + [f"{other}={quantity(value, symbol)}" for other, value in form.sets]
        )
        for form in symbol.forms
        for prefix in form.prefixes
    }
    facts: Facts = {"kind": ((symbol.kind, symbol.item_of, symbol.unit.dimension), (kind,))}
    if symbol.default is not None:
        facts["default"] = symbol.default, (symbol.default_text,)
    if symbol.bounds:
        facts["range"] = frozenset(bound[:2] for bound in symbol.bounds), (bounds,)
    if forms:
        facts["designations"] = frozenset(forms), ("; ".join(forms.values()),)
    others = {
        "choices": symbol.choices or (),
        "catalogue": symbol.catalogue,
        "mass": [symbol.mass],
        "first": [symbol.first],
    }
    return facts | {key: listing(list(words)) for key, words in others.items() if any(words)}


def listing(words: list[str]) -> tuple[Hashable, Line]:
    return frozenset(words), (", ".join(words),) if words else ()
