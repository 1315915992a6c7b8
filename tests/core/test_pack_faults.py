"""Each kind of fault in a pack, with its exact message."""

import pytest

import jobun
from support.packs import write_pack

SYMBOLS = "l: {unit: mm}\nr: {unit: mm}\nk: {}\nj: {}\ncurve: {choices: [a, b]}\nrows: {items: {h: {unit: mm}}}"
FAULTS = {
    "{id: c, defines: k, expr: sqrt(l / r**2)}": (
        "clause c defines k as a pure number, but its formula gives mm^-0.5\n    sqrt(l / r**2)\n    ^^^^^^^^^^^^^^"
    ),
    "{id: c, defines: l, expr: 2 * (r + 1)}": (
        "clause c: it adds mm and a pure number. Give the number its unit, as in 40 * mm.\n    2 * (r + 1)\n         ^^^^^"
    ),
    "{id: c, defines: k, cases: [{when: l > 40, expr: 1}]}": (
        "clause c: it compares mm and a pure number. Give the number its unit, as in 40 * mm.\n    l > 40\n    ^^^^^^"
    ),
    "{id: c, defines: k, expr: exp(l)}": "clause c: l is mm, where a pure number is needed.\n    exp(l)\n        ^",
    "{id: c, defines: l, expr: r**k}": (
        "clause c: it raises mm to a power that is not a plain number. Divide the base by its unit first.\n    r**k\n    ^^^^"
    ),
    "{id: c, defines: k, expr: L / r}": "clause c: L is not a symbol of the pack. Did you mean l?\n    L / r\n    ^",
    "{id: c, defines: k, expr: 2 * t}": (
        "clause c: t is not a symbol of the pack. Declare it in pack.yaml.\n    2 * t\n        ^"
    ),
    "{id: c, defines: k, expr: __import__(l)}": (
        "clause c: __import__ is not a function. The clause language lists them.\n    __import__(l)\n    ^^^^^^^^^^^^^"
    ),
    "{id: c, defines: k, expr: l.__class__}": (
        "clause c: l.__class__ is not a symbol of the pack. Declare it in pack.yaml.\n    l.__class__\n    ^^^^^^^^^^^"
    ),
    "{id: c, defines: k, expr: !!python/object/apply:os.getcwd []}": (
        "the tag tag:yaml.org,2002:python/object/apply:os.getcwd is not allowed. Write plain values."
    ),
    "{id: c, check: k <= 1, when: curve == 'd'}": (
        "clause c: d is not a choice of curve. Use one of: a, b.\n    curve == 'd'\n             ^^^"
    ),
    "{id: c, defines: l, expr: rows.h}": (
        "clause c: rows.h has a value for each item of rows. Use sum, min, max or [n], or for_each.\n    rows.h\n    ^^^^^^"
    ),
    "{id: c, check: 0 < k < 1}": "clause c must check one inequality, as demand <= strength. Give each its own clause.",
    "{id: c, check: k - 1 <= 0}": "clause c compares with 0, so it has no ratio. Write it as demand <= strength.",
    "{id: c, defines: k, exp: 1}": "exp is not a key of clause c. Did you mean expr?",
    "{id: c, defines: k}": "clause c needs exactly one of expr, solve, cases here.",
    "{id: c, title: Empty}": "clause c does nothing. Give it one of use, analysis, figure, table, require, defines, check.",
    "{id: c, table: {keys: [curve], values: [l], rows: [[a, 3]]}}": (
        "clause c, row 1: 3 has no unit. Write it with one, such as 3 mm."
    ),
    "{id: c, table: {keys: [curve], values: [k], rows: [[a]]}}": "clause c has 2 columns, but row 1 has 1 cells.",
    "{id: c, defines: k, solve: j == 1, between: [0, 1]}": (
        "clause c cannot be solved: its equation does not depend on k. Check the equation."
    ),
    "{id: c, analysis: system}": "clause c names the analysis system, which does not exist. Use one of: storey-frame.",
    "{id: c, use: u, from: nowhere}": "there is no pack nowhere. Load it with --pack, or see `jobun list`.",
    "{id: c, defines: k, expr: 2 * j}\n- {id: d, defines: j, expr: k}": (
        "these clauses need each other in a cycle: d (j) -> c (k) -> d (j). Break it, or use `solve`."
    ),
    "{id: c, defines: k, expr: 1}\n- {id: c, defines: j, expr: 1}": (
        "clause c is also at p/clauses.yaml:1. Give one of them another id."
    ),
    "{id: c, defines: k, expr: 1}\n- {id: d, defines: k, expr: 2}": (
        "clause d defines k, as clause c does at p/clauses.yaml:1. Remove one, or give each a `when`."
    ),
}


@pytest.mark.parametrize("record", FAULTS)
def test_message(tmp_path, monkeypatch, record):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(jobun.JobunError) as caught:
        jobun.check("p/main", packs=write_pack(tmp_path, SYMBOLS, f"- {record}", "clauses: [c]"))
    assert str(caught.value) == f"p/clauses.yaml:{record.count(chr(10)) + 1}: {FAULTS[record]}"


def test_a_pack_cannot_take_the_place_of_another(tmp_path):
    with pytest.raises(jobun.JobunError, match="the id steel is taken"):
        jobun.check("steel/main", packs=write_pack(tmp_path, "k: {}", "- {id: c, check: k <= 1}", name="steel"))
