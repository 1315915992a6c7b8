"""The built-in packs, the example amendment, the starter pack and the schemas."""

import json
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).resolve().parents[2]
AMENDMENT = ROOT / "examples" / "amendment"


def test_the_built_in_packs_lint_clean(command):
    status, out, _ = command("lint", "--format", "json")
    packs = json.loads(out)["packs"]
    assert [one["message"] for pack in packs for one in (*pack["findings"], *pack["undecided"])] == []
    assert status == 0
    assert {pack["pack"] for pack in packs if pack["proved"]} == {path.name for path in (ROOT / "clauses").iterdir()}


@pytest.mark.parametrize("pack", sorted(path.name for path in (ROOT / "clauses").iterdir()))
def test_the_examples_pass_and_reach_every_branch(report, pack):
    status, data = report("test", pack)
    assert (status, data["failures"], data["unreached"]) == (0, [], [])
    assert data["passed"] == data["examples"] > 0


def test_the_example_amendment(report):
    assert report("lint", AMENDMENT)[0] == 0
    status, data = report("test", AMENDMENT, "--mutate")
    assert (status, data["mutation"]["survivors"]) == (0, [])
    status, data = report("diff", "steel", AMENDMENT, "--cases", AMENDMENT)
    assert status == 1
    assert {change["id"] for change in data["changes"]} == {"3.5", "3.6", "Table 3.2", "gamma_s"}
    assert [(one["load"], one["old"]["verdict"], one["new"]["verdict"]) for one in data["cases"]] == [
        ("wind", "ok", "ok"),
        ("earthquake", "ok", "ng"),
    ]


@pytest.mark.parametrize("folder", ["my pack", "規準/2026"])
def test_a_new_pack_is_clean(command, folder):
    assert command("init", folder)[0] == 0
    assert command("lint", folder)[0] == 0
    assert command("test", folder, "--mutate")[0] == 0
    assert command("check", f"{folder}/case.yaml", "--pack", folder)[0] == 0
    assert command("init", folder) == (2, "", f"{folder}: this folder is not empty. Name a new one.\n")


def test_a_new_pack_takes_no_built_in_id(command):
    message = "steel: the id steel is taken by another pack. Choose another name for the folder.\n"
    assert command("init", "steel") == (2, "", message)
    assert not Path("steel").exists()


@pytest.fixture
def validators(command):
    assert command("schema", "-o", "schemas")[0] == 0
    schemas = {path.name.partition(".")[0]: json.loads(path.read_text()) for path in Path("schemas").iterdir()}
    assert schemas == json.loads(command("schema")[1])
    for schema in schemas.values():
        jsonschema.Draft7Validator.check_schema(schema)
    return {kind: jsonschema.Draft7Validator(schema) for kind, schema in schemas.items()}


def test_the_schemas_accept_what_ships(validators):
    files = [*(ROOT / "examples").rglob("*.yaml"), *(ROOT / "clauses").rglob("*.yaml")]
    assert len(files) > 30
    for path in files:
        data = yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        kind = "pack" if path.name == "pack.yaml" else "clauses" if isinstance(data, list) else "case"
        # Examples are many and alike. Dates are text to an editor.
        data = json.loads(json.dumps(data[:4] if "examples" in path.name and kind == "clauses" else data, default=str))
        assert [error.message for error in validators[kind].iter_errors(data)] == [], path


def test_the_schemas_refuse_what_the_loader_does(validators):
    assert not validators["pack"].is_valid({"format": 1, "id": "p", "symbols": {"x": {"units": "mm"}}})
    assert not validators["clauses"].is_valid([{"id": "1", "cases": [{"expr": "1"}]}])
    assert not validators["clauses"].is_valid([{"example": "e", "expect": {"verdict": "fine"}}])
    assert not validators["case"].is_valid({"inputs": {}})
