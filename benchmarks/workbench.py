"""The workbench's answer to a changed input, beside a warm `jobun check` of the same case. They take turns."""

import http.client
import json
import re
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from timing import JOBUN, ROOT

from jobun.model.yaml_text import load_yaml
from jobun.workbench.case_data import to_page

CASE = ROOT / "examples/stainless-column.yaml"
ROUNDS = 21


def _measure(port: int, folder: str) -> dict[str, list[float]]:
    connection = http.client.HTTPConnection("127.0.0.1", port)
    case, form = load_yaml(CASE.read_text("utf-8"), str(CASE)), ""

    def change(turn: int) -> None:
        nonlocal form
        case["inputs"]["l"] = f"{6000 + turn} mm"
        connection.request("POST", "/api/check", json.dumps({"case": to_page(case), "form": form}).encode())
        answer = json.load(connection.getresponse())
        assert f"{6000 + turn}" in answer["sheet"]
        form = answer["form"]["version"] if "form" in answer else form

    def check(*options: str) -> None:
        subprocess.run([JOBUN, "check", str(CASE), *options], check=True, capture_output=True)

    jobs = {
        "The workbench: a changed input, to the new sheet received": change,
        "`jobun check`, the summary only": lambda turn: check(),
        "`jobun check -o sheet.html`": lambda turn: check("-o", str(Path(folder, "sheet.html"))),
    }
    times: dict[str, list[float]] = {name: [] for name in jobs}
    for turn in range(ROUNDS + 1):
        for name, job in jobs.items():
            connection.close()  # or the server may have dropped it as idle
            start = time.perf_counter()
            job(turn)
            times[name].append(time.perf_counter() - start)
    return {name: seconds[1:] for name, seconds in times.items()}  # the first round warms the caches


def main() -> None:
    command = [JOBUN, "serve", "--port", "0", "--no-browser"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server,
        tempfile.TemporaryDirectory() as folder,
    ):
        try:
            times = _measure(int(re.findall(r":(\d+)/", server.stdout.readline())[0]), folder)
        finally:
            server.terminate()
    medians = {name: statistics.median(seconds) for name, seconds in times.items()}
    own, *_ = medians.values()
    print(f"| The stainless column, two loads | Median of {ROUNDS} | The workbench takes |\n|---|--:|--:|")
    for name, seconds in medians.items():
        print(f"| {name} | {1000 * seconds:.0f} ms | {'' if seconds is own else f'{own / seconds:.2f} of it'} |")


if __name__ == "__main__":
    main()
