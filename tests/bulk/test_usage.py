"""No column and no value of the case goes without effect, or takes a clause's place, in silence."""

import io
import json

import pytest
import xlsxwriter

from jobun.base.errors import JobunError
from jobun.bulk.job import Job
from jobun.bulk.tables import text_file
from jobun.library import Library
from jobun.model.case import parse_case

STEEL = {"F": "235 MPa", "F_u": "235 MPa"}
H = "H-400x400x13x21"
COLUMN = STEEL | {"section": H}
BEAM = STEEL | {"section": "H-600x200x11x17", "l": "3 m"}
LIBRARY = Library()


def notes(table, inputs, procedure="steel/column", **more):
    case = parse_case(json.dumps({"procedure": procedure, "inputs": inputs} | more).encode(), "case")
    job = Job(LIBRARY.program_for(case), case, table.encode() if isinstance(table, str) else table, "table")
    assert {"ok", "ng"} & set(job.frame()["verdict"])
    return job.notes


@pytest.mark.parametrize(
    ("table", "inputs"),
    [
        ("l [m],P_d [kN]\n4,100", COLUMN),
        ("l [m],P_d [kN]\n4,100", COLUMN | {"l": "9 m"}),
        ("l [m],P_d [kN]\n4,100", COLUMN | {"l_y": "2 m"}),
        (f"section,P_d [kN]\n{H},100\nBB-300x300x12x12,100", COLUMN | {"l": "4 m"}),
        ("l [m],A_g [cm2],r [mm],P_d [kN]\n4,200,100,100", STEEL | {"Q_c": "1", "shape": "I", "fabrication": "rolled", "t": "21 mm"}),
        ("l [m],l_z [m],l_y [m],P_d [kN]\n4,,,100\n,4,2,100", COLUMN),
        ("Table 3: columns in block A, N side\n2026-01-05\nl [m],P_d [kN],X [m],mass [kg]\n4,100,1,1", COLUMN),
        ("単位: kN m\nl [m],P_d [kN]\n4,100", COLUMN),
    ],
)  # fmt: skip
def test_ordinary_tables_get_no_remark(table, inputs):
    assert notes(table, inputs) == []


@pytest.mark.parametrize(
    ("table", "inputs", "cause"),
    [
        ("L [m],P_d [kN]\n14,3000", {"l": "4 m"}, r'"L \[m\]" would have no effect, because the case gives l\.'),
        ("l [m],P_d [kN]\n14,3000", {"l_z": "4 m", "l_y": "4 m"}, "because the case gives l_z and l_y"),
        ("l [m],P_d [kN]\n14,3000", {"P_cu": "5000 kN"}, "because the case gives P_cu"),
        ("section,l [m],P_d [kN]\nH-200x200x8x12,3,2000", {"A_g": "218.7 cm2"}, 'A_g depends on the column "section"'),
        ("section,l [m],P_d [kN]\nH-2,x,1\nH-200x200x8x12,3,2000", {"r": "100 mm"}, "r depends on the column"),
    ],
)
def test_a_value_of_the_case_never_defeats_a_column(table, inputs, cause):
    with pytest.raises(JobunError, match=cause):
        notes(table, COLUMN | inputs)
    with pytest.raises(JobunError, match=cause):
        notes(table, COLUMN, loads={"one": inputs})


def test_a_given_value_that_no_column_bears_on_is_only_named():
    given = ["Given in place of a clause: Q_c"]
    assert notes("l [m],P_d [kN]\n4,100", COLUMN | {"Q_c": "0.9"}) == given
    [note] = notes(f"section,l [m],P_d [kN]\n{H},4,100", STEEL | {"Q_c": "1"})
    assert note.startswith('Q_c depends on the column "section", but')


def test_what_no_row_reads_is_named(monkeypatch):
    notes("P_d [kN]\n100", COLUMN | {"l": "4 m"})  # the constants that it leaves must not count as reads
    assert notes("l_z [m],l_y [m],P_d [kN]\n4,4,100", COLUMN | {"l": "4 m"}) == ["Given but not used: l"]
    idle = 'The column "l [m]" has no effect: no row\'s checks read l.'
    table = "l [m],l_z [m],l_y [m],P_d [kN]\n" + "14,4,4,100\n" * 9
    assert notes(table, COLUMN) == [idle]
    monkeypatch.setattr(text_file, "PIECE", 64)
    assert notes(table + "14,,4,100\n", COLUMN) == []
    [note] = notes("M_dz [kNm],beta_weak\n300,0.5", BEAM, "steel/beam")
    assert "no row's checks read beta_weak" in note


def test_a_usual_input_that_replaces_a_clause_is_named():
    in_place = 'The column "r [mm]" is taken in place of the clause for r.'
    assert notes("l [m],P_d [kN],r [mm]\n14,3000,175", COLUMN) == [in_place]
    assert notes("l [m],P_d [kN],r [mm]\n" + "14,3000,\n" * 500 + "14,3000,175", COLUMN) == [in_place]
    assert "clause for M_E" in notes("M_dz [kNm],M_E [kNm]\n300,5000", BEAM, "steel/beam")[0]


@pytest.mark.parametrize("heading", ["断面", "Buckling length [m]", "有効座屈長 [m]", "Young's modulus"])
def test_a_title_for_a_heading_leaves_no_other_value_in_force(heading):
    with pytest.raises(JobunError, match="Did you mean"):
        notes(f"M_dz [kNm],{heading}\n300,1", BEAM, "steel/beam")


@pytest.mark.parametrize(
    "heading", ["横補剛間隔 [m]", "曲げ(t・m)", "曲げ [tm]", "せん断(ton)", "せん断 [t]", "Q [tf]"]
)
def test_a_quantity_that_passes_through_is_named(heading):
    table = f"M_dz [kNm],{heading}\n300,9"
    [note] = notes(table, BEAM, "steel/beam")
    assert "which nothing here checks" in note
    assert notes(table, BEAM, "steel/beam", columns={heading: "ignore"}) == []


@pytest.mark.parametrize("title", ["単位: tf m", "Units: N, mm", "応力表 (t)", "Forces in kip", "単位：トン"])
def test_a_title_that_names_other_units_is_echoed(title):
    workbook = io.BytesIO()
    with xlsxwriter.Workbook(workbook) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate([[title], ["l [m]", "P_d [kN]"], [4, 600]]):
            sheet.write_row(at, 0, row)
    for table in (f'"{title}"\nl [m],P_d [kN]\n4,600', workbook.getvalue()):
        [note] = notes(table, COLUMN)
        assert f'"{title}" mentions units' in note
