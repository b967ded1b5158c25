import bz2
import gzip
import lzma
import math
import sys
from dataclasses import replace
from importlib.machinery import ModuleSpec
from importlib.util import module_from_spec

import kenlm
import pytest
from conftest import ROOT

from spacy_amrgen import ModelError
from spacy_amrgen.amr.files import read_records
from spacy_amrgen.engines.protocol import EngineSettings
from spacy_amrgen.engines.transitions.engine import TransitionEngine
from spacy_amrgen.english.inflect import Word
from spacy_amrgen.generate.generator import Generator
from spacy_amrgen.lm.query import LanguageModel, load_kenlm


def arpa(path, unknown="-7", the="-1"):
    words = [f"{unknown}\t<unk>\t0", "-99\t<s>\t0", "-1\t</s>\t0", f"{the}\tthe\t0"]
    lines = ["\\data\\", "ngram 1=4", "ngram 2=1", "", "\\1-grams:", *words, "", "\\2-grams:", "-1\t<s> </s>"]
    path.write_text("\n".join([*lines, "", "\\end\\", ""]))
    return path


def test_an_impossible_unknown_word_is_refused(tmp_path):
    with pytest.raises(ModelError, match="lm: gives <unk> the log probability -inf; give it a finite one"):
        load_kenlm(arpa(tmp_path / "lm", unknown="-inf"))


def test_another_impossible_word_is_only_very_unlikely(tmp_path):
    model = LanguageModel([load_kenlm(arpa(tmp_path / "lm", the="-inf"))], [1])
    assert -math.inf < model.score([Word("the", "DT", "the")]) < -100


@pytest.mark.parametrize("module", [gzip, bz2, lzma])
def test_a_compressed_model_opens_with_any_build(module, tmp_path):
    packed = module.compress(arpa(tmp_path / "lm", the="-2").read_bytes())
    (tmp_path / "packed").write_bytes(packed)
    assert load_kenlm(tmp_path / "packed").score("the", bos=False, eos=False) == -2
    (tmp_path / "cut").write_bytes(packed[:-20])
    with pytest.raises(ModelError, match="cut: .*make it again"):
        load_kenlm(tmp_path / "cut")


def test_kenlm_s_own_reason_is_given(tmp_path):
    with pytest.raises(ModelError, match="Could not parse .oops"):
        load_kenlm(arpa(tmp_path / "lm", the="oops"))


class Lookalike:
    """As large as KenLM's model, but with nothing to call into."""

    __slots__ = ("a", "b", "path")

    def __init__(self, path, config):
        self.a, self.b, self.path = 1, 2, path


@pytest.mark.parametrize("build", ["removed", "other layout"])
def test_a_build_that_can_t_score_is_refused(build, tmp_path, monkeypatch):
    other = module_from_spec(ModuleSpec("kenlm", None))
    vars(other).update(vars(kenlm))
    other.Model = Lookalike
    monkeypatch.setitem(sys.modules, "kenlm", None if build == "removed" else other)
    with pytest.raises(ModelError, match="pip install --force-reinstall --no-deps ufal-kenlm"):
        load_kenlm(arpa(tmp_path / "lm"))


def test_a_build_that_can_t_be_called_into_gives_the_same_sentences_through_python(generator, monkeypatch):
    other = module_from_spec(ModuleSpec("kenlm", None))
    vars(other).update(vars(kenlm), __loader__=None)
    monkeypatch.setitem(sys.modules, "kenlm", other)
    engine = TransitionEngine(EngineSettings(), replace(generator.engine.model))
    graphs = [record.text for record in read_records(ROOT / "assets/sample/training.amr")]
    with pytest.warns(UserWarning, match="same, but slower"):
        slow = [doc.text for doc in Generator(engine).pipe(graphs)]
    assert slow == [doc.text for doc in generator.pipe(graphs)]
