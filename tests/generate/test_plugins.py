import pytest
import spacy
from conftest import WANT

import spacy_amrgen
from spacy_amrgen.amr.read import read_graph
from spacy_amrgen.engines.protocol import Realisation, Steering, Token


class Telegraph:
    def realise(self, graph, steering, n):
        nodes = [node for node in graph.root.walk() if node.link is None]
        tokens = [Token(node.concept.split("-")[0], variables=node.variables) for node in nodes]
        yield Realisation(tokens, {"order": 1.0})
        yield Realisation(tokens[::-1], {"order": 0.0})


spacy.registry.misc.register("telegraph.v1", func=lambda settings: Telegraph())
spacy.registry.misc.register(
    "go_first.v1", func=lambda: lambda graph, found: [9 * (s.text < "h") for s in found]
)


def test_a_registered_engine_serves_every_interface(cli, tmp_path):
    generator = spacy_amrgen.load(engine="telegraph.v1")
    assert [token._.amr_nodes for token in generator(WANT)] == [["w"], ["b"], ["g"]]
    assert [doc.text for doc in generator.alternatives(WANT)] == ["want boy go", "go boy want"]
    assert "go boy want" in generator.explain(WANT).html
    assert cli("generate", "--engine", "telegraph.v1", stdin=WANT)[:2] == (0, "want boy go\n")
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"engine": "telegraph.v1"})
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)(WANT)._.amr_generated.text == "want boy go"


def test_a_registered_scorer_reranks_any_engine():
    assert spacy_amrgen.load(engine="telegraph.v1", rerank="go_first.v1")(WANT).text == "go boy want"


def test_an_unknown_engine_is_refused_with_the_known_ones():
    with pytest.raises(spacy_amrgen.AmrGenError, match="use transitions"):
        spacy_amrgen.load(engine="missing")


def test_an_engine_leaves_its_graph_as_it_was(generator):
    graph = read_graph("(p / possible-01 :ARG1 (g / go-02 :ARG0 (p2 / person :ARG0-of (t / teach-01))))")
    printed = str(graph)
    first, second = (next(generator.engine.realise(graph, Steering(), 1)) for _ in range(2))
    assert str(graph) == printed and first.tokens == second.tokens
    assert [step.action for step in first.steps()][:2] == ["rewrite: modal", "MERGE"]


@spacy.registry.misc("remembering.v1")
class Remembering:
    """An engine that learns one word, and saves it."""

    def __init__(self, settings, word="nothing"):
        self.word = word

    def realise(self, graph, steering, n):
        yield Realisation([Token(self.word)])

    def train(self, options):
        return Remembering(None, options["word"])

    def to_disk(self, folder):
        folder.mkdir()
        (folder / "word").write_text(self.word)

    def from_disk(self, folder):
        return Remembering(None, (folder / "word").read_text())


def test_one_s_own_engine_trains_saves_and_loads_itself(tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"engine": "remembering.v1"})
    nlp.config["initialize"]["components"] = {"amr_generate": {"options": {"word": "rain"}}}
    nlp.initialize()
    nlp.to_disk(tmp_path)
    assert spacy.load(tmp_path)("(r / rain-01)")._.amr_generated.text == "rain"
    assert spacy_amrgen.load(tmp_path)("(r / rain-01)").text == "rain"


def test_a_warning_is_typed_inside_and_a_plain_string_outside():
    generator = spacy_amrgen.load(engine="remembering.v1")
    (found,) = generator.realise("(r / rain-01)", 1, Steering())[0].warnings
    assert (found.kind, found.variables) == ("concept", ("r",))
    assert [(type(one), one) for one in generator("(r / rain-01)")._.amr_warnings] == [(str, found.message)]
