"""Each folder in released/ was saved by the commit that it is named for, after training on the sample."""

import gzip
from pathlib import Path

import pytest
import spacy
import srsly
from conftest import ROOT, WANT, run_module

import spacy_amrgen
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.docbin import read_docs
from spacy_amrgen.engines.rules.model import RuleModel
from spacy_amrgen.parse import files
from spacy_amrgen.translate.corpus import read_parallel_corpus
from spacy_amrgen.translate.parallel.bitext import bitexts

RELEASED = Path(__file__).parent / "released"
SENTENCE = "The boy wants to go."


@pytest.fixture(params=sorted(path.parent.name for path in RELEASED.glob("*/pipeline")))
def release(request):
    return RELEASED / request.param


@pytest.mark.parametrize("folder", sorted(RELEASED.glob("*/rules")), ids=lambda folder: folder.parent.name)
def test_a_rule_model_still_realises_and_is_saved_as_it_was(folder):
    record = next(read_records(ROOT / "assets/sample/dmrs/test.mrs"))
    assert spacy_amrgen.load(folder, engine="hsst")(record.text).text == record.sentence
    saved = RuleModel.from_disk(folder, "hsst").to_bytes()
    assert gzip.decompress(saved) == gzip.decompress((folder / "hsst.msgpack.gz").read_bytes())


def test_a_pipeline_still_parses_and_generates(release):
    assert spacy.load(release / "pipeline")(SENTENCE)._.amr_generated.text == SENTENCE
    assert spacy_amrgen.load(release / "pipeline")(WANT).text == SENTENCE


def test_a_pipeline_loses_nothing_when_it_is_saved_again(release, tmp_path):
    spacy.load(release / "pipeline").to_disk(tmp_path)
    for name in ("lexicon.msgpack", "weights.msgpack", "corpus.lm"):
        old, new = (folder / "amr_generate" / name for folder in (release / "pipeline", tmp_path))
        assert new.read_bytes() == old.read_bytes()
    old, new = (
        gzip.decompress((f / "amr_parse/parser.msgpack.gz").read_bytes())
        for f in (release / "pipeline", tmp_path)
    )
    assert new == old
    assert srsly.read_msgpack(tmp_path / "amr_align") == srsly.read_msgpack(release / "pipeline/amr_align")


def test_a_prepared_corpus_is_whole_and_still_trains(release, tmp_path):
    docs = list(read_docs(release / "train.spacy"))
    assert len(docs) == 40
    assert all(doc.has_annotation("DEP") and doc._.amr_graphs and doc._.amr_alignments for doc in docs)
    options = ["--paths.train", release / "train.spacy", "--paths.dev", "null", "--paths.text", "null"]
    options += ["--initialize.components.amr_generate.training.general_lm_size", 0]
    status, output, errors = run_module(
        "spacy", "assemble", ROOT / "configs/default.cfg", tmp_path / "model", *options, cwd=tmp_path
    )
    assert status == 0, output + errors
    assert "boy" in spacy_amrgen.load(tmp_path / "model")(WANT).text


def test_an_exported_amrlib_folder_still_loads(release):
    amrlib = pytest.importorskip("amrlib")
    if not (release / "gtos").exists():
        pytest.skip("this release's folder has no export")
    assert amrlib.load_gtos_model(release / "gtos").generate([WANT]) == ([SENTENCE], [False])


SECOND = RELEASED / "a95e2fb"


def pipeline(language, parser, generator):
    nlp = spacy.blank(language)
    nlp.add_pipe("amr_parse", config=parser)
    nlp.add_pipe("amr_generate", config=generator)
    return nlp


def test_the_second_release_s_models_still_run():
    own = pipeline("en", {"model": str(SECOND / "parser")}, {"model": str(SECOND / "generator")})
    assert own(SENTENCE)._.amr_generated.text == SENTENCE
    assert "boy" in spacy_amrgen.load(SECOND / "transducer", engine="transducer")(WANT).text
    outward = pipeline("en", {"source_words": True}, {"model": str(SECOND / "into-german"), "engine": "hsst"})
    assert outward("The man sleeps.")._.amr_generated.text == "Der Mann schläft."
    inward = pipeline("de", {"model": str(SECOND / "from-german")}, {})
    assert inward("Der Mann schläft.")._.amr_generated.text == "The man sleeps."


@pytest.mark.parametrize(
    ("name", "number", "resaved"),
    [
        ("parser", 2, lambda folder: files.to_bytes(files.from_disk(folder))),
        ("from-german", 3, lambda folder: files.to_bytes(files.from_disk(folder))),
        ("transducer", 1, lambda folder: RuleModel.from_disk(folder, "transducer").to_bytes()),
        ("into-german", 2, lambda folder: RuleModel.from_disk(folder, "hsst").to_bytes()),
    ],
)
def test_the_second_release_s_files_are_saved_as_they_were(name, number, resaved):
    old = gzip.decompress(next((SECOND / name).glob("*.gz")).read_bytes())
    assert gzip.decompress(resaved(SECOND / name)) == old and srsly.msgpack_loads(old)["format"] == number


def test_the_second_release_s_parallel_corpus_and_adapter_open():
    corpus = read_parallel_corpus(SECOND / "parallel", None)
    assert corpus.language.code == "de" and all(one.translations for one in bitexts(corpus.shards[0]))
    pytest.importorskip("safetensors")
    from spacy_amrgen.polish.files import read_adapter

    adapter = read_adapter(SECOND / "adapter.safetensors")
    assert adapter.base == "someone/tiny-t5" and [up.shape for up, _ in adapter.factors.values()] == [(32, 1)]
