"""The commands and examples in the README and the manual run as they are written."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
BLOCK = re.compile(r'^```(console|python|yaml title="([^"]+)")\n(.*?)^```', re.MULTILINE | re.DOTALL)
PAGES = [
    path for path in (ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))) if BLOCK.search(path.read_text("utf-8"))
]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, command, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "__main__"}
    for kind, file, body in BLOCK.findall(page.read_text("utf-8")):
        if file:
            Path(file).parent.mkdir(parents=True, exist_ok=True)
            Path(file).write_text(body, "utf-8")
        elif kind == "python":
            exec(body, names)
        for line in re.findall(r"^\$ (.*)", body, re.MULTILINE) if kind == "console" else ():
            program, *arguments = shlex.split(line, comments=True)
            expected = re.search(r"# exit (\d)$", line)
            status, out, err = command(*arguments)
            assert (program, status) == ("jobun", int(expected[1]) if expected else 0), f"{line}\n{out}{err}"
