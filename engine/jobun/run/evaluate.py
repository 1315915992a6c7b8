"""Evaluation on demand: only the branches taken, each value once. Tracing is done afterwards, in trace.py."""

import math
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple, cast

from jobun.base import limits
from jobun.base.errors import JobunError
from jobun.expr.functions import COMPARISONS, finite
from jobun.expr.tree import Expr, Value
from jobun.program import Branch, Index, Limit, Node, Program
from jobun.run import closures
from jobun.run.search import Root, find_root
from jobun.run.shared import shared_by
from jobun.run.soundness import divisors
from jobun.run.stops import Missing, OutOfScope, Stop, merged, reason
from jobun.values import NUMERIC, broken_rule

Given = dict[str, dict[Index, Value]]


class Checked(NamedTuple):
    left: float
    right: float
    ratio: float
    ok: bool


NOT_APPLICABLE = "not-applicable"


class Run:
    """One set of inputs. Values are in N and mm; `value` raises a Stop where there is none."""

    def __init__(self, program: Program, given: Given) -> None:
        self.program = program
        self.nodes = program.nodes
        self.given = given
        self.known: dict[str, dict[Index, Any]] = defaultdict(dict, {name: dict(at) for name, at in given.items()})
        self.taken: dict[str, dict[Index, Branch]] = defaultdict(dict)
        self.stops: dict[str, dict[Index, Stop]] = defaultdict(dict)
        self.roots: dict[tuple[str, Index], Root] = {}
        self.shared = shared_by(program)
        self.function = self.shared.function

    def varied(self, name: str, index: Index, value: Value) -> "Run":
        """A new run in which this one value is given."""
        return Run(self.program, self.given | {name: self.given.get(name, {}) | {index: value}})

    def evaluate(self, tree: Expr, index: Index = ()) -> Any:
        """Raises a Stop, or ArithmeticError or ValueError if the formula itself has no value."""
        return self.function(tree)(self, index)

    def indices(self, lists: Iterable[str], start: Index = ()) -> list[Index]:
        """Every position in the nested `lists`, below `start`."""
        found = [start]
        for holder in lists:
            found = [(*outer, at) for outer in found for at in range(1, int(self.value(holder, outer)) + 1)]
            if len(found) > limits.ITEMS_IN_ALL:
                raise JobunError(
                    f"{holder} has more than {limits.ITEMS_IN_ALL} items in all. Split the case.", names=[holder]
                )
        return found

    def value(self, name: str, index: Index = ()) -> Any:
        known = self.known[name]
        if index in known:
            return known[index]
        if index in self.stops[name]:
            raise self.stops[name][index].with_traceback(None)
        node = self.nodes[name]
        try:
            value = known[index] = self._compute(node, index)
        except Stop as stop:
            if isinstance(stop, Missing) and node.branches and name in self.program.inputs:
                key = node.key(index)
                stop = Missing({other: instead or (key,) * (other != key) for other, instead in stop.inputs.items()})
            self.stops[name][index] = stop
            raise stop from None
        return value

    def _compute(self, node: Node, index: Index) -> Any:
        if not node.branches:
            return self._input(node, index)
        branch, chosen = node.branches[0], False
        try:
            if node.when and not self.evaluate(node.when, index):
                if node.role != "value":
                    return NOT_APPLICABLE
                if node.symbol.default is not None or node.name in self.program.inputs:
                    return self._input(node, index)
                raise OutOfScope(node.name, index, branch, reason("no-case"), node.when)
            if branch.when or len(node.branches) > 1:
                branch = self._choose(node, index)
            chosen = True
            for limit in branch.valid:
                self._hold(limit, node, branch, index)
            value = (
                self.function(branch.terms[0])(self, index)
                if branch.kind == "formula"
                else self._outcome(node, branch, index)
            )
            if node.role == "value" and node.symbol.kind in NUMERIC:
                value = finite(value) + 0.0  # and no negative zero
                if (node.symbol.bounds or node.symbol.kind != "number") and (rule := broken_rule(value, node.symbol)):
                    raise OutOfScope(node.name, index, branch, reason("range", rule))
        except (ArithmeticError, ValueError):
            raise OutOfScope(node.name, index, branch, reason("no-value")) from None
        except Missing as missing:
            raise self._with_all_missing(missing, node, branch if chosen else None, index) from None
        finally:
            if chosen:  # noted last, because a root search on the way forgets the nodes of its loop
                self.taken[node.name][index] = branch
        return value

    def _input(self, node: Node, index: Index) -> Value:
        if node.symbol.default is not None:
            return node.symbol.default
        if node.set_by and index not in self.given.get(node.set_by, ()):
            designation = self.nodes[node.set_by].key(index)
            raise Missing({node.key(index): (designation,)} if node.name in self.program.inputs else {designation: ()})
        raise Missing({node.key(index): ()})

    def _hold(self, limit: Limit, node: Node, branch: Branch, index: Index) -> None:
        if not self.evaluate(limit.that, index):
            raise OutOfScope(node.name, index, branch, limit.reason or reason("validity"), limit.that)

    def _choose(self, node: Node, index: Index) -> Branch:
        fitting: list[Branch] = []
        stop, fault = None, None
        for branch in node.branches:
            try:
                if not branch.when or self.evaluate(branch.when, index):
                    fitting.append(branch)
            except Stop as found:
                stop = merged(stop, found)
            except (ArithmeticError, ValueError) as found:
                fault = found
        if len(fitting) > 1:
            raise _overlap(node.key(index), *fitting[:2])
        if fitting:
            return fitting[0]
        nearest = max(node.branches, key=lambda branch: self._parts_met(branch.when, index))
        if not isinstance(stop, Missing):
            for limit in nearest.valid:  # says more than that no case applies
                if all(limit in branch.valid for branch in node.branches if branch.clause == nearest.clause):
                    self._hold(limit, node, nearest, index)
        why = (nearest.detail or {}).get("otherwise") or reason("no-row" if nearest.kind == "row" else "no-case")
        raise stop or fault or OutOfScope(node.name, index, nearest, why)

    def _parts_met(self, condition: Expr | None, index: Index) -> int:
        """How many leading parts of an `and` hold. A clause's `when` comes first, so this finds whom to blame."""
        met = 0
        with suppress(Stop, ArithmeticError, ValueError):
            for part in condition.args if condition and condition.op == "and" else ():
                if not self.evaluate(part, index):
                    break
                met += 1
        return met

    def _with_all_missing(self, missing: Missing, node: Node, taken: Branch | None, index: Index) -> Stop:
        """Add the inputs that will be needed whichever branch is taken."""
        lacking = []
        for branch in [taken] if taken else node.branches:
            stop = Missing({})
            terms = (
                branch.terms[1:3]
                if branch.kind == "solve"
                else branch.terms[:1]
                if branch.kind == "row"
                else branch.terms
            )
            for tree in (*(limit.that for limit in branch.valid), *terms):
                try:
                    self.evaluate(tree, index)
                except Missing as more:
                    stop = cast(Missing, merged(stop, more))
                except (OutOfScope, ArithmeticError, ValueError):
                    pass
            if branch.kind != "out-of-scope":
                lacking.append(stop.inputs)
        # Unless a clause's own condition is known to hold, the symbol may turn out to need none of them.
        if not lacking or (node.when and not taken and len({branch.clause for branch in node.branches}) == 1):
            return missing
        return merged(
            missing, Missing({key: lacking[0][key] for key in lacking[0] if all(key in other for other in lacking)})
        )

    def _outcome(self, node: Node, branch: Branch, index: Index) -> Any:
        detail = branch.detail or {}
        if branch.kind == "out-of-scope":
            raise OutOfScope(node.name, index, branch, detail["reason"])
        if branch.kind == "check":
            return self._check(node, branch, index)
        if branch.kind == "solve":
            return self._solve(node, branch, index)
        if branch.kind == "analysis":
            return self._analyse(node, branch, index)
        value = self.evaluate(branch.terms[0], index)
        if branch.kind == "output":
            value = value[detail["port"]]
            for position in index[len(self.nodes[branch.terms[0].text].lists) :]:
                if position > len(value):
                    raise ValueError("the analysis has no such item")
                value = value[position - 1]
            return float(value)
        return value

    def _check(self, node: Node, branch: Branch, index: Index) -> Checked:
        inequality = branch.terms[0]
        left, right = map(finite, closures.all_of(self, [(self.function(side), index) for side in inequality.args]))
        sound = right > 0 and (left >= 0 or (branch.detail or {})["signed"])
        for divisor in divisors(inequality, self.nodes):
            with suppress(Stop, ArithmeticError, ValueError):
                sound = sound and closures.build(divisor, self.nodes)(self, index) > 0
        if not sound:
            raise OutOfScope(node.name, index, branch, reason("unsound"))
        return Checked(left + 0.0, right, finite(left / right) + 0.0, COMPARISONS[inequality.text](left, right))

    def _analyse(self, node: Node, branch: Branch, index: Index) -> dict[str, Any]:
        from jobun.analysis import ANALYSES

        detail = branch.detail or {}
        values = closures.all_of(self, [(self.function(term), index) for term in branch.terms])
        try:
            return ANALYSES[detail["analysis"]].run(dict(zip(detail["inputs"], values, strict=True)))
        except ValueError as error:
            raise OutOfScope(node.name, index, branch, reason("analysis", str(error))) from None

    def forget(self, loop: Iterable[str], varied: str, index: Index) -> None:
        """Drop the value of `varied`, and what the nodes of `loop` computed from it."""
        for name in loop:
            given = self.given.get(name, {})
            stores: tuple[dict[Index, Any], ...] = (self.known[name], self.stops[name], self.taken[name])
            for store in stores if name != varied else stores[:1]:
                if not index and not given:
                    store.clear()
                for at in [at for at in store if at[: len(index)] == index and at not in given]:
                    del store[at]

    def copy(self) -> "Run":
        """A run that starts from all that this one knows."""
        run = Run(self.program, self.given)
        run.known.update((name, dict(values)) for name, values in self.known.items())
        return run

    def _solve(self, node: Node, branch: Branch, index: Index) -> float:
        sides = [(self.function(side), index) for side in branch.terms[0].args]
        low, high = map(finite, closures.all_of(self, [(self.function(bound), index) for bound in branch.terms[1:3]]))

        def assume(value: float) -> None:
            self.forget(node.loop, node.name, index)
            self.known[node.name][index] = value

        def residual(value: float) -> float:
            assume(value)
            left, right = closures.all_of(self, sides)
            return finite(left - right)

        def least(value: float) -> float:
            assume(value)
            return finite(self.evaluate(branch.terms[3], index))

        try:
            root = find_root(residual, low, high)
            if root and root.on_jump and len(branch.terms) > 3 and least(root.other) < least(root.best):
                root = root._replace(best=root.other, other=root.best)
        except OutOfScope as stop:
            if stop.name not in node.loop or stop.name == node.name:
                raise
            raise OutOfScope(node.name, index, branch, reason("trial", stop.branch.clause, stop.reason)) from None
        except (ArithmeticError, ValueError):
            raise OutOfScope(node.name, index, branch, reason("no-root")) from None
        finally:
            self.forget(node.loop, node.name, index)
        if not root or (root.on_jump and len(branch.terms) == 3) or not math.isfinite(root.best):
            raise OutOfScope(node.name, index, branch, reason("no-root" if root else "no-bracket"))
        self.roots[node.name, index] = root
        return root.best


def _overlap(key: str, one: Branch, other: Branch) -> JobunError:
    def called(branch: Branch) -> str:
        part = f"{'row' if branch.kind == 'row' else 'case'} {branch.position} of " * bool(branch.position)
        return f"{part}clause {branch.clause.partition(':')[2]}"

    message = f"{called(one)} and {called(other)} (at {other.place}) both apply to {key.replace('@', '')}"
    return JobunError(
        f"{message}. Make their conditions exclude each other; `jobun lint` finds such overlaps.",
        one.place,
        kind="overlap",
    )
