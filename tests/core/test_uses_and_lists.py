import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

import jobun
from jobun.run.search import find_root
from support.packs import checker, steps, values, write_pack


def pure(*names):
    return "".join(f"{name}: {{}}\n" for name in names)


def test_a_use_copies_only_what_its_replacements_change(tmp_path):
    clauses = """
    - {id: k, defines: k, expr: sqrt(F)}
    - {id: R, defines: R, expr: k * b / t}
    - {id: flange, use: flange, with: {b: B / 2, t: t_f}, gives: {R_f: R}}
    - {id: web, use: web, with: {b: 10, t: 4}}
    - {id: worst, defines: worst, expr: "max(R_f, web.R)"}
    - {id: wider, use: wider, with: {B: 2 * B}}
    - {id: gain, defines: gain, expr: wider.worst / worst}
    """
    symbols = pure("F", "k", "b", "t", "R", "B", "t_f", "R_f", "worst", "gain")
    check = checker(tmp_path, symbols, clauses, "clauses: [gain]")
    found = steps(check(F=9, B=8, t_f=1))
    assert found["R_f"]["formula"] == "k * flange.b / t_f"
    assert found["wider.worst"]["uses"] == {"wider.R_f": 24, "web.R": 7.5}
    assert found["gain"]["value"] == 2
    assert not [name for name in found if name.endswith(".k")]
    with pytest.raises(jobun.JobunError, match="b is not an input"):
        check(F=9, B=8, t_f=1, b=3)


def test_a_use_of_another_pack_brings_its_ranges_requirements_lists_and_checks(tmp_path):
    other = write_pack(
        tmp_path,
        "w: {unit: in, above: 0}\nA: {unit: in^2}\nplates: {items: {t: {unit: in}}}",
        """
        - {id: A, defines: A, expr: w * sum(plates.t)}
        - {id: small, check: A <= 10 * inch**2}
        - {id: thin, title: Plates must be thin, require: max(plates.t) < w}
        """,
        name="q",
    )
    clauses = "- {id: u, use: u, from: q, with: {w: b}, gives: {area: A, layers: plates}, checks: [small]}"
    check = checker(tmp_path, "b: {unit: mm}\narea: {unit: mm^2}\nlayers: {}", clauses, "clauses: [u]", [other])
    result = check(b="2 in", layers=["1 in", "0.5 in"])
    assert (values(result)["area"], result.ratio) == pytest.approx((3 * 25.4**2, 0.3))
    assert [pack["id"] for pack in result.record["packs"]] == ["p", "q"]
    assert check(b="-2 in", layers=["-3 in"]).verdict == "out-of-scope"
    with pytest.raises(jobun.JobunError, match="Plates must be thin"):
        check(b="2 in", layers=["3 in"])


STOREYS = """
kinds: {items: {I: {}, J: {}}}
spans: {items: {L: {}}}
kind: {item_of: kinds}
storeys:
  items:
    P: {}
    V: {}
    kind: {item_of: kinds}
    columns: {items: {P: {}, x: {}}}
top: {type: text}
"""
STOREY_CLAUSES = """
- {id: J, for_each: kinds, defines: J, expr: 2 * I}
- {id: kind, for_each: storeys, defines: kind, expr: kind}
- {id: columns, for_each: storeys, defines: columns, expr: count(spans) + 1}
- {id: P, for_each: storeys.columns, defines: P, expr: P}
- id: x
  for_each: storeys.columns
  defines: x
  cases: [{when: index() == 1, expr: 0}, {when: otherwise, expr: "previous(x, 0) + spans.L[index() - 1]"}]
- {id: V, for_each: storeys, defines: V, expr: "sum(columns.P) + next(V, 0)"}
- {id: top, defines: top, expr: which_max(storeys.columns.P)}
- {id: check, for_each: storeys, check: "V <= kinds.J[kind]"}
"""


def test_lists(tmp_path):
    check = checker(tmp_path, STOREYS, STOREY_CLAUSES, "clauses: [check, top, x]")
    storeys = [{"P": 1, "kind": {"I": 20}}, {"P": 2, "columns": [{}, {"P": 7}, {}]}, {"P": 3, "kind": {"I": 10}}]
    result = check(spans=[4, 5], kind={"I": 10}, storeys=storeys)
    found = values(result)
    assert [found[f"storeys.{at}.V"] for at in (1, 2, 3)] == [23, 20, 9]
    assert (found["storeys.1.columns.3.x"], found["top"], found["kinds"]) == (9, "storeys.2.columns.2", 2)
    assert [one["ratio"] for one in result.checks] == [23 / 40, 1, 9 / 20]
    assert steps(result)["storeys.3.V"]["expanded"].endswith("storeys.3.columns.3.P) + 0")
    assert values(check(spans=[4], kind={"I": 9}, storeys=[1], **{"storeys.1.P": 4}))["storeys.1.V"] == 8
    with pytest.raises(jobun.JobunError, match=r"missing: storeys.2.P, kind.I\. |missing: kind.I, storeys.2.P\. "):
        check(spans=[4], kind={}, storeys=[{"P": 1}, {}])
    with pytest.raises(jobun.JobunError, match=r"storeys.1.p is not an input of p/main. Did you mean P\?"):
        check(storeys=[{"p": 1}])


def test_items_that_read_each_other_without_end(tmp_path):
    clauses = """
    - {id: a, for_each: rows, defines: a, expr: "next(b, 0)"}
    - {id: b, for_each: rows, defines: b, expr: "previous(a, 0)"}
    """
    with pytest.raises(jobun.JobunError, match="without end"):
        checker(tmp_path, "rows: {items: {a: {}, b: {}}}", clauses)(rows=[{}, {}])


SEARCH = """
- {id: y, defines: y, cases: [{when: x < 1, expr: x**3}, {when: x >= 1, expr: x**3 + step}]}
- {id: root, defines: x, solve: y == goal, between: [0, 2]%s}
- {id: check, check: y <= 10}
"""


def test_a_root_search_shows_its_converged_steps_once(tmp_path):
    result = checker(tmp_path, pure("x", "y", "goal", "step"), SEARCH % "", "clauses: [check]")(goal=3, step=1)
    found = result.record["results"][0]["steps"]
    assert [step["symbol"] for step in found] == ["x", "y", "@check"]
    assert found[0]["value"] == pytest.approx(2 ** (1 / 3), abs=1e-11)
    assert abs(found[0]["residual"]) < 1e-10


@pytest.mark.parametrize(("goal", "reason"), [(20, "does not change sign"), (1.5, "did not converge")])
def test_a_failed_search_names_its_clause_and_gives_no_number(tmp_path, goal, reason):
    result = checker(tmp_path, pure("x", "y", "goal", "step"), SEARCH % "", "clauses: [check]")(goal=goal, step=1)
    assert (result.verdict, result.governing, "x" in result, "y" in result) == ("out-of-scope", "p:root", False, False)
    assert reason in steps(result)["x"]["reason"]["en"]


@pytest.mark.parametrize(("least", "side"), [("y", 1), ("-y", 2)])
def test_a_root_on_a_jump_takes_the_side_named(tmp_path, least, side):
    clauses = SEARCH % f", on_jump: {{least: {least}}}"
    result = checker(tmp_path, pure("x", "y", "goal", "step"), clauses, "clauses: [check]")(goal=1.5, step=1)
    assert values(result)["y"] == pytest.approx(side)
    assert steps(result)["x"]["on_jump"]


def test_a_search_for_each_item_inside_another_search(tmp_path):
    clauses = """
    - {id: inner, for_each: rows, defines: r, solve: r**2 == k * a, between: [0, 100]}
    - {id: outer, defines: k, solve: sum(rows.r) == 10, between: [0.1, 50]}
    """
    found = values(checker(tmp_path, "k: {}\nrows: {items: {a: {}, r: {}}}", clauses)(rows=[4, 9]))
    assert [found["k"], found["rows.1.r"], found["rows.2.r"]] == pytest.approx([4, 4, 6])


@given(st.floats(-0.999, 0.999), st.sampled_from([math.sinh, math.atan, lambda x: x**3, lambda x: math.expm1(30 * x)]))
def test_the_search_converges(root, shape):
    found = find_root(lambda x: shape(x - root), -1, 1)
    assert found.best == pytest.approx(root, abs=1e-11)
    assert not found.on_jump
