"""Workers end with their parent, however it ends."""

import multiprocessing
import os
import signal
import subprocess
import sys

import pytest

from spacy_amrgen import AmrGenError, parallel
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
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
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
    ("signals", "statuses"),
    [("INT", {130}), ("INT INT", {130, -2}), ("TERM", {143}), ("HUP", {129}), ("KILL", {-9})],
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


SCRIPT = """
import multiprocessing, spacy
multiprocessing.set_start_method("spawn", force=True)
{}
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={{"n_process": 2}})
    print(*(doc._.amr_generated for doc in nlp.pipe(["(m / melt-01 :ARG1 (i / ice))"])))
"""


def test_spawned_workers_run_a_guarded_script_and_name_the_remedy_for_another(tmp_path):
    for opening, expected in (
        ('if __name__ == "__main__":', "The ice melt"),
        ("if True:", "put the code of your"),
    ):
        (tmp_path / "script.py").write_text(SCRIPT.format(opening))
        done = subprocess.run([sys.executable, tmp_path / "script.py"], capture_output=True, text=True)
        assert expected in done.stdout + done.stderr


def lengths(words):
    return list(ordered_map(len, words, 2))


def test_a_pool_s_worker_does_the_work_itself():
    with multiprocessing.Pool(1) as pool:
        assert pool.apply(lengths, [["a", "bc"]]) == [1, 2]


def test_large_batches_and_replies_do_not_block_each_other():
    assert list(map(len, ordered_map(bytes, [b"x" * 10**6] * 12, 2, 1))) == [10**6] * 12


@pytest.mark.parametrize(("quota", "cores"), [("150000 100000", 2), ("max 100000", 3), ("900000 100000", 3)])
def test_every_core_means_those_that_the_container_allows(quota, cores, tmp_path, monkeypatch):
    (tmp_path / "cpu.max").write_text(quota)
    monkeypatch.setattr(parallel, "CPU_QUOTA", tmp_path / "cpu.max")
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 4, 5}, raising=False)
    assert parallel.count_processes(-1) == cores
