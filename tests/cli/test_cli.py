import json
import signal
import subprocess
import sys

import pytest
from conftest import ROOT, WANT, run_module

import spacy_amrgen

SAMPLE = ROOT / "assets/sample/training.amr"


def test_both_launchers_agree_whatever_the_hash_seed_or_the_processes():
    first = run_module("spacy_amrgen", "generate", SAMPLE, PYTHONHASHSEED="1")
    second = run_module("spacy", "amrgen", "generate", "-i", SAMPLE, "--n-process", 2, PYTHONHASHSEED="2")
    assert first == second and first[0] == 0 and first[2] == ""
    assert len(first[1].splitlines()) == SAMPLE.read_text().count("::snt")


def test_the_original_generator_s_flags(cli, tmp_path):
    (tmp_path / "in").write_text(f"# ::snt The boy wants to go.\n{WANT}")
    status, output, _ = cli("generate", "-i", tmp_path / "in", "-o", tmp_path / "out", "-b", "-s")
    assert status == 0 and (tmp_path / "out").read_text() == "The boy wants to go.\n"
    assert "reference: The boy" in output and "BLEU 100.0 (amrgen:nfc+no-markup" in output


def test_the_reference_is_never_read(cli):
    assert cli("generate", stdin=f"# ::snt Boys wanted to go!\n{WANT}") == cli("generate", stdin=WANT)


def test_version(cli):
    assert cli("--version")[1] == f"spacy-amrgen {spacy_amrgen.__version__}\n"


@pytest.mark.parametrize(
    ("arguments", "remedy"),
    [
        (["generate", "missing.amr"], "check the path"),
        (["generate", ROOT], "name its files"),
        (["generate", "--tense", "soon"], "present, past, future"),
        (["generate", "--hint", "plural"], "VARIABLE.KEY=VALUE"),
        (["generate", "--model", "no_such_model"], "name a pipeline"),
        (["generate", "--n-process", 0], "1 or more"),
        (["generate", "--bleu"], "::snt"),
        (["generate", "-o", ROOT], "name a file"),
        (["explain", "--graph", 2], "--graph"),
        (["export-amrlib", ROOT / "tests"], "new or empty folder"),
    ],
)
def test_a_mistake_gets_a_remedy(cli, arguments, remedy):
    status, _, errors = cli(*arguments, stdin=WANT)
    assert status == 1 and errors.startswith("error: ") and remedy in errors


def test_stopping_at_a_bad_graph_keeps_the_old_output(cli, tmp_path):
    (tmp_path / "out").write_text("old")
    assert cli("generate", "--on-error", "raise", "-o", tmp_path / "out", stdin=f"{WANT}\n(x / y")[0] == 1
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [("out", "old")]


@pytest.mark.parametrize(("stop", "status"), [("close", 141), ("interrupt", 130)])
def test_a_closed_pipe_and_ctrl_c_are_quiet(tmp_path, stop, status):
    (tmp_path / "in").write_text(f"{WANT}\n" * 100_000)
    command = [sys.executable, "-m", "spacy_amrgen", "generate", tmp_path / "in"]
    with subprocess.Popen(
        command,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        # A test run in the background would otherwise hand down an ignored Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        process.stdout.readline()
        if stop == "close":
            process.stdout.close()
        else:
            process.send_signal(signal.SIGINT)
            process.stdout.read()
        assert (process.stderr.read(), process.wait()) == (b"", status)


def test_evaluate_counts_and_keeps_text_as_text(cli, tmp_path):
    named = '(s / sing-01 :polarity - :ARG0 (p / person :name (n / name :op1 "<Img>")))'
    (tmp_path / "dev.amr").write_text(f"# ::snt The boy wants to go.\n{WANT}\n\n# ::snt Quiet.\n{named}")
    status, output, _ = cli(
        "evaluate", tmp_path / "dev.amr", "-o", tmp_path / "s", "--report", tmp_path / "r"
    )
    scores = json.loads((tmp_path / "s").read_text())["sets"]["dev"]
    assert status == 0 and "chrF++: amrgen:" in output
    assert (scores["names"], scores["negations"], scores["invented"]) == ([1, 1], [1, 1], [0, 1])
    assert "&lt;Img&gt;" in (tmp_path / "r").read_text() and "<Img>" not in (tmp_path / "r").read_text()


def test_sentences_do_not_depend_on_the_hash_seed():
    graphs = b"""
        (c / complex :consist-of (a / acid :mod (b / between :op1 331 :op2 480))
           :part (e / enzyme :name (n / name :op1 "GST")) :part (p / protein :name (m / name :op1 "E3b1")))
    """ + (ROOT / "tests/engines/transitions/constructions.amr").read_bytes()
    runs = {run_module("spacy_amrgen", "generate", stdin=graphs, PYTHONHASHSEED=seed) for seed in "123"}
    assert [status for status, _, _ in runs] == [0]


def test_help_lists_the_everyday_commands_before_the_steps_of_training(cli):
    everyday, training = cli("--help")[1].split("Steps of training")
    assert "\n  paraphrase " in everyday and "\n  prepare " in training and "embed " not in training


def test_text_commands_write_json_that_generate_reads(cli):
    parsed = cli("parse", "--format", "jsonl", stdin="The dogs barked.")[1]
    assert json.loads(parsed)["snt"] == "The dogs barked." == cli("generate", stdin=parsed)[1].strip()
    row = json.loads(cli("paraphrase", "--format", "jsonl", stdin="It rains.")[1])
    assert (row["id"], row["text"], row["error"]) == ("1", "It rains.", None)
