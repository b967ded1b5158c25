"""The package shares a process with other threads and other libraries."""

import gc
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import spacy
from conftest import ROOT, WANT, run_module

import spacy_amrgen
from spacy_amrgen.align.hidden_english import english_pipeline
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.engines.transitions import lexicon
from spacy_amrgen.generate import generator as generator_module
from spacy_amrgen.generate.collector import collector_paused
from spacy_amrgen.lm import query, tokens
from spacy_amrgen.maxent.kernel import Atoms, Templates

RECORDS = list(read_records(ROOT / "assets/sample/training.amr"))


@pytest.fixture
def threads():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    with ThreadPoolExecutor(8) as pool:
        yield pool
    sys.setswitchinterval(interval)


def test_eight_threads_give_one_thread_s_sentences_while_the_caches_clear(threads, monkeypatch):
    generator = spacy_amrgen.load()

    def say(record):
        return [[(t.text, t.tag_, t.lemma_) for t in doc] for doc in generator.alternatives(record.text, 2)]

    expected = list(map(say, RECORDS))
    generator.engine.decoder.lm.cache_size = 0
    generator.engine.model.lexicon._words.clear()
    monkeypatch.setattr(lexicon, "_CACHE_SIZE", 0)
    monkeypatch.setattr(generator_module, "_LARGEST_VOCABULARY", 20)
    # Hands over to another thread in the middle of each search.
    monkeypatch.setattr(query, "lm_token", lambda text: time.sleep(1e-6) or tokens.lm_token(text))
    assert list(threads.map(say, RECORDS * 2)) == expected * 2
    assert gc.isenabled()


def test_a_worker_thread_leaves_the_collector_on(threads):
    assert threads.submit(collector_paused()(gc.isenabled)).result()


def test_features_are_right_when_another_call_comes_while_facts_are_read():
    templates, node = Templates(["both"], [[(2, 0), (2, 1)]]), Atoms(())

    def interrupted():
        templates.features(node, node, ("x", "y"))
        yield "b"

    assert templates.features(node, node, ("a", interrupted())) == templates.features(node, node, ("a", "b"))


@pytest.fixture
def paraphraser():
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse")
    nlp.add_pipe("amr_generate")
    return nlp


def results(nlp, text):
    doc = nlp(text)
    return doc._.amr_graphs, doc._.amr_source_hints, doc._.amr_generated.text, doc._.amr_warnings


def test_eight_threads_share_a_parser(paraphraser, threads):
    texts = [record.sentence for record in RECORDS[:8]]
    found = list(threads.map(lambda text: results(paraphraser, text), texts))
    assert found == [results(paraphraser, text) for text in texts]


def test_a_memory_zone_covers_the_hidden_pipeline(paraphraser):
    text, english = "Yesterday Zorblatt Quuxley was given two fnords. He left.", english_pipeline(None)
    with paraphraser.memory_zone():
        inside = results(paraphraser, text)
    assert "Quuxley" not in english.vocab.strings and "Quuxley" not in paraphraser.vocab.strings
    assert not english.get_pipe("lemmatizer").cache
    assert inside == results(paraphraser, text)


def test_a_thread_s_memory_zone_frees_nothing_that_another_reads(paraphraser, threads):
    def in_own_zone(text):
        nlp = spacy.blank("en")
        nlp.add_pipe("amr_parse")
        with nlp.memory_zone():
            return nlp(text)._.amr_graphs

    texts = [f"Mr Blick{letter} sold the wuggles." for letter in "abcdefgh"]
    found = list(threads.map(in_own_zone, texts))
    assert found == [paraphraser(text)._.amr_graphs for text in texts]


def test_other_libraries_keep_their_token_extensions(tmp_path):
    (tmp_path / "program.py").write_text(f"""
import spacy
from spacy.tokens import Token
Token.set_extension("inflect", default="as pyinflect does")
nlp = spacy.blank("en")
nlp.add_pipe("amr_generate")
spacy.blank("en").add_pipe("amr_parse")
print(nlp({WANT!r})[0]._.inflect, Token.has_extension("lemma"))
Token.remove_extension("inflect")
import lemminflect
print(Token.has_extension("lemma"))
""")
    assert run_module("program", cwd=tmp_path)[1] == "as pyinflect does False\nTrue\n"
