import re
from pathlib import Path

import pytest

from spacy_amrgen.amr.files import read_records
from spacy_amrgen.engines.transitions.lexicon import Lexicon

RECORDS = list(read_records(Path(__file__).with_name("constructions.amr")))


def without_guesses(text):
    """Drop what the graph leaves open. A case may also list other right sentences, after " | "."""
    text = re.sub(r"(?<=\w) (?:who|which) (?=.*\.$)", " that ", text.lower())
    return re.sub(r"\b(the|an?) |,|(?:(?<=said )|(?<=thinks )|(?<=knows ))that ", "", text)


@pytest.mark.parametrize("record", RECORDS, ids=lambda record: record.metadata["id"])
def test_constructions(generator, record):
    text = generator(record.text, tense=record.metadata["tense"]).text
    assert without_guesses(text) in map(without_guesses, record.sentence.split(" | "))


@pytest.mark.parametrize(("noun", "phrase"), [("apple", "an apple"), ("hour", "an hour"), ("unit", "a unit")])
def test_a_and_an(generator, noun, phrase):
    assert (
        phrase
        in generator(f"(n / need-01 :ARG0 (i / i) :ARG1 (x / {noun}))", hints={"x": {"article": "a"}}).text
    )


def test_a_concept_never_seen_is_inflected(generator):
    graph = "(z / zorb-01 :ARG0 (w / wug :quant 2) :ARG1 (s / she))"
    assert generator(graph, tense="past").text.lower().endswith("two wugs zorbed her.")


def test_a_mention_that_is_compared_is_said(generator):
    graph = "(t / tall :degree (m / more) :domain (s / sister :poss (i / i)) :compared-to i)"
    assert generator(graph, tense="present").text == "My sister is taller than me."


def test_a_negation_survives_before_its_head(generator):
    graph = "(s / see-01 :ARG1 (t / see-01 :ARG2 (a / also :manner (u / see-01 :ARG0 s :polarity -))))"
    assert "without" in generator(graph).text.lower()


def test_a_state_of_mind_is_a_passive(generator):
    assert generator("(w / worry-01 :ARG1 (w2 / we))", tense="present").text == "We are worried."


def test_a_lexicon_without_text_statistics_finds_words():
    assert Lexicon(seen={"run-02": {"verb": ["run"]}}).words("run-02")["verb"] == ("run",)


@pytest.mark.parametrize(
    ("modifier", "phrase"),
    [("(b / big :degree (s / such))", "such a big dog"), ("(o / other)", "another dog")],
)
def test_words_that_go_with_the_article(generator, modifier, phrase):
    graph = f"(n / need-01 :ARG0 (i / i) :ARG1 (d / dog :mod {modifier}))"
    assert generator(graph, hints={"d": {"article": "a"}}).text.endswith(f"{phrase}.")


@pytest.mark.parametrize(
    ("graph", "said"),
    [
        ("(a / affect-01 :polarity - :ARG0 (d / drug))", "not affect"),
        (
            "(a / and :op1 (t / temporal-quantity :quant 2 :unit (d / day))"
            " :op2 (u / temporal-quantity :quant 5 :unit d))",
            "five days",
        ),
        (
            "(c / call-02 :ARG0 (b / boy) :ARG1 (g / girl) :cause (w / worry-01 :ARG0 b :topic g))",
            "about her",
        ),
    ],
)
def test_a_role_is_neither_lost_nor_turned_round(generator, graph, said):
    assert said in generator(graph).text
