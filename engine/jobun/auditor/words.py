"""The wording of `explain` and `audit`, in English and Japanese."""

_WORDS = {
    "load": ("Load: {}", "荷重ケース：{}"),
    "other loads": ("Load: {} (choose {} with --load)", "荷重ケース：{}（--load で {} を選べる）"),
    "given": ("input", "入力値"),
    "default": ("default", "既定値"),
    "override": ("given in place of a clause", "条文に代えて与えた値"),
    "designation": ("from the designation", "呼称から定まる値"),
    "output": ("from the analysis", "解析結果"),
    "case": ("case {}", "場合{}"),
    "row": ("row {}", "第{}行"),
    "corrected": ("corrected", "訂正"),
    "supplement": ("supplement", "補足"),
    "amended": ("amended by {}", "{} による改定"),
    "ratio": ("ratio {}", "検定比 {}"),
    "ok": ("OK", "OK"),
    "ng": ("NG", "NG"),
    "no-check": ("no check", "検定なし"),
    "not-applicable": ("not applicable", "該当なし"),
    "out-of-scope": ("out of scope", "適用範囲外"),
    "above": ("(see above)", "（前出）"),
    "below": ("(see below)", "（後出）"),
    "loop": ("(the search comes back to this)", "（収束計算でここに戻る）"),
    "cut": ("… {} more", "…ほか {} 件"),
    "shortened": (
        "Shown to depth {0}, without {1} of {2} values. Explain a value further down, or set --depth.",
        "深さ {0} まで表示し、{2} 個の値のうち {1} 個を省いた。下位の値を指定するか、--depth を与えること。",
    ),
    "stopped": ("{} has no value, because it needs {}:", "{} は {} が求まらないため算定できない。"),
    "unneeded": ("Nothing depends on it.", "この値を用いる計算はない。"),
    "influence": (
        "Effect of each input on {} (per cent for per cent):",
        "各入力値が {} に及ぼす影響（1 % あたりの変化率 %）：",
    ),
    "kink": ("{} if it rises, {} if it falls", "増加時 {}、減少時 {}"),
    "jump": ("another case applies", "場合分けが変わる"),
    "no effect": ("No effect: {}", "影響なし：{}"),
    "held": ("Table values are held as they are.", "表から引いた値は固定している。"),
    "unranked": ("Not ranked, to save time: {}", "計算時間のため省いた入力値：{}"),
    "boundaries": ("Within {} % of a boundary:", "境界まで {} % 以内の条件："),
    "no boundary": (
        "No case, row or limit of validity is within {} % of its boundary.",
        "場合分け、表の行、適用範囲のいずれも境界まで {} % 以上ある。",
    ),
    "on boundary": ("on it", "境界上"),
    "graph": ("What {} rests on", "{} の根拠"),
    "graph of dependents": ("What depends on {}", "{} を用いる計算"),
    "audit": ("Audit of a calculation", "計算照合書"),
    "figure": ("Figure", "項目"),
    "symbol": ("Symbol", "記号"),
    "claimed": ("Claimed", "記載値"),
    "computed": ("jobun", "再計算値"),
    "difference": ("Diff.", "差"),
    "standing": ("Finding", "照合結果"),
    "figures": ("Figures compared", "記載値の照合"),
    "errors": ("First errors", "誤りの起点"),
    "all loads": ("All loads", "各荷重ケース共通"),
    "agrees": ("agrees", "一致"),
    "carried": ("agrees, with the rounding of earlier figures", "一致（先行する記載値の丸めによる差）"),
    "unlisted": ("agrees, if values not listed were rounded", "一致（記載のない中間値の丸めによる差）"),
    "coarse": ("too few digits to show an error under {} %", "桁数が少なく、{} % 未満の誤りは判別できない"),
    "first-error": ("FIRST ERROR", "誤りの起点"),
    "inherited": ("inherited from {}", "{} の誤りの波及"),
    "unsafe": ("passes as claimed, but the check fails", "記載値では満足するが、再計算では満足しない"),
    "stated": ("{0} is claimed as {1}, but is {2}.", "{0} の記載値は {1} だが、再計算では {2} となる。"),
    "would follow": ("From the claimed figures before it, it would be {}.", "先行する記載値を用いると {} となる。"),
    "causes": ("It would be explained by:", "考えられる原因："),
    "passed on": ("Passed on to {}.", "{} に波及している。"),
    "also explains": (" This explains {} too.", "{} もこれで説明できる。"),
    "conflicts": (" But that is at odds with the claimed {}.", "ただし {} の記載値とは整合しない。"),
    "power of ten": (
        "a factor of {}: a slip of the decimal point or of a unit.",
        "{} 倍の違い（小数点または単位の誤り）。",
    ),
    "gravity": ("a factor of 9.81: N and kgf mixed up.", "9.81 倍の違い（N と kgf の取り違え）。"),
    "sign": ("the opposite sign.", "符号の誤り。"),
    "truncated": ("rounding {} instead of to the nearest digit.", "四捨五入でなく{}による丸め。"),
    "up": ("up", "切り上げ"),
    "down": ("down", "切り捨て"),
    "rough": (
        "earlier values rounded to fewer digits than this figure has.",
        "この記載値より少ない桁数に丸めた中間値の使用。",
    ),
    "branch": (
        "{0} of {1} (for {2}) taken for {3}, in place of {4}.",
        "{3} の算定で {1} の{4}でなく{0}（{2}）を適用。",
    ),
    "otherwise": ("the remaining cases", "その他の場合"),
    "limit": ("{0} taken for {1}, without the {2}.", "{1} の算定で {2} を考慮せず {0} を採用。"),
    "choice": ("{0} taken as {1}, not {2}.", "{0} を {2} でなく {1} として計算。"),
    "value": ("{0} taken as {1}, not {2}.", "{0} を {2} でなく {1}として計算。"),
    "values": ("{0} all multiplied by {1}: {2}.", "{0} をいずれも {1} 倍して計算（{2}）。"),
    "range": ("{0} ({1} to {2})", "{0}（{1}〜{2}）"),
    "mistaken for": (" That is the value of {}.", "これは {} の値である。"),
    "tenfold": (" That is {} times as much: a slip of a unit?", "{} 倍にあたり、単位の誤りが疑われる。"),
    "inapplicable": ("a check that does not apply here, as {}.", "この場合には適用されない検定（{}）。"),
    "tally": (
        "Figures: {0}. Agreeing: {1}. First errors: {2}. Inherited: {3}.",
        "記載値 {0} 件のうち、一致 {1} 件、誤りの起点 {2} 件、波及 {3} 件。",
    ),
    "tally out-of-scope": (" Out of scope: {}.", "適用範囲外 {} 件。"),
    "tally unsafe": (" Claimed to pass, but failing: {}.", "記載値では満足するが実際には満足しない検定 {} 件。"),
    "own verdict": ("jobun's own verdict on the case: {}.", "再計算による判定：{}。"),
    "load verdict": ("The verdict on this load is {}.", "この荷重ケースの判定：{}。"),
    "case verdict": ("The verdict on the case is {}.", "全体の判定：{}。"),
    "unmet": ("{0}: {1} {2}: {3}", "{0}：{1} {2}：{3}"),
    "overrides": (
        "Given in place of a clause, and so not checked: {}.",
        "条文に代えて与えた値（照合していない）：{}。",
    ),
    "unused": ("Given but not used: {}.", "入力されたが計算に用いていない値：{}。"),
    "()": (" ({})", "（{}）"),
    "method": (
        "A figure agrees if it is the computed value to the digits written, or follows from earlier figures as they "
        "were rounded. An inherited figure follows from an earlier wrong one. Causes are suggestions, not findings.",
        "記載の桁数で再計算値と合うもの、または先行する値の丸めで説明できるものを「一致」とする。「波及」は先行する誤った"
        "記載値から正しく計算されたものである。原因は推定であり、確定したものではない。",
    ),
    ",": (", ", "、"),
    ";": ("; ", "；"),
    " ": (" ", ""),
}


class Wording:
    def __init__(self, lang: str) -> None:
        self.lang = lang

    def __call__(self, key: str, *values: object) -> str:
        return _WORDS[key][self.lang == "ja"].format(*values)

    def listed(self, names: list[str], most: int = 12) -> str:
        rest = " " + self("cut", len(names) - most) if len(names) > most else ""
        return self(",").join(names[:most]) + rest
