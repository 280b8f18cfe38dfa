"""Tune Python's search for cycles of garbage in a command.

Rules and traces are many objects in no cycle. Searching them as they pile up would take up to half of the time.
"""

import atexit
import gc
from collections.abc import Iterator
from contextlib import contextmanager


def collect_rarely() -> None:
    """Search seldom from now on. This suits long work, whose cycles may hold large arrays."""
    gc.set_threshold(200_000)


@contextmanager
def not_collecting() -> Iterator[None]:
    """Make no search in the block. What it leaves counts as old, or the next search would be of all of it."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.freeze()
            gc.unfreeze()
            gc.enable()


def skip_last_collection() -> None:
    """Leave out the search that Python makes as it exits, which would take a third of a warm start."""
    atexit.register(gc.freeze)
