import json
import pickle

import pytest
import spacy
from conftest import ROOT, WANT, run_module
from test_project import fresh_clone

import spacy_amrgen
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.engines.rules import model

FOLDED = next(read_records(ROOT / "assets/sample/dmrs/test.mrs"))


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = fresh_clone(tmp_path_factory.mktemp("project"))
    for workflow in ("hsst", "transducer"):
        status, output, errors = run_module("spacy", "project", "run", workflow, cwd=folder)
        assert status == 0, output + errors
    return folder


def test_the_realiser_inflects_words_that_it_never_saw(project):
    nlp = spacy.load(project / "training/hsst")
    assert nlp.get_pipe("amr_generate").generator.engine.model.info == {"graphs": 10}
    copy = spacy.blank("en")
    copy.add_pipe("amr_generate", config={"engine": "hsst"})
    for pipeline in (nlp, copy.from_bytes(nlp.to_bytes()), pickle.loads(pickle.dumps(nlp))):
        assert pipeline(FOLDED.text)._.amr_generated.text == FOLDED.sentence
    assert set(json.loads((project / "metrics/hsst.json").read_text())["sets"]) == {"dev", "test"}


def test_the_transducer_trains_on_the_sample_and_is_tuned(project, cli):
    folder = project / "training/transducer"
    assert "boy" in spacy_amrgen.load(folder, engine="transducer")(WANT).text.lower()
    config = project / "configs/transducer.cfg"
    status, weights, _ = cli("tune-rules", ROOT / "assets/sample/dev.amr", "-m", folder, "--config", config)
    assert status == 0 and "rule_given_concept = " in weights and config.read_text().endswith(weights)


def test_a_model_of_another_engine_or_format_or_a_damaged_one_is_named(project, tmp_path, monkeypatch):
    with pytest.raises(spacy_amrgen.ModelError, match="holds no such model"):
        spacy_amrgen.load(project / "training/hsst", engine="transducer")
    (tmp_path / "hsst.msgpack.gz").write_bytes(
        (project / "training/hsst/amr_generate/hsst.msgpack.gz").read_bytes()[:-9]
    )
    with pytest.raises(spacy_amrgen.ModelError, match="is damaged"):
        spacy_amrgen.load(tmp_path, engine="hsst")
    monkeypatch.setattr(model, "FORMAT", 0)
    with pytest.raises(spacy_amrgen.ModelError, match="upgrade"):
        spacy_amrgen.load(project / "training/hsst", engine="hsst")
