"""Python's values as the texts of a case file, so that both are read by one set of rules."""

import os
from collections.abc import Iterable, Mapping
from typing import Any

from jobun.base import limits
from jobun.base.errors import JobunError

Folders = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def listed(names: Any) -> list[Any]:
    """One name or path, or several."""
    return [names] if isinstance(names, str | os.PathLike) else list(names)


def written_inputs(inputs: Mapping[str, Any] | None, keywords: Mapping[str, Any]) -> dict[str, Any]:
    if twice := [name for name in keywords if name in (inputs or ())]:
        raise JobunError(f"{twice[0]} is given both in the mapping and as a keyword. Remove one.", names=twice)
    written: dict[str, Any] = as_written({**(inputs or {}), **keywords})
    return written


def as_written(value: Any, depth: int = 0) -> Any:
    """Numbers, flags and pint quantities become text. None in a mapping means not given."""
    if depth > limits.YAML_DEPTH:
        raise JobunError(f"the inputs nest deeper than the limit of {limits.YAML_DEPTH}. Flatten them.")
    if isinstance(value, str):
        return value
    if isinstance(value, Mapping):
        return {str(key): as_written(item, depth + 1) for key, item in value.items() if item is not None}
    if isinstance(value, list | tuple):
        return [as_written(item, depth + 1) for item in value]
    if hasattr(value, "magnitude") and hasattr(value, "to_base_units"):
        return _quantity(value, depth)
    if hasattr(value, "tolist"):  # NumPy's numbers and arrays
        return as_written(value.tolist(), depth + 1)
    return str(value).lower() if isinstance(value, bool) else str(value)


def unit_text(quantity: Any) -> tuple[Any, str]:
    """A pint quantity's magnitude and unit, in a unit that a case file can have."""
    from jobun.quantities.registry import unit_table

    spelled = {unit.pint: text for text, unit in reversed(unit_table().atoms.items())}
    if not all(name in spelled for name, _ in quantity.unit_items()):
        quantity = quantity.to_base_units()
    return quantity.magnitude, "*".join(
        f"{spelled.get(name, name)}^{power:g}" for name, power in quantity.unit_items()
    ).replace("^1*", "*").removesuffix("^1")


def _quantity(quantity: Any, depth: int) -> Any:
    magnitude, unit = unit_text(quantity)
    written = as_written(magnitude, depth + 1)
    return (
        [f"{number} {unit}".strip() for number in written] if isinstance(written, list) else f"{written} {unit}".strip()
    )
