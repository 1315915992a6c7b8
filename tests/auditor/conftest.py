import pytest

from jobun.library import Library
from jobun.model.case import parse_case
from jobun.run.record import run_case
from support import strut


@pytest.fixture(scope="session")
def pack(tmp_path_factory):
    return strut.write_pack(tmp_path_factory.mktemp("packs") / "strut")


@pytest.fixture(scope="session")
def library(pack):
    return Library([pack])


@pytest.fixture(scope="session")
def outcome_of(library):
    def run(text=strut.CASE):
        case = parse_case(text.encode(), "case.yaml")
        return run_case(library.program_for(case), case)

    return run


@pytest.fixture
def on_case(command, pack, tmp_path, monkeypatch):
    """Run a command on a case's text, saved as case.yaml in the working folder."""
    monkeypatch.chdir(tmp_path)

    def run(name, text, *arguments):
        (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
        status, out, err = command(name, "case.yaml", *arguments, "--pack", pack)
        kept = "".join(line for line in err.splitlines(keepends=True) if not line.startswith("Compiling"))
        return status, out.replace(f"{pack}/", ""), kept

    return run
