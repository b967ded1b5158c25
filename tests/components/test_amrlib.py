"""Against the real amrlib, whose loaders accept any class that a model folder names."""

import json

import pytest
import scripted  # noqa: F401
import spacy
from conftest import WANT
from spacy.tokens import Doc, Span

amrlib = pytest.importorskip("amrlib")


class Parser:
    """Stands in for a neural parser: it knows one sentence, and fails on others as amrlib's do."""

    def __init__(self, model_dir, model_fn):
        pass

    def parse_sents(self, sents, add_metadata=True, **_):
        return [f"# ::snt {text}\n{WANT}" if "boy" in text else None for text in sents]

    def parse_spans(self, spans, add_metadata=True):
        return self.parse_sents([span.text for span in spans])


@pytest.fixture
def parser_folder(tmp_path):
    meta = {"inference_module": __name__, "inference_class": "Parser", "model_fn": ""}
    (tmp_path / "amrlib_meta.json").write_text(json.dumps(meta))
    yield tmp_path
    amrlib.stog_model = None


def test_amr_generate_runs_after_amrlib_s_extension(parser_folder):
    amrlib.load_stog_model(parser_folder)
    amrlib.setup_spacy_extension()
    try:
        nlp = spacy.blank("en")
        nlp.add_pipe("sentencizer")
        nlp.add_pipe("amr_generate", config={"on_error": "ignore"})
        doc = nlp("Hmm. A boy would like to leave.")
    finally:
        Doc.remove_extension("to_amr")
        Span.remove_extension("to_amr")
    assert doc._.amr_generated.text == "The boy wants to go." and len(doc._.amr_errors) == 1


def test_amrlib_loads_our_generator(cli, tmp_path):
    assert cli("export-amrlib", tmp_path / "gtos")[0] == 0
    gtos = amrlib.load_gtos_model(tmp_path / "gtos", device="cpu", batch_size=4)
    with pytest.warns(UserWarning, match="graph 2"):
        assert gtos.generate([WANT, "(x"]) == (["The boy wants to go.", ""], [False, False])
    gtos = amrlib.load_gtos_model(tmp_path / "gtos", num_beams=3, num_ret_seq=3)
    sentences, clips = gtos.generate(["(h / hello)", WANT], disable_progress=True)
    assert (len(sentences), clips) == (6, [False, False])
    assert gtos.get_ans_group(sentences, 1)[0] == "The boy wants to go."


def test_paraphrase_uses_the_user_s_amrlib_parser(cli, parser_folder):
    options = ["--parser", "amrlib", "--parser-model", parser_folder, "--method", "regenerate"]
    status, output, errors = cli("paraphrase", *options, stdin="Hmm.\nThe boys wanted to go.\n")
    assert (status, output) == (1, "\nThe boys wanted to go.\n") and "line 1" in errors


def test_an_exported_model_polishes(cli, tmp_path):
    assert cli("export-amrlib", tmp_path / "gtos")[0] == 0
    model = amrlib.load_gtos_model(str(tmp_path / "gtos"), polish="contracting.v1", tense="past")
    assert model.generate(["(s / sing-01 :polarity - :ARG0 (i / i))"]) == (["I didn't sing."], [False])


def test_a_script_revises_by_giving_its_originals(cli, tmp_path):
    cli("export-amrlib", tmp_path / "gtos")
    model, before = amrlib.load_gtos_model(tmp_path / "gtos"), f"# ::snt Boys wanted to go!\n{WANT}"
    after = WANT.replace("go-02", "sing-01")
    assert model.generate([after], before=[before]) == (["Boys wanted to sing!"], [False])
    assert model.generate([after], before=[WANT], sentences=["A boy wants to go"])[0] == [
        "A boy wants to sing"
    ]
