import json
import re
import shlex
import shutil
import zipfile
from dataclasses import asdict

import pytest
import spacy
from conftest import ROOT, WANT, run_module

import spacy_amrgen
from spacy_amrgen.align.sentence import letters
from spacy_amrgen.corpus.corpora import load_corpora
from spacy_amrgen.docbin import read_docs
from spacy_amrgen.errors import AmrGenError
from spacy_amrgen.settings import Design, Training

GRAPH = "# ::snt {0}\n(s / sleep-01 :ARG0 (x / {1}))\n\n"


def fresh_clone(folder):
    shutil.copy(ROOT / "project.yml", folder)
    shutil.copytree(ROOT / "configs", folder / "configs")
    shutil.copytree(ROOT / "assets/sample", folder / "assets/sample")
    # A few are enough, since a model of the sample writes other sentences than were read.
    readings = (ROOT / "assets/readings.jsonl").read_text("utf-8").splitlines(keepends=True)
    (folder / "assets/readings.jsonl").write_text("".join(readings[:5] + readings[-5:]), "utf-8")
    return folder


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = fresh_clone(tmp_path_factory.mktemp("project"))
    status, output, errors = run_module("spacy", "project", "run", "all", cwd=folder)
    assert status == 0, output + errors
    return folder, output + errors


def test_a_fresh_clone_trains_on_the_sample_and_says_so(project):
    folder, output = project
    assert "model-labelled sample" in output
    assert "to go" in spacy.load(folder / "training/default")(WANT)._.amr_generated.text
    assert json.loads((folder / "metrics/default.json").read_text())["oracle_bleu"]["all"] > 90


def test_the_report_stands_alone(project):
    report = (project[0] / "metrics/default.html").read_text()
    for section in (
        "by sentence length",
        "applied against gold",
        "Accuracy of each model",
        "What the grammar forbids",
        "worst sentences",
    ):
        assert section in report
    assert "src=" not in report and "href=" not in report


def test_unchanged_steps_are_skipped(project):
    _, output, _ = run_module("spacy", "project", "run", "all", cwd=project[0])
    assert "Skipping 'train'" in output and "Running command" not in output


def test_the_manual_s_commands_train_on_one_s_own_corpus(tmp_path):
    manual = (ROOT / "docs/training.md").read_text("utf-8")
    replacing, adding = map(shlex.split, re.findall(r"^spacy project run .*--vars.corpus.*", manual, re.M))
    folder = fresh_clone(tmp_path)
    own, parsed = (folder / words[words.index("--vars.corpus") + 1] for words in (replacing, adding))
    shutil.copytree(ROOT / "assets/sample", own)
    status, output, errors = run_module(*replacing, cwd=folder)
    assert status == 0 and f"the corpus in {own.name}:" in errors, output + errors

    parsed.mkdir()
    for nouns in (["otter"], ["otter", "heron"]):
        (parsed / "training.amr").write_text("".join(GRAPH.format(f"A {n} sleeps.", n) for n in nouns))
        assert run_module(*adding, cwd=folder)[0] == 0
        marks = [doc.user_data["amr_gold"] for doc in read_docs(folder / "corpus/parsed/train.spacy")]
        assert marks.count(False) == len(nouns) and marks.count(True) > 20


def test_quotes_that_windows_leaves_are_dropped(tmp_path, cli):
    status, _, errors = cli(
        "prepare", fresh_clone(tmp_path) / "assets", tmp_path / "out", "--corpus", '""', "--english", '""'
    )
    assert status == 0 and "model-labelled sample" in errors


def test_the_packaged_pipeline_installs_and_loads(project, tmp_path, monkeypatch):
    (wheel,) = project[0].glob("packages/*/dist/*.whl")
    assert run_module("pip", "install", "--no-deps", "--no-index", "--target", tmp_path, wheel)[0] == 0
    monkeypatch.syspath_prepend(tmp_path)
    text = spacy_amrgen.load("en_amrgen_default")(WANT).text
    assert "boy" in text and spacy.load("en_amrgen_default")(WANT)._.amr_generated.text == text


def test_the_thesis_config_trains_and_tunes(project, cli, tmp_path):
    folder = project[0]
    status, output, errors = run_module(
        "spacy", "assemble", "configs/thesis.cfg", tmp_path / "model", cwd=folder
    )
    assert status == 0, output + errors
    generator = spacy_amrgen.load(tmp_path / "model")
    assert not generator.engine.model.design.grammar and "boy" in generator(WANT).text.lower()
    config = shutil.copy(folder / "configs/thesis.cfg", tmp_path)
    status, block, _ = cli(
        "tune", folder / "corpus/parsed", "-m", tmp_path / "model", "--config", config, "--steps", 1
    )
    assert status == 0 and block in (tmp_path / "thesis.cfg").read_text()


def test_an_ldc_folder_skips_bad_records_repeats_and_test_sentences(tmp_path):
    split = tmp_path / "data/amrs/split"
    records = {
        "training": [("Cats sleep.", "cat"), ("cats sleep", "cat"), ("Dogs sleep!", "dog"), ("Broken.", "(")],
        "test": [("Dogs sleep.", "dog")],
    }
    for name, rows in records.items():
        (split / name).mkdir(parents=True)
        (split / name / "a.txt").write_text("".join(GRAPH.format(*row) for row in rows), encoding="utf-16")
    corpora = load_corpora(tmp_path, tmp_path)
    assert [entry.sentence for entry in corpora.entries if entry.split == "train"] == ["Cats sleep."]
    assert corpora.skipped == {"repeated": 1, "also in dev or test": 1, "unreadable": 1}
    assert "a.txt, line 11" in corpora.faults[0]


def test_the_original_generator_s_folder_keeps_both_alignments(tmp_path, cli):
    folder = tmp_path / "corpus/training/bolt"
    folder.mkdir(parents=True)
    (folder / "data.amr.tok.aligned").write_text(
        "# ::tok the tot naps\n# ::alignments 2-3|0\n(s / sleep-01 :ARG0 (c / child))\n"
    )
    (folder / "alignments.txt").write_text("1-1.1\n")
    (folder / "pos.txt").write_text("DT NN VBZ\n")
    assert cli("prepare", tmp_path, tmp_path / "parsed", "--corpus", tmp_path)[0] == 0
    assert cli("align", ROOT / "configs/default.cfg", tmp_path / "parsed", tmp_path / "aligned")[0] == 0
    (doc,) = read_docs(tmp_path / "aligned/train.spacy")
    assert [list(row) for row in doc._.amr_alignments[0]] == [[0, 2, 3], [1, 1, 2]]


def test_a_folder_without_training_graphs_is_explained(tmp_path):
    with pytest.raises(AmrGenError, match="training/"):
        load_corpora(tmp_path, tmp_path)


def test_the_public_corpora_are_split_without_leaks_and_all_generate(public_data, generator):
    entries = load_corpora(public_data).entries
    train = {letters(entry.sentence) for entry in entries if entry.split == "train"}
    held_out = [entry for entry in entries if entry.split != "train"]
    assert len(train) > 17_000 and train.isdisjoint(letters(entry.sentence) for entry in held_out)
    assert all(doc.text for doc in generator.pipe(entry.record.text for entry in held_out))


def test_a_parser_for_another_language_needs_only_pairs(project, tmp_path):
    folder = project[0]
    nouns, verbs = {"猫": "cat", "狗": "dog", "鸟": "bird"}, {"睡": "sleep", "唱": "sing", "跑": "run"}
    pairs = [(noun, verb) for noun in nouns for verb in verbs]
    # The Little Prince's split: 145 dev graphs, 143 for the test, and the rest to train on.
    blocks = [
        f"# ::snt The {nouns[noun]} {verbs[verb]}s.\n# ::zh {noun}{verb}。\n"
        f"(v / {verbs[verb]}-01 :ARG0 (n / {nouns[noun]}))\n"
        for noun, verb in pairs[:1] * 288 + pairs[1:] * 5
    ]
    (folder / "assets/amr-bank-struct-v1.6.txt").write_text("\n".join(blocks), "utf-8")
    status, output, errors = run_module("spacy", "project", "run", "translate", cwd=folder)
    assert status == 0, output + errors
    assert "cat sleeps" in spacy.load(folder / "training/translate")("猫睡。")._.amr_generated.text.lower()


def test_the_embedded_model_has_the_settings_of_the_default_config(generator):
    blocks = spacy.util.load_config(ROOT / "configs/default.cfg")["initialize"]["components"]["amr_generate"]
    model = generator.engine.model
    given = {
        name: {k: v for k, v in blocks[name].items() if k != "@misc"}
        for name in ("design", "search", "training")
    }
    assert given["search"] == pytest.approx(asdict(model.search)) and given["design"] == asdict(model.design)
    assert model.design == Design() and given["training"] == pytest.approx(asdict(Training()))


def test_a_package_records_its_extras_and_carries_the_notices(cli, tmp_path):
    nlp = spacy.blank("en")
    nlp.add_pipe("amr_parse", config={"parser": "amrlib"})
    nlp.add_pipe("amr_generate", config={"model": str(ROOT / "tests/released/e477df8/pipeline")})
    nlp.to_disk(tmp_path / "mine")
    assert cli("package", tmp_path / "mine", tmp_path / "packages", "--name", "my-run")[0] == 0
    (wheel,) = tmp_path.glob("packages/en_my_run-0.1.0/dist/*.whl")
    with zipfile.ZipFile(wheel) as archive:
        texts = {name.rpartition("/")[2]: archive.read(name) for name in archive.namelist()}
    assert f"spacy-amrgen[amrlib]>={spacy_amrgen.__version__}".encode() in texts["METADATA"]
    assert b"Carnegie Mellon" in texts["LICENSES_SOURCES"]


def test_a_windows_path_may_be_a_variable(tmp_path):
    (fresh_clone(tmp_path) / "data/new").mkdir(parents=True)
    arguments = "spacy", "project", "run", "prepare", ".", "--dry", "--vars.corpus", "data\\new"
    status, output, errors = run_module(*arguments, cwd=tmp_path)
    assert status == 0 and "--corpus data/new " in output, errors


def test_downloads_that_all_failed_are_not_taken_for_the_sample(tmp_path, cli):
    (fresh_clone(tmp_path) / "assets/text").mkdir()
    status, _, errors = cli("prepare-text", tmp_path / "assets", tmp_path / "held-out.json", tmp_path / "out")
    assert status == 1 and "lacks masc_tagged.zip" in errors and "text/" in errors
