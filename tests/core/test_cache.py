import os
import pickle
import subprocess
import sys
import time
from pathlib import Path

import pytest

import jobun
from jobun import cache, library
from jobun.model import folder
from support.packs import write_pack

ROOT = Path(__file__).parents[2]


@pytest.fixture
def ratio(tmp_path, monkeypatch):
    """Checks a small pack as a new process would."""
    monkeypatch.setenv("JOBUN_CACHE", str(tmp_path / "cache"))
    pack = write_pack(tmp_path, "x: {}", "- {id: c, check: x <= 4}")

    def run():
        library._PROGRAMS.clear()
        return jobun.check("p/main", x=1, packs=pack).ratio

    assert run() == 0.25
    return run


@pytest.mark.parametrize("settled", [0, folder._SETTLED])
def test_an_edit_of_the_same_size_and_time_takes_effect(ratio, tmp_path, monkeypatch, settled):
    monkeypatch.setattr(folder, "_SETTLED", settled)
    time.sleep(0.02)  # past a tick of the file system's clock
    assert ratio() == 0.25
    path = tmp_path / "p" / "clauses.yaml"
    before = path.stat()
    path.write_text(path.read_text().replace("4", "2"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert ratio() == 0.5


@pytest.mark.parametrize(
    "damage", [lambda data: b"", lambda data: data[:-9], lambda data: data.replace(b"@\x10", b"@\x20")]
)
def test_a_damaged_cache_changes_no_result(ratio, tmp_path, damage):
    [entry] = (tmp_path / "cache").iterdir()
    assert damage(entry.read_bytes()) != entry.read_bytes()
    entry.write_bytes(damage(entry.read_bytes()))
    assert ratio() == 0.25


def test_an_unwritable_cache_changes_no_result(ratio, tmp_path, monkeypatch):
    monkeypatch.setenv("JOBUN_CACHE", str(tmp_path / "p" / "pack.yaml" / "cache"))
    assert ratio() == 0.25


def test_a_cache_holds_plain_data_only(ratio):
    payload = pickle.dumps(os.getcwd)
    cache._path("key").write_bytes(cache._seal("key", payload) + payload)
    assert cache.read("key") is None


def test_a_warm_sheet_imports_nothing_heavy(tmp_path):
    code = "import sys; from jobun.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    line = [sys.executable, "-c", code, "check", ROOT / "examples/stainless-column.yaml", "-o", tmp_path / "sheet.html"]
    runs = [subprocess.run(line, capture_output=True, text=True, check=True) for _ in range(2)]
    assert not {"sympy", "pint", "networkx", "numpy", "polars", "typst"} & set(runs[1].stdout.split())


def test_threads_can_compile_at_once(tmp_path):
    pack = write_pack(tmp_path, "x: {unit: yard}", "- {id: c, check: x <= 4 * ft}")
    code = (
        "import sys, jobun; from concurrent.futures import ThreadPoolExecutor; import jobun.compiler.workspace;"
        "print(set(ThreadPoolExecutor(4).map(lambda _: jobun.check('p/main', x='1 ft', packs=sys.argv[1]).ratio, range(4))))"
    )
    assert subprocess.run([sys.executable, "-c", code, pack], capture_output=True, text=True).stdout == "{0.25}\n"
