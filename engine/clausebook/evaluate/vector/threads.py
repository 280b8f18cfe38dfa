"""Share work on arrays among the processor's cores. numpy releases the interpreter's lock while it computes."""

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

from clausebook.resources import usable_cores

S = TypeVar("S")
T = TypeVar("T")
MAX_THREADS = 4  # beyond this they mostly wait for the interpreter


def thread_count() -> int:
    """Return CLAUSEBOOK_THREADS, or else as many threads as are of use."""
    configured = os.environ.get("CLAUSEBOOK_THREADS", "")
    return max(1, int(configured)) if configured.isdecimal() else min(usable_cores(), MAX_THREADS)


def in_threads(work: Callable[[S], T], parts: Sequence[S]) -> list[T]:
    """Apply `work` to each part, and return the results in order. The calling thread takes parts too."""
    if (helpers := min(thread_count(), len(parts)) - 1) < 1:
        return [work(part) for part in parts]
    waiting, results = deque(enumerate(parts)), {}

    def take_parts() -> None:
        try:
            for number, part in _taken_from(waiting):
                results[number] = work(part)
        finally:
            waiting.clear()  # after a failure, the others stop too

    with ThreadPoolExecutor(helpers) as pool:
        others = [pool.submit(take_parts) for _ in range(helpers)]
        take_parts()
    for other in others:
        other.result()
    return [results[number] for number in range(len(parts))]


def _taken_from(waiting: deque[T]) -> Iterator[T]:
    with suppress(IndexError):
        while True:
            yield waiting.popleft()
