"""Files saved in format 1 open in every later release. Never edit the samples; add a folder for a new format."""

from pathlib import Path

import pytest

import jobun

SAMPLES = Path(__file__).with_name("format-1")


def test_a_pack_and_its_case():
    results = jobun.check_file(SAMPLES / "case.yaml", packs=SAMPLES / "pack").record["results"]
    # The strength is √2 × 1200 mm² × 1 MPa.
    assert [result["ratio"] for result in results] == pytest.approx([1200 / 1697.056, 2000 / 1697.056])


def test_a_record(command):
    assert command("verify", SAMPLES / "record.json", "--pack", SAMPLES / "pack")[0] == 0


@pytest.mark.parametrize("case", sorted(SAMPLES.glob("cases/*.yaml")), ids=lambda path: path.stem)
def test_a_case_of_each_built_in_procedure(case):
    assert jobun.check_file(case).verdict in ("ok", "no-check")
