"""Rows through the kernel, beside the same rows through single runs."""

import polars as pl

from jobun.base.errors import JobunError
from jobun.base.text import say
from jobun.bulk.checker import Checker
from jobun.model.case import Case, Load
from jobun.run.result import judge
from jobun.run.stops import OutOfScope, Stop


def assert_agrees(program, rows, shared=None, headings=None):
    """Each row maps inputs to texts. Every verdict, clause, reason and value must be the same, to the last bit."""
    shared, headings = shared or {}, headings or {}
    names = list(dict.fromkeys(name for row in rows for name in row))
    frame = pl.DataFrame(
        [pl.Series(f"{name} [{headings[name]}]" if name in headings else name, [row.get(name) for row in rows], pl.String)
         for name in names]
    )  # fmt: skip
    values = [name for name, node in program.nodes.items() if node.role == "value" and not node.lists]
    checker = Checker(program, Case(program.name, (Load("", shared, {}),)), frame.columns, values)
    results = checker.results(frame)
    for row, found in zip(rows, results.iter_rows(named=True), strict=True):
        inputs = shared | {name: f"{text} {headings.get(name, '')}".strip() for name, text in row.items()}
        try:
            judged = judge(program, Load("", inputs, {}))
        except JobunError as error:
            assert (found["verdict"], found["ratio"], found["governing"]) == ("error", None, None), (inputs, error)
            assert found["message"]
            continue
        outcome = found["verdict"], found["ratio"], found["governing"]
        assert outcome == (judged.verdict, judged.ratio, judged.governing), (inputs, outcome, found["message"])
        stop = next((one for _, _, one in judged.outcomes if isinstance(one, OutOfScope)), None)
        assert not stop or f"{stop.branch.clause}: {say(stop.reason)[:100]}" in found["message"], (
            inputs,
            found["message"],
        )
        for wanted in checker.wanted:
            try:
                value = judged.run.value(wanted.name)
                value = value / wanted.unit.factor if isinstance(value, float) else value
            except (Stop, JobunError):
                value = None
            assert found[wanted.heading] == value, (wanted.name, found[wanted.heading], value, inputs)
    return checker, results
