"""A sentence says what its graph says, however that is written, or comes with a warning."""

import json
import re
from pathlib import Path

import pytest
import spacy
from conftest import WANT

import spacy_amrgen
from spacy_amrgen.engines.protocol import Realisation, Steering, Token
from spacy_amrgen.evaluate.metrics import faithfulness
from spacy_amrgen.generate.generator import Generator

LINES = Path(__file__).with_name("meaning.txt").read_text("utf-8").splitlines()
CASES = [line.split(" | ") for line in LINES if not line.startswith("#")]
CUT = "(s / see-01 :ARG0 (s2 / she) :ARG1 x12)"


def plain(text):
    return re.sub(r"\b(the|an?|that) |,", "", text.lower()).replace("towards", "toward")


@pytest.mark.parametrize(("kind", "graph", "sentence"), CASES)
def test_the_meaning_is_kept(generator, kind, graph, sentence):
    nouns = re.findall(r"\((\S+) / [a-z]+[ )]", graph)
    singular = {variable: {"number": "singular"} for variable in nouns if kind not in ("subset", "dialect")}
    (said,) = generator.realise(graph, 1, Steering("present", preferred=singular))
    assert (plain(said.text), said.warnings) == (plain(sentence), ())


@pytest.mark.parametrize(
    ("graph", "sentence"),
    [
        ("(f / feed-01 :ARG0 (i / i) :ARG2 (c / cow :plural +) :complete + :ongoing -)", "i fed cows."),
        ("(s / sing-01 :ARG0 (h / he) :ongoing + :time (b / before :op1 (n / now)))", "he was singing."),
        ("(s / sing-01 :ARG0 (p / person :ref-person 2nd) :aspect performance)", "you sang."),
    ],
)
def test_a_dialect_s_number_and_tense_are_used(generator, graph, sentence):
    assert plain(generator(graph).text) == sentence


@pytest.mark.parametrize(("gender", "word"), [("she", "her"), ("male", "his"), ("they", "their")])
def test_a_gender_hint_is_met(generator, gender, word):
    graph = "(w / wash-01 :ARG0 (t / teacher) :ARG1 (c / car :poss t))"
    assert f" {word} car" in generator(graph, hints={"t": {"gender": gender, "number": "singular"}}).text


@pytest.mark.parametrize(
    ("graph", "named"),
    [
        (CUT, "x12"),
        ("(s / sing-01 :ARG0 (s2 / she) :loud +)", ":loud"),
        ("(s / sing-01 :ARG0 (s2 / she :mod s3b))", "s3b"),
    ],
)
def test_what_is_left_out_is_named_and_not_printed(generator, graph, named):
    doc = generator(graph, tense="past")
    assert doc.text in ("She saw.", "She sang.") and named in doc._.amr_warnings[0]


def test_only_spring_s_own_dog_is_a_failure(generator):
    with pytest.raises(spacy_amrgen.EmptyGraphError):
        generator("(b1 / bark-01 :ARG0 (d2 / dog))")
    assert "bark" in generator("(b / bark-01 :ARG0 (d / dog))").text


def test_warnings_reach_every_interface(cli, generator):
    status, output, errors = cli("generate", "--format", "jsonl", stdin=f"{WANT}\n\n{CUT}")
    first, second = map(json.loads, output.splitlines())
    assert (status, first["warnings"], len(second["warnings"])) == (0, [], 1)
    assert "warning: <stdin>, line 3: the variable x12" in errors
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate")
    assert nlp(WANT)._.amr_warnings is None and "x12" in nlp(CUT)._.amr_generated._.amr_warnings[0]
    assert [bool(doc._.amr_warnings) for doc in generator.pipe([WANT, CUT], n_process=2)] == [False, True]
    assert "x12 has no node" in generator.explain(CUT).html


def test_a_preferred_hint_survives_an_edit_and_a_required_one_does_not(cli):
    assert (
        cli("generate", stdin=f"# ::hints gone.number?=plural w.tense?=past\n{WANT}")[1].count("wanted") == 1
    )
    assert cli("generate", stdin=f"# ::hints gone.number=plural\n{WANT}")[0] == 1


class Scripted:
    def __init__(self, *texts):
        self.texts = texts

    def realise(self, graph, steering, n):
        return [Realisation([Token(word) for word in text.split()]) for text in self.texts]


ADA = '(b / buy-01 :polarity - :ARG0 (p / person :name (n / name :op1 "Ada")) :ARG1 (h / horse :quant 42))'


@pytest.mark.parametrize(
    ("text", "missing"),
    [
        ("She did not buy 42 horses", "the name 'Ada'"),
        ("Ada did not buy horses", "the number 42"),
        ("Ada instead bought 42 invaluable horses", "a negation"),
        ("Ada did not buy 42", "the concept horse (h)"),
    ],
)
def test_the_check_takes_the_next_sentence_or_says_what_is_missing(text, missing):
    assert Generator(Scripted(text))(ADA)._.amr_warnings == [f"{missing} is missing from the sentence"]
    doc = Generator(Scripted(text, "Ada didn't buy 42 horses"))(ADA)
    assert (doc.text, doc._.amr_warnings) == ("Ada didn't buy 42 horses", None)


def test_each_negation_is_counted():
    graph = "(w / want-01 :polarity - :ARG0 (i / i) :ARG1 (g / go-02 :polarity - :ARG0 i))"
    assert faithfulness([graph], ["I do not want to go."])["negations"] == (1, 2)
