"""The workflow `translate-pair` on the sample, and the two pipelines that it gives."""

import gzip
import json
import pickle
import shutil

import pytest
import spacy
import srsly
from conftest import ROOT, run_module
from test_project import fresh_clone

import spacy_amrgen
from spacy_amrgen.align.sentence import letters
from spacy_amrgen.docbin import read_docs, shards
from spacy_amrgen.engines.hints import read_hints
from spacy_amrgen.engines.rules.model import RuleModel
from spacy_amrgen.translate.corpus import SUMMARY, read_summary
from spacy_amrgen.translate.parallel.bitext import Bitext

SAMPLE = (ROOT / "assets/sample/parallel.tsv").read_text("utf-8")
# None of these is in the sample.
UNSEEN = [
    ("The man sleeps.", "Der Mann schläft."),
    ("The woman does not sleep.", "Die Frau schläft nicht."),
    ("The man bought the house.", "Der Mann kaufte das Haus."),
    ("The child sees the dogs.", "Das Kind sieht die Hunde."),
    ("Does the man sleep?", "Schläft der Mann?"),
    ("Michael has 47 books.", "Michael hat 47 Bücher."),
]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = fresh_clone(tmp_path_factory.mktemp("pair"))
    english, german = zip(*(line.split("\t") for line in SAMPLE.splitlines()), strict=True)
    (folder / "my en.txt").write_text("\n".join(english), "utf-8")
    (folder / "my de.txt").write_text("\r\n".join(german) + "\r\n", "utf-16", newline="")
    files = ["--vars.pairs", "my en.txt", "--vars.translations", "my de.txt"]
    status, output, errors = run_module("spacy", "project", "run", "translate-pair", ".", *files, cwd=folder)
    assert status == 0, output + errors
    return folder


@pytest.fixture(scope="module")
def outward(project):
    return spacy.load(project / "training/en-de")


@pytest.fixture(scope="module")
def inward(project):
    return spacy.load(project / "training/de-en")


def test_both_pipelines_are_scored_and_packaged(project):
    for scores in json.loads((project / "metrics/en-de.json").read_text()).values():
        assert scores["bleu"] > scores["word_by_word_bleu"] + 5 and scores["negations_kept"] == [3, 3]
    wheels = sorted(path.name.partition("-")[0] for path in project.glob("packages/*/dist/*.whl"))
    assert wheels == ["de_amrgen_to_en", "en_amrgen_to_de"]


def test_no_held_out_sentence_is_trained_on(project):
    folder = project / "corpus/en-de"
    trained = [Bitext.from_doc(doc) for path in shards(folder) for doc in read_docs(path)]
    seen = {letters("".join(one.english.sentence.words)) for one in trained}
    seen |= {letters("".join(translation.words)) for one in trained for translation in one.translations}
    sets = read_summary(folder).held_out.values()
    held_out = {
        letters(text) for one in sets for source, own in one.from_english.items() for text in (source, *own)
    }
    assert len(held_out) > 10 and len(seen) > 100 and not seen & held_out


@pytest.mark.parametrize(("english", "german"), UNSEEN)
def test_unseen_sentences_go_both_ways(outward, inward, english, german):
    assert english not in SAMPLE
    assert outward(english)._.amr_generated.text == german
    assert inward(german)._.amr_generated.text == english.replace("does not", "doesn't")


def test_hints_are_learned_from_the_foreign_words(inward):
    (hints,) = inward("Das Kind sah die Katzen.")._.amr_source_hints
    assert hints["s"]["tense"] == "past"
    assert {(hint["number"], hint["article"]) for hint in hints.values() if "number" in hint} == {
        ("singular", "the"),
        ("plural", "the"),
    }
    assert inward.pipe_names == ["sentencizer", "amr_parse", "amr_generate"] and inward.lang == "de"


def test_an_unknown_word_is_copied_with_a_warning(outward, inward):
    for nlp, text, word in (
        (outward, "The man sees the zebras.", "zebras"),
        (inward, "Der Mann sieht das Einhorn.", "Einhorn"),
    ):
        doc = nlp(text)
        assert word in doc._.amr_generated.text
        assert doc._.amr_warnings == [f"graph 1: the word {word!r} is unknown, and was copied"]
    named = outward("The man sees Zanzibar.")
    assert "Zanzibar" in named._.amr_generated.text and named._.amr_warnings is None


def test_translate_writes_a_line_for_each_line_and_loses_no_other(project, cli):
    lines = [
        "Der Hund schläft. Schläft der Mann?",
        "",
        "Hund " * 201 + ". Der Mann schläft.",
        "Ich sehe das Einhorn.",
    ]
    status, output, errors = cli(
        "translate", "--pipeline", project / "training/de-en", stdin="\n".join(lines)
    )
    assert output.splitlines()[:3] == ["The dog sleeps. Does the man sleep?", "", "The man sleeps."]
    assert status == 1 and len(output.splitlines()) == 4
    assert "error: <stdin>, line 3: sentence 1: the sentence has 202 tokens" in errors
    assert "warning: <stdin>, line 4: the word 'Einhorn' is unknown" in errors


def test_workers_and_paraphrase_give_the_same_lines(project, tmp_path):
    (tmp_path / "in.txt").write_text("".join(f"{english}\n" for english, _ in UNSEEN), "utf-8")
    options = ["--pipeline", project / "training/en-de", tmp_path / "in.txt"]
    for command in (["translate", "--n-process", 2], ["paraphrase"]):
        status, output, errors = run_module("spacy_amrgen", *command, *options)
        assert (status, output.splitlines(), errors) == (0, [german for _, german in UNSEEN], "")


def test_a_parsed_graph_can_be_edited_before_it_is_translated(project, cli):
    folder = project / "training/en-de"
    _, graph, _ = cli("parse", "--pipeline", folder, stdin="The man did not buy the house.")
    assert read_hints(graph.split("::hints")[1].splitlines()[0])[1]["b"]["source"].startswith("+did buy")
    edited = graph.replace("/ house", "/ book").replace("/ man", "/ yak")
    status, output, errors = cli("generate", "--engine", "hsst", "--model", folder, stdin=edited)
    assert status == 0 and "Buch" in output and "yak" in output and "nicht" in output and "Mann" not in output


def test_a_graph_with_no_hints_is_translated_and_traced(project):
    generator = spacy_amrgen.load(project / "training/en-de", engine="hsst")
    doc = generator("(s / sleep-01 :ARG1 (d / dog) :polarity -)")
    assert {token.text: token._.amr_nodes for token in doc}.items() >= {"Hund": ["d"], "nicht": []}.items()
    assert "synthetic rule" in generator.explain("(s / sleep-01 :ARG1 (d / dog))").html
    with pytest.raises(spacy_amrgen.HintError):
        generator("(s / sleep-01)", tense="past")


@pytest.mark.parametrize(
    "text",
    ["?", "...", "🙂", '"', "a/b (c) ~e.1 :x", "12,5 3. 7:45", "\u0301", "x" * 500, "A A A A", "# ::id 1"],
)
def test_odd_text_gets_a_sentence(outward, inward, text):
    for nlp in (outward, inward):
        assert nlp(text)._.amr_generated.text


def test_the_pipelines_survive_bytes_and_pickle(outward, inward):
    for nlp, (text, wanted) in ((outward, UNSEEN[2]), (inward, UNSEEN[2][::-1])):
        copy = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
        for pipeline in (copy, pickle.loads(pickle.dumps(nlp))):
            assert pipeline(text)._.amr_generated.text == wanted


def test_a_damaged_or_newer_file_is_named(project, tmp_path, cli):
    model = RuleModel.from_disk(project / "training/en-de/amr_generate", "hsst")
    model.translation["ranker"][1] = b"cut"
    model.to_disk(tmp_path)
    with pytest.raises(spacy_amrgen.ModelError, match="damaged"):
        spacy_amrgen.load(tmp_path, engine="hsst")("(d / dog)")
    corpus = shutil.copytree(project / "corpus/en-de", tmp_path / "corpus")
    for data, message in (
        (gzip.compress(srsly.msgpack_dumps({"format": 2})), "upgrade"),
        (b"x", "prepare-parallel"),
    ):
        (corpus / SUMMARY).write_bytes(data)
        status, _, errors = cli("evaluate-parallel", corpus, project / "training/en-de")
        assert status == 1 and message in errors


def test_wrong_uses_name_the_remedy(project, cli, tmp_path):
    sample = ROOT / "assets/sample/parallel.tsv"
    for arguments, message in (
        (["translate", "--pipeline", tmp_path / "none"], "name its folder or package"),
        (["prepare-parallel", sample, tmp_path / "out", "--language", "klingon"], "or xx"),
        (
            [
                "tune-rules",
                ROOT / "assets/sample/dev.amr",
                "--engine",
                "hsst",
                "-m",
                project / "training/en-de",
            ],
            "is no prepared parallel corpus",
        ),
    ):
        status, _, errors = cli(*arguments, stdin="")
        assert status == 1 and message in errors
