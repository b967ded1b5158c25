"""Map a function over a stream in worker processes, in order and in bounded memory.

`ProcessPoolExecutor` can't stop a busy worker, and hangs if one dies halfway through its reply. So each
worker has a pipe of its own. The parent uses no thread and no lock, since a signal could leave one held.
"""

import multiprocessing
import os
import pickle
import signal
import threading
import traceback
from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import closing, suppress
from dataclasses import dataclass, field
from functools import partial
from itertools import islice
from math import ceil
from multiprocessing.connection import Connection, wait
from pathlib import Path
from queue import SimpleQueue
from typing import Any, TypeVar

from .errors import AmrGenError, reason

T = TypeVar("T")
R = TypeVar("R")
BATCH_SIZE = 64
CPU_QUOTA = Path("/sys/fs/cgroup/cpu.max")
_READY = b"ready"
_UNGUARDED = (
    'a worker process could not start; put the code of your script under `if __name__ == "__main__":`, '
    "or use one process"
)
_KILLED = "a worker process was killed, perhaps for lack of memory; run again with fewer processes"


def _exit_with_parent() -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    os._exit(1)


def _relay(take: Callable[[], bytes], give: Callable[[bytes], None]) -> None:
    with suppress(EOFError, OSError):
        while True:
            give(take())
    os._exit(0)


def _serve(function: Callable[[Any], Any] | None, pipe: Connection) -> None:
    """A spawned worker is sent its function first. Threads work the pipe, so that neither end waits."""
    # Ctrl-C is the parent's to handle, and the parent's own handlers for other signals are not for us.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    for number in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
        if callable(signal.getsignal(number)):
            signal.signal(number, signal.SIG_DFL)
    batches: SimpleQueue[bytes] = SimpleQueue()
    replies: SimpleQueue[bytes] = SimpleQueue()
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    for ends in ((pipe.recv_bytes, batches.put), (replies.get, pipe.send_bytes)):
        threading.Thread(target=_relay, args=ends, daemon=True).start()
    if function is None:
        replies.put(_READY)
        try:
            function = pickle.loads(batches.get())
        except Exception as error:
            function = partial(_refuse, error)
    while True:
        replies.put(_reply(function, batches.get()))


def _refuse(error: Exception, _item: object = None) -> None:
    raise AmrGenError(
        f"the work can't be sent to a spawned process ({reason(error)}); define your own engine, scorer or "
        "editor in a module that can be imported, or use one process"
    )


def _reply(function: Callable[[Any], Any], batch: bytes) -> bytes:
    try:
        return pickle.dumps([function(item) for item in pickle.loads(batch)])
    except Exception as error:
        if not isinstance(error, AmrGenError):
            error.add_note(f"In a worker process:\n{traceback.format_exc()}")
        return pickle.dumps(error)


@dataclass
class _Process:
    process: multiprocessing.Process
    pipe: Connection
    # How many batches it has not answered, and the answers that have not been asked for.
    owed: int = 0
    replies: deque[bytes] = field(default_factory=deque)


class _Workers:
    def __init__(self) -> None:
        self.all: list[_Process] = []

    def start(self, function: Callable[[Any], Any], count: int) -> None:
        if getattr(multiprocessing.current_process(), "_inheriting", False):
            # This is a worker that is importing an unguarded script. Its parent gives the remedy.
            os._exit(1)
        inherits = multiprocessing.get_context().get_start_method() == "fork"
        try:
            sent = b"" if inherits else pickle.dumps(function)
        except (pickle.PicklingError, TypeError, AttributeError) as error:
            _refuse(error)
        for _ in range(count):
            ours, theirs = multiprocessing.Pipe()
            arguments = function if inherits else None, theirs
            process = multiprocessing.Process(target=_serve, args=arguments, daemon=True)
            with theirs:
                process.start()
            self.all.append(_Process(process, ours))
        for worker in () if inherits else self.all:
            try:
                worker.pipe.recv_bytes()
                worker.pipe.send_bytes(sent)
            except (EOFError, OSError):
                raise AmrGenError(_UNGUARDED) from None

    def submit(self, batch: bytes) -> Callable[[], list[Any]]:
        self._collect(0)
        worker = min(self.all, key=lambda worker: worker.owed)
        try:
            worker.pipe.send_bytes(batch)
        except OSError:
            raise AmrGenError(_KILLED) from None
        worker.owed += 1
        return partial(self._result, worker)

    def _collect(self, seconds: float) -> None:
        ready = wait([worker.pipe for worker in self.all if worker.owed], seconds)
        for worker in (worker for worker in self.all if worker.pipe in ready):
            try:
                worker.replies.append(worker.pipe.recv_bytes())
            except (EOFError, OSError):
                raise AmrGenError(_KILLED) from None
            worker.owed -= 1

    def _result(self, worker: _Process) -> list[Any]:
        while not worker.replies:
            # A wait with no end would miss a signal that reached another thread.
            self._collect(0.2)
        results = pickle.loads(worker.replies.popleft())
        if isinstance(results, Exception):
            raise results
        return results  # type: ignore[no-any-return]

    def stop(self) -> None:
        for worker in self.all:
            worker.process.kill()
        for worker in self.all:
            worker.process.join()
            worker.pipe.close()


def usable_cores() -> int:
    """Count the cores that this process may use, which in a container are fewer than the machine's."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    older = [CPU_QUOTA.parent / "cpu" / f"cpu.cfs_{name}_us" for name in ("quota", "period")]
    for files in ([CPU_QUOTA], older):
        with suppress(OSError, ValueError):
            quota, period = map(int, " ".join(file.read_text() for file in files).split())
            return min(cores, ceil(quota / period)) if quota > 0 else cores
    return cores


def count_processes(n_process: int) -> int:
    if n_process < 1 and n_process != -1:
        raise AmrGenError(f"the number of processes is {n_process}; give 1 or more, or -1 for every core")
    return usable_cores() if n_process == -1 else n_process


def ordered_map(
    function: Callable[[T], R], items: Iterable[T], n_process: int = 1, batch_size: int = BATCH_SIZE
) -> Generator[R, None, None]:
    """Apply a function to each item, lazily. An `n_process` of -1 uses every core.

    `function` must pickle where workers are spawned. A pool's worker can't have workers, so it does the work.
    """
    n_process = count_processes(n_process)
    if batch_size < 1:
        raise AmrGenError(f"batch_size is {batch_size}; give 1 or more")
    if n_process == 1 or multiprocessing.current_process().daemon:
        yield from map(function, items)
        return
    stream = iter(items)
    pending: deque[Callable[[], Iterable[R]]] = deque()
    workers, owner = _Workers(), os.getpid()
    try:
        while batch := list(islice(stream, batch_size)):
            if not workers.all:
                workers.start(function, n_process)
            try:
                data = pickle.dumps(batch)
            except (RecursionError, pickle.PicklingError, TypeError, AttributeError):
                # What can't be sent, such as a very deep tree, is done here in its turn.
                pending.append(partial(map, function, batch))
            else:
                pending.append(workers.submit(data))
            if len(pending) > 3 * n_process:
                yield from pending.popleft()()
        while pending:
            yield from pending.popleft()()
    finally:
        # A forked child inherits this generator, but not the workers.
        if os.getpid() == owner:
            workers.stop()


def batched_map(
    function: Callable[[list[T]], list[R]],
    items: Iterable[T],
    together: int,
    n_process: int = 1,
    batch_size: int = BATCH_SIZE,
) -> Generator[R, None, None]:
    """Do as `ordered_map` does, for a function that takes up to `together` items at once."""
    stream, size = iter(items), max(min(together, batch_size), 1)
    batches = iter(lambda: list(islice(stream, size)), [])
    with closing(ordered_map(function, batches, n_process, batch_size // size)) as results:
        for batch in results:
            yield from batch
