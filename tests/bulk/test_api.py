import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest

import jobun

pytestmark = pytest.mark.filterwarnings("error")
COLUMN = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa"}
BEAM = {"section": "H-500x200x10x16", "F": "235 MPa", "F_u": "235 MPa", "l": "5 m", "M_dz": "200 kN*m"}
TABLE = {"l [m]": [4.1, 12.0], "P_d [kN]": [2500, 3100]}


@pytest.mark.parametrize(
    "table",
    [
        TABLE,
        {"l [m]": np.array([4.1, 12], np.float32), "P_d (kN)": np.array([2500, 3100], np.int16)},
        {"l": pint.Quantity(np.array([4.1, 12]), "m"), "P_d": ["2500 kN", pint.Quantity(3.1, "MN")]},
        {"l [m]": pd.Series([4.1, 12], dtype="Float64"), "P_d [kN]": range(2500, 3101, 600)},
        {"l [m]": (4.1, 12), "P_d [kN]": [2500, 3100.0]},
        pl.DataFrame(TABLE),
        pl.LazyFrame(TABLE),
        pd.DataFrame(TABLE),
    ],
)
def test_kinds_of_table(table):
    alone = [jobun.check("steel/column", COLUMN, l=l, P_d=P) for l, P in (("4.1 m", "2500 kN"), ("12 m", "3100 kN"))]
    rows = jobun.batch("steel/column", table, **COLUMN, values=["P_cu", "P_cu [kN]"])
    assert list(rows["ratio"]) == [one.ratio for one in alone]
    assert list(rows["verdict"]) == ["ok", "ng"]
    assert list(rows["P_cu [N]"]) == [one["P_cu"].magnitude for one in alone]
    assert list(rows["P_cu [kN]"]) == pytest.approx([one["P_cu"].m_as("kN") for one in alone])


def test_pandas_keeps_its_index_and_its_other_columns():
    table = pd.DataFrame({"l [m]": [4, np.nan], "P_d [kN]": [1, 2], "ratio": [{}, []], 5: "x"}, index=["b", "b"])
    rows = jobun.batch("steel/column", table, COLUMN)
    assert list(rows.index) == ["b", "b"]
    assert list(rows.columns) == ["l [m]", "P_d [kN]", "input ratio", 5, "verdict", "ratio", "governing", "message"]
    assert list(rows["verdict"]) == ["ok", "error"]
    assert "verdict" not in table


def test_numbers_beyond_all_sense_are_errors_of_their_rows():
    rows = jobun.batch(
        "steel/column", {"l [m]": [4, np.inf, 1e308, -np.inf, 4], "P_d [kN]": [1, 1, 1, 1, 1e300]}, COLUMN
    )
    assert rows["verdict"].to_list() == ["ok", "error", "error", "error", "error"]


def test_an_empty_table_gives_an_empty_result():
    rows = jobun.batch("steel/column", {"l [m]": [], "P_d [kN]": [], "section": []}, F="235 MPa", F_u="235 MPa")
    assert rows.shape == (0, 7)


def test_an_empty_cell_is_never_a_zero_load():
    rows = jobun.batch("steel/beam", {"M_dy [kN*m]": [0, None, np.nan]}, BEAM)
    assert rows["verdict"].to_list() == ["ok", "error", "error"]
    assert rows["message"][1] == "M_dy: the cell is empty, and this row needs it. A zero must be written as 0."


def test_an_empty_cell_takes_another_default_openly_and_never_the_cases_value():
    rows = jobun.batch("steel/beam", {"beta": [0.5, None]}, BEAM)
    assert rows["ratio"][1] == jobun.check("steel/beam", BEAM).ratio
    assert rows["message"].to_list() == [None, "Empty, so left to the default or the clause: beta"]
    rows = jobun.batch("steel/beam", {"beta": [0.5, None], "M_dz [kN*m]": [None, 1]}, BEAM, beta=-1)
    assert rows["verdict"].to_list() == ["error", "error"]


def test_a_misspelt_heading_never_leaves_a_default_in_force():
    for heading in ("Mdy [kN*m]", "M_dyy [kN*m]", "My [kN*m]", "m_dy", "betta", "β", "restraned"):
        with pytest.raises(jobun.JobunError, match="Did you mean"):
            jobun.batch("steel/beam", {"l [m]": [5], heading: [1]}, BEAM)
    ordinary = {heading: ["x"] for heading in ("No", "ID", "Member", "Story", "Load", "i", "j", "X [m]", "Case")}
    assert jobun.batch("steel/beam", {"l [m]": [5]} | ordinary, BEAM)["verdict"][0] == "ok"
    assert (
        jobun.batch("steel/beam", {"l [m]": [5], "betta": [9]}, BEAM, columns={"betta": "ignore"})["verdict"][0] == "ok"
    )


def test_a_column_that_replaces_a_clause_is_announced_and_old_results_are_not_read():
    with pytest.warns(UserWarning, match="in place of the clause for P_cu|checks read l|not used: F, F_u"):
        assert jobun.batch("steel/column", TABLE | {"P_cu [kN]": [5000, 6200]}, COLUMN)["ratio"].to_list() == [0.5, 0.5]
    old = jobun.batch("steel/column", TABLE, COLUMN, values="P_cu")
    lighter = COLUMN | {"section": "H-200x200x8x12"}
    assert jobun.batch("steel/column", old, lighter)["ratio"].equals(
        jobun.batch("steel/column", TABLE, lighter)["ratio"]
    )


def test_a_dimension_given_twice_is_an_error_of_its_row():
    table = {"section": ["H-400x400x13x21", None], "t_f [mm]": [30, None]}
    with pytest.warns(UserWarning, match="t_f"):
        rows = jobun.batch("steel/column", table, F="235 MPa", F_u="235 MPa", l="4 m", P_d="1 kN")
    assert rows["message"][0] == "t_f: section gives it already. Remove one of them."


@pytest.mark.parametrize(
    ("table", "more", "cause"),
    [
        ([1, 2], {}, "must be a mapping"),
        ({"l [m]": [1], "P_d [kN]": [1, 2]}, {}, "differ in length"),
        ({"l [m]": 4, "P_d [kN]": [1]}, {}, "is not a column"),
        ({"l [m]": [4]}, {}, "missing: P_d"),
        (TABLE, {"values": "Pcu"}, "Did you mean P_cu"),
        (TABLE, {"values": "P_cu [m]"}, "does not fit"),
        (TABLE, {"Fu": "235 MPa"}, "Did you mean F_u"),
        (TABLE, {"columns": {"l": {"symbol": "l", "unit": "mm"}}}, "the case says mm, but the table says m"),
        (TABLE, {"columns": {"l": {"symbol": "l", "sign": 2}}}, "sign must be"),
    ],
)
def test_unusable_calls(table, more, cause):
    with pytest.raises(jobun.JobunError, match=cause):
        jobun.batch("steel/column", table, COLUMN, **more)
