"""Numerical methods that a clause may name. Importing this package loads no numerical library."""

from collections.abc import Callable
from typing import Any, NamedTuple

from jobun.base.text import Text


class Port(NamedTuple):
    unit: str  # "" for a pure number, "boolean" for a flag
    depth: int  # the nesting of lists


class Analysis(NamedTuple):
    """`run` takes and returns nested lists in N and mm, and raises ValueError, with the reason, if it cannot solve."""

    title: Text
    inputs: dict[str, Port]
    outputs: dict[str, Port]
    run: Callable[[dict[str, Any]], dict[str, Any]]


def _storey_frame(arguments: dict[str, Any]) -> dict[str, Any]:
    from jobun.analysis.storey_frame import analyse

    return analyse(arguments)


ANALYSES: dict[str, Analysis] = {
    "storey-frame": Analysis(
        title={"en": "First-order elastic analysis of a rigid plane frame", "ja": "平面ラーメンの弾性一次解析"},
        inputs={
            "E": Port("N/mm^2", 0),
            "fixed": Port("boolean", 0),  # the bases are pinned otherwise
            "heights": Port("mm", 1),  # from the ground up
            "spans": Port("mm", 1),  # from the left
            "column_lengths": Port("mm", 3),  # storey, member, part (from the foot, or from the left)
            "column_areas": Port("mm^2", 3),
            "column_inertias": Port("mm^4", 3),
            "beam_lengths": Port("mm", 3),
            "beam_areas": Port("mm^2", 3),
            "beam_inertias": Port("mm^4", 3),
            "vertical": Port("N", 2),  # storey, joint: downwards, in every load case
            "shears": Port("N", 2),  # storey, load case: to the right. A floor's joints share its load equally
            "probe_shears": Port("N", 1),  # storey: one more load case, with no vertical load, that measures stiffness
        },
        outputs={
            "column_axial": Port("N", 4),  # storey, member, part, load case: compression is positive
            "column_moment": Port("N*mm", 5),  # and end: positive with the right face in tension
            "beam_axial": Port("N", 4),
            "beam_moment": Port("N*mm", 5),  # sagging is positive
            "probe_drift": Port("mm", 1),  # storey: the mean movement of its floor against the one below
        },
        run=_storey_frame,
    ),
}
