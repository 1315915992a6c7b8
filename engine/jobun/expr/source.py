"""A tree to formula text, as records hold it, and back."""

import math
from collections.abc import Container

from jobun.expr.parse import parse
from jobun.expr.tree import Expr, rewrite

ATOM = 9
_PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    "cmp": 4,
    "in": 4,
    "add": 5,
    "sub": 5,
    "mul": 6,
    "div": 6,
    "neg": 7,
    "pow": 8,
}
_SIGNS = {"add": " + ", "sub": " - ", "mul": " * ", "div": " / "}


def precedence(tree: Expr) -> int:
    """How tightly the tree's top operator binds. A number with its unit binds as a product."""
    return _PRECEDENCE["mul"] if tree.op == "unit" and tree.args else _PRECEDENCE.get(tree.op, ATOM)


def source(tree: Expr, least: int = 0) -> str:
    """Text that `read_source` turns back into the same tree, bracketed if it binds less tightly than `least`."""
    own = precedence(tree)
    text = _bare(tree, own)
    return f"({text})" if own < least else text


def _bare(tree: Expr, own: int) -> str:
    op, args = tree.op, tree.args
    if op in ("name", "num", "bool"):
        return tree.text
    if op in _SIGNS:
        return source(args[0], own) + _SIGNS[op] + source(args[1], own + 1)
    if op == "pow":
        return f"{source(args[0], own + 1)}**{source(args[1], own)}"
    if op == "neg":
        return "-" + source(args[0], own + 1)
    if op == "not":
        return "not " + source(args[0], own + 2)
    if op in ("and", "or"):
        return f" {op} ".join(source(arg, _PRECEDENCE["not"]) for arg in args)
    if op == "cmp":
        rest = (f" {sign} {source(arg, own + 1)}" for sign, arg in zip(tree.text.split(), args[1:], strict=True))
        return source(args[0], own + 1) + "".join(rest)
    if op == "in":
        return f"{source(args[0], own + 1)} {tree.text} ({', '.join(map(source, args[1:]))})"
    if op == "unit":
        return f"{source(args[0])} * [{tree.text}]" if args else f"[{tree.text}]"
    if op == "str":
        return f"'{tree.text}'" if '"' in tree.text else f'"{tree.text}"'
    if op == "pi":
        return "pi"
    if op == "item":
        return f"{source(args[0])}[{source(args[1])}]"
    written = {"index": (), "over": args[:1], "next": args[:2], "previous": args[:2]}.get(op, args)
    return f"{tree.text or op}({', '.join(map(source, written))})"


def read_source(text: str, symbols: Container[str] = ()) -> Expr:
    """Parse a formula of a record. Units have no `value`, and list functions stay calls."""

    def settle(part: Expr) -> Expr:
        if part.op == "name" and part.text == "pi" and "pi" not in symbols:
            return Expr("pi")
        if part.op == "call" and part.text == "given":
            return Expr("given", part.args)
        if part.op == "mul" and is_literal(part.args[0]) and part.args[1].op == "unit" and not part.args[1].args:
            return part.args[1]._replace(args=part.args[:1])
        return part

    return rewrite(parse(text, longest=math.inf), settle)


def is_literal(tree: Expr) -> bool:
    """Whether the tree is one number, with or without a minus sign."""
    return tree.op == "num" or (tree.op == "neg" and tree.args[0].op == "num")
