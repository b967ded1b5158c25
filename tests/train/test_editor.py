"""Making the editor's pairs, and training it."""

import json

import numpy as np
import pytest
from conftest import run_module
from test_project import fresh_clone
from tiny_t5 import write_base

from spacy_amrgen.engines.protocol import Steering
from spacy_amrgen.train.editor_pairs import editor_pair

BUY = "(b / buy-01 :ARG0 (w / we) :ARG1 (a / apple :mod (g / green)))"
PAIRS = [
    {"kind": "gold", "draft": d, "sentence": s, "unearned": []} for d, s in [("a b", "b a."), ("c", "c.")]
]


@pytest.mark.parametrize(
    ("text", "sentence", "unearned"),
    [
        ('" we have bought green apples , "', "We have bought green apples.", []),
        ("We happily bought green apples.", "We happily bought green apples.", ["happily"]),
        ("We did not buy green apples.", None, None),
        ("Did we buy green apples?", None, None),
        ("We sold red pears.", None, None),
    ],
)
def test_a_sentence_is_a_target_only_if_it_says_what_the_draft_does(
    generator, english, text, sentence, unearned
):
    pair = editor_pair(english(text), generator.realise(BUY, 1, Steering())[0]) or {}
    assert (pair.get("sentence"), pair.get("unearned")) == (sentence, unearned)


def test_a_bad_line_of_pairs_is_named(cli, tmp_path):
    (tmp_path / "pairs.jsonl").write_text(json.dumps(PAIRS[0]) + '\n\n{"draft": 3, "sentence": ""}')
    status, _, errors = cli("train-editor", tmp_path / "pairs.jsonl", tmp_path / "out.safetensors")
    assert status == 1 and "pairs.jsonl, line 3: is no pair" in errors


@pytest.fixture
def editor(tmp_path, monkeypatch):
    pytest.importorskip("peft")
    from spacy_amrgen.neural import cache
    from spacy_amrgen.train import editor

    monkeypatch.setattr(cache.constants, "HF_ASSETS_CACHE", str(tmp_path / "cache"))
    write_base(tmp_path / "base")
    return editor


def test_the_converted_model_writes_what_it_was_taught(editor, tmp_path):
    from spacy_amrgen.polish.t5 import T5Editor

    settings = editor.EditorTraining(str(tmp_path / "base"), rounds=150, rate=0.01)
    editor.train_editor(PAIRS, settings, tmp_path / "checkpoint").to_disk(tmp_path / "adapter.safetensors")
    trained = T5Editor(tmp_path / "adapter.safetensors")
    best = [edits[0] for edits in trained.edit(["a b", "c"])]
    assert [text for text, _ in best] == ["b a.", "c."]
    assert trained.score(["a b", "c"], ["b a.", "c."]) == pytest.approx(
        [score for _, score in best], abs=0.15
    )


def test_an_interrupted_run_ends_as_a_whole_one_does(editor, tmp_path, monkeypatch):
    settings, steps, loss = editor.EditorTraining(str(tmp_path / "base"), rounds=6), [], editor._loss
    whole = editor.train_editor(PAIRS, settings, tmp_path / "whole")

    def failing_once(*given):
        steps.append(None)
        if len(steps) == 6:
            raise KeyboardInterrupt
        return loss(*given)

    monkeypatch.setattr(editor, "_loss", failing_once)
    monkeypatch.setattr("spacy_amrgen.train.adapting._STEPS_BETWEEN_CHECKPOINTS", 2)
    with pytest.raises(KeyboardInterrupt):
        editor.train_editor(PAIRS, settings, tmp_path / "parts")
    resumed = editor.train_editor(PAIRS, settings, tmp_path / "parts")
    assert len(steps) == 8
    for name, (up, down) in whole.factors.items():
        assert np.array_equal(up, resumed.factors[name][0]) and np.array_equal(down, resumed.factors[name][1])


def test_the_workflow_runs_on_the_sample(editor, tmp_path):
    fresh_clone(tmp_path)
    for workflow in ("all", "polish"):
        command = "spacy", "project", "run", workflow, ".", "--vars.editor_base", "base"
        status, output, errors = run_module(*command, cwd=tmp_path, HF_ASSETS_CACHE=str(tmp_path / "cache"))
        assert status == 0, output + errors
    pairs = [json.loads(line) for line in (tmp_path / "corpus/drafts.jsonl").read_text().splitlines()]
    assert sum(pair["draft"] != pair["sentence"] for pair in pairs) > 5
    assert all(
        scores["bleu"] > 10
        for scores in json.loads((tmp_path / "metrics/editor.json").read_text())["sets"].values()
    )
