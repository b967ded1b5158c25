"""Saving loses no file, and what is saved needs no other."""

import os
import pickle
import shutil

import pytest
import spacy
from conftest import ROOT, WANT, run_module

import spacy_amrgen
from spacy_amrgen.engines.transitions.model import Model, load_model

SMALL = ROOT / "tests/released/e477df8/pipeline"


def pipeline(**config):
    nlp = spacy.blank("en")
    steering = {"hints": {"b": {"number": "singular"}}, "search": {"choice_margin": 9}}
    nlp.add_pipe("amr_generate", config={"model": str(SMALL)} | steering | config)
    return nlp


def preferring(article, folder):
    rows = [f"{-1 if word == article else -60}\t{word}\t0" for word in ("<unk>", "<s>", "</s>", "a", "the")]
    lines = ["\\data\\", "ngram 1=5", "ngram 2=1", "", "\\1-grams:", *rows, "", "\\2-grams:", "-1\t<s> </s>"]
    (folder / article).write_text("\n".join([*lines, "", "\\end\\", ""]))
    return str(folder / article)


def article_of(nlp):
    return nlp(WANT)._.amr_generated[0].lower_


@pytest.mark.parametrize("name", ["amr_generate", "amr_parse", "amr_align"])
def test_a_component_keeps_the_other_files_of_its_folder(name, tmp_path):
    (tmp_path / "data").mkdir()
    others = [tmp_path / "notes.txt", tmp_path / "data/more.txt", tmp_path / "general.lm"]
    for other in others:
        other.write_text("mine")
    component = spacy.blank("en").add_pipe(name).from_disk(SMALL / name)
    for _ in range(2):
        component.to_disk(tmp_path)
    assert [other.read_text() for other in others] == ["mine"] * 3
    assert spacy.blank("en").add_pipe(name).from_disk(tmp_path).to_bytes() == component.to_bytes()


def test_an_export_keeps_the_other_files_of_its_folder(cli, tmp_path):
    assert cli("export-amrlib", tmp_path / "gtos", "--model", SMALL)[0] == 0
    (tmp_path / "gtos/notes.txt").touch()
    assert cli("export-amrlib", tmp_path / "gtos", "--model", SMALL)[0] == 0
    assert (tmp_path / "gtos/notes.txt").exists()


@pytest.mark.parametrize("renames", range(4))
def test_a_save_that_stops_at_any_rename_leaves_a_whole_model(renames, tmp_path, monkeypatch):
    load_model(SMALL).to_disk(tmp_path)
    old, replace, allowed = Model.from_disk(tmp_path).info, os.replace, iter(range(renames))

    def interrupt(source, target):
        if next(allowed, None) is None:
            raise KeyboardInterrupt
        replace(source, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "replace", interrupt)
        Model(info={"name": "new"}).to_disk(tmp_path)
    assert load_model(tmp_path).info == ({"name": "new"} if renames else old)
    Model(info={"name": "last"}).to_disk(tmp_path)
    assert load_model(tmp_path).info == {"name": "last"} and not list(tmp_path.glob(".*"))


def test_a_replaced_model_s_own_language_model_goes(tmp_path):
    load_model(SMALL).to_disk(tmp_path)
    Model().to_disk(tmp_path)
    assert not (tmp_path / "corpus.lm").exists()


def test_a_leftover_counts_only_when_nothing_took_its_place(tmp_path):
    for folder in (".amr_generate.previous", ".amr_generate.x1y2/amr_generate", "amr_generate"):
        Model(info={"name": folder}).to_disk(tmp_path / folder)
    for expected in ("amr_generate", ".amr_generate.previous"):
        assert load_model(tmp_path).info == {"name": expected}
        shutil.rmtree(tmp_path / expected)
    with pytest.raises(spacy_amrgen.ModelError, match="holds no such model"):
        load_model(tmp_path)


@pytest.mark.parametrize(("article", "other"), [("a", "the"), ("the", "a")])
def test_a_language_model_is_saved_with_its_pipeline(article, other, tmp_path):
    nlp = pipeline(language_model=(path := preferring(article, tmp_path)))
    nlp.to_disk(tmp_path / "saved")
    data = nlp.to_bytes()
    os.remove(path)
    spacy.load(tmp_path / "saved").to_disk(tmp_path / "again")
    copies = [spacy.load(tmp_path / "again"), pipeline(language_model=path).from_bytes(data)]
    copies += [pickle.loads(pickle.dumps(copy)) for copy in copies]
    assert [article_of(copy) for copy in copies] == [article] * 4
    override = {"components": {"amr_generate": {"language_model": preferring(other, tmp_path)}}}
    assert article_of(spacy.load(tmp_path / "saved", config=override)) == other


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
def test_a_pipeline_from_bytes_outlives_a_forked_child_and_its_own_process(tmp_path):
    (tmp_path / "scratch").mkdir()
    (tmp_path / "program.py").write_text(f"""
import os, pathlib, pickle, sys, spacy
nlp = spacy.blank("en")
nlp.add_pipe("amr_generate", config={{"model": {str(SMALL)!r}}})
nlp.from_bytes(data := nlp.to_bytes())
if not os.fork():
    sys.exit()
os.wait()
assert nlp.to_bytes() == data
pathlib.Path("pickled").write_bytes(pickle.dumps(nlp))
print(nlp({WANT!r})._.amr_generated.text)
""")
    status, output, errors = run_module("program", cwd=tmp_path, TMPDIR=str(tmp_path / "scratch"))
    assert status == 0, errors
    assert not os.listdir(tmp_path / "scratch")
    assert pickle.loads((tmp_path / "pickled").read_bytes())(WANT)._.amr_generated.text == output.strip()
