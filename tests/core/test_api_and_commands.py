import json
from pathlib import Path

import numpy as np
import pint
import pytest

import jobun
from jobun.cli.main import COMMANDS
from jobun.library import Library
from support.packs import write_pack

ROOT = Path(__file__).parents[2]
COLUMN = {"shape": "pipe", "A_g": "5000 mm^2", "r": "100 mm", "Q_c": 1, "F": "235 MPa", "F_u": "235 MPa"}
# Eq. 3.1.1: 5000 × 235 × (1 − 0.043 × 0.163667 / 0.2).
STRENGTH = 1133.65


def test_the_public_names():
    assert jobun.__all__ == ["JobunError", "Result", "__version__", "batch", "check", "check_file"]
    assert all(getattr(jobun, name) for name in jobun.__all__)


@pytest.mark.parametrize(
    "length", ["1.5 m", pint.Quantity(1.5, "m"), pint.UnitRegistry().Quantity(np.float64(15), "dm")]
)
@pytest.mark.parametrize(
    "force", ["900 kN", pint.Quantity(900, "kN"), pint.Quantity(900, "MPa") * pint.Quantity(10, "cm**2")]
)
def test_quantities_in_and_out(length, force):
    result = jobun.check("steel/column", l=length, P_d=force, L=None, **COLUMN)
    assert result["P_cu"].to("kN").magnitude == pytest.approx(STRENGTH, rel=1e-5)
    assert (result.verdict, result.governing, result["shape"]) == ("ok", "steel:3.5", "pipe")
    assert float(pint.Quantity(900, "kN") / result["P_cu"]) == pytest.approx(result.ratio)


@pytest.mark.parametrize(
    "force", [900, float("nan"), True, pint.Quantity(900, "kg"), pint.Quantity(float("inf"), "N"), object()]
)
def test_unusable_values(force):
    with pytest.raises(jobun.JobunError, match=r"^P_d: "):
        jobun.check("steel/column", l="1.5 m", P_d=force, **COLUMN)


def test_a_case_file_and_its_saved_record(tmp_path):
    result = jobun.check_file(ROOT / "examples/stainless-column.yaml")
    result.save(tmp_path / "record.json")
    assert json.loads((tmp_path / "record.json").read_text("utf-8")) == result.record
    assert (round(result.ratio, 2), result["stage"]) == (0.97, "short-term")


@pytest.mark.parametrize("name", COMMANDS)
def test_help_gives_an_example(command, name):
    status, out, _ = command(name, "--help")
    assert (status, f"example:\n  jobun {name} " in out) == (0, True)


def test_version_and_unknown_command(command):
    assert command("--version")[:2] == (0, f"jobun {jobun.__version__}\n")
    assert command("chek")[0] == 2


@pytest.mark.parametrize("procedure", Library().procedures())
def test_a_new_case_runs_as_it_is(command, tmp_path, procedure):
    case = tmp_path / "case.yaml"
    assert command("new", procedure, "-o", case, "--lang", "ja")[0] == 0
    assert command("check", case)[0] == 0
    assert command("new", procedure, "-o", case)[0] == 2
    assert procedure in command("list")[1]
    assert "Inputs" in command("show", procedure)[1]


def test_a_new_case_of_a_pack_without_examples(command, tmp_path):
    symbols = "f: {unit: ksi, above: 2, below: 4 ksi}\nkind: {choices: ['a: b']}\nrows: {items: {x: {}}}"
    pack = write_pack(tmp_path, symbols, "- {id: c, when: 'kind == \"a: b\"', check: sum(rows.x) * f <= 6 * ksi}")
    command("new", "p/main", "--pack", pack, "-o", tmp_path / "case.yaml")
    assert jobun.check_file(tmp_path / "case.yaml", packs=pack).ratio == pytest.approx(0.5)


def test_show_finds_a_clause_by_its_id_or_a_case_by_its_number(command):
    assert "Correction:" in command("show", "steel:3.3")[1]
    assert "steel:3.1 " in command("show", "steel:3.1.2")[1]
    assert command("show", "steel:3.33")[::2] == (
        2,
        "there is no clause or procedure steel:3.33. Did you mean steel:3.3?\n",
    )


def test_an_input_given_twice_is_refused():
    with pytest.raises(jobun.JobunError, match="P_d is given both in the mapping and as a keyword"):
        jobun.check("steel/column", {"P_d": "9000 kN"}, P_d="3 kN")


def test_japanese_spellings():
    beam = {"section": "H-500x200x10x16", "F": "235 MPa", "F_u": "235 MPa", "l": "5 m", "M_dz": "9 kNm", "h_p": "0 m"}
    result = jobun.check("steel/beam", beam, loading="等分布荷重", restrained="いいえ")
    assert (result["loading"], result["restrained"]) == ("uniform", False)
    areas = {jobun.check("sections/properties", section=pipe)["A"].m for pipe in ("○-102×2", "102φ×2", "Φ102x2")}
    assert list(areas) == [pytest.approx(np.pi * 100 * 2)]


def test_the_terminal_names_overrides_and_default_choices_but_not_usual_inputs():
    column = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa", "l": "14 m", "P_d": "3 MN"}
    assert "in place of" not in str(jobun.check("steel/column", column))
    assert "Given in place of a clause: r\n" in str(jobun.check("steel/column", column, r="175 mm"))
    stud = jobun.check("thinwall/stud", b="89 mm", c="44.5 mm", t="1 mm", F="280 MPa", L="2.7 m", N="30 kN")
    assert "Taken by default: stage = Strength, with no safety factor" in str(stud)
