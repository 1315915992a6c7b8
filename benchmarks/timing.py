"""Timing whole processes in turns, so that a busy moment falls on all alike."""

import statistics
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
JOBUN = str(Path(sys.executable).with_name("jobun"))


def median_seconds(commands: dict[str, list[str]], rounds: int = 11) -> dict[str, float]:
    """The median wall time of each command, after one run that warms the caches."""
    times: dict[str, list[float]] = {name: [] for name in commands}
    for _ in range(rounds + 1):
        for name, command in commands.items():
            start = time.perf_counter()
            subprocess.run(command, check=True, capture_output=True)
            times[name].append(time.perf_counter() - start)
    return {name: statistics.median(seconds[1:]) for name, seconds in times.items()}
