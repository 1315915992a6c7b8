"""The stiffness method for rigid-jointed plane frames that are loaded at their joints.

A member is a chain of prismatic parts. Its stiffness is the inverse of its flexibility, which is exact, so the parts
add no unknowns. Bending and axial deformation count; shear deformation does not.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from jobun.analysis.banded import dpbtrf, dpbtrs

Floats = NDArray[np.float64]
Integers = NDArray[np.intp]

BAND_ENTRIES = 50_000_000
BALANCE = 1e-7  # the out-of-balance force that is tolerated, over the greatest force
NOISE = 1e-12  # a force below this share of the greatest is rounding error, and is reported as 0
UNSOLVABLE = "The frame is a mechanism, or its stiffnesses differ too widely for an accurate solution."


class Parts(NamedTuple):
    """One entry for each part. A member's parts are consecutive, and run from its first joint."""

    member: Integers
    start: Floats  # as fractions of the member's length
    end: Floats
    axial_rigidity: Floats
    bending_rigidity: Floats


class PlaneFrame:
    """A factorised frame. Each joint moves by x, y and an anticlockwise rotation, except where it is `held`."""

    def __init__(self, joints: Floats, held: NDArray[np.bool_], members: Integers, parts: Parts) -> None:
        chord = joints[members[:, 1]] - joints[members[:, 0]]
        length = np.hypot(chord[:, 0], chord[:, 1])
        self._parts = parts
        self._free = ~held.ravel()
        self._freedoms = (3 * members[:, :, None] + np.arange(3)).reshape(-1, 6)
        self._lever = np.tile([1.0, 1.0, length.max()], len(joints))[:, None]
        compatibility = _compatibility(chord, length)
        self._equilibrium = compatibility.transpose(0, 2, 1)
        self._recovery = _stiffness(length, parts) @ compatibility
        self._factor, failed = dpbtrf(self._band(self._equilibrium @ self._recovery), lower=1, overwrite_ab=1)
        if failed:
            raise ValueError(UNSOLVABLE)

    def _band(self, stiffness: Floats) -> Floats:
        """The lower band of the stiffness matrix, as LAPACK stores it."""
        equations = np.where(self._free, np.cumsum(self._free) - 1, -1)[self._freedoms]
        rows, columns = np.broadcast_arrays(equations[:, :, None], equations[:, None, :])
        kept = (columns >= 0) & (rows >= columns)
        below = (rows - columns)[kept]
        shape = (int(below.max()) + 1, int(self._free.sum()))
        if shape[0] * shape[1] > BAND_ENTRIES:
            raise ValueError("The frame has too many joints on a floor to be solved.")
        band = np.zeros(shape, order="F")
        np.add.at(band, (below, columns[kept]), stiffness[kept])
        return band

    def solve(self, loads: Floats) -> tuple[Floats, Floats, Floats]:
        """From loads[joint, direction, case]: the movements, compression[part, case] and sagging[part, case, end]."""
        applied = loads.reshape(len(self._free), -1)
        forces = np.zeros((len(self._freedoms), 3, applied.shape[1]))
        unbalanced = applied * self._free[:, None]
        allowed = BALANCE * np.abs(unbalanced / self._lever).max(axis=0)
        movement = np.zeros_like(applied)
        for _ in range(3):  # a further pass wins back the digits that a slender frame loses
            moved = np.zeros_like(applied)
            moved[self._free] = dpbtrs(self._factor, unbalanced[self._free], lower=1)[0]
            change = self._recovery @ moved[self._freedoms]
            movement += moved
            forces += change
            np.subtract.at(unbalanced, self._freedoms, self._equilibrium @ change)
            if (np.abs(unbalanced / self._lever)[self._free] <= allowed).all():
                break
        else:
            raise ValueError(UNSOLVABLE)
        size = np.abs(forces) / self._lever[[0, 2, 2]]
        forces[size < NOISE * size.max(axis=(0, 1))] = 0
        tension, first, second = forces[self._parts.member].transpose(1, 0, 2)
        along = np.stack([self._parts.start, self._parts.end], axis=1)[:, None, :]
        sagging = second[:, :, None] * along - first[:, :, None] * (1 - along)
        return movement.reshape(loads.shape), 0.0 - tension, sagging + 0.0  # never -0.0


def _compatibility(chord: Floats, length: Floats) -> Floats:
    """From the six end displacements to the elongation and the two end rotations against the chord."""
    cos, sin = chord.T / length
    zero, one = np.zeros_like(length), np.ones_like(length)
    x, y = sin / length, cos / length
    rows = [[-cos, -sin, zero, cos, sin, zero], [-x, y, one, x, -y, zero], [-x, y, zero, x, -y, one]]
    return np.array(rows).transpose(2, 0, 1)


def _stiffness(length: Floats, parts: Parts) -> Floats:
    """From the elongation and the end rotations to the tension and the anticlockwise end moments."""
    a, b = parts.start, parts.end

    def integral(mean: Floats | float, rigidity: Floats) -> Floats:
        return length * np.bincount(parts.member, (b - a) * mean / rigidity)

    def mean_square(low: Floats, high: Floats) -> Floats:
        return (low * low + low * high + high * high) / 3

    first = integral(mean_square(1 - a, 1 - b), parts.bending_rigidity)
    second = integral(mean_square(a, b), parts.bending_rigidity)
    mutual = integral((a + b) / 2 - mean_square(a, b), parts.bending_rigidity)
    determinant = first * second - mutual**2
    stiffness = np.zeros((len(length), 3, 3))
    stiffness[:, 0, 0] = 1 / integral(1.0, parts.axial_rigidity)
    stiffness[:, 1, 1] = second / determinant
    stiffness[:, 2, 2] = first / determinant
    stiffness[:, 1, 2] = stiffness[:, 2, 1] = mutual / determinant
    return stiffness
