"""Values on demand for a block of rows.

Blocks form a chain: what is the same for all rows, then each distinct combination of the text columns, then the
rows, then the trials of a root search. Each computes only its scope, and takes the rest from the one before it.
"""

import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import numpy as np

from jobun.base.errors import JobunError
from jobun.bulk.kernel import formulas, nodes
from jobun.bulk.kernel.scope import NOTHING, Outline, Scope
from jobun.bulk.kernel.stops import ERROR, FAULT, MISSING, UNSETTLED, Causes, Got, Mask, Values, stopped, varies
from jobun.bulk.kernel.watched import WatchedRun
from jobun.expr.tree import Expr, Value
from jobun.program import Index
from jobun.run.evaluate import NOT_APPLICABLE, Checked, Given, Run
from jobun.run.stops import Missing, OutOfScope, Stop

Supplied = tuple[Mask, Values]  # the rows that give an input, and their values
NOT_GIVEN: Supplied = (False, 0.0)


class Constants:
    """The end of every chain: a single run, on the inputs that all rows share. Words are held as numbers."""

    def __init__(self, outline: Outline, given: Given) -> None:
        self.outline = outline
        self.program = outline.program
        self.inputs = given
        self.causes = Causes()
        self.words: dict[str, float] = {}
        self.lock = threading.RLock()
        self._run = Run(self.program, given)
        self._known: dict[Any, Got] = {}
        self._trees: dict[int, Expr] = {}
        self._reads: dict[frozenset[Any], set[str]] = {}

    def read_for(self, asked: frozenset[Any]) -> set[str]:
        """The shared inputs behind the values that a block has `asked` for."""
        if asked not in self._reads:
            run = WatchedRun(self.program, self.inputs)
            for what, index in asked:
                with suppress(Stop, JobunError, ArithmeticError, ValueError, RecursionError):
                    run.value(what, index) if isinstance(what, str) else run.evaluate(self._trees[what], index)
            self._reads[asked] = run.read
        return self._reads[asked]

    def number(self, value: Value) -> float | bool:
        if isinstance(value, str):
            with self.lock:
                return self.words.setdefault(value, float(len(self.words)))
        return value

    def given(self, name: str, index: Index) -> Supplied:
        found = self._run.given.get(name, {})
        return (True, self.number(found[index])) if index in found else NOT_GIVEN

    def value(self, name: str, index: Index = ()) -> Got:
        return self._known.get((name, index)) or self._keep((name, index), lambda: self._value(name, index))

    def evaluate(self, tree: Expr, index: Index = ()) -> Got:
        key = id(tree), index
        self._trees[key[0]] = tree
        return self._known.get(key) or self._keep(key, lambda: self._plain(self._run.evaluate(tree, index)))

    def _value(self, name: str, index: Index) -> Got:
        value = self._run.value(name, index)
        if value is NOT_APPLICABLE:
            return Got(nodes.not_applicable(self.program.nodes[name]))
        if isinstance(value, Checked):
            return Got(value.ratio, 0 if value.ok == (value.ratio <= 1) else UNSETTLED)
        return self._plain(value)

    def _plain(self, value: Any) -> Got:
        if isinstance(value, str | bool) or (isinstance(value, float | int) and np.isfinite(value)):
            return Got(self.number(value))
        return stopped(UNSETTLED)

    def _keep(self, key: Any, compute: Callable[[], Got]) -> Got:
        with self.lock:
            try:
                got = compute()
            except Missing as stop:
                got = stopped(self.causes.code(MISSING, tuple(stop.inputs)))
            except OutOfScope as stop:
                got = stopped(self.causes.beyond(self.program.nodes[stop.name], stop.branch, stop.reason, stop.failed))
            except (ArithmeticError, ValueError):
                got = stopped(FAULT)
            except JobunError as error:
                got = stopped(self.causes.code(ERROR, error.message))
            except RecursionError:
                got = stopped(UNSETTLED)
            self._known[key] = got
        return got


class Block:
    """`rows` are this block's positions in `outer`; None if they are the same rows."""

    keeps_parts = False  # of formulas, whose memory could otherwise be used again

    def __init__(
        self,
        outer: "Block | Constants",
        size: int,
        scope: Scope = NOTHING,
        rows: Any = None,
        supplied: dict[str, Supplied] | None = None,
    ) -> None:
        self.outer = outer
        self.constants: Constants = outer if isinstance(outer, Constants) else outer.constants
        self.program = self.constants.program
        self.causes = self.constants.causes
        self.size = size
        self.scope = scope
        self._rows = rows
        self.asked: list[Any] = []  # of the outer block
        self._supplied = {} if supplied is None else supplied
        self._known: dict[Any, Got] = {}

    def names_read(self) -> set[str]:
        return {key[0] for key in self._known if key[0] in self.program.nodes}

    def subset(self, rows: Any) -> "Block":
        return Block(self, len(rows), rows=rows)

    def part(self, rows: Any) -> "Block":
        """As `subset`, but it computes formulas itself, from this block's values."""
        return _Part(self, len(rows), self.scope, rows)

    def assuming(self, name: str, index: Index, value: Values) -> "Block":
        """One trial of the root search for `name`."""
        trial = Block(self, self.size, self.constants.outline.loop(self.program.nodes[name]))
        trial._known[name, index] = Got(value)
        return trial

    def gathered(self, values: Values) -> Values:
        """Values of the outer block, for the rows of this one."""
        return values.take(self._rows) if self._rows is not None and varies(values) else values

    def _inherit(self, key: Any, got: Got) -> Got:
        if self._rows is not None and (varies(got.value) or varies(got.stop)):
            got = Got(self.gathered(got.value), self.gathered(got.stop))
        self._known[key] = got
        self.asked.append(key)
        return got

    def once(self, key: Any, compute: Callable[[], Got]) -> Got:
        return self._known.get(key) or self._known.setdefault(key, compute())

    def given(self, name: str, index: Index) -> Supplied:
        if name in self._supplied:
            return self._supplied[name]
        mask, values = self.outer.given(name, index)
        return self.gathered(mask), self.gathered(values)

    def value(self, name: str, index: Index = ()) -> Got:
        key = name, index
        if got := self._known.get(key):
            return got
        if name not in self.scope.names:
            return self._inherit(key, self.outer.value(name, index))
        got = self._known[key] = nodes.value_of(self, self.program.nodes[name], index)
        return got

    def evaluate(self, tree: Expr, index: Index = ()) -> Got:
        if tree.op == "name":
            return self.value(tree.text, index and index[: len(self.program.nodes[tree.text].lists)])
        if self.scope.covers(tree):
            return formulas.evaluate(self, tree, index)
        key = id(tree), index
        return self._known.get(key) or self._inherit(key, self.outer.evaluate(tree, index))


class _Part(Block):
    def value(self, name: str, index: Index = ()) -> Got:
        return self._known.get((name, index)) or self._inherit((name, index), self.outer.value(name, index))


class SharedBlock(Block):
    """Read by the blocks of several threads. A value that proves the same in all its rows is kept as one value."""

    keeps_parts = True

    def value(self, name: str, index: Index = ()) -> Got:
        return self._once(("shared", name, index), lambda: Block.value(self, name, index))

    def evaluate(self, tree: Expr, index: Index = ()) -> Got:
        return self._once(("shared", id(tree), index), lambda: Block.evaluate(self, tree, index))

    def _once(self, key: Any, compute: Callable[[], Got]) -> Got:
        got = self._known.get(key)
        if not got:
            with self.constants.lock:
                got = self._known[key] = Got(*map(_collapsed, compute()))
        return got


def _collapsed(values: Values) -> Values:
    return values[0].item() if varies(values) and (values == values[0]).all() else values
