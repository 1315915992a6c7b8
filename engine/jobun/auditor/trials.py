"""Runs with a few values changed, for asking what if."""

from collections.abc import Iterable, Mapping
from typing import Any

from jobun.auditor.dependencies import Dependencies
from jobun.auditor.names import outcome_of
from jobun.base.errors import JobunError
from jobun.program import split_key
from jobun.run.evaluate import Run


def run_with(run: Run, values: Mapping[str, Any]) -> Run:
    """A fresh run that holds these values. They do not count as given, so `given(...)` reads as before."""
    trial = Run(run.program, run.given)
    for key, value in values.items():
        name, index = split_key(key)
        trial.known[name][index] = value
    return trial


def number_in(trial: Run, key: str) -> float | None:
    """None where the changed values lead out of scope, or into a fault of the pack that the case itself avoids."""
    try:
        value = outcome_of(trial, key)
    except JobunError:
        return None
    return value if isinstance(value, float) else None


def tabulated(run: Run, graph: Dependencies, keys: Iterable[str]) -> dict[str, Any]:
    """The table values among `keys`. A trial holds them, or a depth of 400.004 mm would find no catalogue row."""
    return {key: outcome_of(run, key) for key in keys if graph.is_tabulated(key)}
