"""Turn Abstract Meaning Representation graphs into English."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .errors import AmrGenError, EmptyGraphError, GraphError, HintError, ModelError

if TYPE_CHECKING:
    from .generate.generator import Generator

__version__ = "0.2.0"
__all__ = ["AmrGenError", "EmptyGraphError", "GraphError", "HintError", "ModelError", "load"]


def load(
    path_or_package: str | Path | None = None,
    *,
    preset: str | None = None,
    rerank: bool | str | None = None,
    engine: str | None = None,
    polish: bool | str | Path | None = None,
    tense: str | None = None,
    hints: Mapping[str, Mapping[str, str]] | None = None,
    contractions: bool | None = None,
    search: Mapping[str, Any] | None = None,
    language_model: str | Path | None = None,
    min_confidence: float | None = None,
    on_error: str = "raise",
    n_process: int = 1,
) -> Generator:
    """Load the embedded generator, or the one in a pipeline's folder or installed package.

    Each argument means what the `amr_generate` component's key of that name does. One that is None takes
    the saved pipeline's value, or else the default. `on_error` and `n_process` apply to `pipe`.
    """
    # Imported late, since every spaCy pipeline imports this package.
    from .generate.loading import generator_maker
    from .generate.saved_settings import resolved

    given = {"preset": preset, "rerank": rerank, "engine": engine, "polish": polish, "tense": tense}
    given |= {"contractions": contractions, "language_model": language_model and str(language_model)}
    settings = resolved(
        path_or_package, {**given, "min_confidence": min_confidence, "hints": hints, "search": search}
    )
    return generator_maker(settings)(on_error, n_process)
