"""Progress, cancelling, and spreading chunks of work over the cores."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import TypeVar

Progress = Callable[[float], None]
"""Told the fraction done, at least about once a second. It cancels the work by raising."""

Item = TypeVar("Item")
Result = TypeVar("Result")

# Beyond a few threads the interpreter lock, not the algebra, sets the pace.
THREADS = min(os.cpu_count() or 1, 4)


def silent(fraction: float) -> None:
    """The default progress callback."""


def span(progress: Progress, start: float, stop: float) -> Progress:
    """The callback for a step that covers `start` to `stop` of the whole."""
    return lambda fraction: progress(start + (stop - start) * fraction)


def share(progress: Progress, step: int, steps: int) -> Progress:
    """The callback for one of several equal steps."""
    return span(progress, step / steps, (step + 1) / steps)


def chunks(count: int, size: int) -> list[slice]:
    size = max(size, 1)
    return [slice(start, min(start + size, count)) for start in range(0, count, size)]


def in_threads(
    work: Callable[[Item], Result], items: Sequence[Item], progress: Progress = silent
) -> Iterator[Result]:
    """Yield `work(item)` in order. Few items are in flight, which bounds memory and cancelling."""
    if len(items) < 2 or THREADS < 2:
        for done, item in enumerate(items, 1):
            yield work(item)
            progress(done / len(items))
        return
    ahead = 2 * THREADS
    with ThreadPoolExecutor(THREADS) as pool:
        pending: deque[Future[Result]] = deque(pool.submit(work, item) for item in items[:ahead])
        for index in range(len(items)):
            result = pending.popleft().result()
            progress((index + 1) / len(items))
            if index + ahead < len(items):
                pending.append(pool.submit(work, items[index + ahead]))
            yield result
