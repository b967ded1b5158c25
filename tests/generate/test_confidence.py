"""Each sentence gets the chance that it is right, wherever a model has been fitted."""

import json

import pytest
import spacy
from conftest import ROOT, WANT

import spacy_amrgen
from spacy_amrgen import AmrGenError, ModelError
from spacy_amrgen.engines.transitions.model import embedded_model

READINGS = [json.loads(line) for line in (ROOT / "assets/readings.jsonl").read_text("utf-8").splitlines()]
HARD = max((one["graph"] for one in READINGS if "before" not in one), key=len)


def test_a_long_graph_is_less_sure_than_a_short_one(generator):
    assert 0 < generator(HARD)._.amr_confidence < 0.3 < 0.7 < generator(WANT)._.amr_confidence < 1


def test_it_is_the_same_everywhere(generator, cli):
    chance, nlp = generator(WANT)._.amr_confidence, spacy.blank("en")
    nlp.add_pipe("amr_generate")
    doc = nlp(WANT)
    assert doc._.amr_confidence == doc._.amr_generated._.amr_confidence == chance
    assert next(generator.pipe([WANT], n_process=2))._.amr_confidence == chance
    assert json.loads(cli("generate", "--format", "jsonl", stdin=WANT)[1])["confidence"] == chance
    assert f"Confidence: {chance:.0%}" in generator.explain(WANT).html
    assert nlp(f"{WANT}\n\n{WANT}")._.amr_confidence == round(chance**2, 3)


def test_a_low_one_becomes_a_warning(cli):
    careful = spacy_amrgen.load(min_confidence=0.5)
    assert careful(WANT)._.amr_warnings is None
    assert "under 0.5" in careful(HARD)._.amr_warnings[-1]
    status, _, errors = cli("generate", "--min-confidence", "0.5", stdin=f"{WANT}\n\n{HARD}")
    assert status == 0 and errors.count("the confidence is") == 1 and "line 3" in errors


@pytest.mark.parametrize("settings", [{"engine": "transducer"}, {"search": {"form": 9.0}}])
def test_with_no_fitted_model_there_is_none(settings):
    assert spacy_amrgen.load(**settings)(WANT)._.amr_confidence is None
    with pytest.raises(ModelError, match="no confidence has been fitted"):
        spacy_amrgen.load(min_confidence=0.5, **settings)(WANT)


@pytest.mark.parametrize("value", [-0.1, 50, "high", True])
def test_a_bad_limit_is_refused(value):
    with pytest.raises(AmrGenError, match="from 0 to 1"):
        spacy_amrgen.load(min_confidence=value)


def test_a_small_revision_is_surer_than_a_large_one(generator):
    sentence = "The boy wants to go."
    small = generator.revise(sentence, WANT, WANT.replace("boy", "girl"))
    large = generator.revise(
        sentence, WANT, "(b / boy :ARG0-of (g / go-02 :time (r / rain-01)) :poss (c / city))"
    )
    assert small._.amr_confidence > 0.8 > large._.amr_confidence


def test_the_embedded_weights_are_what_to_disk_and_the_readings_give(cli, tmp_path):
    model = embedded_model()
    model.to_disk(tmp_path / "model")
    plain = [one for one in READINGS if "before" not in one]
    (tmp_path / "readings.jsonl").write_text("".join(json.dumps(one) + "\n" for one in plain))
    assert cli("fit-confidence", tmp_path / "model", tmp_path / "readings.jsonl")[0] == 0
    fitted = spacy_amrgen.load(tmp_path / "model").engine.confidence
    assert fitted["plain"] == pytest.approx(model.info["confidence"]["plain"], abs=0.01)
    assert fitted["revised"] == {}


def test_a_bad_reading_is_named_by_its_line(cli, tmp_path):
    (path := tmp_path / "readings.jsonl").write_text(f'{json.dumps(READINGS[0])}\n{{"graph": "(a / b)"}}\n')
    status, _, errors = cli("fit-confidence", tmp_path, path)
    assert status == 1 and "line 2: is no reading" in errors
