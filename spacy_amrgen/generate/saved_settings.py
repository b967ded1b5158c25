"""List the settings that decide a generator's sentences, and those that a saved pipeline has for them."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..errors import ModelError, reason
from ..locate import pipeline_folder
from ..registry import DEFAULT_ENGINE, ENGINES

DEFAULTS: Mapping[str, Any] = {
    "engine": DEFAULT_ENGINE,
    "model": None,
    "tense": None,
    "hints": None,
    "preset": "default",
    "rerank": False,
    "polish": False,
    "contractions": False,
    "search": {},
    "language_model": None,
    "min_confidence": 0.0,
}


def resolved(model: str | Path | None, given: Mapping[str, Any]) -> dict[str, Any]:
    """Give every setting: the one given unless that is None, else the saved pipeline's, else the default."""
    given = {key: value for key, value in given.items() if value is not None}
    saved = _saved(model, given.get("engine")) if model else {}
    settings = {**DEFAULTS, "model": model, **saved, **given}
    if isinstance(settings["search"], Mapping):
        settings["search"] = {**saved.get("search", {}), **settings["search"]}
    return settings


def _saved(model: str | Path, engine: str | None) -> dict[str, Any]:
    """Those of the pipeline's first `amr_generate`, or of its first with this engine."""
    from spacy.util import load_config

    if (folder := pipeline_folder(model)) is None:
        return {}
    try:
        components = load_config(folder / "config.cfg", interpolate=True)["components"]
    # The config's reader has exceptions of its own.
    except Exception as error:
        message = f"can't be read ({reason(error)}); save the pipeline again"
        raise ModelError(message, str(folder / "config.cfg")) from None
    for name, config in sorted(components.items()):
        own = config.get("engine", DEFAULT_ENGINE)
        if config.get("factory") == "amr_generate" and _registered(engine or own) == _registered(own):
            saved = {key: config[key] for key in DEFAULTS if key in config}
            is_built_in = _registered(own) in ENGINES.values()
            return saved | {"model" if is_built_in else "folder": folder / name}
    return {}


def _registered(engine: str) -> str:
    return ENGINES.get(engine, engine) if isinstance(engine, str) else engine
