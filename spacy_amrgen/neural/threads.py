"""Give each process its own copy of a CTranslate2 model, since a model's threads don't survive a fork."""

import ctypes
import multiprocessing
import os
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ..errors import ModelError, reason
from ..parallel import usable_cores

# By folder and process. A forked child must neither use nor free its parent's, whose threads it lacks.
_MODELS: dict[tuple[Path, int], Any] = {}
_LOCKS: dict[int, threading.Lock] = {}


def _abandon_models() -> None:
    """Keep a forked child from freeing its parent's models as it exits, which would wait for ever."""
    for model in _MODELS.values():
        ctypes.pythonapi.Py_IncRef(ctypes.py_object(model))


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_abandon_models)


def thread_count() -> int:
    if (limit := os.environ.get("OMP_NUM_THREADS", "")).isdecimal():
        return max(int(limit), 1)
    return 1 if multiprocessing.parent_process() else min(usable_cores(), 8)


def damaged(folder: Path, error: Exception) -> ModelError:
    return ModelError(
        f"is damaged ({reason(error)}); delete this folder, and it will be made again", str(folder)
    )


def loaded(folder: Path, load: Callable[[Path], Any]) -> Any:
    key = folder, os.getpid()
    with _LOCKS.setdefault(os.getpid(), threading.Lock()):
        if key not in _MODELS:
            try:
                _MODELS[key] = load(folder)
            except (RuntimeError, ValueError) as error:
                raise damaged(folder, error) from None
    return _MODELS[key]
