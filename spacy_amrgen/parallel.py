"""Map a function over a stream in worker processes, in order and in bounded memory.

`ProcessPoolExecutor` can't stop a busy worker, and hangs if one dies halfway through its reply. So each
worker has a pipe of its own, and a thread that waits on it.
"""

import multiprocessing
import os
import pickle
import signal
import threading
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing
from functools import partial
from itertools import islice
from multiprocessing.connection import Connection
from queue import SimpleQueue
from typing import Any, TypeVar

from .errors import AmrGenError

T = TypeVar("T")
R = TypeVar("R")
BATCH_SIZE = 64


def _exit_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _serve(function: Callable[[Any], Any], pipe: Connection) -> None:
    # Ctrl-C is the parent's to handle, and the parent's own handler for SIGTERM is not for us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        while True:
            pipe.send_bytes(_reply(function, pipe.recv_bytes()))
    except (EOFError, OSError):
        return


def _reply(function: Callable[[Any], Any], batch: bytes) -> bytes:
    try:
        return pickle.dumps([function(item) for item in pickle.loads(batch)])
    except Exception as error:
        if not isinstance(error, AmrGenError):
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
        return pickle.dumps(error)


class _Workers:
    def __init__(self) -> None:
        self.all: list[tuple[multiprocessing.Process, Connection]] = []
        self.idle: SimpleQueue[tuple[multiprocessing.Process, Connection]] = SimpleQueue()

    def start(self, function: Callable[[Any], Any]) -> None:
        ours, theirs = multiprocessing.Pipe()
        process = multiprocessing.Process(target=_serve, args=(function, theirs), daemon=True)
        with theirs:
            process.start()
        self.all.append((process, ours))
        self.idle.put((process, ours))

    def run(self, batch: bytes) -> list[Any]:
        _, pipe = worker = self.idle.get()
        try:
            pipe.send_bytes(batch)
            reply = pipe.recv_bytes()
        except (EOFError, OSError):
            raise AmrGenError(
                "a worker process was killed, perhaps for lack of memory; run again with fewer processes"
            ) from None
        finally:
            self.idle.put(worker)
        results = pickle.loads(reply)
        if isinstance(results, Exception):
            raise results
        return results  # type: ignore[no-any-return]


def _result(future: Future[list[Any]]) -> list[Any]:
    """A wait with no end would miss a signal that came just before it, or that reached another thread."""
    while not wait([future], timeout=0.2).done:
        pass
    return future.result()


def count_processes(n_process: int) -> int:
    if n_process < 1 and n_process != -1:
        raise AmrGenError(f"the number of processes is {n_process}; give 1 or more, or -1 for every core")
    return (os.cpu_count() or 1) if n_process == -1 else n_process


def ordered_map(
    function: Callable[[T], R], items: Iterable[T], n_process: int = 1, batch_size: int = BATCH_SIZE
) -> Generator[R, None, None]:
    """`n_process` of -1 uses every core. `function` must pickle where workers are spawned."""
    n_process = count_processes(n_process)
    if batch_size < 1:
        raise AmrGenError(f"batch_size is {batch_size}; give 1 or more")
    if n_process == 1:
        yield from map(function, items)
        return
    stream = iter(items)
    pending: deque[Callable[[], Iterable[R]]] = deque()
    workers, threads, owner = _Workers(), ThreadPoolExecutor(n_process), os.getpid()
    try:
        while batch := list(islice(stream, batch_size)):
            while len(workers.all) < n_process:
                workers.start(function)
            try:
                data = pickle.dumps(batch)
            except (RecursionError, pickle.PicklingError, TypeError, AttributeError):
                # What can't be sent, such as a very deep tree, is done here in its turn.
                pending.append(partial(map, function, batch))
            else:
                pending.append(partial(_result, threads.submit(workers.run, data)))
            if len(pending) > 3 * n_process:
                yield from pending.popleft()()
        while pending:
            yield from pending.popleft()()
    finally:
        # A forked child inherits this generator, but not the workers.
        if os.getpid() == owner:
            for process, _ in workers.all:
                process.kill()
            threads.shutdown(cancel_futures=True)
            for process, pipe in workers.all:
                process.join()
                pipe.close()


def batched_map(
    function: Callable[[list[T]], list[R]],
    items: Iterable[T],
    together: int,
    n_process: int = 1,
    batch_size: int = BATCH_SIZE,
) -> Generator[R, None, None]:
    """As `ordered_map`, for a function that takes up to `together` items at once."""
    stream, size = iter(items), max(min(together, batch_size), 1)
    batches = iter(lambda: list(islice(stream, size)), [])
    with closing(ordered_map(function, batches, n_process, batch_size // size)) as results:
        for batch in results:
            yield from batch
