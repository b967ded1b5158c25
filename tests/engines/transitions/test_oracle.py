import pytest

from spacy_amrgen.align.fusion import Aligner
from spacy_amrgen.align.sentence import Sentence
from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.transitions import system
from spacy_amrgen.engines.transitions.learn.oracle import Oracle
from spacy_amrgen.engines.transitions.lexicon import Lexicon
from spacy_amrgen.engines.transitions.phrases import linearise, phrases_of
from spacy_amrgen.settings import Design

THESIS = Design(*[False] * 7, swap=True)


def sentence(text):
    """From word/tag/lemma/label/head tokens."""
    words, tags, lemmas, labels, heads = zip(*(token.split("/") for token in text.split()), strict=True)
    return Sentence(list(words), list(tags), list(lemmas), list(labels), [int(head) for head in heads])


def oracle_for(penman, parsed, design=THESIS, method="both"):
    graph = read_graph(penman)
    return Oracle(graph, parsed, Aligner().align(graph, parsed), Lexicon(), design, method)


def said(oracle):
    tokens = linearise(oracle.config.tree.root, phrases_of(oracle.config))
    return " ".join(word.text for word, _, _ in tokens).strip()


def name(node):
    return node.variables[0] if node.variables else "copy" if node.link else node.concept


def describe(transition):
    match transition:
        case system.Merge(node, _, lemma, part):
            return f"{name(node)} MERGE {lemma} {part}"
        case system.DeleteReentrance(node, mention):
            return f"{name(node)} DELETE-REENTRANCE {name(mention.parent)} {mention.role}"
        case system.Realize(node, words, annotation):
            return f"{name(node)} REALIZE {words[0].text} {' '.join(filter(None, annotation))}"
        case system.InsertChild(node, child):
            return f"{name(node)} INSERT-CHILD {child.concept}"
        case system.Reorder(node, order):
            return f"{name(node)} REORDER {' '.join(map(name, order))}"
        case system.InsertBetween(node, child, before, _):
            return f"{name(node)} INSERT-BETWEEN {name(child)} {before[0].text}"
        case system.NoInsertion(node, child):
            return f"{name(node)} NO-INSERTION {name(child) if child else ''}".strip()
    return f"{name(transition.node)} {type(transition).__name__.upper()}"


@pytest.mark.parametrize("method", ["tree", "order", "both"])
def test_example_4_15_of_the_thesis(method):
    oracle = oracle_for(
        "(v1 / want-01 :ARG0 (v2 / person :ARG0-of (v4 / develop-02)) :ARG1 (v3 / sleep-01 :ARG0 v2))",
        sentence(
            "the/DT/the/det/1 developer/NN/developer/nsubj/2 wants/VBZ/want/ROOT/2 to/TO/to/aux/4 "
            "sleep/VB/sleep/xcomp/2"
        ),
        method=method,
    )
    assert [describe(transition) for transition in oracle.run()] == [
        "v4 MERGE developer noun",
        "v2 DELETE-REENTRANCE v3 ARG0",
        "v2 KEEP",
        "v2 REALIZE developer noun singular the",
        "v2 INSERT-CHILD the",
        "the REALIZE the inserted",
        "the REORDER the",
        "v2 NO-INSERTION",
        "v2 REORDER the v2",
        "v2 NO-INSERTION the",
        "copy DELETE",
        "copy REORDER copy",
        "v3 KEEP",
        "v3 REALIZE sleep verb:to active",
        "v3 NO-INSERTION",
        "v3 REORDER copy v3",
        "v3 NO-INSERTION copy",
        "v1 KEEP",
        "v1 REALIZE wants verb:finite present active",
        "v1 NO-INSERTION",
        "v1 REORDER v2 v1 v3",
        "v1 NO-INSERTION v2",
        "v1 INSERT-BETWEEN v3 to",
    ]
    assert said(oracle) == "the developer wants to sleep"


def test_swap_undoes_a_crossing():
    oracle = oracle_for(
        "(p / possible :domain (m / make-05 :ARG0 (c / company) :ARG1 (f / fortune)))",
        sentence(
            "companies/NNS/company/nsubj/2 possibly/RB/possibly/advmod/2 make/VBP/make/ROOT/2 "
            "fortunes/NNS/fortune/dobj/2"
        ),
    )
    assert "m SWAP" in map(describe, oracle.run())
    assert oracle.config.tree.root.concept == "make-05"
    assert said(oracle) == "companies possibly make fortunes"


@pytest.mark.parametrize(("method", "article"), [("tree", "the"), ("order", "")])
def test_only_the_tree_finds_a_distant_article(method, article):
    parsed = sentence("the/DT/the/det/3 big/JJ/big/amod/3 red/JJ/red/amod/3 ball/NN/ball/ROOT/3")
    oracle = oracle_for("(b / ball :mod (b2 / big) :mod (r / red))", parsed, method=method)
    oracle.run()
    assert oracle.gold[oracle.config.tree.root].article == article
