"""Seeded edits of the kinds that users make, on real graphs and on random ones."""

import random

import penman
import pytest
from conftest import ROOT

from spacy_amrgen.align.sentence import letters
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.english.negation import count_negations

PEOPLE = "man boy king woman girl teacher doctor dog cat".split()
THINGS = "truck wall book stone".split()
VERBS = "see-01 chase-01 push-01 follow-02 find-01".split()


def said(generator, triples, top):
    return generator(penman.encode(penman.Graph(triples, top=top)))


def random_graph(chance):
    """Two clauses about the same two participants, joined in one of several ways."""
    first, second = chance.sample(chance.choice([PEOPLE, THINGS]), 2)
    clause = f"(v / {chance.choice(VERBS)} :ARG0 (x / {first}) :ARG1 (y / {second}) {{}})"
    inner = f"(w / {chance.choice(VERBS)} :ARG0 y :ARG1 x :frequency {chance.randrange(11, 99)})"
    place = ':location (c / city :name (n / name :op1 "Quill"))'
    if chance.random() < 0.5:
        return penman.decode(
            clause.format(f"{place} :{chance.choice(['condition', 'time', 'cause'])} {inner}")
        )
    joint, role = chance.choice([("and", "op"), ("or", "op"), ("multi-sentence", "snt")])
    return penman.decode(f"(j / {joint} :{role}1 {clause.format(place)} :{role}2 {inner})")


@pytest.fixture(scope="module", params=["random", "sample", "public"])
def graphs(request):
    chance = random.Random(0)
    if request.param == "random":
        return [random_graph(chance) for _ in range(150)]
    if request.param == "sample":
        return [penman.decode(record.text) for record in read_records(ROOT / "assets/sample/training.amr")]
    entries = load_corpora(request.getfixturevalue("public_data")).entries
    dev = [entry.record.text for entry in entries if entry.split == "dev" and entry.corpus != "textbook"]
    return [penman.decode(text) for text in chance.sample(dev, 300)]


def test_any_layout_and_any_top_keep_every_name_number_and_negation(generator, graphs):
    chance = random.Random(1)
    for graph in graphs:
        doc = said(
            generator,
            chance.sample(graph.triples, len(graph.triples)),
            chance.choice(sorted(graph.variables())),
        )
        assert not any("missing" in warning for warning in doc._.amr_warnings or ()), penman.encode(graph)
        concepts = {variable: concept for variable, _, concept in graph.instances()}
        people = {
            name for entity, _, name in graph.edges(role=":name") if concepts[entity] in ("person", "city")
        }
        assert all(
            letters(value) in letters(doc.text) for name, _, value in graph.attributes() if name in people
        )
        assert count_negations(doc.text) >= len(set(graph.attributes(role=":polarity", target="-")))


def test_flipping_one_polarity_changes_the_sentence(generator, graphs):
    chance = random.Random(2)
    for graph in graphs:
        flag = (
            chance.choice([v for v, _, concept in graph.instances() if concept != "name"]),
            ":polarity",
            "-",
        )
        flipped = [triple for triple in graph.triples if triple != flag] + [flag] * (
            flag not in graph.triples
        )
        assert said(generator, flipped, graph.top).text != said(generator, graph.triples, graph.top).text


def test_swapping_a_doer_and_its_object_changes_the_sentence(generator, graphs):
    swaps = 0
    for graph in graphs:
        concepts = {variable: concept for variable, _, concept in graph.instances()}
        for verb, _, doer in graph.edges(role=":ARG0"):
            for _, _, other in graph.edges(source=verb, role=":ARG1"):
                pair = concepts[doer], concepts[other]
                is_named = any(graph.edges(source=one, role=":name") for one in (doer, other))
                # A second mention may become the same pronoun as the other: "let him tie him".
                is_repeated = any(len(graph.edges(target=one)) > 1 for one in (doer, other))
                may_be_alike = is_repeated and not {"he", "she", "it", "they"}.isdisjoint(pair)
                if (
                    (pair[0] != pair[1] or is_named)
                    and not may_be_alike
                    and not any("-" in concept for concept in pair)
                    and doer != other
                ):
                    swap = {
                        (verb, ":ARG0", doer): (verb, ":ARG0", other),
                        (verb, ":ARG1", other): (verb, ":ARG1", doer),
                    }
                    before = said(generator, graph.triples, graph.top).text
                    assert (
                        said(generator, [swap.get(t, t) for t in graph.triples], graph.top).text != before
                    ), pair
                    swaps += 1
    assert swaps > 5
