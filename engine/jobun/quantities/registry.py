"""The unit table, filled by pint. Only compiling imports this."""

import threading
from fractions import Fraction
from functools import cache
from typing import Any

import pint
import yaml

from jobun.base.files import data_folder
from jobun.quantities.units import Unit, UnitTable

_LOCK = threading.Lock()  # threads that compile at once must share one registry, and pint is not thread-safe


@cache
def _registry() -> Any:
    return pint.UnitRegistry(non_int_type=Fraction)


def _defined(text: str, definition: str) -> Unit | None:
    quantity = _registry().Quantity(Fraction(1), definition)
    powers = dict(quantity.dimensionality)
    mass, length, time, temperature = (powers.pop(f"[{base}]", 0) for base in ("mass", "length", "time", "temperature"))
    if powers or (
        quantity.units.dimensionality and (0 * quantity.magnitude * quantity.units).to_base_units().magnitude
    ):
        return None  # electrical and other units, and scales whose zero is not zero
    dimension = (mass, length - mass, time + 2 * mass, temperature)
    base = _registry().dimensionless
    for name, power in zip(("newton", "millimeter", "second", "kelvin"), dimension, strict=True):
        base *= _registry().Unit(name) ** power
    factor = Fraction(quantity.to(base).magnitude)
    force, length, time, temperature = map(float, dimension)
    return Unit(text, factor.numerator, factor.denominator, (force, length, time, temperature), definition)


def learn(word: str) -> Unit | None:
    """A unit that pint knows and the table does not."""
    try:
        with _LOCK:
            return _defined(word, _registry().get_name(word))
    except (pint.PintError, TypeError, ValueError):
        return None


@cache
def _standard() -> UnitTable:
    data = yaml.load((data_folder("units") / "units.yaml").read_text("utf-8"), yaml.BaseLoader)
    return UnitTable(
        atoms={text: unit for text, definition in data["units"].items() if (unit := _defined(text, definition))},
        spellings={spelling: atom for atom, spellings in data["spellings"].items() for spelling in spellings},
        refused=data["refused"],
        bare=tuple(data["bare"]),
        display=data["display"],
    )


def unit_table() -> UnitTable:
    """A fresh table, to which a pack may add its own units."""
    with _LOCK:
        return _standard()._replace(atoms=dict(_standard().atoms))
