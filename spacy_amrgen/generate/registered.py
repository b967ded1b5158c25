"""Find engines, sentence scorers and editors in spaCy's `misc` registry. Every `Language()` imports this."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.util import registry

from ..errors import AmrGenError, ModelError
from ..registry import ENGINES, named

if TYPE_CHECKING:
    from ..engines.protocol import Engine, EngineSettings, SentenceScorer
    from ..polish.polisher import Editor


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
    return named("engine", name, ENGINES)


def scorer_factory(rerank: bool | str) -> Callable[[], SentenceScorer | None]:
    """Find a scorer. An unregistered name is a Hugging Face model's, unless it ends as in ".v1"."""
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
    """Find an editor. An unregistered name is the path of an adapter, or of a folder of its files."""
    if not isinstance(polish, str | Path) or not polish:
        return t5_editor if polish else type(None)
    is_registered = isinstance(polish, str) and registry.has("misc", polish)
    return registry.get("misc", str(polish)) if is_registered else partial(t5_editor, polish)
