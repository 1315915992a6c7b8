"""`jobun test`, with and without mutation."""

from support.editing import INPUTS, cases, column, write_pack


def example(expect, inputs=INPUTS, name="e", procedure="column"):
    return f"- {{example: {name}, procedure: {procedure}, inputs: {inputs}, expect: {expect}}}\n"


def test_failures_and_what_no_example_reaches(command):
    # chi is the figure that EN 1993-1-1 gives for this column; 2500 kN is wrong on purpose.
    pack = column("p", examples=example("{values: {chi: 0.6348, N_R: 2500 kN}}"))
    status, out, _ = command("test", pack)
    assert status == 1
    first, *rest = out.splitlines()
    assert first.startswith("p/examples.yaml:1: example e fails: N_R is 238")
    assert first.endswith(" N (-4.45 %), expected 2500 kN")
    assert rest == [
        "p/clauses.yaml:7: no example reaches case 1 of clause curve",
        *(f"p/clauses.yaml:{16 + row}: no example reaches row {row} of clause factors" for row in (1, 2, 3)),
        "col: 0 of 1 example pass; they reach 7 of 11 branches.",
    ]


def test_a_malformed_example_or_pack_is_unusable(command):
    message = "p/examples.yaml:1: example e: khi is not a value of col/column. Did you mean chi?\n"
    assert command("test", column("p", examples=example("{values: {khi: 1}}"))) == (2, "", message)
    message = "p/examples.yaml:1: col has no procedure colum. Did you mean col/column?\n"
    assert command("test", column("p", examples=example("{verdict: ok}", procedure="colum"))) == (2, "", message)
    status, _, err = command("test", column("p", ("L**2", "L"), ("0.21]", "0.21 mm]")))
    assert (status, err.count("p/clauses.yaml:")) == (2, 2)


def at(x, y):
    return example(f"{{values: {{y: {y}}}}}", f"{{x: {x}}}", f"at-{x}", "p")


def test_mutation_lists_exactly_what_is_not_noticed(report):
    """At x = 1 and x = 4 nothing shows where the boundary lies. Dividing by 1 changes nothing."""
    cases("p", "x: {}", ["x < 2", "otherwise"], formulas=["3 * x", "1 * (x + 5) * 1"], add=at(1, 3) + at(4, 9))
    status, data = report("test", "p", "--mutate")
    mutation = data["mutation"]
    assert status == 1
    assert sorted(one["new"] for one in mutation["survivors"]) == ["3 / x", "x < 2.2", "x <= 2"]
    assert [one["new"] for one in mutation["equivalent"]] == ["1 * (x + 5) / 1"]
    assert (mutation["noticed"], mutation["changes"]) == (7, 10)


def test_otherwise_follows_the_changed_case(report):
    """Were it left behind, `x <= 2` would overlap it at x = 2, and be noticed for the wrong reason."""
    cases("p", "x: {}", ["x < 2", "otherwise"], formulas=["x", "2"], add=at(2, 2) + at(1, 1))
    assert "x <= 2" in [one["new"] for one in report("test", "p", "--mutate")[1]["mutation"]["survivors"]]


def test_a_change_reaches_the_copies_that_uses_make(report):
    header = (
        "format: 1\nid: p\nsymbols: {x: {unit: mm}, b: {unit: mm}, w: {}, y: {}}\nprocedures: {p: {clauses: [y]}}\n"
    )
    clauses = (
        "- {id: w, defines: w, expr: b / (2 * cm) + 3}\n- {id: again, use: u, with: {b: x + x}}\n"
        "- {id: y, defines: y, expr: u.w}\n"
    )
    _, data = report("test", write_pack("p", header, clauses + at("50 mm", 8)), "--mutate")
    assert (data["mutation"]["noticed"], data["mutation"]["changes"]) == (5, 5)


def test_a_change_to_a_fixed_choice_is_tried(report):
    header = "format: 1\nid: p\nsymbols: {x: {}, y: {}, k: {choices: [a, b]}}\nprocedures: {p: {clauses: [y], sets: {k: a}}}\n"
    clauses = "- {id: y, defines: y, cases: [{when: k == a, expr: x}, {when: otherwise, out_of_scope: no}]}\n"
    _, data = report("test", write_pack("p", header, clauses + at(2, 2)), "--mutate")
    assert (data["mutation"]["noticed"], data["mutation"]["changes"]) == (1, 1)
