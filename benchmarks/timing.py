"""Run times, by the wall clock unless another is given."""

from __future__ import annotations

import time
from collections.abc import Callable


def best_time(
    function: Callable[[], object], repeats: int = 3, *, clock: Callable[[], float] = time.perf_counter
) -> float:
    """The shortest of several runs in seconds, which is the one least disturbed by the machine."""
    times = []
    for _ in range(repeats):
        start = clock()
        function()
        times.append(clock() - start)
    return min(times)
