"""The formula tree.

| op | args | text |
|---|---|---|
| num, str, bool | | as written; `value` is a number's value |
| pi | | |
| name | | a symbol: as written after parsing, its full name once compiled |
| unit | none, or the number that it multiplies | the unit; once compiled, `value` is the whole in N and mm |
| neg, not | operand | |
| add, sub, mul, div, pow | left, right | |
| cmp | two or more operands | the operators between them, separated by spaces |
| in | operand, choices | `in` or `not in` |
| and, or | two or more conditions | |
| call | arguments | the function |
| item | name, position | |

The compiler turns the calls that read lists or the case into these:

| given | name | |
| index | the list | |
| next, previous | value, fallback, the list | |
| over | value, the lists to run through, outermost first | sum, min, max or which_max |
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "==", "in": "not in", "not in": "in"}
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}

Value = float | str | bool


class Expr(NamedTuple):
    op: str
    args: tuple["Expr", ...] = ()
    text: str = ""
    value: float = 0.0
    span: tuple[int, int] = (0, 0)  # in the written formula, for messages


def name(text: str) -> Expr:
    return Expr("name", text=text)


def number(text: str) -> Expr:
    if text.startswith("-"):
        return Expr("neg", (number(text[1:]),))
    return Expr("num", text=text, value=float(text))


def walk(tree: Expr) -> Iterator[Expr]:
    """Every part of the tree, in reading order."""
    stack = [tree]
    while stack:
        part = stack.pop()
        yield part
        stack.extend(reversed(part.args))


def names_in(*trees: Expr | None) -> list[str]:
    """The symbols named, in reading order, each once."""
    return list(dict.fromkeys(part.text for tree in trees if tree for part in walk(tree) if part.op == "name"))


def rewrite(tree: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """Apply `change` to every part, from the leaves up."""
    if tree.args:
        tree = tree._replace(args=tuple(rewrite(arg, change) for arg in tree.args))
    return change(tree)


def joined(op: str, parts: list[Expr]) -> Expr:
    """`and` or `or` of the parts, without needless nesting."""
    flat = [inner for part in parts for inner in (part.args if part.op == op else (part,))]
    if not flat:
        return Expr("bool", text="true" if op == "and" else "false")
    return flat[0] if len(flat) == 1 else Expr(op, tuple(flat))


def links(comparison: Expr) -> list[Expr]:
    """The two-sided comparisons of a chain."""
    return [Expr("cmp", comparison.args[at : at + 2], sign) for at, sign in enumerate(comparison.text.split())]


def negated(condition: Expr) -> Expr:
    """The opposite condition, with `not` pushed inwards so that it reads well."""
    if condition.op == "not":
        return condition.args[0]
    if condition.op == "bool":
        return Expr("bool", text="false" if condition.text == "true" else "true")
    if condition.op in ("and", "or"):
        return joined("or" if condition.op == "and" else "and", [negated(arg) for arg in condition.args])
    if condition.op == "cmp":
        return joined("or", [link._replace(text=OPPOSITE[link.text]) for link in links(condition)])
    if condition.op == "in":
        return condition._replace(text=OPPOSITE[condition.text])
    return Expr("not", (condition,))
