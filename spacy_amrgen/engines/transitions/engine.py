"""The transition-based generator as an `Engine`."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import Any

from ...amr.graph import Graph
from ...errors import AmrGenError
from ...settings import Search
from ..protocol import EngineSettings, Realisation, Steering
from .decode.dependencies import dependency_tokens
from .decode.search import Decoder
from .decode.steps import steps
from .decode.variety import restructurings, rewordings
from .model import Model, load_model


class TransitionEngine:
    def __init__(self, settings: EngineSettings, model: Model | None = None) -> None:
        """The model is loaded on first use, so that a pipeline about to be trained or read never loads it."""
        if unknown := sorted(settings.search.keys() - Search.__annotations__.keys()):
            raise AmrGenError(
                f"search has no setting {unknown[0]!r}; use one of {', '.join(Search.__annotations__)}"
            )
        Search().with_preset(settings.preset)
        self.settings, self._model = settings, model

    def __reduce__(self) -> tuple[Any, ...]:
        return TransitionEngine, (self.settings, self._model)

    @property
    def model(self) -> Model:
        if self._model is None:
            self._model = load_model(self.settings.model)
        return self._model

    @cached_property
    def decoder(self) -> Decoder:
        model, settings = self.model, self.settings
        if settings.language_model:
            model = replace(model, language_models={"corpus": Path(settings.language_model)})
        return Decoder(model, replace(model.search.with_preset(settings.preset), **settings.search))

    def prepare(self) -> None:
        _ = self.decoder

    def realise(self, graph: Graph, steering: Steering, n: int) -> Iterator[Realisation]:
        found = self.decoder.decode(graph, steering)
        if n > 1:
            vary = restructurings if steering.vary_structure else rewordings
            found = iter(vary(self.decoder, graph, steering, next(found), n))
        for derivation in found:
            yield Realisation(dependency_tokens(derivation), derivation.scores, partial(steps, derivation))
