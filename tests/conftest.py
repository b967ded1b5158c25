import inspect
import os
import subprocess
import sys
from pathlib import Path

import pytest
import spacy

import spacy_amrgen

ROOT = Path(__file__).parent.parent
WANT = "(w / want-01 :ARG0 (b / boy) :ARG1 (g / go-02 :ARG0 b))"


@pytest.fixture(scope="session")
def generator():
    return spacy_amrgen.load()


@pytest.fixture(scope="module")
def nlp():
    pipeline = spacy.blank("en")
    pipeline.add_pipe("amr_parse")
    pipeline.add_pipe("amr_generate")
    return pipeline


@pytest.fixture(scope="session")
def english():
    from spacy_amrgen.align.english_model import load_english

    return load_english()


@pytest.fixture(scope="session")
def public_data():
    folder = Path(os.environ.get("AMRGEN_DATA", ROOT / "assets"))
    if not (folder / "amr-bank-struct-v3.0.txt").exists():
        pytest.skip("needs the public corpora: run `spacy project assets`, or set AMRGEN_DATA")
    return folder


def run_module(*arguments, stdin=b"", cwd=None, **environment):
    command = [sys.executable, "-m", *map(str, arguments)]
    done = subprocess.run(command, input=stdin, capture_output=True, cwd=cwd, env=os.environ | environment)
    return done.returncode, done.stdout.decode(), done.stderr.decode()


@pytest.fixture
def cli():
    """Runs the program in this process, which saves loading the model each time."""
    from typer.testing import CliRunner

    from spacy_amrgen.cli.main import app

    def run(*arguments, stdin=None):
        result = CliRunner().invoke(app, list(map(str, arguments)), input=stdin, catch_exceptions=False)
        return result.exit_code, result.stdout, result.stderr

    return run


# Whatever starts processes, trains a model or reads the public corpora.
SLOW_FILES = (
    "test_project",
    "test_pipelines",
    "test_training",
    "test_ray",
    "test_docs",
    "test_released",
    "test_t5",
)
SLOW_WORDS = ("run_module", "subprocess", "spawn", "to_disk", "n_process")


def pytest_collection_modifyitems(items):
    for item in items:
        is_slow = item.path.stem in SLOW_FILES or "public_data" in item.fixturenames or "public" in item.name
        if is_slow or any(word in inspect.getsource(item.function) for word in SLOW_WORDS):
            item.add_marker(pytest.mark.slow)
