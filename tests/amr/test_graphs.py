"""Graphs as parsers and people write them, and graphs of any size."""

import penman
import pytest
from conftest import WANT

from spacy_amrgen import EmptyGraphError, GraphError
from spacy_amrgen.amr.notation import parse_tree
from spacy_amrgen.engines.protocol import EngineSettings
from spacy_amrgen.engines.transitions.engine import TransitionEngine
from spacy_amrgen.engines.transitions.model import Model
from spacy_amrgen.generate.generator import Generator

SAME_AS_WANT = {
    "amrlib": '# ::snt Other words.\n# ::tokens ["Other", "words"]\n' + WANT,
    "spring": "(z0 / want-01\n    :ARG0 (z1 / boy)\n    :ARG1 (z2 / go-02\n        :ARG0 z1))",
    "amrbart": "( z0 / want-01 :ARG0 ( z1 / boy ) :ARG1 ( z2 / go-02 :ARG0 z1 ) )",
    "ibm": "(w / want-01~2 :ARG0 (b / boy~0,1) :ARG1 (g / go-02~4 :ARG0 b))",
    "isi": "(w / want-01~e.2 :ARG0~e.0 (b / boy~e.1) :ARG1 (g / go-02~e.4 :ARG0 b~e.1))",
    "jamr": "# ::tok a b c\n# ::alignments 1-2|0 ::annotator Aligner\n# ::node\t0\twant-01\t1-2\n" + WANT,
    "zensols": "(w / want-01 :ARG0 (b / boy :toki1 1) :ARG1 (g / go-02 :ARG0 b :toki1 4) :toki1 2)",
    "typed by hand": "(w/want-01 :arg0 (b/boy)\n\n:arg1 (g/go-02 :arg0 b))",
    "declared late": "(w / want-01 :ARG0 b :ARG1 (g / go-02 :ARG0 (b / boy)))",
    "an edge twice": "(w / want-01 :ARG0 (b / boy) :ARG0 b :ARG1 (g / go-02 :ARG0 b))",
    "penman.Graph": penman.decode(WANT),
    "penman.Tree": penman.parse(WANT),
}


@pytest.mark.parametrize("dialect", SAME_AS_WANT)
def test_every_dialect_gives_the_same_sentence(generator, dialect):
    assert generator(SAME_AS_WANT[dialect]).text == generator(WANT).text


@pytest.mark.parametrize(
    ("graph", "kept"),
    [
        ("(s / sing-01 :ARG0 (i / i))", ["I "]),
        ("(e / expressive :domain (f / face))", ["face", "expressive"]),
        ("(f / follow-01 :ARG0 (f / fox) :ARG1 (h / hen))", ["fox", "follow", "hen"]),
        ("(m / man :ARG0-of (p / paint-02 :ARG1 (w / wall :poss m)))", ["man", "paint", "wall"]),
        ('(p / person :name (n / name :op1 "Bo" :op1 "Li") :rel (t / tall))', ["Bo Li"]),
        (r'(p / product :name (n / name :op1 "F#" :op2 "(x)" :op3 "\"Y\""))', ['F# (x) "Y"']),
        (
            '(s / sell-01 :ARG0 (c / company :name (n / name :op1 "eBay")) :ARG1 "Łódź 北京")',
            ["eBay", "Łódź 北京"],
        ),
        ("(a / and " + " ".join(f":op{n} {100 + n}" for n in range(12, 0, -1)) + ")", ["109, 110, 111"]),
        ("(g / glorp-01 :ARG0 (b / blick) :shade (d / dark))", ["glorp", "blick", "dark"]),
        ("(d / date-entity :year 1999 :month 0 :day 99)", ["1999"]),
    ],
)
def test_awkward_graphs_keep_their_words(generator, graph, kept):
    text = generator(graph).text
    assert all(word in text or word.capitalize() in text for word in kept), text


@pytest.mark.parametrize("value", [None, (), "", "()", "(a / amr-empty)", "# ::snt Lost.\n"])
def test_a_parser_s_failure_is_named(generator, value):
    with pytest.raises(EmptyGraphError, match="parser gives up"):
        generator(value)


def test_pipe_is_lazy_and_goes_on_when_asked(generator):
    graphs = [WANT, "(x / broken", WANT]
    docs = generator.pipe(graphs)
    assert next(docs).text
    with pytest.raises(GraphError, match="graph 2, line 1: a bracket"):
        next(docs)
    with pytest.warns(UserWarning, match="graph 2"):
        assert [bool(doc.text) for doc in generator.pipe(graphs, on_error="warn")] == [True, False, True]


def deep(size):
    return "".join(f"(v{n} / box :location " for n in range(size - 1)) + "(k / kitchen" + ")" * size


def wide(size, role=":mod"):
    return "(s / see-01 " + " ".join(f"{role.format(n + 1)} (v{n} / box)" for n in range(size)) + ")"


def clauses(size):
    return (
        "".join(f"(v{n} / say-01 :ARG0 (b{n} / box) :ARG1 " for n in range(size))
        + "(k / kitchen)"
        + ")" * size
    )


@pytest.mark.parametrize(
    ("graph", "boxes"),
    [
        (wide(60), 60),
        (wide(2000), 2000),
        (wide(2000, ":op{}").replace("see-01", "and"), 2000),
        (wide(2000, ":snt{}").replace("see-01", "multi-sentence"), 2000),
        (deep(2000), 1999),
        (clauses(1000), 1000),
    ],
    ids=["60 children", "wide", "list", "sentences", "deep", "clauses"],
)
def test_large_graphs_are_said_in_full(generator, graph, boxes):
    assert generator(graph).text.lower().count("box") == boxes


@pytest.mark.parametrize(
    ("graph", "limit"), [(deep(2600), "levels deep"), (wide(10_001), "nodes")], ids=["deep", "wide"]
)
def test_past_the_limits_the_refusal_is_clear(generator, graph, limit):
    with pytest.raises(GraphError, match=f"{limit}; split it"):
        generator(graph)


def test_a_flood_of_flags_is_refused(generator):
    with pytest.raises(GraphError, match="give each once"):
        generator("(p / person" + " :refer-number plural" * 101 + ")")


def test_an_untrained_model_is_faithful():
    graph = (
        '(b / buy-01 :polarity - :ARG0 (p / person :name (n / name :op1 "Ada")) :ARG1 (h / horse :quant 42))'
    )
    text = Generator(TransitionEngine(EngineSettings(), Model()))(graph).text
    assert text.startswith("Ada does not buy") and "42 horses" in text


@pytest.mark.parametrize("text", ['(a / b~e.1 :c~2 (d/e :f "g (h)"~3) :i a :j () :k)', "(a :b (c / ))"])
def test_our_parser_reads_what_penman_s_does(text):
    assert parse_tree(text) == penman.parse(text)
