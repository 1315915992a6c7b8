"""A sheet's own wording, in English and Japanese."""

import re

from jobun.base.text import Text, say

_WORDS = {
    "sheet": ("Calculation sheet", "構造計算書"),
    "project": ("Project", "工事名称"),
    "member": ("Member", "部材"),
    "author": ("Prepared by", "作成者"),
    "checker": ("Checked by", "照査者"),
    "date": ("Date", "作成日"),
    "procedure": ("Procedure", "検討内容"),
    "basis": ("Basis", "準拠規定"),
    "year edition": ("{} edition", "{}年版"),
    "amendments": ("Amendments", "適用した改定"),
    "edition": ("edition {}", "第{}版"),
    "summary": ("Summary", "検討結果の概要"),
    "verdict": ("Verdict", "判定"),
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "out-of-scope": ("Out of scope", "適用範囲外"),
    "no-check": ("No check made", "検定なし"),
    "banner out-of-scope": (
        "The clauses do not cover this case, so it is not shown to be safe.",
        "規定の適用範囲を外れるため、安全性は確認できていない。",
    ),
    "banner no-check": ("Values only. Nothing is shown to be safe.", "諸値の算定のみで、安全性は確認していない。"),
    "greatest": ("Greatest ratio {}: ", "最大検定比 {}："),
    "check": ("Check", "検定項目"),
    "clause": ("Clause", "規定"),
    "ratio": ("Ratio", "検定比"),
    "load": ("Load", "荷重ケース"),
    "governing": ("Governing check", "決定要因"),
    "governs": ("▶ marks the governing check.", "▶ は決定要因となる検定を示す。"),
    "n/a": ("n/a", "該当なし"),
    "not-applicable": ("Not applicable", "該当なし"),
    "not applied": ("Checks that do not apply", "該当しない検定"),
    "left out": (
        "Checks that apply to no load ({}) are listed after the calculation.",
        "どの荷重ケースにも該当しない検定（{} 件）は計算の末尾に示す。",
    ),
    "outside": ("The case lies outside the range of validity.", "適用範囲を外れている。"),
    "unused inputs": ("Given but not used: ", "入力されたが計算に用いていない値："),
    "overridden": ("Given in place of a clause: ", "規定による算定に代えて指定した値："),
    "notes": ("Conditions of the method", "計算の前提"),
    "not checked": ("Not checked here", "本計算書で検討していない事項"),
    "inputs": ("Inputs", "設計条件"),
    "given": ("given", "入力値"),
    "default": ("default", "既定値"),
    "override": ("overrides a clause", "規定に代えて指定"),
    "designation": ("designation", "断面呼称による"),
    "unused": ("not used", "未使用"),
    "origins": ("* default  † overrides a clause  ‡ not used", "* 既定値　† 規定に代えて指定　‡ 未使用"),
    "calculation": ("Calculation", "計算"),
    "common": ("Common to all loads", "全荷重ケースに共通の計算"),
    "load heading": ("Load: {}", "荷重ケース：{}"),
    "other": ("Other values", "その他の諸値"),
    "see appendix": ("Derived in the appendix.", "算定過程は付録に示す。"),
    "appendix": ("Appendix: derivations", "付録　諸値の算定過程"),
    "item": ("No.", "番号"),
    "item below": ("No. {} below", "下表の番号 {}"),
    "numbered by": ("Numbered by ({})", "番号の並び：({})"),
    "count": ("{}: how many", "{}の数"),
    "for": ("Condition: ", "条件："),
    "valid": ("Range of validity: ", "適用範囲："),
    "row": ("Row {}: ", "第{}行："),
    "any": ("any", "問わない"),
    "yes": ("yes", "該当する"),
    "no": ("no", "該当しない"),
    "is given": (" is given", " の入力あり"),
    "is not given": (" is not given", " の入力なし"),
    ":": (": ", "："),
    "=": (" = ", "＝"),
    "boundary": (" (on the boundary)", "（境界上）"),
    ";": ("; ", "、"),
    ",": (", ", "、"),
    "()": (" ({})", "（{}）"),
    "equation": ("Eq. ({})", "式({})"),
    "solve": ("Solved for ", "未知数 "),
    "between": (" in ", " を区間 "),
    "iterations": (", in {} iterations", " で求解（反復 {} 回）"),
    "balance": ("At this root, ", "この解に対して、"),
    "left side": ("left side: ", "左辺："),
    "right side": ("right side: ", "右辺："),
    "residual": ("residual ", "残差 "),
    "jump": ("the root lies on a jump, so its lower side is taken", "解が不連続点にあるため小さい側の値を採る"),
    "analysis": ("Numerical analysis: {}", "数値解析：{}"),
    "analysis inputs": ("Inputs of the analysis", "解析の入力"),
    "analysis outputs": ("Results of the analysis", "解析結果"),
    "too fine": (
        "No printed digits reproduce this result. The JSON record holds the unrounded values.",
        "表示できる桁数ではこの結果を再現できない。丸める前の値は JSON の記録にある。",
    ),
    "amended": ("amended", "改定あり"),
    "amended by": ("Amended by {}.", "{} により改定されている。"),
    "marks": ("Corrections, supplements and notes", "訂正・補足・注記"),
    "no marks": ("No correction or supplement is used.", "訂正および補足は用いていない。"),
    "mark legend": (
        "A correction departs from a misprint in the source. A supplement is not in the source.",
        "「訂正」は原典の誤植を改めたもの、「補足」は原典にない事項を補ったものである。",
    ),
    "corrected": ("Correction {}", "訂正{}"),
    "supplement": ("Supplement {}", "補足{}"),
    "note": ("Note {}", "注{}"),
    "printed": ("Printed: ", "原典の記載："),
    "sources": ("Sources", "出典"),
    "hash": ("hash {}", "ハッシュ {}"),
    "caution": (
        "This sheet does not replace an engineer's check.",
        "本計算書は設計者による確認に代わるものではない。",
    ),
}
_BARE_NUMBER = re.compile(r"(?:[A-Z]\.?)?[0-9]+(?:[.-]?(?:[0-9]+|[a-z](?![a-z])))*")


class Words:
    def __init__(self, lang: str) -> None:
        self.lang = lang
        self._at = 1 if lang == "ja" else 0

    def __call__(self, key: str, *values: object) -> str:
        return _WORDS[key][self._at].format(*values)

    def say(self, text: Text | None) -> str:
        return say(text, self.lang)

    def edition(self, edition: str) -> str:
        return self("year edition" if len(edition) == 4 and edition.isdecimal() else "edition", edition)

    def number(self, number: Text | None) -> str:
        """A clause's printed number. A bare one is an equation's."""
        text = self.say(number)
        return self("equation", text) if _BARE_NUMBER.fullmatch(text) else text
