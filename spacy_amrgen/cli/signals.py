"""Stop on Ctrl-C, SIGTERM or SIGHUP by unwinding, so that drafts are removed and workers are ended."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

_SIGNALS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def unwinding_on_signals() -> Iterator[None]:
    is_main = threading.current_thread() is threading.main_thread()
    # A signal that is ignored, as in a background job, or that a host handles, is left alone.
    before = {
        number: handler
        for number in _SIGNALS
        if is_main and (handler := signal.getsignal(number)) in (signal.SIG_DFL, signal.default_int_handler)
    }

    def stop(received: int, _frame: object) -> None:
        # Nothing may interrupt the clean-up. After it, another signal ends the process at once.
        for number in before:
            signal.signal(number, lambda *_: None)
            before[number] = signal.SIG_DFL
        raise SystemExit(128 + received)

    def listen() -> None:
        for number in before:
            signal.signal(number, stop)

    def on_unraisable(lost: Any) -> None:
        # Python drops an exception that is raised inside a finaliser, so the signal is sent again.
        number = next((one for one in before if getattr(lost.exc_value, "code", 0) == 128 + one), None)
        if number and isinstance(lost.exc_value, SystemExit):
            listen()
            timer = threading.Timer(0.05, signal.raise_signal, [number])
            timer.daemon = True
            timer.start()
        else:
            hook(lost)

    hook, sys.unraisablehook = sys.unraisablehook, on_unraisable
    listen()
    try:
        yield
    finally:
        sys.unraisablehook = hook
        for number, handler in before.items():
            signal.signal(number, handler)
