"""Plain evaluation of a formula without lists, as a pocket calculator would."""

import math
from collections.abc import Callable
from typing import Any

from jobun.expr.functions import COMPARISONS, FUNCTIONS, OPERATORS
from jobun.expr.tree import Expr


def calculate(tree: Expr, leaf: Callable[[Expr], Any]) -> Any:
    """`leaf` gives the value of each `name`, `unit` (with its number) and `given`.

    Raises ArithmeticError or ValueError where the formula has no value.
    """
    op = tree.op
    if op == "num":
        return tree.value
    if op == "pi":
        return math.pi
    if op == "str":
        return tree.text
    if op == "bool":
        return tree.text == "true"
    if op in ("name", "unit", "given"):
        return leaf(tree)
    if op in ("and", "or"):
        return (all if op == "and" else any)(calculate(arg, leaf) for arg in tree.args)
    values = [calculate(arg, leaf) for arg in tree.args]
    if op in OPERATORS:
        return OPERATORS[op](*values)
    if op == "neg":
        return -values[0]
    if op == "not":
        return not values[0]
    if op == "in":
        return (values[0] in values[1:]) == (tree.text == "in")
    if op == "cmp":
        return all(COMPARISONS[sign](*values[at : at + 2]) for at, sign in enumerate(tree.text.split()))
    if tree.text == "which_max":
        return tree.args[values.index(max(values))].text.rpartition(".")[0]
    return FUNCTIONS[tree.text](*values)
