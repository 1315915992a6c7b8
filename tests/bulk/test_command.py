import json
import sys
from pathlib import Path

import openpyxl
import polars as pl
import pytest

import jobun
from jobun.bulk.checker import Checker
from jobun.bulk.tables import text_file, writing

EXAMPLES = Path(__file__).parents[2] / "examples"
SHARED = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa"}
TABLE = "member;load;l [m];P_d [kN]\n001;=1+1;4,5;1000\n002;-X;4,5;9000\n001;+X;4,5;2000,5\n002;E;4,5;100\n"


@pytest.fixture
def batch(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(table, *options, **case):
        Path("case.yaml").write_text(json.dumps({"procedure": "steel/column", "inputs": SHARED} | case))
        Path("table.csv").write_text(table, "utf-8")
        return command("batch", "case.yaml", "table.csv", *options)

    return run


def test_csv_opens_in_excel(batch):
    status, out, err = batch(TABLE, "-o", "out.csv")
    ratio = jobun.check("steel/column", SHARED, l="4.5 m", P_d="2000.5 kN").ratio
    lines = Path("out.csv").read_text("utf-8").splitlines()
    assert lines[0] == "\ufeffmember,load,l [m],P_d [kN],verdict,ratio,governing,message"
    assert lines[1].startswith("001,'=1+1,4.5,1000,ok,")
    assert lines[3] == f"001,+X,4.5,2000.5,ok,{ratio},steel:3.5,"
    assert status == 1
    assert out.endswith("Rows: 4 (OK 3, NG 1)\n")
    assert out.split("Highest ratios\n")[1].split()[:4] == ["row", "3", "002", "-X"]
    assert "decimal marks" in err


def test_xlsx_has_numbers_filters_marks_and_no_formula(batch):
    batch(TABLE + "003;x;#REF!;1\n", "-o", "out.xlsx")
    sheet = openpyxl.load_workbook("out.xlsx").active
    assert [(cell.value, cell.data_type) for cell in sheet[2][:5]] == [
        ("001", "s"), ("=1+1", "s"), (4.5, "n"), (1000, "n"), ("ok", "s"),
    ]  # fmt: skip
    assert (sheet["F2"].data_type, sheet["C6"].value, sheet["F6"].value) == ("n", "#REF!", None)
    assert (sheet.freeze_panes, sheet.auto_filter.ref) == ("A2", "A1:H6")
    assert '$E2="ng"' in [rule.formula[0] for area in sheet.conditional_formatting for rule in area.rules]


def test_parquet_in_pieces(batch, monkeypatch):
    monkeypatch.setattr(text_file, "PIECE", 64)
    assert batch(TABLE + "003;x;#REF!;1\n", "-o", "out.parquet")[0] == 2
    rows = pl.read_parquet("out.parquet")
    assert rows["P_d [kN]"].to_list() == [1000, 9000, 2000.5, 100, 1]
    assert rows["member"].to_list() == ["001", "002", "001", "002", "003"]
    assert rows["verdict"].to_list() == ["ok", "ng", "ok", "ok", "error"]


@pytest.mark.parametrize(("forces", "status"), [([1], 0), ([1, "pipe"], 3), (["pipe", 9000], 1), ([9000, "x"], 2)])
def test_exit_status(batch, forces, status):
    rows = ["P-500x12,4,1" if force == "pipe" else f"H-400x400x13x21,4,{force}" for force in forces]
    assert batch("\n".join(["section,l [m],P_d [kN]", *rows]))[0] == status


def test_each_members_worst_row_and_its_sheet(batch, monkeypatch):
    monkeypatch.setattr(text_file, "PIECE", 64)
    batch(
        TABLE + "3;a;4;1\n4;b;4;1\n",
        "-o",
        "out.csv",
        "--worst-by",
        "Member",
        "--sheets",
        "all",
        "--sheet-format",
        "json",
    )
    rows = pl.read_csv("out.csv", infer_schema=False)
    assert rows["load"].to_list() == ["+X", "-X", "a", "b"]
    record = json.loads(Path("all/row-4-001-X.json").read_text("utf-8"))
    assert record["ratio"] == float(rows["ratio"][0])
    assert "table.csv:4" in record["block"]["member"]
    batch(TABLE, "--sheets", "failing")
    assert [path.name for path in Path("failing").iterdir()] == ["row-3-002-X.html"]


def test_where_a_plate_limit_governs_every_load_the_heaviest_is_still_the_worst(command, tmp_path):
    table = tmp_path / "table.csv"
    rows = [f"C,long-term,H-400x400x13x21,3,{force},10,5,1" for force in (-100, -300, -200)]
    table.write_text("\n".join(["member,stage,section,Length [m],Axial [kN],M_1 [kNm],M_2 [kNm],Shear [kN]", *rows]))
    _, out, _ = command("batch", EXAMPLES / "building.yaml", table, "--worst-by", "member", "-o", "-")
    assert ",-300," in out
    assert "2.4.1-web" in out


def test_a_row_is_checked_under_each_load_of_the_case(batch):
    loads = {"long": {"l": "9 m", "P_d": "2000 kN"}, "heavy": {"l": "1 m", "P_d": "3500 kN"}}
    sections = ["H-400x400x13x21", "H-500x200x10x16"]
    batch("\n".join(["section", *sections]), "-o", "out.csv", loads=loads)
    rows = pl.read_csv("out.csv")
    assert rows["governing_load"].to_list() == ["heavy", "long"]
    for section, load, ratio in rows["section", "governing_load", "ratio"].rows():
        assert ratio == max(
            jobun.check("steel/column", SHARED | one | {"section": section}).ratio for one in loads.values()
        )
        assert ratio == jobun.check("steel/column", SHARED | loads[load] | {"section": section}).ratio


def test_nothing_is_lost_or_half_written(batch, monkeypatch):
    Path("out.csv").write_text("earlier")
    assert "overwrite an input" in batch(TABLE, "-o", "table.csv")[2]
    assert "names no format" in batch(TABLE, "-o", "out.pdf")[2]
    monkeypatch.setattr(writing, "XLSX_ROWS", 3)
    assert "xlsx holds at most 3 rows" in batch(TABLE, "-o", "out.xlsx")[2]
    results = Checker.results

    def interrupted(checker, *arguments):
        if checker.rows:
            raise KeyboardInterrupt
        return results(checker, *arguments)

    monkeypatch.setattr(text_file, "PIECE", 64)
    monkeypatch.setattr(Checker, "results", interrupted)
    assert batch(TABLE, "-o", "out.csv")[0] == 130
    assert Path("out.csv").read_text() == "earlier"
    assert sorted(path.name for path in Path().iterdir()) == ["case.yaml", "out.csv", "table.csv"]


def test_progress_shows_only_on_a_terminal(batch, monkeypatch):
    monkeypatch.setattr(text_file, "PIECE", 64)
    assert "Checking" not in batch(TABLE)[2]
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "Checking" in batch(TABLE)[2]


def test_the_example_building(command):
    status, out, _ = command("batch", EXAMPLES / "building.yaml", EXAMPLES / "building-columns.csv")
    assert (status, out.splitlines()[-1]) == (0, "Rows: 48 (OK 48)")


@pytest.mark.parametrize("name", ["", " ", "-", "〃", "同上"])
def test_a_row_without_its_members_name_is_refused(batch, name):
    status, _, err = batch(f"m,l [m],P_d [kN]\nC1,4,1800\n{name},4,6000\n", "--worst-by", "m", "-o", "out.csv")
    assert (status, Path("out.csv").exists()) == (2, False)
    assert 'table.csv:3: "m" names no member' in err


@pytest.mark.parametrize("piece", [32, 10_000])
def test_a_member_is_one_in_any_width_and_its_error_hides_no_failure(batch, monkeypatch, piece):
    monkeypatch.setattr(text_file, "PIECE", piece)
    forces = [("C1", 1), ("C2", 2), ("C3", "x"), ("Ｃ１", 6000), ("C2", "y"), ("C3", 7000), ("C1 ", 3), ("C3", 8000)]
    table = "m,l [m],P_d [kN]\n" + "".join(f"{name},4,{force}\n" for name, force in forces)
    assert batch(table, "--worst-by", "m", "-o", "out.csv", "--sheets", "sheets", "--sheet-format", "json")[0] == 2
    rows = pl.read_csv("out.csv", infer_schema=False)["P_d [kN]", "verdict"].rows()
    assert rows == [("6000", "ng"), ("y", "error"), ("x", "error"), ("8000", "ng")]
    assert sorted(path.stem for path in Path("sheets").iterdir()) == ["row-5-Ｃ１", "row-9-C3"]
