import random

import pytest

from spacy_amrgen.english.inflect import Word
from spacy_amrgen.errors import ModelError
from spacy_amrgen.lm import sphinx
from spacy_amrgen.lm.arpa import write_arpa
from spacy_amrgen.lm.binary import write_binary
from spacy_amrgen.lm.estimate import estimate
from spacy_amrgen.lm.query import LanguageModel, load_kenlm


def corpus():
    chance = random.Random(0)
    words = [f"w{letter}" for letter in "abcdefghijklmnopqrstuvwxyz"] + [","]
    return [
        chance.choices(words, [1 / (rank + 1) ** 1.5 for rank in range(27)], k=chance.randint(1, 9))
        for _ in range(400)
    ]


def total_probability(model, words, context):
    return sum(
        10 ** list(model.full_scores(f"{context} {word}", eos=False))[-1][0]
        for word in words
        if word != "<s>"
    )


@pytest.mark.parametrize("order", [2, 3, 5])
@pytest.mark.parametrize("protected", [None, 20])
def test_every_context_sums_to_one(tmp_path, order, protected):
    words, levels = estimate(corpus(), order, 2, protected)
    write_arpa(words, levels, tmp_path / "lm", digits=6)
    model = load_kenlm(tmp_path / "lm")
    for context in ("", "wa", "wa wb", "wc wa wa wa", "unseen"):
        assert total_probability(model, words, context) == pytest.approx(1, abs=1e-3)


def test_lower_orders_count_contexts_not_occurrences():
    words, levels = estimate([["san", "francisco"]] * 9 + [[left, "city"] for left in "abc"], 2)
    assert levels[0].probabilities[words.index("city")] > levels[0].probabilities[words.index("francisco")]


def test_direct_scores_equal_kenlm_s_own(tmp_path):
    write_arpa(*estimate(corpus(), 3), tmp_path / "lm")
    model = load_kenlm(tmp_path / "lm")
    text = "wa wb , unknown wa wa"
    ours = LanguageModel([model], [0.5]).score(Word(word, "NN", word) for word in text.split())
    assert ours == pytest.approx(0.5 * 2.302585 * model.score(text, bos=False, eos=False), abs=1e-3)


def test_a_binary_model_scores_as_its_text_does(tmp_path):
    write_arpa(*estimate(corpus(), 4), tmp_path / "text")
    write_binary(tmp_path / "text", tmp_path / "binäry")
    assert (tmp_path / "binäry").read_bytes().startswith(b"mmap lm")
    text, binary = load_kenlm(tmp_path / "text"), load_kenlm(tmp_path / "binäry")
    for sentence in map(" ".join, [*corpus()[:50], ["wa", "unknown", "wz"]]):
        assert binary.score(sentence) == text.score(sentence)


def test_a_binary_model_that_is_cut_short_is_refused(tmp_path):
    write_arpa(*estimate(corpus(), 3), tmp_path / "text")
    write_binary(tmp_path / "text", tmp_path / "binary")
    (tmp_path / "short").write_bytes((tmp_path / "binary").read_bytes()[:2000])
    with pytest.raises(ModelError, match="short.*make it again"):
        load_kenlm(tmp_path / "short")


def test_the_general_model_is_still_a_distribution_after_pruning(tmp_path):
    words, levels = sphinx.prune(*sphinx.read_sphinx(sphinx.installed_model()), 20_000)
    write_arpa(words, levels, tmp_path / "lm", digits=4)
    model = load_kenlm(tmp_path / "lm")
    assert model.score("i want to go") > model.score("go to want i")
    assert total_probability(model, words, "one of") == pytest.approx(1, abs=0.02)


def test_a_file_that_is_no_model_is_named(tmp_path):
    (tmp_path / "notes.txt").write_text("hello")
    with pytest.raises(ModelError, match="notes.txt.*ARPA"):
        load_kenlm(tmp_path / "notes.txt")
