"""Runs the benchmarks and prints their tables, as the manual's performance page holds them.

python benchmarks/run.py [single] [batch] [workbench] [mutation]
"""

import subprocess
import sys
from pathlib import Path

PARTS = ("single", "batch", "workbench", "mutation")

if __name__ == "__main__":
    if unknown := [name for name in sys.argv[1:] if name not in PARTS]:
        sys.exit(f"{unknown[0]} is not a benchmark. Use any of: {', '.join(PARTS)}.")
    failed = False
    for name in sys.argv[1:] or PARTS:
        print(f"\n## {name}\n", flush=True)
        # Each in a process of its own, so that one's memory and imports do not weigh on the next.
        failed |= bool(subprocess.run([sys.executable, Path(__file__).with_name(f"{name}.py")], check=False).returncode)
    sys.exit(failed)
