"""The frames pack against a separate derivation, and the properties that any frame must have."""

import math
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jobun
from support import frames_reference as reference

LENGTHS = ("B", "D", "t_f", "t_w", "h_fs", "t_fs", "h_ws", "t_ws", "h", "l", "spans")
KINDS = {
    **dict.fromkeys(LENGTHS, "length"),
    **dict.fromkeys(("sigma_y", "sigma_fy", "sigma_wy"), "stress"),
    **dict.fromkeys(("P", "H", "N"), "force"),
    "M": "moment",
}
SI = {"length": ("mm", 1), "stress": ("MPa", 1), "force": ("N", 1), "moment": ("N*mm", 1)}
KIP, INCH = 4448.2216152605, 25.4
US = {"length": ("inch", INCH), "stress": ("ksi", KIP / INCH**2), "force": ("kip", KIP)}
BOX = {"B": 600, "D": 600, "t_f": 16, "t_w": 16, "sigma_y": 315}

MARGIN = ("omega", "theta_d", "theta_c")

seeds = st.integers(0, 10**6)


def with_units(value, units=SI, name=""):
    if isinstance(value, dict):
        return {key: with_units(item, units, key) for key, item in value.items()}
    if isinstance(value, list):
        return [with_units(item, units, name) for item in value]
    if name not in KINDS:
        return value
    unit, size = units[KINDS[name]]
    return f"{value / size!r} {unit}"


def run(procedure, case, units=SI):
    """The verdict, the values and the result's record."""
    result = jobun.check(f"frames/{procedure}", **with_units(case, units)).record["results"][0]
    return result["verdict"], {name: entry["value"] for name, entry in result["values"].items()}, result


def any_box(pick, most=45):
    B, D = pick.uniform(300, 900), pick.uniform(300, 900)
    section = {"B": B, "D": D, "t_f": B / pick.uniform(12, most), "t_w": D / pick.uniform(12, most)}
    section |= {"sigma_fy": pick.choice([235, 315, 355]), "sigma_wy": pick.choice([235, 315, 355])}
    if pick.random() < 0.3:
        section |= {"n_f": pick.randint(1, 4), "h_fs": D / 8, "t_fs": 10}
        section |= {"n_w": pick.randint(1, 5), "h_ws": B / 9, "t_ws": 9}
    return section


def any_frame(seed):
    pick = random.Random(seed)
    boxes = [any_box(pick) for _ in range(3)]
    spans = [pick.uniform(3000, 15000) for _ in range(pick.randint(1, 3))]

    def member(length):
        cut = pick.uniform(0.1, 0.9) * length
        parts = [{"l": cut, "section": pick.choice(boxes)}, {"l": length - cut}]
        return pick.choice([{}, {}, {"section": pick.choice(boxes)}, {"parts": parts}])

    wind = pick.choice([(0, 0), (0, 4e5), (-4e5, 0), (-4e5, 4e5)])
    storeys = []
    for _ in range(pick.randint(1, 3)):
        h = pick.uniform(3000, 14000)
        storey = {"h": h, "P": pick.uniform(1e5, 2e6), "H": pick.uniform(*wind)}
        if pick.random() < 0.4:
            storey[pick.choice(["column", "beam"])] = pick.choice(boxes)
        if pick.random() < 0.6:
            loads = [pick.choice([{}, {"P": pick.uniform(0, 3e6)}]) for _ in range(len(spans) + 1)]
            storey |= {"columns": [member(h) | load for load in loads], "beams": [member(L) for L in spans]}
        storeys.append(storey)
    case = {"base": pick.choice(["fixed", "pinned"]), "spans": spans, "column": boxes[0], "beam": boxes[1]}
    case |= {"psi_0": pick.choice([1 / 150] * 3 + [1 / 500, 0])}
    return case | {"storeys": storeys, "method": pick.choice(["modified"] * 3 + ["din-18800"])}


def regular(storeys, spans=(8000,), **more):
    return {"base": "fixed", "spans": list(spans), "column": BOX, "beam": BOX, "storeys": storeys} | more


@settings(max_examples=80, deadline=None)
@given(seeds)
def test_sections_agree_with_the_reference(seed):
    pick = random.Random(seed)
    section = any_box(pick, most=110)
    try:
        expected = reference.box(section)
    except reference.OutOfScope:
        assert run("box-section", section | {"N": 0, "M": 0})[0] == "out-of-scope"
        return
    N, M = pick.uniform(-1.1, 1.1) * expected["P_y"], pick.uniform(-1, 1) * expected["M_p"]
    verdict, values, _ = run("box-section", section | {"N": N, "M": M})
    strength = reference.moment_strength(expected, N)
    assert verdict == ("ok" if abs(M) <= strength else "ng")
    assert values["M_u"] == pytest.approx(max(strength, 0), rel=1e-7)
    for name in ("R_fw", "k_pl", "P_y", "M_p"):
        assert values[name] == pytest.approx(expected[name], rel=1e-7)


@settings(max_examples=40, deadline=None)
@given(seeds)
def test_frames_agree_with_the_reference(seed):
    case = any_frame(seed)
    expected = reference.frame(case)
    verdict, values, _ = run("p-delta", case)
    assert verdict == reference.verdict(case, expected)
    if verdict != "ok":  # the margin is worked out only for a pass
        expected = {name: value for name, value in expected.items() if not name.endswith(MARGIN)}
    for name, value in expected.items():
        noise = {"M": 10, "N": 0.01, "Q": 0.01}.get(name.rpartition(".")[2], 1e-9)
        assert values[name] == pytest.approx(value, rel=1e-6, abs=noise), name
    governing = values["governing_end"]
    assert expected.get(f"{governing}.ratio", expected.get(f"{governing}.theta")) == pytest.approx(1, abs=1.1e-4)


@settings(max_examples=8, deadline=None)
@given(seeds)
def test_results_do_not_depend_on_the_units(seed):
    case = any_frame(seed) | {"method": "modified"}
    assert run("p-delta", case, US)[1]["load_factor"] == pytest.approx(run("p-delta", case)[1]["load_factor"], rel=1e-8)


@settings(max_examples=40, deadline=None)
@given(st.floats(2.8, 5), st.floats(3, 4.5), st.floats(0, 9), st.floats(-3, 2), st.sampled_from(["fixed", "pinned"]))
def test_the_search_converges_and_the_storeys_are_in_equilibrium(height, span, load, wind, base):
    h, P = 10**height, 10**load
    storeys = [{"h": h, "P": P, "H": P * 10**wind}, {"h": h / 2, "P": P / 3}]
    verdict, values, result = run("p-delta", regular(storeys, [10**span], base=base))
    factor = values["load_factor"]
    if factor >= 1 and values["omega"] > max(0.05, factor - 1):
        assert verdict == "out-of-scope"
    else:
        assert (verdict, result["ratio"]) == ("ok" if factor >= 1 else "ng", pytest.approx(1 / factor))
    assert values[values["governing_end"] + ".ratio"] == pytest.approx(1)
    columns = [f"storeys.1.columns.{s}.parts.1.sways.1" for s in (1, 2)]
    weight = factor * 8 * P / 3
    assert sum(values[f"{column}.N"] for column in columns) == pytest.approx(weight, rel=1e-5)
    shear = (factor * P * 10**wind + weight / 150) / (1 - weight / values["storeys.1.P_er"])
    moments = sum(values[f"{column}.ends.2.M"] - values[f"{column}.ends.1.M"] for column in columns)
    assert moments == pytest.approx(shear * h, rel=1e-5)


@pytest.mark.parametrize("H", [0, 2e5])
def test_a_mirrored_frame_has_the_same_critical_load(H):
    loads = [{"P": 6e6}, {"P": 2e6}, {"P": 1e6}]
    one = run("p-delta", regular([{"h": 6000, "H": H, "columns": loads}], [4000, 9000]))[1]
    other = run("p-delta", regular([{"h": 6000, "H": -H, "columns": loads[::-1]}], [9000, 4000]))[1]
    assert one["load_factor"] == pytest.approx(other["load_factor"], rel=1e-9)


def test_a_frame_loaded_beyond_its_buckling_load_fails():
    case = regular([{"h": 40000, "P": 5e6}])
    assert reference.frame(case)["storeys.1.P_er"] < 2 * 5e6
    assert run("p-delta", case)[0] == "ng"


def test_a_column_in_tension_can_govern():
    thin = BOX | {"B": 200, "D": 200, "t_f": 8, "t_w": 8}
    case = regular([{"h": 9000, "P": 0, "H": 3e5, "columns": [{"section": thin}, {}]}], [800], base="pinned")
    verdict, values, _ = run("p-delta", case)
    assert verdict == "ng"
    assert values["governing_end"].startswith("storeys.1.columns.1.")
    assert values["storeys.1.columns.1.parts.1.sways.1.N"] < 0
    assert values["load_factor"] == pytest.approx(reference.frame(case)["load_factor"])


@pytest.mark.parametrize("method", ["modified", "din-18800"])
def test_with_no_initial_sway_only_a_doubtful_pass_is_out_of_scope(method):
    """The slenderest portal of Table 2, which carries 0.774 P_y with an initial sway of 1/300."""
    box = {"B": 167.5, "D": 95, "t_f": 4.5, "t_w": 4.5, "sigma_y": 294}
    for share, expected in ((0.77, "ok"), (0.78, "out-of-scope"), (1.01, "ng")):
        case = regular([{"h": 3000, "P": share * 694575}], [1000], column=box, beam=box, k_pl=1, psi_0=0, method=method)
        verdict, values, _ = run("p-delta", case)
        assert (verdict, values["load_factor"]) == (expected, pytest.approx(1 / share))


def test_a_column_that_the_wind_would_buckle_does_not_pass():
    slim = BOX | {"B": 200, "D": 200, "t_f": 10, "t_w": 10}
    case = regular([{"h": 20000, "P": 0, "H": 8e4, "columns": [{}, {"section": slim}]}], [1000], base="pinned")
    verdict, values, _ = run("p-delta", case)
    clamped = 4 * math.pi**2 * reference.MODULUS * reference.box(slim)["I"] / 20000**2
    assert clamped < 8e4 * 20000 / 1000  # the leeward column, by statics
    assert values["load_factor"] > 1
    assert verdict == "out-of-scope"


def test_the_width_thickness_parameter_is_reported_beside_a_given_reduction():
    values = run("box-section", BOX | {"k_pl": 0.8, "N": 0, "M": 0})[1]
    assert values["R_fw"] == pytest.approx(reference.box(BOX)["R_fw"])


def test_an_impossible_section_of_one_member_is_refused():
    with pytest.raises(jobun.JobunError, match="webs must fit"):
        run("p-delta", regular([{"h": 5000, "P": 1e6, "beams": [{"section": BOX | {"t_w": 300}}]}]))
