"""Train the neural parser on the sample, over a tiny encoder with random weights."""

import string

import pytest
import spacy
from conftest import ROOT

from spacy_amrgen.amr.files import read_records
from spacy_amrgen.evaluate.graph_metrics import smatch_scores
from spacy_amrgen.settings import NeuralTraining

RECORDS = list(read_records(ROOT / "assets/sample/dev.amr"))[:12]


@pytest.fixture
def base(tmp_path, monkeypatch):
    pytest.importorskip("peft")
    import torch
    from tokenizers import Tokenizer, models, pre_tokenizers, processors
    from transformers import BertConfig, BertModel

    monkeypatch.setattr("huggingface_hub.constants.HF_ASSETS_CACHE", str(tmp_path / "cache"))
    letters = string.ascii_letters + string.digits + ".,?'-"
    pieces = ["[PAD]", "[CLS]", "[SEP]", "[UNK]", *letters, *(f"##{letter}" for letter in letters)]
    tokenizer = Tokenizer(models.WordPiece({piece: n for n, piece in enumerate(pieces)}, unk_token="[UNK]"))
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.post_processor = processors.BertProcessing(("[SEP]", 2), ("[CLS]", 1))
    torch.manual_seed(0)
    sizes = {"hidden_size": 32, "intermediate_size": 64, "num_hidden_layers": 2, "num_attention_heads": 2}
    BertModel(BertConfig(vocab_size=len(pieces), **sizes)).save_pretrained(tmp_path / "base")
    tokenizer.save(str(tmp_path / "base/tokenizer.json"))
    return tmp_path / "base"


def test_the_converted_parser_gives_the_graphs_that_it_was_taught(base, tmp_path, english):
    nlp = spacy.blank("en")
    aligner, component = nlp.add_pipe("amr_align"), nlp.add_pipe("amr_parse", config={"parser": "neural"})
    docs = [english(record.sentence) for record in RECORDS]
    for doc, record in zip(docs, RECORDS, strict=True):
        doc._.amr_graphs = [record.text]
    docs = list(map(aligner, docs))
    # As in the workflow, both parsers learn from one corpus, so that they know the same candidates.
    linear = spacy.blank("en").add_pipe("amr_parse")
    linear.initialize(list, corpus=lambda: docs)
    linear.to_disk(tmp_path)
    # The linear model has no say, so that the graphs show what the heads have learned.
    alone = {"linear_concepts": 0.0, "linear_edges": 0.0, "linear_top": 0.0}
    checkpoint = tmp_path / "checkpoint"
    training = NeuralTraining(str(tmp_path), str(checkpoint), str(base), epochs=60, rate=0.003, **alone)
    component.initialize(list, corpus=lambda: docs, training=training)
    parsed = [component.parse(doc).graph for doc in docs]
    assert smatch_scores(zip(parsed, (record.text for record in RECORDS), strict=True))["smatch"] > 75
    assert checkpoint.exists()
