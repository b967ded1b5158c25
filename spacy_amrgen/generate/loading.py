"""Make a generator from its settings."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from ..engines.protocol import EngineSettings, Steering, steer
from .generator import Generator, prepare
from .registered import editor_factory, engine_factory, scorer_factory


def generator_maker(settings: Mapping[str, Any]) -> Callable[..., Generator]:
    """Look the registered names up now, and give a function that loads the models, in any process."""
    engine = EngineSettings(*(settings[key] for key in ("model", "preset", "search", "language_model")))
    return partial(
        _generator,
        settings.get("folder"),
        partial(engine_factory(settings["engine"]), engine),
        scorer_factory(settings["rerank"]),
        editor_factory(settings["polish"]),
        settings["contractions"],
        steer(settings["tense"], settings["hints"]),
        settings["min_confidence"],
    )


def _generator(
    folder: Path | None, make_engine: Callable[[], Any], make_scorer: Callable[[], Any],
    make_editor: Callable[[], Any], contractions: bool, steering: Steering, min_confidence: float,
    on_error: str = "raise", n_process: int = 1,
) -> Generator:  # fmt: skip
    engine = make_engine()
    # One's own engine reads its saved folder itself. A built-in one is given it as its model.
    if folder and hasattr(engine, "from_disk"):
        engine = engine.from_disk(folder)
    prepare(engine)
    prepare(editor := make_editor())
    return Generator(
        engine, make_scorer(), editor, contractions, steering, on_error, n_process, min_confidence
    )
