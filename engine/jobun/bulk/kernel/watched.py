"""A single run that notes which of its given values it reads."""

from typing import Any

from jobun.program import Index, Node, Program
from jobun.run.evaluate import Given, Run


class WatchedRun(Run):
    def __init__(self, program: Program, given: Given) -> None:
        super().__init__(program, given)
        self.known.clear()  # so that each given value is asked for once
        self.read: set[str] = set()

    def _compute(self, node: Node, index: Index) -> Any:
        if index not in self.given.get(node.name, ()):
            return super()._compute(node, index)
        self.read.add(node.name)
        return self.given[node.name][index]
