import copy
import random
from pathlib import Path

import penman
import pytest
import spacy
from conftest import ROOT
from spacy.language import Language

from spacy_amrgen import AmrGenError, GraphError
from spacy_amrgen.amr.files import read_records

BLOCKS = Path(__file__).with_name("edits.txt").read_text().strip().split("\n\n")[1:]
SOLD, GRAPH = "The baker sold the cakes.", "(s / sell-01 :ARG0 (b / baker) :ARG1 (c / cake))"
NEGATED = GRAPH.replace("sell-01", "sell-01 :polarity -")


@pytest.mark.parametrize("block", BLOCKS, ids=lambda block: block.splitlines()[3])
def test_each_kind_of_edit(generator, block):
    sentence, before, change, *right = block.splitlines()
    old, new = (part.strip() for part in change.split("=>"))
    doc = generator.revise(sentence, before, before.replace(old, new))
    assert doc.text in right and not doc._.amr_warnings


@pytest.mark.parametrize(
    ("hints", "right"),
    [
        ({"s": {"tense": "future"}}, "The baker will sell the cakes."),
        ({"s": {"voice": "passive"}}, "The cakes were sold by the baker."),
        ({"b": {"number": "plural"}}, "The bakers sold the cakes."),
    ],
)
def test_a_hint_is_an_edit(generator, hints, right):
    assert generator.revise(SOLD, GRAPH, GRAPH, hints=hints).text == right


def test_no_change_gives_every_character_back_and_says_so(generator):
    sentence = " The  baker\tsold <i>the cakes</i> 😀 "
    doc = generator.revise(sentence, GRAPH, GRAPH)
    assert doc.text == sentence and "nothing changed" in doc._.amr_warnings[0]


def test_the_doc_has_tags_a_tree_and_nodes(generator):
    doc = generator.revise(SOLD, GRAPH, NEGATED)
    assert [(t.text, t.tag_, t.head.text) for t in doc[2:5]] == [
        ("did", "VBD", "sell"), ("not", "RB", "sell"), ("sell", "VB", "sell")
    ]  # fmt: skip
    assert list(doc[1]._.amr_nodes) == ["b"]


def test_given_alignments_choose_between_two_like_words(generator):
    before = "(c / chase-01~e.2 :ARG1 (x / dog~e.4) :ARG0 (y / dog~e.1))"
    doc = generator.revise("The dog chased the dog.", before, before.replace("x / dog", "x / hare"))
    assert doc.text == "The dog chased the hare."


def test_an_edit_with_no_safe_place_is_generated_anew_with_a_warning(generator):
    doc = generator.revise(
        SOLD, GRAPH, "(d / deny-01 :ARG0 (m / mayor) :ARG1 (s / sell-01 :ARG0 (b / baker) :ARG1 (c / cake)))"
    )
    assert "mayor" in doc.text and "the baker" in doc.text
    assert any("generated anew" in warning for warning in doc._.amr_warnings)


def test_one_object_as_both_graphs_is_refused(generator):
    graph = penman.decode(GRAPH)
    before = copy.deepcopy(graph)
    graph.triples.append(("s", ":polarity", "-"))
    with pytest.raises(GraphError, match="copy"):
        generator.revise(SOLD, graph, graph)
    assert generator.revise(SOLD, before, graph).text == "The baker did not sell the cakes."


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_bad_edit_costs_only_its_own_doc(generator, n_process):
    edits = [
        ("", GRAPH, NEGATED),
        ("Rain is due in Wales.", GRAPH, NEGATED),
        (SOLD, "(", GRAPH),
        (SOLD, GRAPH, NEGATED),
    ]
    *bad, good = generator.revise_pipe(iter(edits), on_error="ignore", n_process=n_process)
    assert good.text == "The baker did not sell the cakes."
    for doc, words in zip(bad, ("no sentence", "is not that of", "before the edit"), strict=True):
        assert words in doc._.amr_errors[0]


@Language.component("negate_each_graph")
def negate_each_graph(doc):
    doc._.amr_graphs = [graph.rstrip()[:-1] + " :polarity -)" for graph in doc._.amr_graphs]
    return doc


@pytest.mark.parametrize("n_process", [1, 2])
def test_a_pipeline_revises_what_a_component_edited(n_process):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse")
    nlp.add_pipe("negate_each_graph")
    nlp.add_pipe("amr_generate", config={"method": "revise", "n_process": n_process})
    docs = nlp.pipe(["The ferry left at noon. We waved.", SOLD])
    assert [doc._.amr_generated.text for doc in docs] == [
        "The ferry did not leave at noon. We did not wave.", "The baker did not sell the cakes."
    ]  # fmt: skip


def test_revising_needs_the_parser_in_the_pipeline():
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"method": "revise"})
    with pytest.raises(AmrGenError, match="add amr_parse"):
        nlp(GRAPH)


def spoiled(graph, chance):
    triples, variables = list(graph.triples), sorted(graph.variables())
    for _ in range(chance.randint(1, 3)):
        at = chance.randrange(len(triples))
        source, role, target = triples[at]
        concept = chance.choice(["and", "possible-01", "amr-unknown", "tree", "run-02", "i", "cause-01"])
        other = chance.choice([":ARG0", ":ARG1", ":time", ":mod", ":op1", ":quant", ":polarity"])
        triples[at : at + 1] = chance.choice([
            [(source, role, concept)] if role == ":instance" else [(chance.choice(variables), role, target)],
            [triples[at]] if role == ":instance" else [(source, other, target)],
            [triples[at], (source, other, f"new{at}"), (f"new{at}", ":instance", concept)],
            [triples[at], (source, ":polarity", "-")],
            [triples[at]] if role == ":instance" else [],
        ])  # fmt: skip
    return penman.Graph(triples, chance.choice([graph.top, graph.top, chance.choice(variables)]))


def test_no_edit_raises_anything_but_our_own_error(generator):
    chance, revised = random.Random(5), 0
    for record in list(read_records(ROOT / "assets/sample/training.amr"))[:60] * 5:
        try:
            revised += bool(
                generator.revise(record.sentence, record.text, spoiled(penman.decode(record.text), chance))
            )
        except AmrGenError:
            continue
    assert revised > 150


def test_an_edit_that_the_sentence_does_not_show_gives_a_warning(generator):
    before = "(r / run-02 :ARG0 (i / i) :direction (h / home))"
    doc = generator.revise("I ran home.", before, before.replace("run-02", "run-01"))
    assert doc.text == "I ran home." and "does not show" in doc._.amr_warnings[0]
