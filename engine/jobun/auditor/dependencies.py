"""What needs what in one result of a record."""

from collections.abc import Callable, Iterable

from jobun.expr.source import is_literal, read_source
from jobun.run.record import Record


def _distances(start: str, neighbours: Callable[[str], Iterable[str]]) -> dict[str, int]:
    found, queue = {start: 0}, [start]
    for key in queue:
        for other in neighbours(key):
            if other not in found:
                found[other] = found[key] + 1
                queue.append(other)
    return found


class Dependencies:
    """Keys are those of values, checks and analyses. An analysis's output needs the analysis."""

    def __init__(self, result: Record) -> None:
        self.result = result
        self.steps: dict[str, Record] = {step["symbol"]: step for step in result["steps"]}
        self.needs: dict[str, list[str]] = {key: list(step["uses"]) for key, step in self.steps.items()}
        for key, step in self.steps.items():
            self.needs |= {output: [key] for output in step.get("outputs", ())}
        self.needed_by: dict[str, list[str]] = {}
        for key, entry in result["inputs"].items():
            if entry["origin"] == "designation":
                self.needs[key] = self._designations(entry["text"], key)
        for key, needs in self.needs.items():
            for other in needs:
                self.needed_by.setdefault(other, []).append(key)

    def _designations(self, text: str, part: str) -> list[str]:
        """Of the inputs typed as `text`, the last before `part`: a designation's parts follow it."""
        found = []
        for key, entry in self.result["inputs"].items():
            if key == part:
                break
            if entry["text"] == text and entry["origin"] != "designation":
                found = [key]
        return found

    def __contains__(self, key: str) -> bool:
        return key in self.steps or key in self.result["values"]

    def upstream(self, key: str) -> dict[str, int]:
        """All that `key` rests on, itself included, nearest first, with the number of steps between."""
        return _distances(key, lambda each: self.needs.get(each, ()))

    def downstream(self, key: str) -> dict[str, int]:
        return _distances(key, lambda each: self.needed_by.get(each, ()))

    def repeated_by(self, key: str) -> list[str]:
        """`key`, then each value that it only repeats, as the check `u <= 1` repeats `u`."""
        found = [key]
        while (step := self.steps.get(found[-1])) and step["kind"] in ("formula", "check"):
            formula = str(step.get("expanded", step["formula"])).removesuffix(" <= 1")
            if formula not in self.steps or formula in found:
                break
            found.append(formula)
        return found

    def is_tabulated(self, key: str) -> bool:
        """Whether the value is a constant in a table's row."""
        step = self.steps.get(key)
        if not step or step["kind"] != "row":
            return False
        cell = read_source(step["formula"])
        return is_literal(cell) or cell.op in ("unit", "str", "bool")
