import gzip
import json
import pickle

import penman
import pytest
import spacy
import srsly
from conftest import ROOT, run_module
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import DocBin
from spacy.training import Example

from spacy_amrgen import AmrGenError, ModelError
from spacy_amrgen.align import english_model, hidden_english
from spacy_amrgen.english import numerals
from spacy_amrgen.parse import files


def facts(graph):
    decoded = penman.decode(graph)
    concepts = {variable: concept for variable, _, concept in decoded.instances()}
    return {
        f"{concepts[head]} {role} {concepts.get(tail, tail)}"
        for head, role, tail in [*decoded.edges(), *decoded.attributes()]
    }


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("The boy wants to go.", ["want-01 :ARG0 boy", "want-01 :ARG1 go-02", "go-02 :ARG0 boy"]),
        ("The dog did not bark.", ["bark-01 :polarity -", "bark-01 :ARG0 dog"]),
        ("Zorblat Quux bought two hundred apples.", ['name :op1 "Zorblat"', "apple :quant 200"]),
        ("She arrived on March 3, 2019.", ["date-entity :month 3", "date-entity :year 2019"]),
        ("We leave at 7 pm.", ['date-entity :time "19:00"']),
        ("Please close the window.", ["close-01 :mode imperative", "close-01 :polite +"]),
        ("Send it by Friday.", ["send-01 :time by", "by :op1 date-entity"]),
        ("The château closed.", ["close-01 :ARG1 château"]),
        ("The monk whittled a flute.", ["whittle-01 :ARG0 monk"]),
    ],
)
def test_graphs(nlp, text, wanted):
    assert set(wanted) <= facts(nlp(text)._.amr_graphs[0])


@pytest.mark.parametrize(
    ("words", "value"),
    [("two hundred and five", "205"), ("1.5 million", "1500000"), ("twenty - one", "21"), ("one two", None)],
)
def test_numbers(words, value):
    assert numerals.cardinal(words.split()) == value


@pytest.mark.parametrize(
    ("text", "paraphrase"),
    [
        ("The dogs barked.", "The dogs barked."),
        ("A dog barks.", "A dog barks."),
        ("The children will not eat the apples.", "The children will not eat the apples."),
        ("The letter was written by a girl.", "The letter was written by a girl."),
        ("She will send the report by Friday.", "She will send the report by Friday."),
        ("It is going to rain.", "It will rain."),
        ("Maria called her brother.", "Maria called her brother."),
        ("The cat slept. It didn't eat.", "The cat slept. It did not eat."),
    ],
)
def test_what_the_graph_drops_is_carried_as_hints(nlp, text, paraphrase):
    assert nlp(text)._.amr_generated.text == paraphrase


def test_the_sentence_comes_from_the_graph_and_not_from_the_text(nlp):
    doc = nlp.get_pipe("amr_parse")(nlp.make_doc("The dogs barked."))
    doc._.amr_graphs = [doc._.amr_graphs[0].replace("dog", "seal")]
    assert nlp.get_pipe("amr_generate")(doc)._.amr_generated.text == "The seals barked."


WORDS = """the a dog Paris not never and but said he her ? ! , ( ) " \\ / : ~ # - + 3 1999 am May go is
    more than 猫 <b> 's please i x2 imperative""".split()


@settings(max_examples=150, derandomize=True, deadline=None)
@given(st.lists(st.sampled_from(WORDS) | st.text(min_size=1, max_size=4), min_size=1, max_size=14))
def test_any_text_gives_connected_graphs_with_no_core_argument_twice(nlp, words):
    doc = nlp.get_pipe("amr_parse")(nlp.make_doc(" ".join(words)))
    for graph in doc._.amr_graphs:
        decoded = penman.decode(graph)
        # Encoding fails on a graph that is not connected.
        assert penman.encode(decoded) and len(decoded.instances()) == len(decoded.variables())
        core = [(head, role) for head, role, _ in decoded.triples if role[1:-1] == "ARG"]
        assert len(core) == len(set(core))


def test_it_survives_saving_and_workers(nlp, tmp_path):
    texts = ["The dogs barked. A cat ran.", "", "She did not sing."]
    expected = [(doc._.amr_graphs, doc._.amr_generated.text) for doc in nlp.pipe(texts)]
    assert [len(graphs) for graphs, _ in expected] == [2, 0, 1]
    nlp.to_disk(tmp_path)
    for copy in (
        spacy.load(tmp_path),
        pickle.loads(pickle.dumps(nlp)),
        spacy.load(tmp_path).from_bytes(nlp.to_bytes()),
    ):
        assert copy(texts[0])._.amr_graphs == expected[0][0]
    docs, numbers = zip(
        *nlp.pipe(zip(texts, range(3), strict=True), as_tuples=True, n_process=2), strict=True
    )
    stored = DocBin().from_bytes(DocBin(docs=docs, store_user_data=True).to_bytes()).get_docs(nlp.vocab)
    assert (
        numbers == (0, 1, 2)
        and [(list(doc._.amr_graphs), doc._.amr_generated.text) for doc in stored] == expected
    )


def test_it_reads_the_pipeline_s_own_parse_and_scores_smatch(english):
    nlp = spacy.blank("en")
    component = nlp.add_pipe("amr_parse", config={"english": "not-needed"})
    assert "bark-01 :ARG0 dog" in facts(component(english("The dog barks."))._.amr_graphs[0])
    nlp.replace_pipe("amr_parse", "amr_parse")
    reference = nlp.make_doc("The dog barks.")
    reference._.amr_graphs = ["(b / bark-01 :ARG0 (c / cat))"]
    assert nlp.evaluate([Example(nlp.make_doc(reference.text), reference)])["amr_smatch"] == 0.75


def test_a_missing_english_pipeline_is_named(nlp, monkeypatch):
    monkeypatch.setattr(hidden_english, "english_pipeline", english_model.load_english)
    monkeypatch.setattr(spacy.util, "get_installed_models", list)
    with pytest.raises(ModelError, match="spacy download en_core_web_sm"):
        nlp("Hello there.")


def test_a_long_sentence_is_refused_and_its_neighbours_are_kept():
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    component = nlp.add_pipe("amr_parse")
    nlp.add_pipe("amr_generate")
    text = "The dogs barked. " + "Very " * 300 + "long."
    with pytest.raises(AmrGenError, match="sentence 2: .* the limit is 200"):
        nlp(text)
    component.on_error = "ignore"
    doc = nlp(text)
    assert doc._.amr_generated.text == "The dogs barked." and len(doc._.amr_errors) == 1


@pytest.mark.parametrize(
    ("data", "remedy"),
    [(b"junk", "train it again"), (gzip.compress(srsly.msgpack_dumps({"format": 99})), "upgrade")],
    ids=["damaged", "newer"],
)
def test_a_bad_parser_file_is_refused(data, remedy):
    with pytest.raises(ModelError, match=remedy):
        files.from_bytes(data)


def test_blank_and_refused_lines_keep_their_places(cli):
    lines = "The dogs barked.\n\n" + "very " * 300 + "\nA cat ran.\n"
    status, graphs, errors = cli("parse", stdin=lines)
    assert status == 1 and "line 3" in errors
    assert cli("generate", "--tense", "past", stdin=graphs)[1].count("\n") == 4
    assert [graph.metadata["id"] for graph in penman.loads(graphs)] == ["1", "2", "3", "4"]
    assert cli("paraphrase", stdin=lines.replace("very ", ""))[:2] == (
        0,
        "The dogs barked.\n\n\nA cat ran.\n",
    )


def test_alternatives_differ_in_structure(cli):
    versions = (
        cli("paraphrase", "--method", "regenerate", "--n-best", 3, stdin="The dogs chased a cat.\n")[1]
        .strip()
        .split("\t")
    )
    assert versions[:2] == ["The dogs chased a cat.", "A cat was chased by the dogs."]


def test_evaluate_reports_smatch(cli, tmp_path):
    status, output, _ = cli("evaluate", ROOT / "assets/sample/dev.amr", "--smatch", "-o", tmp_path / "s.json")
    assert status == 0 and "Smatch" in output
    assert json.loads((tmp_path / "s.json").read_text())["sets"]["dev"]["smatch"] > 60


def test_the_paraphrase_config_assembles(cli, tmp_path):
    assert run_module("spacy", "assemble", ROOT / "configs/paraphrase.cfg", tmp_path / "model")[0] == 0
    assert (
        cli("paraphrase", "--pipeline", tmp_path / "model", stdin="Cats must sing.")[1]
        == "Cats have to sing.\n"
    )


@pytest.mark.parametrize(
    "line",
    [
        "The cat sleeps in a cha\u0302teau.",
        "\x1b[1;32mThe cat sleeps in a château.\x1b[0m",
        "The cat sleeps in a château.\0",
    ],
)
def test_a_line_reads_the_same_however_it_was_saved(cli, line):
    for command in ("parse", "paraphrase"):
        status, output, _ = cli(command, stdin=f"Hello.\n{line}\n".encode())
        assert (status, output) == cli(command, stdin="Hello.\nThe cat sleeps in a château.\n".encode())[:2]
        assert output.count("château") == (2 if command == "parse" else 1)


def test_a_decomposed_accent_gives_the_usual_concept(nlp):
    assert "close-01 :ARG1 château" in facts(nlp("The cha\u0302teau closed.")._.amr_graphs[0])


@pytest.mark.parametrize("line", ["It runs. " * 12_000, "(!" * 101], ids=["long", "marks"])
def test_a_line_past_the_limits_costs_only_itself(cli, line):
    status, output, errors = cli("paraphrase", stdin=f"{line}\nThe dog barks.\n")
    assert (status, output) == (1, "\nThe dog barks.\n") and "line 1: the line has more than" in errors


@pytest.mark.parametrize("name", ["World Health Organization (WHO)", "International Energy Agency (IEA)"])
def test_an_abbreviation_in_brackets_is_no_node(nlp, name):
    (graph,) = nlp(f"The {name} met.")._.amr_graphs
    assert '"("' not in graph and name[-4:-1] not in graph and name.split()[1] in graph
