"""The installed wheel, away from the checkout."""

import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_wheel_writes_sheets_and_serves_the_workbench(tmp_path, client, ask):
    target, work = tmp_path / "site", tmp_path / "work"
    work.mkdir()
    shutil.copy(ROOT / "examples/stainless-column.yaml", work / "case.yaml")
    environment = os.environ | {"PYTHONPATH": str(target), "JOBUN_CACHE": str(tmp_path / "cache")}

    def python(*arguments, cwd=work):
        done = subprocess.run([sys.executable, *arguments], cwd=cwd, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout

    python("-m", "hatchling", "build", "--target", "wheel", "--directory", tmp_path, cwd=ROOT)
    python("-m", "pip", "install", "--no-deps", "--no-index", "--no-compile", "-t", target, *tmp_path.glob("*.whl"))
    assert python("-c", "from jobun.base.files import *; print(data_folder('clauses'))").startswith(str(target))

    jobun = target / "bin" / "jobun"
    for name in ("sheet.html", "sheet.pdf"):
        python(jobun, "check", "case.yaml", "-o", name, "--lang", "ja")
    assert "検定比" in (work / "sheet.html").read_text("utf-8") and (work / "sheet.pdf").read_bytes()[:4] == b"%PDF"

    arguments = [sys.executable, jobun, "serve", "--port", "0", "--no-browser"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(arguments, cwd=work, env=environment, **pipes) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline())[0]
            assert "/static/main.js" in client.get(address).text
            for file in (ROOT / "engine/jobun/workbench/static").iterdir():
                assert client.get(f"{address}static/{file.name}").content == file.read_bytes()
            assert "Jobun Brackets" in client.get(f"{address}static/sheet.css").text
            example = ask("examples", {"procedure": "stainless/h-column"}, at=address).json()["examples"][0]
            answer = client.post(f"{address}api/check", json={"case": example["case"]}).json()
            assert round(float(answer["ratio"]), 2) == 0.97  # as the source prints it
            server.send_signal(signal.SIGINT)
            assert server.wait(30) == 0 and not server.stderr.read()
        finally:
            server.kill()
