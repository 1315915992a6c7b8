from pathlib import Path

import pytest

from support.editing import CLAUSES, HEADER, INPUTS, cases, column, write_pack

LOW, HIGH = "    - {when: s <= 0.2, expr: 1}\n", "    - {when: s > 0.2, expr: 1 / (Phi + sqrt(Phi**2 - s**2))}\n"
SAME = {
    "factors reordered": ("chi * A * f_y", "f_y * (A * chi)"),
    "multiplied out": ("0.5 * (1 + alpha * (s - 0.2) + s**2)", "s * s / 2 + 1 / 2 + 0.5 * alpha * s - alpha / 10"),
    "root split": ("sqrt(A * f_y / N_cr)", "sqrt(f_y * A) / sqrt(N_cr)"),
    "under the root": ("Phi**2 - s**2", "(Phi - s) * (s + Phi)"),
    "check rearranged": ("N_d / N_R <= 1", "N_R >= N_d"),
    "title": ("title: Buckling", "title: Flexural buckling"),
    "unit of a limit": ("460 * MPa", "0.46 * GPa"),
    "unit of a default": ("210000 N/mm^2", "210 GPa"),
    "unit of a key": ("<= 40 mm", "<= 4 cm"),
    "declared unit": ("L: {unit: mm", "L: {unit: m"),
    "condition turned": ("s > 0.2", "1 < 5 * s"),
    "otherwise": ("when: s > 0.2", "when: otherwise"),
    "order of cases": (LOW + HIGH, HIGH + LOW),
    "order of choices": ("[a, b, c]", "[c, b, a]"),
    "row split": ("[c, any, 0.49]", '[c, < 9 mm, 0.490]\n      - [c, ">= 9 mm", 0.49]'),
    "formula renumbered": ("id: Euler", "id: '6.1'"),
}
CHANGED = {
    "coefficient": (("0.5 * (1", "0.5000001 * (1"), "Phi"),
    "exponent": (("pi**2", "pi**3"), "Euler"),
    "constant for pi": (("pi**2", "9.8696044"), "Euler"),
    "boundary to the other case": ((LOW + HIGH, LOW.replace("<=", "<") + HIGH.replace(">", ">=")), "curve"),
    "strict check": (("N_R <= 1", "N_R < 1"), "check"),
    "same verdict but another ratio": (("N_d / N_R <= 1", "(N_d / N_R)**2 <= 1"), "check"),
    "signed": (("N_R <= 1", "N_R <= 1, signed: true"), "check"),
    "check made conditional": (("N_R <= 1", "N_R <= 1, when: N_d > 1 * N"), "check"),
    "validity": (("460 * MPa", "460 * ksi"), "strength"),
    "validity dropped": ((", valid: f_y <= 460 * MPa", ""), "strength"),
    "only far out": (("chi * A * f_y", "'chi * min(A, 1e9 * mm**2) * f_y'"), "strength"),
    "only below zero": (("alpha * (s", "sqrt(alpha - 0.3)**2 * (s - 0.2) + 0.3 * (s"), "Phi"),
    "cell": (("0.34", "0.35"), "factors"),
    "key": (("<= 40 mm", "< 40 mm"), "factors"),
    "row removed": (("      - [c, any, 0.49]\n", ""), "factors"),
    "row twice": (("      - [c, any, 0.49]\n", "      - [c, any, 0.49]\n" * 2), "factors"),
    "default": (("210000", "205000"), "E"),
    "range": (("N_d: {unit: N, at_least", "N_d: {unit: N, above"), "N_d"),
    "choice": (("[a, b, c]", "[a, b, c, d]"), "curve"),
    "checks of a procedure": (("[check]", "[strength]"), "column"),
}


@pytest.mark.parametrize("edit", SAME.values(), ids=SAME)
def test_no_change_of_meaning(report, edit):
    status, data = report("diff", column("old"), column("new", edit))
    assert (status, data["changes"]) == (0, [])


@pytest.mark.parametrize(("edit", "changed"), CHANGED.values(), ids=CHANGED)
def test_a_change_of_meaning(report, edit, changed):
    for sides in (column("old"), column("new", edit)), ("new", "old"):
        status, data = report("diff", *sides)
        assert (status, [change["id"] for change in data["changes"]]) == (1, [changed])


def test_moved_records_and_a_renumbered_check(command):
    first, rest = CLAUSES.split("\n", 1)
    write_pack("new", HEADER.replace("[check]", "[x]"), rest, other=first.replace("id: check", "id: x"))
    out = "Written differently, with the same meaning: check, x.\ncol to col: no change of meaning.\n"
    assert command("diff", column("old"), "new") == (0, out, "")


def test_a_requirement_counts(report):
    _, data = report("diff", column("old"), column("new", add="- {id: r, require: L < 9 * m}\n"))
    assert [(change["id"], change["action"]) for change in data["changes"]] == [("r", "added"), ("column", "changed")]


def test_what_a_use_replaces_counts(report):
    for side, factor in (("old", 2), ("new", 3)):
        use = f"- {{id: again, use: other, with: {{L: {factor} * L}}}}\n- {{id: more, check: N_d <= other.N_R}}\n"
        column(side, ("[check]", "[check, more]"), add=use)
    (change,) = report("diff", "old", "new")[1]["changes"]
    assert (change["id"], change["downstream"]["checks"]) == ("again", ["col:more"])


def test_what_is_not_proved_equal_is_a_change(command):
    for side, formula in (("old", "atan(x) + atan(1 / x)"), ("new", "pi / 2 + 0 * x")):
        cases(side, "x: {above: 0}", ["x > 0"], formulas=[formula])
    status, out, _ = command("diff", "old", "new")
    assert status == 1
    assert "Not decided: they are not proved equal, and a seeded search found no difference." in out


@pytest.fixture
def revised():
    Path("cases").mkdir()
    loads = "{light: {N_d: 1000 kN}, heavy: {N_d: 2300 kN}, other: {curve: a}}"
    Path("cases/c1.yaml").write_text(f"procedure: col/column\ninputs: {INPUTS}\nloads: {loads}\n")
    write_pack(
        "new",
        "format: 1\nid: a\namends: col\ntitle: <b>x</b>\n",
        "- {id: factors, amend: rows, replace: [[c, any, 0.76]]}\n",
    )
    return column("old"), "new", "--cases", "cases"


def test_old_beside_new_with_what_follows(command, revised):
    # Worked separately: s = 0.8436, so chi is 0.6348 with alpha = 0.49 and 0.5534 with 0.76; A f_y = 3763 kN.
    assert command("diff", *revised)[:2] == (
        1,
        """\
new/clauses.yaml:1: clause factors is changed
    - row 4: alpha = 0.49, where curve == "c"
    + row 4: alpha = 0.76, where curve == "c"
      They differ at curve = c.
    clauses downstream: col:Phi, col:curve, col:strength
    checks downstream: col:check
    procedures downstream: col/column
cases/c1.yaml, load light: still ok, ratio 0.419 -> 0.480
    check check: 0.419 -> 0.480
cases/c1.yaml, load heavy: the verdict flips, ok -> ng, ratio 0.963 -> 1.104
    check check: 0.963 -> 1.104
Of 3 results, ratios move in 2 and the verdict flips in 1.
col to a: 1 change of meaning.
""",
    )


def test_the_old_and_new_table(command, revised):
    assert command("diff", *revised, "-o", "table.html", "--lang", "ja")[0] == 1
    page = Path("table.html").read_text("utf-8")
    assert (
        page.index("新旧対照表")
        < page.index("<mn>0.76</mn>")
        < page.index("<mn>0.49</mn>")
        < page.index("判定が変わる")
    )
    assert "<b>x" not in page


def test_no_input_is_overwritten(command, revised):
    for path in ("cases/c1.yaml", "old/pack.yaml", "new/clauses.yaml"):
        message = f"{path}: the output would overwrite an input. Choose another name.\n"
        assert command("diff", *revised, "--format", "json", "-o", path) == (2, "", message)


def test_unusable_input(command):
    status, out, err = command("diff", column("old"), column("new", ("L**2", "L")))
    assert (status, out) == (2, "")
    assert err.endswith("col does not compile. Mend it first.\n")
    assert command("diff", "old", "old", "--cases", "new") == (
        2,
        "",
        "new: this folder holds no case file. Name another.\n",
    )
