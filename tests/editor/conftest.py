import json

import pytest


@pytest.fixture(autouse=True)
def _in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def report(command):
    """A command's exit status and its JSON; of lint and test, the entry of the one pack."""

    def run(*arguments):
        status, out, err = command(*arguments, "--format", "json")
        assert not err
        data = json.loads(out)
        return status, data["packs"][0] if "packs" in data else data

    return run
