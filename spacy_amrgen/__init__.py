"""English from Abstract Meaning Representation graphs."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from .errors import AmrGenError, EmptyGraphError, GraphError, HintError, ModelError

if TYPE_CHECKING:
    from .pipeline.generator import Generator

__version__ = "0.1.0"
__all__ = ["AmrGenError", "EmptyGraphError", "GraphError", "HintError", "ModelError", "load"]


def load(
    path_or_package: str | Path | None = None, *, preset: str = "default", rerank: bool | str = False
) -> Generator:
    """The embedded model, or the one in a pipeline's folder or installed package.

    `preset` is "fast", "default" or "best". `rerank` names a Hugging Face causal model; True is distilgpt2.
    """
    # Imported late, since every spaCy pipeline imports this package.
    from .pipeline.generator import Generator
    from .pipeline.locate import load_model

    model = load_model(path_or_package)
    return Generator(model, model.search.with_preset(preset), rerank)
