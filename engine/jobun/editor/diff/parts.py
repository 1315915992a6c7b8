"""The smallest parts in which an old line and a new one differ."""

from collections.abc import Hashable, Iterator

from jobun.editor.diff.statements import Line
from jobun.expr.source import source
from jobun.expr.tree import Expr
from jobun.typeset.layout import RELATIONS

Part = tuple[Expr, Expr] | tuple[str, str]


def changed_parts(old: Line, new: Line) -> list[Part]:
    """Nothing, if the lines are not built alike or no part of their formulas stays."""
    before, after = ([piece for piece in line if isinstance(piece, Expr)] for line in (old, new))
    if len(before) != len(after):
        return []
    whole = list(zip(before, after, strict=True))
    parts = [part for pair in whole for part in _differing(*pair)]
    once = {tuple(one if isinstance(one, str) else source(one) for one in part): part for part in parts}
    return [] if parts == whole else list(once.values())


def _shape(tree: Expr) -> Hashable:
    return (tree.op, *map(_shape, tree.args)) if tree.args and tree.op != "unit" else None


def _differing(old: Expr, new: Expr) -> Iterator[Part]:
    if source(old) == source(new):
        return
    if old.op == new.op == "cmp" and len(old.args) == len(new.args):
        signs = zip(old.text.split(), new.text.split(), strict=True)
        yield from ((RELATIONS[one], RELATIONS[other]) for one, other in signs if one != other)
        new = new._replace(text=old.text)
    if _shape(old) and (old.op, old.text, len(old.args)) == (new.op, new.text, len(new.args)):
        pairs = [pair for pair in zip(old.args, new.args, strict=True) if source(pair[0]) != source(pair[1])]
        # Where all operands differ and are built otherwise, they no longer stand for each other.
        if len(pairs) < len(old.args) or len(pairs) == 1 or _shape(old) == _shape(new):
            yield from (part for pair in pairs for part in _differing(*pair))
            return
    yield old, new
