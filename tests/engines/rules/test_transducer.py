import pytest
import spacy
from conftest import WANT

import spacy_amrgen
from spacy_amrgen.align.pairs import Pair
from spacy_amrgen.align.sentence import Sentence
from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.protocol import Steering
from spacy_amrgen.engines.rules import ordering
from spacy_amrgen.engines.rules.extraction import Extractor
from spacy_amrgen.engines.transducer import learn
from spacy_amrgen.engines.transducer.tree import spanning_tree


@pytest.fixture(scope="module")
def transducer():
    return spacy_amrgen.load(engine="transducer")


def test_the_rules_of_the_paper_s_figure_2():
    graph = "(w / want-01 :ARG0 (b / boy) :ARG1 (r / ride-01 :ARG1 (y / bicycle :mod (d / red))))"
    words = "The boy wants to ride the red bicycle .".split()
    # With no tags, no word is taken for a form of its lemma.
    sentence = Sentence(words, ["X"] * 9, words, ["dep"] * 9, [2] * 9)
    pair = learn.aligned(
        Pair(graph, sentence, [[0, 2, 3], [1, 1, 2], [2, 4, 5], [3, 7, 8], [4, 6, 7]]), attach=False
    )
    extractor, rules = Extractor(pair), {}
    for fragment in learn.fragments_of(pair.root, pair.chains):
        extractor.states[fragment.root] = "X"
        lines = [line.split(" ") for line in extractor.rule(fragment).split("\n")[1:]]
        rules[fragment.label] = " ".join(
            fragment.slots[int(owner[1:])].role
            if owner[0] == "#"
            else " ".join(s.split("\t")[0] for s in rest)
            for owner, *rest in lines
        )
    assert rules == {
        "want-01": "the ARG0 wants to ARG1 .",
        "ride-01": "ride the ARG1",
        "bicycle": "mod bicycle",
        "red": "red",
        "boy": "boy",
    }


def test_the_spanning_tree_is_breadth_first():
    graph = read_graph("(l / love-01 :ARG0 (m / mother :poss (b / boy)) :ARG1 b)")
    root = next(iter(spanning_tree(graph).values()))
    assert [(node.role, node.label) for node in root.walk()][1:] == [
        ("ARG0", "mother"),
        ("poss", "again:he"),
        ("ARG1", "boy"),
    ]


def test_the_perceptron_learns_an_order_and_the_search_ranks_it_first():
    found = [(name,) * 7 for name in "*abcde"]
    weights = ordering.train_orders([(found, (3, 1, 0, 5, 2, 4))] * 5, 4)
    (best, second) = ordering.best_orders(weights, found, 2)
    assert best == (0.0, (3, 1, 0, 5, 2, 4)) and second[0] < 0


def test_a_sentence_has_its_nodes_names_and_negation(transducer):
    doc = transducer(
        '(v / visit-01 :polarity - :ARG0 (w / we) :ARG1 (c / city :name (n / name :op1 "Zwolle")))'
    )
    assert doc.text.startswith("We") and doc.text.endswith("Zwolle.") and " not " in doc.text
    assert doc[0]._.amr_nodes == ["w"] and doc.ents[0].label_ == "GPE" and not doc._.amr_warnings
    assert len(list(doc.sents)) == 1


@pytest.mark.parametrize("role", ["mod", "op{}"])
def test_a_node_with_many_children_says_them_all(transducer, role):
    children = " ".join(
        f':{role.format(n)} (x{n} / city :name (n{n} / name :op1 "Q{n}z"))' for n in range(1, 300)
    )
    text = transducer(f"(a / and {children})").text
    assert all(f"Q{n}z" in text for n in range(1, 300))


def test_a_deep_graph_and_an_unknown_concept_are_said(transducer):
    graph = "".join(f"(b{n} / blorf :part-of " for n in range(1500)) + "(z / zib)" + ")" * 1500
    assert transducer(graph).text.lower().count("blorf") == 1500


def test_alternatives_workers_and_explain(transducer):
    assert len({doc.text for doc in transducer.alternatives(WANT, 3)}) == 3
    assert [doc.text for doc in transducer.pipe([WANT] * 2, n_process=2)] == [transducer(WANT).text] * 2
    assert " rule</td>" in transducer.explain(WANT).html and "[ARG0]" in transducer.explain(WANT).html


@pytest.mark.parametrize("kind", ["basic", "synthetic", "abstract", "handwritten"])
def test_a_kind_of_rule_can_be_left_out(kind):
    nlp = spacy.blank("en")
    config = {"engine": "transducer", "search": {"without": [kind], kind: 8.0}}
    generator = nlp.add_pipe("amr_generate", config=config).generator
    graph = "(s / see-01 :ARG0 (i / i) :ARG1 (a / and :op1 (c / cat) :op2 (d / dog)))"
    rules = generator.realise(graph, 1, Steering())[0].steps()
    assert all(step.action != f"{kind} rule" for step in rules if "[" in step.detail)


@pytest.mark.parametrize("asked", [{"tense": "past"}, {"hints": {"b": {"number": "plural"}}}])
def test_a_hint_is_an_error(transducer, asked):
    with pytest.raises(spacy_amrgen.HintError, match="use the engine 'transitions'"):
        transducer(WANT, **asked)
