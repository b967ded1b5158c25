import json
import os
import pickle
import zlib

import pytest
from conftest import WANT

import spacy_amrgen
from spacy_amrgen import ModelError
from spacy_amrgen.engines.transitions.model import Model


@pytest.fixture
def saved(tmp_path):
    Model(info={"name": "old"}).to_disk(tmp_path / "model")
    return tmp_path / "model"


@pytest.mark.parametrize("step", ["srsly.write_json", "os.replace"])
def test_an_interrupted_save_leaves_the_old_model(saved, monkeypatch, step):
    def interrupt(source, target):
        raise KeyboardInterrupt

    monkeypatch.setattr(step, interrupt)
    with pytest.raises(KeyboardInterrupt):
        Model(info={"name": "new"}).to_disk(saved)
    assert Model.from_disk(saved).info == {"name": "old"} and os.listdir(saved.parent) == ["model"]
    assert sorted(os.listdir(saved)) == ["lexicon.msgpack", "model.json", "weights.msgpack"]


@pytest.mark.parametrize("name", ["model.json", "weights.msgpack", "lexicon.msgpack"])
def test_a_damaged_model_is_refused_with_the_remedy(saved, name):
    assert spacy_amrgen.load(saved)(WANT).text
    (saved / name).write_bytes((saved / name).read_bytes()[:-1] + b"!")
    with pytest.raises(ModelError, match="reinstall it, or train it again"):
        spacy_amrgen.load(saved)


def edit(saved, change):
    meta = json.loads((saved / "model.json").read_text())
    change(meta)
    (saved / "model.json").write_text(json.dumps(meta))


def test_a_newer_format_is_refused(saved):
    edit(saved, lambda meta: meta.update(format=99))
    with pytest.raises(ModelError, match="upgrade spacy-amrgen"):
        spacy_amrgen.load(saved)


def test_a_pickle_in_a_model_is_never_run(saved, tmp_path):
    class MakesFolder:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "ran"),)

    data = pickle.dumps(MakesFolder())
    (saved / "weights.msgpack").write_bytes(data)
    edit(saved, lambda meta: meta["files"].update({"weights.msgpack": f"{zlib.crc32(data):08x}"}))
    with pytest.raises(ModelError):
        spacy_amrgen.load(saved)
    assert not (tmp_path / "ran").exists()
