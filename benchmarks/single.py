"""Warm checks as whole processes: beside efficalc, and the iterative procedures beside a steel column."""

import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

from timing import JOBUN, ROOT, median_seconds

import jobun

COLUMN = {"shape": "I", "fabrication": "rolled", "t": "21 mm", "A_g": "21870 mm^2", "r": "101 mm", "l": "6 m"}
COLUMN |= {"Q_c": 1, "F": "235 MPa", "F_u": "235 MPa", "P_d": "3000 kN"}


def frame(storeys: int, spans: int) -> dict[str, object]:
    box = {"B": "900 mm", "D": "900 mm", "t_f": "36 mm", "t_w": "36 mm", "sigma_y": "315 MPa"}
    floors = [{"h": "4 m", "P": "100 kN", "H": "30 kN"}] * storeys
    return {"base": "fixed", "spans": ["7 m"] * spans, "column": box, "beam": box, "storeys": floors}


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)

        def written(stem: str, procedure: str, inputs: dict[str, object]) -> Path:
            (folder / f"{stem}.yaml").write_text(json.dumps({"procedure": procedure, "inputs": inputs}))
            return folder / f"{stem}.yaml"

        def check(case: Path, suffix: str = "") -> list[str]:
            return [JOBUN, "check", str(case), *(["-o", str(folder / f"sheet.{suffix}")] if suffix else [])]

        peer = [sys.executable, str(ROOT / "benchmarks/single_efficalc.py"), str(folder / "peer.html")]
        strength = float(subprocess.run(peer, check=True, capture_output=True, text=True).stdout.split()[0])
        assert math.isclose(strength, jobun.check("steel/column", COLUMN)["P_cu"].magnitude, rel_tol=1e-9)
        stainless, steel = ROOT / "examples/stainless-column.yaml", ROOT / "examples/steel-column.yaml"
        tube = ROOT / "examples/thinwall-rectangle.yaml"
        small, large = (
            written("small", "frames/p-delta", frame(10, 5)),
            written("large", "frames/p-delta", frame(44, 12)),
        )
        seconds = median_seconds(
            {
                "efficalc, one column sheet": peer,
                "The same column, HTML": check(written("column", "steel/column", COLUMN), "html"),
                "Stainless example, HTML": check(stainless, "html"),
                "Stainless example, PDF": check(stainless, "pdf"),
                "Steel column example": check(steel),
                "Thin-wall tube, with its root search": check(tube),
                "Frame of 10 storeys and 5 spans (110 members)": check(small),
                "Frame of 44 storeys and 12 spans (1,100 members)": check(large),
                "Steel column example, HTML": check(steel, "html"),
                "Thin-wall tube, HTML": check(tube, "html"),
                "Frame of 110 members, HTML": check(small, "html"),
            }
        )
    names = list(seconds)
    beside = {1: (0, 1.25), 2: (0, 1.25), 3: (2, 5), 5: (4, 1.5), 6: (4, 5), 7: (6, 15), 9: (8, 1.5), 10: (8, 5)}
    print("| Process | Time | Beside | Ratio | Target |\n|---|--:|---|--:|--:|")
    for at, name in enumerate(names):
        cells = " |  | "
        if at in beside:
            other, target = names[beside[at][0]], beside[at][1]
            cells = f"{other} | {seconds[name] / seconds[other]:.2f} | ≤ {target:g}"
        print(f"| {name} | {seconds[name]:.3f} s | {cells} |")


if __name__ == "__main__":
    main()
