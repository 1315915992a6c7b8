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
    symbols = "f: {unit: ksi, above: 2 ksi, below: 4 ksi}\nkind: {choices: ['a: b']}\nrows: {items: {x: {}}}"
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
