"""A table saved in any usual way gives the clean file's result, or a message that names the cause."""

import io
import json
import random

import polars as pl
import pytest
import xlsxwriter

import jobun
from jobun.base.errors import JobunError
from jobun.bulk.job import Job
from jobun.bulk.tables import reading, text_file
from jobun.library import Library
from jobun.model.case import parse_case

SHARED = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa"}
CLEAN = "id,l [m],P_d [kN]\n001,4.5,2500\n柱2,12,3100.25\n"


@pytest.fixture(scope="module")
def ratios():
    return [
        jobun.check("steel/column", SHARED, l=l, P_d=P).ratio for l, P in (("4.5 m", "2500 kN"), ("12 m", "3100.25 kN"))
    ]


def job(content, columns=None, **options):
    case = parse_case(
        json.dumps({"procedure": "steel/column", "inputs": SHARED, "columns": columns or {}}).encode(), "c"
    )
    content = content.encode() if isinstance(content, str) else content
    return Job(Library().program_for(case), case, content, "table", **options)


def rows(content, columns=None, **options):
    return job(content, columns, **options).frame()


SAVED = {
    "BOM": CLEAN.encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a BOM": CLEAN.encode("utf-16-be"),
    "Shift_JIS": CLEAN.encode("cp932"),
    "old line ends": CLEAN.replace("\n", "\r"),
    "no last line end": CLEAN.strip() + "\x1a",
    "semicolons": CLEAN.replace(",", ";"),
    "decimal commas": "id;l [m];P_d [kN]\n001;4,5;2.500\n柱2;12;3.100,25\n",
    "quoted decimal commas": 'id,l [m],P_d [kN]\n001,"4,5",2500\n柱2,12,"3100,25"\n',
    "thousands": 'id,l [m],P_d [kN]\n001,4.5,"2,500"\n柱2,12,"3,100.25"\n',
    "thin spaces": "id\tl [m]\tP_d [kN]\n001\t4,5\t2\u202f500\n柱2\t12\t3\u00a0100,25\n",
    "full width": "id,ｌ（ｍ）,Ｐ＿ｄ［ｋＮ］\n001,４．５,２，５００\n柱2,１２,　３１００．２５\n".encode("cp932"),
    "titles": "Forces; by member\nsection,H-400x400x13x21\n\n" + CLEAN,
    "a row of units": "id,l,P_d\n-,(m),kN\n" + CLEAN.partition("\n")[2],
    "a line break": 'id,"l\n(m)","P_d\r\nkN"\n' + CLEAN.partition("\n")[2],
    "no brackets": CLEAN.replace(" [m]", "/m").replace(" [kN]", "_kN"),
    "blank rows": CLEAN.replace("\n", "\n\n,,\n  \n"),
    "a separator at the end": CLEAN.replace("\n", ",\n"),
    "one at the end of the data only": CLEAN.replace("\n", ",\n").replace("],\n", "]\n"),
    "units in cells": "id,l,P_d [kN]\n001,4500mm,2.5×10³\n柱2,12 m,3.10025 MN\n",
    "spaces and quotes": 'id, l [m], P_d [kN]\n"001", "4.5", 2500\n柱2, 12, "3,100.25"\n',
}


@pytest.mark.parametrize("way", SAVED)
def test_ways_of_saving(way, ratios):
    found = rows(SAVED[way])
    assert found["ratio"].to_list() == ratios
    assert found["id"].to_list() == ["001", "柱2"]
    assert found.columns[3:] == ["verdict", "ratio", "governing", "message"]


def test_western_text_is_not_taken_for_japanese():
    found = job("id,l [m],P_d [kN],F [N/mm²]\nStütze é,4,1,235\n".encode("cp1252"))
    assert found.frame().row(0)[::4] == ("Stütze é", "ok")
    assert "Windows-1252" in found.notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "the table is empty"),
        ("l [m],P_d [kN]\n", "no rows"),
        ("a,b\n1,2\n", "no heading is an input"),
        ("l [m];P_d [kN]\n4;2,500\n", "table:2: 2,500 .* --decimal"),
        ("l [m];P_d [kN]\n4;2.500\n", "2.500 .* --decimal"),
        ("l [m]\tP_d [kN]\n4\t2,500\n", "2,500 .* --decimal"),
        ("l [m]\tP_d [kN]\n4\t2.500\n", "2.500 .* --decimal"),
        ("l,P_d [kN]\n4,2500\n", "l: the number has no unit"),
        ("l [kN],P_d [kN]\n4,2500\n", "does not fit"),
        ("l [m],P_d [t]\n4,250\n", "mass or a force"),
        ("l [m],P_d [kN]\nmm,kN\n4,2500\n", "is in m, but the row below says mm"),
        ("l [m],P_d [kN],P_d [kN]\n4,1,2\n", "two columns"),
        ("l [m],l [mm],P_d [kN]\n4,1,2\n", "both give l"),
        ("l [m],P_d [kN],ly [m]\n4,1,2\n", r"Did you mean l_y\?"),
        ("l [m],P_d [kN],Qc\n4,1,2\n", r"Did you mean Q_c\?"),
        ("l [m],P_d [kN],secton\n4,1,H-1\n", r"Did you mean section\?"),
        ("l [m],P [kN]\n4,1\n", r"Did you mean P_d\?"),
        ("l [m]\n4\n", "an input is missing: P_d"),
        ('id,l [m],P_d [kN]\n"a,4,1\nb,4,1\n', "table:2: a quotation mark"),
        ("l [m],P_d [kN],id\n4,1,éüçô".encode() + b"\xff", "not text in UTF-8"),
        (CLEAN + "\0", "NUL"),
        (b"PK\x03\x04 and no more", "not an xlsx workbook"),
        (b"PAR1 and no more", "damaged"),
        (b"\xd0\xcf\x11\xe0", "old xls"),
    ],
)
def test_refusals_name_the_cause(content, cause):
    with pytest.raises(JobunError) as refusal:
        rows(content)
    assert pl.Series([str(refusal.value)]).str.contains(cause).item(), refusal.value


def test_the_decimal_mark_can_be_stated():
    table = "l [m];P_d [kN]\n4;2,500\n"
    assert [rows(table, decimal=mark)[0, 1] for mark in ("point", "comma")] == ["2500", "2.500"]


@pytest.mark.parametrize("cell", ["#REF!", "nan", "inf", "1e999", "2500 mm", "-1", "", "-", "2,500", '"2,5"', "1..2"])
def test_a_bad_row_spoils_no_other(cell, ratios):
    found = rows(CLEAN.replace("柱2", f"bad,4.5,{cell}\n柱2"))
    assert found["ratio"].to_list() == [ratios[0], None, ratios[1]]
    assert found["verdict"][1] == "error"
    assert found["message"][1].startswith("P_d: " if cell != "2,500" else "the row has more cells")


def test_a_point_among_decimal_commas_is_an_error():
    found = rows("l [m];P_d [kN]\n4,5;1\n4,25;1\n4.5;1\n")
    assert found["verdict"].to_list() == ["ok", "ok", "error"]


def test_an_export_with_its_own_headings(ratios):
    table = "部材,材長,軸力,L,せん断 (kN)\nC1,450,-2500,x,1\nC2,1200,-3100.25,y,2\nC3,100,7,z,3\n".encode("cp932")
    found = job(table, {"材長": "l [cm]", "軸力": {"symbol": "P_d", "unit": "kN", "sign": "-1"}, "L": "ignore"})
    frame = found.frame()
    assert frame["ratio"].to_list() == [*ratios, None]
    assert "once its sign is reversed" in frame["message"][2]
    assert "せん断" in found.notes[0]
    assert found.checker.case_of(frame.row(1, named=True)).loads[0].inputs == SHARED | {
        "l": "1200 cm",
        "P_d": "3100.25 kN",
    }
    with pytest.raises(JobunError, match='no column "軸"'):
        job(table, {"材長": "l [cm]", "軸": "P_d", "L": "ignore"})


@pytest.mark.parametrize("encoding", ["utf-8", "cp932", "utf-16"])
@pytest.mark.parametrize("stray", ["", '6" pipe,4,7\n'])
def test_pieces_may_end_anywhere(encoding, stray, monkeypatch):
    chance = random.Random(1)
    names = [chance.choice(["表", 'a "b"', "two\nlines", "x,y", "007"]) + str(at) for at in range(120)]
    lines = [f'"{name.replace(chr(34), chr(34) * 2)}",4,{at}\r\n' for at, name in enumerate(names)]
    monkeypatch.setattr(text_file, "PIECE", 301)
    found = rows("".join(["id,l [m],P_d [kN]\r\n", *lines[:60], stray, *lines[60:]]).encode(encoding))
    assert found["id"].to_list() == [*names[:60], *['6" pipe'] * bool(stray), *names[60:]]
    assert set(found["verdict"]) == {"ok"}


def workbook(fill):
    file = io.BytesIO()
    with xlsxwriter.Workbook(file) as book:
        fill(book)
    return file.getvalue()


def test_xlsx_with_titles_merged_cells_and_errors(ratios):
    def fill(book):
        book.add_worksheet("About").write(0, 0, "Notes")
        sheet = book.add_worksheet("柱")
        sheet.write(1, 1, "Forces")
        sheet.write_row(3, 1, ["id", "l\n(m)", "P_d [kN]", "l_y [km]"])
        sheet.write_row(4, 1, ["001", 4.5, "2,500"])
        sheet.merge_range(6, 2, 9, 2, 12)
        sheet.write_column(6, 3, [3100.25] * 4)
        sheet.write_formula(7, 4, "=#REF!", None, "#REF!")
        sheet.write(8, 4, 0.0012345678901234)
        sheet.write_formula(9, 4, "=1/500", None, "")

    found = rows(workbook(fill), values="l_y [km]")
    assert found["id"][0] == "001"
    assert found["ratio"][:3].to_list() == [*ratios, None]
    assert found["message"][2].startswith("l_y: #REF! is not a number")
    assert found["l_y [km]"][3] == pytest.approx(0.0012345678901234, rel=1e-14)
    assert "#UNCALCULATED" in found["message"][4]


def test_the_choice_of_worksheet():
    def fill(book):
        for name, force in (("X", 1), ("Y", 9000)):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["l [m]", "P_d [kN]"])
            sheet.write_row(1, 0, [4, force])
        book.add_worksheet("empty")

    assert rows(workbook(fill), worksheet="y")["verdict"].to_list() == ["ng"]
    for worksheet, cause in ((None, "X, Y. Choose one"), ("Z", "no worksheet Z"), ("empty", "is empty")):
        with pytest.raises(JobunError, match=cause):
            rows(workbook(fill), worksheet=worksheet)


def test_a_rows_case_has_the_decimal_that_a_short_float_stands_for():
    pl.DataFrame({"l [m]": [4.1, None], "P_d [kN]": [1, 1]}).cast(pl.Float32).write_parquet(file := io.BytesIO())
    found = job(file.getvalue())
    cases = [found.checker.case_of(row) for row in found.frame().iter_rows(named=True)]
    assert [case.loads[0].inputs.get("l") for case in cases] == ["4.1 m", None]


def test_parquet_keeps_its_types(ratios, monkeypatch):
    monkeypatch.setattr(reading, "_PARQUET_ROWS", 1)
    table = pl.DataFrame({"id": [7, 8], "l [m]": pl.Series([4.5, 12], dtype=pl.Float32), "P_d [kN]": [2500.0, 3100.25]})
    table.write_parquet(file := io.BytesIO())
    found = rows(file.getvalue())
    assert found[:, :3].equals(table)
    assert found["ratio"].to_list() == ratios
