import penman
import pytest
import spacy

from spacy_amrgen.align.formats import given_alignments
from spacy_amrgen.align.fusion import Aligner
from spacy_amrgen.align.sentence import Sentence
from spacy_amrgen.align.statistical import train_table
from spacy_amrgen.amr.read import read_graph


def aligned(english, graph, text, aligner=None):
    doc = english(text)
    found = (aligner or Aligner()).align(read_graph(graph), Sentence.from_doc(doc))
    return {node.concept: doc[start:end].text for node, (start, end) in found.items() if not node.link}


@pytest.mark.parametrize(
    ("graph", "text", "expected"),
    [
        ('(c / city :name (n / name :op1 "New" :op2 "York"))', "in New York", {"city": "New York"}),
        ('(c / country :name (n / name :op1 "France"))', "French wine", {"country": "French"}),
        ("(d / date-entity :month 4 :day 2 :year 2016)", "on April 2, 2016", {"date-day": "April 2, 2016"}),
        ("(a / accuse-01)", "the accusations", {"accuse-01": "accusations"}),
        ("(g / go-02 :polarity -)", "He did not go", {"go-02": "go", "-": "not"}),
        ("(h / happy-01 :polarity -)", "He is unhappy", {"happy-01": "unhappy", "-": "unhappy"}),
        ("(l / large :degree (m / most))", "the largest one", {"large": "largest", "most": "largest"}),
        (
            "(p / person :ARG0-of (t / teach-01))",
            "the teachers",
            {"person": "teachers", "teach-01": "teachers"},
        ),
        ("(a / at-least :op1 5)", "at least five", {"at-least": "at least", "5": "five"}),
        (
            "(d / distance-quantity :quant 3 :unit (m / mile))",
            "3 miles",
            {"distance-quantity": "miles", "mile": "miles", "3": "3"},
        ),
    ],
)
def test_rules(english, graph, text, expected):
    assert aligned(english, graph, text) == expected


def test_a_repeated_word_goes_to_the_node_whose_neighbours_are_near(english):
    graph = read_graph("(c / chase-01 :ARG1 (d / dog :mod (s / small)) :ARG0 (d2 / dog :mod (b / big)))")
    found = Aligner().align(graph, Sentence.from_doc(english("The big dog chased the small dog.")))
    assert {node.variables[0]: span[0] for node, span in found.items() if node.concept == "dog"} == {
        "d2": 2,
        "d": 6,
    }


def test_em_finds_a_word_that_no_rule_matches(english):
    corpus = [
        (f"(p / purchase-01 :ARG0 ({who[0]} / {who}) :ARG1 (x / {what}))", f"{who} bought {what}")
        for who, what in [("we", "milk"), ("they", "bread"), ("he", "tea"), ("she", "rice")]
    ]
    table = train_table((read_graph(graph), Sentence.from_doc(english(text))) for graph, text in corpus)
    # Two verbs are free, so position alone can't tell which is meant.
    graph, texts = corpus[0][0], ("we bought and sold milk", "we sold and bought milk")
    assert {aligned(english, graph, text).get("purchase-01") for text in texts} != {"bought"}
    assert {aligned(english, graph, text, Aligner(table))["purchase-01"] for text in texts} == {"bought"}


@pytest.mark.parametrize(
    ("graph", "line", "expected"),
    [
        # Positions: a 0, b 1, c 2, the mention of b 3, d 4. JAMR skips the mention; ISI counts it.
        (
            "(a / x :ARG0 (b / y) :ARG1 (c / z :ARG0 b :ARG1 (d / w)))",
            "5-7|0.1.0 0-1|0+0.0",
            {4: [5, 6], 0: [0], 1: [0]},
        ),
        ("(a / x :ARG0 (b / y) :ARG1 (c / z :ARG0 b :ARG1 (d / w)))", "5-1.2.2 2-1.2.r", {4: [5]}),
        ("(a / x :ARG0 (b / y))", "a~1 b~2,4", {0: [1], 1: [2, 3]}),
        ("(a / x~e.3,6 :ARG0~e.1 (b / y~2,4))", "", {0: [3, 6], 1: [2, 3]}),
    ],
)
def test_given_formats(graph, line, expected):
    assert given_alignments(penman.parse(graph), line) == expected


def test_the_component_survives_saving(english, tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_align").aligner.table = {"purchase-01": {"buy": 0.9}}
    nlp.to_disk(tmp_path)
    doc = english("We bought it.")
    doc._.amr_graphs = ["(p / purchase-01 :ARG0 (w / we))"]
    assert spacy.load(tmp_path)(doc)._.amr_alignments == [[[0, 1, 2], [1, 0, 1]]]
