"""Each kind of fault, with the bad input and the exact message."""

import pytest

from support.editing import INPUTS, column, write_pack

GAP = "Add a {0}, or rule this out with `valid` or `otherwise`."
AT_THE_LIMIT = (
    "It shows at s = 0.2, which follows from A = 10000 mm^2, I = 100000000 mm^4, L = 2879.3172275584816 mm, "
    "f_y = 100 N/mm^2, E = 210000 N/mm^2"
)
FAULTS = {
    "dimension of a formula": (
        ("L**2", "L"),
        "p/clauses.yaml:11: clause Euler defines N_cr as N, but its formula gives N*mm\n"
        "    pi**2 * E * I / L\n    ^^^^^^^^^^^^^^^^^",
    ),
    "dimension of a condition": (
        ("460 * MPa", "460"),
        "p/clauses.yaml:2: clause strength: it compares N/mm^2 and a pure number. "
        "Give the number its unit, as in 40 * mm.\n    f_y <= 460\n    ^^^^^^^^^^",
    ),
    "dimension of a cell": (
        ("0.21]", "0.21 mm]"),
        "p/clauses.yaml:17: clause factors, row 1: this is a pure number, but it has the unit mm. Leave the unit out.",
    ),
    "unknown symbol": (
        ("chi * A * f_y", "chi * A * fy"),
        "p/clauses.yaml:2: clause strength: fy is not a symbol of the pack. Did you mean f_y?\n"
        "    chi * A * fy\n              ^^",
    ),
    "unused symbol": (
        ("  chi: {}", "  chi: {}\n  spare: {}"),
        "p/pack.yaml:17: the symbol spare is not used by any clause. Use it, or remove it.",
    ),
    "unreachable clause": (
        ("alpha * (s", "0.3 * (s"),
        "p/clauses.yaml:12: clause factors is not reached from any procedure. "
        "List it in one, use its value, or remove it.",
    ),
    "unreachable row": (
        ("[c, any, 0.49]", "[c, any, 0.49]\n      - [c, < 0 mm, 1]"),
        "p/clauses.yaml:21: row 5 of clause factors can never apply within the symbols' ranges. "
        "Correct its condition, or remove it.",
    ),
    "cycle": (
        ("pi**2 * E", "s * pi**2 * E"),
        "p/clauses.yaml:11: these clauses need each other in a cycle: "
        "Euler (N_cr) -> slenderness (s) -> Euler (N_cr). Break it, or use `solve`.",
    ),
    "duplicate id": (
        ("id: Euler", "id: Phi"),
        "p/clauses.yaml:11: clause Phi is also at p/clauses.yaml:9. Give one of them another id.",
    ),
    "duplicate key": (
        ("alpha: {}", "alpha: {}\n  alpha: {}"),
        "p/pack.yaml:13: alpha is given twice, here and on line 12. Remove one.",
    ),
    "gap at one point": (
        ("s <= 0.2", "s < 0.2"),
        f"p/clauses.yaml:3: clause curve has a gap: no case applies where s = 0.2. {GAP.format('case')}\n"
        f"    Proved. {AT_THE_LIMIT}.",
    ),
    "overlap at one point": (
        ("s > 0.2", "s >= 0.2"),
        "p/clauses.yaml:8: clause curve has an overlap: cases 1 and 2 both apply where s = 0.2. "
        f"Make this condition and the one at p/clauses.yaml:7 exclude each other.\n    Proved. {AT_THE_LIMIT}.",
    ),
    "gap between rows in two units": (
        ("> 40 mm", "> 4.1 cm"),
        "p/clauses.yaml:12: clause factors has a gap: no row applies where curve is b and 40 mm < t <= 4.1 cm. "
        f"{GAP.format('row')}\n    Proved. It shows at t = 40.5 mm, curve = b.",
    ),
    "overlap of rows in two units": (
        ("> 40 mm", ">= 0.04 m"),
        "p/clauses.yaml:19: clause factors has an overlap: rows 2 and 3 both apply where curve is b and t = 0.04 m. "
        "Make this condition and the one at p/clauses.yaml:18 exclude each other.\n"
        "    Proved. It shows at t = 40 mm, curve = b.",
    ),
    "choice with no row": (
        ("      - [c, any, 0.49]\n", ""),
        f"p/clauses.yaml:12: clause factors has a gap: no row applies where curve is c. {GAP.format('row')}\n"
        "    Proved. It shows at curve = c.",
    ),
    "jump": (
        ("expr: 1}", "expr: 0.98}"),
        "p/clauses.yaml:8: clause curve is marked continuous, but chi jumps by 0.02 (2.04 %) where s = 0.2: "
        "it is 0.98 by case 1 and 1 by case 2. Correct a formula, or remove `continuous`.\n"
        f"    Found by a seeded search. {AT_THE_LIMIT}, curve = a.",
    ),
}


@pytest.mark.parametrize(("edit", "message"), FAULTS.values(), ids=FAULTS)
def test_a_fault_gives_its_message_and_no_other(command, edit, message):
    status, out, err = command("lint", column("p", edit))
    assert (status, err) == (1, "")
    assert out.rpartition("\ncol: 1 fault found.")[0] == message


def test_a_sound_pack_is_proved_so(command):
    proved = "Proved: no gap in 2 places, no overlap in 2 places, no jump in 1 place."
    assert command("lint", column("p")) == (0, f"col: no fault found. {proved}\n", "")


def test_all_faults_come_in_one_run(report):
    edits = [FAULTS[name][0] for name in ("dimension of a formula", "unknown symbol", "unused symbol", "jump")]
    edits += [("s <= 0.2", "s < 0.2"), ("[c, any, 0.49]", "[a, any, 0.49 mm]"), ("[check]", "[check, chek]")]
    status, data = report("lint", column("p", *edits))
    assert status == 1
    assert sorted((one["file"][2], one["line"], one["kind"]) for one in data["findings"]) == [
        *(("c", 2, "unknown"), ("c", 3, "gap"), ("c", 8, "jump"), ("c", 11, "dimension"), ("c", 12, "gap")),
        *(("c", 20, "dimension"), ("c", 20, "overlap"), ("p", 17, "unused"), ("p", 20, "unknown")),
    ]


def test_a_bad_formula_hides_no_overlap_and_a_bad_condition_makes_no_gap(report):
    _, data = report("lint", column("p", ("expr: 1}", "expr: A}"), ("s > 0.2", "s >= 0.2")))
    assert [one["kind"] for one in data["findings"]] == ["dimension", "overlap"]
    _, data = report("lint", column("p", ("s <= 0.2", "s <= 0.2 * mm")))
    assert [one["kind"] for one in data["findings"]] == ["dimension"]
    assert [one["kind"] for one in data["undecided"]] == ["gap", "jump"]
    assert not [one for one in data["proved"] if one["clause"] == "col:curve"]


@pytest.mark.parametrize(
    ("edit", "status", "said"), [(("s <= 0.2", "s < 0.2"), 3, "None of"), (("s > 0.2", "s > 0.1"), 2, "both apply")]
)
def test_the_inputs_of_a_witness_show_the_fault_in_a_check(command, report, tmp_path, edit, status, said):
    _, data = report("lint", column("p", edit))
    inputs = "".join(f"  {name}: {text}\n" for name, text in data["findings"][0]["inputs"].items())
    (tmp_path / "case.yaml").write_text(f"procedure: col/column\ninputs:\n  <<: {INPUTS}\n{inputs}")
    found, out, err = command("check", "case.yaml", "--pack", "p")
    assert found == status
    assert said in out + err


def test_what_cannot_be_read_at_all_is_unusable(command):
    write_pack("p", "format: 1\nid: [", "")
    status, out, err = command("lint", "p")
    assert (status, out) == (2, "")
    assert err.startswith("p/pack.yaml:2: this is not valid YAML")
    message = "stel is neither a folder with a pack.yaml nor the id of a pack. Did you mean steel?\n"
    assert command("lint", "stel") == (2, "", message)


@pytest.mark.parametrize(
    "record",
    [
        "7",
        "{id: x}",
        "{id: x, gives: 3, table: 4}",
        "{id: x, cases: [{when: y, check: y}]}",
        "{id: x, use: u, from: no}",
    ],
)
def test_a_malformed_record_is_a_finding(report, record):
    status, data = report("lint", column("p", add=f"- {record}\n"))
    assert status == 1
    assert {(one["file"], one["line"]) for one in data["findings"]} == {("p/clauses.yaml", 21)}


def test_an_amendment_of_a_clause_that_does_not_exist(command):
    write_pack("a", "format: 1\nid: a\namends: col\n", "- {id: Eulers, amend: withdraw}\n")
    status, out, _ = command("lint", "a", "--pack", column("p"))
    assert status == 1
    assert (
        out.splitlines()[0]
        == "a/clauses.yaml:1: this amends clause Eulers, which col does not have. Did you mean Euler?"
    )
