"""English from Abstract Meaning Representation graphs."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from .errors import AmrGenError, EmptyGraphError, GraphError, HintError, ModelError

if TYPE_CHECKING:
    from .generate.generator import Generator

__version__ = "0.1.0"
__all__ = ["AmrGenError", "EmptyGraphError", "GraphError", "HintError", "ModelError", "load"]


def load(
    path_or_package: str | Path | None = None,
    *,
    preset: str = "default",
    rerank: bool | str = False,
    engine: str = "transitions",
    polish: bool | str | Path = False,
) -> Generator:
    """The embedded model, or the one in a pipeline's folder or installed package.

    `preset` is "fast", "default" or "best". `rerank` names a Hugging Face causal model (True is distilgpt2)
    or a registered scorer, and `engine` may be a registered one. `polish` has a neural editor correct the
    English, and checks each correction; it may name a folder with the editor's files.
    """
    # Imported late, since every spaCy pipeline imports this package.
    from .engines.protocol import EngineSettings
    from .generate.generator import Generator, prepare
    from .generate.registered import editor_factory, engine_factory, make_scorer

    prepare(made := engine_factory(engine)(EngineSettings(path_or_package, preset)))
    prepare(editor := editor_factory(polish)())
    return Generator(made, make_scorer(rerank), editor)
