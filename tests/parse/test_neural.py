"""The neural parser. The tests that run the embedded one download its base model."""

import os
import pickle
import sys

import numpy as np
import pytest
import spacy

from spacy_amrgen import ModelError
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.evaluate.graph_metrics import smatch_scores

pytest.importorskip("ctranslate2")
from spacy_amrgen.parse.neural import files  # noqa: E402

downloads = pytest.mark.skipif(not os.environ.get("AMRGEN_DOWNLOADS"), reason="set AMRGEN_DOWNLOADS=1")
TEXT = "Could you water the ferns before Oona gets home?"


def pipeline(**config):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse", config={"parser": "neural", **config})
    return nlp


@pytest.fixture(scope="module")
def neural():
    return pipeline()


def test_the_embedded_file_is_small_and_records_its_base():
    adapter = files.checked_adapter(files.EMBEDDED.read_bytes(), None)
    assert files.EMBEDDED.stat().st_size < 12e6
    assert adapter.base == "FacebookAI/roberta-base" and len(adapter.checksums) == 3


def test_a_missing_extra_is_named(monkeypatch):
    for name in [
        name for name in sys.modules if name.startswith(("spacy_amrgen.neural", "spacy_amrgen.parse.neural."))
    ]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "safetensors", None)
    with pytest.raises(ModelError, match=r"\[neural\] extra"):
        pipeline()


def test_a_folder_with_no_neural_parser_is_refused(tmp_path):
    with pytest.raises(ModelError, match="holds no neural parser"):
        pipeline(model=str(tmp_path))(TEXT)


def test_a_damaged_or_newer_file_is_refused(monkeypatch):
    data = files.EMBEDDED.read_bytes()
    with pytest.raises(ModelError, match="no parser's adapter"):
        files.checked_adapter(data[:5000], None)
    monkeypatch.setattr(files, "FORMAT", 0)
    with pytest.raises(ModelError, match="newer format"):
        files.checked_adapter(data, None)


def test_a_saved_pipeline_asks_for_the_extra(neural):
    assert any(one.startswith("spacy-amrgen[neural]") for one in neural.meta["requirements"])


@downloads
@pytest.mark.parametrize(
    ("text", "parts"),
    [
        (TEXT, ["water-01", "before", '"Oona"']),
        ("We will not sail unless the fog lifts.", ["sail-01", ":condition", ":polarity -"]),
        ("what is the capital of the u. k.", ['"u."', '"k."', "amr-unknown"]),
        ("The crate weighs 12 kilograms.", [":quant 12", "kilogram"]),
    ],
)
def test_graphs(neural, text, parts):
    (graph,) = neural(text)._.amr_graphs
    assert [part for part in parts if part not in graph] == []


@downloads
def test_it_parses_the_same_when_saved_with_to_disk_or_pickled(neural, tmp_path):
    neural.to_disk(tmp_path)
    copies = [spacy.load(tmp_path), pipeline(model=str(tmp_path)), pipeline().from_bytes(neural.to_bytes())]
    for nlp in (*copies, pickle.loads(pickle.dumps(neural))):
        assert nlp(TEXT)._.amr_graphs == neural(TEXT)._.amr_graphs


@downloads
def test_revise_finds_the_parser_again(cli):
    _, graph, _ = cli("parse", "--parser", "neural", stdin="Sadly, the old ferry left at nine.\n")
    assert "# ::parser neural:" in graph
    assert cli("revise", stdin=graph.replace("/ ferry", "/ tram"))[:2] == (
        0,
        "Sadly, the old tram left at nine.\n",
    )


@downloads
def test_it_beats_the_linear_parser_and_both_know_their_better_graphs(neural, nlp, public_data):
    entries = [
        one for one in load_corpora(public_data).entries if (one.corpus, one.split) == ("prince", "dev")
    ]
    means = []
    for component in (nlp.get_pipe("amr_parse"), neural.get_pipe("amr_parse")):
        parses = [component.parse(component.analysed(nlp.make_doc(one.sentence))) for one in entries]
        order = np.argsort([parse.score for parse in parses])
        low, high = (
            smatch_scores((parses[n].graph, entries[n].record.text) for n in half)["smatch"]
            for half in np.array_split(order, 2)
        )
        assert high > low + 3
        means.append((low + high) / 2)
    assert means[1] > means[0] + 2.5
