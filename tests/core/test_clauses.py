"""Formulas, cases, tables, checks and units."""

import itertools

import pytest

import jobun
from support.packs import checker, steps, values, write_pack

XY = "x: {}\ny: {}"


def test_names_that_sympy_reserves(tmp_path):
    names = ["E", "I", "N", "S", "Q", "beta", "gamma", "lambda", "e", "n", "pi", "m", "min", "ϕ", "packs", "if"]
    clauses = f"- {{id: sum, defines: total, expr: {' + '.join(f'{2**at} * {name}' for at, name in enumerate(names))}}}"
    check = checker(tmp_path, "\n".join(f"{name}: {{}}" for name in [*names, "total"]), clauses)
    assert values(check(**{name: at for at, name in enumerate(names)}))["total"] == sum(at * 2**at for at in range(16))


def test_declared_units_may_be_any(tmp_path):
    symbols = """
    A: {unit: in^2}
    F: {unit: ksi}
    P: {unit: kip}
    L: {unit: yard}
    r: {unit: cm}
    k: {}
    eta: {}
    theta: {unit: deg}
    s: {}
    """
    clauses = """
    - {id: P, defines: P, expr: A * F, valid: F <= 50 * ksi}
    - {id: k, defines: k, expr: L / r + 1 * m / (10 * cm)}
    - {id: eta, defines: eta, expr: 1 - F / (250 * MPa)}
    - {id: s, defines: s, expr: sin(theta)}
    """
    found = values(checker(tmp_path, symbols, clauses)(A="6 in2", F="50 ksi", L="2 yard", r="2.54 cm", theta="30°"))
    assert (found["A"], found["F"], found["L"]) == (6, 50, 2)
    assert [found[name] for name in ("P", "k", "eta", "s")] == pytest.approx([300, 82, 1 - 344.737865 / 250, 0.5])


def test_only_the_branch_taken_is_evaluated_or_asked_for(tmp_path):
    clauses = "- {id: y, defines: y, cases: [{when: x > 0, expr: sqrt(x)}, {when: otherwise, number: y2, expr: z / x}]}"
    check = checker(tmp_path, XY + "\nz: {}", clauses)
    assert values(check(x=4)) == {"x": 4, "y": 2}
    step = steps(check(x=-2, z=1))["y"]
    assert (step["value"], step["because"], step["number"], step["uses"]) == (
        -0.5,
        "x <= 0",
        {"en": "y2"},
        {"x": -2, "z": 1},
    )
    with pytest.raises(jobun.JobunError, match="an input is missing: z"):
        check(x=-2)


@pytest.mark.parametrize("condition", ["x > 0 and z > 0", "z > 0 and x > 0"])
def test_a_settled_condition_needs_no_more_inputs(tmp_path, condition):
    clauses = f"- {{id: y, defines: y, cases: [{{when: {condition}, expr: 1}}, {{when: otherwise, expr: 2}}]}}"
    assert values(checker(tmp_path, XY + "\nz: {}", clauses)(x=-1))["y"] == 2


def test_all_missing_inputs_are_named_at_once(tmp_path):
    clauses = """
    - {id: y, defines: y, cases: [{when: x > 0, expr: a * b}, {when: x <= 0, expr: a * c}]}
    - {id: check, check: d / y <= 1}
    """
    with pytest.raises(jobun.JobunError) as caught:
        checker(tmp_path, XY + "\na: {}\nb: {}\nc: {}\nd: {}", clauses)()
    assert caught.value.names == ("x", "a", "d")


def test_a_gap_is_out_of_scope_and_other_checks_are_still_made(tmp_path):
    clauses = """
    - {id: curve, defines: y, cases: [{when: x < 1, expr: 1}, {when: x > 1, expr: 2}]}
    - {id: first, check: y <= 3}
    - {id: second, check: x <= limit}
    """
    check = checker(tmp_path, XY + "\nlimit: {}", clauses)
    result = check(x=1, limit=2)
    assert (result.verdict, result.ratio, result.governing, bool(result)) == ("out-of-scope", None, "p:curve", False)
    assert [(one["clause"], one["ratio"]) for one in result.checks] == [("p:second", 0.5)]
    assert steps(result)["y"]["because"] == "x >= 1 and x <= 1"
    assert "y" not in result
    assert check(x=1, limit=0.5).verdict == "ng"


def test_an_overlap_is_an_error_of_the_pack(tmp_path):
    clauses = "- id: y\n  defines: y\n  cases:\n    - {when: x <= 1, expr: 1}\n    - {when: x >= 1, expr: 1}"
    with pytest.raises(
        jobun.JobunError, match=r"clauses.yaml:4: case 1 of clause y and case 2 of clause y \(at .*:5\)"
    ):
        checker(tmp_path, XY, clauses)(x=1)


def test_validity_gives_its_reason(tmp_path):
    clauses = "- {id: y, defines: y, expr: x, valid: {that: 0 < x <= 2, reason: Tests end at 2.}}"
    step = steps(checker(tmp_path, XY, clauses)(x=3))["y"]
    assert (step["kind"], step["reason"], step["because"], step["uses"]) == (
        "out-of-scope",
        {"en": "Tests end at 2."},
        "x > 2",
        {"x": 3},
    )


@pytest.mark.parametrize(
    "check",
    ["S / R <= 1", "S <= R", "R >= S", "S / (2 * R) + 0.9 <= 1", "u <= 1", "S * R**-1 <= 1", "(S / R)**2 <= 1",
     "max(0.5, S / R) <= 1", "S / sqrt(R * R) <= R / S"],
)  # fmt: skip
@pytest.mark.parametrize("strength", ["-10 N", "0 N"])
def test_a_strength_that_is_not_positive_never_passes(tmp_path, check, strength):
    clauses = f"""
    - {{id: R, defines: R, expr: R_0}}
    - {{id: u, defines: u, expr: 0.9 + S / R}}
    - {{id: check, check: "{check}"}}
    """
    run = checker(tmp_path, "S: {unit: N}\nR: {unit: N}\nR_0: {unit: N}\nu: {}", clauses, "clauses: [check]")
    assert run(S="1 N", R_0=strength).verdict == "out-of-scope"
    assert run(S="1 N", R_0="10 N").verdict == "ok"


@pytest.mark.parametrize(
    "formula",
    ["sqrt(-x)", "x / (x - x)", "(-x)**0.5", "exp(1000 * x)", "log(-x)", "min(1, 1e308 * x * 10 - 1e308 * x * 10)"],
)
def test_a_formula_without_a_finite_value_never_passes(tmp_path, formula):
    clauses = f"- {{id: y, defines: y, expr: '{formula}'}}\n- {{id: check, check: 0 * y <= 1}}"
    result = checker(tmp_path, XY, clauses)(x=1)
    assert (result.verdict, result.governing, result.checks) == ("out-of-scope", "p:y", [])


def test_checks(tmp_path):
    clauses = """
    - {id: reversed, check: y >= x}
    - {id: strict, when: x > 1, check: x < y}
    - {id: signed, signed: True, check: x - 5 <= 1}
    """
    check = checker(tmp_path, XY, clauses)
    assert [one["ratio"] for one in check(x=1, y=4).checks] == [0.25, -4]
    assert check(x=1, y=4).record["results"][0]["skipped"] == [
        {"name": "@strict", "clause": "p:strict", "why": "not-applicable"}
    ]
    assert (check(x=2, y=2).verdict, check(x=2, y=2).governing) == ("ng", "p:strict")


@pytest.mark.parametrize(
    ("kind", "t", "expected"),
    [("a", "1 mm", (0.1, 325)), ("c", "4 cm", (0.2, 300)), ("c", "40.01 mm", (0.3, 295)), ("c", "0.1 m", (0.3, 295))],
)
def test_table(tmp_path, kind, t, expected):
    symbols = "kind: {choices: [a, b, c]}\nt: {unit: m}\nalpha: {}\nf: {unit: MPa}"
    clauses = """
    - id: table
      table:
        keys: [kind, t]
        values: [alpha, f (MPa)]
        otherwise: Too thick.
        rows:
          - [[a, b], any, 0.1, 325]
          - [c, <= 40 mm, 2 * 0.1, 30 kN/cm2]
          - [c, "> 40 mm and <= 100 mm", 0.3, 295]
    """
    check = checker(tmp_path, symbols, clauses)
    found = values(check(kind=kind, t=t))
    assert (found["alpha"], found["f"]) == expected
    assert steps(check(kind="c", t="101 mm"))["alpha"]["reason"] == {"en": "Too thick."}


def test_given_default_override_and_unused(tmp_path):
    check = checker(tmp_path, "x: {}\nk: {default: 2}\ny: {above: 0}", "- {id: y, defines: y, expr: k * x}")

    def origins(**inputs):
        return {
            name: (one["origin"], one["used"]) for name, one in check(**inputs).record["results"][0]["inputs"].items()
        }

    assert origins(x=1) == {"x": ("given", True), "k": ("default", True)}
    assert origins(x=1, y=5) == {"x": ("given", False), "y": ("override", True)}
    assert check(x=-1).verdict == "out-of-scope"


def test_requirement_and_designation(tmp_path):
    symbols = """
    size: {designations: [{prefix: [R, □], numbers: [b, t], optional: [r], unit: cm, sets: {form: flat}}]}
    form: {choices: [flat]}
    b: {unit: mm, above: 0}
    t: {unit: mm}
    r: {unit: mm, default: 1 mm}
    A: {unit: mm^2}
    """
    clauses = "- {id: A, defines: A, expr: b * (t + r)}\n- {id: thin, title: It must be flat, require: t < b}"
    check = checker(tmp_path, symbols, clauses)
    assert [values(check(size=size))["A"] for size in ("r-10x2", "□１０×２×0.5")] == [2100, 2500]
    for inputs, message in [
        ({"size": "R-2x10"}, r"size: It must be flat \(p:thin\), but here t >= b, with t = 100 mm, b = 20 mm"),
        ({"size": "R-0x1"}, "size: R-0x1 is impossible. Its b must be above 0"),
        ({"size": "R-10"}, r"size: R-10 cannot be read. Write R-b×t\[×r\], in cm"),
        ({"size": "R-10x2", "t": "1 mm"}, "t: size gives it already"),
    ]:
        with pytest.raises(jobun.JobunError, match=message):
            check(**inputs)


def test_a_procedure_can_fix_a_choice(tmp_path):
    clauses = """
    - {id: forwards, when: way == "f", defines: y, expr: 2 * x}
    - {id: backwards, when: way == "b", defines: x, expr: y / 2}
    """
    check = checker(tmp_path, XY + "\nway: {choices: [f, b]}", clauses, "clauses: [backwards], sets: {way: b}")
    assert values(check(y=3)) == {"y": 3, "x": 1.5}
    with pytest.raises(jobun.JobunError, match="way is not an input"):
        check(y=3, way="f")


def test_the_order_of_records_never_matters(tmp_path):
    records = ["- {id: a, defines: y, expr: 2 * z}", "- {id: b, defines: z, expr: x + 1}", "- {id: c, check: y <= 9}"]
    found = []
    for first, *rest in itertools.permutations(records):
        pack = write_pack(tmp_path, XY + "\nz: {}", "\n".join(rest), "clauses: [c]")
        (pack / "a.yaml").write_text(first)
        found.append(jobun.check("p/main", x=1, packs=pack).record)
    assert all(record == found[0] for record in found)
    assert [step["symbol"] for step in found[0]["results"][0]["steps"]] == ["z", "y", "@c"]


def test_a_long_chain_of_clauses(tmp_path):
    symbols = "\n".join(f"x{at}: {{}}" for at in range(601))
    clauses = "\n".join(f"- {{id: c{at}, defines: x{at + 1}, expr: x{at} + 1}}" for at in range(600))
    assert values(checker(tmp_path, symbols, clauses, "clauses: [c599]")(x0=0))["x600"] == 600


def test_asking_whether_a_symbol_is_given_is_no_cycle(tmp_path):
    clauses = """
    - {id: x, when: given(y), defines: x, expr: y / 2}
    - {id: z, defines: z, cases: [{when: given(w), expr: 1}, {when: otherwise, expr: x}]}
    - {id: w, defines: w, expr: 3 * z}
    """
    assert values(checker(tmp_path, XY + "\nz: {}\nw: {}", clauses, "clauses: [w]")(y=4))["w"] == 6


@pytest.mark.parametrize(
    "constant",
    ["460 * N / mm**2", "460 * (N / mm^2)", "460 * N * mm**-2", "46 * kN / cm**2", "460 * N / (mm * mm)", "MPa * 460",
     "460 * [N/mm2]", "0.46 * (kN / mm) / mm", "460 / mm**2 * N", "(460 * N**2 / mm**4)**0.5 * sqrt(460)",
     "460 * MPa * (mm / mm)", "460 * N / (m / m) / mm**2", "460 * N / (1 * mm)**2"],
)  # fmt: skip
def test_a_constant_with_units_may_be_written_in_any_way(tmp_path, constant):
    result = checker(tmp_path, "f: {unit: MPa}", f"- {{id: f, defines: f, expr: '{constant}'}}")()
    assert values(result)["f"] == pytest.approx(460)
    result.save(tmp_path / "sheet.html")
