"""Consoles, containers, other systems and other packages that the program has to live among."""

import errno
import importlib
import os
import shutil
import subprocess
import sys

import pytest
import spacy
from conftest import ROOT, WANT, run_module

import spacy_amrgen
from spacy_amrgen.align.english_model import load_english
from spacy_amrgen.evaluate.metrics import text_scores
from spacy_amrgen.lm import paths
from spacy_amrgen.lm.library import open_model

NAMED = '(s / sing-01 :ARG0 (p / person :name (n / name :op1 "Łukasz")))'


def test_an_uncompiled_tree_gives_the_remedy(tmp_path):
    unbuilt = shutil.ignore_patterns("*.so", "*.pyd", "model", "*.cpp", "__pycache__")
    shutil.copytree(ROOT / "spacy_amrgen", tmp_path / "spacy_amrgen", ignore=unbuilt)
    status, _, errors = run_module("spacy_amrgen", "generate", stdin=WANT.encode(), cwd=tmp_path)
    assert status == 1 and "run `pip install -e .`" in errors and "Traceback" not in errors


@pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX shell")
def test_a_closed_standard_output(tmp_path):
    def run(*arguments):
        command = ["sh", "-c", '"$@" >&-', "sh", sys.executable, "-m", "spacy_amrgen", "generate", *arguments]
        return subprocess.run(command, input=WANT, capture_output=True, text=True)

    assert run().stderr == "error: standard output is closed; name a file with -o\n"
    assert run("-s", "-o", tmp_path / "out").returncode == 0 and "boy" in (tmp_path / "out").read_text()


def test_the_echo_suits_the_console_and_obeys_no_escape(tmp_path):
    given = f"# ::snt \x1b[2JHello\n{NAMED}".encode()
    arguments = "spacy_amrgen", "generate", "-s", "-o", tmp_path / "out"
    status, output, _ = run_module(*arguments, stdin=given, PYTHONIOENCODING="cp1252")
    assert status == 0 and "\\u0141ukasz" in output and "\\x1b[2JHello" in output


def test_a_truncated_pipeline_gets_a_message(tmp_path, cli):
    shutil.copytree(ROOT / "tests/released/e477df8/pipeline", tmp_path / "cut")
    (tmp_path / "cut/tokenizer").write_bytes((tmp_path / "cut/tokenizer").read_bytes()[:100])
    status, _, errors = cli("parse", "--pipeline", tmp_path / "cut", stdin="It rains.")
    assert status == 1 and "damaged" in errors


def test_a_file_that_is_a_mount_is_written_in_place(tmp_path, cli, monkeypatch):
    def busy(*_):
        raise OSError(errno.EBUSY, "Device or resource busy")

    (tmp_path / "out").write_text("old")
    monkeypatch.setattr(os, "replace", busy)
    assert cli("generate", "-o", tmp_path / "out", stdin=WANT)[0] == 0
    assert [path.read_text() for path in tmp_path.iterdir()] == ["The boy wants to go.\n"]


def test_kenlm_is_given_an_ascii_name_where_it_needs_one(tmp_path, monkeypatch):
    (tmp_path / "Zoë").mkdir()
    path = shutil.copy(ROOT / "tests/released/e477df8/pipeline/amr_generate/corpus.lm", tmp_path / "Zoë")
    expected = open_model(path).score("the boy")
    monkeypatch.setattr(paths, "NEEDS_ASCII", True)
    model = open_model(path)
    assert model.path.isascii() and model.score("the boy") == expected
    with paths.openable(tmp_path / "Zoë/new", to_write=True) as name, open(name, "w") as file:
        file.write("words")
    assert name.isascii() and (tmp_path / "Zoë/new").read_text() == "words"


@pytest.mark.timeout(120)
def test_a_pipeline_with_amr_components_can_be_the_english_one(tmp_path):
    packaged = load_english()
    packaged.add_pipe("amr_parse")
    packaged.add_pipe("amr_generate", config={"model": str(ROOT / "tests/released/e477df8/pipeline")})
    packaged.to_disk(tmp_path)
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse", config={"english": str(tmp_path)})
    assert "bark-01" in nlp("The dog barks.")._.amr_graphs[0]


def test_evaluate_reads_files_as_generate_does(cli, tmp_path):
    assert text_scores(["Zoë sang a song."], ["Zoe\u0308 sang a song."])["bleu"] == pytest.approx(100)
    (tmp_path / "in").write_bytes(f"# ::snt Łukasz sang.\n{NAMED}".encode("cp1250"))
    assert "1 / 1" in cli("evaluate", tmp_path / "in", "--encoding", "cp1250")[1].replace("1/1", "1 / 1")
    assert "line 1: the line is not JSON" in cli("evaluate", "-", stdin='{"amr": oops}')[2]


# A new format needs a new version, or a package could admit a release that can't open its models.
FORMATS = {"0.2.0": {"engines.transitions.model": 3, "parse.files": 3, "engines.rules.model": 2, "docbin": 1}}


def test_the_version_goes_with_the_formats():
    for module, number in FORMATS[spacy_amrgen.__version__].items():
        assert number == importlib.import_module(f"spacy_amrgen.{module}").FORMAT
