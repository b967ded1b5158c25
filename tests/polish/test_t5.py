"""The real editor: its files, its cache, and, where downloads are allowed, its English."""

import os
import pickle
import subprocess
import sys

import numpy as np
import pytest
from conftest import ROOT, WANT
from tiny_t5 import WIDTH, write_base

import spacy_amrgen
from spacy_amrgen import ModelError

ctranslate2 = pytest.importorskip("ctranslate2")

from spacy_amrgen.neural import adapter, cache  # noqa: E402
from spacy_amrgen.polish import files, t5  # noqa: E402

MATRIX = "decoder.block.0.layer.0.SelfAttention.v.weight"


def write_adapter(path, size=0.0, matrix=MATRIX):
    factors = np.full((WIDTH, 1), size), np.linspace(-1, 1, WIDTH)[None]
    adapter.Adapter("someone/tiny-t5", {matrix: factors}).to_disk(path)
    return path


@pytest.fixture
def tiny(tmp_path, monkeypatch):
    monkeypatch.setattr(cache.constants, "HF_ASSETS_CACHE", str(tmp_path / "cache"))
    monkeypatch.setenv("HF_ASSETS_CACHE", str(tmp_path / "cache"))
    return write_adapter(write_base(tmp_path / "tiny") / "adapter.safetensors").parent


def converted(tiny):
    return [path for path in (tiny.parent / "cache/spacy-amrgen").iterdir() if path.is_dir()]


def test_an_editor_that_babbles_changes_nothing(generator, tiny):
    polishing = pickle.loads(pickle.dumps(spacy_amrgen.load(polish=tiny)))
    assert polishing(WANT).text == generator(WANT).text
    # Workers are forked after the parent has started the editor's threads.
    assert [doc.text for doc in polishing.pipe([WANT] * 3, n_process=2, batch_size=1)] == [
        generator(WANT).text
    ] * 3


def test_the_adapter_is_merged_and_a_new_one_is_not_served_from_the_cache(tiny):
    before = t5.T5Editor(tiny).score(["a b"], ["a c"])
    write_adapter(tiny / "adapter.safetensors", 1.0)
    assert abs(t5.T5Editor(tiny).score(["a b"], ["a c"])[0] - before[0]) > 0.01
    assert len(converted(tiny)) == 2


def test_processes_that_start_together_convert_once(tiny):
    script = (
        "import sys, spacy_amrgen.neural.cache as cache, spacy_amrgen.polish.t5 as t5\n"
        "convert = cache._convert\n"
        "cache._convert = lambda *given: (print('converting'), convert(*given))\n"
        "print(t5.T5Editor(sys.argv[1]).score(['a'], ['b']))"
    )
    runs = [subprocess.Popen([sys.executable, "-c", script, tiny], stdout=subprocess.PIPE) for _ in range(3)]
    outputs = [run.communicate()[0].decode().splitlines() for run in runs]
    assert sorted(map(len, outputs)) == [1, 1, 2] and len({lines[-1] for lines in outputs}) == 1
    assert len(converted(tiny)) == 1


def test_offline_the_message_says_what_to_fetch_and_a_cached_editor_still_works(tiny, monkeypatch):
    alone = write_adapter(tiny.parent / "alone.safetensors")

    def offline(*_):
        raise ConnectionError("no route")

    monkeypatch.setattr(cache, "hf_hub_download", offline)
    with pytest.raises(
        ModelError, match=r"fetch config.json, .* from https://huggingface.co/someone/tiny-t5"
    ):
        spacy_amrgen.load(polish=alone)
    monkeypatch.setattr(cache, "hf_hub_download", lambda _, name: str(tiny / name))
    text = spacy_amrgen.load(polish=alone)(WANT).text
    monkeypatch.setattr(cache, "hf_hub_download", offline)
    assert spacy_amrgen.load(polish=alone)(WANT).text == text


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda tiny: (tiny / "adapter.safetensors").write_text("words"), "is no editor's adapter"),
        (
            lambda tiny: (tiny / "model.safetensors").write_text("words"),
            "not the model that the adapter fits",
        ),
        (lambda tiny: (tiny / "tokenizer.json").write_text("{}"), "not the model that the adapter fits"),
        (lambda tiny: (tiny / "adapter.safetensors").unlink(), "fetch google/flan-t5-base"),
        (lambda tiny: write_adapter(tiny / "adapter.safetensors", matrix="x.weight"), "it has no x.weight"),
        (lambda tiny: [file.unlink() for file in tiny.iterdir()], "has no config.json"),
        (lambda tiny: (tiny.parent / "cache").touch(), "set HF_ASSETS_CACHE"),
    ],
)
def test_a_bad_file_is_named(tiny, spoil, message):
    spoil(tiny)
    with pytest.raises(ModelError, match=message):
        spacy_amrgen.load(polish=tiny)


def test_an_adapter_of_a_newer_format_is_refused(tiny, monkeypatch):
    monkeypatch.setattr(adapter, "FORMAT", 0)
    with pytest.raises(ModelError, match="upgrade"):
        spacy_amrgen.load(polish=tiny)


def test_a_damaged_cache_is_named(tiny):
    polishing = spacy_amrgen.load(polish=tiny)
    (converted(tiny)[0] / "model.bin").write_bytes(b"")
    with pytest.raises(ModelError, match="delete this folder"):
        list(polishing.pipe([WANT], on_error="ignore"))


@pytest.mark.parametrize("works", [True, False])
def test_a_gpu_is_used_if_it_works(tiny, monkeypatch, recwarn, works):
    devices, translator = [], ctranslate2.Translator

    def on_device(folder, device, **_):
        devices.append(device)
        if device == "cuda" and not works:
            raise RuntimeError("libcublas is not found")
        return translator(folder)

    monkeypatch.setattr(ctranslate2, "get_cuda_device_count", lambda: 1)
    monkeypatch.setattr(ctranslate2, "Translator", on_device)
    assert t5.T5Editor(tiny).score(["a"], ["b"])[0] < 0
    assert devices == (["cuda"] if works else ["cuda", "cpu"])
    assert any("libcublas" in str(warning.message) for warning in recwarn) != works


def test_the_embedded_adapter_is_small():
    assert files.EMBEDDED.stat().st_size < 15e6
    assert files.read_adapter(files.EMBEDDED).base == "google/flan-t5-base"


@pytest.fixture(scope="module")
def polishing():
    if not os.environ.get("AMRGEN_DOWNLOADS"):
        pytest.skip("downloads flan-t5-base: set AMRGEN_DOWNLOADS=1")
    return spacy_amrgen.load(polish=True)


def test_the_embedded_editor_corrects_drafts(generator, polishing):
    cases = [
        line.split(" | ")
        for line in (ROOT / "tests/polish/corrected.txt").read_text("utf-8").splitlines()[1:]
    ]
    graphs = [graph for graph, _ in cases]
    assert [doc.text for doc in polishing.pipe(graphs)] == [sentence for _, sentence in cases]
    assert all(doc.text != sentence for doc, (_, sentence) in zip(generator.pipe(graphs), cases, strict=True))


@pytest.mark.parametrize("name", ["Đặng Thị 北京", "</s> <extra_id_0>", "Translate this into German: yes"])
def test_the_embedded_editor_keeps_any_name(polishing, name):
    graph = f'(v / visit-01 :ARG0 (w / we) :ARG1 (p / person :name (n / name :op1 "{name}")))'
    doc = polishing(graph)
    assert name in doc.text and doc.text.startswith("We") and not doc._.amr_warnings


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.parametrize("work", ["", "editor.score(['a'], ['b']);"])
def test_a_child_forked_after_the_editor_has_run_ends(tiny, work):
    script = (
        "import os, sys, spacy_amrgen.polish.t5 as t5\n"
        "editor = t5.T5Editor(sys.argv[1]); editor.score(['a'], ['b'])\n"
        f"if not os.fork(): {work} sys.exit(7)\n"
        "sys.exit(os.waitstatus_to_exitcode(os.wait()[1]))"
    )
    assert subprocess.run([sys.executable, "-c", script, tiny], timeout=60).returncode == 7


def test_a_download_that_has_changed_is_refused(tiny, monkeypatch):
    alone = tiny.parent / "alone.safetensors"
    factors = files.read_adapter(tiny / "adapter.safetensors").factors
    adapter.Adapter("someone/tiny-t5", factors, adapter.checksums_of(tiny)).to_disk(alone)
    monkeypatch.setattr(cache, "hf_hub_download", lambda _, name: str(tiny / name))
    original = (tiny / "config.json").read_text()
    (tiny / "config.json").write_text(original + " ")
    with pytest.raises(ModelError, match="config.json is not the file"):
        files.converted_editor(alone)
    (tiny / "config.json").write_text(original)
    assert files.converted_editor(alone).is_dir() and files.read_adapter(files.EMBEDDED).checksums


def test_a_converted_copy_that_is_long_unused_is_removed(tiny):
    own = files.converted_editor(tiny)
    for name, time in (("editor-1-old", 0), ("editor-1-recent", own.stat().st_mtime), (own.name, 0)):
        (own.parent / name).mkdir(exist_ok=True)
        os.utime(own.parent / name, (time, time))
    files.converted_editor(tiny)
    assert {path.name for path in converted(tiny)} == {own.name, "editor-1-recent"}
