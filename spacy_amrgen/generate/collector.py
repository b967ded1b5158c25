"""Keep Python's cycle collector out of the work on one graph."""

import gc
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """Pause the cycle collector, since a graph's objects all live until it is done."""
    # The switch is the whole process's, so a server's worker threads leave it alone.
    if not gc.isenabled() or threading.current_thread() is not threading.main_thread():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        gc.enable()
