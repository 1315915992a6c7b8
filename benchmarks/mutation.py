"""The full mutation run of the built-in packs. Exits 1 if a pack's examples notice less than 95 % of the changes.

python benchmarks/mutation.py [PACK ...]
"""

import sys
import time

from jobun.editor.mutation import mutate
from jobun.editor.target import open_target, open_targets
from jobun.editor.trial import run_examples

LEAST = 0.95


def main(names: list[str]) -> int:
    print(
        "| Pack | Examples | Changes | Noticed | Share | Proved equivalent | CPU time |\n|---|--:|--:|--:|--:|--:|--:|"
    )
    status = 0
    for target in map(open_target, names) if names else open_targets(None):
        start = time.process_time()
        trial = run_examples(target)
        score = mutate(target, trial)
        share = score.noticed / max(score.total, 1)
        counts = len(trial.tried) - len(trial.not_reproduced), score.total, score.noticed
        cells = (
            target.name,
            *counts,
            f"{share * 100:.1f} %",
            len(score.equivalent),
            f"{time.process_time() - start:.0f} s",
        )
        print("|", " | ".join(map(str, cells)), "|", flush=True)
        status |= share < LEAST or bool(trial.failures)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
