import json
import math

import pytest

import jobun
from jobun.library import Library

INPUTS = {"section": "H-100x100x6x8", "F": "235 MPa", "F_u": "235 MPa"}
LOADS = {"long": {"l": "7 m", "P_d": "900 kN"}, "heavy": {"l": "2 m", "P_d": "2100 kN"}}


@pytest.fixture
def size(command, tmp_path):
    def run(*options, **inputs):
        case = tmp_path / "case.yaml"
        case.write_text(json.dumps({"procedure": "steel/column", "inputs": INPUTS | inputs, "loads": LOADS}))
        status, out, err = command("size", case, *options)
        return status, [line.split() for line in out.splitlines() if line.startswith("  ")][1:], out + err

    return run


def test_the_lightest_that_pass_every_load(size):
    passing = []
    for section in Library().program("steel/column").nodes["section"].symbol.catalogue:
        results = [jobun.check("steel/column", INPUTS | load | {"section": section}) for load in LOADS.values()]
        if all(results):
            mass = results[0]["A_g"].m_as("m^2") * 7850
            passing.append((mass, section, max(result.ratio for result in results)))
    passing.sort()
    status, rows, _ = size("--top", 4)
    assert status == 0
    assert [row[:4] for row in rows] == [[s, f"{m:.1f}", f"{r:.3f}", "steel:3.5"] for m, s, r in passing[:4]]
    shallow = [section for _, section, _ in passing if 340 <= float(section[2:].split("x")[0]) <= 400]
    assert [row[0] for row in size("--max", "D=0.4 m", "--min", "D=340mm", "--top", 99)[1]] == shallow


def test_none_passes(size):
    status, _, text = size("--max", "D=200 mm")
    assert status == 1
    assert text.startswith("No section passes.")
    assert size("--sections", "P-500x12")[0] == 3


def test_a_list_of_ones_own(size, tmp_path):
    listed = tmp_path / "stock.csv"
    listed.write_bytes("断面,在庫\n□-400×400×16,3\n# none left\nＢＢ-300x300x12x12\nH-100x100x6x8\n".encode("cp932"))
    status, rows, _ = size("--sections", listed)
    assert (status, [row[0] for row in rows]) == (0, ["ＢＢ-300x300x12x12", "□-400×400×16"])
    assert math.isclose(float(rows[0][1]), (300**2 - 276**2) * 7850e-6, abs_tol=0.05)
    listed.write_text("H-100x100x6x8\nH-200\n")
    assert "stock.csv:2: H-200 cannot be read" in size("--sections", listed)[2]


@pytest.mark.parametrize(
    ("options", "inputs", "cause"),
    [
        ([], {"A_g": "20000 mm^2"}, "A_g depends on the section"),
        ([], {"Fu": "1 MPa"}, "Did you mean F_u"),
        (["--max", "depth=400 mm"], {}, "Its section has D, B"),
        (["--max", "D=400"], {}, "has no unit"),
        (["--max", "400 mm"], {}, "cannot be read"),
        (["--sections", "none.txt"], {}, "cannot be read"),
    ],
)
def test_refusals(size, options, inputs, cause):
    status, _, text = size(*options, **inputs)
    assert status == 2
    assert cause in text


def test_what_was_held_fixed_or_not_used_is_named(command, tmp_path):
    case = tmp_path / "case.yaml"
    inputs = INPUTS | {"l": "7.2 m", "M_dz": "230 kNm", "loading": "uniform", "h_p": "-150 mm"}
    case.write_text(json.dumps({"procedure": "steel/beam", "inputs": inputs}))
    out = command("size", case, "--sections", "H-596x199x10x15")[1]
    assert "Held fixed while the section changed: l = 7.2 m, h_p = -150 mm\n" in out
    assert "not used" not in out
    inputs = INPUTS | {"l_z": "4 m", "l_y": "4 m", "P_d": "3000 kN"}
    case.write_text(json.dumps({"procedure": "steel/column", "inputs": inputs, "loads": {"a": {}, "b": {"l": "14 m"}}}))
    assert "Given but not used: l (b)\n" in command("size", case, "--sections", "H-400x400x13x21")[1]
