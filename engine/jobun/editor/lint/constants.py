"""Parts of formulas that read no symbol and have no value, such as 1 / 0."""

from collections.abc import Iterator

from jobun.editor.lint.findings import Finding
from jobun.editor.wording import called
from jobun.expr.calculate import calculate
from jobun.expr.functions import finite
from jobun.expr.source import source
from jobun.expr.tree import Expr, walk
from jobun.program import Node

_ARITHMETIC = {"num", "unit", "pi", "add", "sub", "mul", "div", "neg", "pow", "call"}


def without_value(node: Node) -> Iterator[Finding]:
    for branch in node.branches:
        for part in (part for tree in branch.trees() for part in _failing(tree)):
            message = f"{called(branch)}: {source(part)} is too large or has no real value. Correct it."
            yield Finding("constant", branch.place, message, branch.clause)


def _failing(tree: Expr) -> list[Expr]:
    """The smallest such parts."""
    inner = [part for arg in tree.args for part in _failing(arg)]
    if inner or not tree.args or any(part.op not in _ARITHMETIC for part in walk(tree)):
        return inner
    try:
        finite(float(calculate(tree, lambda part: part.value)))
    except (ArithmeticError, ValueError):
        return [tree]
    return []
