"""Run a command, and measure its time and memory."""

from __future__ import annotations

import os
import subprocess
import time
from collections.abc import Sequence
from tempfile import TemporaryFile
from typing import Any, NamedTuple

import psutil

# Reading a process's memory takes time from the cores that are being measured.
_SHARE_SPENT_LOOKING = 0.02


class Run(NamedTuple):
    seconds: float
    # Summed over workers, with shared pages counted once.
    peak_megabytes: float
    output: str


def watched(command: Sequence[Any], **environment: str) -> Run:
    start, peak, next_look = time.perf_counter(), 0, 0.0
    with TemporaryFile("w+") as output:
        process = psutil.Popen(list(map(str, command)), stdout=output, env=os.environ | environment)
        while process.poll() is None:
            if time.perf_counter() > next_look:
                before = time.process_time()
                peak = max(peak, _memory(process))
                next_look = time.perf_counter() + (time.process_time() - before) / _SHARE_SPENT_LOOKING
            time.sleep(0.02)
        if process.returncode:
            raise subprocess.CalledProcessError(process.returncode, process.args)
        output.seek(0)
        return Run(time.perf_counter() - start, peak / 1e6, output.read())


def _memory(process: psutil.Process) -> int:
    try:
        usage = [member.memory_full_info() for member in [process, *process.children(recursive=True)]]
    except psutil.Error:
        return 0
    return sum(getattr(used, "pss", used.rss) for used in usage)
