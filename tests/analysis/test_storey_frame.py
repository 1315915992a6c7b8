import random
import subprocess
import sys
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jobun.analysis import ANALYSES

ANALYSIS = ANALYSES["storey-frame"]


def irregular(seed, storeys=None, spans=None):
    """A frame in which every length, part and load differs, with two load cases."""
    pick = random.Random(seed)
    heights = [pick.uniform(2500, 9000) for _ in range(storeys or pick.randint(1, 4))]
    widths = [pick.uniform(3000, 14000) for _ in range(spans or pick.randint(1, 3))]
    frame = {"E": 206_000.0, "fixed": seed % 2 == 0, "heights": heights, "spans": widths}

    def split(length):
        weights = [pick.uniform(1, 4) for _ in range(pick.randint(1, 3))]
        return [length * weight / sum(weights) for weight in weights]

    frame["column_lengths"] = [[split(h) for _ in range(len(widths) + 1)] for h in heights]
    frame["beam_lengths"] = [[split(L) for L in widths] for _ in heights]
    for kind in ("column", "beam"):
        for name, low, high in (("areas", 3.5, 5), ("inertias", 7.5, 10)):
            frame[f"{kind}_{name}"] = [
                [[10 ** pick.uniform(low, high) for _ in member] for member in row] for row in frame[f"{kind}_lengths"]
            ]
    frame["vertical"] = [[pick.uniform(-2e5, 2e6) for _ in range(len(widths) + 1)] for _ in heights]
    frame["shears"] = [[pick.uniform(-5e5, 5e5) for _ in range(2)] for _ in heights]
    frame["probe_shears"] = [pick.uniform(1e5, 5e5) for _ in heights]
    return frame


def portal(**changes):
    frame = {"E": 2e5, "fixed": True, "heights": [4000.0], "spans": [6000.0], "vertical": [[0, 0]], "shears": [[1e4]]}
    frame |= {"probe_shears": [1e4]}
    frame |= {"column_lengths": [[[4000.0]] * 2], "column_areas": [[[1e11]] * 2], "column_inertias": [[[2e8]] * 2]}
    return frame | {"beam_lengths": [[[6000.0]]], "beam_areas": [[[1e9]]], "beam_inertias": [[[6e8]]]} | changes


def by_pynite(frame):
    """{(kind, storey, member, part): the member} of a solved model, with combinations 0, 1 and probe."""
    from Pynite import FEModel3D

    model, nodes, members = FEModel3D(), {}, {}
    model.add_material("steel", frame["E"], 8e4, 0.3, 0)
    xs, ys = [0, *accumulate(frame["spans"])], [0, *accumulate(frame["heights"])]

    def node(x, y):
        key = (round(x, 4), round(y, 4))
        if key not in nodes:
            nodes[key] = model.add_node(f"n{len(nodes)}", x, y, 0)
            model.def_support(nodes[key], y == 0, y == 0, True, True, True, y == 0 and frame["fixed"])
        return nodes[key]

    for kind in ("column", "beam"):
        for r, row in enumerate(frame[f"{kind}_lengths"]):
            for s, lengths in enumerate(row):
                stations = [0, *accumulate(lengths)]
                chain = [node(xs[s], ys[r] + z) if kind == "column" else node(xs[s] + z, ys[r + 1]) for z in stations]
                for p in range(len(lengths)):
                    name, inertia = f"{kind}-{r}-{s}-{p}", frame[f"{kind}_inertias"][r][s][p]
                    model.add_section(name, frame[f"{kind}_areas"][r][s][p], inertia, inertia, inertia)
                    model.add_member(name, chain[p], chain[p + 1], "steel", name)
                    members[kind, r, s, p] = model.members[name]
    shears, probe = [*frame["shears"], [0, 0]], [*frame["probe_shears"], 0]
    for r, row in enumerate(frame["vertical"]):
        for x, load in zip(xs, row, strict=True):
            model.add_node_load(node(x, ys[r + 1]), "FY", -load, "gravity")
            model.add_node_load(node(x, ys[r + 1]), "FX", (probe[r] - probe[r + 1]) / len(xs), "probe")
            for case in range(2):
                floor_load = shears[r][case] - shears[r + 1][case]
                model.add_node_load(node(x, ys[r + 1]), "FX", floor_load / len(xs), str(case))
    model.add_load_combo("probe", {"probe": 1})
    for name in ("0", "1"):
        model.add_load_combo(name, {"gravity": 1, name: 1})
    model.analyze_linear(check_stability=False)
    return members


@pytest.mark.parametrize("seed", range(8))
def test_irregular_frames_agree_with_pynite(seed):
    frame = irregular(seed)
    found = ANALYSIS.run(frame)
    drifts = np.zeros(len(frame["heights"]))
    for (kind, r, s, p), member in by_pynite(frame).items():
        for case in range(2):
            ends = member.F(str(case)).ravel()  # on the member, in global axes
            axial = ends[1] if kind == "column" else ends[0]
            assert found[f"{kind}_axial"][r][s][p][case] == pytest.approx(axial, rel=1e-6)
            assert found[f"{kind}_moment"][r][s][p][case] == pytest.approx([-ends[5], ends[11]], rel=1e-6, abs=1e-2)
        if kind == "column":
            drifts[r] += member.j_node.DX["probe"] - member.i_node.DX["probe"]
    assert found["probe_drift"] == pytest.approx(drifts / (len(frame["spans"]) + 1), rel=1e-6)


def test_portal_agrees_with_slope_deflection():
    k, sway_moment = (6e8 / 6000) / (2e8 / 4000), 1e4 * 4000 / 2
    foot, top = sway_moment * (3 * k + 1) / (6 * k + 1), sway_moment * 3 * k / (6 * k + 1)
    found = ANALYSIS.run(portal())
    assert found["column_moment"][0][0][0][0] == pytest.approx([-foot, top])
    assert found["beam_moment"][0][0][0][0] == pytest.approx([top, -top])
    assert found["column_axial"][0][1][0][0] == pytest.approx(2 * top / 6000)


@settings(max_examples=40, deadline=None)
@given(st.integers(0, 10**6), st.integers(1, 30), st.integers(1, 8))
def test_storeys_and_joints_are_in_equilibrium(seed, storeys, spans):
    frame = irregular(seed, storeys, spans)
    found = ANALYSIS.run(frame)
    for r, height in enumerate(frame["heights"]):
        columns, beams = found["column_moment"][r], found["beam_moment"][r]
        for case in range(2):
            assert sum(parts[0][case] for parts in found["column_axial"][r]) == pytest.approx(
                np.sum(frame["vertical"][r:]), rel=1e-6, abs=1
            )
            shear = sum(parts[-1][case][1] - parts[0][case][0] for parts in columns) / height
            assert shear == pytest.approx(frame["shears"][r][case], rel=1e-6, abs=1)
            for s, below in enumerate(columns):
                arriving = below[-1][case][1] + (beams[s - 1][-1][case][1] if s else 0)
                leaving = beams[s][0][case][0] if s < spans else 0
                leaving += found["column_moment"][r + 1][s][0][case][0] if r + 1 < storeys else 0
                assert arriving == pytest.approx(leaving, rel=1e-6, abs=100)


def test_outputs_are_nested_as_their_ports_say():
    frame = irregular(3)
    for ports, values in ((ANALYSIS.inputs, frame), (ANALYSIS.outputs, ANALYSIS.run(frame))):
        assert set(values) == set(ports)
        for name, value in values.items():
            for _ in range(ports[name].depth):
                value = value[0]
            assert type(value) in (float, bool)


def test_rounding_error_is_not_reported_as_a_force():
    found = ANALYSIS.run(portal(fixed=False, vertical=[[3e5, 3e5]], column_areas=[[[2e4]] * 2], beam_areas=[[[2e4]]]))
    assert found["column_moment"][0][0][0][0][0] == found["beam_axial"][0][0][0][0] == 0


def test_a_changed_frame_is_not_solved_with_the_last_factorisation():
    ANALYSIS.run(portal())
    assert ANALYSIS.run(portal(fixed=False))["column_moment"][0][0][0][0] == pytest.approx([0, 2e7], rel=1e-6, abs=1e-3)


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"spans": []}, "at least one storey and one span"),
        ({"spans": [3000.0, 3000.0]}, "needs 3 columns"),
        ({"vertical": [[0.0]]}, "one vertical load for each joint"),
        ({"shears": []}, "one shear for each load case"),
        ({"probe_shears": []}, "one shear for each load case"),
        ({"beam_areas": [[[1e4, 1e4]]]}, "Each part of a beam"),
        ({"beam_lengths": [[[5000.0]]]}, "add up to its length"),
        ({"beam_inertias": [[[0.0]]]}, "must be positive"),
        ({"E": float("nan")}, "must be positive"),
        ({"fixed": False, "beam_inertias": [[[1e-12]]]}, "mechanism"),
        ({"E": 1e300}, "mechanism"),
        ({"shears": [[float("inf")]]}, "mechanism"),
    ],
)
def test_what_cannot_be_solved_is_refused_with_a_reason(changes, reason):
    with pytest.raises(ValueError, match=reason):
        ANALYSIS.run(portal(**changes))


def test_the_registry_loads_no_numerical_library():
    code = "import sys, jobun.analysis; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0


def test_the_solver_loads_without_scipy_linalg_and_leaves_it_usable():
    code = """
import sys
from jobun.analysis.banded import dpbtrf, load_lapack
assert "scipy.linalg" not in sys.modules
assert dpbtrf([[4.0]])[0] == load_lapack("scipy.linalg._renamed")[0]([[4.0]])[0] == 2
import scipy.linalg
assert scipy.linalg.solve([[4.0]], [2.0]) == 0.5
"""
    subprocess.run([sys.executable, "-c", code], check=True)
