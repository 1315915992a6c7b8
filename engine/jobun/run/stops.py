"""Why a value cannot be had."""

from jobun.base.text import Text
from jobun.expr.tree import Expr
from jobun.program import Branch, Index


class Stop(Exception):
    pass


class Missing(Stop):
    def __init__(self, inputs: dict[str, tuple[str, ...]]) -> None:
        self.inputs = inputs  # each with the values that together could be given in its place, if any


class OutOfScope(Stop):
    def __init__(self, name: str, index: Index, branch: Branch, reason: Text, failed: Expr | None = None) -> None:
        self.name = name
        self.index = index
        self.branch = branch
        self.reason = reason
        self.failed = failed  # the condition that was false


def merged(one: Stop | None, other: Stop) -> Stop:
    """What to report of two stops: all missing inputs, or else the first."""
    if isinstance(one, Missing) and isinstance(other, Missing):
        inputs = one.inputs | other.inputs
        for key in one.inputs.keys() & other.inputs.keys():
            both = one.inputs[key], other.inputs[key]
            inputs[key] = tuple(dict.fromkeys(both[0] + both[1])) if all(both) else ()
        return Missing(inputs)
    return other if one is None or isinstance(other, Missing) else one


_REASONS = {
    "validity": ("Outside the clause's range of validity.", "条文の適用範囲外である。"),
    "no-case": ("None of the clause's cases applies.", "該当する場合分けがない。"),
    "no-row": ("No row of the table applies.", "表に該当する行がない。"),
    "no-value": (
        "The formula has no finite value here (a division by zero, a root of a negative number or an overflow).",
        "式の値が定まらない（ゼロ除算、負数の平方根またはオーバーフロー）。",
    ),
    "range": ("The computed value is outside the symbol's range: {0}.", "計算値が記号の定義域（{0}）の外にある。"),
    "unsound": (
        "A strength is not positive or a demand is negative, so the ratio has no meaning.",
        "耐力が正でないか作用が負であるため、検定比を評価できない。",
    ),
    "no-bracket": (
        "The equation does not change sign between the bounds, so no root was found.",
        "探索区間の両端で残差の符号が変わらず、解が求まらない。",
    ),
    "no-root": ("The search did not converge to a root.", "収束計算が解に収束しない。"),
    "trial": ("During the search, clause {0}: {1}", "収束計算の途中、条文 {0}：{1}"),
    "analysis": ("The analysis has no solution: {0}", "解析の解が求まらない：{0}"),
}


def reason(key: str, *details: str | Text) -> Text:
    return {
        lang: words.format(*(part if isinstance(part, str) else part.get(lang, part.get("en", "")) for part in details))
        for lang, words in zip(("en", "ja"), _REASONS[key], strict=True)
    }
