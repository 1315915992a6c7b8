"""Gaps, overlaps and jumps: what is found, what is proved absent, and what is left undecided."""

import itertools
import operator
import random
from fractions import Fraction

import pytest

from support.editing import cases, column, write_pack

XZ = "x: {above: 0}, z: {above: 0}"
WHOLE = "n: {type: integer, at_least: 1}"


def kinds(entries):
    return sorted({entry["kind"] for entry in entries})


@pytest.mark.parametrize(
    ("symbols", "conditions", "more"),
    [
        (XZ, ["x / z <= 2", "x > 2 * z"], {}),
        (XZ, ["x * z <= 1 and x <= 2", "x > 2 or z > 1 / x"], {}),
        (XZ, ["sqrt(x) < 2", "x >= 4 and z > 0"], {}),
        (XZ, ["max(x, z) <= 1", "x > 1", "z > 1 and x <= 1"], {}),
        (XZ, ["given(x) and x > z", "not given(x)", "x <= z"], {}),
        (XZ, ["x < z"], {"extra": "valid: 2 * x < z"}),
        (XZ, ["x < z"], {"extra": "when: x < 1 < z"}),
        (XZ, ["x < z"], {"add": "- {id: r, require: x < z}"}),
        (WHOLE, ["n <= 2", "n >= 3"], {}),
        ("x: {at_least: 1/150, at_most: 1}", ["1 / 150 <= x <= 1"], {}),
        ("x: {above: 0}, w: {}", ["0 < w < 1"], {"add": "- {id: w, defines: w, expr: x / (1 + x)}"}),
        (XZ, ["x <= z", "x > z"], {"extra": "continuous: true", "formulas": ["x / z", "(z / x)**0.8"]}),
        (XZ, ["x <= 1", "x > 1"], {"extra": "continuous: true", "formulas": ["z * (x - 1)", "log(x)"]}),
        (WHOLE, ["n <= 2", "n > 2"], {"extra": "continuous: true"}),
    ],
)
def test_proved_sound(report, symbols, conditions, more):
    status, data = report("lint", cases("p", symbols, conditions, **more))
    assert (status, data["findings"], data["undecided"]) == (0, [], [])
    assert "gap" in kinds(data["proved"])


@pytest.mark.parametrize(
    ("symbols", "conditions", "kind", "method", "holds"),
    [
        (XZ, ["x / z < 2", "x > 2 * z"], "gap", "proved", lambda x, z: x == 2 * z),
        (XZ, ["abs(x - z) < 1", "x >= z + 1", "x < z - 1"], "gap", "proved", lambda x, z: x == z - 1),
        (XZ, ["max(x, z) <= 1", "x > 1", "z > 1"], "overlap", "proved", lambda x, z: min(x, z) > 1),
        (WHOLE, ["n < 2", "n >= 3"], "gap", "proved", lambda n: n == 2),
        ("x: {at_least: 0, below: 1}", ["x > 0"], "gap", "proved", lambda x: x == 0),
        ("x: {}", ["x <= 1", "x >= 1.000000001"], "gap", "proved", lambda x: 1 < x < 1.000000001),
        (XZ, ["x**2 + z**2 < 1", "x**2 + z**2 > 1"], "gap", "search", lambda x, z: abs(x * x + z * z - 1) < 1e-12),
        (
            XZ,
            ["exp(x) <= z", "x >= log(z)"],
            "overlap",
            "search",
            lambda x, z: abs(2.718281828459045**x / z - 1) < 1e-9,
        ),
    ],
)
def test_found_with_a_witness(report, symbols, conditions, kind, method, holds):
    status, data = report("lint", cases("p", symbols, conditions))
    (found,) = data["findings"]
    assert (status, found["kind"], found["method"]) == (1, kind, method)
    assert holds(**{name: float(text) for name, text in found["witness"].items()})


@pytest.mark.parametrize(
    ("symbols", "conditions", "more"),
    [
        ("x: {above: 0}, w: {}", ["w <= 1"], {"add": "- {id: w, defines: w, expr: exp(-x) * cos(x)}"}),
        ("x: {above: 0.001}", ["exp(x) > 1 + x"], {}),
        (XZ, ["x < (z + 9)**9**9", "(x + z + 1)**200 > 3"], {}),
    ],
)
def test_not_decided_is_not_called_proved(report, symbols, conditions, more):
    status, data = report("lint", cases("p", symbols, conditions, **more))
    assert (status, data["findings"]) == (0, [])
    assert "gap" in kinds(data["undecided"])
    assert "gap" not in kinds(data["proved"])


def test_a_gap_that_no_input_reaches_is_none(report):
    assert report("lint", column("p", ("s <= 0.2", "0 < s <= 0.2")))[1]["findings"] == []


def test_unless_a_use_replaces_the_symbol(report):
    use = "- {id: again, use: other, with: {s: -1}}\n- {id: more, check: other.chi <= 1}\n"
    _, data = report("lint", column("p", ("s <= 0.2", "0 < s <= 0.2"), ("[check]", "[check, more]"), add=use))
    assert [(one["kind"], one["witness"]) for one in data["findings"]] == [("gap", {"s": "-0.5"})]


def test_between_clauses(report):
    header = "format: 1\nid: p\nsymbols: {x: {}, y: {}, k: {choices: [a, b]}}\nprocedures: {p: {clauses: [c]}}\n"
    clauses = (
        "- {id: c, check: y <= 1}\n- {id: low, when: x < 1, defines: y, expr: 1}\n"
        "- {id: high, when: x > 1, table: {keys: [k], values: [y], rows: [[a, 2]]}}\n"
    )
    _, data = report("lint", write_pack("p", header, clauses))
    assert sorted(one["message"].partition(". ")[0] for one in data["findings"]) == [
        "clause high has a gap: no row applies where k is b and x > 1",
        "the definition of y (clauses high, low) has a gap: no clause applies where x = 1",
    ]


def test_a_jump_in_part_of_a_border(report):
    formulas = ["x / z", "(z / x)**0.8 * min(1, 5000 / z)"]
    _, data = report("lint", cases("p", XZ, ["x <= z", "x > z"], "continuous: true", formulas=formulas))
    (jump,) = data["findings"]
    assert jump["size"]["by"] == pytest.approx(5000 / float(jump["witness"]["z"]) - 1)


def test_a_jump_through_another_clause_has_its_size(report):
    _, data = report("lint", column("p", ("(s - 0.2)", "(s - 0.201)")))
    phi = 0.5 * (1 - 0.21 * 0.001 + 0.04)
    assert data["findings"][0]["size"]["to"] == pytest.approx(1 / (phi + (phi**2 - 0.04) ** 0.5), rel=1e-9)


def test_steel_4_4_as_printed(report):
    symbols = ", ".join(f"{name}: {{above: 0}}" for name in ("R_f", "R_w"))
    printed = ["R_f <= 0.5 and R_w <= 0.55", "R_f <= 0.61 and R_w <= 0.88", "R_f > 0.61 and R_w > 0.88"]
    _, data = report("lint", cases("p", symbols, printed))
    assert sorted(one["message"].partition(". ")[0] for one in data["findings"]) == [
        "clause y has a gap: no case applies where R_f <= 0.61 and R_w > 0.88",
        "clause y has a gap: no case applies where R_f > 0.61 and R_w <= 0.88",
        "clause y has an overlap: cases 1 and 2 both apply where R_f <= 0.5 and R_w <= 0.55",
    ]


def test_alpha_of_steel_4_16_as_printed(report):
    symbols = "B: {unit: mm, above: 0}, D: {unit: mm, above: 0}, shape: {choices: [I, box]}"
    printed = ['shape == "box"', 'shape == "I" and B / D < 0.3', 'shape == "I" and B / D >= 1']
    (gap,) = report("lint", cases("p", symbols, printed))[1]["findings"]
    assert "where shape is I and 0.3 <= B / D < 1." in gap["message"]


def test_thinwall_5_11_as_printed(report):
    _, data = report("lint", cases("p", "lambda_c: {above: 0}", ["lambda_c > 1.3", "lambda_c > 1.3"]))
    assert [one["message"].partition(". ")[0] for one in data["findings"]] == [
        "clause y has a gap: no case applies where lambda_c <= 1.3",
        "clause y has an overlap: cases 1 and 2 both apply where lambda_c > 1.3",
    ]


SIGNS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne}
SIDES = {"x": lambda x, z: x, "z": lambda x, z: z, "x - z": lambda x, z: x - z}


@pytest.mark.parametrize("seed", range(40))
def test_random_conditions_against_a_grid(report, seed):
    """All boundaries are x, z or x - z at whole numbers, so a grid of thirds has a point in every piece."""
    draw = random.Random(seed)

    def tree(depth):
        if not depth:
            return [((draw.choice([*SIDES]), draw.choice([*SIGNS]), draw.randint(0, 3)),)]
        ((side, sign, value),) = tree(0)[0]
        other = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}[sign]
        halves = (side, sign, value), (side, other if draw.random() < 0.7 else draw.choice([*SIGNS]), value)
        return [(half, *rest) for half in halves for rest in (tree(depth - 1) if depth > 1 else [()])]

    rules = tree(2)
    texts = [" and ".join(f"{side} {sign} {value}" for side, sign, value in rule) for rule in rules]

    def applying(x, z):
        return sum(all(SIGNS[sign](SIDES[side](x, z), value) for side, sign, value in rule) for rule in rules)

    counts = {applying(Fraction(x, 3), Fraction(z, 3)) for x, z in itertools.product(range(1, 13), range(12))}
    _, data = report("lint", cases("p", "x: {above: 0, at_most: 4}, z: {at_least: 0, below: 4}", texts))
    assert not data["undecided"]
    for kind, expected in (("gap", 0 in counts), ("overlap", max(counts) > 1)):
        assert (kind in kinds(data["findings"]), kind in kinds(data["proved"])) == (expected, not expected)
