import sys

import pytest
from conftest import WANT

import spacy_amrgen
from spacy_amrgen.generate.neural import CausalScorer


def test_the_reranker_s_favourite_comes_first(generator, monkeypatch):
    second = generator.alternatives(WANT, 2)[1].text
    monkeypatch.setattr(
        CausalScorer, "log_probabilities", lambda _, texts: [-999.0 * (t != second) for t in texts]
    )
    assert spacy_amrgen.load(rerank=True)(WANT).text == second


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "transformers", None)
    with pytest.raises(spacy_amrgen.ModelError, match=r"\[rerank\]"):
        spacy_amrgen.load(rerank=True)(WANT)


def test_padding_does_not_change_a_sentence_s_score(tmp_path):
    transformers = pytest.importorskip("transformers")
    tokenizer = transformers.ByT5Tokenizer()
    config = transformers.GPT2Config(vocab_size=len(tokenizer), n_embd=8, n_layer=1, n_head=1)
    for part in (tokenizer, transformers.GPT2LMHeadModel(config)):
        part.save_pretrained(tmp_path)
    reranker = CausalScorer(str(tmp_path))
    short, long = reranker.log_probabilities(["Go.", "The boy wants to go."])
    assert long < short == pytest.approx(reranker.log_probabilities(["Go."])[0], abs=1e-3)
