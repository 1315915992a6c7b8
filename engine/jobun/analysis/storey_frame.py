"""A rectangular frame of storeys and spans, laid out as joints and members for the stiffness method."""

import math
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from jobun.analysis.plane_frame import UNSOLVABLE, Floats, Parts, PlaneFrame

Member = tuple[tuple[float, float, float], ...]  # the length, area and inertia of each part
Members = tuple[tuple[Member, ...], ...]  # by storey

FIT = 0.002  # parts whose lengths add up to within this of the member's are scaled to fit it


def analyse(arguments: dict[str, Any]) -> dict[str, Any]:
    heights, spans = tuple(arguments["heights"]), tuple(arguments["spans"])
    vertical, shears, probe = arguments["vertical"], arguments["shears"], arguments["probe_shears"]
    if not heights or not spans:
        raise ValueError("A frame needs at least one storey and one span.")
    columns = _members(arguments, "column", len(heights), len(spans) + 1)
    beams = _members(arguments, "beam", len(heights), len(spans))
    cases = len(shears[0]) if shears else 0
    fits = _is_grid(vertical, len(heights), len(spans) + 1) and _is_grid(shears, len(heights), cases)
    if not fits or len(probe) != len(heights):
        raise ValueError("Each storey needs one vertical load for each joint and one shear for each load case.")

    loads = np.zeros((len(heights) + 1, len(spans) + 1, 3, cases + 1))  # the last case is the probe
    loads[1:, :, 0, :] = -np.diff(np.column_stack([shears, probe]), axis=0, append=0)[:, None, :] / (len(spans) + 1)
    loads[1:, :, 1, :cases] = -np.array(vertical)[:, :, None]
    try:
        with np.errstate(all="raise", under="ignore"):
            frame = _factorise(arguments["E"], arguments["fixed"], heights, spans, columns, beams)
            movement, axial, moment = frame.solve(loads)
    except FloatingPointError:
        raise ValueError(UNSOLVABLE) from None

    first_beam = sum(len(member) for storey in columns for member in storey)
    return {
        "column_axial": _nest(axial[:first_beam, :cases], columns),
        "column_moment": _nest(moment[:first_beam, :cases], columns),
        "beam_axial": _nest(axial[first_beam:, :cases], beams),
        "beam_moment": _nest(moment[first_beam:, :cases], beams),
        "probe_drift": np.diff(movement[:, :, 0, cases].mean(axis=1)).tolist(),
    }


def _is_grid(values: list[list[Any]], rows: int, columns: int) -> bool:
    return len(values) == rows and all(len(row) == columns for row in values)


def _members(arguments: dict[str, Any], kind: str, storeys: int, count: int) -> Members:
    grids = [arguments[f"{kind}_{name}"] for name in ("lengths", "areas", "inertias")]
    if not all(_is_grid(grid, storeys, count) for grid in grids):
        raise ValueError(f"Each of the {storeys} storeys needs {count} {kind}s.")
    try:
        return tuple(
            tuple(tuple(zip(*member, strict=True)) for member in zip(*storey, strict=True))
            for storey in zip(*grids, strict=True)
        )
    except ValueError:
        raise ValueError(f"Each part of a {kind} needs a length, an area and a second moment of area.") from None


def _nest(values: Floats, members: Members) -> list[Any]:
    rest = iter(values.tolist())
    return [[[next(rest) for _ in member] for member in storey] for storey in members]


@lru_cache(maxsize=1)  # a root search solves one frame under many loads
def _factorise(
    modulus: float, fixed: bool, heights: tuple[float, ...], spans: tuple[float, ...], columns: Members, beams: Members
) -> PlaneFrame:
    lines = len(spans) + 1
    joints = [(x, y) for y in (0.0, *accumulate(heights)) for x in (0.0, *accumulate(spans))]
    held = np.zeros((len(joints), 3), dtype=np.bool_)
    held[:lines] = (True, True, fixed)

    members = [
        (storey * lines + line, (storey + 1) * lines + line, heights[storey], member)
        for storey, row in enumerate(columns)
        for line, member in enumerate(row)
    ] + [
        ((storey + 1) * lines + line, (storey + 1) * lines + line + 1, spans[line], member)
        for storey, row in enumerate(beams)
        for line, member in enumerate(row)
    ]
    parts = []
    for number, (_, _, length, member) in enumerate(members):
        if not all(0 < value < math.inf for part in member for value in (modulus, length, *part)):
            raise ValueError("Every length, area, second moment of area and modulus must be positive.")
        stations = [0.0, *accumulate(part[0] for part in member)]
        if not member or abs(stations[-1] - length) > FIT * length:
            raise ValueError("The parts of a member must add up to its length.")
        for (start, end), (_, area, inertia) in zip(pairwise(stations), member, strict=True):
            parts.append((number, start / stations[-1], end / stations[-1], modulus * area, modulus * inertia))
    owner, *properties = np.array(parts).T
    ends = np.array([member[:2] for member in members])
    return PlaneFrame(np.array(joints), held, ends, Parts(owner.astype(np.intp), *properties))
