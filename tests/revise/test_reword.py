import pytest
import spacy

from spacy_amrgen.engines.protocol import Token
from spacy_amrgen.meaning.rewording import unsafe

AMONG_THE_BEST = [
    ("The jury praised the film.", "The film was praised by the jury."),
    ("The wall was painted by two students.", "Two students painted the wall."),
    ("If it snows, we stay inside.", "We stay inside if it snows."),
    ("The library opened a new wing in 1998.", "In 1998, the library opened a new wing."),
    ("She sent her uncle a parcel.", "She sent a parcel to her uncle."),
    ("Because the road was icy, the bus stopped.", "The road was icy, so the bus stopped."),
    ("We met the city's mayor.", "We met the mayor of the city."),
    ("They decided to move.", "They made a decision to move."),
    ("I know the man who is sitting by the window.", "I know the man sitting by the window."),
    ("People who live near the river pay a tax.", "People living near the river pay a tax."),
    ("Guests must wear a badge.", "Guests have to wear a badge."),
    ("We bought a tent.", "We purchased a tent."),
    ("Doctors say the diet is safe.", "According to doctors, the diet is safe."),
    ("Then she locked the door.", "She then locked the door."),
    ("We did not buy any apples.", "We bought no apples."),
    ("Lima is the capital of Peru.", "The capital of Peru is Lima."),
    ("The baby began to cry.", "The baby began crying."),
    ("Where does the bus stop?", "Can you tell me where the bus stops?"),
]


@pytest.mark.parametrize(("sentence", "wanted"), AMONG_THE_BEST)
def test_each_kind_of_change(cli, sentence, wanted):
    versions = cli("paraphrase", "--n-best", 8, stdin=sentence)[1].rstrip("\n").split("\t")
    assert wanted in versions and sentence not in versions and len(set(versions)) == len(versions)


@pytest.mark.parametrize(
    "sentence",
    ["Every guard watched a door.", "Few voters read the manifesto.", "The cat did not move for hours."],
)
def test_a_sentence_with_no_safe_change_comes_back_with_a_warning(cli, sentence):
    status, out, err = cli("paraphrase", stdin=sentence)
    assert (status, out) == (0, sentence + "\n") and "no change is sure" in err


def test_a_reason_stays_within_reach_of_its_negation(cli):
    versions = cli("paraphrase", "--n-best", 8, stdin="Ben did not leave because he was tired.")[1]
    assert all(version.startswith("Ben did not leave because") for version in versions.split("\t"))


def test_a_released_call_that_names_an_engine_still_regenerates(cli):
    said = [
        cli("paraphrase", *flags, stdin="We bought a tent.")[1]
        for flags in (["--engine", "transitions"], ["--method", "regenerate"], [])
    ]
    assert said == ["We bought a tent.\n", "We bought a tent.\n", "We purchased a tent.\n"]


def test_the_component_rewords_each_sentence():
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse")
    nlp.add_pipe("amr_generate", config={"method": "reword"})
    doc = nlp("We bought a tent. Guests must wear a badge.")
    assert doc._.amr_generated.text == "We purchased a tent. Guests have to wear a badge."


def test_the_check_refuses_a_lost_word_and_an_added_negation():
    def tokens(text):
        return [Token(word, "RB", lemma=word) for word in text.split()]

    assert [one.kind for one in unsafe(tokens("go now"), tokens("not go"), ())] == ["word", "negation"]
    assert not unsafe(tokens("go now"), tokens("go today"), ["now"])


def test_contractions_reach_a_rewording(cli):
    assert (
        cli("paraphrase", "--contractions", stdin="We did not buy a tent.")[1]
        == "We didn't purchase a tent.\n"
    )
