"""Find engines, sentence scorers and editors in spaCy's `misc` registry. Every `Language()` imports this."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.util import registry

from ..errors import AmrGenError, ModelError

if TYPE_CHECKING:
    from ..engines.protocol import Engine, EngineSettings, SentenceScorer
    from ..polish.polisher import Editor

DEFAULT_ENGINE = "transitions"
ENGINES = {
    DEFAULT_ENGINE: "spacy_amrgen.TransitionEngine.v1",
    "transducer": "spacy_amrgen.TransducerEngine.v1",
    "hsst": "spacy_amrgen.HsstEngine.v1",
}


@registry.misc(ENGINES[DEFAULT_ENGINE])
def transition_engine(settings: EngineSettings) -> Engine:
    from ..engines.transitions.engine import TransitionEngine

    return TransitionEngine(settings)


@registry.misc(ENGINES["transducer"])
def transducer_engine(settings: EngineSettings) -> Engine:
    from ..engines.rules.engine import RuleEngine
    from ..engines.transducer.grammar import TransducerGrammar

    return RuleEngine(TransducerGrammar(), settings)


@registry.misc(ENGINES["hsst"])
def hsst_engine(settings: EngineSettings) -> Engine:
    from ..engines.hsst.engine import HsstEngine

    return HsstEngine(settings)


@registry.misc("spacy_amrgen.CausalScorer.v1")
def causal_scorer(model: str = "distilbert/distilgpt2") -> SentenceScorer:
    from .neural import CausalScorer

    return CausalScorer(model)


@registry.misc("spacy_amrgen.T5Editor.v1")
def t5_editor(source: str | Path | None = None) -> Editor:
    try:
        from ..polish.t5 import T5Editor
    except ImportError as error:
        raise ModelError(f"polishing needs {error.name}; install spacy-amrgen's [polish] extra") from None
    return T5Editor(source)


def engine_factory(name: str) -> Callable[[EngineSettings], Engine]:
    if not isinstance(name, str) or not registry.has("misc", ENGINES.get(name, name)):
        raise AmrGenError(
            f"the engine {name!r} is unknown; use {', '.join(ENGINES)}, or a name in spacy.registry.misc"
        )
    return registry.get("misc", ENGINES.get(name, name))


def scorer_factory(rerank: bool | str) -> Callable[[], SentenceScorer | None]:
    """A name that is not registered is a Hugging Face model's, unless it ends in a version such as ".v1"."""
    if not isinstance(rerank, str) or not rerank:
        return causal_scorer if rerank else type(None)
    if registry.has("misc", rerank):
        return registry.get("misc", rerank)
    if re.fullmatch(r"[^/]+\.v\d+", rerank) and not Path(rerank).exists():
        raise AmrGenError(
            f"the scorer {rerank!r} is not registered; import the module that adds it to spacy.registry.misc"
        )
    return partial(causal_scorer, rerank)


def editor_factory(polish: bool | str | Path) -> Callable[[], Editor | None]:
    """A name that is not registered is the path of an adapter, or of a folder of the editor's files."""
    if not isinstance(polish, str | Path) or not polish:
        return t5_editor if polish else type(None)
    is_registered = isinstance(polish, str) and registry.has("misc", polish)
    return registry.get("misc", str(polish)) if is_registered else partial(t5_editor, polish)
