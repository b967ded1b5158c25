"""Stop on Ctrl-C or SIGTERM by unwinding, so that drafts are removed and workers are ended."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def unwinding_on_signals() -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()
    # A signal that is ignored, as in a background job, or that a host handles, is left alone.
    before = {
        number: handler
        for number in (signal.SIGINT, signal.SIGTERM)
        if is_main and (handler := signal.getsignal(number)) in (signal.SIG_DFL, signal.default_int_handler)
    }

    def stop(received: int, _frame: object) -> None:
        # Nothing may interrupt the clean-up. After it, another signal ends the process at once.
        for number in before:
            signal.signal(number, lambda *_: None)
            before[number] = signal.SIG_DFL
        raise SystemExit(128 + received)

    for number in before:
        signal.signal(number, stop)
    try:
        yield
    finally:
        for number, handler in before.items():
            signal.signal(number, handler)
