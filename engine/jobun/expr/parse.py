"""Sympy syntax to a tree. Nothing here evaluates text."""

import math
import re
from typing import NamedTuple

from jobun.base import limits
from jobun.expr.tree import Expr

_NAME = r"[^\W\d]\w*(?:\.\w+)*"
_TOKEN = re.compile(
    rf"""\s*(?:(?P<num>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|(?P<name>{_NAME})"""
    r"""|(?P<str>"[^"]*"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^<>()\[\],&|~])|(?P<bad>\S))"""
)
_WORDS = {"and": "&", "or": "|", "not": "~", "in": "in"}
_ALIASES = {"Abs": "abs", "Min": "min", "Max": "max", "ln": "log", "ceil": "ceiling"}
_RELATIONS = {"Eq": "==", "Ne": "!=", "Lt": "<", "Le": "<=", "Gt": ">", "Ge": ">="}
_COMPARISONS = frozenset(_RELATIONS.values())
_HINTS = {"=": " Write == to compare.", "×": " Write * to multiply.", "≤": " Write <=.", "≥": " Write >=."}
KEYWORDS = frozenset((*_WORDS, "true", "false", "True", "False", "otherwise"))


class FormulaError(Exception):
    def __init__(self, message: str, span: tuple[int, int] = (0, 0), kind: str = "syntax") -> None:
        super().__init__(message)
        self.message = message
        self.span = span
        self.kind = kind


class _Token(NamedTuple):
    kind: str
    text: str
    start: int
    end: int


def parse(text: str, *, longest: float = limits.FORMULA_LENGTH) -> Expr:
    """Parse a formula. Every name but `true` and `false` stays a `name`, `pi` too."""
    if len(text) > longest:
        raise FormulaError(f"the formula is longer than the limit of {longest} characters. Split it into clauses.")
    parser = _Parser(text)
    tree = parser.condition()
    if parser.token.kind != "end":
        raise parser.unexpected("an operator, such as *,")
    level, depth = [tree], 0
    while level:
        level, depth = [arg for part in level for arg in part.args], depth + 1
    if depth > limits.FORMULA_DEPTH:
        raise _too_deep()
    return tree


def _too_deep() -> FormulaError:
    return FormulaError(f"the formula nests deeper than the limit of {limits.FORMULA_DEPTH}. Split it into clauses.")


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.depth = 0
        self.last = 0
        self.token = self._read(0)

    def _read(self, at: int) -> _Token:
        found = _TOKEN.match(self.text, at)
        if not found:
            return _Token("end", "", len(self.text), len(self.text) + 1)
        kind = found.lastgroup or "bad"
        word = found.group(kind)
        if kind == "name" and word in _WORDS:
            return _Token("sign", _WORDS[word], *found.span(kind))
        return _Token(kind, word, *found.span(kind))

    def _take(self) -> _Token:
        token = self.token
        self.last = token.end
        self.token = self._read(token.end)
        return token

    def _at(self, *signs: str) -> bool:
        return self.token.kind == "sign" and self.token.text in signs

    def _expect(self, sign: str) -> None:
        if not self._at(sign):
            raise self.unexpected(sign)
        self._take()

    def unexpected(self, wanted: str) -> FormulaError:
        token = self.token
        found = "the formula ends" if token.kind == "end" else f"{self.text[token.start : token.end]} stands"
        return FormulaError(f"{found} where {wanted} is needed.{_HINTS.get(token.text, '')}", token[2:])

    def _made(self, start: int, op: str, args: list[Expr], text: str = "") -> Expr:
        return Expr(op, tuple(args), text, span=(start, self.last))

    def condition(self, sign: str = "|") -> Expr:
        start = self.token.start
        parts = []
        while True:
            parts.append(self.condition("&") if sign == "|" else self._negation())
            if not self._at(sign):
                return parts[0] if len(parts) == 1 else self._made(start, "or" if sign == "|" else "and", parts)
            self._take()

    def _negation(self) -> Expr:
        starts = []
        while self._at("~"):
            starts.append(self._take().start)
        tree = self._comparison()
        for start in reversed(starts):
            tree = self._made(start, "not", [tree])
        return tree

    def _comparison(self) -> Expr:
        start = self.token.start
        parts, signs = [self._sum()], []
        if self._at("in", "~"):
            negative = self._take().text == "~"
            if negative:
                self._expect("in")
            closing = "]" if self._at("[") else ")"
            self._expect("[" if closing == "]" else "(")
            return self._made(start, "in", [*parts, *self._arguments(closing)], "not in" if negative else "in")
        while self._at(*_COMPARISONS):
            signs.append(self._take().text)
            parts.append(self._sum())
        return self._made(start, "cmp", parts, " ".join(signs)) if signs else parts[0]

    def _sum(self) -> Expr:
        start = self.token.start
        tree = self._product()
        while self._at("+", "-"):
            op = "add" if self._take().text == "+" else "sub"
            tree = self._made(start, op, [tree, self._product()])
        return tree

    def _product(self) -> Expr:
        start = self.token.start
        tree = self._signed()
        while self._at("*", "/"):
            op = "mul" if self._take().text == "*" else "div"
            tree = self._made(start, op, [tree, self._signed()])
        return tree

    def _signed(self) -> Expr:
        # Half the tree's limit, because one level here takes about ten Python frames.
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH // 2:
            raise _too_deep()
        start = self.token.start
        if self._at("-", "+"):
            negative = self._take().text == "-"
            tree = self._signed()
            tree = self._made(start, "neg", [tree]) if negative else tree
        else:
            tree = self._atom()
            if self._at("**", "^"):
                self._take()
                tree = self._made(start, "pow", [tree, self._signed()])
        self.depth -= 1
        return tree

    def _arguments(self, closing: str) -> list[Expr]:
        found = []
        while not self._at(closing):
            found.append(self.condition())
            if not self._at(","):
                break
            self._take()
        self._expect(closing)
        return found

    def _atom(self) -> Expr:
        token = self.token
        if token.kind == "name":
            return self._named(self._take())
        if token.kind == "num":
            if math.isinf(float(self._take().text)):
                raise FormulaError("the number is too large.", token[2:])
            return Expr("num", (), token.text, float(token.text), token[2:])
        if token.kind == "str":
            return self._made(token.start, "str", [], self._take().text[1:-1])
        if self._at("[") and (closing := self.text.find("]", token.end)) > 0:
            self.token = _Token("sign", "]", closing, closing + 1)
            self._take()
            return self._made(token.start, "unit", [], self.text[token.end : closing].strip())
        if not self._at("("):
            raise self.unexpected("a number or a name")
        self._take()
        tree = self.condition()
        if self._at(","):
            raise FormulaError("a formula holds no pairs. For Piecewise, write cases.", (token.start, self.token.end))
        self._expect(")")
        return tree

    def _named(self, token: _Token) -> Expr:
        if token.text in ("true", "false", "True", "False"):
            return self._made(token.start, "bool", [], token.text.lower())
        symbol = self._made(token.start, "name", [], token.text)
        if self._at("["):
            self._take()
            position = self._sum()
            self._expect("]")
            return self._made(token.start, "item", [symbol, position])
        if not self._at("("):
            return symbol
        self._take()
        args = self._arguments(")")
        if token.text in ("And", "Or") and len(args) > 1:
            return self._made(token.start, token.text.lower(), args)
        if token.text == "Not" and len(args) == 1:
            return self._made(token.start, "not", args)
        if token.text in _RELATIONS and len(args) == 2:
            return self._made(token.start, "cmp", args, _RELATIONS[token.text])
        if token.text == "Rational" and len(args) == 2:
            return self._made(token.start, "div", args)
        return self._made(token.start, "call", args, _ALIASES.get(token.text, token.text))
