"""One result of a record, followed from its typed inputs to its last step. Raises the first Finding."""

from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from jobun.auditor.verify.findings import Finding, quoted, same
from jobun.auditor.verify.formulas import Formulas, beside, flattened, is_over_a_list, last_items, writes_out
from jobun.auditor.verify.record_file import Where, is_number
from jobun.auditor.verify.second_route import Figure, Route, Unknown, Unworkable, Worked, in_unit, quantity
from jobun.base.errors import shorten
from jobun.expr.functions import COMPARISONS
from jobun.expr.tree import Expr, names_in, walk
from jobun.run.record import Record
from jobun.sheet.sharing import node_of

_BALANCED = 1e-10  # of an equation's sides, or of its bracket: how near a root must be
_PROBE = 1e-7  # of the bracket: the step that measures an equation's slope


def formula_of(step: Record) -> str:
    return str(step.get("expanded", step["formula"]))


class Chain:
    """`tally` counts what was proved, and what could not be."""

    def __init__(self, record: Record, position: int, formulas: Formulas, tally: Counter[str]) -> None:
        self.record = record
        self.result = result = record["results"][position]
        self.where: Where = ("results", position)
        self.formulas = formulas
        self.tally = tally
        self.steps: list[Record] = result["steps"]
        self.values = {key: entry["value"] for key, entry in result["values"].items()}
        self.made = {
            step["symbol"]: step["value"] for step in self.steps if step["kind"] in ("formula", "row", "solve")
        }
        self.used = {key: value for step in reversed(self.steps) for key, value in step["uses"].items()}
        self.known = set(result["inputs"])
        self.excused = False  # whether a condition was settled without a value that it names
        self._designated = any(entry["origin"] == "designation" for entry in result["inputs"].values())

    def follow(self) -> None:
        seen: set[str] = set()
        for at, step in enumerate(self.steps):
            self.step, self.at = step, (*self.where, "steps", at)
            self.called = shorten(step["symbol"].replace("@", "check "), 120)
            if step["symbol"] in seen or step["symbol"] in self.known:
                raise self._found(("symbol",), f"{self.called} is given or computed twice.")
            seen.add(step["symbol"])
            self._step(step)
            self.tally["steps"] += 1
        for key in self.values:
            if key not in self.known:
                message = f"{shorten(key)} has a value, but no input or step gives it."
                raise Finding((*self.where, "values", key), message, symbol=key)

    def _found(self, field: Where, message: str, symbol: str = "") -> Finding:
        return Finding((*self.at, *field), message, symbol=symbol or self.step["symbol"], clause=self.step["clause"])

    def _unit(self, key: str) -> str:
        return str(self.record["symbols"].get(node_of(key), {}).get("unit", ""))

    def _worked(self, key: str, values: dict[str, Any]) -> Worked:
        if key not in values:
            raise Unknown(f"it reads {shorten(key)}, which is not among the values that it uses")
        value: str | bool | float = values[key]
        return value if isinstance(value, str | bool) else quantity(value, self._unit(key))

    def _given(self, key: str) -> bool | None:
        if key in self.result["inputs"]:
            return bool(self.result["inputs"][key]["origin"] != "default")
        return None if self._designated and key not in self.values else False  # unused parts of one are not listed

    def _route(self, values: dict[str, Any]) -> Route:
        return Route(lambda key: self._worked(key, values), self._given)

    def _tree(self, text: str, field: str) -> Expr:
        return self.formulas.tree(text, (*self.at, field))

    @contextmanager
    def _working(self, field: str) -> Iterator[None]:
        try:
            yield
        except Unworkable as fault:
            raise self._found((field,), f"the step of {self.called} cannot be worked: {fault}.") from None

    def _step(self, step: Record) -> None:
        kind, route = step["kind"], self._route(step["uses"])
        field = "expanded" if "expanded" in step else "formula"
        tree = self._tree(step[field], field) if kind in ("formula", "row", "solve", "check") else None
        self._uses(step, names_in(tree) if kind == "solve" else [])
        self._conditions(step, route)
        if kind == "analysis":
            self._analysis(step, route)
        if not tree:
            return
        if "expanded" in step and not writes_out(tree, self._tree(step["formula"], "formula")):
            raise self._found(
                ("formula",), f"the formula of {self.called} is not the one that is written out and worked."
            )
        if "expanded" in step:
            self._whole_lists(step, self._tree(step["formula"], "formula"))
        self.excused = self.excused or not set(names_in(tree)) <= step["uses"].keys()
        with self._working(field):
            if kind == "check":
                return self._check(step, tree, route)
            self._listed(step["symbol"], ("unit",), step["unit"])
            if kind == "solve":
                self._solve(step, tree, route)
            else:
                self._formula(step, tree, route)
        self._copied(step["symbol"], step["value"], ("value",))

    def _whole_lists(self, step: Record, general: Expr) -> None:
        """A sum, min or max over a list reaches its last item."""
        swept = {part.args[0].text for part in walk(general) if is_over_a_list(part) and part.args[0].op == "name"}
        for holder, last in last_items(key for key in step["uses"] if node_of(key) in swept).items():
            length, is_own = self.values.get(holder, last), step["symbol"].startswith(f"{holder}.")
            innermost = any(name.rpartition(".")[0] == node_of(holder) for name in swept)
            if length != last and innermost and not is_own and not any(part.op == "item" for part in walk(general)):
                message = (
                    f"the list {shorten(holder)} has the length {quoted(length)}, but {self.called} takes {last} items."
                )
                raise Finding((*self.where, "values", holder, "value"), message, symbol=holder, clause=step["clause"])

    def _uses(self, step: Record, ahead: list[str]) -> None:
        for key, value in step["uses"].items():
            if key not in self.known and not (key in ahead and key in self.values):
                message = f"{self.called} uses {shorten(key)}, which no input or earlier step gives."
                raise self._found(("uses", key), message, key)
            # Looking ahead, the two later copies may differ. Their own step will say which is wrong.
            if not same(value, self.values[key]) and not (key in self.made and same(value, self.made[key])):
                used, held = (quoted(each, self._unit(key)) for each in (value, self.values[key]))
                raise self._found(("uses", key), f"{self.called} uses {shorten(key)} = {used}, but it is {held}.", key)

    def _conditions(self, step: Record, route: Route) -> None:
        statements = [("because", step["because"])] if "because" in step else []
        for field, text in statements + [("valid", text) for text in step.get("valid", ())]:
            with self._working(field):
                if route.truth(self._tree(text, field)) is False:
                    raise self._found((field,), f"{self.called} rests on {shorten(text, 160)}, which is false.")
            self.tally["conditions"] += 1
        if "when" not in step or step["kind"] == "out-of-scope":
            return
        key, applies = step["symbol"], step["kind"] != "not-applicable"

        def read(name: str) -> Worked:
            return self._worked(beside(name, key), self.values)

        # `when` has no item numbers. Where it reads a list, `because` above has stood for it.
        with suppress(Unworkable):
            general = Route(read, lambda name: self._given(name) if "." not in name else None)
            tree = self._tree(step["when"], "when")
            if not any(map(is_over_a_list, walk(tree))) and general.truth(tree) is (not applies):
                said = "is worked under" if applies else "is left out in spite of"
                message = f"{self.called} {said} {shorten(step['when'], 160)}, which is {quoted(not applies)}."
                raise self._found(("when",), message)

    def _listed(self, key: str, field: Where, unit: str) -> None:
        if key not in self.values:
            raise self._found(field[:-1], f"{shorten(key)} is computed, but is missing from the values.", key)
        if unit != self._unit(key):
            message = f"{shorten(key)} is in {quoted(unit)} here, but its symbol is in {quoted(self._unit(key))}."
            raise self._found(field, message, key)

    def _copied(self, key: str, value: Any, field: Where) -> None:
        """If the step and the values differ, the steps that use the value show which of them was altered."""
        if not same(self.values[key], value):
            listed, made = (quoted(each, self._unit(key)) for each in (self.values[key], value))
            if key in self.used and same(self.used[key], self.values[key]):
                raise self._found(field, f"{shorten(key)} is {made} in its step, but other steps use {listed}.", key)
            message = f"{shorten(key)} is {listed} in the values, but its step gives {made}."
            raise Finding((*self.where, "values", key, "value"), message, symbol=key, clause=self.step["clause"])
        self.known.add(key)

    def _formula(self, step: Record, tree: Expr, route: Route) -> None:
        worked, value, unit = route.work(tree), step["value"], step["unit"]
        if isinstance(worked, Figure):
            if not worked.fits(quantity(1.0, unit)):
                raise Unworkable(f"it does not give {shorten(unit) or 'a pure number'}")
            if is_number(value) and worked.matches(quantity(value, unit)):
                return
        elif same(worked, value) or (worked is None and isinstance(value, bool)):
            return
        gives = quoted(float(f"{in_unit(worked, unit):.15g}") if isinstance(worked, Figure) else worked, unit)
        message = f"{self.called} is {quoted(value, unit)}, but {shorten(formula_of(step), 160)} gives {gives}."
        raise self._found(("value",), message)

    def _sides(self, step: Record, tree: Expr, route: Route, signs: tuple[str, ...]) -> None:
        if tree.op != "cmp" or tree.text not in signs:
            raise Unworkable(f"it is not of the form left {signs[0]} right")
        left, right = map(route.figure, tree.args)
        if not left.fits(right):
            raise Unworkable("its two sides differ in dimension")
        for field, side in (("left", left), ("right", right)):
            if not side.matches(quantity(step[field])):
                message = (
                    f"the {field} side of {self.called} is {quoted(step[field])}, but works out as {side.size:.15g}."
                )
                raise self._found((field,), message)

    def _check(self, step: Record, tree: Expr, route: Route) -> None:
        self._sides(step, tree, route, ("<=", "<"))
        left, right = step["left"], step["right"]
        if right <= 0:
            raise Unworkable("its right side is not positive")
        for field, follows in (("ratio", left / right), ("ok", COMPARISONS[tree.text](left, right))):
            if step[field] != follows:
                message = f"{self.called} has {field} {quoted(step[field])}, but its two sides give {quoted(follows)}."
                raise self._found((field,), message)

    def _solve(self, step: Record, tree: Expr, route: Route) -> None:
        unit = step["unit"]
        self._copied(step["symbol"], step["value"], ("value",))
        self._sides(step, tree, route, ("==",))
        left, right = step["left"], step["right"]
        if step["residual"] != left - right:
            said, follows = quoted(step["residual"]), quoted(left - right)
            raise self._found(
                ("residual",), f"the residual of {self.called} is {said}, but its sides differ by {follows}."
            )
        root = quantity(step["value"], unit)
        bounds = sorted(route.figure(self._tree(text, "between")).size for text in step["between"])
        if (
            len(bounds) != 2
            or not bounds[0] - (slack := _BALANCED * (bounds[1] - bounds[0])) <= root.size <= bounds[1] + slack
        ):
            raise self._found(("between",), f"{self.called} does not lie between the bounds of its search.")
        if step["on_jump"]:
            self.tally["unproved roots"] += 1
        elif abs(left - right) > _BALANCED * max(abs(left), abs(right)):
            near = self._is_near_root(step, tree, (bounds[1] - bounds[0]) / quantity(1.0, unit).size)
            self.tally["unproved roots"] += near is None
            if near is False:
                message = (
                    f"{self.called} does not solve its equation, whose sides are {quoted(left)} and {quoted(right)}."
                )
                raise self._found(("value",), message)

    def _is_near_root(self, search: Record, equation: Expr, width: float) -> bool | None:
        """By Newton's estimate, for an equation whose sides are too small to show its scale. None if there is none."""
        moved = {search["symbol"]: search["value"] + _PROBE * width}
        values, names = self.values | moved, set(names_in(equation))
        route, later = self._route(values), self.steps[int(self.at[-1]) + 1 :]
        for step in reversed(later):
            if names.intersection((step["symbol"], *step.get("outputs", ()))):
                names.update(step["uses"])
        try:
            for step in later:
                if moved.keys().isdisjoint(step["uses"]) or names.isdisjoint(
                    (step["symbol"], *step.get("outputs", ()))
                ):
                    continue
                if step["kind"] not in ("formula", "row"):
                    return None
                worked = route.work(self._tree(formula_of(step), "formula"))
                value = in_unit(worked, step["unit"]) if isinstance(worked, Figure) else worked
                values[step["symbol"]] = moved[step["symbol"]] = value
            left, right = map(route.figure, equation.args)
        except (Unworkable, TypeError):
            return None
        slope = abs(left.size - right.size - search["residual"]) / _PROBE
        return bool(abs(search["residual"]) <= _BALANCED * slope + left.noise + right.noise)

    def _analysis(self, step: Record, route: Route) -> None:
        with self._working("arguments"):
            for text in dict.fromkeys(flattened(list(step["arguments"].values()))):
                route.work(self._tree(text, "arguments"))
        for key, value in step["outputs"].items():
            if key in self.known:
                raise self._found(("outputs", key), f"{shorten(key)} is given or computed twice.", key)
            self._listed(key, ("outputs", key), self._unit(key))
            self._copied(key, value, ("outputs", key))
        self.tally["analyses"] += 1
