"""penman's objects have the same limits as text, and nothing recurses over them."""

import random
import sys

import penman
import pytest
from conftest import ROOT, WANT

from spacy_amrgen import GraphError
from spacy_amrgen.amr import objects
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.amr.notation import parse_tree, write_tree
from spacy_amrgen.amr.read import read_graph, read_tree


def deep_tree(depth):
    node = ("k", [("/", "kitchen")])
    for n in range(depth - 1):
        node = (f"v{n}", [("/", "box"), (":location", node)])
    return penman.Tree(node)


def deep_graph(depth):
    triples = [(f"v{n}", ":instance", "box") for n in range(depth)]
    return penman.Graph(triples + [(f"v{n}", ":location", f"v{n + 1}") for n in range(depth - 1)])


def test_the_recursion_limit_is_never_touched(monkeypatch):
    monkeypatch.delattr(sys, "setrecursionlimit")
    for graph in (deep_tree(2500), deep_graph(2500), write_tree(deep_tree(2500))):
        assert len(list(read_graph(graph).root.walk())) == 2500


def circle():
    edges = [("/", "box")]
    edges.append((":mod", ("b", edges)))
    return penman.Tree(("b", edges))


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: penman.Tree(("a", [("/", "and")] + [(":op1", ("b", [("/", "box")]))] * 10_000)), "nodes"),
        (lambda: deep_tree(2501), "levels deep"),
        (lambda: deep_graph(2501), "levels deep"),
        (circle, "levels deep"),
        (lambda: penman.Tree(("a", [("/", "x" * 1_000_001)])), "characters"),
        (lambda: penman.Tree(("a", [("/", "\ud800")])), "not text"),
        (lambda: penman.Tree(("a", [("/", "box", "extra")])), "penman.parse"),
        (lambda: penman.Tree("a"), "penman.parse"),
        (lambda: penman.Graph([*deep_graph(600).triples, ("x", ":instance", "cat")]), "connect every node"),
    ],
)
def test_a_bad_object_is_refused(make, cause):
    with pytest.raises(GraphError, match=cause):
        read_graph(make())


def test_a_deep_tree_is_said_under_two_processes(generator):
    docs = generator.pipe([WANT, deep_tree(1200), WANT], n_process=2, batch_size=1)
    assert [doc.text.lower().count("box") for doc in docs] == [0, 1199, 0]


def test_a_deep_tree_is_explained(generator):
    assert "kitchen" in generator.explain(deep_tree(1200), 1).html


def test_our_layout_keeps_what_was_written_and_every_triple(monkeypatch):
    monkeypatch.setattr(objects, "_MOST_TRIPLES_FOR_PENMAN", 0)
    for record in read_records(ROOT / "assets/sample/training.amr"):
        graph = penman.decode(record.text)
        assert parse_tree(write_tree(read_tree(graph))) == penman.parse(record.text)
        triples = random.Random(0).sample(graph.triples, len(graph.triples))
        tree = read_tree(penman.Graph(triples, top=triples[0][0]))
        assert set(penman.interpret(tree).triples) == set(triples)
