"""A setting or a hint means the same in the component, in `load`, on the command line and in a graph."""

import inspect
import json
import warnings
from dataclasses import fields

import penman
import pytest
import spacy
from conftest import WANT, run_module

import spacy_amrgen
from spacy_amrgen.amrlib_adapter import Inference
from spacy_amrgen.cli.flags import GeneratorFlags
from spacy_amrgen.cli.generate import generate
from spacy_amrgen.generate.saved_settings import DEFAULTS

NOT_GO = "(g / go-02 :polarity - :ARG0 (b / boy))"


def test_each_key_of_the_component_is_an_argument_and_a_flag():
    # The others say where in a Doc the graphs and the sentences are, and which call to make.
    keys = set(spacy.blank("en").get_factory_meta("amr_generate").default_config) - {
        "output",
        "get_graphs",
        "method",
    }
    assert set(inspect.signature(spacy_amrgen.load).parameters) ^ keys == {"model", "path_or_package"}
    assert keys <= set(inspect.signature(generate).parameters)
    assert {one.name for one in fields(GeneratorFlags)} - {"editor"} == set(DEFAULTS)


@pytest.mark.parametrize(
    ("config", "flags"),
    [
        (
            {"tense": "future", "contractions": True, "hints": {"b": {"number": "plural"}}},
            ["--tense", "future", "--contractions", "--hints", "b.number=plural"],
        ),
        ({"search": {"present_bonus": 50.0}}, ["--search", "present_bonus=50"]),
        ({"engine": "transducer"}, ["--engine", "transducer"]),
    ],
)
def test_a_saved_pipeline_says_the_same_however_it_is_opened(config, flags, tmp_path, cli, generator):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config=config)
    nlp.to_disk(tmp_path)
    text = spacy.load(tmp_path)(NOT_GO)._.amr_generated.text
    assert "engine" in config or text != generator(NOT_GO).text
    assert spacy_amrgen.load(tmp_path)(NOT_GO).text == spacy_amrgen.load(**config)(NOT_GO).text == text
    assert (
        cli("generate", "-m", tmp_path, stdin=NOT_GO)
        == cli("generate", *flags, stdin=NOT_GO)
        == (0, text + "\n", "")
    )
    scores = cli("evaluate", "-", "-m", tmp_path, "-o", "-", stdin=f"# ::snt {text}\n{NOT_GO}")[1]
    assert json.loads(scores)["sets"]["-"]["chrf"] == 100
    if "tense" in config:
        assert spacy_amrgen.load(tmp_path, tense="past", contractions=False)(NOT_GO).text.endswith(
            "did not go."
        )
        assert cli("export-amrlib", tmp_path / "amrlib", "-m", tmp_path)[0] == 0
        options = json.loads((tmp_path / "amrlib/amrlib_meta.json").read_text())["kwargs"]
        assert Inference(tmp_path / "amrlib", "amr_generate", **options).generate([NOT_GO])[0] == [text]


def test_a_hints_line_means_the_same_everywhere(generator, cli):
    text, expected = f"# ::id 1 ::hints b.number=plural w.tense=past\n{WANT}", "The boys wanted to go."
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_generate", config={"tense": "future"})
    for graph in (text, penman.decode(text), penman.parse(text)):
        doc = nlp.make_doc("")
        doc._.amr_graphs = [graph]
        assert generator(graph, tense="future").text == nlp(doc)._.amr_generated.text == expected
        assert next(generator.pipe([graph])).text == expected
    assert (
        nlp(text)._.amr_generated.text
        == cli("generate", "--tense", "future", stdin=text)[1].strip()
        == expected
    )


@pytest.mark.parametrize(
    ("sentence", "old", "new", "expected"),
    [
        ("John lost his keys.", "John", "Maria", "Maria lost her keys."),
        ("Susan sold her horses.", "Susan", "Peter", "Peter sold his horses."),
        ("The boy lost his keys.", "boy", "girl", "The girl lost her keys."),
        ("Kim lost his keys.", "key", "coin", "Kim lost his coins."),
        ("The dogs barked yesterday.", "yesterday", "tomorrow", "will bark"),
    ],
)
def test_a_parser_s_hint_lapses_with_what_it_was_read_from(nlp, cli, sentence, old, new, expected):
    doc = nlp.get_pipe("amr_parse")(nlp.make_doc(sentence))
    doc._.amr_graphs = [graph.replace(old, new) for graph in doc._.amr_graphs]
    assert expected in nlp.get_pipe("amr_generate")(doc)._.amr_generated.text
    assert expected in cli("generate", stdin=cli("parse", stdin=sentence)[1].replace(old, new))[1]


def test_a_tense_leaves_the_aspect_alone(cli):
    said = cli(
        "paraphrase", "--tense", "past", stdin="The dog is barking.\nThe ice has melted.\nShe would sing."
    )[1]
    assert said == "The dog was barking.\nThe ice had melted.\nShe sang.\n"


def test_use_tense_follows_the_graph_s_sentence(tmp_path, cli):
    cli("export-amrlib", tmp_path)
    model, graph = Inference(tmp_path, "amr_generate"), f"# ::snt Boys will want to go.\n{WANT}"
    assert model.generate([graph], use_tense=True)[0] == ["Boys will want to go."]
    assert model.generate([graph])[0] == ["The boy wants to go."]
    with pytest.warns(UserWarning, match="needs a '# ::snt'"):
        model.generate([WANT], use_tense=True)


def test_tokens_keep_their_nodes_when_merged_or_copied(generator):
    doc = generator(
        '(s / sing-01 :ARG0 (p / person :name (n / name :op1 "Ada" :op2 "King")) :manner (l / loud))'
    )
    before = [token._.amr_nodes for token in doc]
    assert [token._.amr_nodes for token in doc[1:].as_doc(copy_user_data=True)] == before[1:]
    merged = spacy.blank("en").add_pipe("merge_entities")(doc)
    assert "p" in before[0] and [token._.amr_nodes for token in merged] == before[1:]


def test_the_host_s_warnings_are_left_alone(monkeypatch):
    code = "import logging, spacy_amrgen; spacy_amrgen.load(); print(logging.getLogger('penman').level)"
    assert run_module("timeit", "-n1", "-r1", code)[1].startswith("0\n")
    hsst = spacy_amrgen.load(engine="hsst")
    loose = (
        "[ TOP: h0 RELS: < [ _rain_v_1 LBL: h1 ARG0: e2 ] [ neg LBL: h5 ARG1: h6 ] > HCONS: < h6 qeq h9 > ]"
    )
    with warnings.catch_warnings(action="error"):
        monkeypatch.setattr(warnings, "catch_warnings", None)
        assert "rain" in hsst(loose).text


@pytest.mark.parametrize(
    "sentence", ["I code in C#.", "We are #1.", "The cytokines spread.", "A Belgian won."]
)
def test_the_parser_invents_no_name(nlp, sentence):
    graph = penman.decode(nlp(sentence)._.amr_graphs[0])
    names = [target.strip('"') for _, role, target in graph.attributes() if role.startswith(":op")]
    assert all(name[:4].lower() in sentence.lower() for name in names)


def test_an_unregistered_scorer_is_called_so():
    with pytest.raises(spacy_amrgen.AmrGenError, match="not registered"):
        spacy_amrgen.load(rerank="my.Scorer.v1")
