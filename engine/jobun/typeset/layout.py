"""A formula to boxes. Every bracket that a reader needs is decided here, once for all formats."""

import re
from collections.abc import Callable
from functools import cache, lru_cache

from jobun.expr.source import ATOM, precedence
from jobun.expr.tree import Expr
from jobun.quantities.units import pretty
from jobun.typeset.boxes import COMMA, EMPTY, MINUS, SPACE, Box, fence, grouped, link, row, scripts, separated

RELATIONS = {"<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉", "~": "≈"}
_WORDS = {
    "en": {"and": "and", "or": "or", "not": "not", "true": "true", "false": "false", "given": "is given"},
    "ja": {"and": "かつ", "or": "または", "not": "否定", "true": "真", "false": "偽", "given": "の入力あり"},
}
_WORDS["en"] |= {"next": "next", "previous": "previous", "else": "or else", "index": "item no."}
_WORDS["ja"] |= {"next": "次の", "previous": "前の", "else": "なければ", "index": "番号"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceiling": "⌈⌉"}
_FUNCTIONS = {"log": "ln", "sign": "sgn", "asin": "arcsin", "acos": "arccos", "atan": "arctan", "which_max": "argmax"}
_SUM, _PRODUCT, _NOT = (precedence(Expr(op)) for op in ("add", "mul", "not"))
_PLUS, _LESS, _DOT, _TIMES = (Box("op", sign) for sign in "+−·×")
_BY, _SLASH, _TEN = Box("sign", "×"), Box("sign", "/"), Box("num", "10")


@lru_cache(maxsize=4096)
def numeral(literal: str) -> Box:
    """A number from its literal: `-2.5e6` is −2.5×10⁶."""
    if literal.startswith("-"):
        return row(MINUS, numeral(literal[1:]))
    mantissa, _, power = literal.lower().partition("e")
    digits = Box("num", ("0" + mantissa if mantissa.startswith(".") else mantissa).rstrip("."))
    return Box("product", "", (digits, _BY, scripts(_TEN, sup=numeral(str(int(power)))))) if power else digits


def unit_text(unit: str) -> str:
    return "°" if unit in ("deg", "degree") else pretty(unit)


@lru_cache(maxsize=1024)
def with_unit(number: Box, unit: str) -> Box:
    if not unit:
        return number
    if number.kind == "row":
        return row(*number.parts[:-1], with_unit(number.parts[-1], unit))
    return Box("product", "", (*(number.parts if number.kind == "product" else (number,)), *_unit(unit)))


@cache
def _unit(unit: str) -> tuple[Box, ...]:
    """With real exponents, since fonts differ in their raised digits."""
    if unit_text(unit) == "°":
        return (Box("word", "°"),)
    parts = [SPACE]
    for word, power in re.findall(r"([^^]+)(?:\^(-?[\d.]+))?", unit.replace("**", "^").removeprefix("1")):
        box = Box("word", word.replace("*", "·"))
        parts.append(scripts(box, sup=numeral(power)) if power else box)
    return tuple(parts)


def layout(
    tree: Expr,
    name: Callable[[str], Box],
    *,
    lang: str = "en",
    choice: Callable[[str, str], str] | None = None,
    numeric: bool = False,
    listed: bool = False,
) -> Box:
    """Lay out a record's formula or a program's tree.

    `name` gives a symbol's box, and `choice` the title of a symbol's word. A `numeric` line multiplies with × only.
    In a `listed` formula the lists are written out, so that a sum is a row of terms.
    """
    return _Layout(name, _WORDS[lang], choice, numeric, listed).box(tree)


class _Layout:
    def __init__(
        self,
        name: Callable[[str], Box],
        words: dict[str, str],
        choice: Callable[[str, str], str] | None,
        numeric: bool,
        listed: bool,
    ) -> None:
        self.name = name
        self.words = words
        self.choice = choice
        self.numeric = numeric
        self.listed = listed
        self.raised = False  # inside an exponent, where a stacked fraction would be too small to read
        self.stacked = False  # inside a fraction, where one of two plain terms is set with a slash

    def box(self, tree: Expr) -> Box:
        op, args = tree.op, tree.args
        if op == "name":
            return self.name(tree.text)
        if op == "num":
            return numeral(tree.text)
        if op == "mul":
            left, right = self.operand(args[0], _PRODUCT), self.later(args[1], _PRODUCT + (not self.stacks(args[1])))
            if args[0].op == "div" and not self.stacks(args[0]):
                left = fence(left)
            return row(left, _TIMES if self.numeric or _first(right).kind == "num" else _DOT, right)
        if op in ("add", "sub"):
            return row(self.operand(args[0], _SUM), _PLUS if op == "add" else _LESS, self.later(args[1], _SUM + 1))
        if op == "div":
            if not self.stacks(tree):
                return row(grouped(self.box(args[0])), _SLASH, grouped(self.box(args[1])))
            outer, self.stacked = self.stacked, True
            fraction = Box("frac", "", (self.box(args[0]), self.box(args[1])))
            self.stacked = outer
            return fraction
        if op == "pow":
            return self.power(*args)
        if op == "neg":
            return row(MINUS, self.later(args[0], _PRODUCT))
        if op == "pi":
            return Box("var", "π")
        if op == "unit":
            return with_unit(self.box(args[0]) if args else Box("num", "1"), tree.text)
        if op == "item":
            return Box("call", "", (self.box(args[0]), fence(self.box(args[1]), "[]")))
        if op in ("call", "over", "next", "previous", "index"):
            return self.call(tree.text or op, args[:1] if op == "over" else args)
        return self.condition(tree)

    def stacks(self, tree: Expr) -> bool:
        """Whether the tree needs no brackets after a multiplication sign, although it binds as a product."""
        if tree.op != "div":
            return tree.op == "unit"
        return not self.raised and not (self.stacked and not tree.args[0].args and not tree.args[1].args)

    def operand(self, tree: Expr, least: int) -> Box:
        box = self.box(tree)
        own = _SUM if tree.text == "sum" and tree.op in ("call", "over") and box.kind == "row" else precedence(tree)
        return fence(box) if own < least else box

    def later(self, tree: Expr, least: int) -> Box:
        """An operand after a sign, where a minus of its own needs brackets."""
        box = self.operand(tree, least)
        return fence(box) if box.kind == "row" and box.parts[0] is MINUS else box

    def power(self, base: Expr, exponent: Expr) -> Box:
        box = self.box(base)
        outer, self.raised = self.raised, True
        raised = self.box(exponent)
        self.raised = outer
        inner = box.parts[0] if box.kind == "link" else box
        has_room = inner.kind == "scripts" and inner.parts[2] is EMPTY
        if has_room and (box is inner or raised.kind == "num"):
            merged = Box("scripts", "", (*inner.parts[:2], raised, *inner.parts[3:]))
            return merged if box is inner else link(box.text, merged)
        whole = has_room or (precedence(base) == ATOM and inner.kind in ("var", "word", "num", "accent", "fence"))
        return scripts(box if whole else fence(box), sup=raised)

    def call(self, function: str, args: tuple[Expr, ...]) -> Box:
        if function == "index":
            return Box("text", self.words[function])
        if function in ("next", "previous"):
            which, otherwise = Box("word", self.words[function]), Box("word", self.words["else"])
            return fence(row(which, SPACE, self.box(args[0]), COMMA, otherwise, SPACE, self.box(args[1])))
        if function == "sum" and (self.listed or len(args) > 1):
            return separated([self.operand(args[0], _SUM), *(self.later(arg, _SUM + 1) for arg in args[1:])], _PLUS)
        inner = separated([self.box(arg) for arg in args], COMMA)
        if function in ("sqrt", "cbrt"):
            return Box("root", "3" if function == "cbrt" else "", (inner,))
        if function in _FENCES:
            return fence(inner, _FENCES[function])
        head = Box("word", "Σ" if function == "sum" else _FUNCTIONS.get(function, function))
        if function == "log10":
            head = scripts(Box("word", "log"), _TEN)
        return Box("call", "", (head, fence(inner)))

    def condition(self, tree: Expr) -> Box:
        op, args = tree.op, tree.args
        if op in ("str", "bool"):
            return Box("text", tree.text if op == "str" else self.words[tree.text])
        if op == "given":
            return row(self.box(args[0]), SPACE, Box("text", self.words[op]))
        if op == "not":
            return row(Box("text", self.words[op]), SPACE, self.operand(args[0], ATOM))
        if op in ("and", "or"):
            return separated([self.operand(arg, _NOT) for arg in args], Box("rel", self.words[op]))
        subject = next((arg.text for arg in args if arg.op == "name"), "")
        sides = [
            Box("text", self.choice(subject, arg.text))
            if arg.op == "str" and self.choice and subject
            else self.operand(arg, _SUM)
            for arg in args
        ]
        if op == "in":
            return row(sides[0], Box("rel", RELATIONS[tree.text]), fence(separated(sides[1:], COMMA), "{}"))
        signs = [Box("rel", RELATIONS[sign]) for sign in tree.text.split()]
        return row(sides[0], *(box for pair in zip(signs, sides[1:], strict=True) for box in pair))


def _first(box: Box) -> Box:
    while box.kind in ("row", "product", "scripts") and box.parts:
        box = box.parts[0]
    return box
