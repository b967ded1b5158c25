"""Floors on the dev sets, for the embedded models and for those of the last release."""

import io
import subprocess
import tarfile
from collections import defaultdict

import pytest
import spacy
from conftest import ROOT

import spacy_amrgen
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.evaluate.graph_metrics import smatch_scores
from spacy_amrgen.evaluate.outcomes import run, scores

RELEASE = "a95e2fb"
# BLEU on the whole set, and Smatch on its first 60 graphs. Each is about a point under what the models reach.
FLOORS = {
    "prince": (29.8, 70.7),
    "bio": (29.3, 67.2),
    "dialogue": (38.0, 81.7),
    "textbook": (55.6, 85.3),
    "dictionary": (44.2, 71.8),
}
PARSED = 60


@pytest.fixture(scope="module")
def dev_sets(public_data):
    sets = defaultdict(list)
    for entry in load_corpora(public_data).entries:
        sets[entry.corpus] += [entry] * (entry.split == "dev")
    return {name: entries for name, entries in sets.items() if entries and name != "examples"}


@pytest.fixture(scope="module", params=["embedded", RELEASE])
def models(request, tmp_path_factory):
    if request.param == "embedded":
        return None, None
    folders = ["spacy_amrgen/model", "spacy_amrgen/parse/model"]
    archive = subprocess.run(["git", "archive", RELEASE, *folders], cwd=ROOT, capture_output=True)
    if archive.returncode:
        pytest.skip("needs the repository's history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder := tmp_path_factory.mktemp("release"), filter="data")
    return [str(folder / name) for name in folders]


def measured(dev_sets, models):
    generator, nlp = spacy_amrgen.load(models[0]), spacy.blank("en")
    parser = nlp.add_pipe("amr_parse", config={"model": models[1], "hints": False})
    for name, entries in dev_sets.items():
        found = scores(run(generator, [entry.record for entry in entries]))
        graphs = [
            parser.parse(parser.analysed(nlp.make_doc(entry.sentence))).graph for entry in entries[:PARSED]
        ]
        yield name, found | smatch_scores(zip(graphs, (entry.record.text for entry in entries), strict=False))


def test_no_dev_set_falls_under_its_floors(dev_sets, models):
    assert dev_sets.keys() == FLOORS.keys()
    for name, found in measured(dev_sets, models):
        assert found["bleu"] >= FLOORS[name][0] and found["smatch"] >= FLOORS[name][1], (name, found)
        for measure, share in (("names", 0.99), ("negations", 0.97)):
            assert found[measure][0] >= share * found[measure][1], (name, measure, found[measure])
