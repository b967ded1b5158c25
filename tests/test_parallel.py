"""Workers end with their parent, however it ends."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest

from spacy_amrgen import AmrGenError
from spacy_amrgen.parallel import ordered_map

# A command whose workers never finish.
PROGRAM = """
import os, pathlib, signal, sys, threading
from spacy_amrgen.cli.manners import well_mannered
from spacy_amrgen.cli.output import open_output
from spacy_amrgen.parallel import ordered_map

def work(_):
    os.write(1, b"busy\\n")
    threading.Event().wait()

def command():
    with open_output(pathlib.Path(sys.argv[1])):
        list(ordered_map(work, range(9), 2, 1))

if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
    well_mannered(command)()
"""


def ended(process):
    try:
        return process.communicate(timeout=120)
    finally:
        process.kill()


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX signals")
def test_a_signal_that_reaches_another_thread_ends_the_program(tmp_path):
    interrupt = """
    def interrupt():
        os.read(0, 1)
        signal.pthread_kill(threading.get_ident(), signal.SIGINT)

    threading.Thread(target=interrupt, daemon=True).start()
    well_mannered(command)()
"""
    (tmp_path / "program.py").write_text(PROGRAM.replace("\n    well_mannered(command)()\n", interrupt))
    command = [sys.executable, tmp_path / "program.py", tmp_path / "out"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        assert [process.stdout.readline(), process.stdout.readline()] == [b"busy\n"] * 2
        assert ended(process)[0] == b"" and process.returncode == 130


@pytest.mark.skipif(sys.platform == "win32", reason="POSIX signals")
@pytest.mark.parametrize(
    ("signals", "statuses"), [("INT", {130}), ("INT INT", {130, -2}), ("TERM", {143}), ("KILL", {-9})]
)
def test_a_signal_leaves_no_worker_and_no_draft(tmp_path, signals, statuses):
    (tmp_path / "program.py").write_text(PROGRAM)
    command = [sys.executable, tmp_path / "program.py", tmp_path / "out"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        assert [process.stdout.readline(), process.stdout.readline()] == [b"busy\n"] * 2
        for name in signals.split():
            process.send_signal(getattr(signal, f"SIG{name}"))
        # The pipes close only when every worker has gone too.
        assert ended(process) == (b"", b"") and process.returncode in statuses
    assert signals == "KILL" or not list(tmp_path.glob("*out*"))


def die_at_five(number):
    if number == 5:
        os._exit(1)
    return number


def test_a_killed_worker_is_one_clear_error():
    with pytest.raises(AmrGenError, match="worker process was killed.*fewer processes"):
        list(ordered_map(die_at_five, range(50), 2, 2))
    assert not multiprocessing.active_children()


def test_order_holds_around_an_item_that_can_t_be_sent():
    items = [1, 2, lambda: 0, 3, len]
    assert list(ordered_map(callable, items, 2, 1)) == [False, False, True, False, True]


def test_a_worker_s_exception_reaches_the_caller():
    with pytest.raises(ValueError, match="invalid literal"):
        list(ordered_map(int, ["1", "x"], 2, 1))
