import json
from pathlib import Path

import pytest

CASE = """\
title: 柱 C1
procedure: steel/column
inputs:
  section: BH-400x400x13x21
  l: ６ｍ
  F: 235 N/mm2
  F_u: 235 N/mm2
  P_d: 2500 kN
"""
# Eq. 3.1.2 by a separate derivation: A = 21454 mm², r = 102.196 mm, the welded curve.
RATIO = 0.618874


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings(command, encoding, line_end):
    Path("case.yaml").write_bytes(CASE.replace("\n", line_end).encode(encoding))
    status, out, _ = command("check", "case.yaml", "--format", "json")
    record = json.loads(out)
    assert (status, record["title"], record["ratio"]) == (0, {"en": "柱 C1"}, pytest.approx(RATIO, rel=1e-5))


BOMB = "a: &a [x, x, x, x, x, x, x, x]\n" + "".join(
    f"{b}: &{b} [{f'*{a}, ' * 8}]\n" for a, b in zip("abcdefgh", "bcdefghi", strict=True)
)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("2500 kN", "2500", ":8: P_d: 2500 has no unit. Write it with one, such as 2500 kN."),
        ("2500 kN", "2500 mm", ":8: P_d: the unit mm does not fit: it measures mm. Use one such as kN."),
        (
            "2500 kN",
            "-1 kN",
            ":8: P_d: -1 kN is out of range. It must be at least 0 (Design axial compression, factored).",
        ),
        ("2500 kN", "", ":8: P_d: an empty value is not a number. Write one such as 2500 or 2.5e3."),
        ("2500 kN", "[1 kN]", ":8: P_d: this takes one value. See `jobun show steel/column`."),
        ("P_d", "Pd", ":8: Pd is not an input of steel/column. Did you mean P_d?"),
        ("P_d", "M_dz", ":8: M_dz is not an input of steel/column. `jobun show steel/column` lists its inputs."),
        ("F: 235", "F: 2350", ":6: F: 2350 N/mm2 is out of range. It must be at most 1200 N/mm^2."),
        ("  P_d", "\u3000P_d", ":8:  P_d is not a key of a case file. Indent with half-width spaces."),
        ("F_u", "F", ":7: F is given twice, here and on line 6. Remove one."),
        (
            "  P_d: 2500 kN",
            "loads:\n  a: {P_d: 2,500 kN}",
            ":9: 500 kN: a comma inside { } ends the value before it. Put that value in quotes.",
        ),
        (
            "  P_d: 2500 kN",
            "loads:\n  a: {P_d: 1 kN}\n  b: {}",
            ":10: an input is missing for the load b: P_d. Add it to the case.",
        ),
        ("inputs", "input", ":3: input is not a key of a case file. Did you mean inputs?"),
        ("column", "colum", ":2: steel has no procedure colum. Did you mean steel/column?"),
        ("steel", "steal", ":2: there is no procedure steal/column. Did you mean steel/column?"),
        ("title", "edition: 1900\ntitle", ":1: the case is for edition 1900 of steel, but"),
        (
            "title",
            "format: 2\ntitle",
            ":1: format must be 1 in this release (upgrade jobun to read a later one), not 2.",
        ),
        (
            "  l:",
            "\tl:",
            ":5: this is not valid YAML (found a tab character that violates indentation). Indent with spaces, not tabs.",
        ),
        ("  l: ", "  l：", ":5: this is not valid YAML"),
        ("2500 kN", "[" * 5000, ":8: this nests deeper than the limit of 32. Flatten it."),
        ("2500 kN", "&a [*a]", ":8: the alias *a has no finished anchor above it. Add one."),
        (CASE, BOMB, ":6: the file, with its aliases, holds over 200000 values. Split it."),
        (CASE, "#" * 2_000_001, ": the file is larger than the limit of 2 MB. Split it."),
        (CASE, "", ":1: the case is empty. `jobun new PROCEDURE` writes one to start from."),
        (CASE, "- a", ":1: a case file must be a mapping (name: value), not a list."),
        (CASE, CASE + "---\na: 1", ":9: a second document starts here. Keep one to a file."),
    ],
    ids=lambda text: repr(text[:20]),
)
def test_message(command, old, new, message):
    Path("case.yaml").write_text(CASE.replace(old, new), "utf-8")
    status, out, err = command("check", "case.yaml")
    assert (status, out) == (2, "")
    assert err.splitlines()[-1].startswith("case.yaml" + message)


@pytest.mark.parametrize(
    ("loads", "status", "verdict"),
    [("a: {}", 0, "ok"), ("a: {F_u: 400 MPa}, b: {}", 3, "out-of-scope"), ("a: {F_u: 400 MPa}, b: {P_d: 9 MN}", 1, "ng"),
     ("a: {P_d: 9 MN}, b: {P_d: 9}", 2, None)],
)  # fmt: skip
def test_exit_status_of_several_loads(command, loads, status, verdict):
    Path("case.yaml").write_text(f"{CASE}loads: {{{loads}}}", "utf-8")
    found, out, _ = command("check", "case.yaml", "--format", "json")
    assert (found, json.loads(out or "{}").get("verdict")) == (status, verdict)


def test_a_ratio_just_above_one_is_not_printed_as_one(command):
    Path("case.yaml").write_text(CASE.replace("2500 kN", "1000.4 kN\n  P_cu: 1000 kN"), "utf-8")
    status, out, _ = command("check", "case.yaml")
    assert status == 1
    assert "1.0004  NG" in out
    assert "Given in place of a clause: P_cu\n  Given but not used: F_u" in out


@pytest.mark.parametrize(
    ("options", "message"),
    [(["-o", "case.yaml", "--format", "json"], "overwrite an input"), (["-o", "no/sheet.html"], "cannot be written"),
     (["-o", "sheet.docx"], "names no format"), (["-o", ".", "--format", "md"], "not a file")],
)  # fmt: skip
def test_an_output_that_cannot_be_written_loses_nothing(command, options, message):
    Path("case.yaml").write_text(CASE, "utf-8")
    status, _, err = command("check", "case.yaml", *options)
    assert (status, message in err) == (2, True)
    assert {path.name: path.read_text("utf-8") for path in Path().iterdir()} == {"case.yaml": CASE}
