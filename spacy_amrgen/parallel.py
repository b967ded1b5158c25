"""Map a function over a stream in worker processes, in order and in bounded memory."""

import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from itertools import islice
from typing import Any, TypeVar

from .errors import AmrGenError

T = TypeVar("T")
R = TypeVar("R")
BATCH_SIZE = 64
_function: Any = None


def _start_worker(function: Callable[[Any], Any]) -> None:
    global _function
    _function = function
    # Ctrl-C is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _run_batch(batch: list[Any]) -> list[Any]:
    return [_function(item) for item in batch]


def count_processes(n_process: int) -> int:
    if n_process < 1 and n_process != -1:
        raise AmrGenError(f"the number of processes is {n_process}; give 1 or more, or -1 for every core")
    return (os.cpu_count() or 1) if n_process == -1 else n_process


def ordered_map(
    function: Callable[[T], R], items: Iterable[T], n_process: int = 1, batch_size: int = BATCH_SIZE
) -> Iterator[R]:
    """`n_process` of -1 uses every core. `function` must pickle where workers are spawned."""
    n_process = count_processes(n_process)
    if batch_size < 1:
        raise AmrGenError(f"batch_size is {batch_size}; give 1 or more")
    if n_process == 1:
        yield from map(function, items)
        return
    stream = iter(items)
    pending: deque[Future[list[R]]] = deque()
    pool = ProcessPoolExecutor(n_process, initializer=_start_worker, initargs=(function,))
    try:
        while batch := list(islice(stream, batch_size)):
            pending.append(pool.submit(_run_batch, batch))
            if len(pending) > 3 * n_process:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
