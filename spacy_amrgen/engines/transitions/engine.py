"""The transition-based generator as an `Engine`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ...amr.graph import Graph
from ...settings import Search, as_settings
from ..protocol import EngineSettings, Realisation, Steering
from .decode.dependencies import dependency_tokens
from .decode.search import Decoder
from .decode.steps import steps
from .decode.variety import restructurings, rewordings
from .model import Model, load_model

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
        """The model is loaded on first use, so that a pipeline about to be trained or read never loads it."""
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

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        found = self.decoder.decode(graph, steering)
        n = n if n == 1 else min(n, _MOST_WORK // sum(1 for _ in graph.root.walk()))
        if n > 1:
            vary = restructurings if steering.vary_structure else rewordings
            found = iter(vary(self.decoder, graph, steering, next(found), n))
        for derivation in found:
            yield Realisation(dependency_tokens(derivation), derivation.scores, partial(steps, derivation))
