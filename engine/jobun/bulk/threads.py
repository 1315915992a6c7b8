"""Sharing blocks of rows among the processors."""

import math
import os
import time
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor

_MOST_THREADS = 4  # beyond which they wait for the interpreter
_WORTH_THREADS = 0.05  # seconds of work; less is over before an idle processor has joined in


def in_threads(work: Callable[[int], None], items: Sequence[int]) -> None:
    """Do `work` on each item: in this thread until what is left proves long enough to share."""
    processors = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    quickest = math.inf
    for done, item in enumerate(items, 1):
        start = time.perf_counter()
        work(item)
        left = items[done:]
        # The first item also computes what all share, so the quickest so far is the measure.
        quickest = min(quickest, time.perf_counter() - start)
        threads = min(len(left), processors, _MOST_THREADS)
        if done > 1 and threads > 1 and quickest * len(left) > _WORTH_THREADS:
            pool = ThreadPoolExecutor(threads)
            try:
                list(pool.map(work, left))
            finally:
                pool.shutdown(cancel_futures=True)
            return
