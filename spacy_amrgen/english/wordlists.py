"""Read the lists in data/. "verbs.weather" names the entry `weather` of verbs.toml.

Spaces separate words, in keys as in values, and "_" joins the words of a phrase.
"""

import tomllib
from pathlib import Path
from typing import Any

_FILES = {
    path.stem: tomllib.loads(path.read_text("utf-8"))
    for path in Path(__file__).with_name("data").glob("*.toml")
}


def _entry(name: str) -> Any:
    file, key = name.split(".")
    return _FILES[file][key]


def _phrases(text: str) -> tuple[str, ...]:
    return tuple(phrase.replace("_", " ").strip() for phrase in text.split())


def word_list(name: str) -> tuple[str, ...]:
    return _phrases(_entry(name))


def word_set(name: str) -> frozenset[str]:
    return frozenset(word_list(name))


def word_table(name: str) -> dict[str, tuple[str, ...]]:
    return {key: _phrases(value) for keys, value in _entry(name).items() for key in _phrases(keys)}


def word_map(name: str) -> dict[str, str]:
    return {key: word for key, (word,) in word_table(name).items()}


def words_with(name: str, wanted: str) -> frozenset[str]:
    """List the words of a table that have a property."""
    return frozenset(word for word, properties in word_table(name).items() if wanted in properties)
