"""Run the transition-based generator as an `Engine`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ...align.pairs import pairs_of
from ...align.sentence import Sentence
from ...amr.dictionaries import read_dictionaries
from ...amr.graph import Graph
from ...amr.rolesets import read_rolesets
from ...docbin import if_prepared
from ...english.inflect import Word
from ...settings import Design, Search, Training, as_settings
from ..protocol import Corpus, EngineSettings, Realisation, Steering
from .decode.dependencies import dependency_tokens
from .decode.search import Decoder
from .decode.steps import steps
from .decode.variety import restructurings, rewordings
from .model import Model, load_model
from .rewrite.rewriter import is_rewritten

# Nodes times alternatives. The wider search for alternatives takes time and memory with both.
_MOST_WORK = 10_000
_REPLACED_BY = "language_model"


def _with_language_model(model: Model, path: str | None) -> Model:
    # A saved pipeline has its own copy of the language model that its config names.
    if not path or model.info.get(_REPLACED_BY) == str(path):
        return model
    info = model.info | {_REPLACED_BY: str(path)}
    return replace(model, language_models={"corpus": Path(path).absolute()}, info=info)


class TransitionEngine:
    def __init__(self, settings: EngineSettings, model: Model | None = None) -> None:
        """Check the settings. The model is loaded on first use, since a pipeline may be about to replace
        it."""
        as_settings(Search, settings.search).with_preset(settings.preset)
        self.settings, self._model = settings, model and _with_language_model(model, settings.language_model)

    def __reduce__(self) -> tuple[Any, ...]:
        return TransitionEngine, (self.settings, self._model)

    @property
    def model(self) -> Model:
        if self._model is None:
            self._model = _with_language_model(load_model(self.settings.model), self.settings.language_model)
        return self._model

    @cached_property
    def decoder(self) -> Decoder:
        model, settings = self.model, self.settings
        return Decoder(model, replace(model.search.with_preset(settings.preset), **settings.search))

    def prepare(self) -> None:
        _ = self.decoder

    @property
    def confidence(self) -> Mapping[str, Mapping[str, float]]:
        """Give the fitted weights for each kind of sentence. Other settings would give other scores."""
        is_as_fitted = not self.settings.search and _REPLACED_BY not in self.model.info
        return self.model.info.get("confidence", {}) if is_as_fitted else {}  # type: ignore[no-any-return]

    def rewrites(self, concept: str) -> bool:
        """Tell whether a concept is AMR's own notation, which English may say in other words."""
        return is_rewritten(concept)

    def words_for(self, concept: str) -> Mapping[str, Sequence[str]]:
        """List the lemmas that can say a concept, by part of speech."""
        return self.model.lexicon.words(concept)

    def fluency(self, words: Sequence[str]) -> float:
        """Give the language models' weighted log probability of a sentence."""
        row = [Word("<s>", "<s>", ""), *(Word(text, "NN", text) for text in words), Word("</s>", "</s>", "")]
        return self.decoder.lm.score(row)

    def train(
        self, corpus: Corpus | None = None, dev: Corpus | None = None, text: Corpus | None = None,
        dictionaries: str | None = None, design: Design | None = None, training: Training | None = None,
        search: Search | None = None, frames: str | None = None, self_labelled: Sequence[Corpus] = (),
    ) -> "TransitionEngine":  # fmt: skip
        """Learn from aligned graphs. With none, the model is kept."""
        from .learn.train import Data, train

        if corpus is None:
            return self
        # Checked before the training, which takes minutes.
        search, design = as_settings(Search, search), as_settings(Design, design)
        training = as_settings(Training, training)
        data = Data(
            pairs_of(corpus),
            [Sentence.from_doc(doc) for doc in text()] if text else [],
            read_dictionaries(Path(dictionaries) if dictionaries else None),
            read_rolesets(if_prepared(frames)),
            [partial(pairs_of, shard) for shard in self_labelled],
            pairs_of(dev) if dev else [],
        )
        model = train(data, design, training)
        model.search = search
        return TransitionEngine(self.settings, model)

    def to_disk(self, folder: Path) -> None:
        self.model.to_disk(folder)

    def from_disk(self, folder: Path) -> "TransitionEngine":
        return TransitionEngine(self.settings, Model.from_disk(folder))

    def to_bytes(self) -> bytes:
        return self.model.to_bytes()

    def from_bytes(self, data: bytes) -> "TransitionEngine":
        return TransitionEngine(self.settings, Model.from_bytes(data))

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        found = self.decoder.decode(graph, steering)
        n = n if n == 1 else min(n, _MOST_WORK // sum(1 for _ in graph.root.walk()))
        if n > 1:
            vary = restructurings if steering.vary_structure else rewordings
            found = iter(vary(self.decoder, graph, steering, next(found), n))
        for derivation in found:
            yield Realisation(dependency_tokens(derivation), derivation.scores, partial(steps, derivation))
