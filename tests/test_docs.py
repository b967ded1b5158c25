"""The manual's `pycon` and `console` examples give the output that they show."""

import doctest
import os
import re
import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest
import spacy
from conftest import ROOT

from spacy_amrgen import settings

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def examples(language):
    found = {page: re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.S) for page in PAGES}
    return [pytest.param("\n".join(blocks), id=page.name) for page, blocks in found.items() if blocks]


@pytest.mark.parametrize("text", examples("pycon"))
def test_python_examples(text):
    test = doctest.DocTestParser().get_doctest(text, {"__name__": "example"}, "page", None, 0)
    assert doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test).failed == 0


@pytest.mark.parametrize("text", examples("console"))
def test_shell_examples(text, tmp_path):
    environment = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}
    for example in re.split(r"^\$ ", text, flags=re.M)[1:]:
        command, _, shown = example.partition("\n")
        done = subprocess.run(
            command, shell=True, cwd=tmp_path, env=environment, capture_output=True, text=True
        )
        assert (done.returncode, done.stdout.strip()) == (0, shown.strip()), done.stderr


def test_the_reference_names_every_setting():
    kinds = (
        settings.Design,
        settings.Search,
        settings.Training,
        settings.ParserTraining,
        settings.NeuralTraining,
    )
    names = [field.name for kind in kinds for field in fields(kind)]
    for factory in ("amr_generate", "amr_parse", "amr_align"):
        names += spacy.blank("en").get_factory_meta(factory).default_config
    reference = (ROOT / "docs/reference.md").read_text("utf-8")
    assert [name for name in names if f"`{name}`" not in reference] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / path if path else page
        assert target.exists()
        assert not anchor or f"# {anchor.replace('-', ' ')}\n" in target.read_text("utf-8").lower()
