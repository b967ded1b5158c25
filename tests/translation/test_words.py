"""What is learned of a language from its alignments, and what is done with it."""

import random
from itertools import product

import pytest
import spacy

from spacy_amrgen.align.sentence import Sentence
from spacy_amrgen.engines.rules.chart import RuleUse
from spacy_amrgen.engines.rules.symbols import HEAD, OPENING
from spacy_amrgen.english.spacing import join_words
from spacy_amrgen.maxent.crossing import encode
from spacy_amrgen.maxent.ranker import Choice, Ranker
from spacy_amrgen.parse.files import embedded_parser
from spacy_amrgen.parse.source import Source
from spacy_amrgen.translate.inward.words import Guesser, foreign_source
from spacy_amrgen.translate.outward.spelling import as_word, elided, without_echoes
from spacy_amrgen.translate.parallel.language import Foreign
from spacy_amrgen.translate.parallel.source_words import node_spans, write_source_words
from spacy_amrgen.translate.parallel.tally import Tally
from spacy_amrgen.translate.parallel.word_links import align_words, best_links
from spacy_amrgen.translate.scores import english_negates, translation_scores, word_by_word


def test_the_aligner_finds_the_words_of_a_reversed_language():
    chance = random.Random(0)
    english = [[f"e{n}" for n in chance.sample(range(40), chance.randint(1, 7))] + ["."] for _ in range(600)]
    foreign = [["¿", *(f"f{word[1:]}" for word in reversed(sentence[:-1]))] for sentence in english]
    for left, right, links in zip(english, foreign, align_words(english, foreign), strict=True):
        found = {right[at][1:]: left[link.english][1:] for at, link in best_links(links).items()}
        assert found == {word[1:]: word[1:] for word in left[:-1]}


@pytest.fixture(scope="module")
def french():
    subjects = {"I": "je", "you": "tu"}
    verbs = {
        "love": "aime",
        "open": "ouvre",
        "see": "vois",
        "take": "prends",
        "wash": "lave",
        "hear": "entends",
    }
    things = {"Ada": "Ada", "Bob": "Bob", "2.5": "2,5", "that": "ça", "everything": "tout"}
    english, foreign = [], []
    for subject, verb, thing, is_negated in product(subjects, verbs, things, (False, True)):
        english.append([subject, *["not"] * is_negated, verb, thing, "."])
        words = [
            subjects[subject],
            *["ne"] * is_negated,
            verbs[verb],
            *["pas"] * is_negated,
            things[thing],
            ".",
        ]
        pairs = zip(words, [*words[1:], "."], strict=True)
        foreign.append(
            [w[0] + "'" if w in ("je", "ne") and following[0] in "aeo" else w for w, following in pairs]
        )
    tally = Tally()
    for left, right, links in zip(english, foreign, align_words(english, foreign), strict=True):
        tags = ["NNP" if word in ("Ada", "Bob") else "VB" for word in left]
        spaces = [
            not word.endswith("'") and following != "."
            for word, following in zip(right, [*right[1:], "."], strict=True)
        ]
        for _ in range(5):
            tally.add(Sentence(left, tags, left, tags, [0] * len(left)), right, spaces, links)
    return tally.language("fr")


def test_negations_names_and_decimals_are_learned(french):
    assert sorted(french.negations) == ["n'", "ne", "pas"]
    assert (french.keeps_names, french.decimal_mark, french.cased("ADA"), french.cased("Tout")) == (
        True,
        ",",
        "Ada",
        "tout",
    )
    assert french.split_name("Adas", "Ida") == ("Ada", "s") and french.split_name("Ada", "Ida") == ("Ada", "")


@pytest.mark.parametrize(
    ("words", "text"),
    [
        ("je ouvre tout .", "j'ouvre tout."),
        ("tu n' vois pas", "tu ne vois pas"),
        ("tu aime - je entends", "tu aime - je entends"),
    ],
)
def test_elision_and_spacing_are_learned(french, words, text):
    assert join_words(elided([as_word(word, french) for word in words.split()], french)) == text


@pytest.mark.parametrize(
    ("words", "kept"),
    [
        ("de de THÉ", "de THÉ"),
        ("un UN", "UN"),
        ("IL il RIT", "IL RIT"),
        ("NOUS nous LEVONS", "NOUS nous LEVONS"),
        ("TRÈS TRÈS BON", "TRÈS TRÈS BON"),
    ],
)
def test_a_small_word_is_doubled_only_if_the_corpus_doubles_it(words, kept):
    """Capitals mark a node's own word."""
    tally, english = Tally(), Sentence(["we"], ["PRP"], ["we"], ["ROOT"], [0])
    for text in ("nous nous lavons", "nous nous aimons", "Nous nous taisons", "une faute de de frappe"):
        tally.add(english, text.split(), [True] * len(text.split()), [])
    french = tally.language("fr")
    said = [
        (as_word(w.lower(), french), RuleUse((), (), HEAD if w.isupper() else OPENING)) for w in words.split()
    ]
    found = [
        word.text.upper() if use.kind == HEAD else word.text for word, use in without_echoes(said, french)
    ]
    assert found == kept.split()


def test_numerals_are_read_as_english_writes_them():
    words = ["1.200", "3,75", "0.125", "4.", "21e", "7:45"]
    assert foreign_source(words, Foreign("xx")).lower == ["1200", "3.75", "0.125", "4th", "21th", "7:45"]


@pytest.mark.parametrize(
    ("previous", "word", "parts"),
    [
        ("wir", "wanderten", ["wandern"]),
        ("die", "Gartentür", ["gartentür"]),
        ("die", "Gartenblume", ["garten", "blume"]),
        ("die", "Blumen", ["blume"]),
        ("wir", "Blumen", ["blumen"]),
        ("", "Gartenblume", ["gartenblume"]),
        ("wir", "gib-mir", ["gib", "mir"]),
    ],
)
def test_an_unknown_word_is_read_as_a_known_one_unless_it_may_be_a_name(previous, word, parts):
    tags = {
        "wandern": "VB",
        "garten": "NN",
        "blume": "NN",
        "gib": "VB",
        "mir": "PRP",
        "die": "DT",
        "wir": "PRP",
    }
    language = Foreign("de", dict.fromkeys(tags, 9), tags, {"garten": "Garten", "blume": "Blume"})
    assert Guesser(language, tags).parts(word, previous) == parts


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("The cat slept on the table.", "+on +the table"),
        ("I think that I lost my keys.", "poss>my"),
        ("When he saw the bear, he ran.", "saw ARG0>he"),
        ("We didn't win.", "+did win polarity>n't"),
    ],
)
def test_each_node_knows_its_english_words(english, text, wanted):
    source = Source.from_doc(english(text))
    written = embedded_parser().written(source)
    found = write_source_words(source, node_spans(written.graph, written.alignments, source))
    assert any(wanted in words for words in found.values()), found


def test_the_ranker_learns_a_view_that_carries_over_to_new_candidates():
    def choice(number, stem):
        return Choice([encode([stem]), encode([number])], [encode([stem + end, end]) for end in ("", "en")])

    examples = [choice(n, stem).example(n == "plural") for stem in "abcdef" for n in ("one", "plural")]
    ranker = Ranker.fit(b"".join(examples * 10), 3, 0.3)
    assert ranker.log_probabilities(choice("plural", "new"))[1] > -0.3
    assert ranker.log_probabilities(choice("one", "new"))[1] < -1.5
    with pytest.raises(ValueError, match="one view for each group"):
        ranker.log_probabilities(Choice([b""], [encode(["a", "b"])]))


def test_scores_use_every_reference_and_count_negations():
    references = {
        "I do not know the way.": ["x y", "I do not know the way."],
        "She will never come back.": ["She will not return."],
    }
    outputs = ["I do not know the way.", "She will return."]
    scores = translation_scores(references, outputs, ["a", "b"], english_negates, english_negates)
    assert scores["bleu"] > 60 and scores["word_by_word_bleu"] == 0 and scores["negations_kept"] == [0, 1]
    glosses = {"the": "le", "do": "", "cats": "chats"}
    assert word_by_word("Do the cats purr?", spacy.blank("en"), glosses, {}) == "le chats purr ?"


@pytest.mark.parametrize(
    ("graph", "text"),
    [
        ("(k / know-01 :ARG0 (i / i) :polarity -)", "I don't know."),
        ("(p / possible-01 :ARG1 (s / swim-01 :ARG0 (h / he)) :polarity -)", "He can't swim."),
        ("(h / happy-01 :ARG1 (w / we))", "We're happy."),
        ("(b / bird :quant 3 :location (t / tree))", "There are three birds in the tree."),
        ("(d / dog :location (t / tree))", "There's a dog in the tree."),
        ("(c / cold-01 :ARG1 (w / water :location (t / there)))", "The water there is cold."),
        ("(h / have-03 :ARG0 (t / they) :ARG1 (m / money))", "They have money."),
        ("(h / happy-01 :ARG1 (a / and :op1 (s / she) :op2 (y / you)))", "She and you are happy."),
    ],
)
def test_contractions_are_written_where_english_allows_them(graph, text):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"contractions": True, "tense": "present"})
    assert nlp(graph)._.amr_generated.text == text
