"""A fault of the model is raised, and never counted against a graph."""

import sys

import pytest
import spacy
from conftest import WANT

import spacy_amrgen
from spacy_amrgen import AmrGenError, ModelError
from spacy_amrgen.amr.files import Record
from spacy_amrgen.amrlib_adapter import Inference
from spacy_amrgen.engines.transitions.model import EMBEDDED
from spacy_amrgen.generate.results import results_of


@spacy.registry.misc("loses_its_model.v1")
class LosesItsModel:
    def __init__(self, settings):
        pass

    def realise(self, graph, steering, n):
        raise ModelError("is gone", "weights.bin")


@pytest.mark.parametrize("n_process", [1, 2])
@pytest.mark.parametrize(
    ("config", "message"),
    [
        ({"language_model": "missing.arpa"}, "missing.arpa: .*No such file"),
        ({"model": "missing/folder"}, "missing/folder: is no folder"),
        ({"rerank": "some/model"}, r"some/model: .*transformers.*\[rerank\]"),
        ({"engine": "loses_its_model.v1"}, "weights.bin: is gone"),
    ],
)
def test_the_component_raises_whatever_on_error_says(config, message, n_process, monkeypatch):
    monkeypatch.setitem(sys.modules, "transformers", None)
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config=config | {"on_error": "ignore", "n_process": n_process})
    with pytest.raises(ModelError, match=message):
        list(nlp.pipe([WANT]))


@pytest.mark.parametrize(
    "run",
    [
        lambda engine: list(spacy_amrgen.load(engine=engine).pipe([WANT], on_error="ignore")),
        lambda engine: results_of(spacy_amrgen.load(engine=engine), [Record(WANT)]),
        lambda engine: Inference("", "", engine=engine).generate([WANT]),
    ],
    ids=["pipe", "record", "amrlib"],
)
def test_every_other_way_in_raises_too(run):
    with pytest.raises(ModelError, match="^weights.bin: is gone"):
        run("loses_its_model.v1")


@pytest.mark.parametrize("option", [{"tense": "soon"}, {"num_ret_seq": 0}])
def test_a_bad_amrlib_option_is_no_fault_of_a_graph(option):
    with pytest.raises(AmrGenError, match="soon|0 alternatives"):
        Inference(EMBEDDED, "", **option).generate([WANT])


def test_a_missing_aligner_is_named(tmp_path):
    with pytest.raises(ModelError, match="missing: .*No such file"):
        spacy.blank("en").add_pipe("amr_align").from_disk(tmp_path / "missing")
