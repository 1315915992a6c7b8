import json
import math
import random
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from jobun.auditor.verify import as_text, record_file, verify
from jobun.auditor.verify.record_file import RecordFile, path_text
from jobun.base.errors import JobunError
from jobun.library import Library
from jobun.model.case import Case, Load, parse_case, read_case
from jobun.run.record import run_case
from support import strut

EXAMPLES = Path(__file__).parents[2] / "examples"
TWO_LOADS = strut.CASE + "loads:\n  light: {tied: false}\n  tied: {tied: true, floors.2.P: 50 tf}\n"
BEYOND = strut.CASE.replace("355 MPa", "500 MPa")


def saved(outcome):
    return json.loads(json.dumps(outcome.record))


def example(name, library):
    case = read_case(EXAMPLES / f"{name}.yaml")
    return saved(run_case(library.program_for(case), case))


@pytest.fixture(scope="module")
def no_packs():
    library = Library()
    library.folders = {}
    return library


def paths(value, where=()):
    yield where, value
    if isinstance(value, dict | list):
        for key in value if isinstance(value, dict) else range(len(value)):
            yield from paths(value[key], (*where, key))


def holder(record, where):
    for key in where[:-1]:
        record = record[key]
    return record


def step(record, symbol):
    return next(each for each in record["results"][0]["steps"] if each["symbol"] == symbol)


def first(record, library):
    report = verify(RecordFile(record), library)
    return report["status"], report["findings"][0]["message"] if report["findings"] else None


@pytest.mark.parametrize("text", [strut.CASE, TWO_LOADS, BEYOND, strut.CASE + "  N_cr: 1200 kip\n"])
def test_an_honest_record_verifies(text, outcome_of, library, no_packs):
    record = saved(outcome_of(text))
    assert first(record, library) == ("verified", None)
    assert first(record, no_packs) == ("consistent", None)


@pytest.mark.parametrize("pack_id", sorted(Library().folders))
def test_the_worked_examples_of_each_pack_verify(pack_id, library):
    """One of each procedure and verdict, and a few more."""
    examples = [each for each in library.pack(pack_id).examples.values() if "procedure" in each]
    random.Random(1).shuffle(examples)
    kinds = {(each["procedure"], each.get("expect", {}).get("verdict")): each for each in examples}
    verified = 0
    for each in [*kinds.values(), *examples[:4]]:
        case = Case(f"{pack_id}/{each['procedure']}", (Load("", each.get("inputs", {}), {}),))
        if each.get("expect", {}).get("verdict") != "refused" and "not_reproduced" not in each:
            assert first(saved(run_case(library.program_for(case), case)), library) == ("verified", None)
            verified += 1
    assert verified


def each_number_is_found(record, library, no_packs, most=None):
    numbers = [(where, value) for where, value in paths(record) if type(value) in (int, float)]
    for where, value in random.Random(2).sample(numbers, most) if most else numbers:
        changed = value + 1 if isinstance(value, int) and where != ("format",) else value * (1 + 1e-9) or 1e-9
        holder(record, where)[where[-1]] = changed
        is_length = where[2:3] == ("values",) and isinstance(value, int)
        needs_pack = is_length or where[-1] in ("digits", "branch", "iterations")
        report = verify(RecordFile(record), library if needs_pack else no_packs)
        assert (report["status"], report["findings"][0]["path"]) == ("altered", path_text(where))
        holder(record, where)[where[-1]] = value


@pytest.mark.parametrize("text", [TWO_LOADS, BEYOND], ids=["two loads", "out of scope"])
def test_each_altered_number_is_named(text, outcome_of, library, no_packs):
    each_number_is_found(saved(outcome_of(text)), library, no_packs)


@pytest.mark.parametrize(("name", "most"), [("stainless-column", 40), ("frames-p-delta", 15)])
def test_altered_numbers_of_built_in_packs_are_named(name, most, library, no_packs):
    each_number_is_found(example(name, library), library, no_packs, most)


def drop(record, field, name):
    entries = record["results"][0][field]
    entries[:] = [entry for entry in entries if name not in (entry.get("name"), entry.get("symbol"))]


def set_at(*where, to):
    return lambda record: holder(record, where).__setitem__(where[-1], to)


def in_step(symbol, **fields):
    return lambda record: step(record, symbol).update(fields)


ALTERATIONS = {
    "a typed input": (
        set_at("results", 0, "inputs", "L", "text", to="4100 mm"),
        'the input L was typed as "4100 mm", but its value is 4.2 m.',
    ),
    "a choice": (
        set_at("results", 0, "values", "curve", "value", to="a"),
        'the input curve was typed as "b", but its value is "a".',
    ),
    "a table value": (in_step("alpha", value=0.21), "alpha is 0.21, but 0.34 gives 0.34."),
    "an operand": (
        lambda record: step(record, "lam")["uses"].update(A=160),
        "lam uses A = 160 cm^2, but it is 106 cm^2.",
    ),
    "a unit": (in_step("N_cr", unit="N"), 'N_cr is in "N" here, but its symbol is in "kN".'),
    "a dimension": (
        in_step("lam", formula="sqrt(A * f_y)"),
        "the step of lam cannot be worked: it does not give a pure number.",
    ),
    "a formula beside its written-out form": (
        in_step("N", formula="sum(floors.P) * cos(lean)"),
        "the formula of N is not the one that is written out and worked.",
    ),
    "a condition": (in_step("chi", because="lam <= 0.2"), "chi rests on lam <= 0.2, which is false."),
    "a case": (in_step("chi", when="lam > 2"), "chi is worked under lam > 2, which is false."),
    "a limit": (in_step("N_b", valid=["f_y <= 300 * [MPa]"]), "N_b rests on f_y <= 300 * [MPa], which is false."),
    "a check's outcome": (in_step("@7", ok=False), "check 7 has ok false, but its two sides give true."),
    "a verdict": (set_at("results", 0, "verdict", to="ng"), 'the result has verdict "ng", but its checks give "ok".'),
    "the verdict": (set_at("verdict", to="ng"), 'the record has verdict "ng", but its results give "ok".'),
    "the governing clause": (
        set_at("results", 0, "governing", to="strut:8"),
        'the result has governing "strut:8", but its checks give "strut:7".',
    ),
    "a removed check": (lambda record: drop(record, "checks", "@8"), "check 8 has a step, but is missing from checks."),
    "a removed check's step": (
        lambda record: drop(record, "steps", "@8"),
        "check 8 is listed under checks, but no step bears that out.",
    ),
    "both": (
        lambda record: (drop(record, "checks", "@8"), drop(record, "steps", "@8")),
        "the clause strut:8 is listed, but its step is missing.",
    ),
    "a removed step": (
        lambda record: drop(record, "steps", "Phi"),
        "chi uses Phi, which no input or earlier step gives.",
    ),
    "an added value": (
        set_at("results", 0, "values", "r_x", to={"value": 1.0, "unit": "mm"}),
        "r_x has a value, but no input or step gives it.",
    ),
}


@pytest.mark.parametrize("name", ALTERATIONS)
def test_alterations_are_found_without_the_pack(name, outcome_of, no_packs):
    record = saved(outcome_of())
    alter, message = ALTERATIONS[name]
    alter(record)
    assert first(record, no_packs) == ("altered", message)


def test_a_removed_load_that_governed_is_found(outcome_of, no_packs):
    record = saved(outcome_of(TWO_LOADS))
    del record["results"][1]
    assert first(record, no_packs) == ("altered", 'the record has verdict "ng", but its results give "ok".')


def test_the_pack_tells_an_altered_formula_from_an_altered_value(outcome_of, library):
    record = saved(outcome_of())
    step(record, "boost")["formula"] = "min(1 + lam / 4, 1.2)"
    message = 'formula of boost is "min(1 + lam / 4, 1.2)", but the installed pack gives "min(1 + lam / 4, 1.1)".'
    assert first(record, library) == ("altered", message)


def written_with(tmp_path, *changes):
    case = parse_case(strut.CASE.encode(), "case.yaml")
    return saved(run_case(Library([strut.write_pack(tmp_path / "other", *changes)]).program_for(case), case))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("40 mm, 0.34", "40 mm, 0.21"), 'formula of alpha is "0.21", but the installed pack gives "0.34".'),
        (("210 GPa", "220 GPa"), 'text of E is "220 GPa", but the installed pack gives "210 GPa".'),
        (('"7", "8", "9"', '"7", "9"'), "w is missing from the steps, but the installed pack gives it."),
    ],
)
def test_a_consistent_forgery_is_found_against_the_pack(change, message, tmp_path, outcome_of, library, no_packs):
    forged, honest = written_with(tmp_path, change), saved(outcome_of())
    forged["packs"], forged["clauses"] = honest["packs"], {name: honest["clauses"][name] for name in forged["clauses"]}
    assert first(forged, no_packs) == ("consistent", None)
    assert first(forged, library) == ("altered", message)


def test_a_forged_analysis_is_found_against_the_pack(library, no_packs, monkeypatch):
    from jobun.analysis import ANALYSES

    real = ANALYSES["storey-frame"]

    def lighter(arguments):
        return real.run(arguments | {"shears": [[0.99 * shear for shear in row] for row in arguments["shears"]]})

    with monkeypatch.context() as patch:
        patch.setitem(ANALYSES, "storey-frame", real._replace(run=lighter))
        forged = example("frames-p-delta", library)
    assert "the results of the numerical analysis" in verify(RecordFile(forged), no_packs)["not_checked"]
    assert first(forged, library)[0] == "altered"


def test_a_root_that_is_no_root_is_found_without_the_pack(outcome_of, no_packs, monkeypatch):
    from jobun.run import evaluate

    real = evaluate.find_root
    monkeypatch.setattr(evaluate, "find_root", lambda *given: (root := real(*given))._replace(best=root.best - 1e-6))
    status, message = first(saved(outcome_of()), no_packs)
    assert status == "altered"
    assert message.startswith("w does not solve its equation, whose sides are -1.")


def test_a_clause_that_has_changed_is_named(tmp_path, command, pack):
    path = tmp_path / "record.json"
    path.write_text(json.dumps(written_with(tmp_path, ("lam / 4, 1.1", "lam / 4, 1.2"))))
    status, out, _ = command("verify", path, "--pack", pack)
    assert status == 1
    assert out.splitlines()[:4] == [
        f"{path}:1: the clause strut:boost has changed since the record was written.",
        '  in the record: clauses["strut:boost"].hash',
        f"  installed: strut:boost at {pack}/clauses.yaml:21",
        f"With the installed packs, the same inputs give ok, ratio {strut.worked()['7']:.6g}.",
    ]


def test_a_change_elsewhere_in_the_pack_is_only_noted(tmp_path, library):
    report = verify(RecordFile(written_with(tmp_path, ("sqrt(I_x / A)", "sqrt(I_y / A)"))), library)
    assert report["status"] == "verified"
    assert report["notes"] == [
        "The pack strut has changed since the record was written, but in nothing that the record uses."
    ]


def test_a_changed_default_is_a_change(tmp_path, library):
    assert first(written_with(tmp_path, ("210 GPa", "205 GPa")), library) == (
        "changed",
        'the pack strut has changed since the record was written: text of E is "205 GPa", '
        'but the installed pack gives "210 GPa".',
    )


def test_the_command_points_at_the_line_and_says_what_it_did_not_check(tmp_path, command, outcome_of):
    record, path = saved(outcome_of()), tmp_path / "record.json"
    path.write_text(json.dumps(record))
    status, out, _ = command("verify", path)
    assert status == 0
    assert "are those of strut (not installed: load it with --pack)" in out.partition("Not checked:")[2]
    assert out.splitlines()[-1].startswith("CONSISTENT, but not verified against its pack.")
    step(record, "chi")["value"] = 0.987654
    path.write_text(json.dumps(record, indent=2))
    status, out, _ = command("verify", path, "--format", "json")
    finding = json.loads(out)["findings"][0]
    assert (status, finding["symbol"], finding["clause"]) == (1, "chi", "strut:5")
    assert "0.987654" in path.read_text().splitlines()[finding["line"] - 1]
    assert math.isclose(float(finding["message"].rpartition(" ")[2][:-1]), strut.worked()["chi"], rel_tol=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", ":1: this is not JSON (expecting value: column 1)."),
        ('{"format": 1,\n]', ":2: this is not JSON (expecting property name enclosed in double quotes: column 1)."),
        ("[]", ":1: the record must be an object."),
        ('{"format": NaN}', ":1: format must be a finite number."),
        ('{"format": ' + "9" * 5000 + "}", ":1: format must be a finite number."),
        ('{"format": 1}', ":1: the record has no jobun."),
        ('{"format": 2}', ":1: format is 2, but this jobun reads 1: a later one wrote it, or it was altered."),
        ('{"format": 1, "format": 1}', ": the key format stands twice in one object."),
        ("[" * 200_000, ": it nests more deeply than any record."),
    ],
    ids=range(9),
)
def test_a_file_that_is_no_record_is_refused(text, message, tmp_path, command):
    path = tmp_path / "record.json"
    path.write_text(text)
    assert command("verify", path) == (2, "", f"{path}{message} Write it again with `jobun check --format json`.\n")


def test_a_huge_file_is_refused(tmp_path, command, monkeypatch):
    monkeypatch.setattr(record_file, "RECORD_BYTES", 1_000_000)
    (path := tmp_path / "record.json").write_text(" " * 1_000_001)
    assert command("verify", path) == (2, "", f"{path}: the file is larger than the limit of 1 MB. Split it.\n")


def test_a_formula_is_never_run_as_code(outcome_of, library):
    record = saved(outcome_of())
    step(record, "N_cr")["formula"] = "__import__('os').getcwd()"
    with pytest.raises(JobunError, match=r"results\[0\].steps\[\d+\].formula is not a formula: "):
        verify(RecordFile(record), library)


JUNK = [None, True, 0, -1, 2.5, 1e308, 5e-324, math.nan, [], {}, [[]], {"a": 1}, "", "a" * 2000, "\ud800", "1.2.@x"]
JUNK += ["1/0", "9**9**9**9", "exp(exp(exp(9)))", "sqrt(-1)", "min()", "given()", "which_max(1)", "A[1]", "[nope]"]
JUNK += ["A < L", "not A", '"a" < 1', "atan2(0, 0)", "A**L", "index()", "list", "solve", "analysis", "designation"]
FREE = ("jobun", "title", "block", "name", "hash")  # the case's own words, and what is only noted


@settings(max_examples=200)
@given(st.randoms(use_true_random=True), st.sampled_from([*JUNK, "delete"]))
def test_no_damage_passes_or_gives_a_traceback(outcome_of, library, chance, junk):
    record = saved(outcome := outcome_of())
    places = [where for where, _ in paths(record) if where and (where[0] != "symbols" or where[-1] in ("unit", "kind"))]
    where = chance.choice(places)
    if junk == "delete":
        del holder(record, where)[where[-1]]
    else:
        holder(record, where)[where[-1]] = junk
    try:
        report = verify(RecordFile(record), library)
    except JobunError:
        return
    assert as_text(report, "record.json") and json.dumps(report, allow_nan=False)
    assert report["findings"] or record == saved(outcome) or where[-1] in FREE
