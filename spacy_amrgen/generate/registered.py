"""Find engines and sentence scorers in spaCy's `misc` registry. Every `Language()` imports this."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from spacy.util import registry

from ..errors import AmrGenError

if TYPE_CHECKING:
    from ..engines.protocol import Engine, EngineSettings, SentenceScorer

DEFAULT_ENGINE = "transitions"
ENGINES = {DEFAULT_ENGINE: "spacy_amrgen.TransitionEngine.v1"}


@registry.misc(ENGINES[DEFAULT_ENGINE])
def transition_engine(settings: EngineSettings) -> Engine:
    from ..engines.transitions.engine import TransitionEngine

    return TransitionEngine(settings)


@registry.misc("spacy_amrgen.CausalScorer.v1")
def causal_scorer(model: str = "distilbert/distilgpt2") -> SentenceScorer:
    from .neural import CausalScorer

    return CausalScorer(model)


def engine_factory(name: str) -> Callable[[EngineSettings], Engine]:
    if not isinstance(name, str) or not registry.has("misc", ENGINES.get(name, name)):
        raise AmrGenError(
            f"the engine {name!r} is unknown; use {', '.join(ENGINES)}, or a name in spacy.registry.misc"
        )
    return registry.get("misc", ENGINES.get(name, name))


def make_scorer(rerank: bool | str) -> SentenceScorer | None:
    """A name that is not registered is a Hugging Face model's."""
    if not isinstance(rerank, str) or not rerank:
        return causal_scorer() if rerank else None
    return registry.get("misc", rerank)() if registry.has("misc", rerank) else causal_scorer(rerank)
