"""The thinwall pack over its whole range: against a separate derivation, and against what must always hold."""

from math import pi, sqrt, tan

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import jobun
from support import thinwall_reference as reference

LENGTHS = ("b", "c", "lip", "D", "w", "t", "R", "L", "l_k", "l_ky", "l_kn")
# For each system: the unit of length, stress, force and moment, and its size in N and mm.
POUND = 4.4482216152605
SYSTEMS = {
    "mm": [("mm", 1), ("MPa", 1), ("N", 1), ("N*mm", 1)],
    "m": [("m", 1000), ("kPa", 0.001), ("kN", 1000), ("kN*m", 1e6)],
    "kgf": [("cm", 10), ("kgf/cm^2", 0.0980665), ("tf", 9806.65), ("tf*m", 9806650)],
    "us": [("inch", 25.4), ("ksi", 1000 * POUND / 25.4**2), ("kip", 1000 * POUND), ("kip*ft", 304800 * POUND)],
}
quick = settings(max_examples=60, deadline=None)


def check(procedure, inputs, system="mm"):
    length, stress, force, moment = SYSTEMS[system]
    units = dict.fromkeys(LENGTHS, length) | {"F": stress, "E": stress, "N": force, "M": moment}
    written = {
        name: f"{value / units[name][1]!r} {units[name][0]}" if name in units else value
        for name, value in inputs.items()
    }
    return jobun.check(f"thinwall/{procedure}", **written)


def values(result):
    return {name: entry["value"] for name, entry in result.record["results"][0]["values"].items()}


def assert_agrees(result, expected):
    found = values(result) | {"ratio": result.ratio}
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-7, abs=1e-4)
    assert result.verdict == ("ok" if expected["ratio"] <= 1 else "ng")


def spread(low, high):
    """Evenly over the orders of magnitude."""
    return st.floats(0, 1).map(lambda share: low * (high / low) ** share)


@st.composite
def tubes(draw):
    b = draw(spread(30, 400))
    c = b * draw(spread(0.03, 10))
    return {
        "b": b,
        "c": c,
        "t": min(max(b, c) / draw(spread(10, 1000)), min(b, c) / 2),
        "R": min(b, c) * draw(st.just(0) | spread(0.001, 0.49)),
        "F": draw(spread(200, 700)),
        "restraint": draw(st.booleans()),
    }


# M / (N b); None is pure bending.
ECCENTRICITIES = st.none() | st.just(0) | spread(1e-4, 1e2)


@st.composite
def loaded_tubes(draw, eccentricities=ECCENTRICITIES):
    tube, size, eccentricity = draw(tubes()), draw(spread(1e2, 1e6)), draw(eccentricities)
    sign = draw(st.sampled_from([1, -1]))
    if eccentricity is None:
        return tube | {"N": 0, "M": sign * size * tube["b"]}
    return tube | {"N": size, "M": sign * size * eccentricity * tube["b"]}


@st.composite
def octagons(draw):
    D = draw(spread(50, 500))
    w, size = D * draw(spread(0.005, 0.2928)), draw(spread(1e3, 1e6))
    largest_radius = sqrt(2) * w / (2 * tan(pi / 8))
    return {
        "D": D,
        "w": w,
        "t": D / draw(spread(15, 1200)),
        "R": largest_radius * draw(st.just(0) | spread(0.001, 0.99)),
        "F": draw(spread(200, 450)),
        "restraint": draw(st.booleans()),
    } | draw(st.sampled_from([{"N": size}, {"M": size * D}, {"M": -size * D}]))


@st.composite
def channels(draw):
    b, t = draw(spread(60, 300)), draw(spread(0.4, 3))
    R = t * draw(st.floats(0, 2))
    section = {"b": b, "c": b * draw(spread(0.25, 1.5)), "lip": R + t * draw(spread(1, 7.5)), "t": t, "R": R}
    return section | {"F": draw(spread(200, 450)), "restraint": draw(st.booleans()), "N": draw(spread(1e3, 1e6))}


@st.composite
def studs(draw):
    lengths = draw(st.dictionaries(st.sampled_from(["l_k", "l_ky", "l_kn"]), spread(300, 9000)))
    stage = draw(st.sampled_from(["strength", "long-term", "short-term"]))
    return draw(loaded_tubes()) | lengths | {"L": draw(spread(300, 20000)), "stage": stage}


CASES = {
    "rectangle": (loaded_tubes(), reference.rectangle),
    "lipped-channel": (channels(), reference.lipped_channel),
    "octagon": (octagons(), reference.octagon),
    "stud": (studs(), reference.stud),
}


@pytest.mark.parametrize("procedure", CASES)
@quick
@given(data=st.data())
def test_agrees_with_the_separate_derivation(procedure, data):
    cases, derive = CASES[procedure]
    inputs = data.draw(cases)
    assert_agrees(check(procedure, inputs), derive(**inputs))


@pytest.mark.parametrize("procedure", CASES)
@settings(quick, max_examples=25)
@given(data=st.data(), system=st.sampled_from(["m", "kgf", "us"]))
def test_result_does_not_depend_on_the_units(procedure, data, system):
    inputs = data.draw(CASES[procedure][0])
    assert check(procedure, inputs, system).ratio == pytest.approx(check(procedure, inputs).ratio, rel=1e-7)


@settings(quick, max_examples=200)
@given(loaded_tubes(st.none() | spread(1e-15, 1e15)))
def test_search_converges_and_the_strength_lies_on_the_ray(inputs):
    result = check("rectangle", inputs)
    assert result.verdict in ("ok", "ng")
    found = values(result)
    squash = reference.rectangle(**inputs | {"M": 0})["N_nr"]
    slack = 0.01 if on_jump(found) else 1e-8
    assert found["N_nr"] == pytest.approx(inputs["N"] / result.ratio, abs=slack * squash)
    assert found["M_nr"] == pytest.approx(abs(inputs["M"]) / result.ratio, abs=slack * squash * inputs["b"])


def on_jump(found):
    return found["restrained_web.sigma_p"] == pytest.approx(found["restrained_flange.sigma_p"], rel=1e-9)


@quick
@given(octagons().filter(lambda inputs: "M" in inputs))
def test_bent_octagon_carries_no_axial_force_and_no_more_than_its_yield_moment(inputs):
    found = values(check("octagon", inputs))
    assert abs(found["N_Lnl"]) < 1e-9 * found["M_y"] / inputs["D"]
    assert found["M_onl"] <= found["M_y"] * (1 + 1e-9)


@quick
@given(loaded_tubes(), spread(0.1, 10))
def test_a_scale_model_has_the_same_ratio(inputs, scale):
    powers = {"b": 1, "c": 1, "t": 1, "R": 1, "N": 2, "M": 3}
    model = inputs | {name: inputs[name] * scale**power for name, power in powers.items()}
    assert check("rectangle", model).ratio == pytest.approx(check("rectangle", inputs).ratio, rel=1e-7)


@quick
@given(tubes())
def test_compressive_strength_does_not_depend_on_which_side_is_called_b(tube):
    turned = tube | {"b": tube["c"], "c": tube["b"]}
    assert values(check("rectangle", turned))["N_nr"] == pytest.approx(values(check("rectangle", tube))["N_nr"])


@pytest.mark.parametrize("noise", [1e-30, 1e-12, 1e-6])
def test_rounding_noise_in_one_load_leaves_the_ratio_of_the_other(noise):
    tube = {"b": 100, "c": 40, "t": 0.8, "F": 280}
    for load, other in (({"M": 1.5e6}, "N"), ({"N": 4e4}, "M")):
        expected = reference.rectangle(**tube, **load)["ratio"]
        assert check("rectangle", tube | load | {other: noise}).ratio == pytest.approx(expected)


@pytest.mark.parametrize("R", [0, 3.45, 7.1])
def test_fully_effective_tube_in_bending_has_its_root_on_the_bound(R):
    found = values(check("rectangle", {"b": 100, "c": 50, "t": 2.3, "R": R, "F": 280, "M": 1e6}))
    assert found["psi"] == -1
    assert found["M_nr"] == pytest.approx(280 * reference.tube_inertia(100, 50, 2.3, R) / 50)


def test_root_on_the_jump_between_the_weaker_plates_takes_the_lower_side():
    tube = {"b": 100, "c": 86, "t": 0.6, "F": 280}

    def web_is_restrained(psi):
        return reference.tube_at(psi, **tube)["k_flange"] == 4

    edges = reference.bisect(lambda psi: 1 if web_is_restrained(psi) else -1, 0.2, 0.7)
    sides = [reference.tube_at(psi, **tube) for psi in edges]
    assert abs(sides[0]["M_nr"] / sides[1]["M_nr"] - 1) > 0.004
    load = {"N": sum(side["N_nr"] for side in sides) / 4, "M": sum(side["M_nr"] for side in sides) / 4}
    result = check("rectangle", tube | load)
    assert on_jump(values(result))
    assert result.ratio == pytest.approx(load["M"] / min(side["M_nr"] for side in sides), rel=1e-8)


@pytest.mark.parametrize("procedure", CASES)
@settings(quick, max_examples=10)
@given(data=st.data(), tension=spread(1e-6, 1e6))
def test_net_tension_is_out_of_scope(procedure, data, tension):
    result = check(procedure, data.draw(CASES[procedure][0]) | {"N": -tension})
    assert (result.verdict, result.ratio) == ("out-of-scope", None)
